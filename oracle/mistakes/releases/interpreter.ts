import { Unsupported } from "../../failures.js";
import { assign, block, conditional, NOTHING, temp } from "../../resolve/build.js";
import type { Lambda, ScopeBlock, Variable } from "../../resolve/core.js";
import { nameOfNode, nodesIn } from "../../resolve/walk.js";
import { replace } from "../places.js";
import { isCompiled } from "./compiled-globals.js";
import { preceded } from "./intrinsic.js";

/**
 * "interpreter-keeps-locals": in a statement that Julia interprets, a local that no closure shares is not emptied when
 * its scope is entered again.
 */
export function keepLocalsBetweenPasses(statement: Lambda): void {
  if (isCompiled(statement)) return;
  const loops = nodesIn(statement.scope).filter(({ kind }) => kind === "for" || kind === "while");
  for (const scope of new Set(loops.flatMap((loop) => nodesIn(loop)).filter((node) => node.kind === "scope"))) {
    const unshared = scope.variables.filter(({ captured }) => !captured);
    if (!["try", "catch", "else"].includes(scope.construct.form)) {
      statement.scope.variables.push(...unshared);
      scope.variables = scope.variables.filter(({ captured }) => captured);
      continue;
    }
    // The first instruction of these blocks does run, so a lone local is emptied. Of several, any may be.
    if (scope.variables.length === 1 && !scope.variables[0]!.type) continue;
    for (const variable of unshared) refuseEarlyReads(variable, scope, statement);
  }
}

/** Gives up where the variable is looked at before it has a value, if an earlier pass gave it one. */
function refuseEarlyReads(variable: Variable, scope: ScopeBlock, statement: Lambda): void {
  let wasAssigned = false;
  const refuse = (): void => {
    if (wasAssigned) throw new Unsupported("which local of this block Julia's interpreter empties", scope.construct);
  };
  const uses = nodesIn(scope).filter((node) => nameOfNode(node)?.variable === variable);
  for (const use of uses) {
    const name = nameOfNode(use)!;
    const isTested = uses.some((other) => other.kind === "is-defined" && other.target === use);
    if (use.kind === "assign") {
      const value = temp();
      const steps = [assign(value, use.value), preceded(value, statement, () => (wasAssigned = true))];
      Object.assign(use, { value: block(steps) });
    } else if (use.kind === "is-defined" || (use.kind === "name" && !isTested)) {
      const check = conditional(
        { kind: "is-defined", target: { ...name } },
        NOTHING,
        preceded(NOTHING, statement, refuse),
      );
      replace(use, (original) => block([check, original]));
    }
  }
}
