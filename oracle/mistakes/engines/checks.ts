import { survey } from "../../resolve/bind/survey.js";
import { block, NOTHING } from "../../resolve/build.js";
import type { Lambda, Name } from "../../resolve/core.js";
import { isUnderscore } from "../../resolve/desugar/context.js";
import { isExpr, isSymbol, symbol } from "../../syntax/ast.js";
import { mapArguments } from "../../syntax/walk.js";
import type { Mistake } from "../mistake.js";
import { namesIn, replace, sitesOf, topOf, type Place } from "../places.js";
import { remove } from "../scopes.js";
import { hiddenName, renaming, rewriting } from "../syntax.js";

/** Marks a name while it is bound, so that it is not taken for the local that it contradicts. */
const APART = "#apart#";

function rename(name: Name, to: string): void {
  Object.assign(name, { name: to });
}

function mayBeLocalAround({ parent }: Place, name: string): boolean {
  if (!parent) return false;
  const { locals, assignments } = survey(parent.scope.body);
  const bound = parent.parent ? [...locals, ...assignments] : locals;
  return bound.some(({ target }) => target.name === name) || mayBeLocalAround(parent, name);
}

/** Lets each `global` win over the `local` of its own scope, and hide the locals of the scopes around. */
function settleContradictions(statement: Lambda): void {
  for (const { node, place } of sitesOf(statement, "declare-global")) {
    const { name } = node.target;
    for (const local of survey(place.scope.body).locals) if (local.target.name === name) remove(local);
    if (place.lambda !== statement || !mayBeLocalAround(place, name)) continue;
    for (const each of namesIn(place)) if (each.name === name) rename(each, APART + name);
  }
}

/** Of two arguments or labels of one name, the later wins. What belongs at top level does nothing in a function. */
function tolerateInFunctions(statement: Lambda): void {
  for (const { node, place } of sitesOf(statement, "top-level-only")) if (place.lambda !== statement) remove(node);
  const labels = sitesOf(statement, "label");
  labels.forEach(({ node, place }, index) => {
    const later = labels.slice(index + 1);
    if (later.some((other) => other.node.label === node.label && other.place.lambda === place.lambda)) remove(node);
  });
}

const withoutRepeatedArguments = rewriting((node, around) => {
  const parent = around.at(-1);
  const isDefined = (isExpr(parent, "function") || isExpr(parent, "=")) && parent.args[0] === node;
  if (node.head !== "call" || !isDefined) return node;
  return mapArguments(node, (each, index) => {
    const isRepeated = each.kind === "symbol" && node.args.slice(index + 1).some((later) => isSymbol(later, each.name));
    return index > 0 && isRepeated ? hiddenName(each, index) : each;
  });
});

export const CHECKS: readonly Mistake[] = [
  {
    id: "no-static-checks",
    summary: "you run programs that Julia refuses for declarations that conflict or stand in the wrong place",
    rule: "error.local-and-global",
    needs:
      /\b(?:global|local|const|outer|export|import|public|using|struct|type|(?:bare)?module)\b|@label|\w\.\w+\(|\b(\w+) *,.*\b\1\b.*\)/,
    switches: () => ({
      localOverArgumentIsError: false,
      localConst: "ignored",
      globalConstInFunction: "variable",
      globalMethodInFunctionIsError: false,
    }),
    syntax: withoutRepeatedArguments,
    desugared(statement) {
      settleContradictions(statement);
      tolerateInFunctions(statement);
      for (const { node } of sitesOf(statement, "require-outer")) remove(node);
      for (const { node } of sitesOf(statement, "declare-global")) replace(node, (each) => block([each, NOTHING]));
    },
    named(statement) {
      for (const each of namesIn(topOf(statement)))
        if (each.name.startsWith(APART)) rename(each, each.name.slice(APART.length));
    },
  },
  {
    id: "underscore-is-a-variable",
    summary: "your `_` is an ordinary variable",
    rule: "assign.underscore",
    needs: /\b_+\b/,
    syntax: renaming((node) =>
      node.kind === "symbol" && isUnderscore(node.name) ? symbol(`#0#${node.name}`, node) : node,
    ),
  },
];
