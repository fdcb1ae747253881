import { DEFAULT_REGIME, type Regime } from "../../oracle/regimes/index.js";
import { levelFor } from "../engines/analyser.js";
import type { Level } from "../protocol/bindings.js";
import { judgeBindings, planBindings } from "../suite/judge-bindings.js";
import { diagnose } from "../diagnose/index.js";
import type { Answer, Engine, EngineInfo, Program } from "../protocol/engine.js";
import { askAll, askEach } from "../suite/ask.js";
import type { Case } from "../suite/case.js";
import { evidenceOf } from "../suite/evidence.js";
import { judge, type Judgement, type Question } from "../suite/judge.js";
import { byId, byRegimeAndId } from "../suite/order.js";
import { blockers, runProbes, type Probing } from "../suite/probes/index.js";
import { recordedAnswer, Recordings } from "../suite/recordings.js";
import {
  RESULTS_VERSION,
  type CaseResult,
  type CaseSummary,
  type Gap,
  type Results,
  type Shard,
} from "../suite/results.js";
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
  /** Run probes first, and report the cases that run into a gap as blocked. The command does unless told not to. */
  probes?: boolean;
  /** The cases that may show a failed probe to be no gap. Given all, every selection finds the same gaps. */
  witnesses?: readonly Case[];
  /** Which blocked cases to run all the same, to learn whether the answer is right. By default none. */
  triesBlocked?(result: CaseResult): boolean;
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
  const { shard, strict, signal, witnesses = cases, rerunArguments = [], recordings = new Recordings() } = options;
  const regimes = regimesFor(info, options.regimes);
  const level: Level | undefined = levelFor(engine, options.level) === "bindings" ? "bindings" : undefined;
  const bindingsPlan = level && planBindings(cases, regimes, { shard, strict });
  const { questions, leftOut } = bindingsPlan ?? planRun(cases, regimes, shard);
  // A recording holds an outcome, which is no observation of bindings.
  const observed = level ? undefined : recordings;
  // Before the run, so that a damaged recording does not cost its results.
  const items = questions.map((question) => ({ question, evidence: evidenceOf(question, observed) }));

  type Item = (typeof items)[number];
  const resultOf = ({ question, evidence }: Item, { verdict, ...rest }: Judgement): CaseResult => {
    const { testCase, regime, expected } = question;
    const heading = { id: testCase.id, regime: regime.name, engine: info.name, ...(level && { level }), verdict };
    return { ...heading, expected, ...rest, evidence };
  };
  const results: CaseResult[] = [];
  const add = (result: CaseResult): void => {
    results.push(result);
    options.onResult?.(result);
  };

  const isProbed = options.probes === true && !level && !engine.builtIn;
  const gaps = isProbed ? await findGaps(engine, questions, regimes, { witnesses, signal }) : [];

  await options.onStart?.(items.length);
  const runnable = items.flatMap((item): (Item & { blocked?: CaseResult })[] => {
    const lacking = featuresLacked(item.question.testCase, info);
    if (lacking.length > 0) {
      add({ ...resultOf(item, { verdict: "unsupported", detail: `needs ${lacking.join(", ")}` }), lacking });
      return [];
    }
    const blockedBy = blockers(item.question.testCase.source, gaps, item.question.expected.stdout);
    if (blockedBy.length === 0) return [item];
    const blocked = resultOf(item, { verdict: "unsupported", blockedBy });
    if (options.triesBlocked?.(blocked)) return [{ ...item, blocked }];
    add(blocked);
    return [];
  });
  if (bindingsPlan) {
    await askEach(engine, runnable, {
      ask: ({ question }) => engine.analyse!(programOf(question)),
      onAnswer: (item, answer) =>
        add(resultOf(item, judgeBindings(item.question, bindingsPlan.bindings.get(item.question)!, answer, info))),
      signal,
    });
  } else {
    const onAnswer = (item: (typeof runnable)[number], answer: Answer): void => {
      const hostAnswer = recordedOfHost(item.question, info, recordings);
      const judgement = judge(item.question, answer, { ...info, strict, hostAnswer });
      add(item.blocked ? withAnswer(item.blocked, judgement) : resultOf(item, judgement));
    };
    await askAll(engine, runnable, { programOf: ({ question }) => programOf(question), onAnswer, signal });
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
    engines: [{ ...info, ...(level && { level, relaxed: [] }), rerunArguments, ...(isProbed && { probed: true }) }],
    cases: Object.fromEntries(summaries.map((testCase) => [testCase.id, summarise(testCase)])),
    results: results.sort(byRegimeAndId),
    leftOut: leftOut.sort(byRegimeAndId),
    staleBaselineEntries: [],
    diagnoses: [],
    ...(gaps.length > 0 && { gaps }),
  };
  return options.diagnose === false || run.partial ? run : { ...run, diagnoses: diagnose(run) };
}

/** A gap has nothing to do with scope, so one regime serves for all. */
async function findGaps(
  engine: Engine,
  questions: readonly Question<Case>[],
  regimes: readonly Regime[],
  probing: Probing,
): Promise<Gap[]> {
  const asked = [...new Set(questions.map(({ testCase }) => testCase))];
  const cases = asked.filter((testCase) => featuresLacked(testCase, engine.info).length === 0);
  const regime = regimes.find(({ name }) => name === defaultRegime(engine.info)) ?? regimes.at(-1)!;
  return (await runProbes(engine, regime.name, { ...probing, cases })).gaps;
}

function recordedOfHost(
  { testCase, regime }: Question<Case>,
  info: EngineInfo,
  recordings: Recordings,
): Answer | undefined {
  const recording = info.hostRelease === regime.release ? recordings.find(testCase, regime.name) : undefined;
  return recording && recordedAnswer(recording);
}

/** A blocked case stays blocked, whatever the engine makes of it. */
function withAnswer(blocked: CaseResult, judgement: Judgement): CaseResult {
  const { verdict, actual, detail, knownBug } = judgement;
  return verdict === "pass" ? { ...blocked, answeredRight: true } : { ...blocked, actual, detail, knownBug };
}

function summarise(testCase: Case): CaseSummary {
  const { about, rules, source, generated, links } = testCase;
  return { about, rules, tags: tagsOf(testCase), source, generated, links };
}
