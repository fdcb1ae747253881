import type { Command } from "commander";
import { diffOutcomes, markedLine } from "../../reports/outcome-diff.js";
import { describeRegimes } from "../../reports/regime-names.js";
import { count, oneLine, safeJson, withoutLogCommands } from "../../reports/text.js";
import { identify, type Difference, type Identification, type RegimeGroup } from "../run/identify.js";
import type { Diagnosis } from "../suite/results.js";
import { checkLacks } from "../suite/tags.js";
import { UserError } from "../user-error.js";
import { addEngineOptions, withEngine, type EngineFlags } from "./engine-options.js";
import { exitWith } from "./exit.js";
import { regimeOption } from "./options.js";
import { print } from "./output.js";
import { addSelectionOptions, loadSelection, probesOption, type SelectionFlags } from "./selection-options.js";
import { wrapLabel } from "./wrap.js";

interface IdentifyFlags extends SelectionFlags, EngineFlags {
  regime?: string;
  probes: boolean;
  json?: boolean;
}

const GROUPS_SHOWN = 4;
const DIFFERENCES_SHOWN = 5;

export function define(command: Command): void {
  addEngineOptions(addSelectionOptions(command))
    .addOption(regimeOption("the regime to name in each request, such as a REPL's (default: the engine's own)"))
    .addOption(probesOption())
    .option("--json", "print JSON")
    .action(identifyEngine);
}

async function identifyEngine(filters: string[], flags: IdentifyFlags): Promise<void> {
  const { loaded, selected } = loadSelection(filters, flags);
  await withEngine(flags, async (engine, signal) => {
    checkLacks(engine.info, loaded);
    const found = await identify(engine, selected, { regime: flags.regime, probes: flags.probes, signal });
    if (signal.aborted) return;
    const [closest] = found.groups;
    if (!closest) throw new UserError(describeNoAnswers(found));
    exitWith(closest.differences.length + found.diagnoses.length === 0 ? "ok" : "unexpected");
    const shown = found.groups.slice(0, Math.max(GROUPS_SHOWN, tiedGroups(found).length));
    await print(flags.json ? `${safeJson({ ...found, groups: shown })}\n` : describe(found, closest, shown));
  });
}

function describeNoAnswers({ engine, unanswered: [first] }: Identification): string {
  if (!first) return "None of the selected cases that this engine can run tells two regimes apart.";
  return oneLine(`${engine.name} gave no outcome for any case. On ${first.id}: ${first.verdict}, ${first.detail}`);
}

function tiedGroups({ groups }: Identification): RegimeGroup[] {
  return groups.filter(({ distance }) => distance === groups[0]?.distance);
}

function describe(found: Identification, closest: RegimeGroup, shown: RegimeGroup[]): string {
  const { engine, unanswered, diagnoses, gaps, isClose } = found;
  // How an engine differs from a regime that it does not follow tells nothing.
  const differences = isClose ? closest.differences : [];
  const others = isClose ? shown.slice(tiedGroups(found).length) : [];
  const hidden = differences.length - DIFFERENCES_SHOWN;
  const blocks = [
    [
      ...describePlace(found, closest),
      ...(engine.relaxed.length > 0 ? [`Not compared: ${engine.relaxed.join(", ")}.`] : []),
      ...(gaps.length > 0 ? [wrapLabel(`No case was used that needs: ${gaps.map(({ id }) => id).join(", ")}.`)] : []),
      ...(unanswered.length > 0 ? [`It gave no outcome for ${count(unanswered.length, "more case")}.`] : []),
    ],
    diagnoses.length > 0 ? ["Likely causes", ...diagnoses.map(describeCause)] : [],
    differences.length > 0 ? [`What still differs (- ${closest.regimes[0]}, + the engine)`] : [],
    ...differences.slice(0, DIFFERENCES_SHOWN).map((difference) => describeDifference(difference, found)),
    hidden > 0 ? [`  and ${hidden} more; --json lists them all`] : [],
    others.length > 0 ? ["Next closest", ...others.map(describeRunnerUp)] : [],
  ];
  const texts = blocks.filter((block) => block.length > 0).map((block) => block.join("\n"));
  return withoutLogCommands(`${texts.join("\n\n")}\n`);
}

function describePlace(
  { engine, asked, answered, closest, isClose, diagnoses }: Identification,
  { differences }: RegimeGroup,
): string[] {
  const ran = count(answered.length, "separating case");
  const name = oneLine(engine.name);
  if (!isClose) {
    return [
      "No regime is close.",
      `${name} differs from even the nearest on ${differences.length} of ${ran}.`,
      `Choose the regime that you mean it to follow. Its mistakes were judged by ${asked}.`,
    ];
  }
  return [
    wrapLabel(`${differences.length + diagnoses.length === 0 ? "Matches" : "Closest"}: ${describeRegimes(closest)}`),
    `${name} ${differences.length === 0 ? `agrees on all of` : `differs on ${differences.length} of`} ${ran}.`,
  ];
}

function describeCause({ summary, failures, rule, example, smallestCase }: Diagnosis): string {
  return oneLine(`  ${summary}: ${count(failures, "failure")}, rule ${rule}, case ${example ?? smallestCase}`);
}

function describeDifference({ id, rules, expected, actual }: Difference, { engine }: Identification): string[] {
  const diff = diffOutcomes(expected, actual, engine.relaxed).map((line) => `    ${markedLine(line)}`);
  return [oneLine(`  ${id}${rules.length > 0 ? ` (${rules.join(", ")})` : ""}`), ...diff];
}

function describeRunnerUp({ regimes, differences }: RegimeGroup): string {
  return wrapLabel(`  ${describeRegimes(regimes)}: differs on ${differences.length}, such as ${differences[0]?.id}`);
}
