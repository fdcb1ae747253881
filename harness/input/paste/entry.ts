import { completenessOf } from "./completeness.js";

/** Past this many lines, an entry's end is told by indentation alone. */
const LONGEST_PARSED_ENTRY = 300;

/** IPython's way to show that an entry goes on. */
const ELLIPSIS = /^\s*\.\.\.: ?/;

/** No program is likely to print this, given that it parses. */
const SURELY_CODE = /^(?:(?:for|while|if|let|begin|try|function|macro|module|(?:mutable )?struct)\b|print(?:ln)?\()/;
/** The REPL shows no value that looks like this, but a program may print it. */
const LIKELY_CODE =
  /^(?:# |@\w|(?:const|global|using|import) |[\p{L}_][\p{L}\p{N}_, ]*[-+*/]?= |(?!typeof)\p{Ll}[\p{L}\p{N}_]*!?\()/u;
/** A block that runs, or a call outside of a definition. */
const MAY_PRINT =
  /^(?:(?:for|while|if|let|begin|try|module)\b|(?![\s#]|function |macro |[\w!]+\(.*\) ?= ).*(?:@|[^\s=]\())/m;

/**
 * The lines that were typed at one prompt, without their margin. `first` is what follows the prompt, `after` runs to the
 * next prompt, and the REPL indents what continues an entry by `margin`.
 */
export function typedLines(first: string, after: readonly string[], margin: number): string[] {
  const error = after.findIndex((line) => line.startsWith("ERROR: "));
  const rest = error < 0 ? after : after.slice(0, error);
  const indent = new RegExp(`^[ \u00a0]{${margin}}`);
  const marginOf = (line: string): RegExp | undefined => [ELLIPSIS, indent].find((pattern) => pattern.test(line));
  const lines = [first, ...rest.map((line) => line.replace(marginOf(line) ?? "", ""))];
  const firstOutput = rest.findIndex((line) => line.trim() !== "" && !marginOf(line));
  const indented = withoutBlankEnd(lines.slice(0, firstOutput < 0 ? undefined : firstOutput + 1));

  // Output may be indented too, as a padded number is.
  const plainlyCode = indented.findLastIndex((line, index) => index === 0 || !looksPadded(line)) + 1;
  let length = completeLength(lines, Math.max(plainlyCode, 1)) ?? indented.length;
  // A paste may have lost its indentation, and then only the look of a line tells.
  while (length < LONGEST_PARSED_ENTRY) {
    const next = lines.findIndex((line, index) => index >= length && line.trim() !== "");
    if (next < 0 || !continues(lines.slice(0, length), lines[next]!, next === length)) break;
    const longer = completeLength(lines, next + 1);
    if (longer === undefined) break;
    length = longer;
  }
  return withoutBlankEnd(lines.slice(0, length));
}

function withoutBlankEnd(lines: string[]): string[] {
  return lines.slice(0, lines.findLastIndex((line) => line.trim() !== "") + 1);
}

function looksPadded(line: string): boolean {
  return !/[=(@]/.test(line) && /^\s|^[-\d.]*$/.test(line);
}

/** The REPL reads lines until they parse. */
function completeLength(lines: readonly string[], least: number): number | undefined {
  for (let length = least; length <= Math.min(lines.length, LONGEST_PARSED_ENTRY); length++) {
    const completeness = completenessOf(lines.slice(0, length));
    if (completeness === "invalid") return undefined;
    if (completeness === "complete" || completeness === "empty") return length;
  }
  return undefined;
}

/** Whether `next` can only be more code, and not the answer to `typed`. */
function continues(typed: readonly string[], next: string, isAdjacent: boolean): boolean {
  const text = typed.join("\n").trim();
  if (text !== "" && completenessOf(typed) === "empty") return isAdjacent;
  const isDocstring = text.startsWith('"') && text.endsWith('"') && isAdjacent && !next.startsWith('"');
  // The answer to one line comes straight after it, and what follows a gap is prose.
  if (!isAdjacent && typed.length === 1) return false;
  return isDocstring || SURELY_CODE.test(next) || (LIKELY_CODE.test(next) && !MAY_PRINT.test(text));
}
