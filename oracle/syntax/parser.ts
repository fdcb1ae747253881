import { LimitExceeded } from "../failures.js";
import type { LineNumber, Node, Position } from "./ast.js";
import { fail } from "./cursor.js";
import { Lexer } from "./lexer.js";
import type { Token } from "./tokens.js";

// What the surrounding construct changes about reading an expression. A mode is a set of these bits.
export const PLAIN = 0;
/** A colon belongs to an enclosing `? :`. */
export const NO_RANGE = 1;
/** `a -b` and `f (x)` are two expressions, as in a matrix or a macro call. */
export const SPACES_SEPARATE = 2;
/** `where` belongs to an enclosing `where`. */
export const NO_WHERE = 4;
/** `for` ends a macro's arguments and starts a generator. */
export const FOR_GENERATES = 8;
/** `end` and `begin` are indices. */
export const INDEXING = 16;
export const JOINS_LINES = 32;

/** The state that the functions of the grammar share. */
export class Parser extends Lexer {
  mode = PLAIN;
  depth = 0;

  isIn(bit: number): boolean {
    return (this.mode & bit) !== 0;
  }

  /** Returns the mode before, to be set again afterwards. */
  setMode(mode: number): number {
    const before = this.mode;
    this.mode = mode;
    this.joinsLines = (mode & JOINS_LINES) !== 0;
    return before;
  }

  adjustMode(set: number, clear: number): number {
    return this.setMode((this.mode & ~clear) | set);
  }

  /** Every cycle in the grammar passes through here, and through `ascend` on the way out. */
  descend(): void {
    if (++this.depth > this.options.nesting) throw new LimitExceeded("nesting");
  }

  ascend(result: Node): Node {
    this.depth--;
    return result;
  }

  /** Whether a token cannot start an expression because it ends a list or a block. */
  closes(token: Token): boolean {
    switch (token.type) {
      case ",":
      case ")":
      case "]":
      case "}":
      case ";":
      case "eof":
        return true;
      case "closer":
        return token.text !== "end" || !this.isIn(INDEXING);
      default:
        return false;
    }
  }

  endsExpression(token: Token): boolean {
    return token.type === "newline" || this.closes(token);
  }

  /** Whether an operator is syntax alone, and so cannot be a name. */
  isSyntactic({ operator, text }: Token): boolean {
    return operator !== undefined && (operator.syntactic || (text === "-->" && !this.options.arrowIsName));
  }

  opensForm(token: Token): boolean {
    return token.type === "keyword" && !(token.text === "begin" && this.isIn(INDEXING) && this.options.indexBegin);
  }

  /** Julia's first parser numbers a line by how far it has read, which is one past a line break that it has looked at. */
  lineNumber(near: Position): LineNumber {
    const line = this.options.juliaSyntax ? near.line : this.line;
    return { kind: "line", line, column: near.line === line ? near.column : 1 };
  }
}

export function unexpected(token: Token): never {
  return fail(`unexpected "${token.text}"`, token);
}

export function commaSeparated(p: Parser, parseItem: (p: Parser) => Node): Node[] {
  const items = [parseItem(p)];
  while (p.accept(",")) items.push(parseItem(p));
  return items;
}
