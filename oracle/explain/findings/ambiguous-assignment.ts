import { findRegime, type Regime } from "../../regimes/index.js";
import { describeOwner } from "../describe.js";
import type { Finding, Occurrence } from "../explanation.js";
import { expand } from "../macros.js";
import type { Overview, Sighting } from "../overview.js";
import { byPosition, placeOf, spanOf } from "../positions.js";
import { canDeclare } from "../remedies.js";
import { analyse, type Analysis } from "../statement.js";
import { traceOf } from "./reaching.js";
import { certainAt, globalLabel } from "./shared.js";

/** An assignment in a top-level block to the name of a global, whose meaning depends on how the code is run. */
export function ambiguousAssignments(analysis: Analysis, overview: Overview): Finding[] {
  const { site, doubtful } = analysis;
  if ((site.route !== "program" && site.route !== "include") || site.regime.family !== "release") return [];
  const writes = (of: Analysis): Occurrence[] =>
    [...of.occurrences.values()].filter(({ use }) => use === "write" || use === "update").sort(byPosition);
  const isSoft = (occurrence: Occurrence): boolean => occurrence.rule === "soft.existing-global";

  const asFile = site.regime.switches.notebookRewrite ? withoutRewriting(analysis) : analysis;
  const seen = new Set<string>();
  const soft = writes(asFile).filter(isSoft);
  if (soft.length === 0) return [];
  const failingReads = new Map([...traceOf(analysis.lambda).earlyReads].map(([{ at }, read]) => [placeOf(at), read]));
  return soft.flatMap((inFile) => {
    const occurrence = certainAt(analysis, inFile);
    const key = `${inFile.name} ${inFile.madeAt ? placeOf(inFile.madeAt) : ""}`;
    if (!occurrence || doubtful.has(inFile.name) || seen.has(key)) return [];
    seen.add(key);
    const { name } = occurrence;
    const target = overview.at(analysis, occurrence)!;
    const isCatchVariable = inFile.scope.kind === "catch" && byPosition(inFile.scope, inFile) === 0;
    const read = failingReads.get(placeOf(occurrence));
    const failing = read && certainAt(analysis, read);
    const label =
      occurrence.binding === "local" ? `a new local of ${describeOwner(occurrence.scope)}` : "assigns the global";
    const reads =
      failing && failing !== occurrence ? [{ ...spanOf(failing), label: "this read throws UndefVarError" }] : [];
    return {
      kind: "ambiguous-assignment",
      name,
      ...spanOf(occurrence),
      message: messageFor(occurrence, site.regime),
      label: failing === occurrence ? `${label}, so reading it throws UndefVarError` : label,
      related: [...globalLabel(target, overview), ...reads],
      fix: isCatchVariable
        ? "give the exception a name that no global has"
        : fixFor(target, Boolean(failing), overview),
    };
  });
}

function fixFor(target: Sighting, isReadFirst: boolean, overview: Overview): string {
  const { name } = target.occurrence;
  const choices = [
    overview.isAssignable(target) && canDeclare("global", target) && `\`global ${name}\` to assign the global`,
    !isReadFirst && canDeclare("local", target) && `\`local ${name}\` for a new variable`,
  ].filter(Boolean);
  if (choices.length === 0) return "give the local another name";
  return `write ${choices.join(" or ")}, or put the code in a function`;
}

function withoutRewriting(analysis: Analysis): Analysis {
  const { written, site } = analysis;
  const plain = analyse(written, {
    ...site,
    expand: () => expand(written, site.regime, (name) => site.module.macros.has(name)),
  });
  return "lambda" in plain ? plain : analysis;
}

function messageFor({ name, binding }: Occurrence, regime: Regime): string {
  const promptIsSoft = findRegime(`julia-${regime.release}-repl`)?.switches.blockAssignment === "soft";
  if (binding === "global") {
    const here = regime.context === "repl" ? "at the prompt" : "in a notebook";
    return `this assigns the global \`${name}\` ${here}, but makes a new local in a file`;
  }
  return promptIsSoft
    ? `this makes a new local \`${name}\` in a file, but assigns the global at the prompt`
    : `this makes a new local \`${name}\`, but assigns the global at the prompt of later releases`;
}
