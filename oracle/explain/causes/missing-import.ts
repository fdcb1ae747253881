import type { Advice } from "../explanation.js";
import { about, type Sighting } from "../overview.js";
import { relativePath } from "./other-module.js";

/** For a definition that makes a new function, where a method for another module's was meant. */
export function missingImportAdvice(definition: Sighting, owner: string): Advice {
  const { name } = definition.occurrence;
  const { path } = definition.statement.site.module;
  const home = owner === "Core" ? "Base" : owner;
  return {
    ...about(definition),
    message: `this makes a new function \`${name}\` in ${path}, and adds no method to the one in ${home}`,
    label: `\`${name}\` was not imported, so it is this module's own`,
    related: [],
    fix: `to extend that one, write \`import ${relativePath(path, home)}: ${name}\` before this; otherwise use another name`,
  };
}
