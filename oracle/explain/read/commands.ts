import type { Expr, Node } from "../../syntax/ast.js";
import { isNamePart } from "../../syntax/characters.js";
import { parseExpression, type SyntaxOptions } from "../../syntax/index.js";
import { mapArguments } from "../../syntax/walk.js";
import { attempt, isFailure } from "../errors.js";
import type { SourceText } from "../source-text.js";
import { placed } from "./excerpt.js";

export function isCommand(node: Expr): boolean {
  const [callee] = node.args;
  return node.head === "macrocall" && callee?.kind === "globalref" && callee.name === "@cmd";
}

/** To the parser a command in backticks is only text. This adds the code that it interpolates to its arguments. */
export function withCommandsParsed(node: Node, text: SourceText, options: SyntaxOptions): Node {
  if (node.kind !== "expr") return node;
  if (!isCommand(node)) return mapArguments(node, (part) => withCommandsParsed(part, text, options));
  return { ...node, args: [...node.args, ...interpolationsOf(node, text, options)] };
}

interface Character {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

function interpolationsOf(command: Expr, source: SourceText, options: SyntaxOptions): Node[] {
  const characters = contentOf(command, source);
  const found: Node[] = [];
  let quote: string | undefined;
  for (let index = 0; index < characters.length; index++) {
    const { text } = characters[index]!;
    if (text === quote) quote = undefined;
    else if (quote === "'") continue;
    else if (text === "\\") index++;
    else if (text === "'" || text === '"') quote ??= text;
    else if (text === "$") {
      const code = characters.slice(index + 1, endOfCode(characters, index + 1));
      found.push(...parsed(code, options));
      index += code.length;
    }
  }
  return found;
}

/** What stands between the backticks. */
function contentOf({ line: first, column: opening }: Expr, source: SourceText): Character[] {
  const isTriple = (line: number, column: number): boolean =>
    [-1, 0, 1].every((offset) => source.characters(line)[column + offset] === "`");
  const delimiter = isTriple(first, opening) ? 3 : 1;
  const content: Character[] = [];
  let isEscaped = false;
  for (let line = first; line <= source.lines.length; line++) {
    const characters = source.characters(line);
    for (let column = line === first ? opening + delimiter : 1; column <= characters.length + 1; column++) {
      const text = characters[column - 1] ?? "\n";
      if (text === "`" && !isEscaped && (delimiter === 1 || isTriple(line, column))) return content;
      isEscaped = text === "\\" && !isEscaped;
      content.push({ text, line, column });
    }
  }
  return content;
}

/** The end of the name or the bracketed code that starts at `start`. */
function endOfCode(characters: readonly Character[], start: number): number {
  let depth = 0;
  for (let index = start; index < characters.length; index++) {
    const { text } = characters[index]!;
    if (depth === 0 && (index > start || !"([".includes(text)) && !isNamePart(text.codePointAt(0)!)) return index;
    if ("([".includes(text)) depth++;
    if (")]".includes(text) && --depth === 0) return index + 1;
  }
  return characters.length;
}

function parsed(code: readonly Character[], options: SyntaxOptions): Node[] {
  const [first] = code;
  if (!first) return [];
  const source = " ".repeat(first.column - 1) + code.map(({ text }) => text).join("");
  const node = attempt(() => parseExpression(source, options));
  if (isFailure(node) || (node.kind === "expr" && node.head === "incomplete")) return [];
  return [placed(node, { lines: [], first: first.line, indent: 0 })];
}
