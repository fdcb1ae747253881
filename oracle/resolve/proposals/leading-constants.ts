import { isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { arg, definedName, isFunctionDefinition, patternNames, withoutLines } from "../../syntax/shapes.js";
import type { Name } from "../core.js";

/** Gives a test for whether a `const` stands before all of its scope's other statements, bare declarations apart. */
export function leadingConstants(statement: Node): (name: Name) => boolean {
  const keyOf = ({ name, line, column }: Pick<Name, "name" | "line" | "column">): string => `${line}:${column}:${name}`;
  const leading = new Set<string>();

  const noteLeading = (body: Node): boolean => {
    if (isExpr(body, "block")) return withoutLines(body.args).every(noteLeading);
    if (isExpr(body, "local") || isExpr(body, "global")) return !body.args.some((item) => isExpr(item, "="));
    if (!isExpr(body, "const")) return false;
    const declared = arg(body, 0);
    for (const item of isExpr(declared, "local") ? declared.args : [declared]) {
      if (isExpr(item, "=")) for (const name of patternNames(definedName(arg(item, 0)))) leading.add(keyOf(name));
    }
    return true;
  };
  const visit = (node: Node): void => {
    if (node.kind !== "expr") return;
    scopeBodies(node).forEach(noteLeading);
    node.args.forEach(visit);
  };
  noteLeading(statement);
  visit(statement);
  return (name) => leading.has(keyOf(name));
}

function scopeBodies(node: Expr): readonly Node[] {
  if (node.head === "try") return node.args;
  if (node.head === "generator") return node.args.slice(0, 1);
  return ["for", "while", "let", "macro"].includes(node.head) || isFunctionDefinition(node) ? node.args.slice(1) : [];
}
