import { Option, type Command } from "commander";
import { count } from "../../reports/text.js";
import type { Level } from "../protocol/bindings.js";
import type { Case } from "../suite/case.js";
import { loadCases } from "../suite/load.js";
import type { LeftOut } from "../suite/results.js";
import { selectCases } from "../suite/select.js";
import { commaSeparated, repeated } from "./options.js";
import { note } from "./output.js";

export interface SelectionFlags {
  cases?: string[];
  rule?: string[];
  tag?: string[];
  exclude?: string[];
}

export function casesOption(): Option {
  return new Option("--cases <path>", "a folder or file of cases to use instead of the suite").argParser(repeated);
}

export function probesOption(): Option {
  return new Option("--no-probes", "do not look for missing features first, so that no case is blocked by one");
}

export function addSelectionOptions(command: Command): Command {
  return command
    .argument("[filters...]", "case ids, folders of ids, or globs")
    .addOption(casesOption())
    .option("--rule <ids>", "only cases that cite one of these rules or areas", commaSeparated)
    .option("--tag <tags>", "only cases with one of these tags", commaSeparated)
    .option("--exclude <filters>", "leave out ids, folders, globs, rule:ID or tag:NAME", commaSeparated);
}

export function loadSelection(filters: string[], flags: SelectionFlags): { loaded: Case[]; selected: Case[] } {
  const loaded = loadCases(flags.cases);
  const selected = selectCases(loaded, { filters, rules: flags.rule, tags: flags.tag, exclude: flags.exclude });
  return { loaded, selected };
}

export function noteLeftOut(leftOut: readonly LeftOut[], level?: Level): void {
  if (leftOut.length === 0) return;
  const regimes = [...new Set(leftOut.map(({ regime }) => regime))];
  const cases = count(new Set(leftOut.map(({ id }) => id)).size, "case");
  note(
    `Left out ${cases} with no ${level === "bindings" ? "bindings to compare" : "answer"} for ${regimes.length > 1 ? "some of the regimes" : regimes[0]}.`,
  );
}
