// Step 1: a field or an element as a target. It assigns no name (assign.mutation).
import { SyntaxFailure } from "../../failures.js";
import { isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { mentions } from "../../syntax/walk.js";
import { block, callBuiltin, notModelled, onlyIfUsed } from "../build.js";
import type { Core } from "../core.js";
import { indexing } from "./collections.js";
import type { Context } from "./context.js";
import { heldUnlessName, heldUnlessPath, isPath, type Operand } from "./operands.js";

export function isPlace(target: Node): target is Expr & { head: "." | "ref" } {
  return isExpr(target, "ref") || (isExpr(target, ".") && target.args.length === 2 && !isExpr(target.args[1], "tuple"));
}

/** `a.f = v` evaluates `a` and then `v`, but `a[i] = v` starts with `v`. */
export function assignPlace(target: Expr, value: Core, context: Context): Core {
  const steps: Core[] = [];
  if (target.head === ".") {
    const parts = target.args.map((part) => heldUnlessName(context.desugar(part), steps));
    const stored = heldUnlessName(value, steps);
    const store = callBuiltin("setproperty!", [...parts.map((part) => part()), stored()], target);
    return block([...steps, store, onlyIfUsed(stored())]);
  }
  const { collection, indices } = indexing(target, steps, context);
  const [first] = steps;
  const isEvaluatedTwice = first?.kind === "assign" && !isPath(first.value) && hasOnlyBegin(target);
  if (isEvaluatedTwice) steps.unshift(notModelled("assigning at `begin` in a computed collection", [], target));
  const stored = heldUnlessName(value, steps);
  return block([...steps, callBuiltin("setindex!", [collection, stored(), ...indices], target), onlyIfUsed(stored())]);
}

function hasOnlyBegin({ args: [, ...indices] }: Expr): boolean {
  return indices.some((index) => mentions(index, "begin")) && !indices.some((index) => mentions(index, "end"));
}

/** Reads the place and then writes it, with its computed parts evaluated once. */
export function updatePlace(target: Expr, update: (old: Core) => Core, context: Context): Core {
  const steps: Core[] = [];
  const isField = target.head === ".";
  const [owner, ...keys] = (isField ? target.args.map(context.desugar) : elementParts(target, steps, context)).map(
    (part): Operand => {
      if (part.kind !== "splat") return heldUnlessPath(part, steps);
      return () => ({ kind: "splat", value: part.value });
    },
  );
  const key = (): Core[] => keys.map((each) => each());
  const old = callBuiltin(isField ? "getproperty" : "getindex", [owner!(), ...key()], target);
  const object = isField ? heldUnlessName(owner!(), steps) : owner!;
  const stored = heldUnlessName(update(old), steps);
  const store = isField
    ? callBuiltin("setproperty!", [object(), ...key(), stored()], target)
    : callBuiltin("setindex!", [object(), stored(), ...key()], target);
  return block([...steps, store, onlyIfUsed(stored())]);
}

function elementParts(target: Expr, steps: Core[], context: Context): Core[] {
  const { collection, indices } = indexing(target, steps, context);
  return [collection, ...indices];
}

export function invalidTarget(target: Node): SyntaxFailure {
  const isArrayOrDotCall = target.kind === "expr" && /^(\.|vcat|ncat|typed_[hvn]cat)$/.test(target.head);
  if (isArrayOrDotCall) return new SyntaxFailure("invalid-form", "invalid syntax on the left of an assignment", target);
  const shown = target.kind === "literal" ? ` "${String(target.value)}"` : "";
  return new SyntaxFailure("invalid-assignment", `invalid assignment location${shown}`, target);
}
