import { SyntaxFailure } from "../../failures.js";
import { globalExists, type Decision } from "../bind/decide-assignment.js";
import { makeVariable } from "../bind/declare.js";
import type { Scope } from "../bind/scope.js";
import type { Assignment, Survey } from "../bind/survey.js";
import type { Name, ScopeBlock } from "../core.js";
import { isUnderscore } from "../desugar/context.js";
import type { Surroundings } from "../surroundings.js";
import { decideByFirstUse } from "./first-use.js";

interface Site {
  readonly assignment: Assignment;
  readonly block: ScopeBlock;
  readonly found: Survey;
  readonly scope: Scope;
  readonly surroundings: Surroundings;
}

/** What the proposals make of the decision of step 2.4. Under a release it stands. */
export function amendDecision(decision: Decision, site: Site): Decision {
  const { assignment, scope, surroundings } = site;
  const { name } = assignment.target;
  if (surroundings.switches.explicitDeclaration && isReassignment(site))
    return { kind: "global", because: "proposal.explicit-declaration" };
  if (scope.outer(name)?.scope.constants?.has(name)) return { kind: "local", because: "proposal.const-own-scope" };

  // The others replace tests 5 to 8.
  if (scope.isTopLevel || !scope.isInStatement || decision.kind === "enclosing") return decision;
  if (scope.construct.mark) return { kind: scope.construct.mark, because: "proposal.block-marks" };
  if (surroundings.blockAssignment === "global") return { kind: "global", because: "proposal.global-default" };
  return surroundings.blockAssignment === "first-use" ? byFirstUse(site) : decision;
}

/** Amends step 2.2: where `const` is allowed on a local, it may also declare one. */
export function declareConstants(found: Survey, scope: Scope, surroundings: Surroundings): void {
  const rule = surroundings.switches.localConst;
  if (scope.isTopLevel || (rule !== "ignored" && rule !== "unconditional" && rule !== "branches")) return;
  const origin = rule === "ignored" ? "local.declared" : "proposal.const-own-scope";
  for (const name of found.constants) makeVariable(name, "local", origin, scope, surroundings);
  if (rule !== "unconditional") return;
  const functions = found.assignments
    .filter((each) => each.origin === "function.local-method")
    .map((each) => each.target);
  for (const name of functions)
    if (scope.outer(name.name)?.kind !== "global")
      makeVariable(name, "local", "function.local-method", scope, surroundings);
  const names = [...found.constants, ...functions].map(({ name }) => name);
  scope.constants = new Set(names.filter((name) => scope.own(name)?.kind === "local"));
}

/** proposal.explicit-declaration: a plain `=` makes nothing, so its name must be in reach. */
function isReassignment({ assignment: { target, origin }, found, scope, surroundings }: Site): boolean {
  const { name } = target;
  const isDeclared = (other: Name): boolean => other.name === name;
  const declares = found.constants.some(isDeclared) || found.locals.some((local) => isDeclared(local.target));
  if (origin || declares || isUnwritten(name) || scope.outer(name)) return false;
  if (globalExists(name, scope, surroundings)) return true;
  throw new SyntaxFailure("undeclared-assignment", `\`${name}\` is not declared: write \`${name} := ...\``, target);
}

/** A catch variable and a macro's own variables are locals whatever is done with them. */
function byFirstUse({ assignment: { target, origin }, block, scope }: Site): Decision {
  if (origin === "try.catch-variable" || isUnwritten(target.name))
    return { kind: "local", because: origin ?? "local.assigned" };
  const isLocal = decideByFirstUse(target, block, scope.lambda) === "local";
  return { kind: isLocal ? "local" : "declared-global", because: "proposal.first-use" };
}

/** No program can read it. */
function isUnwritten(name: string): boolean {
  return name.startsWith("#") || isUnderscore(name);
}
