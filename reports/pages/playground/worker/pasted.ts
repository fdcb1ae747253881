import { readPaste, type Paste } from "../../../../harness/input/paste/index.js";
import type { Position } from "../../../../oracle/syntax/ast.js";

/** A stretch of the editor's text, in UTF-16 units. */
export interface Range {
  from: number;
  to: number;
}

/** The program in the editor's text, which may hold a code fence, prompts and the REPL's answers besides. */
export class PastedProgram {
  readonly source: string;
  readonly entryLines?: number[];
  readonly paste: Paste;
  /** The parts of the text that are no part of the program. */
  readonly ignored: Range[] = [];
  private readonly lines: { start: number; text: string; offsets?: number[] }[] = [];

  constructor(text: string) {
    this.paste = readPaste(text);
    this.source = this.paste.problem ? "" : this.paste.source;
    this.entryLines = this.paste.entryLines;
    const kept = this.source.split("\n");
    let from = 0;
    for (const [index, line] of text.split("\n").entries()) {
      const code = kept[index] ?? "";
      // Colour codes or a notebook's escapes within the code leave its place a guess.
      const found = line.lastIndexOf(code);
      const start = from + (found < 0 ? Math.max(line.length - code.length, 0) : found);
      if (start > from) this.ignored.push({ from, to: start });
      this.lines.push({ start, text: code.slice(0, line.length) });
      from += line.length + 1;
    }
  }

  /** Where a place in the program stands in the text. Columns and lengths count code points. */
  rangeOf({ line, column, length = 1 }: Position & { length?: number }): Range {
    const found = this.lines[Math.min(Math.max(line, 1), this.lines.length) - 1]!;
    const offsets = (found.offsets ??= [...found.text.matchAll(/./gsu)].map(({ index }) => index));
    const at = (place: number): number => found.start + (offsets[Math.max(place, 1) - 1] ?? found.text.length);
    return { from: at(column), to: at(column + length) };
  }
}
