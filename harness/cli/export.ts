import { rmSync } from "node:fs";
import { join } from "node:path";
import { Option, type Command } from "commander";
import type { Outcome } from "../../oracle/outcome.js";
import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import { count } from "../../reports/text.js";
import { bindingsOfCase } from "../suite/judge-bindings.js";
import { requireRegime } from "../input/regime-name.js";
import { writeText } from "../input/write.js";
import { disputeFor, knownBugFor, toOutcome, type Case } from "../suite/case.js";
import type { Question } from "../suite/judge.js";
import { planRun } from "../suite/select.js";
import { tagsOf } from "../suite/tags.js";
import { UserError } from "../user-error.js";
import { regimeOption } from "./options.js";
import { note, print } from "./output.js";
import { addSelectionOptions, loadSelection, noteLeftOut, type SelectionFlags } from "./selection-options.js";

interface ExportFlags extends SelectionFlags {
  regime?: string;
  dir?: string;
  bindings?: boolean;
  plain?: boolean;
}

export function define(command: Command): void {
  addSelectionOptions(command)
    .addOption(regimeOption(`the regime whose answers to give (default: ${DEFAULT_REGIME})`))
    .option("--dir <folder>", "write ID.jl and ID.json for each case, instead of JSON lines")
    .option("--bindings", "add what the names refer to, for testing an analyser")
    .addOption(
      new Option("--plain", "with --dir: write answers as plain text, for a runner that reads no JSON").conflicts(
        "bindings",
      ),
    )
    .action(exportCases);
}

async function exportCases(filters: string[], flags: ExportFlags): Promise<void> {
  if (flags.plain && flags.dir === undefined)
    throw new UserError("--plain writes files. Name their folder with --dir.");
  const regime = requireRegime(flags.regime ?? DEFAULT_REGIME);
  const { questions, leftOut } = planRun(loadSelection(filters, flags).selected, [regime]);
  noteLeftOut(leftOut);
  if (flags.dir === undefined)
    return print(questions.map((each) => `${JSON.stringify(exported(each, flags))}\n`).join(""));
  for (const question of questions) {
    const { id, source } = question.testCase;
    writeText(join(flags.dir, `${id}.jl`), source);
    if (flags.plain) writePlainAnswers(join(flags.dir, id), question);
    else writeText(join(flags.dir, `${id}.json`), `${JSON.stringify(exported(question, flags), null, 2)}\n`);
  }
  if (flags.plain) writeText(join(flags.dir, "ids.txt"), questions.map(({ testCase }) => `${testCase.id}\n`).join(""));
  note(`Wrote ${count(questions.length, "case")} for ${regime.name} to ${flags.dir}.`);
}

function writePlainAnswers(stem: string, { testCase, regime, expected }: Question<Case>): void {
  const dispute = disputeFor(testCase, regime);
  writeText(`${stem}.expected`, plainAnswer(expected));
  if (dispute) writeText(`${stem}.accepted`, plainAnswer(toOutcome(dispute)));
  // One from an earlier export would go on being accepted.
  else rmSync(`${stem}.accepted`, { force: true });
}

/** How the program ends, on one line, and then its output. */
function plainAnswer({ stdout, error }: Outcome): string {
  return `${error ? [error.kind, error.name ?? []].flat().join(" ") : "ok"}\n${stdout}`;
}

function exported(question: Question<Case>, flags: ExportFlags): object {
  const { testCase, regime, expected } = question;
  const bindings = flags.bindings ? bindingsOfCase(question) : undefined;
  const dispute = disputeFor(testCase, regime);
  return {
    id: testCase.id,
    source: testCase.source,
    expect: expected,
    knownBug: knownBugFor(testCase, regime) && true,
    alsoAccepted: dispute && toOutcome(dispute),
    bindings: bindings && "none" in bindings ? null : bindings,
    about: testCase.about,
    rules: testCase.rules,
    tags: tagsOf(testCase),
  };
}
