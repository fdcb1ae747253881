import { expr, isExpr, symbol, type Node } from "./ast.js";
import { fail } from "./cursor.js";
import { allowOldSpelling, declineIfOld, declineIfOldest, declineOldSignature } from "./old-syntax.js";
import * as levels from "./operators.js";
import { JOINS_LINES, NO_RANGE, SPACES_SEPARATE, type Parser } from "./parser.js";
import { functionBody, isSignature } from "./shapes.js";
import type { Token } from "./tokens.js";
import { parseOperand } from "./unary.js";

const { ARROW, ASSIGNMENT, COMPARISON, CONDITIONAL, LAZY_AND, LAZY_OR, PAIR, PIPE_LEFT } = levels;
const { PRODUCT, RANGE, SHIFT, SUM } = levels;

/** An expression in which commas make a tuple, as in `a, b = b, a`. */
export function parseStatement(p: Parser): Node {
  const first = parseInfix(p, PAIR);
  const left = p.peek().type === "," ? parseBareTuple(p, first) : first;
  return p.peek().level === ASSIGNMENT ? parseAssignment(p, left, parseStatement) : left;
}

/** An expression that a comma ends, as in an argument list. */
export function parseElement(p: Parser): Node {
  const left = parseInfix(p, PAIR);
  return p.peek().level === ASSIGNMENT ? parseAssignment(p, left, parseElement) : left;
}

export function parseCondition(p: Parser): Node {
  return parseInfix(p, CONDITIONAL);
}

function parseBareTuple(p: Parser, first: Node): Node {
  const items = [first];
  while (p.accept(",")) {
    if (p.peek().text !== "=") items.push(parseInfix(p, PAIR));
  }
  return expr("tuple", items, first);
}

function parseAssignment(p: Parser, left: Node, parseValue: (p: Parser) => Node): Node {
  const token = p.peek();
  if (startsNextElement(p, token)) return left;
  p.take();
  p.descend();
  const isNameless = p.options.sparesLineNumbers && isExpr(left, "::") && left.args.length === 1;
  const line = token.text === "=" && isSignature(left) && !isNameless ? p.lineNumber(left) : undefined;
  if (line) declineOldSignature(p, left);
  const value = p.ascend(parseValue(p));
  if (token.text === "~" || token.text === ".~") return call(token, left, value);
  return expr(token.text, [left, line ? functionBody(line, value) : value], left);
}

/** Precedence climbing over the operators from level `floor` to the shifts. Tighter ones belong to an operand. */
export function parseInfix(p: Parser, floor: number): Node {
  let left = parseOperand(p);
  // An operator that a tighter level left unread, as the second in `a..b..c`, is not this level's to take.
  let ceiling = SHIFT;
  for (;;) {
    const token = p.peek();
    const { level } = token;
    if (level < floor || level > ceiling || startsNextElement(p, token)) return left;
    ceiling = level - 1;
    switch (level) {
      case CONDITIONAL:
        left = parseTernary(p, left);
        break;
      case COMPARISON:
        left = parseComparison(p, left);
        break;
      case RANGE:
        left = parseRange(p, left);
        break;
      case PAIR:
      case ARROW:
      case LAZY_OR:
      case LAZY_AND:
      case PIPE_LEFT:
        left = parseRightAssociative(p, left);
        break;
      default:
        left = parseLeftAssociative(p, left, floor);
        ceiling = level;
    }
  }
}

function startsNextElement(p: Parser, token: Token): boolean {
  if (!p.isIn(SPACES_SEPARATE) || !token.spaced) return false;
  return (token.operator?.startsElement === true || token.text === ":") && !p.spaceFollows();
}

function call(operator: Token, left: Node, right: Node): Node {
  return expr("call", [symbol(operator.text, operator), left, right], left);
}

function parseRightAssociative(p: Parser, left: Node): Node {
  const token = p.take();
  if (token.level === PIPE_LEFT) declineIfOldest(p, token.text, token);
  p.descend();
  const right = p.ascend(parseInfix(p, token.level));
  return token.operator?.syntactic || token.text === "-->"
    ? expr(token.text, [left, right], left)
    : call(token, left, right);
}

function parseLeftAssociative(p: Parser, left: Node, floor: number): Node {
  const token = p.take();
  const { text, level } = token;
  const args = [symbol(text, token), left, parseInfix(p, level + 1)];
  if (level === SHIFT && (floor > PRODUCT || p.peek().level > SUM)) declineIfOld(p, "a shift in a product", token);
  if (text === "+" || text === "*" || text === "++") {
    while (p.peek().text === text && !startsNextElement(p, p.peek())) {
      p.take();
      args.push(parseInfix(p, level + 1));
    }
  }
  return expr("call", args, left);
}

function parseComparison(p: Parser, left: Node): Node {
  const token = p.take();
  const right = parseInfix(p, PIPE_LEFT);
  if (p.peek().level !== COMPARISON) {
    return token.text === "<:" || token.text === ">:"
      ? expr(token.text, [left, right], left)
      : call(token, left, right);
  }
  const chain = [left, symbol(token.text, token), right];
  while (p.peek().level === COMPARISON) {
    const next = p.take();
    chain.push(symbol(next.text, next), parseInfix(p, PIPE_LEFT));
  }
  return expr("comparison", chain, left);
}

function parseRange(p: Parser, first: Node): Node {
  let left = first;
  while (atRangeColon(p)) {
    const args = [symbol(":", p.peek()), left, parseRangeBound(p)];
    const hasStep = atRangeColon(p);
    if (hasStep) args.push(parseRangeBound(p));
    left = expr("call", args, left);
    if (!hasStep) return p.accept("...") ? expr("...", [left], left) : left;
  }
  const token = p.peek();
  if (token.level !== RANGE || token.text === ":") return left;
  p.take();
  return token.text === "..." ? expr("...", [left], left) : call(token, left, parseInfix(p, SUM));
}

function atRangeColon(p: Parser): boolean {
  const token = p.peek();
  return token.text === ":" && !p.isIn(NO_RANGE) && !startsNextElement(p, token);
}

function parseRangeBound(p: Parser): Node {
  const colon = p.take();
  const next = p.peek();
  if (p.closes(next)) fail("missing last argument in range expression", colon);
  if (next.type === "newline") fail('line break in ":" expression', colon);
  const bound = parseInfix(p, SUM);
  if (bound.kind === "symbol" && (bound.name === "<" || bound.name === ">") && !p.peek().spaced) {
    fail(`":${bound.name}" found instead of "${bound.name}:"`, colon);
  }
  return bound;
}

function parseTernary(p: Parser, condition: Node): Node {
  p.descend();
  takeSpaced(p, '"?" operator');
  const outer = p.adjustMode(NO_RANGE, 0);
  const whenTrue = parseElement(p);
  p.setMode(outer);
  if (p.peek().text !== ":") fail('colon expected in "?" expression', p.peek());
  takeSpaced(p, 'colon in "?" expression');
  return p.ascend(expr("if", [condition, whenTrue, parseElement(p)], condition));
}

function takeSpaced(p: Parser, what: string): void {
  const token = p.take();
  if (!token.spaced) allowOldSpelling(p, `space required before ${what}`, token);
  const outer = p.adjustMode(JOINS_LINES, 0);
  if (!p.require().spaced) allowOldSpelling(p, `space required after ${what}`, token);
  p.setMode(outer);
}
