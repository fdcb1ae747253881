import { again, nameAt } from "../resolve/build.js";
import type { Lambda, Name, Variable } from "../resolve/core.js";
import type { Surroundings } from "../resolve/surroundings.js";
import { survey } from "../resolve/bind/survey.js";
import { namesIn, outside, sitesIn, topOf, type Place } from "./places.js";

// Ways to change what names refer to, once the resolver has decided. As there, null stands for the global.

/** A variable and the scope that makes it. */
export interface Local {
  readonly variable: Variable;
  readonly place: Place;
}

export function localsIn(root: Place, test: (variable: Variable) => boolean): Local[] {
  return sitesIn(root).flatMap(({ node, place }) =>
    node.kind === "scope" ? node.variables.filter(test).map((variable) => ({ variable, place })) : [],
  );
}

export function localsOf(statement: Lambda, test: (variable: Variable) => boolean): Local[] {
  return localsIn(topOf(statement), test);
}

/** Made by an assignment, with nothing to declare it. */
export function isImplicit({ origin }: Variable): boolean {
  return origin === "local.assigned" || origin === "soft.new-local" || origin === "soft.existing-global";
}

export function visibleAt(place: Place | null, name: string): Variable | null {
  if (!place) return null;
  const { scope, lambda, parent } = place;
  const own = scope.variables.find((variable) => variable.name === name);
  if (own || survey(scope.body).globals.some(({ target }) => target.name === name)) return own ?? null;
  const parameters = scope === lambda.scope ? [lambda.self, ...lambda.parameters, ...lambda.staticParameters] : [];
  return parameters.find((parameter) => parameter?.name === name)?.variable ?? visibleAt(parent, name);
}

/** A further occurrence of a name, already resolved. */
export function occurrence(name: Name, variable: Variable | null = name.variable): Name {
  return { ...again(name), variable };
}

/** Adds a variable to a scope. No name refers to it yet. */
export function addVariable({ scope, lambda }: Place, at: Name): Variable {
  const variable: Variable = {
    name: at.name,
    origin: "local.assigned",
    at,
    construct: scope.construct,
    lambda,
    shadows: true,
    type: null,
    captured: false,
    copiedOnCapture: false,
    assignsOnce: false,
  };
  scope.variables.push(variable);
  return variable;
}

/** Gives a scope its own variable in place of the one that `name` refers to. */
export function shadow(place: Place, name: Name): void {
  const hidden = name.variable;
  const variable = addVariable(place, name);
  for (const other of namesIn(place)) {
    if (other.name === name.name && other.variable === hidden && other.rule !== "global.declared") {
      other.variable = variable;
    }
  }
}

/** Does away with a local: its names refer to `other` instead. */
export function merge({ variable, place }: Local, other: Variable | null): void {
  place.scope.variables = place.scope.variables.filter((each) => each !== variable);
  for (const name of namesIn(place)) if (name.variable === variable) name.variable = other;
}

/** Makes a local the variable that it hides, if it hides one. Only code outside functions reaches a global so. */
export function overwrite(local: Local, { hasGlobal }: Surroundings): void {
  const { name, lambda } = local.variable;
  const hidden = visibleAt(outside(local.place), name);
  if (hidden || (lambda.role === "statement" && hasGlobal(name))) merge(local, hidden);
}

/** Moves a local to the scope around its construct, as though it were assigned there. */
export function leak(local: Local): void {
  const { name, at } = local.variable;
  const outer = outside(local.place);
  const existing = visibleAt(outer, name);
  if (existing || !outer.parent) return merge(local, existing);
  shadow(outer, nameAt(name, at, true));
  merge(local, visibleAt(outer, name));
}

/** Moves a local to a scope that is entered less often. It is still seen only where it was. */
export function prolong(local: Local, to: Place): void {
  const variable = { ...local.variable, lambda: to.lambda };
  merge(local, variable);
  to.scope.variables.push(variable);
}
