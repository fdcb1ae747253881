import {
  nameIn,
  namesIn,
  outside,
  replace,
  sitesIn,
  topOf,
  type Place,
  type Site,
} from "../../../oracle/mistakes/places.js";
import { remove } from "../../../oracle/mistakes/scopes.js";
import {
  addVariable,
  isImplicit,
  leak,
  merge,
  overwrite,
  prolong,
  shadow,
  visibleAt,
  type Local,
} from "../../../oracle/mistakes/variables.js";
import type { Context } from "../../../oracle/regimes/index.js";
import { constant, NOTHING } from "../../../oracle/resolve/build.js";
import type { Construct, Core, FunctionDefinition, Lambda, Name, Variable } from "../../../oracle/resolve/core.js";
import type { Surroundings } from "../../../oracle/resolve/surroundings.js";
import { lambdasOf } from "../../../oracle/resolve/walk.js";
import { asLocal, copyInto, hiddenBy, readOr, usesAbove } from "./changes.js";
import type { Trait } from "./forms.js";

/** One place at which a slip can be made. The form of `at` decides whether it is. */
export interface Chance {
  readonly at: Construct | Name;
  make(): void;
}

/** A statement, walked once for all the slips. */
export class Code {
  readonly sites: readonly Site[];
  readonly locals: readonly Local[];

  constructor(
    readonly statement: Lambda,
    readonly surroundings: Surroundings,
  ) {
    this.sites = sitesIn(topOf(statement));
    this.locals = this.of("scope").flatMap(({ node, place }) =>
      node.variables.map((variable) => ({ variable, place })),
    );
  }

  of<Kind extends Core["kind"]>(kind: Kind): Site<Extract<Core, { kind: Kind }>>[] {
    return this.sites.filter((site): site is Site<Extract<Core, { kind: Kind }>> => site.node.kind === kind);
  }

  get reads(): Site<Name>[] {
    return this.of("name").filter(({ node }) => !node.implicit);
  }

  /** The names that are assigned or defined. */
  get writes(): Site<Name>[] {
    return this.sites.flatMap(({ node, place }) => {
      const name = (node.kind === "assign" || node.kind === "function") && nameIn(node);
      return name ? [{ node: name, place }] : [];
    });
  }
}

/** A wrong decision about names, which any form with the traits that it needs could be alone in making. */
export interface Slip {
  readonly id: string;
  /** What the rule says instead, with FORM for the form's words. */
  readonly about: string;
  readonly rule: string;
  readonly needs: readonly Trait[];
  /** By default it is made once names are resolved. */
  readonly stage?: "desugared";
  /** By default it is tried in a file. */
  readonly context?: Context;
  chances(code: Code): Chance[];
}

type Chances = Slip["chances"];

const constructOf = ({ place }: { place: Place }): Construct => place.scope.construct;
const isOuter = ({ node, place }: Site<Name>): boolean =>
  !!node.variable && node.variable.construct !== place.scope.construct;
const isAfter = (a: Variable["at"], b: Variable["at"]): boolean => (a.line - b.line || a.column - b.column) > 0;

const BOUND_BY_HEADER =
  /^(let\.binding|loop\.variable|comprehension\.variable|try\.catch-variable|function\.argument)$/;

function locals(
  test: (variable: Variable, code: Code) => boolean,
  change: (local: Local, code: Code) => void,
): Chances {
  return (code) =>
    code.locals
      .filter(({ variable }) => test(variable, code))
      .map((local) => ({ at: constructOf(local), make: () => change(local, code) }));
}

/** The arguments, loop variables and the like. */
function headers(change: (local: Local, code: Code) => void): Chances {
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

function each<Node>(sites: (code: Code) => Site<Node>[], change: (site: Site<Node>) => void): Chances {
  return (code) => sites(code).map((site) => ({ at: constructOf(site), make: () => change(site) }));
}

/** Names of a variable that lies beyond some scope around their own. That scope is the one at fault. */
function passingThrough(names: (code: Code) => Site<Name>[], change: (site: Site<Name>) => void): Chances {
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
function readsOfLocals(change: (read: Name, home: Place) => void): Chances {
  return (code) =>
    code.reads.flatMap(({ node }) => {
      const local = code.locals.find(({ variable }) => variable === node.variable);
      if (!local || local.variable.origin === "function.static-parameter") return [];
      return [{ at: constructOf(local), make: () => change(node, local.place) }];
    });
}

/** Each function, with the names within it that pass the test. */
function functions(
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

const isCaptured = ({ name, variable }: Name, { place }: Site): boolean =>
  !!variable && variable.origin !== "function.local-method" && visibleAt(place, name) === variable;

const ownShadow = ({ node, place }: Site<Name>): void => {
  if (node.variable?.construct !== place.scope.construct) shadow(place, node);
};
const toGlobal = ({ node }: Site<Name>): void => void (node.variable = null);
const isAssignedOnly = (variable: Variable): boolean =>
  isImplicit(variable) || variable.origin === "function.local-method";
const isUntyped = (variable: Variable, code: Code): boolean =>
  !code.of("declare-type").some(({ node }) => nameIn(node)?.variable === variable);
const outlive = (local: Local, code: Code): void => {
  if (isUntyped(local.variable, code)) prolong(local, topOf(code.statement));
};
const copy = ({ variable }: Local): void => void (variable.copiedOnCapture = true);

type Keyword = "local" | "global";

function declarations(code: Code, keyword: Keyword): (Site & { name: Name })[] {
  return code.of(`declare-${keyword}`).flatMap((site) => {
    const name = site.node.origin === `${keyword}.declared` && nameIn(site.node);
    return name ? [{ ...site, name }] : [];
  });
}

/** The uses above a declaration mean what they would without it. */
function fromItsLine(site: Site & { name: Name }): void {
  const { place, name } = site;
  const uses = usesAbove(site, name);
  const assigns = place.parent && uses.some(({ node }) => node.kind === "assign" || node.kind === "function");
  const earlier = visibleAt(place.parent, name.name) ?? (assigns ? addVariable(place, name) : null);
  for (const { node } of uses) nameIn(node)!.variable = earlier;
}

/** The same two slips of a keyword, confined by the scope that it stands in, or by how it is written. */
function declarationSlips(keyword: Keyword, trait: "scope" | "declaration"): Slip[] {
  const rule = `${keyword}.declared`;
  const subject = trait === "scope" ? `\`${keyword}\` in FORM` : `With \`${keyword}\`, FORM`;
  const chances =
    (change: (site: Site & { name: Name }) => void, mustBeLate = false): Chances =>
    (code) =>
      declarations(code, keyword)
        .filter((site) => !mustBeLate || usesAbove(site, site.name).length > 0)
        .map((site) => ({
          at: trait === "scope" ? constructOf(site) : site.name,
          make: () => change(site),
        }));
  return [
    {
      id: `${keyword}-ignored`,
      about: `${subject} makes the name ${keyword}.`,
      rule,
      needs: [trait],
      stage: "desugared",
      chances: chances(({ node }) => remove(node)),
    },
    {
      id: `${keyword}-from-its-line`,
      about: `${subject} also governs the lines above it.`,
      rule,
      needs: [trait],
      chances: chances(fromItsLine, true),
    },
  ];
}

/** A local that one assignment alone makes. */
function soleAssignments(test: (variable: Variable, code: Code) => boolean): Chances {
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

const hasGlobal = ({ name }: Variable, code: Code): boolean => code.surroundings.hasGlobal(name);

export const SLIPS: readonly Slip[] = [
  {
    id: "body-leaks",
    about: "A name that FORM assigns is not seen outside it.",
    rule: "local.lifetime",
    needs: ["scope"],
    chances: locals(isImplicit, leak),
  },
  {
    id: "declared-local-leaks",
    about: "A name that FORM declares `local` is not seen outside it.",
    rule: "local.declared",
    needs: ["scope"],
    chances: locals(({ origin }) => origin === "local.declared", leak),
  },
  {
    id: "function-leaks",
    about: "A function that FORM defines is not seen outside it.",
    rule: "function.local-method",
    needs: ["scope"],
    chances: locals(({ origin }) => origin === "function.local-method", leak),
  },
  {
    id: "header-leaks",
    about: "A name that FORM binds is not seen outside it.",
    rule: "local.lifetime",
    needs: ["header"],
    chances: headers(leak),
  },
  {
    id: "header-overwrites",
    about: "A name that FORM binds hides an outer variable.",
    rule: "local.lifetime",
    needs: ["header", "nested"],
    chances: headers((local, code) => overwrite(local, code.surroundings)),
  },
  {
    id: "writes-global",
    about: "In a file, an assignment in FORM leaves an existing global alone.",
    rule: "local.assigned",
    needs: ["scope"],
    chances: locals(
      (variable, code) => isImplicit(variable) && hasGlobal(variable, code),
      (local) => merge(local, null),
    ),
  },
  {
    id: "makes-global",
    about: "Assigning a new name in FORM makes no global.",
    rule: "local.assigned",
    needs: ["scope"],
    chances: locals(
      (variable, code) => isImplicit(variable) && !hasGlobal(variable, code),
      (local) => merge(local, null),
    ),
  },
  {
    id: "shadows-enclosing",
    about: "An assignment in FORM writes the enclosing local.",
    rule: "local.enclosing",
    needs: ["scope", "nested"],
    chances: each((code) => code.writes.filter(isOuter), ownShadow),
  },
  {
    id: "misses-enclosing",
    about: "A read in FORM finds the enclosing local.",
    rule: "local.enclosing",
    needs: ["scope", "nested"],
    chances: each((code) => code.reads.filter(isOuter), toGlobal),
  },
  {
    id: "stops-writes",
    about: "A scope within FORM assigns a local from beyond it.",
    rule: "local.enclosing",
    needs: ["scope", "nested"],
    chances: passingThrough((code) => code.writes, ownShadow),
  },
  {
    id: "stops-reads",
    about: "A scope within FORM reads a local from beyond it.",
    rule: "local.enclosing",
    needs: ["scope", "nested"],
    chances: passingThrough((code) => code.reads, toGlobal),
  },
  ...declarationSlips("local", "scope"),
  ...declarationSlips("global", "scope"),
  {
    id: "global-not-inherited",
    about: "A `global` around FORM carries into it.",
    rule: "global.inherited",
    needs: ["scope", "nested"],
    chances: each((code) => code.writes.filter(({ node }) => node.rule === "global.inherited"), ownShadow),
  },
  {
    id: "body-kept",
    about: "FORM has new locals each time that it is entered.",
    rule: "local.lifetime",
    needs: ["scope"],
    chances: locals((variable) => isImplicit(variable) || variable.origin === "local.declared", outlive),
  },
  {
    id: "header-kept",
    about: "The names that FORM binds are new each time that it is entered.",
    rule: "closure.lifetime",
    needs: ["header"],
    chances: headers(outlive),
  },
  {
    id: "body-copied",
    about: "A closure shares a local that FORM assigns.",
    rule: "closure.capture",
    needs: ["scope"],
    chances: locals(isImplicit, copy),
  },
  {
    id: "header-copied",
    about: "A closure shares a name that FORM binds.",
    rule: "closure.capture",
    needs: ["header"],
    chances: headers(copy),
  },
  {
    id: "copies-captured",
    about: "FORM shares the locals that it captures.",
    rule: "closure.capture",
    needs: ["function", "nested"],
    chances: functions(isCaptured, copyInto),
  },
  {
    id: "misses-later-local",
    about: "FORM captures a local that is first assigned below it.",
    rule: "closure.capture",
    needs: ["function", "nested"],
    chances: functions(
      (name, site) => isCaptured(name, site) && isAfter(name.variable!.at, name),
      (_, names) => names.forEach((name) => (name.variable = null)),
    ),
  },
  {
    id: "binds-globals-early",
    about: "FORM reads a global when it runs.",
    rule: "global.lookup",
    needs: ["function"],
    chances: functions(
      ({ name, variable, rule }, _, code) =>
        !variable && rule === "global.free-name" && code.surroundings.hasGlobal(name),
      copyInto,
    ),
  },
  {
    id: "unassigned-falls-back",
    about: "A local of FORM that has no value still hides the outer variable.",
    rule: "name.undefined",
    needs: ["scope"],
    chances: readsOfLocals((read, home) => readOr(read, hiddenBy(read, home))),
  },
  {
    id: "unassigned-is-nothing",
    about: "Reading a local of FORM that has no value is an error.",
    rule: "name.undefined",
    needs: ["scope"],
    chances: readsOfLocals((read) => readOr(read, NOTHING)),
  },
  {
    id: "isdefined-is-static",
    about: "`@isdefined` is false for a local of FORM that has no value.",
    rule: "name.isdefined",
    needs: ["scope"],
    chances: (code) =>
      code.of("is-defined").flatMap(({ node }) => {
        const variable = nameIn(node)?.variable;
        return variable ? [{ at: variable.construct, make: () => replace(node, () => constant(true)) }] : [];
      }),
  },
  {
    id: "type-ignored",
    about: "A local of FORM keeps its declared type.",
    rule: "typed.local",
    needs: ["scope"],
    chances: each(
      (code) => code.of("declare-type").filter(({ node }) => nameIn(node)?.variable),
      ({ node }) => remove(node),
    ),
  },
  {
    id: "hard-for-soft",
    about: "At the prompt, loops and `try` assign an existing global, and `let` does not: here, FORM.",
    rule: "soft.barrier",
    needs: ["block"],
    stage: "desugared",
    context: "repl",
    chances: each(
      (code) => code.of("scope"),
      ({ node }) => void Object.assign(node, { hard: !node.hard }),
    ),
  },

  {
    id: "makes-no-local",
    about: "FORM is enough to make a local.",
    rule: "local.assigned",
    needs: ["assignment"],
    chances: soleAssignments((variable, code) => !hasGlobal(variable, code)),
  },
  {
    id: "writes-global",
    about: "In a local scope, FORM hides an existing global.",
    rule: "local.assigned",
    needs: ["assignment"],
    chances: soleAssignments(hasGlobal),
  },
  {
    id: "shadows-enclosing",
    about: "FORM writes the enclosing local.",
    rule: "local.enclosing",
    needs: ["assignment"],
    chances: (code) => code.writes.filter(isOuter).map((site) => ({ at: site.node, make: () => ownShadow(site) })),
  },

  ...declarationSlips("local", "declaration"),
  ...declarationSlips("global", "declaration"),
];
