import { isBaseExport, isCoreExport } from "../../regimes/base-names.js";
import type { Position } from "../../syntax/ast.js";
import type { Finding, Occurrence } from "../explanation.js";
import { placeOf } from "../positions.js";
import type { Analysis, Site } from "../statement.js";

export interface PendingFinding {
  readonly at: Position;
  /** Asked once the whole program is known, since a function may mean a global that is defined after it. */
  readonly settle: () => Finding | undefined;
}

export function settled(finding: Finding): PendingFinding {
  return { at: finding, settle: () => finding };
}

/** The occurrence at a place, unless a macro or an error could change what its name means. */
export function certainAt({ occurrences, suspects }: Analysis, at: Position): Occurrence | undefined {
  const occurrence = occurrences.get(placeOf(at));
  return occurrence && !occurrence.uncertain && !suspects.named(occurrence.name) ? occurrence : undefined;
}

/** A label on the definition of a global, where the program has one. */
export function globalDefinition(name: string, { module, text }: Site): Finding["related"] {
  const at = module.definitions.get(name);
  const span = at && text.spanOf({ name, ...at });
  return span ? [{ ...span, label: `the global \`${name}\`` }] : [];
}

export function hasGlobal(name: string, site: Site): boolean {
  return site.module.definitions.has(name) || site.module.originOf(name).length > 0 || isFromBase(name, site);
}

export function isFromBase(name: string, { module, regime }: Site): boolean {
  return isCoreExport(name, regime) || (!module.isBare && isBaseExport(name, regime));
}
