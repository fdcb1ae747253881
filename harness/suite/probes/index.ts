import { evaluate } from "../../../oracle/index.js";
import { PRINTING_PROBE } from "../../engines/smoke.js";
import { requireRegime } from "../../input/regime-name.js";
import type { Answer, Engine } from "../../protocol/engine.js";
import { askEach, untilAborted } from "../ask.js";
import { toOutcome } from "../case.js";
import { featuresOf, type Feature } from "../features.js";
import { sameOutcome } from "../judge.js";
import type { Gap } from "../results.js";
import { gapOf, PROBES, type Probe } from "./table.js";
import { usageOf } from "./usage.js";

export interface Probing {
  /** Only the probes that these programs need are run. By default, all are. */
  programs?: readonly { source: string; stdout?: string }[];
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

  let waiting = neededProbes(probing.programs).filter(
    (probe) => holdsUnder(probe, regime) && !featuresOf(probe.source).some((tag) => lacks.includes(tag)),
  );
  if (waiting.length === 0) return found;
  // An engine that cannot even print is miswired, and would seem to lack everything.
  const first = await untilAborted(ask(PRINTING_PROBE, false), signal);
  if (!first || !isRight(PRINTING_PROBE, first)) return found;

  const failed = new Map<Probe, Answer>();
  while (waiting.length > 0 && !signal?.aborted) {
    const ready = waiting.filter((probe) => !foundationsOf(probe).some((other) => waiting.includes(other)));
    const onAnswer = (probe: Probe, answer: Answer): void => {
      if (!isRight(probe, answer)) failed.set(probe, answer);
    };
    await askEach(engine, ready, { ask, onAnswer, signal });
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

function neededProbes(programs: Probing["programs"]): Probe[] {
  if (!programs) return [...PROBES];
  const usages = programs.map(({ source, stdout }) => usageOf(source, stdout));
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
