// Step 1: the syntax that only proposals have.
import { SyntaxFailure } from "../../failures.js";
import type { Expr } from "../../syntax/ast.js";
import { arg, patternNames } from "../../syntax/shapes.js";
import { again, block, declareLocal } from "../build.js";
import type { Core } from "../core.js";
import { forEachChild } from "../walk.js";
import { assignTo } from "./assignment.js";
import type { Context } from "./context.js";

/** `x := v`. Outside every block it declares a global. */
export function desugarDeclaringAssignment(node: Expr, context: Context): Core {
  if (!context.switches.explicitDeclaration) {
    throw new SyntaxFailure("invalid-form", 'unsupported assignment operator ":="', node);
  }
  const target = arg(node, 0);
  const names = patternNames(target);
  if (names.length === 0) throw new SyntaxFailure("invalid-assignment", '":=" needs a name to declare', node);
  const declarations = names.map((name) => declareLocal(again(name), "proposal.explicit-declaration"));
  return block([...declarations, assignTo(target, context.desugar(arg(node, 1)), context)]);
}

/** The mark goes to every scope within that has none of its own. */
export function desugarMarkedBlock(node: Expr, context: Context): Core {
  const written = arg(node, 0);
  const mark = written.kind === "literal" && written.value === "global" ? "global" : "local";
  const visit = (inner: Core): void => {
    if (inner.kind === "scope") inner.construct.mark ??= mark;
    forEachChild(inner, visit);
  };
  const marked = context.desugar(arg(node, 1));
  visit(marked);
  return marked;
}
