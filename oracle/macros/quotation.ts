import { SyntaxFailure, Unsupported } from "../failures.js";
import { makeExpr, makeQuoteNode, nodeToValue } from "../library/metaprogramming/syntax-values.js";
import type { JuliaSymbol } from "../runtime/index.js";
import { isExpr, quoted, symbol, type Node } from "../syntax/ast.js";
import { containsHead } from "../syntax/walk.js";
import { intrinsic } from "./build.js";

const buildExpr = intrinsic("Expr", (runtime, [head, ...args]) => {
  runtime.allocate(args.length + 1);
  return makeExpr((head as JuliaSymbol).name, args);
});

const buildQuoteNode = intrinsic("QuoteNode", (_runtime, [value = null]) => makeQuoteNode(value));

/** Code that builds the quoted `content` afresh each time it runs. Interpolated code is kept as it is. */
export function buildQuotation(content: Node): Node {
  const [only, ...rest] = builders(content, 0);
  if (!only || rest.length > 0) throw new SyntaxFailure("invalid-form", '"..." expression outside call', content);
  return only;
}

/** `depth` counts the inner quotations around `node`. A `$` that an outer quotation filled may hold several values. */
function builders(node: Node, depth: number): readonly Node[] {
  if (depth === 0 && isExpr(node, "$")) return node.args;
  if (node.kind === "symbol") return [quoted(node)];
  if (node.kind === "literal" || node.kind === "other-literal" || node.kind === "embedded") return [node];
  if (containsHead(node, ["$"])) {
    if (node.kind === "quoted") return [buildQuoteNode(builders(node.node, depth), node)];
    if (isExpr(node, "line")) throw new Unsupported("interpolating into a line number", node);
    if (node.kind === "expr") {
      const innerDepth = depth + (node.head === "quote" ? 1 : node.head === "$" ? -1 : 0);
      const args = node.args.flatMap((part) => builders(part, innerDepth));
      return [buildExpr([quoted(symbol(node.head), node), ...args], node)];
    }
  }
  const size = sizeOf(node);
  const copy = intrinsic("copyast", (runtime) => {
    runtime.allocate(size);
    return nodeToValue(node);
  });
  return [copy([], node)];
}

function sizeOf(node: Node): number {
  if (node.kind === "quoted") return sizeOf(node.node);
  return node.kind === "expr" ? node.args.reduce((total, part) => total + sizeOf(part), 1) : 1;
}
