// Step 1: dot calls and `.=`, which assign no name.
import { isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { arg, splitParameters } from "../../syntax/shapes.js";
import { block, builtin, callBuiltin, hold, nameAt, notModelled } from "../build.js";
import type { Core } from "../core.js";
import { indexing, namedTuple } from "./collections.js";
import { isNameLike, type Context } from "./context.js";

export function isDottedOperator(node: Node | undefined): boolean {
  return isNameLike(node) && node.name[0] === "." && /^\.[^.\p{L}\d_]/u.test(node.name);
}

/** `f.(x)` or `a .+ b`. */
export function isBroadcast(node: Node): boolean {
  return isExpr(node, "call") ? isDottedOperator(node.args[0]) : isExpr(node, ".") && isExpr(node.args[1], "tuple");
}

export function desugarBroadcast(node: Expr, context: Context): Core {
  return callBuiltin("materialize", [fused(node, context)], node);
}

/** Nested dot calls make one lazy broadcast. */
function fused(node: Node, context: Context): Core {
  if (isExpr(node, "...")) return { kind: "splat", value: context.desugar(arg(node, 0)) };
  if (node.kind !== "expr" || !isBroadcast(node)) return context.desugar(node);
  const callee = arg(node, 0);
  const operands = node.head === "call" ? node.args.slice(1) : (arg(node, 1) as Expr).args;
  const isOperator = node.head === "call" && isNameLike(callee);
  const applied = context.desugar(isOperator ? { ...callee, name: callee.name.slice(1) } : callee);
  const { afterSemicolon, others } = splitParameters(operands);
  const keywords = [...others.filter((each) => isExpr(each, "kw")), ...afterSemicolon];
  const args = [applied, ...others.filter((each) => !isExpr(each, "kw")).map((each) => fused(each, context))];
  if (keywords.length > 0)
    return notModelled("a dot call with keywords", [...args, namedTuple(keywords, node, context)], node);
  const exponent = others.length === 2 && others[1]?.kind === "literal" ? others[1].value : null;
  const isLiteralPower =
    isNameLike(callee) && /^\.?\^$/.test(callee.name) && typeof exponent === "bigint" && exponent < 0n;
  return callBuiltin("broadcasted", isLiteralPower ? [builtin("literal_pow", node), ...args] : args, node);
}

/** `.=` writes into the array that its left side names. It assigns no variable. */
export function desugarBroadcastAssignment(node: Expr, context: Context): Core {
  const steps: Core[] = [];
  const destination = destinationOf(arg(node, 0), steps, context);
  const value = arg(node, 1);
  const source = isBroadcast(value)
    ? fused(value, context)
    : callBuiltin("broadcasted", [builtin("identity", node), fused(value, context)], node);
  return block([...steps, callBuiltin("materialize!", [destination, source], node)]);
}

export function desugarBroadcastUpdate(node: Expr, context: Context): Core {
  const steps: Core[] = [];
  const destination = destinationOf(arg(node, 0), steps, context);
  const operator = nameAt(node.head.slice(1, -1), node, true);
  const source = callBuiltin("broadcasted", [operator, destination, fused(arg(node, 1), context)], node);
  return block([...steps, callBuiltin("materialize!", [destination, source], node)]);
}

function destinationOf(target: Node, steps: Core[], context: Context): Core {
  if (!isExpr(target, "ref")) return hold(context.desugar(target), steps);
  const { collection, indices } = indexing(target, steps, context);
  return hold(callBuiltin("dotview", [collection, ...indices], target), steps);
}
