import { SyntaxFailure } from "../../../oracle/failures.js";
import { parseProgram, REFERENCE_SYNTAX } from "../../../oracle/syntax/index.js";

const SYNTAX = { ...REFERENCE_SYNTAX, tryElse: true, importAs: true };

type Completeness = "complete" | "empty" | "incomplete" | "within-literal" | "invalid";

/** What the REPL would make of these lines if Enter were pressed after them. */
export function completenessOf(lines: readonly string[]): Completeness {
  try {
    return parseProgram(lines.join("\n"), SYNTAX).length > 0 ? "complete" : "empty";
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure && failure.message.startsWith("incomplete:"))) return "invalid";
    return /^incomplete: (invalid (string|"`")|unterminated)/.test(failure.message) ? "within-literal" : "incomplete";
  }
}

const LITERAL = /"""[^]*?(?:"""|($))|#=[^]*?(?:=#|($))|"[^"\n]*"|#.*/g;

/** Whether these lines end within a string or a comment. It can tell even after syntax that the parser refuses. */
export function endsWithinLiteral(lines: readonly string[]): boolean {
  const completeness = completenessOf(lines);
  if (completeness !== "invalid") return completeness === "within-literal";
  return [...lines.join("\n").matchAll(LITERAL)].some(([, string, comment]) => (string ?? comment) !== undefined);
}
