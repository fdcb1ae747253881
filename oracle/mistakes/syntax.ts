import { expr, type Expr, type Node } from "../syntax/ast.js";
import { mapArguments } from "../syntax/walk.js";

/** Changes each expression of a statement, innermost first. `around` holds those that enclose it, outermost first. */
export function rewriting(change: (node: Expr, around: readonly Expr[]) => Node): (statement: Node) => Node {
  return (statement) => {
    const around: Expr[] = [];
    const visit = (node: Node): Node => {
      if (node.kind !== "expr") return node;
      around.push(node);
      const inner = mapArguments(node, visit);
      around.pop();
      return change(inner, around);
    };
    return visit(statement);
  };
}

/** Changes the names in expanded code. Those that Base's macros made have no position, and are left alone. */
export function renaming(change: (name: Node) => Node): (statement: Node) => Node {
  const visit = (node: Node): Node =>
    node.kind === "expr" ? mapArguments(node, visit) : node.line === 0 ? node : change(node);
  return visit;
}

export function letBlock(header: readonly Node[], body: readonly Node[], at: Node): Expr {
  return expr("let", [expr("block", header, at), expr("block", body, at)], at);
}

/** A name that no program can write, and that differs from place to place. */
export function hiddenName(at: Node, index: number): Node {
  return { kind: "symbol", name: `#${at.line}:${at.column}:${index}#`, line: at.line, column: at.column };
}
