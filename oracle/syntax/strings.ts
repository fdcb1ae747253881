import { expr, literal, symbol, type Node, type Position } from "./ast.js";
import * as chars from "./characters.js";
import { decline, fail } from "./cursor.js";
import { hasUnknownEscape, unescapeCharacter, unescapeString } from "./escapes.js";
import { parseElement } from "./expressions.js";
import { other } from "./numbers.js";
import { operatorStart } from "./operator-tokens.js";
import { JOINS_LINES, type Parser } from "./parser.js";
import type { Token } from "./tokens.js";

const { BACKSLASH, DOLLAR, DOUBLE_QUOTE, END_OF_INPUT, NEWLINE, OPEN_PAREN, QUOTE, RETURN } = chars;

/** A stretch of a string between interpolations, with its escapes still in place. */
interface Chunk extends Position {
  text: string;
}

/** What follows an opening double quote. */
export function parseString(p: Parser, open: Token): Node {
  const delimiter = takeDelimiter(p, open);
  const chunks = [readChunk(p, delimiter, false, open)];
  const values: Node[] = [];
  while (p.peekChar() === DOLLAR) {
    values.push(parseInterpolation(p));
    chunks.push(readChunk(p, delimiter, false, p.here()));
  }
  p.offset += delimiter.length;
  if (delimiter.length > 1) dedent(chunks, p.options.juliaSyntax);
  const parts: Node[] = [];
  for (const [index, chunk] of chunks.entries()) {
    const text = p.options.stringContinuation ? joinContinuedLines(chunk.text) : chunk.text;
    if (p.options.oldSpellings === "accepted" && hasUnknownEscape(text)) decline("an unknown escape", chunk);
    if (values.length === 0) return unescapeString(text, open);
    if (text !== "") parts.push(unescapeString(text, chunk));
    const value = values[index];
    const isText = value?.kind === "literal" && typeof value.value === "string";
    if (isText && p.options.juliaSyntax) parts.push(expr("string", [value], value));
    else if (value && !(isText && value.value === "")) parts.push(value);
  }
  return expr("string", parts, open);
}

/** The text of a string macro or a command, after its opening quote. Only quotes can be escaped. */
export function readRawString(p: Parser, open: Token): string {
  const delimiter = takeDelimiter(p, open);
  const chunk = readChunk(p, delimiter, true, open);
  p.offset += delimiter.length;
  if (delimiter.length > 1) dedent([chunk]);
  return chunk.text;
}

function takeDelimiter(p: Parser, open: Token): string {
  const mark = open.text.charCodeAt(0);
  if (p.unitAt(p.offset) !== mark || p.unitAt(p.offset + 1) !== mark) return open.text;
  p.offset += 2;
  return open.text.repeat(3);
}

/** Stops before the closing delimiter or an interpolation. Any line ending becomes a line feed. */
function readChunk(p: Parser, delimiter: string, raw: boolean, { line, column }: Position): Chunk {
  const mark = delimiter.charCodeAt(0);
  let text = "";
  let from = p.offset;
  for (;;) {
    const code = p.unitAt(p.offset);
    if (code === mark ? p.source.startsWith(delimiter, p.offset) : code === DOLLAR && !raw) {
      return { text: text + p.source.slice(from, p.offset), line, column };
    }
    if (code === END_OF_INPUT) {
      fail(`incomplete: invalid ${mark === DOUBLE_QUOTE ? "string" : '"`"'} syntax`, { line, column });
    }
    if (code === RETURN || (code === BACKSLASH && raw)) {
      text += p.source.slice(from, p.offset) + (code === RETURN ? takeReturn(p) : takeRawBackslashes(p, mark));
      from = p.offset;
    } else if (p.takeChar() === BACKSLASH && p.peekChar() !== RETURN) {
      p.takeChar();
    }
  }
}

function takeReturn(p: Parser): string {
  p.takeChar();
  if (p.peekChar() === NEWLINE) p.takeChar();
  return "\n";
}

/** Backslashes stand for themselves, except that they are halved before a quote. */
function takeRawBackslashes(p: Parser, mark: number): string {
  const start = p.offset;
  while (p.peekChar() === BACKSLASH) p.takeChar();
  const count = p.offset - start;
  if (p.peekChar() !== mark) {
    p.takeChar();
    return p.source.slice(start, p.offset);
  }
  return "\\".repeat(count >> 1) + (count % 2 === 1 ? String.fromCharCode(p.takeChar()) : "");
}

function joinContinuedLines(text: string): string {
  return text.includes("\\\n") ? text.replace(/(\\\\)|\\\n[ \t]*/g, "$1") : text;
}

/** Removes the indentation that all lines but the first and the empty ones share, and a first line break. */
function dedent(chunks: readonly Chunk[], skipsContinuedLines = false): void {
  let shared: string | undefined;
  for (const { text } of chunks) {
    for (const [, indent = ""] of (skipsContinuedLines ? text.replace(/\\[\\\n]/g, "..") : text).matchAll(
      /\n([ \t]*)(?![ \t\n])/g,
    )) {
      shared ??= indent;
      let length = 0;
      while (length < shared.length && shared[length] === indent[length]) length++;
      shared = shared.slice(0, length);
    }
  }
  if (shared) for (const chunk of chunks) chunk.text = chunk.text.replaceAll(`\n${shared}`, "\n");
  const [first] = chunks;
  if (first?.text.startsWith("\n")) first.text = first.text.slice(1);
}

function parseInterpolation(p: Parser): Node {
  const dollar = p.here();
  p.takeChar();
  const code = p.peekChar();
  if (p.startsName(code)) return parseInterpolatedName(p);
  if (code !== OPEN_PAREN) fail(`invalid interpolation syntax: "$${p.source.charAt(p.offset)}"`, dollar);
  p.takeChar();
  const outer = p.options.juliaSyntax ? p.setMode(JOINS_LINES) : p.mode;
  const value = parseElement(p);
  p.setMode(outer);
  if (p.require().type !== ")") fail("invalid interpolation syntax", dollar);
  p.take();
  return value;
}

function parseInterpolatedName(p: Parser): Node {
  const token = p.take();
  const { text } = token;
  const next = p.peekChar();
  if (next > 127 && !operatorStart(p, next) && !chars.isNeverInName(next)) {
    const character = String.fromCodePoint(next);
    fail(`interpolated variable $${text} ends with invalid character "${character}"; use "$(${text})" instead.`, token);
  }
  if (text !== "true" && text !== "false") return symbol(text, token);
  // Some earlier releases read it as the name of a variable.
  return p.options.juliaSyntax ? literal(text === "true", token) : decline(`"$${text}" without parentheses`, token);
}

/** What follows an opening single quote. */
export function parseCharacter(p: Parser, open: Token): Node {
  const start = p.offset;
  let code = p.takeChar();
  if (code !== BACKSLASH && code !== END_OF_INPUT && p.peekChar() === QUOTE) {
    p.takeChar();
    return other("Char", String.fromCodePoint(code), open);
  }
  for (; code !== QUOTE; code = p.takeChar()) {
    if (code === END_OF_INPUT) fail("incomplete: invalid character literal", open);
    if (code === DOUBLE_QUOTE) fail("invalid character literal", open);
    if (code === BACKSLASH) p.takeChar();
  }
  return unescapeCharacter(p.source.slice(start, p.offset - 1), open);
}
