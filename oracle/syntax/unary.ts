import { expr, isExpr, symbol, type Node } from "./ast.js";
import { parseAtom } from "./atoms.js";
import { DOT, isDigit } from "./characters.js";
import { decline, fail } from "./cursor.js";
import { parseElement, parseInfix } from "./expressions.js";
import { mayStartDefinition, parseDefinitionOrName, parseForm } from "./forms.js";
import { isNumber, readNumber } from "./numbers.js";
import { declineIfOld } from "./old-syntax.js";
import { COMPARISON, NOT_INFIX, POWER } from "./operators.js";
import { parseParenthesised, toArguments } from "./parentheses.js";
import { NO_WHERE, type Parser } from "./parser.js";
import { parsePostfix, spaceNotAllowed } from "./postfix.js";
import { functionBody, isString } from "./shapes.js";
import { WORDS, type Token } from "./tokens.js";

/** Everything that binds tighter than the infix operators: prefixes, `where`, juxtaposition, `^`, `::` and `->`. */
export function parseOperand(p: Parser): Node {
  const token = p.require();
  // Most operands are a lone name or number, which need not descend through every level.
  const isAtom = token.type === "number" || (token.type === "name" && !mayStartDefinition(p, token));
  if (isAtom && p.operandEnds()) {
    const atom = parseAtom(p, true);
    p.peek();
    return atom;
  }
  if (token.level === COMPARISON && isSubtype(token)) {
    p.take();
    if (standsAlone(p)) return symbol(token.text, token);
    const { type } = p.peek();
    if (type !== "(" && type !== "{") {
      const bound = withWhere(p, parseJuxtaposed(p));
      return expr(token.text, isExpr(bound, "tuple") ? bound.args : [bound], token);
    }
    p.rewind(token);
  }
  return withWhere(p, parseJuxtaposed(p));
}

function isSubtype({ text }: Token): boolean {
  return text === "<:" || text === ">:";
}

/** Whether the operator just taken is a value, as in `map(-, xs)`. */
function standsAlone(p: Parser): boolean {
  const next = p.peek();
  return p.endsExpression(next) || next.text === "=";
}

function withWhere(p: Parser, body: Node): Node {
  return p.peek().text === "where" && !p.isIn(NO_WHERE) ? parseWhereClauses(p, body) : body;
}

export function parseWhereClauses(p: Parser, body: Node): Node {
  const outer = p.adjustMode(NO_WHERE, 0);
  p.descend();
  let result = body;
  while (p.accept("where")) {
    // JuliaSyntax ends the clause at its closing brace, where the first parser goes on to a comparison.
    const endsAtBrace = p.options.juliaSyntax && p.peek().type === "{";
    const variables = endsAtBrace ? parseAtom(p, true) : parseInfix(p, COMPARISON);
    result = expr("where", isExpr(variables, "braces") ? [result, ...variables.args] : [result, variables], body);
  }
  p.setMode(outer);
  return p.ascend(result);
}

function parseJuxtaposed(p: Parser): Node {
  p.descend();
  const first = parseUnary(p);
  if (!multiplies(p, first)) return p.ascend(first);
  const args = [symbol("*", p.peek()), first];
  do args.push(p.peek().type === "operator" ? parseUnary(p) : parsePower(p, parsePrimary(p)));
  while (multiplies(p, undefined));
  return p.ascend(expr("call", args, first));
}

const RADICALS = ["√", "∛", "∜"];
const NEVER_COEFFICIENTS = ["block", "abstract", "primitive", "$", "&", "::"];

/** Whether the next token starts a factor of an implicit product, as in `2x`. A product so far has no `left`. */
function multiplies(p: Parser, left: Node | undefined): boolean {
  const next = p.peek();
  if (next.spaced || p.endsExpression(next)) return false;
  if (
    next.type === "operator" &&
    !(next.level === NOT_INFIX && p.options.radicalFactors && RADICALS.includes(next.text))
  )
    return false;
  if (p.options.juliaSyntax && ["in", "isa", "where"].includes(next.text)) return false;
  if (!left || !isNumber(left)) {
    if ((next.node && next.node.kind !== "expr") || next.type === "@" || left?.kind === "quoted") return false;
    if (left?.kind === "expr" && (NEVER_COEFFICIENTS.includes(left.head) || WORDS.get(left.head)?.type === "keyword")) {
      return false;
    }
  }
  const followsString = left && (isString(left) || (p.options.juliaSyntax && isExpr(left, "string")));
  if (next.type === '"' || followsString) fail("cannot juxtapose string literal", next);
  return !p.opensForm(next);
}

const NEVER_PREFIX_CALLS = [":", "'", ".'", "?", "$", "&", "::"];

function parseUnary(p: Parser): Node {
  const token = p.require();
  if (!token.operator || p.isSyntactic(token) || NEVER_PREFIX_CALLS.includes(token.text)) {
    return parsePower(p, parsePrimary(p));
  }
  // An operator with a suffix is only ever a name here.
  if (token.text !== token.operator.text) return parsePower(p, parsePrimary(p));
  p.take();
  const isSign = token.text === "-" || token.text === "+";
  if (isSign && (isDigit(p.peekChar()) || p.peekChar() === DOT)) return parseSignedNumber(p, token);
  if (standsAlone(p)) return operatorValue(p, token);
  const next = p.peek();
  if (next.type === "{" || (next.type === "(" && !token.operator.unary)) {
    p.rewind(token);
    return parsePower(p, parsePrimary(p));
  }
  if (next.type === "(") return parsePrefixWithParentheses(p, token);
  if (!token.operator.unary) fail(`"${token.text}" is not a unary operator`, token);
  p.descend();
  return p.ascend(prefixCall(token, [parseUnary(p)]));
}

function operatorValue(p: Parser, token: Token): Node {
  const { text } = token;
  const isDotted = p.options.dottedOperatorValues && text.startsWith(".") && text !== "..";
  return isDotted ? expr(".", [symbol(text.slice(1), token)], token) : symbol(text, token);
}

/** A sign is part of a literal, except that `-2^x` is `-(2^x)`. */
function parseSignedNumber(p: Parser, sign: Token): Node {
  const number = readNumber(p, sign, sign.text === "-");
  const next = p.peek();
  if (next.level !== POWER && next.type !== "[" && next.type !== "{") return number;
  if (isExpr(number, "call") && !p.options.juliaSyntax) decline("a power or index of a negated unsigned literal", sign);
  p.rewind(sign);
  p.take();
  return prefixCall(sign, [parsePower(p, parsePrimary(p))]);
}

/** `-(a, b)^2` calls `-` first, but `-(a)^2` negates last. */
function parsePrefixWithParentheses(p: Parser, operator: Token): Node {
  const open = p.take();
  const { node, isArgumentList } = parseParenthesised(p, open, true);
  if (!isArgumentList) return prefixCall(operator, [parsePower(p, parsePostfix(p, node))]);
  if (open.spaced) spaceNotAllowed(open);
  return parsePower(p, parsePostfix(p, prefixCall(operator, toArguments(node))));
}

function prefixCall(operator: Token, args: readonly Node[]): Node {
  if (isSubtype(operator)) return expr(operator.text, args, operator);
  return expr("call", [symbol(operator.text, operator), ...args], operator);
}

function parsePower(p: Parser, primary: Node): Node {
  let base = primary;
  if (p.peek().type !== "operator") return base;
  while (p.accept("::")) base = expr("::", [base, parseAnnotation(p)], base);
  if (p.accept("->")) base = expr("->", [base, functionBody(p.lineNumber(base), parseElement(p))], base);
  return p.peek().level === POWER ? parseExponent(p, base) : base;
}

function parseExponent(p: Parser, base: Node): Node {
  const token = p.take();
  p.descend();
  const first = parseJuxtaposed(p);
  const exponent = p.peek().level === POWER ? parseExponent(p, first) : first;
  return p.ascend(expr("call", [symbol(token.text, token), base, exponent], base));
}

function parseAnnotation(p: Parser): Node {
  return withWhere(p, parsePrimary(p));
}

/** A keyword form, or an atom with its calls, indices and fields. */
export function parsePrimary(p: Parser): Node {
  const token = p.peek();
  if (p.opensForm(token)) return parseForm(p, p.take());
  const atom = parsePrefixed(p);
  if (token.type === "(" && isExpr(atom, "...") && p.peek().text !== "->") declineIfOld(p, "(x...)", token);
  return mayStartDefinition(p, token) ? parseDefinitionOrName(p, token, atom) : parsePostfix(p, atom);
}

/** An atom, after any of `$`, `&` and `::`. */
export function parsePrefixed(p: Parser): Node {
  const token = p.peek();
  const { text } = token;
  if (token.type !== "operator" || (text !== "$" && text !== "&" && text !== "::")) return parseAtom(p, true);
  p.take();
  if (text !== "::" && p.endsExpression(p.peek())) return symbol(text, token);
  p.descend();
  return p.ascend(expr(text, [text === "$" ? parsePrefixed(p) : parseAnnotation(p)], token));
}
