import { namesIn, nameIn, replace, sitesIn, type Place, type Site } from "../../../oracle/mistakes/places.js";
import { enclose } from "../../../oracle/mistakes/scopes.js";
import { addVariable, occurrence, visibleAt, type Local } from "../../../oracle/mistakes/variables.js";
import { assign, block, conditional, NOTHING } from "../../../oracle/resolve/build.js";
import type { Core, FunctionDefinition, Name } from "../../../oracle/resolve/core.js";

// Changes to resolved code that only the narrow mistakes make.

const isDefined = (name: Name): Core => ({ kind: "is-defined", target: name });

/** Makes an argument an ordinary local that starts with its value, so that it can be moved. */
export function asLocal(place: Place, parameter: Name): Local {
  const variable = addVariable(place, parameter);
  for (const name of namesIn(place)) if (name.variable === parameter.variable) name.variable = variable;
  place.scope.body = block([assign(occurrence(parameter, variable), occurrence(parameter)), place.scope.body]);
  return { variable, place };
}

/** These names, within a function, get the values that they have when it is defined. */
export function copyInto(definition: Site<FunctionDefinition>, names: readonly Name[]): void {
  const around = enclose(definition, definition.place.scope.construct);
  for (const name of names) {
    const original = occurrence(name);
    const made = around.scope.variables.find((each) => each.name === name.name);
    name.variable = made ?? addVariable(around, name);
    if (made) continue;
    const copy = conditional(isDefined(occurrence(original)), assign(occurrence(name), original), NOTHING);
    around.scope.body = block([copy, around.scope.body]);
  }
}

/** A read gives `otherwise` where its variable has no value. */
export function readOr(read: Name, otherwise: Core): void {
  replace(read, (name) => conditional(isDefined(occurrence(name)), name, otherwise));
}

/** What a name would mean without the variable that `home` gives it. */
export function hiddenBy(name: Name, home: Place): Name {
  return occurrence(name, visibleAt(home.parent, name.name));
}

/** What a scope does with a variable above the line that declares it. */
export function usesAbove({ node: declaration, place }: Site, declared: Name): Site[] {
  const uses = sitesIn(place).filter(({ node }) => {
    const name = nameIn(node);
    return name?.name === declared.name && name.variable === declared.variable;
  });
  const first = uses.findIndex(({ node }) => node.kind === declaration.kind);
  return uses.slice(0, Math.max(first, 0));
}
