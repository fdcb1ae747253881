import type { Lambda, ScopeBlock } from "../core.js";
import { warnOfImplicitGlobals } from "../deprecations.js";
import { isUnderscore } from "../desugar/context.js";
import { amendDecision, declareConstants } from "../proposals/amend-binding.js";
import type { Surroundings } from "../surroundings.js";
import { forEachInScope, lambdasOf } from "../walk.js";
import { decideAssignment, type Decision } from "./decide-assignment.js";
import { declareArguments, declareGlobals, declareLocals, makeVariable } from "./declare.js";
import { refuseContradictions } from "./refuse-contradictions.js";
import { resolveOccurrence } from "./resolve-occurrences.js";
import { Scope } from "./scope.js";
import { survey, type Assignment, type Survey } from "./survey.js";

/** Step 2: binds the names of each scope, from the outside in. */
export function bindNames(statement: Lambda, surroundings: Surroundings): void {
  bindScope(statement.scope, statement, null, surroundings);
}

function bindScope(block: ScopeBlock, lambda: Lambda, parent: Scope | null, surroundings: Surroundings): void {
  const found = survey(block.body);
  const scope =
    surroundings.fileScope && !parent
      ? surroundings.fileScope.open(found, lambda)
      : bindOwnNames(block, found, new Scope(parent, lambda, block.construct, block.hard), surroundings);
  block.variables.push(...scope.locals);

  forEachInScope(block.body, (node) => {
    resolveOccurrence(node, scope, surroundings);
    if (node.kind === "scope") bindScope(node, lambda, scope, surroundings);
    if (node.kind !== "function") return;
    for (const inner of lambdasOf(node))
      bindScope(inner.scope, inner, declareArguments(inner, scope, surroundings), surroundings);
  });
}

/** Steps 2.2 to 2.5. */
function bindOwnNames(block: ScopeBlock, found: Survey, scope: Scope, surroundings: Surroundings): Scope {
  declareLocals(found, scope, surroundings);
  declareGlobals(found, scope, surroundings);
  warnOfImplicitGlobals(found, scope, surroundings);
  declareConstants(found, scope, surroundings);
  for (const assignment of found.assignments) {
    if (isUnderscore(assignment.target.name) && surroundings.switches.underscoreRead === "error") continue;
    if (!scope.own(assignment.target.name)) {
      const decision = decideAssignment(assignment, scope, surroundings);
      follow(
        amendDecision(decision, { assignment, block, found, scope, surroundings }),
        assignment,
        scope,
        surroundings,
      );
    }
    if (scope.isTopLevel) scope.madeByStatement.add(assignment.target.name);
  }
  refuseContradictions(found, scope, surroundings);
  return scope;
}

function follow({ kind, because }: Decision, { target }: Assignment, scope: Scope, surroundings: Surroundings): void {
  if (kind === "local" || kind === "ambiguous-local") makeVariable(target, "local", because, scope, surroundings);
  if (kind === "ambiguous-local") scope.ambiguous.add(target.name);
  if (kind === "global" && because !== "global.top-level") scope.assignedGlobals.set(target.name, because);
  if (kind === "declared-global") scope.define(target.name, { kind: "global", rule: because, scope });
}
