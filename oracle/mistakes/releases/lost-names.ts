import { Unsupported } from "../../failures.js";
import type { Core, Lambda, Name, Variable } from "../../resolve/core.js";
import type { Surroundings } from "../../resolve/surroundings.js";
import { forEachChild, forEachNode, lambdasOf, nameOfNode } from "../../resolve/walk.js";

// The bugs that make a local's name refer to a global.

/** "macro-let-loop-variable": a release that makes no global in another module may refuse the loop's assignment. */
export function refuseForeignLoopVariables(statement: Lambda, { switches }: Surroundings): void {
  if (switches.moduleAssignment !== "existing") return;
  const declared = new Set<string>();
  forEachNode(statement, (node) => {
    if (node.kind === "declare-global") declared.add(node.target.name);
    if (node.kind !== "assign" || node.target.kind !== "global-reference" || declared.has(node.target.name)) return;
    if (node.target.module && node.value.kind === "temp")
      throw new Unsupported("a loop variable that Julia takes for a global of the macro's module", node.target);
  });
}

export function isArgument(variable: Variable): boolean {
  return variable.lambda.parameters.some((parameter) => parameter.variable === variable);
}

/** "outer-parameter-in-bound": the bounds of a method's own `where` variables cannot see those of an enclosing method. */
export function loseParametersInBounds(statement: Lambda): void {
  const lose = (node: Core): void => {
    const variable = node.kind === "name" && node.variable;
    if (variable && variable.origin === "function.static-parameter" && variable.lambda.role === "method")
      node.variable = null;
    forEachChild(node, lose);
  };
  forEachNode(statement, (node, lambda) => {
    if (lambda.role !== "signature" || node.kind !== "block") return;
    const [bounds, binding] = node.body;
    if (bounds && binding?.kind === "scope" && binding.construct === lambda.scope.construct) lose(bounds);
  });
}

/** "global-hides-capture": a lambda that declares a name global anywhere cannot capture the outermost local of that name. */
export function loseHiddenCaptures(statement: Lambda): void {
  for (const name of hiddenCaptures(statement)) name.variable = null;
}

/** "unresolved-capture": the same names are left without a meaning, and Julia fails in ways that vary. */
export function refuseHiddenCaptures(statement: Lambda): void {
  const [name] = hiddenCaptures(statement);
  if (name) throw new Unsupported(`an internal error of Julia's over \`${name.name}\``, name);
}

function hiddenCaptures(statement: Lambda): Name[] {
  const hidden: Name[] = [];
  const declaredGlobal = new Map<Lambda, Set<string>>();
  const parents = new Map<Lambda, Lambda>();
  const firstOfName = new Map<Lambda, Map<string, Variable>>();
  forEachNode(statement, (node, lambda) => {
    if (node.kind === "declare-global")
      declaredGlobal.set(lambda, (declaredGlobal.get(lambda) ?? new Set()).add(node.target.name));
    if (node.kind === "function") for (const inner of lambdasOf(node)) parents.set(inner, lambda);
    if (node.kind !== "scope") return;
    const first = firstOfName.get(lambda) ?? new Map<string, Variable>();
    firstOfName.set(lambda, first);
    for (const variable of node.variables)
      if (!variable.shadows && !first.has(variable.name)) first.set(variable.name, variable);
  });

  forEachNode(statement, (node, lambda) => {
    const name = nameOfNode(node);
    const variable = name?.variable;
    if (!name || !variable) return;
    if (!isArgument(variable) && firstOfName.get(variable.lambda)?.get(variable.name) !== variable) return;
    for (let inner: Lambda | undefined = lambda; inner && inner !== variable.lambda; inner = parents.get(inner)) {
      if (declaredGlobal.get(inner)?.has(name.name)) hidden.push(name);
    }
  });
  return hidden;
}
