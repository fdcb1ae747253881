import { expr, globalRef, isExpr, literal, quoted, symbol, type LineNumber, type Node, type Position } from "./ast.js";
import { parseAtom } from "./atoms.js";
import { documentedFollows } from "./blocks.js";
import { fail } from "./cursor.js";
import { parseStatement } from "./expressions.js";
import { FOR_GENERATES, JOINS_LINES, SPACES_SEPARATE, type Parser } from "./parser.js";
import { parsePostfix, spaceNotAllowed } from "./postfix.js";
import { lastName } from "./shapes.js";
import { readRawString } from "./strings.js";
import { isWord, type Token } from "./tokens.js";

/** What follows `@`. */
export function parseMacroCall(p: Parser, sign: Token): Node {
  const start = p.peek();
  if (start.spaced) spaceNotAllowed(start);
  const outer = p.adjustMode(SPACES_SEPARATE, JOINS_LINES);
  p.descend();
  const line = p.lineNumber(sign);
  const name = p.accept(".") ? symbol("__dot__", start) : parseAtom(p, false);
  const call = finishCall(p, p.peek().spaced ? name : parsePostfix(p, name, true), sign, line, name);
  p.setMode(outer);
  return p.ascend(call);
}

/** `head` is the macro's name, with its arguments if they were in brackets. */
function finishCall(p: Parser, head: Node, sign: Token, line: LineNumber, bareName: Node): Node {
  if (head !== bareName || !p.peek().spaced) {
    const [first, ...rest] = head.kind === "expr" ? head.args : [];
    if (first && isExpr(head, "call")) return expr("macrocall", [macroName(first, "", sign), line, ...rest], sign);
    if (first && isExpr(head, "do")) return expr("do", [finishCall(p, first, sign, line, bareName), ...rest], sign);
  }
  const name = macroName(head, "", sign);
  const args = [name, line];
  while (!p.endsExpression(p.peek()) && !(p.peek().text === "for" && p.isIn(FOR_GENERATES))) {
    args.push(parseStatement(p));
  }
  if (args.length === 3 && lastName(name) === "@doc" && documentedFollows(p)) args.push(parseStatement(p));
  return expr("macrocall", args, sign);
}

/** `m` becomes `@m`, and `A.m` becomes `A.@m`. */
function macroName(path: Node, suffix: string, at: Position): Node {
  const name = lastName(path) ?? fail("invalid macro usage", at);
  const [owner, field] = path.kind === "expr" ? path.args : [];
  if (!owner) return symbol(`@${name}${suffix}`, at);
  return expr(".", [owner, quoted(symbol(`@${name}${suffix}`, field))], path);
}

/** `r"..."i` and its like. The next token is the opening quote. */
export function parseStringMacro(p: Parser, prefix: Node): Node {
  const open = p.take();
  const name = macroName(prefix, open.type === "`" ? "_cmd" : "_str", prefix);
  const args = [name, p.lineNumber(prefix), literal(readRawString(p, open), open)];
  const flags = p.peek();
  if (isWord(flags) && !flags.spaced) args.push(literal(p.take().text, flags));
  else if (flags.type === "number" && !flags.spaced && p.options.juliaSyntax) args.push(parseAtom(p, true));
  return expr("macrocall", args, prefix);
}

export function parseCommand(p: Parser, open: Token): Node {
  const name = globalRef("Core", "@cmd", open);
  return expr("macrocall", [name, p.lineNumber(open), literal(readRawString(p, open), open)], open);
}
