import { isBaseValue } from "../base-values.js";
import { describeOwner } from "../describe.js";
import type { Advice } from "../explanation.js";
import { about, isBasesName, pointTo, type Overview, type Sighting } from "../overview.js";

/** The module whose function or type a variable hides, if any. */
export function homeOfHiddenFunction(maker: Sighting, overview: Overview): string | undefined {
  const { name, binding } = maker.occurrence;
  const home = binding === "local" ? overview.globalHome(maker) : maker.loan.lenders[0];
  if (home && overview.ofGlobal(name, home).some(({ defines }) => defines === "function" || defines === "type"))
    return home;
  const isBases = home === undefined || home === "Base" || home === "Core";
  return isBases && isBasesName(maker) && !isBaseValue(name) ? "Base" : undefined;
}

/** `held` is the type of the variable's value, where a run has shown it. */
export function hiddenFunctionAdvice(call: Sighting, maker: Sighting, home: string, held?: string): Advice {
  const { name, binding, scope } = maker.occurrence;
  const owner = `${binding === "local" ? "local to" : "a global of"} ${describeOwner(scope)}`;
  return {
    ...about(call),
    message: `this calls the variable \`${name}\`, which hides the function of that name in ${home}`,
    label: held ? `its value, of type ${held}, cannot be called` : "its value cannot be called",
    related: pointTo(maker, `this makes \`${name}\` ${owner}`, call),
    fix: `give the variable another name${home === "Base" ? `, or call \`Base.${name}\`` : ""}`,
  };
}
