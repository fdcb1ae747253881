import type { Core, Lambda, Variable } from "./core.js";
import { forEachChild, lambdasOf, nameOfNode } from "./walk.js";

/** Step 3.2: finds the outer variables that a lambda and those within it mention, and the globals that each declares. */
export function findCaptures(lambda: Lambda): void {
  lambda.globalEffects.length = 0;
  const captures = new Set<Variable>();
  const mention = (variable: Variable | null | undefined): void => {
    if (!variable || variable.lambda === lambda) return;
    variable.captured = true;
    captures.add(variable);
  };
  const assigned = new Set<Variable>();

  const visit = (node: Core): void => {
    const variable = nameOfNode(node)?.variable;
    if (node.kind === "name") mention(variable);
    else if ((node.kind === "assign" || node.kind === "function") && variable) {
      mention(variable);
      if (variable.lambda !== lambda) assigned.add(variable);
    } else if ((node.kind === "assign" || node.kind === "declare-global") && node.target.kind !== "temp") {
      lambda.globalEffects.push({ target: node.target, assigns: node.kind === "assign" });
    }
    if (node.kind !== "function") return forEachChild(node, visit);
    for (const inner of lambdasOf(node)) {
      findCaptures(inner);
      inner.captures.forEach(mention);
    }
  };
  visit(lambda.scope);
  // A closure that assigns a typed variable evaluates the type too.
  for (const { type } of assigned) if (type) freeVariablesOf(type).forEach(mention);
  lambda.captures = [...captures];
}

function freeVariablesOf(type: Core): Variable[] {
  const [own, free]: [Variable[], Variable[]] = [[], []];
  const visit = (node: Core): void => {
    if (node.kind === "scope") own.push(...node.variables);
    if (node.kind === "name" && node.variable && !own.includes(node.variable)) free.push(node.variable);
    forEachChild(node, visit);
  };
  visit(type);
  return free;
}
