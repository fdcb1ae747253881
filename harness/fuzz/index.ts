import { setMaxListeners } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { printProgram } from "../../oracle/syntax/print/index.js";
import { untilAborted } from "../suite/ask.js";
import { featuresOf } from "../suite/features.js";
import type { Comparison, Disagreement, Trial } from "../suite/comparison.js";
import { Findings, INDEXES_KEPT, type Finding, type Origin } from "./findings.js";
import { generateTree, type GeneratorOptions } from "./generator/index.js";
import { inOrder } from "./in-order.js";
import { shrink, type Example } from "./shrink/index.js";

export type { Comparison, Disagreement, KnownBug, Trial } from "../suite/comparison.js";
export type { Finding } from "./findings.js";
export { generateSource, generateTree, type GeneratorOptions } from "./generator/index.js";
export { againstEngine, againstRegime, type OutcomeDisagreement } from "./outcomes.js";

export const DEFAULT_RUNS = 1000;
export const DEFAULT_MAX_SHRINKS = 50;
export const DEFAULT_SHRINK_STEPS = 600;

/** Waiting out a hang takes as long as many ordinary tests. */
const STEPS_PER_TIMEOUT = 50;
/** Programs queued for each job, so that one slow program does not leave the other jobs idle. */
const QUEUE_PER_JOB = 4;

export interface FuzzOptions extends Origin {
  generator?: GeneratorOptions;
  /** How many programs. Defaults to `DEFAULT_RUNS`, or to no limit where `seconds` is given. */
  runs?: number;
  /** No program is started after this long. */
  seconds?: number;
  /** The index of the first program. */
  start?: number;
  /** How many disagreements are shrunk and grouped. Later ones are only counted. */
  maxShrinks?: number;
  /** How many programs may be tried in shrinking one. */
  shrinkSteps?: number;
  /** Stops the run. What has been found is kept. */
  signal?: AbortSignal;
  onProgram?: (disagreed: boolean) => void;
}

export interface FuzzResult<Found extends Disagreement> {
  programs: number;
  agreed: number;
  /** Programs that one side has no answer for, and how often each reason was given. */
  unsupported: { oracle: number; engine: number; reasons: { by: string; reason: string; count: number }[] };
  findings: Finding<Found>[];
  knownBugs: Finding<Found>[];
  /** Disagreements past `maxShrinks`. */
  unshrunk: { count: number; indexes: number[] };
  interrupted: boolean;
}

const REASONS_KEPT = 50;

function countUnsupported({ unsupported }: FuzzResult<Disagreement>, by: "oracle" | "engine", text: string): void {
  unsupported[by]++;
  const reason = text.replace(/ at \d+:\d+$/, "");
  const entry = unsupported.reasons.find((each) => each.by === by && each.reason === reason);
  if (entry) entry.count++;
  else if (unsupported.reasons.length < REASONS_KEPT) unsupported.reasons.push({ by, reason, count: 1 });
}

function* indexes({
  start = 0,
  seconds,
  runs = seconds ? Infinity : DEFAULT_RUNS,
  signal,
}: FuzzOptions): Generator<number> {
  const deadline = performance.now() + (seconds ?? Infinity) * 1000;
  for (let done = 0; done < runs && performance.now() < deadline && !signal?.aborted; done++) yield start + done;
}

/** Undefined once the run is stopped. Ctrl-C reaches the engine too, and its death must not count as a finding. */
async function attempt<Found extends Disagreement>(
  comparison: Comparison<Found>,
  source: string,
  signal: AbortSignal | undefined,
): Promise<Trial<Found> | undefined> {
  const trial = await untilAborted(comparison.compare(source), signal);
  // Without a turn of the event loop, a run on the oracle alone would never notice a signal.
  await nextTurn();
  return signal?.aborted ? undefined : trial;
}

/** The smallest program that shows the same kind of disagreement, within the budget and the features in use. */
export function shrinkDisagreement<Found extends Disagreement>(
  comparison: Comparison<Found>,
  example: Example<Found>,
  { shrinkSteps = DEFAULT_SHRINK_STEPS, generator, signal }: Partial<FuzzOptions> = {},
): Promise<Example<Found>> {
  const { kind, knownBug } = example.witness;
  const banned = generator?.without ?? [];
  let steps = shrinkSteps;
  return shrink(example, {
    mayContinue: () => steps > 0 && !signal?.aborted,
    async test(source) {
      if (banned.length > 0 && featuresOf(source).some((feature) => banned.includes(feature))) return undefined;
      const trial = await attempt(comparison, source, signal);
      steps -= trial?.status === "disagreed" && trial.category === "timeout" ? STEPS_PER_TIMEOUT : 1;
      if (trial?.status !== "disagreed") return undefined;
      return trial.kind === kind && trial.knownBug?.id === knownBug?.id ? trial : undefined;
    },
  });
}

/** Compares random programs, and shrinks, groups and saves those that disagree. Jobs change nothing but the speed. */
export async function fuzz<Found extends Disagreement>(
  comparison: Comparison<Found>,
  options: FuzzOptions,
): Promise<FuzzResult<Found>> {
  const { seed, generator, signal, maxShrinks = DEFAULT_MAX_SHRINKS } = options;
  if (signal) setMaxListeners(0, signal);
  const findings = new Findings(comparison, options);
  const result: FuzzResult<Found> = {
    programs: 0,
    agreed: 0,
    unsupported: { oracle: 0, engine: 0, reasons: [] },
    findings: [],
    knownBugs: [],
    unshrunk: { count: 0, indexes: [] },
    interrupted: false,
  };

  const trials = inOrder(indexes(options), comparison.jobs * QUEUE_PER_JOB, async (index) => {
    const tree = generateTree(seed, index, generator);
    const source = printProgram(tree);
    return { index, tree, source, trial: await attempt(comparison, source, signal) };
  });

  async function* disagreements(): AsyncGenerator<Example<Found> & { index: number; shrinks: boolean }> {
    const bugsSeen = new Set<string>();
    let shrunk = 0;
    for await (const { trial, ...program } of trials) {
      if (!trial) return;
      result.programs++;
      options.onProgram?.(trial.status === "disagreed" && !trial.knownBug);
      if (trial.status === "agreed") result.agreed++;
      else if (trial.status === "unsupported") countUnsupported(result, trial.by, trial.reason);
      else if (trial.knownBug) {
        // One small example of a known bug is enough.
        yield { ...program, witness: trial, shrinks: !bugsSeen.has(trial.knownBug.id) };
        bugsSeen.add(trial.knownBug.id);
      } else if (shrunk++ < maxShrinks) yield { ...program, witness: trial, shrinks: true };
      else if (result.unshrunk.count++ < INDEXES_KEPT) result.unshrunk.indexes.push(program.index);
    }
  }

  const shrunk = inOrder(disagreements(), comparison.jobs, async (found) => ({
    index: found.index,
    example: found.shrinks ? await shrinkDisagreement(comparison, found, options) : found,
  }));
  for await (const { index, example } of shrunk) findings.add(index, example);

  result.unsupported.reasons.sort((a, b) => b.count - a.count);
  return {
    ...result,
    findings: findings.all.filter(({ disagreement }) => !disagreement.knownBug),
    knownBugs: findings.all.filter(({ disagreement }) => disagreement.knownBug),
    interrupted: signal?.aborted ?? false,
  };
}
