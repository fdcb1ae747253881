import type { Disagreement } from "../../suite/comparison.js";
import { lineCount, shrink, type Example } from "../shrink/index.js";
import type { Trials } from "../trials.js";
import { closeness, firstDifference, linesOf, shapeOf, type Difference } from "./difference.js";
import type { EngineModel } from "./model.js";

/** Waiting out a hang takes as long as many ordinary runs. */
const STEPS_PER_TIMEOUT = 50;

/** What the mistakes that are diagnosed leave unexplained. */
export function differenceOf<Found extends Disagreement>(
  trials: Trials<Found>,
  model: EngineModel,
  example: Omit<Example<Found>, "tree">,
): Difference {
  const answer = trials.wrongAnswer(example);
  if (!answer) {
    const { kind, knownBug, actual } = example.witness;
    const reason = actual?.status === "crash" ? shapeOf(actual.reason) : "";
    return { line: undefined, symptom: `${kind} ${knownBug?.id ?? reason}` };
  }
  const { relaxed } = trials.comparison;
  const { expected, actual } = answer;
  const predicted = model.predict(example.source) ?? expected;
  const isNearer = closeness(predicted, actual, relaxed) > closeness(expected, actual, relaxed);
  return firstDifference(isNearer ? predicted : expected, actual, relaxed);
}

/** Shrinks one disagreement on the engine, keeping to its cause. */
export class Reduction<Found extends Disagreement> {
  private readonly difference: Difference;
  /** No program is run twice, though each stage meets some of the same. */
  private readonly failed = new Set<string>();

  constructor(
    private readonly trials: Trials<Found>,
    private readonly model: EngineModel,
    public best: Example<Found>,
    private steps: number,
  ) {
    this.difference = differenceOf(trials, model, best);
  }

  /**
   * Halves the program, if it can, keeping the very line that goes wrong first. The oracle can tell when a program
   * lacks that line, which spares most runs.
   */
  async halve(): Promise<boolean> {
    const goal = lineCount(this.best.source) / 2;
    await this.shrink(this.difference.line, () => true, goal);
    return lineCount(this.best.source) <= goal;
  }

  /** Goes on as far as the symptom stays, but not into a program that a known mistake gets wrong in the same way. */
  async finish(): Promise<Example<Found>> {
    const hasCulprit = (example: Omit<Example<Found>, "tree">): boolean => {
      const answer = this.trials.comparison.mayMakeMistakes && this.trials.wrongAnswer(example);
      return !!answer && this.model.culprits(answer).length > 0;
    };
    const hadOne = hasCulprit(this.best);
    await this.shrink(undefined, (example) => hadOne || !hasCulprit(example));
    return this.best;
  }

  private async shrink(
    line: string | undefined,
    accepts: (example: Omit<Example<Found>, "tree">) => boolean,
    enoughLines = 0,
  ): Promise<void> {
    this.best = await shrink(this.best, {
      mayContinue: ({ source }) => this.steps > 0 && !this.trials.isStopped && lineCount(source) > enoughLines,
      test: async (source) => {
        const witness = this.mayShow(source, line) ? await this.witnessOf(source) : undefined;
        if (!witness) return undefined;
        const isSameLine =
          line === undefined || differenceOf(this.trials, this.model, { source, witness }).line === line;
        return isSameLine && accepts({ source, witness }) ? witness : undefined;
      },
    });
  }

  private mayShow(source: string, line: string | undefined): boolean {
    const { trials, model } = this;
    const { expected } = this.best.witness;
    if (this.failed.has(source)) return false;
    // It is the oracle that crashed, and so it cannot be asked.
    if (expected.status !== "finished") return trials.allows(source);
    const outcome = trials.vet(source, expected);
    if (!outcome || line === undefined) return outcome !== undefined;
    const { relaxed } = trials.comparison;
    return (
      linesOf(outcome, relaxed).includes(line) || linesOf(model.predict(source) ?? outcome, relaxed).includes(line)
    );
  }

  private async witnessOf(source: string): Promise<Found | undefined> {
    const { trials, model } = this;
    const trial = await trials.runOnce(source);
    this.steps -= trial?.status === "disagreed" && trial.category === "timeout" ? STEPS_PER_TIMEOUT : 1;
    if (trial?.status === "disagreed") {
      const example = { source, witness: trial };
      const answer = trials.wrongAnswer(example);
      const isSame = differenceOf(trials, model, example).symptom === this.difference.symptom;
      if (isSame && !(answer && model.explains(answer))) return trial;
    }
    this.failed.add(source);
    return undefined;
  }
}
