import { statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Explanation } from "../../oracle/explain/index.js";
import type { ReadIncluded } from "../../oracle/explain/sources.js";
import { oneLine } from "../../reports/text.js";
import { describeFileError } from "../input/file-errors.js";
import { readText } from "../input/text.js";
import { limitFlag } from "../limit-flags.js";
import { UserError } from "../user-error.js";
import { note } from "./output.js";

/** Reads the files that a program includes, each from the folder of the file that names it. */
export class IncludedFiles {
  readonly sources = new Map<string, string>();
  private readonly problems = new Map<string, string>();

  constructor(private readonly program: string) {}

  readonly read: ReadIncluded = (written, from = this.program) => {
    const path = isAbsolute(written) ? written : join(dirname(from), written);
    if (!this.sources.has(path) && !this.problems.has(path)) this.load(path);
    const source = this.sources.get(path);
    return source === undefined ? undefined : { path, source };
  };

  private load(path: string): void {
    try {
      // Reading a pipe or a terminal could wait for ever.
      if (statSync(path).isFile()) this.sources.set(path, readText(resolve(path)));
      else this.problems.set(path, "it is not a plain file");
    } catch (error) {
      this.problems.set(path, error instanceof UserError ? error.message : describeFileError(error));
    }
  }

  noteUnfollowed({ included }: Explanation): void {
    const followed = new Set(included.map(({ path }) => path));
    const tooLarge = [...this.sources.keys()].filter((path) => !followed.has(path));
    for (const [path, problem] of this.problems) note(oneLine(`Did not follow \`include\` into ${path}: ${problem}`));
    if (tooLarge.length === 0) return;
    const others = tooLarge.length > 1 ? ` and ${tooLarge.length - 1} more` : "";
    note(
      oneLine(
        `Did not follow \`include\` into ${tooLarge[0]}${others}: the files together pass ${limitFlag("fileSize")}.`,
      ),
    );
  }
}
