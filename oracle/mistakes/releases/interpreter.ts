import type { Core, Lambda } from "../../resolve/core.js";
import { forEachChild } from "../../resolve/walk.js";
import { isCompiled } from "./compiled-globals.js";

/**
 * "interpreter-keeps-locals": in a statement that Julia interprets, a local that no closure shares is not emptied when
 * its scope is entered again.
 */
export function keepLocalsBetweenPasses(statement: Lambda): void {
  if (isCompiled(statement)) return;
  const nodes: Core[] = [];
  const visit = (node: Core): void => {
    nodes.push(node);
    forEachChild(node, visit);
  };
  visit(statement.scope.body);
  for (const scope of nodes.filter((node) => node.kind === "scope")) {
    statement.scope.variables.push(...scope.variables.filter(({ captured }) => !captured));
    scope.variables = scope.variables.filter(({ captured }) => captured);
  }
}
