import { rewrite, withArgs } from "../../../harness/fuzz/tree.js";
import { readStatements } from "../../../harness/suite/features.js";
import { isExpr, isSymbol, type Node } from "../../../oracle/syntax/ast.js";
import { statementsOf } from "../../../oracle/syntax/print/layout.js";
import type { Form } from "./forms.js";

// A rare arrangement within a rare form takes chance very long. A program that shows a slip in one form mostly shows it
// in another too, once some of its statements are moved into that one.

const ELEMENT = "begin\nBODY\n0\nend";

/** Each runs BODY once. */
const STOCKS: Readonly<Record<string, string>> = {
  "long-function": "function t()\nBODY\n0\nend\nt()",
  "short-function": "t() = begin\nBODY\n0\nend\nt()",
  "optional-function": "function t(u = 1)\nBODY\n0\nend\nt()",
  "keyword-function": "function t(; u = 1)\nBODY\n0\nend\nt()",
  "where-function": "function t(u::T) where T\nBODY\n0\nend\nt(1)",
  arrow: `t = () -> ${ELEMENT}\nt()`,
  "anonymous-function": "t = function ()\nBODY\n0\nend\nt()",
  "do-block": "foreach(1:1) do u\nBODY\n0\nend",
  constructor: "struct S\nfunction S()\nBODY\nnew()\nend\nend\nS()",
  macro: "macro m()\nBODY\n0\nend\n@m()",
  "bare-let": "let\nBODY\nend",
  let: "let u = 1\nBODY\nend",
  "comma-let": "let t = 1, u = 2\nBODY\nend",
  for: "for u in 1:1\nBODY\nend",
  "comma-for": "for t in 1:1, u in 1:1\nBODY\nend",
  "destructuring-for": "for (t, u) in ((1, 2),)\nBODY\nend",
  "outer-for": "let u = 0\nfor outer u in 1:1\nBODY\nend\nend",
  while: "while true\nBODY\nbreak\nend",
  try: "try\nBODY\nfinally\nend",
  catch: "try\nthrow(1)\ncatch\nBODY\nend",
  else: "try\ncatch\nelse\nBODY\nend",
  finally: "try\nfinally\nBODY\nend",
  comprehension: `[${ELEMENT} for u in 1:1]`,
  generator: `sum(${ELEMENT} for u in 1:1)`,
  filtered: `[${ELEMENT} for u in 1:1 if true]`,
  flattened: `[${ELEMENT} for t in 1:1 for u in 1:1]`,
  product: `[${ELEMENT} for t in 1:1, u in 1:1]`,
  "typed-comprehension": "Int[if true\nBODY\n0\nend for u in 1:1]",
  "in-begin": "begin\nBODY\nend",
  "in-if": "if true\nBODY\nend",
  "in-elseif": "if false\nelseif true\nBODY\nend",
  "in-else": "if false\nelse\nBODY\nend",
  "in-ternary": "true ? BODY : 0",
  "after-and": "true && BODY",
  "after-or": "false || BODY",
  "in-operand": "BODY + 1",
  "in-string": 'println("is $(BODY)")',
  "in-condition": "if BODY > 0\nend",
  "in-while-test": "while BODY < 0\nend",
  "in-iterator": "for u in 1:BODY\nend",
  "in-let-value": "let u = BODY + 1\nend",
};

function filled(stock: readonly Node[], body: readonly Node[]): Node[] {
  const isHole = (node: Node): boolean => isSymbol(node, "BODY");
  const fill = (node: Node): Node =>
    node.kind === "expr"
      ? withArgs(
          node,
          node.args.flatMap((part) => (!isHole(part) ? [part] : node.head === "block" ? body : [body[0]!])),
        )
      : node;
  return stock.map((statement) => rewrite(statement, fill));
}

type Wrap = (statements: readonly Node[]) => Node[];

function* inList(statements: readonly Node[], wrap: Wrap): Generator<Node[]> {
  for (const [index, statement] of statements.entries()) {
    const last = statement.kind === "expr" ? statement.args.at(-1) : undefined;
    if (isExpr(last, "block") && statementsOf(last).length > 0)
      yield statements.toSpliced(index, 1, ...wrap(statementsOf(last)));
    for (let end = statements.length; end > index; end--) {
      yield statements.toSpliced(index, end - index, ...wrap(statements.slice(index, end)));
    }
    for (const changed of inNode(statement, wrap)) yield statements.with(index, changed);
  }
}

function* inNode(node: Node, wrap: Wrap): Generator<Node> {
  if (node.kind !== "expr") return;
  if (node.head === "block") {
    for (const statements of inList(statementsOf(node), wrap)) yield withArgs(node, statements);
    return;
  }
  for (const [index, part] of node.args.entries()) {
    if (index === 0 && ["let", "for", "elseif"].includes(node.head)) continue;
    for (const changed of inNode(part, wrap)) yield withArgs(node, node.args.with(index, changed));
  }
}

/** The program with one run of statements, or the body of one block, moved into the form. */
export function* grafts(donor: string, { id }: Form): Generator<Node[]> {
  const key = id.replace(/^(assigned|declared)-/, "");
  if (!Object.hasOwn(STOCKS, key)) return;
  const stock = readStatements(STOCKS[key]!).statements;
  yield* inList(readStatements(donor).statements, (body) => filled(stock, body));
}
