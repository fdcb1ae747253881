import { isExpr, type Expr, type Node } from "../ast.js";
import { indent, isAbsent, part, statementsOf, type Form, type Print, type Text } from "./layout.js";
import { Level } from "./precedence.js";

/** The indented lines of a body, each after a line break. */
function lines(body: Node, print: Print): string {
  return statementsOf(body)
    .map((statement) => `\n${indent(print(statement, Level.statement))}`)
    .join("");
}

export function compound(header: string, body: Node, print: Print): Text {
  return [`${header}${lines(body, print)}\nend`, Level.atom];
}

/** One `x in xs` of a loop or a generator. */
export function iteration(node: Node, print: Print): string {
  if (!isExpr(node, "=")) return print(node, Level.pair);
  return `${print(part(node, 0), Level.pipe)} in ${print(part(node, 1), Level.pipe)}`;
}

function branches(node: Expr, print: Print): string {
  const condition = node.head === "elseif" ? (statementsOf(part(node, 0))[0] ?? part(node, 0)) : part(node, 0);
  const first = `${node.head} ${print(condition, Level.pair)}${lines(part(node, 1), print)}`;
  const rest = node.args[2];
  if (!rest) return first;
  return isExpr(rest, "elseif") ? `${first}\n${branches(rest, print)}` : `${first}\nelse${lines(rest, print)}`;
}

function conditional(node: Expr, print: Print): Text {
  const [, yes, no] = node.args;
  if (!yes || !no || isExpr(yes, "block")) return [`${branches(node, print)}\nend`, Level.atom];
  const choices = `${print(yes, Level.or)} : ${print(no, Level.conditional)}`;
  return [`${print(part(node, 0), Level.or)} ? ${choices}`, Level.conditional];
}

/** A `try` around one short statement, with one call for a handler, reads best on one line. */
function guard(node: Expr, print: Print): string | undefined {
  if (node.args.length !== 3 || !isAbsent(node.args[1])) return undefined;
  const [attempt, ...moreAttempts] = statementsOf(part(node, 0));
  const [handler, ...moreHandlers] = statementsOf(part(node, 2));
  if (moreAttempts.length + moreHandlers.length > 0 || !isExpr(handler, "call")) return undefined;
  if (!isExpr(attempt, "call") && !isExpr(attempt, "+=")) return undefined;
  const text = `try ${print(attempt, Level.statement)} catch; ${print(handler, Level.statement)} end`;
  return text.length <= 60 && !text.includes("\n") ? text : undefined;
}

function tryForm(node: Expr, print: Print): Text {
  const short = guard(node, print);
  if (short) return [short, Level.atom];
  const clause = (header: string, index: number): string =>
    isAbsent(node.args[index]) ? "" : `\n${header}${lines(part(node, index), print)}`;
  const variable = isAbsent(node.args[1]) ? "" : ` ${print(part(node, 1), Level.atom)}`;
  const clauses = clause(`catch${variable}`, 2) + clause("else", 4) + clause("finally", 3);
  return [`try${lines(part(node, 0), print)}${clauses}\nend`, Level.atom];
}

function headed(keyword: string, item: (node: Node, print: Print) => string): Form {
  return (node, print) => {
    const items = statementsOf(part(node, 0)).map((each) => item(each, print));
    return compound(`${keyword} ${items.join(", ")}`.trimEnd(), part(node, 1), print);
  };
}

function definition(node: Expr, print: Print): Text {
  const header = `${node.head} ${print(part(node, 0), Level.assignment)}`;
  return node.args[1] ? compound(header, node.args[1], print) : [`${header} end`, Level.atom];
}

function doBlock(node: Expr, print: Print): Text {
  const lambda = part(node, 1) as Expr;
  const parameters = (part(lambda, 0) as Expr).args.map((parameter) => print(parameter, Level.pair));
  const header = `${print(part(node, 0), Level.atom)} do ${parameters.join(", ")}`.trimEnd();
  return [compound(header, part(lambda, 1), print)[0], Level.declaration];
}

/** A form whose first part is a flag that chooses its keyword. */
function flagged(whenTrue: string, whenFalse: string): Form {
  return (node, print) => {
    const keyword = isAbsent(node.args[0]) ? whenFalse : whenTrue;
    return compound(`${keyword} ${print(part(node, 1), Level.comparison)}`, part(node, 2), print);
  };
}

/** The forms that close with `end`. */
export const BLOCK_FORMS: Readonly<Record<string, Form>> = {
  block: (node, print) => compound("begin", node, print),
  if: conditional,
  try: tryForm,
  for: headed("for", iteration),
  let: headed("let", (binding, print) => print(binding, Level.assignment)),
  while: (node, print) => compound(`while ${print(part(node, 0), Level.pair)}`, part(node, 1), print),
  function: definition,
  macro: definition,
  do: doBlock,
  struct: flagged("mutable struct", "struct"),
  module: flagged("module", "baremodule"),
  abstract: (node, print) => [`abstract type ${print(part(node, 0), Level.comparison)} end`, Level.atom],
};
