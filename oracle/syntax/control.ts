import { expr, isExpr, literal, type Expr, type Node } from "./ast.js";
import { expectEnd, parseBlock, parseBlockToEnd, parseDocumented } from "./blocks.js";
import { fail } from "./cursor.js";
import { parseCondition, parseElement, parseStatement } from "./expressions.js";
import { parseIterations } from "./iteration.js";
import { allowOldSpelling } from "./old-syntax.js";
import { commaSeparated, unexpected, type Parser } from "./parser.js";
import { isNameOrInterpolation } from "./shapes.js";
import { isSeparator, type Token } from "./tokens.js";

export function parseBegin(p: Parser, keyword: Token): Node {
  const block = expr("block", parseBlockToEnd(p, keyword, parseDocumented).args, keyword);
  return keyword.text === "quote" ? expr("quote", [block], keyword) : block;
}

export function parseWhile(p: Parser, keyword: Token): Node {
  return expr("while", [parseCondition(p), parseLoopBody(p, keyword)], keyword);
}

/** JuliaSyntax ends it with the line of its `end`. */
function parseLoopBody(p: Parser, keyword: Token): Node {
  const body = parseBlock(p);
  const last = p.lineNumber(p.peek());
  expectEnd(p, keyword);
  return p.options.juliaSyntax ? expr("block", [...body.args, last], body) : body;
}

export function parseFor(p: Parser, keyword: Token): Node {
  const iterations = parseIterations(p);
  const [first] = iterations;
  const header = first && iterations.length === 1 ? first : expr("block", iterations, first);
  return expr("for", [header, parseLoopBody(p, keyword)], keyword);
}

export function parseLet(p: Parser, keyword: Token): Node {
  const bindings = isSeparator(p.peek()) ? [] : commaSeparated(p, parseElement);
  const next = p.peek();
  if (!isSeparator(next) && next.type !== "eof" && next.text !== "end") {
    fail('let variables should end in ";" or newline', next, "invalid-let");
  }
  if (p.options.juliaSyntax && isSeparator(next)) p.take();
  const body = parseBlockToEnd(p, keyword);
  const [first] = bindings;
  const isSingle = bindings.length === 1 && (first?.kind === "symbol" || isExpr(first, "=") || isExpr(first, "::"));
  const header = first && isSingle ? first : expr("block", bindings, first ?? keyword);
  return expr(
    "let",
    [header, body.args.length === 1 && !p.options.juliaSyntax ? expr("block", [], body) : body],
    keyword,
  );
}

/** For the first parser, a block that has not even a line number if one of two words follows at once. */
function parseBlockBefore(p: Parser, word: string, otherWord = word): Expr {
  if (p.options.juliaSyntax) return parseBlock(p);
  const next = p.require();
  return next.text === word || next.text === otherWord ? expr("block", [], next) : parseBlock(p);
}

export function parseIf(p: Parser, keyword: Token): Node {
  const start = p.peek();
  if (start.type === "newline") fail(`missing condition in "${keyword.text}" at line ${keyword.line}`, keyword);
  const line = keyword.text === "elseif" ? p.lineNumber(p.options.juliaSyntax ? keyword : start) : undefined;
  const condition = parseCondition(p);
  const args = [line ? expr("block", [line, condition], condition) : condition, parseBlockBefore(p, "else", "elseif")];
  const next = p.require();
  p.take();
  if (next.text === "elseif") {
    p.descend();
    args.push(p.ascend(parseIf(p, next)));
  } else if (next.text === "else") {
    if (p.peek().text === "if") fail('use "elseif" instead of "else if"', next);
    args.push(parseBlockToEnd(p, keyword));
  } else if (next.text !== "end") {
    unexpected(next);
  }
  return expr(keyword.text, args, keyword);
}

interface Catch {
  readonly variable: Node;
  readonly block: Node;
}

export function parseTry(p: Parser, keyword: Token): Node {
  const body = parseBlockBefore(p, "catch", "finally");
  const absent = literal(false, keyword);
  let handler: Catch | undefined;
  let cleanup: Node | undefined;
  let success: Node | undefined;
  for (let token = p.require(); token.text !== "end"; token = p.require()) {
    p.take();
    if (token.text === "catch" && !handler) {
      handler = parseCatch(p, absent);
    } else if (token.text === "finally" && !cleanup) {
      cleanup = parseBlockBefore(p, "catch");
    } else if (token.text === "else" && p.options.tryElse && handler && !success && !cleanup) {
      success = parseBlockBefore(p, "finally");
    } else {
      unexpected(token);
    }
  }
  expectEnd(p, keyword);
  if (!handler && !cleanup) {
    allowOldSpelling(p, "try without catch or finally", keyword);
    handler = { variable: absent, block: expr("block", [], keyword) };
  }
  const args = [body, handler?.variable ?? absent, handler?.block ?? absent];
  if (success) args.push(cleanup ?? absent, success);
  else if (cleanup) args.push(cleanup);
  return expr("try", args, keyword);
}

function parseCatch(p: Parser, absent: Node): Catch {
  const isNamed = !isSeparator(p.peek());
  if (p.options.juliaSyntax && !isNamed) return { variable: absent, block: parseBlock(p) };
  p.accept(";");
  const next = p.require();
  if (next.text === "end" || next.text === "finally" || (next.text === "else" && p.options.tryElse)) {
    return { variable: absent, block: p.options.juliaSyntax ? parseBlock(p) : expr("block", [], next) };
  }
  const variable = isNamed ? parseElement(p) : absent;
  if (!isNamed || isNameOrInterpolation(variable)) return { variable, block: parseBlock(p) };
  allowOldSpelling(p, 'invalid syntax: only a name can follow "catch" on its line', variable);
  return {
    variable: absent,
    block: expr("block", [p.lineNumber(variable), variable, ...parseBlock(p).args], variable),
  };
}

export function parseReturn(p: Parser, keyword: Token): Node {
  return expr("return", [p.endsExpression(p.peek()) ? literal(null, keyword) : parseStatement(p)], keyword);
}

export function parseJump(p: Parser, keyword: Token): Node {
  const next = p.peek();
  if (!isSeparator(next) && next.type !== "eof" && next.type !== ")" && next.text !== "end" && next.text !== ":") {
    fail(`unexpected "${next.text}" after ${keyword.text}`, next);
  }
  return expr(keyword.text, [], keyword);
}
