// Step 1: `x = v`, `x::T = v`, `x += v` and chains of them, as assignments to names.
import { SyntaxFailure } from "../../failures.js";
import type { RuleId } from "../../rules.js";
import { expr, isExpr, symbol, type Expr, type Node } from "../../syntax/ast.js";
import { arg, isSignature } from "../../syntax/shapes.js";
import {
  again,
  assign,
  block,
  call,
  callBuiltin,
  declareLocal,
  hold,
  nameAt,
  notModelled,
  onlyIfUsed,
} from "../build.js";
import type { Core } from "../core.js";
import { desugarBroadcastUpdate } from "./broadcast.js";
import { desugarArgument, desugarArguments } from "./calls.js";
import { isNameLike, isUnderscore, referenceTo, type Context } from "./context.js";
import { desugarFunction } from "./functions.js";
import { heldUnlessName, isPath } from "./operands.js";
import { assignPairs, destructure, pairsUp, type Store } from "./patterns.js";
import { assignPlace, invalidTarget, isPlace, updatePlace } from "./places.js";
import { desugarWhere } from "./type-expressions.js";

export interface AssignmentOptions {
  readonly origin?: RuleId;
  readonly constant?: boolean;
}

export function desugarAssignment(node: Expr, context: Context, options: AssignmentOptions = {}): Core {
  const target = arg(node, 0);
  const value = arg(node, 1);
  // `(a::T,) where T = v` is an anonymous function.
  if (isSignature(target) || isExpr(target, "where")) return desugarFunction(node, context);
  if (isExpr(target, "curly")) return defineAlias(target, desugarArgument(value, context), context);
  if (isLink(value)) return desugarChain(target, value, context, options);
  if (isExpr(target, "tuple") && isExpr(value, "tuple") && pairsUp(target, value))
    return assignPairs(target, value, storeWith(context, options), context);
  return assignTo(target, context.desugar(value), context, options);
}

function isLink(node: Node): node is Expr & { head: "=" } {
  return isExpr(node, "=") && !isSignature(node.args[0]) && !isExpr(node.args[0], "where");
}

/** `a = b = v` evaluates `v`, and assigns from right to left. A `const` covers only `a` (assign.chained). */
function desugarChain(first: Node, rest: Expr, context: Context, options: AssignmentOptions): Core {
  const targets: Node[] = [];
  let last: Node = rest;
  for (; isLink(last); last = arg(last, 1)) targets.unshift(arg(last, 0));
  const steps: Core[] = [];
  const value = heldUnlessName(context.desugar(last), steps);
  for (const target of targets) steps.push(assignTo(target, value(), context));
  return block([...steps, assignTo(first, value(), context, options), onlyIfUsed(value())]);
}

function defineAlias(target: Expr, type: Core, context: Context): Core {
  const name = arg(target, 0);
  if (!isNameLike(name) || target.args.length < 2) throw invalidTarget(target);
  const value = desugarWhere(expr("where", target.args, target), context, type);
  return block([
    { kind: "declare-const", target: referenceTo(name, true), onlyIfGlobal: true },
    assign(referenceTo(name), value, null, true),
  ]);
}

/** Assigns to any kind of target. The result is `value` itself, even where a variable's type converts it. */
export function assignTo(target: Node, value: Core, context: Context, options: AssignmentOptions = {}): Core {
  if (isNameLike(target)) {
    if (target.name === "ccall" || target.name === "cglobal") throw invalidTarget(target);
    if (target.name === "'") return notModelled("giving `'` a meaning", [value], target);
    const reference = referenceTo(target);
    return assignLast(value, (last) => assign(reference, last, options.origin ?? null, options.constant));
  }
  if (isPlace(target)) {
    if (options.constant && context.switches.constTakesValue)
      throw new SyntaxFailure("invalid-form", "cannot declare an element or a field `const`", target);
    return assignPlace(target, value, context);
  }
  if (isSignature(target)) return defineReturning(target, value, context);
  if (isExpr(target, "curly")) return defineAlias(target, value, context);
  if (isExpr(target, ".") && isExpr(target.args[1], "tuple") && target.args[1].args.length !== 1)
    return notModelled("assigning to a dot call", [context.desugar(target), value], target);
  if (isExpr(target, "tuple")) return destructure(target, value, storeWith(context, options), context);
  if (isExpr(target, "::") && target.args.length === 2) return assignTyped(target, value, context, options);
  throw invalidTarget(target);
}

function storeWith(context: Context, options: AssignmentOptions): Store {
  return (target, value) => assignTo(target, value, context, options);
}

/** `x = begin a; b end` is `begin a; x = b end`, which keeps `a` at top level, where methods are defined in turn. */
function assignLast(value: Core, assignment: (value: Core) => Core): Core {
  const last = value.kind === "block" ? value.body.at(-1) : undefined;
  return value.kind === "block" && last ? block([...value.body.slice(0, -1), assignment(last)]) : assignment(value);
}

function assignTyped(annotation: Expr, value: Core, context: Context, options: AssignmentOptions): Core {
  const target = arg(annotation, 0);
  const { constTakesValue } = context.switches;
  const steps: Core[] = [];
  if (constTakesValue && target.kind === "symbol" && isUnderscore(target.name)) return assignTo(target, value, context);
  if (constTakesValue && options.constant) {
    const type = hold(context.desugar(arg(annotation, 1)), steps);
    const converted = callBuiltin("typeassert", [callBuiltin("convert", [type, value], target), type], target);
    return block([...steps, assignTo(target, converted, context, options)]);
  }
  if (!isPlace(target)) return block([declareType(annotation, context), assignTo(target, value, context, options)]);
  // An element or a field has no type to declare, so its old value is checked.
  const check = (old: Core): Core => callBuiltin("typeassert", [old, context.desugar(arg(annotation, 1))], annotation);
  return updatePlace(target, (old) => block([check(old), value]), context);
}

export function declareType(annotation: Expr, context: Context): Core {
  if (annotation.args.length !== 2) throw invalidTarget(annotation);
  const target = arg(annotation, 0);
  const type = context.desugar(arg(annotation, 1));
  if (isNameLike(target)) return { kind: "declare-type", target: referenceTo(target, true), type };
  return callBuiltin("typeassert", [context.desugar(target), type], annotation);
}

/** A call among a pattern's targets defines a method, which returns the value that falls to it. */
function defineReturning(signature: Node, value: Core, context: Context): Core {
  const result = symbol(`#value${signature.line}:${signature.column}#`);
  const definition = desugarFunction(expr("function", [signature, result], signature), context);
  return block([declareLocal(again(result), "local.declared", true), assign(again(result), value), definition]);
}

export function isUpdateOperator(head: string): boolean {
  return /^\.?(?:[-+*/\\^÷%|&$⊻]|\/\/|<<|>>>?)=$/u.test(head);
}

/** `x += v` is `x = x + v`, with whatever `+` means there (assign.updating). */
export function desugarUpdate(node: Expr, context: Context): Core {
  if (node.head.startsWith(".")) return desugarBroadcastUpdate(node, context);
  const written = arg(node, 0);
  const target = isExpr(written, "::") ? arg(written, 0) : written;
  const updated = (old: Core): Core => {
    const checked = isExpr(written, "::")
      ? callBuiltin("typeassert", [old, context.desugar(arg(written, 1))], node)
      : old;
    const operator = nameAt(node.head.slice(0, -1), node, true);
    return call(operator, [checked, ...desugarArguments([arg(node, 1)], context)], node);
  };
  if (isPlace(target)) return updatePlace(target, updated, context);
  if (!isNameLike(target) && !isExpr(target, "tuple")) throw invalidTarget(target);
  const parts = target.kind === "expr" ? target.args : [];
  const computed = parts.find((part) => (isPlace(part) ? !isPath(context.desugar(part)) : isSignature(part)));
  if (computed) throw new SyntaxFailure("invalid-assignment", "invalid multiple assignment location", computed);
  return assignTo(target, updated(context.desugar(target)), context);
}
