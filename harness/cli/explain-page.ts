import picocolors from "picocolors";
import type { Position } from "../../oracle/syntax/ast.js";
import type { Page } from "../../reports/explanation/snippet.js";
import { sourceLines } from "../../reports/text.js";
import type { Paste } from "../input/paste/index.js";

/** The text as the user has it, prompts and all. */
export function pageOf({ pasted }: Paste, file: string, hasColour: boolean): Page {
  const colours = picocolors.createColors(hasColour);
  return { file: file === "-" ? "stdin" : file, lines: sourceLines(pasted), colours };
}

/** Moves every position within some plain data from what was typed to where a transcript has it, after the prompt. */
export function asPasted<Data>(data: Data, { source, pasted }: Paste): Data {
  if (source === pasted) return data;
  const typed = source.split("\n");
  const shifts = pasted.split("\n").map((line, index) => (typed[index] ? line.length - typed[index].length : 0));
  const shifted = (_key: string, value: Partial<Position> | null): unknown =>
    value?.line && value.column ? { ...value, column: value.column + (shifts[value.line - 1] ?? 0) } : value;
  return JSON.parse(JSON.stringify(data), shifted);
}
