import { libraryPackage } from "../../library/index.js";
import { isBaseExport } from "../../regimes/base-names.js";
import type { Regime } from "../../regimes/index.js";
import { LibraryModule } from "../../runtime/index.js";
import { describeOwner } from "../describe.js";
import type { Advice } from "../explanation.js";
import { about, isCertain, isWrite, pointTo, runsLater, type Overview, type Sighting } from "../overview.js";
import { nearestRelease } from "../releases.js";
import { isImplicit } from "../remedies.js";
import { inOtherModule } from "./other-module.js";
import { reachLocal } from "./out-of-reach.js";

// Why a global has no value at a read. Findings and hints share this.

export type Cause = Pick<Advice, "related" | "fix">;

export function unsetGlobalAdvice(read: Sighting, message: string, cause: Cause): Advice {
  return { ...about(read), message, label: `global in ${describeOwner(read.occurrence.scope)}`, ...cause };
}

/** The assignment to another variable of the same name that the read most likely has in mind. */
export function likeliestNamesake(read: Sighting, overview: Overview): Sighting | undefined {
  const own = overview.ofVariable(read);
  const closeness = (other: Sighting): number => {
    if (other.occurrence.binding === "global") return 2;
    const isBefore = other.order < read.order;
    if (other.statement === read.statement) return isBefore ? 5 : 4;
    return runsLater(other) ? Number(isImplicit(other)) : isBefore ? 3 : 1;
  };
  let likeliest: Sighting | undefined;
  for (const other of overview.named(read.occurrence.name)) {
    if (!isWrite(other) || overview.ofVariable(other) === own || !isCertain(other)) continue;
    const gain = likeliest ? closeness(other) - closeness(likeliest) : 1;
    if (gain > 0 || (gain === 0 && other.order < read.order)) likeliest = other;
  }
  return likeliest && (overview.makerOf(likeliest) ?? likeliest);
}

/** For a global that nothing assigns. */
export function causeOfAbsence(read: Sighting, overview: Overview): Cause {
  const { name } = read.occurrence;
  const { module } = read.statement.site;
  const other =
    likeliestNamesake(read, overview) ??
    overview
      .named(name)
      .find(
        ({ statement: { site }, occurrence }) =>
          occurrence.binding === "global" && site.module !== module && site.module.doubts.about(name),
      );
  if (other?.occurrence.binding === "global") return inOtherModule(read, describeOwner(other.occurrence.scope), other);
  if (other) {
    const label = `this \`${name}\` is another variable, local to ${describeOwner(other.occurrence.scope)}`;
    return { related: pointTo(other, label, read), fix: reachLocal(other, read, overview) };
  }
  if (overview.ofVariable(read).some(({ occurrence }) => occurrence.use !== "read"))
    return {
      related: [],
      fix: `\`global\` only says which variable is meant: give \`${name}\` a value before this runs`,
    };
  const fix = supplierOf(name, read.statement.site.regime);
  return { related: [], fix: fix ?? `assign or import \`${name}\` before this runs, or check its spelling` };
}

const STANDARD_PACKAGES = ["LinearAlgebra", "Printf", "Random", "Statistics", "Test"];

/** Which standard library or other release has a name that Base lacks here. */
export function supplierOf(name: string, regime: Regime): string | undefined {
  const exportsIt = (module: unknown): boolean => module instanceof LibraryModule && module.exports(name);
  const supplier = STANDARD_PACKAGES.find((each) => exportsIt(libraryPackage(each, regime)));
  if (supplier) return `the standard library has \`${name}\`: write \`using ${supplier}\` in an earlier statement`;
  const release = nearestRelease(regime, (other) => isBaseExport(name, other));
  return release && `Base has \`${name}\` ${release}, but not in this release`;
}
