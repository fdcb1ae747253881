import { expr, globalRef, isExpr, type Expr, type Node } from "./ast.js";
import { fail } from "./cursor.js";
import { parseStatement } from "./expressions.js";
import { parseNameList } from "./imports.js";
import { declineIfOld } from "./old-syntax.js";
import type { Parser } from "./parser.js";
import { isString } from "./shapes.js";
import { isSeparator, type Token } from "./tokens.js";

/** Statements, each after its line number, up to a word such as `end` or `else`. */
export function parseBlock(p: Parser, parseOne: (p: Parser) => Node = parseStatement): Expr {
  const opening = p.peek();
  const start = p.require();
  const isEmpty = start.type === "closer";
  // JuliaSyntax numbers an empty block by the line that opens it, and skips a leading semicolon.
  const args: Node[] = [p.lineNumber(p.options.juliaSyntax && isEmpty ? opening : start)];
  if (isEmpty) return expr("block", args, start);
  if (start.type !== ";") args.push(parseOne(p));
  for (;;) {
    let token = p.peek();
    const separated = isSeparator(token);
    for (; isSeparator(token); token = p.peek()) p.take();
    if (token.type === "closer" || token.type === "eof") return expr("block", args, start);
    if (!separated) extraToken(token);
    if (args.length > 1) args.push(p.lineNumber(token));
    else if (p.options.juliaSyntax) args[0] = p.lineNumber(token);
    args.push(parseOne(p));
  }
}

/** One line of a file. Statements that semicolons separate make a `toplevel` expression. */
export function parseTopLevel(p: Parser): Node {
  const start = p.require();
  const first = start.type === ";" ? undefined : parseModuleLevel(p);
  const statements = first ? [first] : [];
  const hasSemicolon = p.peek().type === ";";
  while (p.accept(";")) {
    if (!isSeparator(p.peek()) && p.peek().type !== "eof") statements.push(parseModuleLevel(p));
  }
  if (hasSemicolon || !p.options.runsBeforeExtraTokens) expectEndOfLine(p);
  return first && !hasSemicolon ? first : expr("toplevel", statements, start);
}

export function expectEndOfLine(p: Parser): void {
  const next = p.peek();
  if (next.type !== "newline" && next.type !== "eof") extraToken(next);
}

function extraToken(token: Token): never {
  return fail(`extra token "${token.text}" after end of expression`, token);
}

/** `public` is a keyword only here, and only where it is not called, indexed or assigned. */
export function parseModuleLevel(p: Parser): Node {
  if (p.options.publicNames && p.peek().text === "public") {
    const word = p.take();
    if (!["(", "[", "="].includes(p.peek().text)) return parseNameList(p, word);
    p.rewind(word);
  }
  return parseDocumented(p);
}

/** A statement, which a string before it documents. */
export function parseDocumented(p: Parser): Node {
  const { line, column } = p.peek();
  const first = parseStatement(p);
  if (!(isString(first) || isExpr(first, "string")) || !documentedFollows(p)) return first;
  const name = globalRef("Core", "@doc", first);
  return expr("macrocall", [name, { kind: "line", line, column }, first, parseStatement(p)], first);
}

/** Whether an expression starts on this line or the next. */
export function documentedFollows(p: Parser): boolean {
  p.accept("\n");
  if (p.peek().type === "newline") declineIfOld(p, "an empty line after a docstring", p.peek());
  return !p.endsExpression(p.peek());
}

export function expectEnd(p: Parser, keyword: Token): void {
  const token = p.take();
  if (token.text === "end") return;
  const form = `"${keyword.text}" at line ${keyword.line}`;
  if (token.type === "eof") fail(`incomplete: ${form} requires end`, keyword);
  fail(`${form} expected "end", got "${token.text}"`, token);
}

export function parseBlockToEnd(p: Parser, keyword: Token, parseOne?: (p: Parser) => Node): Expr {
  const block = parseBlock(p, parseOne);
  expectEnd(p, keyword);
  return block;
}
