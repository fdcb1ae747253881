// Step 1: `a, b = v` as assignments to `a` and `b` (assign.destructuring), in Julia's order (order.pattern).
import { SyntaxFailure } from "../../failures.js";
import { expr, isExpr, isSymbol, type Expr, type Node } from "../../syntax/ast.js";
import { arg, patternNames } from "../../syntax/shapes.js";
import { block, callBuiltin, constant, hold, notModelled, onlyIfUsed, primitive } from "../build.js";
import type { Core } from "../core.js";
import { desugarArguments } from "./calls.js";
import { isNameLike, isUnderscore, type Context } from "./context.js";
import { symbolConstant } from "./literals.js";
import { held, heldUnlessName, type Operand } from "./operands.js";
import { invalidTarget } from "./places.js";

/** Assigns to one target of the pattern. */
export type Store = (target: Node, value: Core) => Core;

const isRest = (node: Node | undefined): node is Expr & { head: "..." } => isExpr(node, "...");

export function destructure(pattern: Expr, value: Core, store: Store, context: Context): Core {
  const steps: Core[] = [];
  const [first] = pattern.args;
  const targets = isExpr(first, "parameters") ? first.args : pattern.args;
  const isTarget = targets.some((target) => value.kind === "name" && isSymbol(withoutRest(target), value.name));
  const whole = isTarget ? held(value, steps) : heldUnlessName(value, steps);
  const isReplacedMidway =
    !isTarget && value.kind === "name" && patternNames(pattern).some(({ name }) => name === value.name);
  if (isReplacedMidway && !context.switches.patternStoresLast)
    steps.push(notModelled("a pattern that assigns the variable which it takes apart", [], pattern));
  if (!isExpr(first, "parameters")) takeElements(pattern, whole(), steps, store, context);
  else if (!context.switches.propertyDestructuring || pattern.args.length > 1) throw invalidTarget(first);
  else steps.push(...targets.map((target) => store(target, propertyFor(target, whole))));
  return block([...steps, onlyIfUsed(whole())]);
}

function propertyFor(target: Node, whole: Operand): Core {
  const name = isExpr(target, "::") ? arg(target, 0) : target;
  if (!isNameLike(name)) throw invalidTarget(target);
  return callBuiltin("getproperty", [whole(), symbolConstant(name.name)], target);
}

function takeElements(pattern: Expr, whole: Core, steps: Core[], store: Store, context: Context): void {
  checkRest(pattern, context);
  const cursor = hold(primitive("start-destructuring", [whole], pattern), steps);
  const postponed: Core[] = [];
  pattern.args.forEach((written, index) => {
    const target = withoutRest(written);
    const remaining = pattern.args.length - 1 - index;
    if (isRest(written) && remaining === 0 && target.kind === "symbol" && isUnderscore(target.name)) return;
    const element = isRest(written)
      ? primitive("other-elements", [cursor, constant(BigInt(remaining))], written)
      : primitive("next-element", [cursor], written);
    if (target.kind === "symbol") steps.push(store(target, element));
    else (context.switches.patternStoresLast ? postponed : steps).push(store(target, hold(element, steps)));
  });
  steps.push(...postponed);
}

function checkRest({ args }: Expr, { switches: { slurpingAssignment } }: Context): void {
  const [rest, another] = args.filter(isRest);
  if (!rest) return;
  if (slurpingAssignment === "nowhere") throw invalidTarget(rest);
  if (slurpingAssignment === "last" && rest !== args.at(-1))
    throw new SyntaxFailure("invalid-form", 'invalid "..." on non-final assignment location', rest);
  if (another) throw new SyntaxFailure("invalid-form", 'multiple "..." on lhs of assignment', another);
}

/** Whether `a, b = v, w` pairs its targets with the values as written, rather than taking a tuple apart. */
export function pairsUp({ args: targets }: Expr, { args: values }: Expr): boolean {
  const isNamed = (node: Node): boolean => isExpr(node, "=") || isExpr(node, "parameters");
  if (targets.length === 0 || isExpr(targets[0], "parameters") || values.some(isNamed)) return false;
  for (const [index, target] of targets.entries()) {
    if (isRest(target)) {
      const after = targets.length - 1 - index;
      return values.length >= index + after && !values.slice(values.length - after).some(isRest);
    }
    if (isRest(values[index])) return index === values.length - 1;
  }
  return targets.length === values.length;
}

/** The values are evaluated in order and then stored in order, but a plain one may be stored as it is met. */
export function assignPairs(pattern: Expr, tuple: Expr, store: Store, context: Context): Core {
  checkRest(pattern, context);
  const steps: Core[] = [];
  const postponed: Core[] = [];
  const elements: Core[] = [];
  const values = [...tuple.args];
  const postpone = (target: Node, value: Core): Core => {
    const kept = held(value, steps);
    postponed.push(store(target, kept()));
    return kept();
  };
  for (const [index, target] of pattern.args.entries()) {
    if (isRest(target)) {
      const gathered = values.splice(0, values.length - (pattern.args.length - 1 - index));
      const rest = callBuiltin("tuple", desugarArguments(gathered, context), target);
      elements.push({ kind: "splat", value: postpone(arg(target, 0), rest) });
      continue;
    }
    const value = values.shift()!;
    if (isRest(value)) {
      const others = expr("tuple", pattern.args.slice(index), target);
      elements.push({ kind: "splat", value: postpone(others, context.desugar(arg(value, 0))) });
      break;
    }
    if (isStoredAtOnce(target, value, pattern, values)) {
      const plain = heldUnlessName(context.desugar(value), steps);
      steps.push(store(target, plain()));
      elements.push(plain());
    } else elements.push(postpone(target, context.desugar(value)));
  }
  return block([...steps, ...postponed, onlyIfUsed(callBuiltin("tuple", elements, tuple))]);
}

/** Julia judges by the text alone that this is safe, so a closure among the later values can tell. */
function isStoredAtOnce(target: Node, value: Node, pattern: Expr, laterValues: readonly Node[]): boolean {
  const isPlain = value.kind !== "expr" && !(value.kind === "literal" && typeof value.value === "boolean");
  if (target.kind !== "symbol" || !isPlain) return false;
  return (
    !laterValues.some((later) => isWrittenIn(later, target)) && !pattern.args.some((each) => isWrittenIn(each, value))
  );
}

/** Whether a name or an integer is anywhere in the tree, even as a field's name or as the head of an expression. */
function isWrittenIn(node: Node, word: Node): boolean {
  if (node.kind === "quoted") return isWrittenIn(node.node, word);
  if (node.kind === "expr") return isSymbol(word, node.head) || node.args.some((part) => isWrittenIn(part, word));
  if (node.kind === "symbol") return isSymbol(word, node.name);
  return (
    node.kind === "literal" && word.kind === "literal" && typeof word.value === "bigint" && node.value === word.value
  );
}

function withoutRest(target: Node): Node {
  return isRest(target) ? arg(target, 0) : target;
}
