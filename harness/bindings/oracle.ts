import { EXPLAIN_LIMITS } from "../../oracle/explain/index.js";
import { DEFAULT_LIMITS, type Limits } from "../../oracle/limits.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { BindingsAnswer } from "../protocol/engine.js";
import { explainWhole, withVariable } from "./expected.js";

/** One flag limits the size of programs at both levels, and explaining takes the more memory. */
const EXPLAINED_SHARE = EXPLAIN_LIMITS.fileSize / DEFAULT_LIMITS.fileSize;

/** The oracle's answer in both forms. It holds more than is compared: implied names, and its guesses, marked. */
export function oracleBindings(source: string, regime: Regime, limits?: Partial<Limits>): BindingsAnswer {
  const fileSize = Math.ceil((limits?.fileSize ?? DEFAULT_LIMITS.fileSize) * EXPLAINED_SHARE);
  const explanation = explainWhole(source, regime, { ...limits, fileSize });
  if ("none" in explanation) return { status: "unsupported", reason: explanation.none };
  const occurrences = explanation.occurrences.map((each) => ({
    ...withVariable(each),
    ...(each.uncertain && { uncertain: true }),
  }));
  const statements = explanation.statements.map(({ line, reads, writes }) => ({ line, reads, writes }));
  return { status: "finished", bindings: { occurrences, statements } };
}
