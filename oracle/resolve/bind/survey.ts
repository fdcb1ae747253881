import type { RuleId } from "../../rules.js";
import type { Core, DeclareGlobal, DeclareLocal, Name } from "../core.js";
import { forEachInScope, nameOfNode } from "../walk.js";

export interface Assignment {
  readonly target: Name;
  readonly origin: RuleId | null;
}

/** What a scope says about names, wherever in the scope it says it and whether or not that code runs. */
export interface Survey {
  readonly locals: DeclareLocal[];
  readonly globals: (DeclareGlobal & { readonly target: Name })[];
  readonly constants: Name[];
  readonly assignments: Assignment[];
}

/** Step 2.1: looks through the body of one scope, but not into the scopes and functions within it. */
export function survey(body: Core): Survey {
  const found: Survey = { locals: [], globals: [], constants: [], assignments: [] };
  forEachInScope(body, (node) => {
    const target = nameOfNode(node);
    if (!target) return;
    if (node.kind === "assign") found.assignments.push({ target, origin: node.origin });
    else if (node.kind === "function") found.assignments.push({ target, origin: "function.local-method" });
    else if (node.kind === "declare-local") found.locals.push(node);
    else if (node.kind === "declare-global") found.globals.push({ ...node, target });
    else if (node.kind === "declare-const" && !node.onlyIfGlobal) found.constants.push(target);
  });
  return found;
}
