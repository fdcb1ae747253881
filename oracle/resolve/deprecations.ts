import { globalExists } from "./bind/decide-assignment.js";
import type { Scope } from "./bind/scope.js";
import type { Survey } from "./bind/survey.js";
import type { Core, Lambda, Name, Variable } from "./core.js";
import type { Surroundings } from "./surroundings.js";
import { forEachChild, lambdasOf } from "./walk.js";

// The warnings of switch `deprecations`, about what 1.0 was to remove. They change no name's meaning.

/** Each block that assigns an existing global without saying `global` is warned about, even with `const`. */
export function warnOfImplicitGlobals({ assignments }: Survey, scope: Scope, surroundings: Surroundings): void {
  if (!surroundings.switches.deprecations || scope.isTopLevel || !scope.isInStatement) return;
  for (const [name, target] of new Map(assignments.map(({ target }) => [target.name, target]))) {
    const meaning = scope.lookup(name);
    const isImplicit = !meaning || (meaning.scope.isTopLevel && meaning.kind !== "local");
    if (isImplicit && globalExists(name, scope, surroundings))
      surroundings.warn("deprecated-implicit-global", name, target);
  }
}

/** A loop whose variable is a global, or is captured from another function. */
export function warnOfReusedLoopVariable(target: Name, scope: Scope, surroundings: Surroundings): void {
  if (!surroundings.switches.deprecations) return;
  const { name, variable } = target;
  const overwrites = variable
    ? variable.lambda !== scope.lambda
    : !scope.own(name) || scope.outer(name) || surroundings.hasGlobal(name);
  if (overwrites) surroundings.warn("deprecated-loop-overwrites-global", name, target);
}

/** Reading an outer variable that a finished loop has used as its own, and that nothing has assigned since. */
export function warnOfFinalLoopValues(lambda: Lambda, surroundings: Surroundings): void {
  if (!surroundings.switches.deprecations) return;
  const finalValues = new Set<Variable>();
  const reused: Variable[] = [];
  const visit = (node: Core): void => {
    if (node.kind === "is-defined" || node.kind === "only-if-used") return;
    const before = reused.length;
    forEachChild(node, visit);
    if (node.kind === "scope") for (const variable of reused.splice(before)) finalValues.add(variable);
    if (node.kind === "function") for (const inner of lambdasOf(node)) warnOfFinalLoopValues(inner, surroundings);
    if (node.kind === "name" && node.variable && finalValues.delete(node.variable))
      surroundings.warn("deprecated-final-loop-value", node.name, node);
    if (node.kind !== "assign" || node.target.kind !== "name" || !node.target.variable) return;
    const { variable, rule } = node.target;
    finalValues.delete(variable);
    if (rule === "loop.reused-variable" && variable.lambda === lambda) reused.push(variable);
  };
  visit(lambda.scope);
}
