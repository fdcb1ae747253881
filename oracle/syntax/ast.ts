/** The types of the run-time things that macros splice into code. oracle/runtime declares `value` and `module`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- filled in by declaration merging
export interface Spliced {}

/** One-based. A column counts Unicode code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Julia's own surface syntax: the heads and argument orders are those of `Meta.parse`. */
export type Node = Expr | Sym | Literal | OtherLiteral | Quoted | LineNumber | GlobalRef | Embedded;

export interface Expr extends Position {
  readonly kind: "expr";
  readonly head: string;
  readonly args: readonly Node[];
}

export interface Sym extends Position {
  readonly kind: "symbol";
  readonly name: string;
}

/** An Int64 is a bigint, a Float64 a number and `nothing` null, as at run time. */
export interface Literal extends Position {
  readonly kind: "literal";
  readonly value: bigint | number | string | boolean | null;
}

/**
 * A literal with no JavaScript primitive. `text` is the character itself, or the number in decimal.
 * A `ByteString` is a `String` that is not valid UTF-8; its `text` is its bytes in hexadecimal.
 */
export interface OtherLiteral extends Position {
  readonly kind: "other-literal";
  readonly type: "Char" | "Float32" | "UInt8" | "UInt16" | "UInt32" | "UInt64" | "ByteString";
  readonly text: string;
}

/** A `QuoteNode`. */
export interface Quoted extends Position {
  readonly kind: "quoted";
  readonly node: Node;
}

export interface LineNumber extends Position {
  readonly kind: "line";
}

/** A global that no local can hide. Macros make these; the parser only names Base and Core. */
export interface GlobalRef extends Position {
  readonly kind: "globalref";
  readonly module: Spliced["module"] | "Base" | "Core";
  readonly name: string;
}

/** A run-time value spliced into code. */
export interface Embedded extends Position {
  readonly kind: "embedded";
  readonly value: Spliced["value"];
}

export const NOWHERE: Position = { line: 0, column: 0 };

export function expr(head: string, args: readonly Node[], at: Position = NOWHERE): Expr {
  return { kind: "expr", head, args, line: at.line, column: at.column };
}

export function symbol(name: string, at: Position = NOWHERE): Sym {
  return { kind: "symbol", name, line: at.line, column: at.column };
}

export function literal(value: Literal["value"], at: Position = NOWHERE): Literal {
  return { kind: "literal", value, line: at.line, column: at.column };
}

export function quoted(node: Node, at: Position = node): Quoted {
  return { kind: "quoted", node, line: at.line, column: at.column };
}

export function globalRef(module: GlobalRef["module"], name: string, at: Position = NOWHERE): GlobalRef {
  return { kind: "globalref", module, name, line: at.line, column: at.column };
}

export function embedded(value: Spliced["value"], at: Position = NOWHERE): Embedded {
  return { kind: "embedded", value, line: at.line, column: at.column };
}

export function isExpr<Head extends string>(node: Node | undefined, head: Head): node is Expr & { head: Head } {
  return node?.kind === "expr" && node.head === head;
}

export function isSymbol<Name extends string>(node: Node | undefined, name: Name): node is Sym & { name: Name } {
  return node?.kind === "symbol" && node.name === name;
}
