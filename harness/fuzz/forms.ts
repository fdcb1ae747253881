import { isExpr, isSymbol, type Node } from "../../oracle/syntax/ast.js";
import { statementsOf } from "../../oracle/syntax/print/layout.js";
import { descendants, signatureOf } from "./tree.js";

const FORMS = new Map([
  ...[
    "for",
    "while",
    "let",
    "do",
    "outer",
    "local",
    "global",
    "const",
    "struct",
    "module",
    "macro",
    "break",
    "continue",
    "where",
  ].map((head): [string, string] => [head, head]),
  ["function", "function"],
  ["->", "function"],
  ["generator", "generator"],
  ["typed_comprehension", "typed-comprehension"],
  ["kw", "default"],
  ["parameters", "keyword"],
  ["::", "typed"],
  [":=", "declaration"],
]);

/** A `try` that only turns a failed read into a line of output. */
function isGuard(node: Node): boolean {
  const [attempt] = isExpr(node, "try") && node.args.length === 3 ? node.args : [];
  return attempt !== undefined && statementsOf(attempt).every(isPrint) && statementsOf(attempt).length > 0;
}

function isPrint(node: Node): boolean {
  return isExpr(node, "call") && isSymbol(node.args[0], "println");
}

function formOf(node: Node): string | undefined {
  if (isSymbol(node, "eval") || isSymbol(node, "@eval")) return "eval";
  if (isSymbol(node, "@goto")) return "goto";
  if (node.kind !== "expr") return undefined;
  if (signatureOf(node)) return "function";
  if (node.head === "try") return isGuard(node) ? undefined : "try";
  if (node.head === "if") return isExpr(node.args[1], "block") ? "if" : undefined;
  if (node.head === "block") return node.args.some((child) => isExpr(child, "block")) ? "begin" : undefined;
  return FORMS.get(node.head);
}

/** The scope forms and declarations in a program. Shrinking leaves only those that a disagreement needs. */
export function scopeForms(tree: readonly Node[]): string[] {
  const forms = new Set<string>();
  for (const statement of tree) {
    if (isExpr(statement, "block")) forms.add("begin");
    for (const node of descendants(statement)) {
      const form = formOf(node);
      if (form) forms.add(form);
    }
  }
  return [...forms].sort();
}
