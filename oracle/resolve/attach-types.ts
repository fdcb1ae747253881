import { SyntaxFailure } from "../failures.js";
import type { Lambda } from "./core.js";
import { isFileLocalOf } from "./proposals/file-scope.js";
import { forEachNode } from "./walk.js";

/** Step 3.1: a type declaration belongs to its variable. */
export function attachTypes(statement: Lambda): void {
  forEachNode(statement, (node, lambda) => {
    if (node.kind !== "declare-type" || node.target.kind !== "name" || !node.target.variable) return;
    const { variable, name } = node.target;
    if (variable.type)
      throw new SyntaxFailure("multiple-type-declarations", `multiple type declarations for "${name}"`, node.target);
    if (variable.lambda !== lambda && !isFileLocalOf(variable, lambda))
      throw new SyntaxFailure("type-in-inner-scope", `type of "${name}" declared in inner scope`, node.target);
    variable.type = node.type;
  });
}
