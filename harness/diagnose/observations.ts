import { misinterpreter, type Mistake } from "../../oracle/mistakes/index.js";
import type { Outcome } from "../../oracle/outcome.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Relaxation } from "../protocol/engine.js";
import { askOracle } from "../engines/oracle-engine.js";
import { sameOutcome } from "../suite/judge.js";

/** What an engine did with one case. */
export interface Observation {
  readonly id: string;
  readonly source: string;
  readonly rules: readonly string[];
  readonly regime: Regime;
  readonly expected: Outcome;
  /** Absent where the engine passed. */
  readonly wrong?: Outcome;
}

/** Far above what a case needs. A mistake can make a loop endless, and that must not take long to find. */
const LIMITS = { steps: 50_000, callDepth: 200 };

/** What the oracle answers when it makes some mistakes. No program is run twice with the same ones. */
export class Predictions {
  private readonly known = new Map<Observation, Map<string, Outcome | undefined>>();

  constructor(private readonly relaxed: readonly Relaxation[]) {}

  /** The wrong answer that these mistakes give, "pass" if they give none, or undefined if the oracle cannot tell. */
  of(observation: Observation, mistakes: readonly Mistake[]): Outcome | "pass" | undefined {
    const { source, expected } = observation;
    const relevant = mistakes.filter(({ needs }) => needs.test(source));
    if (relevant.length === 0) return "pass";
    const regime = misinterpreter(observation.regime, relevant);
    const outcomes = this.known.get(observation) ?? new Map<string, Outcome | undefined>();
    this.known.set(observation, outcomes);
    if (!outcomes.has(regime.name)) {
      const answer = askOracle({ source, regime }, LIMITS);
      outcomes.set(regime.name, answer.status === "finished" ? answer.outcome : undefined);
    }
    const outcome = outcomes.get(regime.name);
    return outcome && sameOutcome(expected, outcome, this.relaxed) ? "pass" : outcome;
  }

  /** Whether they give an answer that fails the case. */
  fail(observation: Observation, mistakes: readonly Mistake[]): boolean {
    return typeof this.of(observation, mistakes) === "object";
  }

  sameAnswer({ wrong: first }: Observation, { wrong: second }: Observation): boolean {
    return !!first && !!second && sameOutcome(first, second, this.relaxed);
  }

  /** Whether they give the very answer that the engine gave, as far as it can report one. */
  explain(failure: Observation, mistakes: readonly Mistake[]): boolean {
    const outcome = this.of(failure, mistakes);
    return typeof outcome === "object" && !!failure.wrong && sameOutcome(outcome, failure.wrong, this.relaxed);
  }
}
