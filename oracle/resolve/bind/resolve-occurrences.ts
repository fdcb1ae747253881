import { SyntaxFailure } from "../../failures.js";
import type { RuleId } from "../../rules.js";
import { nameAt } from "../build.js";
import type { Assign, Core, ListLocals, Name, RequireOuter } from "../core.js";
import { warnOfReusedLoopVariable } from "../deprecations.js";
import type { Surroundings } from "../surroundings.js";
import { nameOfNode } from "../walk.js";
import type { Meaning, Scope } from "./scope.js";

/** Step 2.6: gives the name of one node its variable, or none for a global, and the rule that decided. */
export function resolveOccurrence(node: Core, scope: Scope, surroundings: Surroundings): void {
  const name = nameOfNode(node);
  if (name) resolveName(name, scope);
  if (node.kind === "assign" && name) noteAssignment(node, name, scope, surroundings);
  else if (node.kind === "require-outer") requireOuter(node, scope, surroundings);
  else if (node.kind === "list-locals") listLocals(node, scope);
  else if (node.kind === "top-level-only" && node.keyword === "module")
    throw new SyntaxFailure("not-at-top-level", '"module" expression not at top level', node);
}

function resolveName(name: Name, scope: Scope): void {
  const meaning = scope.lookup(name.name);
  name.variable = meaning && meaning.kind !== "global" ? meaning.variable : null;
  name.rule = name.name.startsWith("#") && !name.implicit ? "macro.hygiene" : ruleFor(name, meaning, scope);
}

function ruleFor(name: Name, meaning: Meaning | undefined, scope: Scope): RuleId {
  if (!meaning || (meaning.kind === "global" && meaning.scope.isTopLevel && !scope.isTopLevel)) {
    return scope.assignedGlobalRule(name.name) ?? (scope.isTopLevel ? "global.top-level" : "global.free-name");
  }
  const isOwnConstruct = meaning.scope.construct === scope.construct;
  if (meaning.kind === "global") return isOwnConstruct ? meaning.rule : "global.inherited";
  if (isOwnConstruct) return meaning.variable.origin;
  const isFileLocal = meaning.scope.lambda.role === "file" && scope.isInStatement;
  return meaning.scope.lambda === scope.lambda || isFileLocal ? "local.enclosing" : "closure.capture";
}

function noteAssignment({ origin }: Assign, target: Name, scope: Scope, surroundings: Surroundings): void {
  const isNew = target.variable?.construct === scope.construct;
  if (origin && !isNew && target.rule !== "soft.existing-global") target.rule = origin;
  if (origin === "loop.reused-variable") warnOfReusedLoopVariable(target, scope, surroundings);
  if (scope.isInStatement && scope.takeAmbiguous(target.name))
    surroundings.warn("ambiguous-soft-scope", target.name, target);
}

/** loop.outer: the name must be a local, or declared global, around the loop. */
function requireOuter({ target, loop }: RequireOuter, scope: Scope, surroundings: Surroundings): void {
  const meaning = scope.lookup(target.name);
  const isOnlyTopLevelGlobal = meaning?.kind === "global" && meaning.scope.isTopLevel;
  const isInReach = meaning && !(isOnlyTopLevelGlobal && surroundings.switches.globalConflict === "any-local");
  const assignsGlobals = scope.isInStatement && (loop.mark ?? surroundings.blockAssignment) === "global";
  if (!isInReach && !assignsGlobals) {
    throw new SyntaxFailure(
      "outer-without-local",
      'no outer local variable declaration exists for "for outer"',
      target,
    );
  }
}

function listLocals(node: ListLocals, scope: Scope): void {
  const names = new Set(scope.visibleNames().filter((name) => !name.includes("#")));
  for (const name of names) if (scope.lookup(name)?.kind !== "global") node.names.push(nameAt(name, node, true));
}
