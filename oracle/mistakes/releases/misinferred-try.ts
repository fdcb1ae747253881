import { Unsupported } from "../../failures.js";
import type { Core, Lambda } from "../../resolve/core.js";
import { forEachNode, nameOfNode, nodesIn } from "../../resolve/walk.js";
import { preceded } from "./intrinsic.js";

/**
 * "isdefined-after-catch": inference takes a local that only a `try` block assigns for undefined once that block has
 * thrown. A branch on `@isdefined` may then end in an internal error.
 */
export function refuseMisinferredBranches(statement: Lambda): void {
  const methods = new Set<Lambda>();
  forEachNode(
    statement,
    (node, lambda) => node.kind === "try-catch" && lambda.role === "method" && methods.add(lambda),
  );
  for (const lambda of methods) {
    const nodes = nodesIn(lambda.scope);
    for (const branch of nodes) {
      if (branch.kind !== "if" || branch.test.kind !== "is-defined") continue;
      const variable = nameOfNode(branch.test)?.variable;
      if (!variable || variable.captured) continue;
      const writes = nodes.filter((node) => node.kind === "assign" && nameOfNode(node)?.variable === variable);
      const holdsOnlyWrites = (body: Core[]): boolean =>
        !body.includes(branch) && writes.every((each) => body.includes(each));
      const attempt = nodes.find((node) => node.kind === "try-catch" && holdsOnlyWrites(nodesIn(node.body)));
      if (writes.length === 0 || attempt?.kind !== "try-catch") continue;
      let hasCaught = false;
      lambda.scope.body = preceded(lambda.scope.body, lambda, () => (hasCaught = false));
      attempt.handler = preceded(attempt.handler, lambda, () => (hasCaught = true));
      branch.then = preceded(branch.then, lambda, () => {
        if (hasCaught) throw new Unsupported("a branch that Julia's inference may rule out", variable.at);
      });
    }
  }
}
