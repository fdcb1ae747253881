import type { RuleId } from "../../rules.js";
import type { Surroundings } from "../surroundings.js";
import type { Scope } from "./scope.js";
import type { Assignment } from "./survey.js";

export interface Decision {
  /** An `ambiguous-local` is a new local that is warned about. A `declared-global` reaches into the scopes within. */
  readonly kind: "enclosing" | "global" | "declared-global" | "local" | "ambiguous-local";
  readonly because: RuleId;
}

/** Step 2.4: what a scope means by a name that it assigns and does not declare. */
export function decideAssignment({ target, origin }: Assignment, scope: Scope, surroundings: Surroundings): Decision {
  const { blockAssignment } = surroundings;
  const outer = scope.outer(target.name);
  const newLocal = (because: RuleId): Decision => ({
    kind: "local",
    because: origin === "loop.reused-variable" ? "loop.variable" : (origin ?? because),
  });

  // 1. In the top-level scope it is a global.
  if (scope.isTopLevel) return { kind: "global", because: "global.top-level" };
  // 2. An enclosing local or argument is that variable.
  if (outer?.kind === "local" || outer?.kind === "argument")
    return { kind: "enclosing", because: outer.scope.lambda === scope.lambda ? "local.enclosing" : "closure.capture" };
  // 3. An enclosing `global` is inherited, unless it stands in the top-level scope.
  if (outer?.kind === "global" && !outer.scope.isTopLevel) return { kind: "enclosing", because: "global.inherited" };
  // 4. Inside a function it is a new local.
  if (!scope.isInStatement) return newLocal("local.assigned");
  // 5. Under the legacy rule, any block assigns a global that exists.
  if (blockAssignment === "legacy" && globalExists(target.name, scope, surroundings))
    return { kind: "global", because: "legacy.existing-global" };
  // 6. In a hard scope it is a new local.
  if (scope.isHard) return newLocal("local.assigned");
  // 7. Without such a global it is a new local.
  if (!globalExists(target.name, scope, surroundings)) return newLocal("soft.new-local");
  // 8. Otherwise the regime decides.
  if (blockAssignment === "soft") return { kind: "global", because: "soft.existing-global" };
  const isWarned = blockAssignment === "warn" && outer?.kind !== "global";
  return { kind: isWarned ? "ambiguous-local" : "local", because: "soft.existing-global" };
}

export function globalExists(name: string, scope: Scope, surroundings: Surroundings): boolean {
  return scope.madeByStatement.has(name) || surroundings.hasGlobal(name);
}
