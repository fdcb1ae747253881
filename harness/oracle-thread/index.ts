import { evaluate as evaluateHere, type EvaluateOptions, type Evaluation } from "../../oracle/index.js";
import { findRegime } from "../../oracle/regimes/index.js";
import { compareRegimes as compareWith, type CompareOptions, type OutcomeGroup } from "./compare.js";
import { evaluateOnThread, HAS_THREAD } from "./client.js";
import { firstTry } from "./first-try.js";

/**
 * Runs a program, one top-level statement at a time, until its end or its first uncaught error.
 *
 * One that proves long or deep starts again on a thread of its own, which has a larger stack and can run out of memory
 * without ending the process. Programs have no effects, so the first try does no harm.
 */
export function evaluate(source: string, options: EvaluateOptions = {}): Evaluation {
  const { regime, onResolved } = options;
  const name = typeof regime === "object" ? regime.name : regime;
  // Functions cannot be sent to a thread, so only a regime that it can find by name will do.
  const canBeSent = !onResolved && (typeof regime !== "object" || findRegime(regime.name) === regime);
  if (!HAS_THREAD || !canBeSent) return evaluateHere(source, options);
  return firstTry(source, options) ?? evaluateOnThread(source, { ...options, regime: name });
}

/** Runs a program under every regime and groups equal outcomes, oldest first. */
export function compareRegimes(source: string, options: CompareOptions = {}): OutcomeGroup[] {
  return compareWith(source, { evaluate, ...options });
}
