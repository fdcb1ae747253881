import type { Command } from "commander";
import picocolors from "picocolors";
import type { Evaluation } from "../../oracle/index.js";
import { departureText, sharedLines, verdictOf, wentOn } from "../../reports/outcome-groups.js";
import { wantsColour } from "../../reports/options.js";
import { describeRegimes } from "../../reports/regime-names.js";
import { compareRegimes } from "../oracle-thread/index.js";
import { limitFlag } from "../limit-flags.js";
import { COMPARE_LIMITS, type OutcomeGroup } from "../oracle-thread/compare.js";
import { selectRegimes } from "../suite/select.js";
import { UserError } from "../user-error.js";
import { exitWith } from "./exit.js";
import { commaSeparated } from "./options.js";
import { print, printJson } from "./output.js";
import { addLimitOptions, describeTooLarge, limitsOf } from "./program-options.js";
import type { LimitFlags } from "./program-options.js";
import { PROGRAM_HELP, readProgram } from "./read-program.js";
import { wrapLabel } from "./wrap.js";

interface CompareFlags extends LimitFlags {
  regime?: string[];
  json?: boolean;
}

const COLOURS = { works: "green", warns: "yellow", fails: "red", unknown: "dim" } as const;

export function define(command: Command): void {
  command
    .argument("<file>", PROGRAM_HELP)
    .option("--regime <names>", "the regimes or globs to compare (default: all)", commaSeparated)
    .option("--json", "print the groups as JSON");
  addLimitOptions(command, COMPARE_LIMITS).action(compareFile);
}

async function compareFile(file: string, flags: CompareFlags): Promise<void> {
  const regimes = selectRegimes(flags.regime ?? ["all"]);
  const limits = limitsOf(flags, COMPARE_LIMITS);
  const program = readProgram(file, limits);
  if (!program) throw new UserError(`${file}: ${describeTooLarge(limits)}. ${limitFlag("fileSize")} raises it.`);
  const groups = compareRegimes(program.source, { regimes, limits, entryLines: program.entryLines });
  exitWith(groups.some(({ evaluation }) => evaluation.status === "finished") ? "ok" : "unsupported");
  await (flags.json ? printJson({ groups: groups.map(groupAsJson) }) : print(groups.map(groupAsText).join("\n")));
}

function groupAsJson({ regimes, evaluation, asReleased }: OutcomeGroup): object {
  const departures = asReleased?.map((departure) => ({ ...groupAsJson(departure), bugs: departure.bugs }));
  const heading = { label: describeRegimes(regimes), regimes, asReleased: departures };
  if (evaluation.status === "finished") return { ...heading, outcome: evaluation.outcome, entries: wentOn(evaluation) };
  return { ...heading, unsupported: evaluation.reason, limit: "limit" in evaluation ? evaluation.limit : undefined };
}

function groupAsText({ regimes, evaluation, asReleased = [] }: OutcomeGroup): string {
  const colours = picocolors.createColors(wantsColour(process.stdout));
  const { word, gravity } = verdictOf(evaluation);
  const colour = COLOURS[gravity];
  const heading = wrapLabel(`${word}: ${describeRegimes(regimes)}`).replace(word, colours.bold(colours[colour](word)));
  const notes = asReleased.flatMap(departureText).map((line) => `  ${line}`);
  return [heading, ...bodyOf(evaluation).map((line) => `  | ${line}`), ...notes, ""].join("\n");
}

function bodyOf(evaluation: Evaluation): string[] {
  if (evaluation.status === "limit") return [`${evaluation.reason}. ${limitFlag(evaluation.limit)} raises it.`];
  return sharedLines(evaluation).map(({ text }) => text);
}
