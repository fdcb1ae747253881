import { isBaseExport, isCoreExport } from "../../oracle/regimes/base-names.js";
import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import type { Node } from "../../oracle/syntax/ast.js";
import { parseProgram } from "../../oracle/syntax/index.js";
import { requireRegime } from "../input/regime-name.js";
import { featuresOf, type Feature } from "./features.js";

export const CORE_FEATURES = new Set<Feature>([
  "for",
  "while",
  "outer",
  "break",
  "let",
  "if",
  "function",
  "closure",
  "local",
  "global",
  "const",
]);

const CORE_LIBRARY = new Set(["println", ":", "+", "-", "*", "==", "<", ">"]);

/** Whether a program needs only integers, `println` and named functions, as a case tagged `core` must. */
export function isCoreSource(source: string): boolean {
  if (!featuresOf(source).every((feature) => CORE_FEATURES.has(feature))) return false;
  const regime = requireRegime(DEFAULT_REGIME);
  return parseProgram(source)
    .flatMap(namesIn)
    .every((name) => CORE_LIBRARY.has(name) || !(isBaseExport(name, regime) || isCoreExport(name, regime)));
}

function namesIn(node: Node): string[] {
  if (node.kind === "expr") return node.args.flatMap(namesIn);
  return node.kind === "symbol" ? [node.name] : [];
}
