import { isExpr, type Node } from "../../syntax/ast.js";
import { lastName } from "../../syntax/shapes.js";
import { contains } from "../../syntax/walk.js";
import { causeOfAbsence, likeliestNamesake, unsetGlobalAdvice } from "../causes/unset-global.js";
import type { Finding } from "../explanation.js";
import { isCertain, isRead, runsLater, spotOf, type Overview, type Sighting } from "../overview.js";
import { around, callOf } from "../spots.js";
import type { Analysis } from "../statement.js";
import { isWholeProgram } from "./whole-program.js";

/** The first read of each global that nothing assigns, imports, or could define unseen. */
export function unassignedGlobals(statement: Analysis, overview: Overview): Finding[] {
  const { module } = statement.site;
  return overview.in(statement).flatMap((read) => {
    const { name, binding } = read.occurrence;
    if (binding !== "global" || !isFirstReadOfNothing(read, overview) || isOfPrompt(read)) return [];
    if (module.doubts.about(name) ?? module.program.doubts.about(name)) return [];
    const isAllSeen = isWholeProgram(statement, overview) && !module.usesUnseen;
    if (!isAllSeen && !followsItsBlock(read, overview)) return [];
    const others = read.occurrence.use === "update" ? "else " : "";
    const message = `\`${name}\` is a global here, and nothing ${others}in this program assigns it`;
    return { kind: "unassigned-global", ...unsetGlobalAdvice(read, message, causeOfAbsence(read, overview)) };
  });
}

/** Whether no code that can be seen gives the global a value, or allows for its having none. */
export function isFirstReadOfNothing(read: Sighting, overview: Overview): boolean {
  const { module } = read.statement.site;
  const { name } = read.occurrence;
  const all = overview.ofVariable(read);
  if (all.find(isRead) !== read || overview.importsOf(name, module.path).length > 0) return false;
  if (module.module.usings.some((used) => module.program.table.lookup.isExported(used.module, name))) return false;
  // `x += 1` counts as a definition, and cannot be the first.
  const isUpdated = all.some(({ occurrence }) => occurrence.use === "update");
  const isDefined = module.definitions.has(name) || module.module.ownBinding(name)?.valueIn() !== undefined;
  return (
    (isUpdated || !isDefined) &&
    all.every((each) => isCertain(each) && each.occurrence.use !== "write" && !isGuarded(each))
  );
}

function isOfPrompt({ occurrence, statement }: Sighting): boolean {
  return occurrence.name === "ans" && statement.site.regime.switches.isInteractive;
}

const PROBES = new Set(["@isdefined", "isdefined", "isdefinedglobal", "VERSION"]);

/** It is tested, or stands under a test of what exists. */
function isGuarded(sighting: Sighting): boolean {
  const isProbe = (node: Node): boolean => PROBES.has(lastName(node) ?? "");
  return around(spotOf(sighting)).some(
    ({ node }) => ["macrocall", "if", "elseif", "&&", "||"].includes(node.head) && contains(node.args[0]!, isProbe),
  );
}

/** A value is read after the block whose local it is. That is a mistake even where unseen code could have the name. */
function followsItsBlock(read: Sighting, overview: Overview): boolean {
  const local = likeliestNamesake(read, overview);
  if (!local?.occurrence.madeAt || local.order > read.order) return false;
  if (local.lambda !== read.lambda && (runsLater(local) || runsLater(read) || overview.hasGaps)) return false;
  return !callOf(spotOf(read)) && !isExpr(spotOf(read)?.parent?.node, "::");
}
