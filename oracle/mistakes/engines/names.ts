import { conditional, constant, NOTHING } from "../../resolve/build.js";
import type { Core, Lambda, Name } from "../../resolve/core.js";
import { expr, isExpr, literal, type Expr, type Node } from "../../syntax/ast.js";
import { arg } from "../../syntax/shapes.js";
import { BLOCK, FUNCTION, type Mistake } from "../mistake.js";
import { nameIn, replace, sitesOf, type Place } from "../places.js";
import { hiddenName, rewriting } from "../syntax.js";
import { isImplicit, localsOf, merge, occurrence, visibleAt } from "../variables.js";

const SCOPE = new RegExp(`${BLOCK.source}|${FUNCTION.source}|\\blocal\\b`, "s");

/** Gives each read for which `fallback` has an answer that answer, where its variable has no value. */
export function whereUndefined(statement: Lambda, fallback: (name: Name, place: Place) => Core | undefined): void {
  for (const { node, place } of sitesOf(statement, "name")) {
    const otherwise = node.implicit ? undefined : fallback(node, place);
    if (!otherwise) continue;
    replace(node, (name) => conditional({ kind: "is-defined", target: occurrence(name) }, name, otherwise));
  }
}

/** The variable that the local `name` hides. */
function hiddenBy(name: Name, place: Place | null): Name | undefined {
  if (!place) return undefined;
  const isHome = place.scope.variables.some((variable) => variable === name.variable);
  return isHome ? occurrence(name, visibleAt(place.parent, name.name)) : hiddenBy(name, place.parent);
}

function isLiteral(node: Node | undefined, value: boolean): boolean {
  return node?.kind === "literal" && node.value === value;
}

function withoutDeadCode(node: Expr): Node {
  const [first] = node.args;
  if (node.head === "if" && isLiteral(first, false)) return node.args[2] ?? literal(null, node);
  if (node.head === "if" && isLiteral(first, true)) return arg(node, 1);
  if ((node.head === "&&" && isLiteral(first, false)) || (node.head === "||" && isLiteral(first, true))) return first!;
  const end = node.head === "block" ? node.args.findIndex((each) => isExpr(each, "return")) : -1;
  const hasLabel = node.args.some((each) => isExpr(each, "symboliclabel"));
  return end < 0 || hasLabel ? node : { ...node, args: node.args.slice(0, end + 1) };
}

function storingAfterValues(node: Expr, around: readonly Expr[]): Node {
  const [targets, values] = node.head === "=" ? node.args : [];
  const [parent, owner] = [around.at(-1), around.at(-2)];
  const isHeader = (isExpr(owner, "let") || isExpr(owner, "for")) && owner.args[0] === parent;
  if (!isExpr(targets, "tuple") || !isExpr(values, "tuple") || (parent && (parent.head !== "block" || isHeader)))
    return node;
  const isIrregular = (part: Node): boolean => part.kind === "expr" && ["...", "=", "parameters"].includes(part.head);
  if (targets.args.length !== values.args.length || [...targets.args, ...values.args].some(isIrregular)) return node;
  const held = values.args.map((_, index) => hiddenName(node, index));
  const evaluations = values.args.map((value, index) => expr("local", [expr("=", [held[index]!, value], node)], node));
  const stores = targets.args.map((target, index) => expr("=", [target, held[index]!], node));
  return expr("block", [...evaluations, ...stores, expr("tuple", held, node)], node);
}

export const NAMES: readonly Mistake[] = [
  {
    id: "dead-assignments-ignored",
    summary: "you drop code that cannot run before you look for assignments and declarations",
    rule: "local.assigned",
    needs: /\b(true|false|return)\b/,
    syntax: rewriting(withoutDeadCode),
  },
  {
    id: "destructuring-makes-no-local",
    summary: "your `a, b = v` makes no locals",
    rule: "assign.destructuring",
    needs: /,[^\n]*=/,
    named(statement) {
      const plain = sitesOf(statement, "assign").filter(({ node: { value } }) => value.kind !== "primitive");
      const assigned = new Set(plain.map(({ node }) => nameIn(node)?.variable));
      for (const local of localsOf(statement, (each) => isImplicit(each) && !assigned.has(each))) merge(local, null);
    },
  },
  {
    id: "unassigned-local-falls-back",
    summary: "reading a local that has no value gives you the outer variable or the global",
    rule: "local.assigned",
    step: "6",
    needs: SCOPE,
    named: (statement) =>
      whereUndefined(statement, (name, place) => (name.variable ? hiddenBy(name, place) : undefined)),
  },
  {
    id: "unassigned-local-is-nothing",
    summary: "reading a local that has no value gives you `nothing`",
    rule: "name.undefined",
    needs: SCOPE,
    named: (statement) => whereUndefined(statement, ({ variable }) => (variable ? NOTHING : undefined)),
  },
  {
    id: "undefined-global-is-nothing",
    summary: "reading an undefined global gives you `nothing`",
    rule: "name.undefined",
    needs: /./,
    named: (statement) => whereUndefined(statement, ({ variable }) => (variable ? undefined : NOTHING)),
  },
  {
    id: "isdefined-is-static",
    summary: "your `@isdefined` is true for every local, with a value or without",
    rule: "name.isdefined",
    needs: /isdefined/,
    resolved(statement) {
      for (const { node } of sitesOf(statement, "is-defined")) {
        const name = nameIn(node);
        if (name?.variable && !name.implicit) replace(node, () => constant(true));
      }
    },
  },
  {
    id: "pairs-stored-after-values",
    summary:
      "your `a, b = v, w` evaluates all its values and then stores from the left, where Julia stores a name early",
    rule: "order.pattern",
    step: "1",
    needs: /,.*=.*,/,
    syntax: rewriting(storingAfterValues),
  },
];
