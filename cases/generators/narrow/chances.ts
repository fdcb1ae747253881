import { nameIn, namesIn, outside, topOf, type Place, type Site } from "../../../oracle/mistakes/places.js";
import {
  addVariable,
  isImplicit,
  merge,
  prolong,
  shadow,
  visibleAt,
  type Local,
} from "../../../oracle/mistakes/variables.js";
import type { Construct, FunctionDefinition, Name, Variable } from "../../../oracle/resolve/core.js";
import { lambdasOf } from "../../../oracle/resolve/walk.js";
import { asLocal, usesAbove } from "./changes.js";
import type { Chances, Code } from "./slip.js";

// Where in a statement a slip can be made.

export const constructOf = ({ place }: { place: Place }): Construct => place.scope.construct;
export const isOuter = ({ node, place }: Site<Name>): boolean =>
  !!node.variable && node.variable.construct !== place.scope.construct;
export const isAfter = (a: Variable["at"], b: Variable["at"]): boolean => (a.line - b.line || a.column - b.column) > 0;

const BOUND_BY_HEADER =
  /^(let\.binding|loop\.variable|comprehension\.variable|try\.catch-variable|function\.argument)$/;

export function locals(
  test: (variable: Variable, code: Code) => boolean,
  change: (local: Local, code: Code) => void,
): Chances {
  return (code) =>
    code.locals
      .filter(({ variable }) => test(variable, code))
      .map((local) => ({ at: constructOf(local), make: () => change(local, code) }));
}

/** The arguments, loop variables and the like. */
export function headers(change: (local: Local, code: Code) => void): Chances {
  return (code) => [
    ...locals(({ origin }) => BOUND_BY_HEADER.test(origin), change)(code),
    ...code.of("scope").flatMap(({ node, place }) => {
      const parameters = node === place.lambda.scope ? place.lambda.parameters : [];
      return parameters
        .filter(({ implicit }) => !implicit)
        .map((name) => ({ at: node.construct, make: () => change(asLocal(place, name), code) }));
    }),
  ];
}

export function each<Node>(sites: (code: Code) => Site<Node>[], change: (site: Site<Node>) => void): Chances {
  return (code) => sites(code).map((site) => ({ at: constructOf(site), make: () => change(site) }));
}

/** Names of a variable that lies beyond some scope around their own. That scope is the one at fault. */
export function passingThrough(names: (code: Code) => Site<Name>[], change: (site: Site<Name>) => void): Chances {
  return (code) =>
    names(code)
      .filter(isOuter)
      .flatMap((site) => {
        const home = site.node.variable!.construct;
        const between: Construct[] = [];
        for (let place = outside(site.place); place.parent && place.scope.construct !== home; place = outside(place)) {
          between.push(place.scope.construct);
        }
        return between.map((at) => ({ at, make: () => change(site) }));
      });
}

/** Reads of the locals that a scope makes, wherever they stand within it. */
export function readsOfLocals(change: (read: Name, home: Place) => void): Chances {
  return (code) =>
    code.reads.flatMap(({ node }) => {
      const local = code.locals.find(({ variable }) => variable === node.variable);
      if (!local || local.variable.origin === "function.static-parameter") return [];
      return [{ at: constructOf(local), make: () => change(node, local.place) }];
    });
}

/** Each function, with the names within it that pass the test. */
export function functions(
  test: (name: Name, definition: Site<FunctionDefinition>, code: Code) => boolean,
  change: (definition: Site<FunctionDefinition>, names: Name[]) => void,
): Chances {
  return (code) =>
    code.of("function").flatMap((site) => {
      const lambdas = lambdasOf(site.node);
      const within = lambdas.flatMap((lambda) => namesIn({ scope: lambda.scope, lambda, parent: site.place }));
      const names = within.filter((name) => !name.implicit && test(name, site, code));
      return names.length > 0 ? [{ at: lambdas[0]!.scope.construct, make: () => change(site, names) }] : [];
    });
}

export const isCaptured = ({ name, variable }: Name, { place }: Site): boolean =>
  !!variable && variable.origin !== "function.local-method" && visibleAt(place, name) === variable;

export const ownShadow = ({ node, place }: Site<Name>): void => {
  if (node.variable?.construct !== place.scope.construct) shadow(place, node);
};
export const toGlobal = ({ node }: Site<Name>): void => void (node.variable = null);
const isAssignedOnly = (variable: Variable): boolean =>
  isImplicit(variable) || variable.origin === "function.local-method";
const isUntyped = (variable: Variable, code: Code): boolean =>
  !code.of("declare-type").some(({ node }) => nameIn(node)?.variable === variable);
export const outlive = (local: Local, code: Code): void => {
  if (isUntyped(local.variable, code)) prolong(local, topOf(code.statement));
};
export const copy = ({ variable }: Local): void => void (variable.copiedOnCapture = true);

export type Keyword = "local" | "global";

export function declarations(code: Code, keyword: Keyword): (Site & { name: Name })[] {
  return code.of(`declare-${keyword}`).flatMap((site) => {
    const name = site.node.origin === `${keyword}.declared` && nameIn(site.node);
    return name ? [{ ...site, name }] : [];
  });
}

/** The uses above a declaration mean what they would without it. */
export function fromItsLine(site: Site & { name: Name }): void {
  const { place, name } = site;
  const uses = usesAbove(site, name);
  const assigns = place.parent && uses.some(({ node }) => node.kind === "assign" || node.kind === "function");
  const earlier = visibleAt(place.parent, name.name) ?? (assigns ? addVariable(place, name) : null);
  for (const { node } of uses) nameIn(node)!.variable = earlier;
}

/** A local that one assignment alone makes. */
export function soleAssignments(test: (variable: Variable, code: Code) => boolean): Chances {
  return (code) => {
    const { writes } = code;
    return code.locals.flatMap((local) => {
      const { variable } = local;
      const own = writes.filter(({ node, place }) => node.variable === variable && place.scope === local.place.scope);
      const isMadeByIt = own.length === 1 && isAssignedOnly(variable) && test(variable, code);
      return isMadeByIt ? [{ at: own[0]!.node, make: () => merge(local, null) }] : [];
    });
  };
}

export const hasGlobal = ({ name }: Variable, code: Code): boolean => code.surroundings.hasGlobal(name);
