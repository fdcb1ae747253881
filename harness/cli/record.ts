import { dirname, relative, resolve } from "node:path";
import type { Command } from "commander";
import type { Regime } from "../../oracle/regimes/index.js";
import { startProgress, type Progress } from "../../reports/progress.js";
import { diffOutcomes, markedLine } from "../../reports/outcome-diff.js";
import { count, oneLine, sourceLines, visible, withoutLogCommands } from "../../reports/text.js";
import type { EngineInfo } from "../engines/index.js";
import { SUITE_FOLDER } from "../suite/load.js";
import { byId } from "../suite/order.js";
import { record, RECORDED_CONTEXTS, type Contradiction, type RecordSummary } from "../run/record.js";
import { planRun, selectRegimes } from "../suite/select.js";
import { UserError } from "../user-error.js";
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
    .action(recordCases);
}

async function recordCases(filters: string[], flags: RecordFlags): Promise<void> {
  if (process.env.JLSCOPE_JULIA_FLAGS?.trim()) {
    throw new UserError("Julia's flags can change an outcome. Unset JLSCOPE_JULIA_FLAGS to record.");
  }
  const asked = selectRegimes(flags.regime ?? []);
  const { loaded, selected } = loadSelection(filters, flags);
  const ids = new Set(loaded.map(({ id }) => id));
  // Only where a whole folder was loaded is a missing case known to be gone.
  const wholeFolders = (flags.cases ?? [SUITE_FOLDER]).map((path) => resolve(path));

  await withEngine({ ...flags, regime: undefined }, async (engine, signal) => {
    const julia = engine.info.version ?? "";
    const { questions, leftOut } = planRun(selected, regimesToRecord(engine.info, asked));
    let progress: Progress | undefined;
    const summary = await record(engine, questions, {
      julia,
      all: flags.all,
      signal,
      isObsolete: (id, folder) => !ids.has(id) && wholeFolders.includes(dirname(folder)),
      onStart: async (total) => void (progress = await startProgress(total)),
      onAnswer: (contradicts) => progress?.advance(contradicts),
    }).finally(() => progress?.stop());
    noteLeftOut(leftOut);
    exitWith(summary.contradictions.length > 0 ? "unexpected" : "ok");
    await print(describeSummary(summary, julia, signal.aborted));
  });
}

function regimesToRecord({ name, version, juliaRelease, regime, relaxed }: EngineInfo, asked: Regime[]): Regime[] {
  if (juliaRelease === undefined || relaxed.length > 0) {
    throw new UserError(`Only a real Julia can be recorded, and ${name} is not one. Use --engine julia.`);
  }
  if (regime === undefined) throw new UserError(`jlscope has no regime for Julia ${version}, so cannot record it.`);
  const own = selectRegimes(RECORDED_CONTEXTS.map((context) => `julia-${juliaRelease}-${context}`));
  const foreign = asked.find((each) => !own.includes(each));
  if (foreign) {
    throw new UserError(`Julia ${version} records ${own.map((each) => each.name).join(" and ")}, not ${foreign.name}.`);
  }
  return asked.length > 0 ? asked : own;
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
