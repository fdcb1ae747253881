import type { Advice } from "../explanation.js";
import { about, type Sighting } from "../overview.js";
import { relativePath } from "./other-module.js";

/** For a name that several used modules export. `kept` is the one whose meaning an earlier use has fixed, if any. */
export function clashAdvice(read: Sighting, modules: readonly string[], kept?: string): Advice {
  const { name } = read.occurrence;
  const sorted = modules.toSorted();
  const imports = sorted.map((each) => `\`using ${relativePath(read.statement.site.module.path, each)}: ${name}\``);
  const clash = `${sorted.join(" and ")} each export a different \`${name}\``;
  return {
    ...about(read),
    message: kept
      ? `${clash}; it still means that of ${kept}, only because it was used before the later \`using\``
      : `${clash}, so the name means none of them`,
    label: kept ? `from ${kept}` : "ambiguous, so reading it throws UndefVarError",
    related: [],
    fix: `choose one before the name is first used, with ${imports.join(" or ")}, or qualify the name`,
  };
}
