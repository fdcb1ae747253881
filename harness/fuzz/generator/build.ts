import { expr, isExpr, literal, quoted, symbol, type Expr, type Node } from "../../../oracle/syntax/ast.js";

/** A node, or shorthand for one: a string is a name, and a number an integer. */
export type Piece = Node | string | number;

export function node(piece: Piece): Node {
  if (typeof piece === "string") return symbol(piece);
  return typeof piece === "number" ? literal(BigInt(piece)) : piece;
}

export const form = (head: string, ...pieces: Piece[]): Expr => expr(head, pieces.map(node));
export const block = (statements: readonly Piece[]): Expr => expr("block", statements.map(node));
export const call = (...pieces: Piece[]): Expr => form("call", ...pieces);
export const assign = (target: Piece, value: Piece): Expr => form("=", target, value);
export const tuple = (...items: Piece[]): Expr => form("tuple", ...items);
export const typed = (name: Piece, type: Piece): Expr => form("::", name, type);
export const println = (value: Piece): Expr => call("println", value);
export const range = (first: number, last: number): Expr => call(":", first, last);
export const member = (owner: string, name: string): Expr => form(".", owner, quoted(symbol(name)));

export const ABSENT = literal(false);

export function macroCall(name: Piece, ...operands: Piece[]): Expr {
  return form("macrocall", name, { kind: "line", line: 0, column: 0 }, ...operands);
}

/** The header of a `let` or a `for`: the parser leaves out the block around a single item. */
export function header(items: readonly Node[]): Node {
  return items.length === 1 ? (items[0] as Node) : block(items);
}

export const letBlock = (bindings: readonly Node[], body: readonly Piece[]): Expr =>
  form("let", header(bindings), block(body));

export const forLoop = (variable: Piece, values: Piece, body: readonly Piece[]): Expr =>
  form("for", assign(variable, values), block(body));

export const longFunction = (signature: Node, body: readonly Piece[]): Expr => form("function", signature, block(body));

export const shortFunction = (signature: Node, body: readonly Piece[]): Expr => assign(signature, block(body));

export function arrow(parameters: readonly Piece[], body: readonly Piece[]): Expr {
  const [only, second] = parameters.map(node);
  const isAlone = !second && (only?.kind === "symbol" || isExpr(only, "::") || isExpr(only, "="));
  return form("->", isAlone ? only : tuple(...parameters), block(body));
}

export const tryCatch = (body: readonly Piece[], variable: Piece, handler: readonly Piece[]): Expr =>
  form("try", block(body), variable, block(handler));
