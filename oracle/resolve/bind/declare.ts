import type { RuleId } from "../../rules.js";
import type { Lambda, Name } from "../core.js";
import { isUnderscore } from "../desugar/context.js";
import type { Surroundings } from "../surroundings.js";
import { Scope } from "./scope.js";
import type { Survey } from "./survey.js";

/** Step 2.2, for a function: the scope of its arguments, around the scope of its body. */
export function declareArguments(lambda: Lambda, parent: Scope, surroundings: Surroundings): Scope {
  const scope = new Scope(parent, lambda, lambda.scope.construct, true);
  const origin = scope.construct.form === "comprehension" ? "comprehension.variable" : "function.argument";
  for (const name of lambda.staticParameters)
    makeVariable(name, "static-parameter", "function.static-parameter", scope, surroundings);
  if (lambda.self) makeVariable(lambda.self, "argument", origin, scope, surroundings);
  for (const name of lambda.parameters) makeVariable(name, "argument", origin, scope, surroundings);
  return scope;
}

/** Step 2.2: each declared local is a new variable. */
export function declareLocals({ locals }: Survey, scope: Scope, surroundings: Surroundings): void {
  for (const { target, origin } of locals) {
    if (scope.isTopLevel && origin === "proposal.explicit-declaration") continue;
    makeVariable(target, "local", scope.isTopLevel ? "local.top-level" : origin, scope, surroundings);
  }
}

/** Step 2.3: each declared global is the module's global. */
export function declareGlobals({ globals }: Survey, scope: Scope, { switches, blockAssignment }: Surroundings): void {
  for (const { target, origin } of globals) {
    const outer = scope.outer(target.name);
    if (scope.own(target.name)) continue;
    if (outer?.kind === "static-parameter" && !switches.globalHidesStaticParameter) continue;
    const hidesArgument = outer?.kind === "argument" && outer.scope.lambda === scope.lambda;
    scope.define(target.name, { kind: "global", rule: hidesArgument ? "global.hides-argument" : origin, scope });
    if (scope.isTopLevel && blockAssignment === "legacy") scope.madeByStatement.add(target.name);
  }
}

/** A scope has one local of a name, and none of a name that is all underscores. */
export function makeVariable(
  name: Name,
  kind: "local" | "argument" | "static-parameter",
  origin: RuleId,
  scope: Scope,
  { switches }: Surroundings,
): void {
  if (isUnderscore(name.name) && switches.underscoreRead === "error") return;
  if (kind === "local" && scope.own(name.name)) return;
  const variable = scope.newVariable(name, origin);
  scope.define(name.name, { kind, variable, scope });
  if (kind === "local") scope.locals.push(variable);
  name.variable = variable;
  name.rule = origin;
}
