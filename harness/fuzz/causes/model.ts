import { MISTAKES, type Mistake } from "../../../oracle/mistakes/index.js";
import type { Outcome } from "../../../oracle/outcome.js";
import type { Regime } from "../../../oracle/regimes/index.js";
import { bearingOn, mistakenOutcome, mistakesBehind, reproduces, type WrongAnswer } from "../../diagnose/reproduce.js";
import type { Relaxation } from "../../protocol/engine.js";
import { closeness } from "./difference.js";

/** The oracle with the mistakes that an engine has been seen to make. Nothing here runs the engine. */
export class EngineModel {
  private readonly diagnosed: Mistake[];
  /** The engine got a program right that these would get wrong. */
  private readonly cleared = new Set<Mistake>();

  constructor(
    private readonly regime: Regime,
    private readonly relaxed: readonly Relaxation[] = [],
    diagnosed: readonly Mistake[] = [],
  ) {
    this.diagnosed = [...diagnosed];
  }

  add(mistake: Mistake): void {
    this.diagnosed.push(mistake);
    // It may be what hid one of these.
    this.cleared.clear();
  }

  clear(mistake: Mistake): void {
    this.cleared.add(mistake);
  }

  /** What the engine should answer, if it also makes these. */
  predict(source: string, ...more: Mistake[]): Outcome | undefined {
    return mistakenOutcome(source, this.regime, bearingOn(source, [...this.diagnosed, ...more]));
  }

  /** A real mistake is often narrower than ours, so the answer may also be that of all the diagnosed ones but one. */
  private stackBehind(answer: WrongAnswer): Mistake[] | undefined {
    const all = bearingOn(answer.source, this.diagnosed);
    const stacks = [all, ...all.map((_, index) => all.toSpliced(index, 1))];
    return stacks.find((stack) => reproduces(answer, stack, this.relaxed));
  }

  explains(answer: WrongAnswer): boolean {
    return this.stackBehind(answer) !== undefined;
  }

  /** The diagnosed mistakes that it takes to give an answer. None if they do not give it. */
  behind(answer: WrongAnswer): Mistake[] {
    const known = this.stackBehind(answer);
    return (known && mistakesBehind(answer, { relaxed: this.relaxed, known })[0]) ?? [];
  }

  /** The other mistakes of which any one gives this very answer. */
  culprits(answer: WrongAnswer): Mistake[] {
    const sets = mistakesBehind(answer, { relaxed: this.relaxed, known: this.diagnosed });
    return sets.flat().filter((mistake) => this.isOpen(mistake));
  }

  /** The other mistakes that bring the prediction nearer to an answer, the nearest first. */
  suspects({ source, expected, actual }: WrongAnswer): Mistake[] {
    const score = (outcome: Outcome | undefined): number =>
      outcome ? closeness(outcome, actual, this.relaxed) : -Infinity;
    const present = score(this.predict(source) ?? expected);
    return bearingOn(source, MISTAKES)
      .filter((mistake) => this.isOpen(mistake))
      .map((mistake) => ({ mistake, score: score(this.predict(source, mistake)) }))
      .filter((each) => each.score > present)
      .sort((a, b) => b.score - a.score)
      .map(({ mistake }) => mistake);
  }

  private isOpen(mistake: Mistake): boolean {
    return !this.diagnosed.includes(mistake) && !this.cleared.has(mistake);
  }
}
