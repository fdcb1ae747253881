import { basename } from "node:path";
import type { Command } from "commander";
import { renderPlayground, type PlaygroundCase } from "../../reports/html/playground.js";
import { folderOfReport, PLAYGROUND_FILE, playgroundPath } from "../../reports/html/playground-file.js";
import { count } from "../../reports/text.js";
import { reserveOutput } from "../input/outputs.js";
import { writeText } from "../input/write.js";
import { loadCases } from "../suite/load.js";
import type { Results } from "../suite/results.js";
import { note, print } from "./output.js";
import { addSelectionOptions, loadSelection, type SelectionFlags } from "./selection-options.js";

interface PlaygroundFlags extends SelectionFlags {
  out?: string;
}

export function define(command: Command): void {
  addSelectionOptions(command)
    .option("--out <file>", `the page to write; - is standard output (default: ${PLAYGROUND_FILE})`)
    .action(writePlayground);
}

async function writePlayground(filters: string[], flags: PlaygroundFlags): Promise<void> {
  if (flags.out !== undefined && flags.out !== "-") reserveOutput(flags.out);
  const cases = loadSelection(filters, flags).selected;
  const page = await renderPlayground(cases);
  if (flags.out === "-") return print(page);
  const path = flags.out ?? freePath(".", []);
  writeText(path, page);
  note(`Wrote the playground, with ${count(cases.length, "case")}, to ${path}. Open it in a browser.`);
}

/** Writes a playground with the run's cases and the suite's beside a report, and gives its name. */
export async function writePlaygroundBeside(
  report: string,
  run: Results,
  reserved: readonly string[],
): Promise<string | undefined> {
  const folder = folderOfReport(report);
  if (folder === undefined) return undefined;
  const cases = new Map<string, PlaygroundCase>(loadCases().map((testCase) => [testCase.id, testCase]));
  for (const [id, summary] of Object.entries(run.cases)) cases.set(id, { ...summary, id });
  const path = freePath(folder, reserved);
  writeText(path, await renderPlayground([...cases.values()]));
  return basename(path);
}

function freePath(folder: string, reserved: readonly string[]): string {
  const path = playgroundPath(folder, reserved);
  if (basename(path) !== PLAYGROUND_FILE) note(`${PLAYGROUND_FILE} is another file, so the playground is ${path}.`);
  return path;
}
