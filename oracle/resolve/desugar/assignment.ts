import { SyntaxFailure } from "../../failures.js";
import type { RuleId } from "../../rules.js";
import { expr, isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { arg, isSignature } from "../../syntax/shapes.js";
import { assign, block, call, callBuiltin, constant, hold, nameAt, notModelled, onlyIfUsed } from "../build.js";
import { primitive } from "../build.js";
import type { Core } from "../core.js";
import { desugarBroadcastUpdate } from "./broadcast.js";
import { desugarArguments } from "./calls.js";
import { desugarIndices } from "./collections.js";
import { isNameLike, referenceTo, type Context } from "./context.js";
import { desugarFunction } from "./functions.js";
import { symbolConstant } from "./literals.js";

export interface AssignmentOptions {
  readonly origin?: RuleId;
  readonly constant?: boolean;
}

export function desugarAssignment(node: Expr, context: Context, options: AssignmentOptions = {}): Core {
  const target = arg(node, 0);
  const value = arg(node, 1);
  if (isSignature(target)) return desugarFunction(node, context);
  if (isExpr(target, "curly")) return desugarTypeAlias(target, value, context);
  return assignTo(target, context.desugar(value), context, options);
}

function desugarTypeAlias(target: Expr, type: Node, context: Context): Core {
  const name = arg(target, 0);
  if (!isNameLike(name) || target.args.length < 2) throw invalidTarget(target);
  const value = context.desugar(expr("where", [type, ...target.args.slice(1)], target));
  return block([
    { kind: "declare-const", target: referenceTo(name, true), onlyIfGlobal: true },
    assign(referenceTo(name), value, null, true),
  ]);
}

/** Assigns to any kind of target. The result is always `value` itself, even where the target converts it. */
export function assignTo(target: Node, value: Core, context: Context, options: AssignmentOptions = {}): Core {
  if (isNameLike(target)) {
    const reference = referenceTo(target);
    return assignLast(value, (last) => assign(reference, last, options.origin ?? null, options.constant));
  }
  if (target.kind !== "expr") throw invalidTarget(target);
  const steps: Core[] = [];
  switch (target.head) {
    case "::":
      return block([declareType(target, context), assignTo(arg(target, 0), value, context, options)]);
    case "tuple": {
      const whole = hold(value, steps);
      steps.push(...destructure(target, whole, context, options), onlyIfUsed(whole));
      return block(steps);
    }
    case ".": {
      const place = fieldPlace(target, steps, context);
      const held = hold(value, steps);
      return block([...steps, place.write(held), onlyIfUsed(held)]);
    }
    case "ref": {
      const held = hold(value, steps);
      const place = elementPlace(target, steps, context);
      return block([...steps, place.write(held), onlyIfUsed(held)]);
    }
    default:
      if (isSignature(target)) return notModelled("a method definition inside a pattern", [value], target);
      throw invalidTarget(target);
  }
}

/** `x = begin a; b end` is `begin a; x = b end`, which keeps `a` at top level, where methods are defined in turn. */
function assignLast(value: Core, assignment: (value: Core) => Core): Core {
  const last = value.kind === "block" ? value.body.at(-1) : undefined;
  return value.kind === "block" && last ? block([...value.body.slice(0, -1), assignment(last)]) : assignment(value);
}

export function declareType(annotation: Expr, context: Context): Core {
  if (annotation.args.length !== 2) throw invalidTarget(annotation);
  const target = arg(annotation, 0);
  const type = context.desugar(arg(annotation, 1));
  if (isNameLike(target)) return { kind: "declare-type", target: referenceTo(target, true), type };
  return callBuiltin("typeassert", [context.desugar(target), type], annotation);
}

function destructure(pattern: Expr, whole: Core, context: Context, options: AssignmentOptions): Core[] {
  const [first] = pattern.args;
  if (isExpr(first, "parameters")) {
    if (!context.switches.propertyDestructuring || pattern.args.length > 1) throw invalidTarget(first);
    return first.args.map((target) => {
      const name = isExpr(target, "::") ? arg(target, 0) : target;
      if (!isNameLike(name)) throw invalidTarget(target);
      return assignTo(target, callBuiltin("getproperty", [whole, symbolConstant(name.name)], target), context, options);
    });
  }
  const steps: Core[] = [];
  const cursor = hold(primitive("start-destructuring", [whole], pattern), steps);
  pattern.args.forEach((target, index) => {
    if (!isExpr(target, "...")) {
      steps.push(assignTo(target, primitive("next-element", [cursor], target), context, options));
      return;
    }
    const isLast = index === pattern.args.length - 1;
    const { slurpingAssignment } = context.switches;
    if (slurpingAssignment === "nowhere" || (slurpingAssignment === "last" && !isLast)) throw invalidTarget(target);
    const rest = primitive("other-elements", [cursor, constant(BigInt(pattern.args.length - 1 - index))], target);
    steps.push(assignTo(arg(target, 0), rest, context, options));
  });
  return steps;
}

/** A field or an element, whose object and indices have been evaluated. */
interface Place {
  read(): Core;
  write(value: Core): Core;
}

function fieldPlace(target: Expr, steps: Core[], context: Context): Place {
  if (target.args.length !== 2 || isExpr(target.args[1], "tuple")) throw invalidTarget(target);
  const object = hold(context.desugar(arg(target, 0)), steps);
  const field = hold(context.desugar(arg(target, 1)), steps);
  return {
    read: () => callBuiltin("getproperty", [object, field], target),
    write: (value) => callBuiltin("setproperty!", [object, field, value], target),
  };
}

function elementPlace(target: Expr, steps: Core[], context: Context): Place {
  const collection = hold(context.desugar(arg(target, 0)), steps);
  const indices = desugarIndices(target, collection, context).map((index): Core => {
    return index.kind === "splat" ? { kind: "splat", value: hold(index.value, steps) } : hold(index, steps);
  });
  return {
    read: () => callBuiltin("getindex", [collection, ...indices], target),
    write: (value) => callBuiltin("setindex!", [collection, value, ...indices], target),
  };
}

export function isUpdateOperator(head: string): boolean {
  return /^\.?(?:[-+*/\\^÷%|&$⊻]|\/\/|<<|>>>?)=$/u.test(head);
}

/** `x += v` is `x = x + v`, with whatever `+` means there, and with the parts of `x` evaluated once. */
export function desugarUpdate(node: Expr, context: Context): Core {
  if (node.head.startsWith(".")) return desugarBroadcastUpdate(node, context);
  const written = arg(node, 0);
  const target = isExpr(written, "::") ? arg(written, 0) : written;
  const updated = (old: Core): Core => {
    const checked = isExpr(written, "::")
      ? callBuiltin("typeassert", [old, context.desugar(arg(written, 1))], node)
      : old;
    return call(
      nameAt(node.head.slice(0, -1), node, true),
      [checked, ...desugarArguments([arg(node, 1)], context)],
      node,
    );
  };
  if (isNameLike(target) || isExpr(target, "tuple")) return assignTo(target, updated(context.desugar(target)), context);

  const steps: Core[] = [];
  const placeOf = isExpr(target, "ref") ? elementPlace : isExpr(target, ".") ? fieldPlace : null;
  if (!placeOf || target.kind !== "expr") throw invalidTarget(target);
  const place = placeOf(target, steps, context);
  const value = hold(updated(place.read()), steps);
  return block([...steps, place.write(value), onlyIfUsed(value)]);
}

function invalidTarget(target: Node): SyntaxFailure {
  const shown = target.kind === "literal" ? ` "${String(target.value)}"` : "";
  return new SyntaxFailure("invalid-assignment", `invalid assignment location${shown}`, target);
}
