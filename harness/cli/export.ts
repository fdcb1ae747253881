import { join } from "node:path";
import type { Command } from "commander";
import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import { count } from "../../reports/text.js";
import { bindingsOfCase } from "../suite/judge-bindings.js";
import { requireRegime } from "../input/regime-name.js";
import { writeText } from "../input/write.js";
import { disputeFor, knownBugFor, toOutcome, type Case } from "../suite/case.js";
import type { Question } from "../suite/judge.js";
import { planRun } from "../suite/select.js";
import { tagsOf } from "../suite/tags.js";
import { regimeOption } from "./options.js";
import { note, print } from "./output.js";
import { addSelectionOptions, loadSelection, noteLeftOut, type SelectionFlags } from "./selection-options.js";

interface ExportFlags extends SelectionFlags {
  regime?: string;
  dir?: string;
  bindings?: boolean;
}

export function define(command: Command): void {
  addSelectionOptions(command)
    .addOption(regimeOption(`the regime whose answers to give (default: ${DEFAULT_REGIME})`))
    .option("--dir <folder>", "write ID.jl and ID.json for each case, instead of JSON lines")
    .option("--bindings", "add what the names refer to, for testing an analyser")
    .action(exportCases);
}

async function exportCases(filters: string[], flags: ExportFlags): Promise<void> {
  const regime = requireRegime(flags.regime ?? DEFAULT_REGIME);
  const { questions, leftOut } = planRun(loadSelection(filters, flags).selected, [regime]);
  noteLeftOut(leftOut);
  if (flags.dir === undefined)
    return print(questions.map((each) => `${JSON.stringify(exported(each, flags))}\n`).join(""));
  for (const question of questions) {
    const { id, source } = question.testCase;
    writeText(join(flags.dir, `${id}.jl`), source);
    writeText(join(flags.dir, `${id}.json`), `${JSON.stringify(exported(question, flags), null, 2)}\n`);
  }
  note(`Wrote ${count(questions.length, "case")} for ${regime.name} to ${flags.dir}.`);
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
