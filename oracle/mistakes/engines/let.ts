import { again, assign, block, conditional, NOTHING, temp } from "../../resolve/build.js";
import type { Lambda, Variable } from "../../resolve/core.js";
import { isUnderscore } from "../../resolve/desugar/context.js";
import { expr, isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { arg, headerItems } from "../../syntax/shapes.js";
import type { Mistake } from "../mistake.js";
import { nameIn, namesIn, replace, sitesOf } from "../places.js";
import { flatten } from "../scopes.js";
import { hiddenName, letBlock, rewriting } from "../syntax.js";
import { isImplicit, leak, localsOf, occurrence, overwrite, visibleAt } from "../variables.js";

const LET = /\blet\b|@/;

function isBinding({ origin }: Variable): boolean {
  return origin === "let.binding";
}

/** `name = value`. */
function isPlain(item: Node): item is Expr {
  return isExpr(item, "=") && item.args[0]?.kind === "symbol";
}

function bindInParallel(node: Expr): Node {
  const items = headerItems(arg(node, 0));
  const values = items.flatMap((item, index) =>
    isPlain(item) ? [expr("=", [hiddenName(node, index), arg(item, 1)], item)] : [],
  );
  const names = items.map((item, index) =>
    isPlain(item) ? expr("=", [arg(item, 0), hiddenName(node, index)], item) : item,
  );
  return items.length < 2 ? node : letBlock([...values, ...names], [arg(node, 1)], node);
}

function bindRecursively(node: Expr): Node {
  const items = headerItems(arg(node, 0));
  const names = items.map((item) => (isPlain(item) ? arg(item, 0) : item));
  return letBlock(names, [...items.filter(isPlain), arg(node, 1)], node);
}

/** Where there was no value to save the new one stays, and a jump out of the body skips the restoring. */
function saveAndRestore(statement: Lambda): void {
  for (const { node, place } of sitesOf(statement, "declare-local")) {
    if (node.origin !== "let.binding" || !node.initialised || isUnderscore(node.target.name)) continue;
    const [hadValue, saved, result] = [temp(), temp(), temp()];
    place.scope.body = block([
      assign(hadValue, { kind: "is-defined", target: again(node.target) }),
      conditional(hadValue, assign(saved, again(node.target)), NOTHING),
      assign(result, place.scope.body),
      conditional(hadValue, assign(again(node.target), saved), NOTHING),
      result,
    ]);
  }
  flatten(statement, "let");
}

export const LETS: readonly Mistake[] = [
  {
    id: "let-assigns-outward",
    summary: "your `let` headers assign outer variables of the same name",
    rule: "let.binding",
    needs: LET,
    named: (statement, surroundings) =>
      localsOf(statement, isBinding).forEach((local) => overwrite(local, surroundings)),
  },
  {
    id: "let-body-leaks",
    summary: "the locals of your `let` bodies leak",
    rule: "let.body",
    needs: LET,
    named: (statement) =>
      localsOf(statement, (each) => each.construct.form === "let" && isImplicit(each)).forEach(leak),
  },
  {
    id: "let-opens-no-scope",
    summary: "your `let` opens no scope",
    rule: "let.binding",
    needs: LET,
    desugared: (statement) => flatten(statement, "let"),
  },
  {
    id: "let-saves-and-restores",
    summary: "your `let` opens no scope: it assigns the variables around it, and restores their values at its end",
    rule: "let.binding",
    needs: LET,
    desugared: saveAndRestore,
  },
  {
    id: "let-binds-in-parallel",
    summary: "the items of your `let` headers do not see those before them",
    rule: "let.sequential",
    needs: /\blet\b.*,/,
    syntax: rewriting((node) => (node.head === "let" ? bindInParallel(node) : node)),
  },
  {
    id: "let-binds-recursively",
    summary: "the values in your `let` headers see the new variables",
    rule: "let.value-scope",
    needs: LET,
    syntax: rewriting((node) => (node.head === "let" ? bindRecursively(node) : node)),
  },
  {
    id: "bare-let-copies",
    summary: "your `let x` starts with the value of the outer `x`",
    rule: "let.bare",
    needs: LET,
    named(statement) {
      for (const { node, place } of sitesOf(statement, "declare-local")) {
        if (node.origin !== "let.binding" || node.initialised) continue;
        const { target } = node;
        const hidden = visibleAt(place.parent, target.name);
        const copy = assign(occurrence(target), occurrence(target, hidden));
        const ifDefined = conditional({ kind: "is-defined", target: occurrence(target, hidden) }, copy, NOTHING);
        replace(node, (declaration) => block([declaration, ifDefined]));
      }
    },
  },
  {
    id: "let-function-misses-itself",
    summary: "a function in your `let` headers cannot call itself",
    rule: "let.function",
    needs: /\blet\b.*\) *=/,
    named(statement) {
      for (const { node, place } of sitesOf(statement, "function")) {
        const own = nameIn(node)?.variable;
        if (own?.origin !== "let.binding") continue;
        for (const { lambda } of node.methods) {
          for (const name of namesIn({ scope: lambda.scope, lambda, parent: place })) {
            if (name.variable === own) name.variable = visibleAt(place.parent, name.name);
          }
        }
      }
    },
  },
];
