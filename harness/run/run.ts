import { DEFAULT_REGIME, type Regime } from "../../oracle/regimes/index.js";
import { levelFor } from "../engines/analyser.js";
import type { Level } from "../protocol/bindings.js";
import { judgeBindings, planBindings } from "../suite/judge-bindings.js";
import { diagnose } from "../diagnose/index.js";
import type { Engine, EngineInfo, Program } from "../protocol/engine.js";
import { askAll, askEach } from "../suite/ask.js";
import type { Case } from "../suite/case.js";
import { evidenceOf } from "../suite/evidence.js";
import { judge, type Judgement, type Question } from "../suite/judge.js";
import { byId, byRegimeAndId } from "../suite/order.js";
import { Recordings } from "../suite/recordings.js";
import { RESULTS_VERSION, type CaseResult, type CaseSummary, type Results, type Shard } from "../suite/results.js";
import { describeSelection, planRun, selectRegimes } from "../suite/select.js";
import { featuresLacked, tagsOf } from "../suite/tags.js";

export interface RunOptions {
  /** Names, globs or `all`. By default the engine's own regime, or else `DEFAULT_REGIME`. */
  regimes?: readonly string[];
  /** By default the engine's own, or else `outcome`. */
  level?: Level;
  shard?: Shard;
  /** Refuse the second answer of a disputed case. */
  strict?: boolean;
  /** False leaves `diagnoses` empty, for a caller that first applies a baseline or runs a case at a time. */
  diagnose?: boolean;
  /** Ends the run early, with the results so far marked as partial. */
  signal?: AbortSignal;
  /** Lets many small runs share one reading of the recordings. */
  recordings?: Recordings;
  /** For the rerun commands in reports. */
  rerunArguments?: string[];
  /** Told how many results to expect, before the first. */
  onStart?(total: number): void | Promise<void>;
  onResult?(result: CaseResult): void;
}

export function defaultRegime({ regime }: EngineInfo): string {
  return regime ?? DEFAULT_REGIME;
}

export function regimesFor(info: EngineInfo, names: readonly string[] = []): Regime[] {
  return selectRegimes(names.length > 0 ? names : [defaultRegime(info)]);
}

export function programOf({ testCase, regime }: Question<Case>): Program {
  return { source: testCase.source, regime: regime.name };
}

/** Runs cases on an engine and judges its answers. The engine is left open. */
export async function runCases(engine: Engine, cases: readonly Case[], options: RunOptions = {}): Promise<Results> {
  const { info } = engine;
  const { shard, strict, signal, rerunArguments = [], recordings = new Recordings() } = options;
  const regimes = regimesFor(info, options.regimes);
  const level: Level | undefined = levelFor(engine, options.level) === "bindings" ? "bindings" : undefined;
  const bindingsPlan = level && planBindings(cases, regimes, { shard, strict });
  const { questions, leftOut } = bindingsPlan ?? planRun(cases, regimes, shard);
  // A recording holds an outcome, which is no observation of bindings.
  const witness = level ? undefined : recordings;
  // Before the run, so that a damaged recording does not cost its results.
  const items = questions.map((question) => ({ question, evidence: evidenceOf(question, witness) }));

  const results: CaseResult[] = [];
  const add = ({ question, evidence }: (typeof items)[number], judgement: Judgement, lacking?: string[]): void => {
    const { testCase, regime, expected } = question;
    const { verdict, ...rest } = judgement;
    const heading = { id: testCase.id, regime: regime.name, engine: info.name, ...(level && { level }), verdict };
    const result = { ...heading, expected, ...rest, evidence, ...(lacking && { lacking }) };
    results.push(result);
    options.onResult?.(result);
  };

  await options.onStart?.(items.length);
  const runnable = items.filter((item) => {
    const lacking = featuresLacked(item.question.testCase, info);
    if (lacking.length > 0) add(item, { verdict: "unsupported", detail: `needs ${lacking.join(", ")}` }, lacking);
    return lacking.length === 0;
  });
  const judging = { relaxed: info.relaxed, juliaRelease: info.juliaRelease, strict };
  if (bindingsPlan) {
    await askEach(engine, runnable, {
      ask: ({ question }) => engine.analyse!(programOf(question)),
      onAnswer: (item, answer) =>
        add(item, judgeBindings(item.question, bindingsPlan.bindings.get(item.question)!, answer, info)),
      signal,
    });
  } else {
    await askAll(engine, runnable, {
      programOf: ({ question }) => programOf(question),
      onAnswer: (item, answer) => add(item, judge(item.question, answer, judging)),
      signal,
    });
  }

  const reached = new Set(results.map(({ id }) => id));
  const summaries = cases.filter(({ id }) => reached.has(id)).sort(byId);
  const run: Results = {
    format: "jlscope-results",
    version: RESULTS_VERSION,
    partial: results.length < questions.length,
    shard,
    ...(shard && { selection: describeSelection(cases) }),
    regimes: regimes.map(({ name }) => name),
    engines: [{ ...info, ...(level && { level, relaxed: [] }), rerunArguments }],
    cases: Object.fromEntries(summaries.map((testCase) => [testCase.id, summarise(testCase)])),
    results: results.sort(byRegimeAndId),
    leftOut: leftOut.sort(byRegimeAndId),
    staleBaselineEntries: [],
    diagnoses: [],
  };
  return options.diagnose === false || run.partial ? run : { ...run, diagnoses: diagnose(run) };
}

function summarise(testCase: Case): CaseSummary {
  const { about, rules, source, generated, links } = testCase;
  return { about, rules, tags: tagsOf(testCase), source, generated, links };
}
