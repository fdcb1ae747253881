import type { Switches } from "../regimes/index.js";
import { expr, isExpr, literal, type Node } from "../syntax/ast.js";
import { mapArguments } from "../syntax/walk.js";

/** The head of a marked block: `(mark, "global" or "local", block)`. No source text can spell it. */
export const MARKED = "marked block";

const MACROS: Record<Switches["blockMarks"], ReadonlyMap<string, "global" | "local">> = {
  none: new Map(),
  keywords: new Map([["@global", "global"]]),
  macros: new Map([
    ["@globscope", "global"],
    ["@hardscope", "local"],
  ]),
};

/** Turns a proposal's `global for`, `@hardscope` and their like into marked blocks. */
export function rewriteBlockMarks(node: Node, marks: Switches["blockMarks"]): Node {
  if (node.kind !== "expr" || marks === "none" || node.head === "module" || node.head === "toplevel") return node;
  const rewritten = mapArguments(node, (inner) => rewriteBlockMarks(inner, marks));
  const [first, , operand, extra] = rewritten.args;
  if (marks === "keywords" && (node.head === "global" || node.head === "local") && node.args.length === 1) {
    const isBlock = ["for", "while", "let"].some((head) => isExpr(first, head));
    if (isBlock) return expr(MARKED, [literal(node.head), first!], node);
  }
  const mark = node.head === "macrocall" && first?.kind === "symbol" ? MACROS[marks].get(first.name) : undefined;
  return mark && operand && !extra ? expr(MARKED, [literal(mark), operand], node) : rewritten;
}
