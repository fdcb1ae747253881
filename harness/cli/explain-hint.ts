import { fstatSync } from "node:fs";
import { hintsFor } from "../../oracle/explain/hint.js";
import type { ExplainOptions } from "../../oracle/explain/index.js";
import type { Evaluation } from "../../oracle/index.js";
import { adviceLines } from "../../reports/explanation/diagnostics.js";
import { wantsColour } from "../../reports/options.js";
import { joinBlocks } from "../../reports/terminal/layout.js";
import { asPasted, pageOf } from "./explain-page.js";
import { noteInColour } from "./output.js";
import type { Paste } from "../input/paste/index.js";

/** Under the errors of `eval`, says what scope had to do with each, if anything. */
export function noteHint(evaluation: Evaluation, program: Paste, file: string, options: ExplainOptions): void {
  if (evaluation.status !== "finished") return;
  const hints = hintsFor(program.source, evaluation.entries ?? [evaluation], options);
  if (hints.length === 0) return;
  // Merely looking at `process.stderr` sets up a stream, which takes time.
  const page = pageOf(program, file, wantsColour({ isTTY: fstatSync(2).isCharacterDevice() && process.stderr.isTTY }));
  noteInColour(`\n${joinBlocks(asPasted(hints, program).map((hint) => adviceLines("hint", hint, page))).trimEnd()}`);
}
