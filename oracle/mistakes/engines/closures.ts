import { assign, block, conditional, NOTHING } from "../../resolve/build.js";
import type { Lambda, Variable } from "../../resolve/core.js";
import { FUNCTION, type Mistake } from "../mistake.js";
import { assignedNames, bodyOf, nameIn, sitesIn, sitesOf, topOf } from "../places.js";
import { addVariable, occurrence, shadow } from "../variables.js";

/** Each function that the statement defines keeps the values that the globals it reads have now. */
function bindGlobalsEarly(statement: Lambda, hasGlobal: (name: string) => boolean): void {
  const assigned = new Set(assignedNames(statement).flatMap(({ node }) => (node.variable ? [] : node.name)));
  const reads = sitesOf(statement, "name").filter(
    ({ node, place }) => place.lambda.role === "method" && node.rule === "global.free-name" && !node.variable,
  );
  for (const { node } of reads) {
    if (assigned.has(node.name) || !hasGlobal(node.name)) continue;
    node.variable = addVariable(topOf(statement), node);
    const copy = assign(occurrence(node), occurrence(node, null));
    const ifDefined = conditional({ kind: "is-defined", target: occurrence(node, null) }, copy, NOTHING);
    statement.scope.body = block([ifDefined, statement.scope.body]);
  }
}

export const CLOSURES: readonly Mistake[] = [
  {
    id: "closures-copy",
    summary: "your closures copy the variables that they capture",
    rule: "closure.capture",
    needs: FUNCTION,
    named(statement) {
      // Even such an engine lets a local function call itself.
      const functions = new Set(sitesOf(statement, "function").map(({ node }) => nameIn(node)?.variable));
      for (const { node } of sitesIn(topOf(statement))) {
        const variable = nameIn(node)?.variable;
        if (variable && !functions.has(variable)) variable.copiedOnCapture = true;
      }
    },
  },
  {
    id: "closure-assignment-is-local",
    summary: "an assignment in your closures makes their own local, though an enclosing one exists",
    rule: "closure.capture",
    needs: FUNCTION,
    named(statement) {
      for (const { node, place } of assignedNames(statement)) {
        if (node.variable && node.variable.lambda !== place.lambda) shadow(bodyOf(place), node);
      }
    },
  },
  {
    id: "closures-miss-later-locals",
    summary: "your closures do not see locals that are first assigned below them",
    rule: "closure.capture",
    needs: FUNCTION,
    named(statement) {
      const known = new Set<Variable>();
      for (const { node, place } of sitesIn(topOf(statement))) {
        if (node.kind === "scope") for (const each of place.lambda.parameters) known.add(each.variable!);
        const name = nameIn(node);
        const variable = name?.variable;
        if (!name || !variable || known.has(variable) || variable.origin === "function.static-parameter") continue;
        if (variable.lambda === place.lambda) {
          if (node.kind !== "name") known.add(variable);
        } else if (node.kind === "name") name.variable = null;
        else if (node.kind === "assign") shadow(bodyOf(place), name);
      }
    },
  },
  {
    id: "globals-bound-early",
    summary: "your functions keep the values that globals had when they were defined",
    rule: "global.lookup",
    needs: FUNCTION,
    named: (statement, { hasGlobal }) => bindGlobalsEarly(statement, hasGlobal),
  },
];
