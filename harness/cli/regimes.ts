import { Option, type Command } from "commander";
import picomatch from "picomatch";
import { MISTAKE_PREFIX, MISTAKES, readMistakeName } from "../../oracle/mistakes/index.js";
import { DEFAULT_REGIME, REGIMES, SWITCHES, type Regime, type SwitchName } from "../../oracle/regimes/index.js";
import { EVIDENCE_LEVELS } from "../../reports/tally.js";
import { coloursFor, table } from "../../reports/terminal/layout.js";
import { number } from "../../reports/text.js";
import { didYouMean } from "../input/suggest.js";
import { countEvidence } from "../suite/evidence.js";
import { loadCases } from "../suite/load.js";
import { selectRegimes } from "../suite/select.js";
import { UserError } from "../user-error.js";
import { print, printJson } from "./output.js";
import { casesOption } from "./selection-options.js";
import { wrapLabel } from "./wrap.js";

interface RegimesFlags {
  evidence?: boolean;
  cases?: string[];
  json?: boolean;
  mistakes?: boolean;
}

const SWITCH_NAMES = Object.keys(SWITCHES) as SwitchName[];

export function define(command: Command): void {
  command
    .argument("[names...]", "regimes or globs to show in full")
    .option("--evidence", "count each regime's answers by their evidence")
    .addOption(
      new Option("--mistakes", "list the misinterpreters, which each get one rule wrong").conflicts("evidence"),
    )
    .addOption(casesOption())
    .option("--json", "print JSON")
    .action(listRegimes);
}

function listRegimes(names: string[], flags: RegimesFlags): Promise<void> {
  if (flags.mistakes || names.some(readMistakeName)) return listMistakes(names, flags);
  const regimes = names.length > 0 ? selectRegimes(names) : REGIMES;
  const counts = flags.evidence ? countEvidence(loadCases(flags.cases), regimes) : undefined;
  if (flags.json)
    return printJson({ regimes: regimes.map((regime) => ({ ...regime, evidence: counts?.get(regime) })) });
  if (!counts) return print(names.length > 0 ? regimes.map(inFull).join("\n") : overview());
  const columns = [...EVIDENCE_LEVELS, "none"] as const;
  const rows = [...counts].map(([{ name }, count]) => [name, ...columns.map((column) => number(count[column]))]);
  return print(tabulate(["regime", ...EVIDENCE_LEVELS, "no answer"], rows, 1));
}

function listMistakes(names: string[], { json }: RegimesFlags): Promise<void> {
  const all = MISTAKES.map(({ id, rule, summary }) => ({ name: MISTAKE_PREFIX + id, rule, summary }));
  const matching = (pattern: string): typeof all => {
    const found = all.filter(({ name }) => picomatch.isMatch(name, pattern.toLowerCase()));
    if (found.length > 0) return found;
    const hint = didYouMean(
      pattern,
      all.map(({ name }) => name),
    );
    throw new UserError(`No mistake is named "${pattern}".${hint} \`jlscope regimes --mistakes\` lists them.`);
  };
  const mistakes = names.length > 0 ? [...new Set(names.flatMap(matching))] : all;
  if (json) return printJson({ mistakes });
  return print(mistakes.map(({ name, rule, summary }) => `${name} (${rule})\n${wrapLabel(`  ${summary}`)}\n`).join(""));
}

function tabulate(header: string[], rows: string[][], textColumns: number): string {
  return `${table({ header, rows, textColumns }, coloursFor({})).join("\n")}\n`;
}

function inFull({ name, switches }: Regime): string {
  const width = Math.max(...SWITCH_NAMES.map((key) => `${key}=${switches[key]}`.length));
  const lines = SWITCH_NAMES.map((key) => `  ${`${key}=${switches[key]}`.padEnd(width)}  ${SWITCHES[key].about}\n`);
  return `${name}\n${lines.join("")}`;
}

/** Each regime as its changes to an earlier one, since nearly all of its switches are that one's. */
function overview(): string {
  const width = Math.max(...REGIMES.map(({ name }) => name.length)) + 2;
  const lines = REGIMES.map((regime) => {
    const parent = parentOf(regime);
    const changed = SWITCH_NAMES.filter((key) => regime.switches[key] !== parent?.switches[key]);
    const parts = [...(parent ? [`as ${parent.name}`] : []), ...changed.map((key) => `${key}=${regime.switches[key]}`)];
    return wrapLabel(regime.name.padEnd(width) + parts.join("; "), " ".repeat(width));
  });
  return `${lines.join("\n")}\n\nThe default is ${DEFAULT_REGIME}. \`jlscope regimes NAME\` explains each switch.\n`;
}

/** A proposal's base, a context's file regime, or a file regime's predecessor. */
function parentOf(regime: Regime): Regime | undefined {
  const context = regime.family === "release" ? "file" : regime.context;
  const earlier = REGIMES.slice(0, REGIMES.indexOf(regime)).filter(
    (each) => each.family === "release" && each.context === context,
  );
  return earlier.find(({ release }) => release === regime.release) ?? earlier.at(-1);
}
