import fc from "fast-check";
import type { Node } from "../../../oracle/syntax/ast.js";
import { generateTree, type GeneratorOptions } from "./index.js";

/** Generated programs, for property tests. */
export function programs(options?: GeneratorOptions): fc.Arbitrary<Node[]> {
  return fc.noShrink(fc.noBias(fc.nat())).map((seed) => generateTree(seed, 0, options));
}
