import { SyntaxFailure, Unsupported } from "../../failures.js";
import type { Switches } from "../../regimes/index.js";
import type { Node } from "../../syntax/ast.js";
import { constant, NOTHING } from "../build.js";
import type { Core } from "../core.js";
import { desugarUpdate, isUpdateOperator } from "./assignment.js";
import { nameOf, referenceTo, type Context } from "./context.js";
import { FORMS, MISPLACED_FORMS } from "./forms.js";
import { desugarQuoted } from "./literals.js";

/** Step 1 of spec/algorithm.md. Rewrites a statement whose macros are expanded into the core language. Names are left unresolved. */
export function desugar(statement: Node, switches: Switches): Core {
  const context: Context = {
    switches,
    struct: null,
    indexBound: null,
    desugar: (node) => desugarNode(node, context),
  };
  return context.desugar(statement);
}

function desugarNode(node: Node, context: Context): Core {
  switch (node.kind) {
    case "symbol":
      return context.indexBound && (node.name === "end" || node.name === "begin")
        ? context.indexBound(node)
        : nameOf(node);
    case "literal":
    case "embedded":
      return constant(node.value);
    case "other-literal":
      return { kind: "sized-constant", literal: node };
    case "quoted":
      return desugarQuoted(node.node);
    case "globalref":
      return referenceTo(node);
    case "line":
      return NOTHING;
    case "expr": {
      const form = FORMS.get(node.head);
      if (form) return form(node, context);
      if (isUpdateOperator(node.head)) return desugarUpdate(node, context);
      const complaint = MISPLACED_FORMS.get(node.head);
      if (complaint) throw new SyntaxFailure("invalid-form", complaint, node);
      throw new Unsupported(`the expression head ${node.head}`, node);
    }
  }
}
