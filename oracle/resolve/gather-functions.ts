import type { Closure, Core, FunctionDefinition, Lambda, Variable } from "./core.js";
import { isFileLocalOf } from "./proposals/file-scope.js";
import { forEachChild, lambdasOf, nameOfNode } from "./walk.js";

/** Step 4.1: all the definitions of one local name within one lambda make one closure. */
export function gatherFunctions(lambda: Lambda): void {
  const groups = new Map<Variable | FunctionDefinition, FunctionDefinition[]>();
  const visit = (node: Core): void => {
    if (node.kind !== "function") return forEachChild(node, visit);
    lambdasOf(node).forEach(gatherFunctions);
    const variable = nameOfNode(node)?.variable;
    if (node.owner === "anonymous") groups.set(node, [node]);
    else if (variable && !isFileLocalOf(variable, lambda))
      groups.set(variable, [...(groups.get(variable) ?? []), node]);
  };
  visit(lambda.scope);
  groups.forEach(makeClosure);
}

function makeClosure(definitions: FunctionDefinition[]): void {
  const methods = definitions.flatMap(lambdasOf).filter(({ role }) => role === "method");
  // Step 4.2: the first definition that has a method creates the object.
  const creator = definitions.find((each) => each.methods.length > 0) ?? definitions[0]!;
  const closure: Closure = {
    name: nameOfNode(creator)?.name ?? null,
    definitions,
    captures: [...new Set(methods.flatMap(({ captures }) => captures))],
    creator,
  };
  for (const definition of definitions) definition.closure = closure;
  for (const method of methods) method.captures = closure.captures;
}
