import { again, block, declareLocal } from "../../resolve/build.js";
import type { Expr } from "../../syntax/ast.js";
import { isFunctionDefinition } from "../../syntax/shapes.js";
import { BLOCK, type Mistake } from "../mistake.js";
import { assignedNames, replace, sitesIn, sitesOf, topOf } from "../places.js";
import { enclose, flatten } from "../scopes.js";
import { letBlock, rewriting } from "../syntax.js";
import { leak, localsOf, shadow } from "../variables.js";

const CATCH = /\bcatch\b/;

/** A block that the program wrote as a statement or as a value, rather than one that is the body of something. */
function isBegin(node: Expr, parent: Expr | undefined): boolean {
  if (node.head !== "block" || node.line === 0) return false;
  return !parent || parent.head === "block" || (parent.head === "=" && !isFunctionDefinition(parent));
}

export const BLOCKS: readonly Mistake[] = [
  {
    id: "if-opens-scope",
    summary: "your `if` opens a scope",
    rule: "scope.if",
    needs: /\bif\b|\?|@/,
    syntax: rewriting((node) =>
      node.head === "if" || node.head === "elseif"
        ? { ...node, args: node.args.map((part, index) => (index === 0 ? part : letBlock([], [part], part))) }
        : node,
    ),
  },
  {
    id: "begin-opens-scope",
    summary: "your `begin` opens a scope",
    rule: "scope.begin",
    needs: /\b(begin|quote)\b|[;@]|:\(|^\s*"/m,
    syntax: rewriting((node, around) => (isBegin(node, around.at(-1)) ? letBlock([], node.args, node) : node)),
  },
  {
    id: "blocks-shadow-locals",
    summary: "an assignment in your nested blocks makes a new local, though an enclosing one exists",
    rule: "local.enclosing",
    needs: BLOCK,
    named(statement) {
      for (const { node, place } of assignedNames(statement)) {
        if (node.rule === "local.enclosing" && node.variable?.construct !== place.scope.construct) shadow(place, node);
      }
    },
  },
  {
    id: "try-opens-no-scope",
    summary: "your `try` blocks open no scope",
    rule: "try.blocks",
    needs: /\btry\b|@/,
    desugared: (statement) => flatten(statement, "try"),
  },
  {
    id: "catch-opens-no-scope",
    summary: "your `catch` blocks open no scope",
    rule: "try.blocks",
    needs: CATCH,
    desugared: (statement) => flatten(statement, "catch"),
  },
  {
    id: "else-opens-no-scope",
    summary: "the `else` blocks of your `try` open no scope",
    rule: "try.else",
    needs: /\bcatch\b.*\belse\b/s,
    desugared: (statement) => flatten(statement, "else"),
  },
  {
    id: "finally-opens-no-scope",
    summary: "your `finally` blocks open no scope",
    rule: "try.blocks",
    needs: /\bfinally\b/,
    desugared: (statement) => flatten(statement, "finally"),
  },
  {
    id: "try-is-one-scope",
    summary: "your `catch` and `finally` blocks see the locals of the `try` block",
    rule: "try.blocks",
    needs: /\btry\b/,
    desugared(statement) {
      const parts = sitesOf(statement, "scope").filter(({ node }) =>
        ["try", "catch", "else", "finally"].includes(node.construct.form),
      );
      const inner = new Set<unknown>();
      for (const site of sitesIn(topOf(statement))) {
        const { node } = site;
        if ((node.kind !== "try-catch" && node.kind !== "try-finally") || inner.has(node)) continue;
        inner.add(node.body);
        enclose(site, { ...site.place.scope.construct, form: "try" });
      }
      for (const { node } of parts) replace(node, ({ body }) => block([body]));
    },
  },
  {
    id: "catch-variable-shadows",
    summary: "your catch variable is always a new local",
    rule: "try.catch-variable",
    needs: CATCH,
    desugared(statement) {
      for (const { node } of sitesOf(statement, "assign")) {
        const { target, origin } = node;
        if (origin !== "try.catch-variable" || target.kind !== "name") continue;
        replace(node, (assignment) => block([declareLocal(again(target), origin, true), assignment]));
      }
    },
  },
  {
    id: "catch-variable-leaks",
    summary: "your catch variables leak",
    rule: "try.catch-variable",
    needs: CATCH,
    named: (statement) => localsOf(statement, ({ origin }) => origin === "try.catch-variable").forEach(leak),
  },
];
