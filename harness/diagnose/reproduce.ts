import { misinterpreter, MISTAKES, type Mistake } from "../../oracle/mistakes/index.js";
import type { Outcome } from "../../oracle/outcome.js";
import type { Regime } from "../../oracle/regimes/index.js";
import { askOracle } from "../engines/oracle-engine.js";
import type { Relaxation } from "../protocol/engine.js";
import { sameOutcome } from "../suite/judge.js";

/** What an engine did with a program, and what it should have done. */
export interface WrongAnswer {
  readonly source: string;
  readonly regime: Regime;
  readonly expected: Outcome;
  readonly actual: Outcome;
}

/** Far above what a case needs. A mistake can make a loop endless, and that must not take long to find. */
const LIMITS = { steps: 50_000, callDepth: 100 };

/** Those of the mistakes that could change the program. */
export function bearingOn(source: string, mistakes: readonly Mistake[]): Mistake[] {
  return mistakes.filter(({ needs }) => needs.test(source));
}

/** What the oracle answers when it makes these mistakes, if it can tell. */
export function mistakenOutcome(source: string, regime: Regime, mistakes: readonly Mistake[]): Outcome | undefined {
  const answer = askOracle({ source, regime: misinterpreter(regime, mistakes) }, LIMITS);
  return answer.status === "finished" ? answer.outcome : undefined;
}

/** Whether these mistakes, made together, give the engine's very answer, as far as it can report one. */
export function reproduces(
  { source, regime, expected, actual }: WrongAnswer,
  mistakes: readonly Mistake[],
  relaxed: readonly Relaxation[] = [],
): boolean {
  const bearing = bearingOn(source, mistakes);
  const outcome = bearing.length > 0 && mistakenOutcome(source, regime, bearing);
  return !!outcome && !sameOutcome(expected, outcome, relaxed) && sameOutcome(outcome, actual, relaxed);
}

export interface Suspicion {
  relaxed?: readonly Relaxation[];
  /** Mistakes that the engine is already known to make. */
  known?: readonly Mistake[];
}

/**
 * The sets of mistakes that reproduce one answer, none with a mistake that it could do without. If the known mistakes
 * suffice, that is the only set. Otherwise each has one new mistake, and the smallest come first.
 */
export function mistakesBehind(answer: WrongAnswer, { relaxed, known = [] }: Suspicion = {}): Mistake[][] {
  const suffice = (mistakes: readonly Mistake[]): boolean => reproduces(answer, mistakes, relaxed);
  const needed = (mistakes: Mistake[]): Mistake[] =>
    mistakes.reduceRight((kept, mistake) => {
      const others = kept.filter((each) => each !== mistake);
      return suffice(others) ? others : kept;
    }, mistakes);

  const made = bearingOn(answer.source, known);
  if (suffice(made)) return [needed(made)];
  const alone = made.find((mistake) => suffice([mistake]));
  if (alone) return [[alone]];
  return bearingOn(answer.source, MISTAKES)
    .filter((mistake) => !made.includes(mistake))
    .flatMap((mistake) => {
      if (suffice([mistake])) return [[mistake]];
      return made.length > 0 && suffice([...made, mistake]) ? [needed([...made, mistake])] : [];
    })
    .sort((a, b) => a.length - b.length);
}
