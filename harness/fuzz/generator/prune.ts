import { expr, isExpr, type Expr, type Node } from "../../../oracle/syntax/ast.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { withArgs } from "../tree.js";

/** An emptied block, and the statements that it held. */
type Hollow = [block: Node[], statements: readonly Node[]];

const HAS_HEADER = new Set(["let", "for", "elseif"]);

function hollowed(node: Node, hollows: Hollow[]): Node {
  if (node.kind !== "expr") return node;
  if (node.head === "block") {
    const block: Node[] = [];
    hollows.push([block, node.args]);
    return expr("block", block, node);
  }
  const isHeader = (parent: Expr, index: number): boolean =>
    index === 0 && HAS_HEADER.has(parent.head) && isExpr(parent.args[0], "block");
  return withArgs(
    node,
    node.args.map((part, index) => (isHeader(node, index) ? part : hollowed(part, hollows))),
  );
}

/** As much of a program as is accepted. It is built up a statement at a time, and a form stays if only its insides offend. */
export function pruned(statements: Node[], accepts: (source: string) => boolean): Node[] {
  if (accepts(printProgram(statements))) return statements;
  const program: Node[] = [];
  const fill = (...[block, candidates]: Hollow): void => {
    for (const statement of candidates) {
      block.push(statement);
      if (accepts(printProgram(program))) continue;
      const hollows: Hollow[] = [];
      block[block.length - 1] = hollowed(statement, hollows);
      if (hollows.length === 0 || !accepts(printProgram(program))) block.pop();
      else for (const hollow of hollows) fill(...hollow);
    }
  };
  fill(program, statements);
  return program;
}
