import { examine, type ExplainOptions } from "./examine.js";
import type { Explanation } from "./explanation.js";

export type * from "./explanation.js";
export { describeOccurrence } from "./describe.js";
export { contrast, type BindingDifference, type Contrast } from "./differences.js";
export { EXPLAIN_LIMITS, type ExplainOptions } from "./examine.js";

/** Says what every name in a program refers to, without running any of it. A bad program gives `errors`. */
export function explain(source: string, options: ExplainOptions = {}): Explanation {
  return examine(source, options).explanation;
}
