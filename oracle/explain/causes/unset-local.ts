import { isWrite, runsLater, spotOf, type Overview, type Sighting } from "../overview.js";
import { assignGlobal, isImplicit, outlastPass } from "../remedies.js";
import { callOf } from "../spots.js";

// Why a local has no value at a read. Findings and hints share this.

/** The module whose global the read would have meant, but for the local. */
export function hiddenGlobal(maker: Sighting, overview: Overview): string | undefined {
  const definition = overview.globalDefinition(maker);
  // Top-level code runs at once, so a later global is no concern of it.
  const isTooLate = definition && !runsLater(maker) && definition.order > maker.order;
  const home = isTooLate ? undefined : overview.globalHome(maker);
  // Nobody who writes `err` or `ans` in a local scope means the prompt's.
  return home === "Base.MainInclude" ? undefined : home;
}

export function isOfLoop(maker: Sighting): boolean {
  const { kind } = maker.occurrence.scope;
  return (kind === "for" || kind === "while") && (isImplicit(maker) || maker.occurrence.rule === "local.declared");
}

/** Whether the read seems to want the value from the loop's previous pass, and not a global of the same name. */
export function lostWithPass(read: Sighting, maker: Sighting, overview: Overview): boolean {
  if (!isOfLoop(maker) || !overview.ofVariable(maker).some(isWrite)) return false;
  const home = hiddenGlobal(maker, overview);
  return !home || (["Base", "Core"].includes(home) && !maker.defines && !callOf(spotOf(read)));
}

export function unsetLocalFix(read: Sighting, maker: Sighting, overview: Overview): string {
  const { name } = maker.occurrence;
  if (lostWithPass(read, maker, overview)) {
    const remedy = outlastPass(maker, overview);
    if (remedy) return `to keep its value from pass to pass, ${remedy}`;
    if (!isImplicit(maker)) return `to keep its value from pass to pass, declare \`${name}\` before the loop instead`;
  }
  const isHiding = hiddenGlobal(maker, overview) !== undefined;
  const remedy = isHiding || read === maker ? assignGlobal(maker, overview) : undefined;
  if (!isHiding && remedy) return `give \`${name}\` a value first; or, if a global is meant, ${remedy}`;
  if (!isHiding) return `${maker.defines ? "define" : "assign"} \`${name}\` on every path that leads to the read`;
  const renaming = `give the local ${maker.defines === "function" ? "function " : ""}another name`;
  return remedy ? `${remedy} to mean the global, or ${renaming}` : renaming;
}
