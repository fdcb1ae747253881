import { assign, block, callBuiltin, constant } from "../../resolve/build.js";
import type { Core, Lambda, ScopeBlock, Variable } from "../../resolve/core.js";
import { expr, symbol } from "../../syntax/ast.js";
import { arg, headerItems } from "../../syntax/shapes.js";
import { isUnderscore } from "../../resolve/desugar/context.js";
import type { Mistake } from "../mistake.js";
import { replace, sitesIn, sitesOf, topOf } from "../places.js";
import { enclose, flatten, remove } from "../scopes.js";
import { rewriting } from "../syntax.js";
import { isImplicit, leak, localsIn, localsOf, merge, occurrence, overwrite, prolong } from "../variables.js";

const FOR = /\bfor\b/;
const LOOP = /\b(for|while)\b/;

function isLoopVariable({ origin }: Variable): boolean {
  return origin === "loop.variable";
}

/** Makes these variables of each loop once for the whole loop, rather than once a pass. */
function shareAcrossPasses(statement: Lambda, test: (variable: Variable) => boolean): void {
  for (const { node, place } of sitesIn(topOf(statement))) {
    if (node.kind !== "for" && node.kind !== "while") continue;
    const pass = firstScopeIn(node.body);
    if (pass?.construct.form !== node.kind) continue;
    const around = enclose({ node, place }, pass.construct);
    for (const local of localsIn(around, (each) => each.construct === pass.construct && test(each))) {
      // The inner scopes of a comma loop hold copies of its outer variables.
      const original = around.scope.variables.find(({ name }) => name === local.variable.name);
      if (original) merge(local, original);
      else prolong(local, around);
    }
  }
}

function firstScopeIn(node: Core): ScopeBlock | undefined {
  if (node.kind === "exit-block") return firstScopeIn(node.body);
  if (node.kind === "block") return node.body.map(firstScopeIn).find(Boolean);
  return node.kind === "scope" ? node : undefined;
}

/** Turns each loop over `a:b` into a `while` loop that steps the loop variable itself. */
function countWithVariables(statement: Lambda): void {
  const assignments = sitesOf(statement, "assign").map(({ node }) => node);
  for (const { node } of sitesOf(statement, "for")) {
    const { iterable, item } = node;
    const range = assignments.find(({ target }) => target === iterable)?.value;
    const variable = assignments.find(({ value }) => value === item)?.target;
    const isRange = range?.kind === "call" && range.callee.kind === "name" && range.callee.name === ":";
    if (!isRange || range.args.length !== 2 || variable?.kind !== "name" || isUnderscore(variable.name)) continue;
    const next = callBuiltin("+", [occurrence(variable), constant(1n)], node);
    const step = assign(item, assign(occurrence(variable), next));
    const test = callBuiltin("<=", [item, callBuiltin("last", [iterable], node)], node);
    const start = assign(item, callBuiltin("first", [iterable], node));
    replace(node, ({ body }) => block([start, { kind: "while", test, body: block([body, step]) }]));
  }
}

export const LOOPS: readonly Mistake[] = [
  {
    id: "loop-variable-leaks",
    summary: "your loop variables leak",
    rule: "loop.variable",
    needs: FOR,
    named: (statement) => localsOf(statement, isLoopVariable).forEach(leak),
  },
  {
    id: "loop-variable-overwrites",
    summary: "your loop variables overwrite outer variables of the same name",
    rule: "loop.variable",
    needs: FOR,
    named: (statement, surroundings) =>
      localsOf(statement, isLoopVariable).forEach((local) => overwrite(local, surroundings)),
  },
  {
    id: "loop-variable-shared",
    summary: "all the passes of your loops share one loop variable",
    rule: "loop.fresh-variable",
    needs: FOR,
    named: (statement) => shareAcrossPasses(statement, isLoopVariable),
  },
  {
    id: "loop-body-shared",
    summary: "all the passes of your loops share the body's locals, even in closures",
    rule: "loop.fresh-body",
    needs: LOOP,
    named: (statement) => shareAcrossPasses(statement, (variable) => !isLoopVariable(variable)),
  },
  {
    id: "locals-survive-iteration",
    summary: "your locals keep their values from one pass of a loop to the next",
    rule: "loop.fresh-body",
    needs: /\b(for|while)\b|@goto/,
    // A frame with a slot for each local, which nothing clears. A captured one gets a new box, and so is right.
    resolved(statement) {
      for (const { node } of sitesOf(statement, "scope")) node.variables = node.variables.filter((v) => v.captured);
    },
  },
  {
    id: "for-body-leaks",
    summary: "the locals of your `for` bodies leak",
    rule: "local.lifetime",
    needs: FOR,
    named: (statement) =>
      localsOf(statement, (each) => each.construct.form === "for" && isImplicit(each)).forEach(leak),
  },
  {
    id: "for-opens-no-scope",
    summary: "your `for` loops open no scope",
    rule: "local.lifetime",
    needs: FOR,
    desugared: (statement) => flatten(statement, "for"),
  },
  {
    id: "while-opens-no-scope",
    summary: "your `while` loops open no scope",
    rule: "local.lifetime",
    needs: /\bwhile\b/,
    desugared: (statement) => flatten(statement, "while"),
  },
  {
    id: "loop-variable-is-counter",
    summary:
      "your loop variable is the loop's counter: assigning it steers the loop, and it ends one past the last value",
    rule: "loop.assign-variable",
    needs: FOR,
    named(statement) {
      shareAcrossPasses(statement, isLoopVariable);
      countWithVariables(statement);
    },
  },
  {
    id: "loop-header-inside",
    summary: "your loops evaluate their iterator or condition in a scope of their own",
    rule: "loop.header",
    needs: LOOP,
    switches: () => ({ loopHeaderOutside: false }),
  },
  {
    id: "outer-ignored",
    summary: "you ignore `outer`",
    rule: "loop.outer",
    needs: /\bouter\b/,
    syntax: rewriting((node) => (node.head === "outer" ? arg(node, 0) : node)),
  },
  {
    id: "outer-is-the-variable",
    summary: "you take the word `outer` for the loop variable",
    rule: "loop.outer",
    needs: /\bouter\b/,
    syntax: rewriting((node) => (node.head === "outer" ? symbol("outer", node) : node)),
  },
  {
    id: "outer-unchecked",
    summary: "you accept `for outer` where there is no local to reuse",
    rule: "error.outer-without-local",
    needs: /\bouter\b/,
    desugared: (statement) => sitesOf(statement, "require-outer").forEach(({ node }) => remove(node)),
  },
  {
    id: "comma-loop-is-nested",
    summary: "you treat `for a in A, b in B` as two nested loops",
    rule: "loop.comma",
    needs: /\bfor\b.*,/,
    syntax: rewriting((node) =>
      node.head === "for"
        ? headerItems(arg(node, 0)).reduceRight((body, item) => expr("for", [item, body], node), arg(node, 1))
        : node,
    ),
  },
];
