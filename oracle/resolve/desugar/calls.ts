// Step 1: calls, `do` blocks and comparisons.
import { SyntaxFailure } from "../../failures.js";
import { expr, isExpr, isSymbol, type Expr, type Node } from "../../syntax/ast.js";
import { arg, splitParameters } from "../../syntax/shapes.js";
import { block, call, callBuiltin, conditional, constant, hold, nameAt, notModelled, primitive } from "../build.js";
import type { Core } from "../core.js";
import { desugarBroadcast, isBroadcast, isDottedOperator } from "./broadcast.js";
import { namedTuple } from "./collections.js";
import { isNamed, isNameLike, type Context } from "./context.js";
import { heldUnlessName, heldUnlessPath } from "./operands.js";
import { desugarNew, isNew } from "./type-definitions.js";

export function desugarArguments(args: readonly Node[], context: Context): Core[] {
  return args.map((node) => desugarArgument(node, context));
}

/** Any operand of a form that becomes a call may be a splat. */
export function desugarArgument(node: Node, context: Context): Core {
  return isExpr(node, "...") ? { kind: "splat", value: splatted(node, context) } : context.desugar(node);
}

/** The collection that `xs...` spreads. In `(xs...)...` it is the elements of `xs`, each spread in turn. */
function splatted(splat: Expr, context: Context): Core {
  const inner = arg(splat, 0);
  return isExpr(inner, "...")
    ? notModelled("a nested splat", [splatted(inner, context)], inner)
    : context.desugar(inner);
}

export function desugarCall(node: Expr, context: Context): Core {
  const callee = arg(node, 0);
  const args = node.args.slice(1);
  if (isBroadcast(node)) return desugarBroadcast(node, context);
  if (isNew(callee, context)) return desugarNew(node, context);
  if (isSymbol(callee, "ccall")) return desugarCcall(node, context);
  if (isExpr(args[0], "parameters") && args[0].args.length === 0)
    return desugarCall(expr("call", node.args.toSpliced(1, 1), node), context);
  if (args.some(isKeywordArgument)) {
    return callWithKeywords(context.desugar(callee), args, node, context);
  }
  const exponent = args.length === 2 ? args[1] : undefined;
  if (
    isNamed(callee, "^") &&
    !isExpr(args[0], "...") &&
    exponent?.kind === "literal" &&
    typeof exponent.value === "bigint"
  ) {
    return callBuiltin("literal_pow", node.args.map(context.desugar), node);
  }
  const result = call(context.desugar(callee), desugarArguments(args, context), node);
  if (!isSymbol(callee, "include")) return result;
  const steps: Core[] = [];
  const value = hold(result, steps);
  return block([...steps, primitive("latest-world", [], node), value]);
}

function isKeywordArgument(node: Node): boolean {
  return node.kind === "expr" && (node.head === "kw" || node.head === "parameters");
}

/** Computed arguments run from left to right, then the keywords, and the bare names are read last (order.late-names). */
function callWithKeywords(callee: Core, args: readonly Node[], at: Expr, context: Context): Core {
  const { afterSemicolon, others } = splitParameters(args);
  const steps: Core[] = [];
  const operand = (value: Core): Core => heldUnlessPath(value, steps)();
  const applied = operand(callee);
  const positional: Core[] = [];
  const inline = new Map<Node, Core>();
  for (const each of others) {
    if (isExpr(each, "kw")) inline.set(each, operand(context.desugar(arg(each, 1))));
    else if (isExpr(each, "...")) positional.push({ kind: "splat", value: operand(splatted(each, context)) });
    else positional.push(operand(context.desugar(each)));
  }
  const keywords = hold(namedTuple([...inline.keys(), ...afterSemicolon], at, context, inline), steps);
  return block([...steps, call(applied, positional, at, keywords)]);
}

const CALLING_CONVENTIONS = new Set(["cdecl", "stdcall", "fastcall", "thiscall", "llvmcall"]);

function desugarCcall(node: Expr, context: Context): Core {
  const args = node.args
    .slice(1)
    .filter((each, index) => !(index === 1 && each.kind === "symbol" && CALLING_CONVENTIONS.has(each.name)));
  return notModelled("ccall", desugarArguments(args, context), node);
}

export function desugarDo(node: Expr, context: Context): Core {
  const target = arg(node, 0);
  if (isExpr(target, "macrocall")) return context.desugar(target);
  const isDotCall = isExpr(target, ".") && isExpr(target.args[1], "tuple");
  if (isDotCall) return notModelled("a do block on a dot call", node.args.map(context.desugar), node);
  if (!isExpr(target, "call")) throw new SyntaxFailure("invalid-form", 'malformed "do" expression', node);
  const firstPositional = isExpr(target.args[1], "parameters") ? 2 : 1;
  return context.desugar(expr("call", target.args.toSpliced(firstPositional, 0, arg(node, 1)), target));
}

export function desugarDot(node: Expr, context: Context): Core {
  if (isBroadcast(node)) return desugarBroadcast(node, context);
  if (node.args.length === 1) return notModelled("a dotted operator as a value", node.args.map(context.desugar), node);
  const field = arg(node, 1);
  if (field.kind === "expr" && field.head !== "inert" && field.head !== "$")
    throw new SyntaxFailure("invalid-form", "invalid syntax after a dot", node);
  return callBuiltin("getproperty", desugarArguments(node.args, context), node);
}

export function desugarOperatorForm(node: Expr, context: Context): Core {
  return call(nameAt(node.head, node, true), desugarArguments(node.args, context), node);
}

/** `a < b < c` is `a < b && b < c`, with a computed `b` evaluated once, and before `a`. */
export function desugarComparison(node: Expr, context: Context): Core {
  if (node.args.some((each, index) => index % 2 === 1 && (isDottedOperator(each) || !isNameLike(each)))) {
    const undotted = (each: Node): Node =>
      isNameLike(each) && isDottedOperator(each) ? { ...each, name: each.name.slice(1) } : each;
    return notModelled("a chain of dotted comparisons", node.args.map(undotted).map(context.desugar), node);
  }
  const chain = (left: Core, index: number): Core => {
    const steps: Core[] = [];
    const operator = context.desugar(arg(node, index));
    if (index + 2 >= node.args.length)
      return call(operator, [left, desugarArgument(arg(node, index + 1), context)], node);
    const right = heldUnlessName(context.desugar(arg(node, index + 1)), steps);
    const test = call(operator, [left, right()], node);
    return block([...steps, conditional(test, chain(right(), index + 2), constant(false))]);
  };
  return chain(desugarArgument(arg(node, 0), context), 1);
}
