import type { Advice } from "../explanation.js";
import { pointTo, runsLater, type Sighting } from "../overview.js";

/** For a name that is a global of another module. */
export function inOtherModule(
  read: Sighting,
  home: string,
  definition: Sighting | undefined,
): Pick<Advice, "related" | "fix"> {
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
