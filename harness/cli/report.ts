import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { globSync, isDynamicPattern } from "tinyglobby";
import { changesBetween } from "../../reports/changes.js";
import { CHANGE_FORMATS, renderChanges, type ChangeFormat, type Format } from "../../reports/index.js";
import { isFolder } from "../input/folders.js";
import { mergeResults, readResults } from "../run/merge.js";
import { isAsExpected, type Results } from "../suite/results.js";
import { UserError } from "../user-error.js";
import { exitWith } from "./exit.js";
import { repeated } from "./options.js";
import { note } from "./output.js";
import { addReportOptions, planOutputs, writeOutputs, writeReports, type Output } from "./report-options.js";

interface ReportFlags {
  compareWith?: string[];
  verbose?: boolean;
}

export function define(command: Command): void {
  command.argument("<results...>", "files that `run --format json` wrote, or folders of them");
  command.option("--compare-with <results>", "show what changed since these earlier results", repeated);
  const outputFlags = addReportOptions(command);
  // Merged results hold all that their parts did, so they may take the place of one.
  command.action((paths: string[], flags: ReportFlags) =>
    report(paths, flags, planOutputs(outputFlags, flags.compareWith ? undefined : "json")),
  );
}

async function report(paths: string[], flags: ReportFlags, outputs: Output[]): Promise<void> {
  const run = readMerged(paths);
  if (flags.compareWith) return reportChanges(readMerged(flags.compareWith), run, outputs, flags.verbose);
  exitWith(isAsExpected(run) ? "ok" : "unexpected");
  await writeReports(run, outputs, flags.verbose);
}

async function reportChanges(before: Results, after: Results, outputs: Output[], verbose?: boolean): Promise<void> {
  outputs.forEach(({ format }) => changeFormat(format));
  exitWith(after.partial || changesBetween(before, after).regressed.length > 0 ? "unexpected" : "ok");
  await writeOutputs(outputs, verbose, (format, options) =>
    renderChanges(before, after, changeFormat(format), options),
  );
}

function changeFormat(format: Format): ChangeFormat {
  const found = CHANGE_FORMATS.find((each) => each === format);
  if (!found) throw new UserError(`--compare-with has no ${format} format. Choose from: ${CHANGE_FORMATS.join(", ")}.`);
  return found;
}

function readMerged(paths: string[]): Results {
  const { run, missingShards } = mergeResults(
    paths.flatMap(resultFiles).map((file) => ({ file, run: readResults(file) })),
  );
  for (const sentence of missingShards) note(`warning: ${sentence}`);
  return run;
}

/** Globs are expanded here too, since not every shell does it. */
function resultFiles(path: string): string[] {
  if (!isFolder(path) && (existsSync(path) || !isDynamicPattern(path.replaceAll("\\", "/")))) return [path];
  const files = isFolder(path)
    ? globSync("**/*.json", { cwd: path }).map((name) => join(path, name))
    : globSync(path.replaceAll("\\", "/"));
  if (files.length === 0) throw new UserError(`There are no saved results in ${path}.`);
  return files.sort();
}
