import { setImmediate as nextTurn } from "node:timers/promises";
import type { Outcome } from "../../oracle/outcome.js";
import { printProgram } from "../../oracle/syntax/print/index.js";
import type { WrongAnswer } from "../diagnose/reproduce.js";
import { askOracle } from "../engines/oracle-engine.js";
import type { Answer } from "../protocol/engine.js";
import { untilAborted } from "../suite/ask.js";
import type { Comparison, Disagreement, Trial } from "../suite/comparison.js";
import { featuresOf } from "../suite/features.js";
import { blockers } from "../suite/probes/index.js";
import type { Gap } from "../suite/results.js";
import { evidentCause } from "./findings.js";
import { generateTree, isAllowed, type GeneratorOptions } from "./generator/index.js";
import { pruned } from "./generator/prune.js";
import { errorKind } from "./outcomes.js";
import type { Example, Specimen } from "./shrink/index.js";

export interface TrialOptions {
  seed: number;
  generator?: GeneratorOptions;
  /** What the engine failed the probes for. No program that depends on one is sent to it. */
  gaps?: readonly Gap[];
  /** Stops the run. What has been found is kept. */
  signal?: AbortSignal;
}

const LONGEST_REMEMBERED = 300;

/** The one way to the engine, which counts what is spent. */
export class Trials<Found extends Disagreement> {
  engineRuns = 0;
  private readonly answered = new Map<string, Trial<Found>>();

  constructor(
    readonly comparison: Comparison<Found>,
    private readonly options: TrialOptions,
  ) {}

  get isStopped(): boolean {
    return this.options.signal?.aborted ?? false;
  }

  /** A program of the seed, without the statements that would run into a gap. */
  program(index: number): Specimen {
    const { seed, generator, gaps = [] } = this.options;
    const whole = generateTree(seed, index, generator);
    const source = printProgram(whole);
    if (gaps.length === 0) return { tree: whole, source };
    const original = this.askOracle(source);
    const tree = pruned(whole, (part) => this.vet(part, original) !== undefined);
    return { tree, source: printProgram(tree) };
  }

  /** Undefined once the run is stopped. Ctrl-C reaches the engine too, and its death must not count as a finding. */
  async run(source: string): Promise<Trial<Found> | undefined> {
    if (source === "") return { status: "unsupported", by: "engine", reason: "every statement needs what it lacks" };
    const trial = await untilAborted(this.comparison.compare(source), this.options.signal);
    if (trial && !(trial.status === "unsupported" && trial.by === "oracle")) this.engineRuns++;
    // Without a turn of the event loop, a run on the oracle alone would never notice a signal.
    await nextTurn();
    return this.isStopped ? undefined : trial;
  }

  /** As `run`, but once for each short program, since many disagreements shrink through the same ones. */
  async runOnce(source: string): Promise<Trial<Found> | undefined> {
    const trial = this.answered.get(source) ?? (await this.run(source));
    if (trial && source.length <= LONGEST_REMEMBERED) this.answered.set(source, trial);
    return trial;
  }

  /**
   * The oracle's outcome for a program that was cut from another, unless it is not worth an engine run: it is empty,
   * the oracle has no answer, it has an error that the original had not, or it needs what is left out.
   */
  vet(source: string, original?: Answer): Outcome | undefined {
    const answer = source === "" ? undefined : this.askOracle(source);
    if (answer?.status !== "finished") return undefined;
    const { error, stdout } = answer.outcome;
    const earlier = original?.status === "finished" ? original.outcome.error : null;
    if (error && errorKind(error) !== errorKind(earlier)) return undefined;
    // The oracle reads no further than an error, and an engine may.
    if (error && featuresOf(source).includes("parse-error")) return undefined;
    return this.allows(source, stdout) ? answer.outcome : undefined;
  }

  allows(source: string, stdout?: string): boolean {
    const { generator, gaps = [] } = this.options;
    return isAllowed(source, generator) && blockers(source, gaps, stdout).length === 0;
  }

  private askOracle(source: string): Answer {
    return askOracle({ source, regime: this.comparison.regime }, this.comparison.limits);
  }

  /** The two outcomes of a disagreement, if it has them and its cause is still to be found. */
  wrongAnswer({ source, witness }: Omit<Example<Found>, "tree">): WrongAnswer | undefined {
    const { expected, actual } = witness;
    if (evidentCause(witness) || expected.status !== "finished" || actual?.status !== "finished") return undefined;
    return { source, regime: this.comparison.regime, expected: expected.outcome, actual: actual.outcome };
  }
}
