import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onExit } from "signal-exit";
import { describeFileError } from "../../input/file-errors.js";
import { ignoreFileSizeSignal } from "../../input/file-size-signal.js";
import { UserError } from "../../user-error.js";

/** Runs `duty`, which must be synchronous, if this process exits or a signal ends it. Returns a function that cancels it. */
export function atExit(duty: () => void, options?: { alwaysLast: boolean }): () => void {
  ignoreFileSizeSignal();
  return onExit(() => void duty(), options);
}

export interface ScratchFolder {
  readonly path: string;
  /** Gives the file's path. */
  write(name: string, text: string): string;
  remove(): void;
}

/** A temporary folder that does not outlive this process. */
export function scratchFolder(): ScratchFolder {
  const path = inTemporaryFolder(() => mkdtempSync(join(tmpdir(), "jlscope-")));
  const erase = (): void => rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  // Last, so that a process ends before its folder is removed.
  const cancel = atExit(erase, { alwaysLast: true });
  return {
    path,
    write(name, text) {
      inTemporaryFolder(() => writeFileSync(join(path, name), text));
      return join(path, name);
    },
    remove() {
      erase();
      cancel();
    },
  };
}

function inTemporaryFolder<Result>(write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    const variable = process.platform === "win32" ? "TEMP" : "TMPDIR";
    throw new UserError(
      `Cannot write in the temporary folder ${tmpdir()}: ${describeFileError(error)}. Set ${variable} to another.`,
    );
  }
}
