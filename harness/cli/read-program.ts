import type { Limits } from "../../oracle/limits.js";
import { readPaste, type Paste } from "../input/paste/index.js";
import { displayName, FileTooLarge, readText } from "../input/text.js";
import { UserError } from "../user-error.js";
import { note } from "./output.js";

export const PROGRAM_HELP = "a program, a pasted REPL session or a Jupyter notebook; - is standard input";

/** No encoding that is read takes more, a byte-order mark aside. */
const BYTES_PER_CHARACTER = 4;

/**
 * Reads a program from a file or, for `-`, from standard input, and says what it took as code. Undefined if it is far
 * past the limit on size.
 */
export function readProgram(path: string, { fileSize }: Pick<Limits, "fileSize">): Paste | undefined {
  try {
    const paste = readPaste(readText(path, (fileSize + 1) * BYTES_PER_CHARACTER));
    if (paste.problem) throw new UserError(`${displayName(path)}: ${paste.problem}.`);
    if (paste.note) note(paste.note);
    return paste;
  } catch (error) {
    if (error instanceof FileTooLarge) return undefined;
    throw error;
  }
}

/** The regime that was asked for, or else a notebook's own. A session gets the default, which its user may not expect. */
export function regimeFor(program: Paste | undefined, asked: string | undefined): string | undefined {
  if (asked !== undefined || program?.regime === undefined) return asked;
  if (program.kind === "session") {
    note(`This transcript runs as a file. For the prompt's rules, add --regime ${program.regime}.`);
    return undefined;
  }
  note(`Its cells follow the rules of ${program.regime}.`);
  return program.regime;
}
