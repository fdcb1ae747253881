import { isExpr, type Expr, type Node } from "../ast.js";
import { argumentList } from "./brackets.js";
import { part, type Form, type Print, type Text } from "./layout.js";
import { Level } from "./precedence.js";

/** Macros that stand for a value, and so read best with parentheses. */
const CALL_LIKE_MACROS = new Set(["@isdefined"]);

function keyworded(node: Expr, print: Print): Text {
  const level = node.args.length === 1 ? Level.statement : Level.pair;
  return [`${node.head} ${node.args.map((each) => print(each, level)).join(", ")}`, Level.statement];
}

function returnForm(node: Expr, print: Print): Text {
  const value = node.args[0];
  const isBare = !value || (value.kind === "literal" && value.value === null);
  return [isBare ? "return" : `return ${print(value, Level.assignment)}`, Level.statement];
}

function macroCall(node: Expr, print: Print): Text {
  const name = print(part(node, 0), Level.atom);
  const operands = node.args.slice(2);
  const [only] = operands;
  if (only && operands.length === 1 && !CALL_LIKE_MACROS.has(name)) {
    return [`${name} ${print(only, Level.statement)}`, Level.statement];
  }
  return [`${name}(${argumentList(operands, print, (each) => print(each, Level.assignment))})`, Level.atom];
}

function modulePath(node: Node, print: Print): string {
  if (node.kind === "symbol") return node.name;
  if (node.kind !== "expr") return print(node, Level.atom);
  const [first = "", ...rest] = node.args.map((each) => modulePath(each, print));
  if (isExpr(node, ":")) return `${first}: ${rest.join(", ")}`;
  if (isExpr(node, "as")) return `${first} as ${rest.join("")}`;
  const names = [first, ...rest].filter((name) => name !== ".");
  return ".".repeat(node.args.length - names.length) + names.join(".");
}

const paths: Form = (node, print) => [
  `${node.head} ${node.args.map((each) => modulePath(each, print)).join(", ")}`,
  Level.statement,
];

const word: Form = (node) => [node.head, Level.atom];

export const STATEMENT_FORMS: Readonly<Record<string, Form>> = {
  local: keyworded,
  global: keyworded,
  const: keyworded,
  return: returnForm,
  break: word,
  continue: word,
  outer: (node, print) => [`outer ${print(part(node, 0), Level.pipe)}`, Level.atom],
  macrocall: macroCall,
  using: paths,
  import: paths,
  export: paths,
  public: paths,
  toplevel: (node, print) => [
    node.args.flatMap((each) => (each.kind === "line" ? [] : print(each, Level.statement))).join("; "),
    Level.statement,
  ],
};
