import { setMaxListeners } from "node:events";
import type { Comparison, Disagreement } from "../suite/comparison.js";
import { Inquiry, type InquiryOptions } from "./causes/index.js";
import { Findings, INDEXES_KEPT, type Finding, type Origin } from "./findings.js";
import { inOrder } from "./in-order.js";
import { Trials, type TrialOptions } from "./trials.js";

export type { Comparison } from "../suite/comparison.js";
export type { Finding } from "./findings.js";
export { generateSource, type GeneratorOptions } from "./generator/index.js";
export { againstEngine, againstRegime, type OutcomeDisagreement } from "./outcomes.js";

export const DEFAULT_RUNS = 1000;

/** Engine runs that shrinking may always take, however few programs there are. */
const LEAST_ALLOWANCE = 200;
/** Programs queued for each job, so that one slow program does not leave the other jobs idle. */
const QUEUE_PER_JOB = 4;

export interface FuzzOptions extends Origin, TrialOptions, InquiryOptions {
  /** How many programs. Defaults to `DEFAULT_RUNS`, or to no limit where `seconds` is given. */
  runs?: number;
  /** No program is started after this long. */
  seconds?: number;
  /** The index of the first program. */
  start?: number;
  onProgram?: (disagreed: boolean) => void;
}

export interface FuzzResult<Found extends Disagreement> {
  programs: number;
  agreed: number;
  /** Programs that one side has no answer for, and how often each reason was given. */
  unsupported: { oracle: number; engine: number; reasons: { by: string; reason: string; count: number }[] };
  findings: Finding<Found>[];
  knownBugs: Finding<Found>[];
  /** Disagreements that the mistakes given as `diagnosed` explain. */
  diagnosed: number;
  /** Disagreements that were not looked into, to spare the engine. */
  unshrunk: { count: number; indexes: number[] };
  engineRuns: { programs: number; shrinking: number };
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

/** Compares random programs, and shrinks, groups and saves those that disagree. Jobs change nothing but the speed. */
export async function fuzz<Found extends Disagreement>(
  comparison: Comparison<Found>,
  options: FuzzOptions,
): Promise<FuzzResult<Found>> {
  const { signal, maxShrinks } = options;
  if (signal) setMaxListeners(0, signal);
  const [programs, shrinking] = [new Trials(comparison, options), new Trials(comparison, options)];
  const findings = new Findings(comparison, options);
  const inquiry = new Inquiry(shrinking, findings, options);
  const result: FuzzResult<Found> = {
    programs: 0,
    agreed: 0,
    unsupported: { oracle: 0, engine: 0, reasons: [] },
    findings: [],
    knownBugs: [],
    diagnosed: 0,
    unshrunk: { count: 0, indexes: [] },
    engineRuns: { programs: 0, shrinking: 0 },
    interrupted: false,
  };

  const trials = inOrder(indexes(options), comparison.jobs * QUEUE_PER_JOB, async (index) => {
    const program = programs.program(index);
    return { index, program, trial: await programs.run(program.source) };
  });
  for await (const { index, program, trial } of trials) {
    if (!trial || signal?.aborted) break;
    result.programs++;
    options.onProgram?.(trial.status === "disagreed" && !trial.knownBug);
    if (trial.status === "agreed") result.agreed++;
    else if (trial.status === "unsupported") countUnsupported(result, trial.by, trial.reason);
    else {
      const allowance = maxShrinks === undefined ? Math.max(LEAST_ALLOWANCE, result.programs) : Infinity;
      const fate = await inquiry.file(index, { ...program, witness: trial }, allowance);
      if (fate === "diagnosed") result.diagnosed++;
      if (fate === "unshrunk" && result.unshrunk.count++ < INDEXES_KEPT) result.unshrunk.indexes.push(index);
    }
  }

  result.unsupported.reasons.sort((a, b) => b.count - a.count);
  return {
    ...result,
    findings: findings.all.filter(({ disagreement }) => !disagreement.knownBug),
    knownBugs: findings.all.filter(({ disagreement }) => disagreement.knownBug),
    engineRuns: { programs: programs.engineRuns, shrinking: shrinking.engineRuns },
    interrupted: signal?.aborted ?? false,
  };
}
