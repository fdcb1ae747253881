import type { Mistake } from "../../../oracle/mistakes/index.js";
import type { Outcome } from "../../../oracle/outcome.js";
import { mistakenOutcome } from "../../diagnose/reproduce.js";
import type { Answer } from "../../protocol/engine.js";
import type { Disagreement, Trial } from "../../suite/comparison.js";
import { sameOutcome } from "../../suite/judge.js";
import { shrink, type Example, type Specimen } from "../shrink/index.js";
import type { Trials } from "../trials.js";
import type { EngineModel } from "./model.js";

/** How many suspects may come to nothing before the cause is taken to be no known mistake. */
const MOST_SUSPECTS = 4;
/** To tell apart mistakes that give the same answer: how many programs to look through, and how many to run. */
const PROGRAMS_SEARCHED = 25;
const MOST_QUESTIONS = 4;
/** Programs to try in shrinking one on the oracle, where they cost next to nothing. */
const ORACLE_STEPS = 2000;

export interface Confirmed<Found> {
  mistake: Mistake;
  /** Mistakes that nothing told apart from it. */
  alternatives: Mistake[];
  example: Example<Found>;
}

/** Finds the known mistakes behind a disagreement. Programs are shrunk on the oracle, and only then run on the engine. */
export class Confirmer<Found extends Disagreement> {
  constructor(
    private readonly trials: Trials<Found>,
    private readonly model: EngineModel,
  ) {}

  /** A further mistake that shows in a program. It is added to the model. */
  async next(original: Example<Found>): Promise<Confirmed<Found> | undefined> {
    const answer = this.trials.wrongAnswer(original);
    const suspects = answer ? this.model.suspects(answer) : [];
    for (const suspect of suspects.slice(0, MOST_SUSPECTS)) {
      const small = await this.testFor(suspect, original);
      const witness = small && (await this.trials.runOnce(small.source));
      if (!witness) continue;
      const example = witness.status === "disagreed" ? { ...small, witness } : undefined;
      const wrong = example && this.trials.wrongAnswer(example);
      if (witness.status === "agreed" || (wrong && this.model.explains(wrong))) this.model.clear(suspect);
      const culprits = wrong ? this.model.culprits(wrong) : [];
      // A mistake that the original does not show is another cause, and will have its own turn.
      const shown = suspects.filter((each) => culprits.includes(each));
      if (!example || shown.length === 0) continue;
      const [mistake, ...alternatives] = await this.tellApart([...new Set([...shown, ...culprits])], original);
      if (!mistake) continue;
      this.model.add(mistake);
      return { mistake, alternatives, example };
    }
    return undefined;
  }

  /** A small program on which the engine must go wrong in a new way if it makes this mistake. */
  private async testFor(suspect: Mistake, original: Example<Found>): Promise<Specimen | undefined> {
    const { model, trials } = this;
    const differs = (first?: Outcome, second?: Outcome): boolean => !!first && !!second && !this.same(first, second);
    const showsAlone = (source: string, expected: Outcome): boolean =>
      differs(expected, mistakenOutcome(source, trials.comparison.regime, [suspect]));
    const showsAmongOthers = (source: string, expected?: Outcome): boolean => {
      const outcome = model.predict(source, suspect);
      return differs(expected, outcome) && differs(model.predict(source), outcome);
    };
    // One that fails by this mistake alone still fails when the others are fixed, and so makes the better case.
    const { expected } = original.witness;
    const plain = await this.smallest(original, expected, showsAlone);
    if (plain && showsAmongOthers(plain.source, trials.vet(plain.source, expected))) return plain;
    return this.smallest(original, expected, showsAmongOthers);
  }

  /** Those of the rivals that the engine's answers leave standing. */
  private async tellApart(all: readonly Mistake[], original: Specimen): Promise<readonly Mistake[]> {
    let rivals = all;
    const divides = (source: string): boolean => {
      const [first, ...others] = rivals.map((rival) => this.model.predict(source, rival));
      return !!first && others.some((other) => other && !this.same(first, other));
    };
    let asked = 0;
    for (let index = -1; index < PROGRAMS_SEARCHED && asked < MOST_QUESTIONS && rivals.length > 1; index++) {
      const small = await this.smallest(index < 0 ? original : this.trials.program(index), undefined, divides);
      if (!small) continue;
      asked++;
      const actual = this.outcomeOf(small.source, await this.trials.runOnce(small.source));
      const fitting = rivals.filter((rival) => this.same(this.model.predict(small.source, rival), actual));
      if (fitting.length > 0) rivals = fitting;
    }
    return rivals;
  }

  private outcomeOf(source: string, trial: Trial<Found> | undefined): Outcome | undefined {
    if (trial?.status === "agreed") return this.trials.vet(source);
    return trial?.status === "disagreed" && trial.actual?.status === "finished" ? trial.actual.outcome : undefined;
  }

  /** The smallest valid program within `start` for which a property holds. */
  private async smallest(
    start: Specimen,
    original: Answer | undefined,
    holds: (source: string, expected: Outcome) => boolean,
  ): Promise<Specimen | undefined> {
    const test = (source: string): true | undefined => {
      const expected = this.trials.vet(source, original);
      return (expected && holds(source, expected)) || undefined;
    };
    if (this.trials.isStopped || !test(start.source)) return undefined;
    let steps = ORACLE_STEPS;
    return shrink({ ...start, witness: true }, { mayContinue: () => steps > 0, test: (each) => (steps--, test(each)) });
  }

  private same(first: Outcome | undefined, second: Outcome | undefined): boolean {
    return !!first && !!second && sameOutcome(first, second, this.trials.comparison.relaxed);
  }
}
