import { Unsupported } from "../../failures.js";
import type { Core, Lambda, ScopeBlock, Variable } from "../../resolve/core.js";
import { nameOfNode, nodesIn } from "../../resolve/walk.js";
import { isCompiled } from "./compiled-globals.js";

/**
 * "interpreter-keeps-locals": in a statement that Julia interprets, a local that no closure shares is not emptied when
 * its scope is entered again.
 */
export function keepLocalsBetweenPasses(statement: Lambda): void {
  if (isCompiled(statement)) return;
  const loops = nodesIn(statement.scope).filter(({ kind }) => kind === "for" || kind === "while");
  for (const scope of new Set(loops.flatMap((loop) => nodesIn(loop)).filter((node) => node.kind === "scope"))) {
    const kept = keptBy(scope);
    statement.scope.variables.push(...kept);
    scope.variables = scope.variables.filter((variable) => !kept.includes(variable));
  }
}

function keptBy(scope: ScopeBlock): Variable[] {
  const unshared = scope.variables.filter(({ captured }) => !captured);
  if (!["try", "catch", "else"].includes(scope.construct.form)) return unshared;
  // The first instruction of these blocks does run, so it empties one of their locals.
  const nodes = nodesIn(scope);
  const firstBranch = nodes.findIndex((node) => /^(if|for|while|try)/.test(node.kind));
  const opening = (node: Core): Core[] => (node.kind === "block" ? node.body.flatMap(opening) : [node]);
  const needsEmptying = (variable: Variable): boolean => {
    const first = nodes.findIndex(
      (node) => /^(name|assign)/.test(node.kind) && nameOfNode(node)?.variable === variable,
    );
    const isSetFirst = nodes[first]?.kind === "assign" && opening(scope.body).includes(nodes[first]);
    return variable.captured || !isSetFirst || (firstBranch >= 0 && firstBranch < first);
  };
  const competing = scope.variables.filter(needsEmptying);
  if (competing.length > 1 && competing.some(({ captured }) => !captured))
    throw new Unsupported("which local of this block Julia's interpreter empties", scope.construct);
  return [];
}
