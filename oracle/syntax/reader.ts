import { LimitExceeded, SyntaxFailure } from "../failures.js";
import type { Node, Position } from "./ast.js";
import { expectEndOfLine, parseTopLevel } from "./blocks.js";
import { checkNesting, isStackOverflow } from "./nesting.js";
import { REFERENCE_SYNTAX, type SyntaxOptions } from "./options.js";
import { Parser, PLAIN } from "./parser.js";

/** No token opens more levels of a tree than this, so a short statement needs no check. */
const LEVELS_PER_TOKEN = 3;

/** A line that starts at the margin, and not with something that closes or continues a statement. */
export const STATEMENT_START = /^(?![\s)\]}#]|(?:end|else|elseif|catch|finally)(?![\w!]))/;

/** Reads a program as `include` does: an error in one statement does not show until those before it are read. */
export class StatementReader {
  private readonly parser: Parser;
  /** The first line on which reading can go on, while the parser is stuck inside a statement. */
  private resumeLine: number | undefined = undefined;
  private isAfterStatement = false;

  constructor(source: string, options: SyntaxOptions = REFERENCE_SYNTAX, firstLine = 1) {
    this.parser = new Parser(source, options);
    if (firstLine !== 1) this.parser.moveTo(this.parser.offset, { line: firstLine, column: 1 });
  }

  /** How much of the source has been read, in UTF-16 units. */
  get offset(): number {
    return this.parser.offset;
  }

  get position(): Position {
    return this.parser.here();
  }

  /** Undefined at the end. Throws `SyntaxFailure`, `Unsupported` or `LimitExceeded`. */
  next(): Node | undefined {
    const p = this.parser;
    try {
      const statement = this.parseNext();
      if (!statement) return undefined;
      if (p.tokensRead * LEVELS_PER_TOKEN > p.options.nesting) checkNesting(statement, p.options.nesting);
      return statement;
    } catch (error) {
      throw isStackOverflow(error) ? new LimitExceeded("nesting", true) : error;
    }
  }

  private parseNext(): Node | undefined {
    const p = this.parser;
    let firstLine = Infinity;
    try {
      if (this.isAfterStatement) expectEndOfLine(p);
      while (p.accept("\n"));
      if (p.peek().type === "eof") return undefined;
      firstLine = p.line;
      p.tokensRead = 1;
      const statement = parseTopLevel(p);
      this.isAfterStatement = true;
      return statement;
    } catch (error) {
      this.isAfterStatement = false;
      // The parser may have stopped at the start of the next statement, as it does after a missing bracket.
      const atMargin =
        p.column === 1 || (error instanceof SyntaxFailure && error.at.line === p.line && error.at.column === 1);
      this.resumeLine = atMargin && p.line > firstLine ? p.line : p.line + 1;
      throw error;
    }
  }

  /** After `next` has thrown, moves to the next line that looks like the start of a top-level statement. */
  recover(): void {
    const { parser: p, resumeLine } = this;
    if (resumeLine === undefined) return;
    const { source } = p;
    let { line } = p;
    let offset = p.offset === 0 ? 0 : source.lastIndexOf("\n", p.offset - 1) + 1;
    while (offset < source.length && (line < resumeLine || !STATEMENT_START.test(source.slice(offset, offset + 8)))) {
      offset = source.indexOf("\n", offset) + 1 || source.length;
      line++;
    }
    p.moveTo(offset, { line, column: 1 });
    p.forgetToken();
    p.setMode(PLAIN);
    p.depth = 0;
    this.resumeLine = undefined;
  }
}
