import { dirname, relative, resolve } from "node:path";
import type { Command } from "commander";
import { startProgress, type Progress } from "../../reports/progress.js";
import { diffOutcomes, markedLine } from "../../reports/outcome-diff.js";
import { count, oneLine, sourceLines, visible, withoutLogCommands } from "../../reports/text.js";
import { SUITE_FOLDER } from "../suite/load.js";
import { byId } from "../suite/order.js";
import { recordCases } from "../run/record-cases.js";
import type { Contradiction, RecordSummary } from "../run/record.js";
import { selectRegimes } from "../suite/select.js";
import { addProcessOptions, withEngine, type EngineFlags } from "./engine-options.js";
import { exitWith } from "./exit.js";
import { commaSeparated } from "./options.js";
import { print } from "./output.js";
import { addSelectionOptions, loadSelection, noteLeftOut, type SelectionFlags } from "./selection-options.js";

interface RecordFlags extends SelectionFlags, EngineFlags {
  regime?: string[];
  all?: boolean;
}

export function define(command: Command): void {
  addProcessOptions(addSelectionOptions(command))
    .option("--engine <name>", "julia, or an engine file for a real Julia", "julia")
    .option("--regime <names>", "this release's regimes to record (default: file and repl)", commaSeparated)
    .option("--all", "run cases again that are already recorded")
    .action(record);
}

async function record(filters: string[], flags: RecordFlags): Promise<void> {
  const regimes = selectRegimes(flags.regime ?? []).map(({ name }) => name);
  const { loaded, selected } = loadSelection(filters, flags);
  const ids = new Set(loaded.map(({ id }) => id));
  // Only where a whole folder was loaded is a missing case known to be gone.
  const wholeFolders = (flags.cases ?? [SUITE_FOLDER]).map((path) => resolve(path));

  await withEngine({ ...flags, regime: undefined }, async (engine, signal) => {
    let progress: Progress | undefined;
    const summary = await recordCases(engine, selected, {
      regimes,
      all: flags.all,
      signal,
      isObsolete: (id, folder) => !ids.has(id) && wholeFolders.includes(dirname(folder)),
      onStart: async (total) => void (progress = await startProgress(total)),
      onAnswer: (contradicts) => progress?.advance(contradicts),
    }).finally(() => progress?.stop());
    noteLeftOut(summary.leftOut);
    exitWith(summary.contradictions.length > 0 ? "unexpected" : "ok");
    await print(describeSummary(summary, engine.info.version ?? "", signal.aborted));
  });
}

function describeSummary(
  { recorded, kept, files, contradictions }: RecordSummary,
  julia: string,
  cut: boolean,
): string {
  const sorted = contradictions.toSorted((a, b) => byId(a.question.testCase, b.question.testCase));
  const lines = [
    ...sorted.flatMap(describeContradiction),
    `Julia ${julia}: ${recorded} recorded, ${kept} up to date, ${count(contradictions.length, "contradiction")}${cut ? " (interrupted)" : ""}.`,
    ...files.map((file) => `  ${relative(".", file)}`),
  ];
  return withoutLogCommands(`${lines.join("\n")}\n`);
}

function describeContradiction({ question, verdict, actual, detail }: Contradiction): string[] {
  const { testCase, regime, expected } = question;
  const difference = actual ? ["- the case, + Julia", ...diffOutcomes(expected, actual, []).map(markedLine)] : [];
  return [
    `Contradiction: ${testCase.id} under ${regime.name} (${oneLine(relative(".", testCase.file))})`,
    ...sourceLines(testCase.source).map((line) => `  | ${visible(line)}`),
    ...difference.map((line) => `  ${line}`),
    ...(detail ? [`  ${verdict}: ${oneLine(detail)}`] : []),
    "",
  ];
}
