import { evaluate, type Evaluation } from "../../oracle/index.js";
import { DEFAULT_LIMITS, type Limits } from "../../oracle/limits.js";
import { REGIMES, type Regime } from "../../oracle/regimes/index.js";
import { groupBy } from "../collections.js";
import { outcomeKey } from "../protocol/outcome-key.js";

/** A program that never ends spends its steps under every regime. */
export const COMPARE_LIMITS: Limits = { ...DEFAULT_LIMITS, steps: 1_000_000 };

export interface OutcomeGroup {
  regimes: string[];
  /** Under the first of the regimes. The others may word it differently. */
  evaluation: Evaluation;
}

export interface CompareOptions {
  regimes?: readonly Regime[];
  limits?: Partial<Limits>;
  /** For a host that can run large programs apart. */
  evaluate?: typeof evaluate;
}

/** Runs a program under every regime and groups equal outcomes, oldest first. It uses no Node API. */
export function compareRegimes(source: string, options: CompareOptions = {}): OutcomeGroup[] {
  const { regimes = REGIMES, limits, evaluate: run = evaluate } = options;
  // Each group keeps one evaluation, so that a large output is not held once for every regime.
  const shared = new Map<string, Evaluation>();
  const groups = groupBy(regimes, (regime) => {
    const evaluation = run(source, { regime, limits });
    const key = evaluation.status === "finished" ? outcomeKey(evaluation.outcome) : evaluation.reason;
    if (!shared.has(key)) shared.set(key, evaluation);
    return shared.get(key) ?? evaluation;
  });
  return [...groups].map(([evaluation, alike]) => ({ regimes: alike.map(({ name }) => name), evaluation }));
}
