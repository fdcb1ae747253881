import { SyntaxFailure } from "../../failures.js";
import type { Switches } from "../../regimes/index.js";
import { firstRepeated } from "../../syntax/shapes.js";
import type { Variable } from "../core.js";
import type { Scope } from "./scope.js";
import type { Surroundings } from "../surroundings.js";
import type { Survey } from "./survey.js";

/** Step 2.5: refuses declarations that contradict each other, or the scopes around. */
export function refuseContradictions(found: Survey, scope: Scope, surroundings: Surroundings): void {
  checkDeclarations(found, scope, surroundings.switches);
  for (const variable of scope.locals) checkStaticParameter(variable, found, scope, surroundings);
}

function checkDeclarations({ locals, globals }: Survey, scope: Scope, switches: Switches): void {
  const twice = switches.localTwiceIsError && firstRepeated(locals.map((declaration) => declaration.target));
  if (twice) throw new SyntaxFailure("local-declared-twice", `local "${twice.name}" declared twice`, twice);

  for (const { target } of switches.lastConflictIsReported ? globals.toReversed() : globals) {
    const { name } = target;
    if (scope.own(name)?.kind === "local") {
      throw new SyntaxFailure("local-and-global", `variable "${name}" declared both local and global`, target);
    }
    const outer = scope.isInStatement ? scope.outer(name) : undefined;
    const isChecked = switches.globalConflict === "declared-local" || outer?.scope.lambda.role === "file";
    if (outer?.kind === "local" && isChecked) throw globalUnderLocal(target);
  }

  if (!switches.localOverArgumentIsError || !isFunctionBody(scope)) return;
  for (const { target, initialised } of locals) {
    if (!initialised && scope.parent?.own(target.name)?.kind === "argument") {
      const message = `local variable name "${target.name}" conflicts with an argument`;
      throw new SyntaxFailure("local-conflicts-argument", message, target);
    }
  }
}

export function globalUnderLocal(at: { name: string; line: number; column: number }): SyntaxFailure {
  const message = `\`global ${at.name}\`: ${at.name} is a local variable in its enclosing scope`;
  return new SyntaxFailure("global-under-local", message, at);
}

/** Only a `let` header may hide a static parameter. How far that is enforced depends on the regime. */
function checkStaticParameter(variable: Variable, { locals }: Survey, scope: Scope, surroundings: Surroundings): void {
  const { name, at } = variable;
  const outer = scope.outer(name);
  if (outer?.kind !== "static-parameter") return;
  const declarations = locals.filter((declaration) => declaration.target.name === name);
  if (declarations.length > 0 && declarations.every((declaration) => declaration.initialised)) return;

  const enforcement = surroundings.switches.staticParameterConflict;
  if (enforcement === "any-block" || (enforcement === "function-body" && isFunctionBody(scope))) {
    const message = `local variable name "${name}" conflicts with a static parameter`;
    throw new SyntaxFailure("static-parameter-conflict", message, at);
  }
  if (enforcement === "warning" && outer.scope.lambda === scope.lambda)
    surroundings.warn("static-parameter-conflict", name, at);
}

function isFunctionBody(scope: Scope): boolean {
  return (
    scope.parent !== null &&
    scope.parent.lambda === scope.lambda &&
    scope.parent.parent?.lambda !== scope.lambda &&
    !scope.isInStatement
  );
}
