import { evaluate } from "../../../oracle/index.js";
import { PRINTING_PROBE } from "../../engines/smoke.js";
import { requireRegime } from "../../input/regime-name.js";
import type { Answer, Engine } from "../../protocol/engine.js";
import { askEach, untilAborted } from "../ask.js";
import { expectedOutcome, toOutcome, type WrittenCase } from "../case.js";
import { featuresOf, type Feature } from "../features.js";
import { sameOutcome } from "../judge.js";
import type { Gap } from "../results.js";
import { gapOf, PROBES, type Probe } from "./table.js";
import { usageOf } from "./usage.js";

/** Cases of one size tend to be variants that fail together, so the few that are tried are spread over more. */
const WITNESSES = { tried: 3, among: 30 };

export interface Probing {
  /** Only the probes that these cases need are run. By default, all are. */
  cases?: readonly WrittenCase[];
  /** A probe that fails is no gap if the engine passes one of a few of these that need it. By default `cases`. */
  witnesses?: readonly WrittenCase[];
  signal?: AbortSignal;
}

export interface ProbeResults {
  gaps: Gap[];
  /** How many programs the engine ran. */
  runs: number;
}

/** Finds what an engine lacks, or prints in its own way. A probe that builds on a failed one is not run. */
export async function runProbes(engine: Engine, regime: string, probing: Probing = {}): Promise<ProbeResults> {
  const { signal } = probing;
  const { name, relaxed, lacks } = engine.info;
  const found: ProbeResults = { gaps: [], runs: 0 };
  if (engine.builtIn) return found;
  const ask = async ({ source }: Pick<Probe, "source">, again = true): Promise<Answer> => {
    found.runs++;
    const answer = await engine.run({ source, regime });
    // A gap blocks many cases, so one slow moment of the machine must not pass for one.
    const isDoubtful = answer.status === "timeout" || answer.status === "crash";
    return isDoubtful && again && !signal?.aborted ? ask({ source }, false) : answer;
  };
  const isRight = ({ stdout }: Pick<Probe, "stdout">, answer: Answer): boolean =>
    answer.status === "finished" && sameOutcome(toOutcome({ stdout }), answer.outcome, [...relaxed, "warnings"]);

  let waiting = neededProbes(probing.cases).filter(
    (probe) => holdsUnder(probe, regime) && !featuresOf(probe.source).some((tag) => lacks.includes(tag)),
  );
  if (waiting.length === 0) return found;
  // An engine that cannot even print is miswired, and would seem to lack everything.
  const first = await untilAborted(ask(PRINTING_PROBE, false), signal);
  if (!first || !isRight(PRINTING_PROBE, first)) return found;

  const failed = new Map<Probe, Answer>();
  const tryProbe = async (probe: Probe): Promise<Answer> => {
    const answer = await ask(probe);
    if (isRight(probe, answer)) return answer;
    for (const witness of witnessesFor(probe, probing.witnesses ?? probing.cases ?? [], regime)) {
      if (signal?.aborted || isRight(witness, await ask(witness, false))) return answer;
    }
    failed.set(probe, answer);
    return answer;
  };
  while (waiting.length > 0 && !signal?.aborted) {
    const ready = waiting.filter((probe) => !foundationsOf(probe).some((other) => waiting.includes(other)));
    await askEach(engine, ready, { ask: tryProbe, onAnswer: () => {}, signal });
    waiting = waiting.filter((probe) => !ready.includes(probe) && !foundationsOf(probe).some((it) => failed.has(it)));
  }
  found.gaps = PROBES.flatMap((probe) => (failed.has(probe) ? [gapOf(name, probe, failed.get(probe)!)] : []));
  return found;
}

/** The ids of the gaps that a program runs into. Those of printing count only if its `stdout` is given. */
export function blockers(source: string, gaps: readonly Gap[], stdout?: string): string[] {
  if (gaps.length === 0) return [];
  const usage = usageOf(source, stdout);
  return probesOf(gaps).flatMap(({ id, isNeededBy }) => (isNeededBy(usage) ? [id] : []));
}

/** The features that no program can use without running into one of the gaps. */
export function featuresRuledOut(gaps: readonly Gap[]): Feature[] {
  return probesOf(gaps).flatMap(({ feature }) => feature ?? []);
}

function probesOf(gaps: readonly Gap[]): Probe[] {
  return PROBES.filter((probe) => gaps.some(({ id }) => id === probe.id));
}

/** All that a case prints under any regime. */
export function outputsOf({ expect }: WrittenCase): string {
  return expect.map(({ stdout = "" }) => stdout).join("");
}

/** Only a case that runs to its end and prints something cannot pass by accident. */
function witnessesFor(
  probe: Probe,
  cases: readonly WrittenCase[],
  regime: string,
): { source: string; stdout: string }[] {
  const found = [];
  const under = requireRegime(regime);
  for (const testCase of cases.toSorted((a, b) => a.source.length - b.source.length)) {
    const { source } = testCase;
    const { stdout, error } = expectedOutcome(testCase, under) ?? {};
    if (stdout && !error && probe.isNeededBy(usageOf(source, stdout))) found.push({ source, stdout });
    if (found.length === WITNESSES.among) break;
  }
  const step = Math.ceil(found.length / WITNESSES.tried);
  return found.filter((_, index) => index % step === 0);
}

function neededProbes(cases: Probing["cases"]): Probe[] {
  if (!cases) return [...PROBES];
  const usages = cases.map((testCase) => usageOf(testCase.source, outputsOf(testCase)));
  const needed = new Set(PROBES.filter(({ isNeededBy }) => usages.some(isNeededBy)));
  for (const probe of needed) foundationsOf(probe).forEach((other) => needed.add(other));
  return PROBES.filter((probe) => needed.has(probe));
}

const foundations = new Map<Probe, Probe[]>();

/** The earlier probes that a probe's own program needs. */
function foundationsOf(probe: Probe): Probe[] {
  let found = foundations.get(probe);
  if (!found) {
    const usage = usageOf(probe.source, probe.stdout);
    found = PROBES.slice(0, PROBES.indexOf(probe)).filter(({ isNeededBy }) => isNeededBy(usage));
    foundations.set(probe, found);
  }
  return found;
}

/** An old release lacks some of the syntax, and one proposal refuses a plain assignment. */
function holdsUnder({ source, stdout }: Probe, regime: string): boolean {
  const evaluation = evaluate(source, { regime: requireRegime(regime) });
  return evaluation.status === "finished" && sameOutcome(toOutcome({ stdout }), evaluation.outcome, ["warnings"]);
}
