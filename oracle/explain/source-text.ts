import type { Position } from "../syntax/ast.js";
import { isNamePart, isNameStart, normaliseName } from "../syntax/characters.js";
import type { Span } from "./explanation.js";

type Named = Position & { readonly name: string };

/** In characters, with its module. */
const LONGEST_MACRO = 60;

/** A program's text, by lines and code points. */
export class SourceText {
  readonly lines: readonly string[];
  private readonly split = new Map<number, readonly string[]>();

  constructor(
    source: string,
    private readonly lookAlikes: Readonly<Record<number, number>> = {},
    /** As `ExplainOptions.readIncluded` gave it. The program's own text has none. */
    readonly path?: string,
  ) {
    this.lines = source.split("\n");
  }

  characters(line: number): readonly string[] {
    let characters = this.split.get(line);
    if (!characters) this.split.set(line, (characters = Array.from(this.lines[line - 1] ?? "")));
    return characters;
  }

  /** The macro whose call starts at a place, such as `@testset` or `@spawn`. */
  macroAt({ line, column }: Position): string | undefined {
    return /^(?:\w+\.)*(@\w+)/.exec(
      this.characters(line)
        .slice(column - 1, column + LONGEST_MACRO)
        .join(""),
    )?.[1];
  }

  describeLine({ line }: Position): string {
    return this.path === undefined ? `line ${line}` : `line ${line} of ${this.path}`;
  }

  /** Where a name is written. Undefined if syntax only implies it there, like the `*` of `2x`. */
  spanOf({ name, line, column }: Named): Span | undefined {
    if (line === 0) return undefined;
    const characters = this.characters(line);
    const text = (from: number, length: number): string => characters.slice(from - 1, from - 1 + length).join("");
    const size = Array.from(name).length;
    if (text(column, size + 5) === `var"${name}"`) return { line, column, length: size + 5 };
    if (isNameStart(name.codePointAt(0) ?? 0)) {
      let length = 0;
      while (isNamePart(characters[column - 1 + length]?.codePointAt(0) ?? 0)) length++;
      // In `a!=b` the name is shorter than the run of characters that a name can have.
      const written = [size, length, length - 1].find((each) => this.spells(text(column, each), name));
      return written ? { line, column, length: written } : undefined;
    }
    if (name.startsWith("@") || name.startsWith("#")) return undefined;
    if (this.spells(text(column, size), name)) return { line, column, length: size };
    const isDotted = text(column, 1) === "." && this.spells(text(column + 1, size), name);
    return isDotted ? { line, column: column + 1, length: size } : undefined;
  }

  private spells(text: string, name: string): boolean {
    return text === name || normaliseName(text, this.lookAlikes) === name;
  }
}
