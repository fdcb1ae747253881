import { isBaseExport } from "../../regimes/base-names.js";
import { describeOwner } from "../describe.js";
import type { Advice } from "../explanation.js";
import { about, isCertain, isWrite, pointTo, runsLater, type Overview, type Sighting } from "../overview.js";
import { nearestRelease } from "../releases.js";
import { assignGlobal, isImplicit, outlastBlock } from "../remedies.js";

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
  const release = nearestRelease(read.statement.site.regime, (regime) => isBaseExport(name, regime));
  if (release) return { related: [], fix: `Base has \`${name}\` ${release}, but not in this release` };
  return { related: [], fix: `assign or import \`${name}\` before this runs, or check its spelling` };
}

function reachLocal(local: Sighting, read: Sighting, overview: Overview): string {
  const { name, scope } = local.occurrence;
  const outlasting = outlastBlock(local, read);
  if (outlasting) return `${outlasting}, so that the variable outlasts it`;
  const isSameModule = local.statement.site.module === read.statement.site.module;
  const remedy = isSameModule ? assignGlobalThroughout(local, overview) : undefined;
  const isPassable = runsLater(read) && runsLater(local) && local.statement !== read.statement;
  const passing = `a function does not see its caller's variables: pass \`${name}\` as an argument`;
  if (remedy) return `to make it a global, ${remedy}${isPassable ? `; or pass \`${name}\` as an argument` : ""}`;
  if (isPassable) return passing;
  if (scope.kind === "statement") return "a top-level `local` lasts for one statement: leave the keyword out";
  return `it exists only in ${describeOwner(scope)}; hand its value out under another name`;
}

/** A `try` and its `catch`, or two branches' loops, each have a local of their own. */
function assignGlobalThroughout(local: Sighting, overview: Overview): string | undefined {
  const { name } = local.occurrence;
  const isSibling = (other: Sighting): boolean =>
    other.occurrence.name === name &&
    other.lambda === local.lambda &&
    isImplicit(other) &&
    overview.makerOf(other) === other;
  const remedies = overview
    .in(local.statement)
    .filter(isSibling)
    .map((each) => assignGlobal(each, overview));
  return remedies.length > 1 && remedies.every(Boolean)
    ? `write \`global ${name}\` in each block that assigns it`
    : assignGlobal(local, overview);
}

/** For a name that is a global of another module. */
export function inOtherModule(read: Sighting, home: string, definition: Sighting | undefined): Cause {
  const { name } = read.occurrence;
  const related = pointTo(definition, `this \`${name}\` is a global of ${home}`, read);
  const { module } = read.statement.site;
  const owner = definition?.statement.site.module.module;
  const isUsed = module.module.usings.some((used) => used.module === owner);
  const isPrivate = isUsed && owner?.bindings.get(name)?.exportedSince === undefined;
  const why = isPrivate ? "`using` a module brings only the names that it exports" : "each module has its own globals";
  const when = definition && !runsLater(definition) && definition.order < read.order ? "" : ` once ${home} has it`;
  return { related, fix: `${why}: write \`using ${relativePath(module.path, home)}: ${name}\`${when}` };
}

/** How an import in one module names another. */
export function relativePath(from: string, to: string): string {
  const [here, there] = [from.split("."), to.split(".")];
  if (there[0] !== here[0] || there.length === 1) return to;
  let shared = 0;
  while (shared < here.length && here[shared] === there[shared]) shared++;
  return ".".repeat(here.length - shared + 1) + there.slice(Math.min(shared, there.length - 1)).join(".");
}
