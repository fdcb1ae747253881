import { expr, isExpr, symbol, type LineNumber, type Node } from "./ast.js";
import { invalidName } from "./atoms.js";
import { fail } from "./cursor.js";
import { parseElement } from "./expressions.js";
import { parseGenerator } from "./iteration.js";
import { FOR_GENERATES, JOINS_LINES, NO_RANGE, NO_WHERE, SPACES_SEPARATE, type Parser } from "./parser.js";
import { toAssignment, toKeyword } from "./shapes.js";
import type { Token } from "./tokens.js";

export type Closer = ")" | "]" | "}";

/** The items of a bracketed list between one semicolon and the next. */
interface Section {
  readonly items: Node[];
  readonly semicolon: Token;
  readonly line: LineNumber;
}

export interface Parenthesised {
  readonly node: Node;
  /** Whether a prefix operator before it is called with its items, as in `-(a, b)`. */
  readonly isArgumentList: boolean;
}

function enterList(p: Parser, bits: number): number {
  return p.adjustMode(JOINS_LINES | bits, NO_RANGE | NO_WHERE | SPACES_SEPARATE);
}

/** The arguments up to and including `closer`, with any `parameters` first. */
export function parseCallArguments(p: Parser, closer: Closer, bits = FOR_GENERATES): Node[] {
  const outer = enterList(p, bits);
  const items = parseItems(p, closer);
  const parameters = p.accept(closer) ? undefined : toParameters(parseSections(p, closer), closer);
  p.setMode(outer);
  const args = closer === ")" ? items.map(toKeyword) : items;
  if (parameters) args.unshift(parameters);
  return args;
}

/** Stops before a semicolon or `closer`. */
function parseItems(p: Parser, closer: Closer): Node[] {
  const items: Node[] = [];
  for (let token = p.require(); token.type !== closer && token.type !== ";"; token = p.require()) {
    const item = parseElement(p);
    const next = p.require();
    items.push(next.text === "for" ? parseGenerator(p, item) : item);
    if (next.type === ",") p.take();
    else if (next.type !== closer && next.type !== ";" && next.text !== "for") missingComma(next, closer);
  }
  return items;
}

function missingComma(token: Token, closer: Closer): never {
  if (token.type === "]" || token.type === "}") fail(`unexpected "${token.text}" in argument list`, token);
  return fail(`missing comma or ${closer} in argument list`, token);
}

function parseSections(p: Parser, closer: Closer): Section[] {
  const sections: Section[] = [];
  while (!p.accept(closer)) {
    const semicolon = p.take();
    const line = p.lineNumber(p.require());
    sections.push({ semicolon, line, items: parseItems(p, closer) });
  }
  return sections;
}

/** Each section holds the following ones as its first argument. */
function toParameters(sections: readonly Section[], closer: Closer): Node | undefined {
  return sections.reduceRight<Node | undefined>((rest, { items, semicolon }) => {
    const args = closer === ")" ? items.map(toKeyword) : items;
    return expr("parameters", rest ? [rest, ...args] : args, semicolon);
  }, undefined);
}

/** What follows an opening parenthesis: a group, a tuple, a block or a generator. */
export function parseParenthesised(p: Parser, open: Token, asValue: boolean): Parenthesised {
  const outer = enterList(p, 0);
  const result = parseQuotedOperator(p, asValue) ?? parseContents(p, open);
  p.setMode(outer);
  return result;
}

/** Operators such as `=` and `::` can stand alone only in `:(=)`. */
function parseQuotedOperator(p: Parser, asValue: boolean): Parenthesised | undefined {
  const token = p.require();
  const syntactic = p.isSyntactic(token);
  if (!syntactic && (asValue || token.text !== "::")) return undefined;
  p.take();
  if (p.require().type === ")" && !asValue) {
    p.take();
    return { node: symbol(token.text, token), isArgumentList: false };
  }
  if (syntactic) invalidName(token);
  p.rewind(token);
  return undefined;
}

function parseContents(p: Parser, open: Token): Parenthesised {
  const { type } = p.peek();
  if (type === ")" || type === ";") {
    const sections = parseSections(p, ")");
    if (sections.length > (p.options.emptyNamedTuple ? 1 : 0) && sections.every(({ items }) => items.length === 0)) {
      return { node: expr("block", [], open), isArgumentList: false };
    }
    return tuple([], sections, open);
  }
  const first = parseElement(p);
  const next = p.require();
  const isSplat = isExpr(first, "...");
  if (p.accept(")")) return { node: first, isArgumentList: isSplat };
  if (p.accept(",")) return tuple([first, ...parseItems(p, ")")], parseSections(p, ")"), open);
  if (next.type === ";") {
    const sections = parseSections(p, ")");
    const kept = p.options.juliaSyntax ? sections.filter(({ items }) => items.length > 0) : sections;
    if (!isSplat && isBlock(sections)) return { node: block(first, kept, open), isArgumentList: false };
    return { node: tuple([first], sections, open).node, isArgumentList: isSplat };
  }
  if (next.text !== "for") fail("missing comma or ) in argument list", next);
  const node = parseGenerator(p, first);
  p.require();
  if (!p.accept(")")) fail('expected ")"', p.peek());
  return { node, isArgumentList: false };
}

function tuple(items: readonly Node[], sections: readonly Section[], open: Token): Parenthesised {
  const parameters = toParameters(sections, ")");
  return { node: expr("tuple", parameters ? [parameters, ...items] : items, open), isArgumentList: true };
}

function isBlock(sections: readonly Section[]): boolean {
  return sections.every(({ items }) => items.length <= 1);
}

function block(first: Node, sections: readonly Section[], open: Token): Node {
  const statements = [first];
  const last = sections.findLastIndex(({ items }) => items.length > 0);
  for (const { line, items } of sections.slice(0, last + 1)) statements.push(line, ...items.map(toAssignment));
  return expr("block", statements, open);
}

/** The items of a parenthesised list as the arguments of a call. */
export function toArguments(list: Node): Node[] {
  return isExpr(list, "tuple") ? list.args.map(toKeyword) : [toKeyword(list)];
}
