import type { Command } from "commander";
import picocolors from "picocolors";
import type { Evaluation } from "../../oracle/index.js";
import { sharedLines, verdictOf } from "../../reports/outcome-groups.js";
import { wantsColour } from "../../reports/options.js";
import { describeRegimes } from "../../reports/regime-names.js";
import { oneLine } from "../../reports/text.js";
import { compareRegimes } from "../oracle-thread/index.js";
import { limitFlag } from "../limit-flags.js";
import { COMPARE_LIMITS, type OutcomeGroup } from "../oracle-thread/compare.js";
import { selectRegimes } from "../suite/select.js";
import { UserError } from "../user-error.js";
import { exitWith } from "./exit.js";
import { commaSeparated } from "./options.js";
import { print, printJson } from "./output.js";
import { addLimitOptions, describeTooLarge, limitsOf, readProgram } from "./program-options.js";
import type { LimitFlags } from "./program-options.js";
import { wrapLabel } from "./wrap.js";

interface CompareFlags extends LimitFlags {
  regime?: string[];
  json?: boolean;
}

const COLOURS = { works: "green", warns: "yellow", fails: "red", unknown: "dim" } as const;

export function define(command: Command): void {
  command
    .argument("<file>", "a program or a pasted REPL transcript; - is standard input")
    .option("--regime <names>", "the regimes or globs to compare (default: all)", commaSeparated)
    .option("--json", "print the groups as JSON");
  addLimitOptions(command, COMPARE_LIMITS).action(compareFile);
}

async function compareFile(file: string, flags: CompareFlags): Promise<void> {
  const regimes = selectRegimes(flags.regime ?? ["all"]);
  const limits = limitsOf(flags, COMPARE_LIMITS);
  const program = readProgram(file, limits);
  if (!program) throw new UserError(`${file}: ${describeTooLarge(limits)}. ${limitFlag("fileSize")} raises it.`);
  const groups = compareRegimes(program.source, { regimes, limits });
  exitWith(groups.some(({ evaluation }) => evaluation.status === "finished") ? "ok" : "unsupported");
  await (flags.json ? printJson({ groups: groups.map(groupAsJson) }) : print(groups.map(groupAsText).join("\n")));
}

function groupAsJson({ regimes, evaluation }: OutcomeGroup): object {
  const heading = { label: describeRegimes(regimes), regimes };
  if (evaluation.status === "finished") return { ...heading, outcome: evaluation.outcome };
  return { ...heading, unsupported: evaluation.reason, limit: "limit" in evaluation ? evaluation.limit : undefined };
}

function groupAsText({ regimes, evaluation }: OutcomeGroup): string {
  const colours = picocolors.createColors(wantsColour(process.stdout));
  const { word, gravity } = verdictOf(evaluation);
  const colour = COLOURS[gravity];
  const heading = wrapLabel(`${word}: ${describeRegimes(regimes)}`).replace(word, colours.bold(colours[colour](word)));
  return [heading, ...bodyOf(evaluation).map((line) => `  | ${line}`), ""].join("\n");
}

function bodyOf(evaluation: Evaluation): string[] {
  if (evaluation.status === "unsupported") return [oneLine(evaluation.reason)];
  if (evaluation.status === "limit") return [`${evaluation.reason}. ${limitFlag(evaluation.limit)} raises it.`];
  return sharedLines(evaluation.outcome).map(({ text }) => text);
}
