import { endsWithinLiteral } from "./completeness.js";
import { typedLines } from "./entry.js";
import { OTHER_MODE, type Reading, type Stretch } from "./reading.js";

/** The groups are the indent, and the module if the prompt names one. */
const JULIA_PROMPT = /^(\s*)(?:(?:\(([\w.]+)\) )?julia>(?![=>])|In ?\[[\d *]*\]:)\s?/;
const OTHER_PROMPT = /^(\s*)(?:(?:\([^)]*\) )?(?:\[\w+\] )?pkg|help\?|shell)>(?:\s|$)/;
const ASKS_FOR_HELP = /^\s*(?:help\?>|(?:julia>|In ?\[\d*\]:)\s(?:\?|@doc\b))/;
const EXIT = /^\s*exit\(\d*\)/;
/** Julia's banner, or a shell's line that starts it. */
const START = /\| {2}Documentation: https:\/\/docs\.julialang|^(?:\S+ ){0,3}\S*[$%❯>] julia(?:[\s.-]|$)/;
const VERSION = /(?:\| {2}Version |^\s*\(@v)(\d+\.\d+)/;

export function isPrompt(line: string): boolean {
  return JULIA_PROMPT.test(line) || OTHER_PROMPT.test(line);
}

/** Gathers what was typed in one session, which may be spread over several stretches of a text. */
export class SessionReader {
  #hasBegun = false;
  #state: "running" | "ended" | "passed" = "running";

  constructor(private readonly reading: Reading) {}

  read({ line: firstLine, lines }: Stretch): void {
    for (let index = 0; index < lines.length;) {
      const end = isPrompt(lines[index]!) ? nextPrompt(lines, index) : index + 1;
      const typed = this.#readEntry({ line: firstLine + index, lines: lines.slice(index, end) });
      for (const output of lines.slice(index + typed, end)) {
        if (this.#hasBegun && this.#state === "running" && START.test(output)) this.#state = "ended";
        if (this.#state === "running") this.reading.release ??= VERSION.exec(output)?.[1];
      }
      index = end;
    }
  }

  /** Gives the number of lines that were typed. */
  #readEntry({ line, lines: [first = "", ...rest] }: Stretch): number {
    const [prompt, , module = "Main"] = JULIA_PROMPT.exec(first) ?? [];
    if (prompt === undefined || this.#state === "passed") return 0;
    const code = first.slice(prompt.length);
    const lines = OTHER_MODE.test(code) ? [] : typedLines(code, rest, prompt.trimEnd().length + 1);
    if (lines.length === 0) return 1;
    if (this.#state === "ended") {
      this.reading.remarks.push(`Line ${line} begins another session, which was not read.`);
      this.#state = "passed";
    } else if (EXIT.test(code)) this.#state = "ended";
    else {
      if (module !== "Main")
        this.reading.problem ??= `line ${line} was typed in ${module}, and only Main's prompt is modelled`;
      this.reading.entries.push({ line, lines });
      this.#hasBegun = true;
    }
    return lines.length;
  }
}

/** Help has examples, and so may a docstring that is being typed. Their prompts are indented further. */
function nextPrompt(lines: readonly string[], start: number): number {
  const first = lines[start]!;
  const indentOf = (line: string): number => line.length - line.trimStart().length;
  const isExample = (index: number): boolean =>
    indentOf(lines[index]!) > indentOf(first) &&
    (ASKS_FOR_HELP.test(first) ||
      endsWithinLiteral([first.replace(JULIA_PROMPT, ""), ...lines.slice(start + 1, index)]));
  let index = start + 1;
  while (index < lines.length && (!isPrompt(lines[index]!) || isExample(index))) index++;
  return index;
}
