import { assign, block, conditional, constant, NOTHING, temp } from "../../resolve/build.js";
import type { Core, Lambda, Name, Variable } from "../../resolve/core.js";
import { FUNCTION, type Mistake } from "../mistake.js";
import { assignedNames, bodyOf, nameIn, replace, sitesIn, sitesOf, topOf } from "../places.js";
import { isInline } from "../scopes.js";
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

/** Each mention, within a closure, of a local from outside it. */
function capturesIn(statement: Lambda): { node: Core; name: Name; lambda: Lambda }[] {
  const captures = [];
  for (const { node, place } of sitesIn(topOf(statement))) {
    const name = nameIn(node);
    if (!name?.variable) continue;
    let inner = place;
    while (inner.parent && inner.lambda !== name.variable.lambda && isInline(inner.lambda)) inner = inner.parent;
    if (inner.lambda !== name.variable.lambda) captures.push({ node, name, lambda: inner.lambda });
  }
  return captures;
}

function localFunctions(statement: Lambda): Set<Variable | null | undefined> {
  return new Set(sitesOf(statement, "function").map(({ node }) => nameIn(node)?.variable));
}

export const CLOSURES: readonly Mistake[] = [
  {
    id: "closures-copy",
    summary: "your closures copy the variables that they capture",
    rule: "closure.capture",
    needs: FUNCTION,
    named(statement) {
      // Even such an engine lets a local function call itself.
      const functions = localFunctions(statement);
      for (const { name } of capturesIn(statement)) {
        if (!functions.has(name.variable)) name.variable!.copiedOnCapture = true;
      }
    },
  },
  {
    id: "closure-assignment-is-local",
    summary: "an assignment in your closures makes their own local, though an enclosing one exists",
    rule: "closure.capture",
    step: "2.4.2",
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
    step: "2.1",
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
    id: "called-names-not-captured",
    summary: "your closures do not capture a local that they only call",
    rule: "closure.capture",
    needs: FUNCTION,
    named(statement) {
      const callees = new Set(sitesOf(statement, "call").map(({ node }) => node.callee));
      const captures = capturesIn(statement);
      const passedOn = captures.filter(({ node }) => !callees.has(node));
      for (const { name, lambda } of captures) {
        if (!passedOn.some((other) => other.lambda === lambda && other.name.variable === name.variable))
          name.variable = null;
      }
    },
  },
  {
    id: "capture-needs-value",
    summary: "making one of your closures fails if a variable that it captures has no value yet",
    rule: "closure.capture",
    needs: FUNCTION,
    named(statement) {
      const functions = localFunctions(statement);
      const captures = capturesIn(statement).filter(({ name }) => !functions.has(name.variable));
      for (const { node, place } of sitesOf(statement, "function")) {
        const reads = captures
          .filter(({ name }) => name.variable?.lambda === place.lambda)
          .filter(({ lambda }) => node.methods.some((method) => method.lambda === lambda))
          .map(({ name }) => assign(temp(), occurrence(name)));
        if (reads.length > 0) replace(node, (definition) => block([...reads, definition]));
      }
    },
  },
  {
    id: "global-method-keeps-first-capture",
    summary: "a global method that you define in a loop keeps the variables of the first pass",
    rule: "global.method",
    needs: /\b(for|while)\b.*\bglobal\b|\bglobal\b.*\b(for|while)\b/s,
    named(statement) {
      const captures = capturesIn(statement);
      for (const { node, place } of sitesOf(statement, "function")) {
        const isGlobal = place.lambda === statement && nameIn(node)?.variable === null;
        if (!isGlobal || !captures.some(({ lambda }) => node.methods.some((each) => each.lambda === lambda))) continue;
        const isFirst = temp();
        const once = (definition: Core): Core => block([assign(isFirst, constant(false)), definition]);
        replace(node, (definition) => conditional(isFirst, once(definition), NOTHING));
        statement.scope.body = block([assign(isFirst, constant(true)), statement.scope.body]);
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
