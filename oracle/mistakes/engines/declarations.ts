import { survey } from "../../resolve/bind/survey.js";
import { callBuiltin } from "../../resolve/build.js";
import type { Core, DeclareType, Lambda, Name, Variable } from "../../resolve/core.js";
import { arg } from "../../syntax/shapes.js";
import type { Mistake } from "../mistake.js";
import { assignedNames, bodyOf, nameIn, replace, sitesIn, sitesOf, topOf, type Site } from "../places.js";
import { dropDeclarations, remove } from "../scopes.js";
import { rewriting } from "../syntax.js";
import { addVariable, isImplicit, localsIn, localsOf, merge, shadow, visibleAt } from "../variables.js";

const LOCAL = /\blocal\b/;
const GLOBAL = /\bglobal\b/;

/** What a scope does with a variable before the line that declares it. */
function usesBefore({ node: declaration, place }: Site, declared: Name): { node: Core; name: Name }[] {
  const sites = sitesIn(place);
  const uses = sites.flatMap(({ node }) => {
    const name = nameIn(node);
    return name?.name === declared.name && name.variable === declared.variable ? [{ node, name }] : [];
  });
  const first = uses.findIndex(({ node }) => node.kind === declaration.kind);
  return uses.slice(0, Math.max(first, 0)).filter(({ node }) => node.kind !== "declare-const");
}

/** Takes away the type declarations of locals, and gives each one's type. */
function dropLocalTypes(statement: Lambda): Map<Variable, DeclareType["type"]> {
  const types = new Map<Variable, Core>();
  for (const { node } of sitesOf(statement, "declare-type")) {
    const variable = nameIn(node)?.variable;
    if (!variable) continue;
    types.set(variable, node.type);
    remove(node);
  }
  return types;
}

export const DECLARATIONS: readonly Mistake[] = [
  {
    id: "local-ignored",
    summary: "you ignore `local`",
    rule: "local.declared",
    needs: LOCAL,
    desugared: (statement) => dropDeclarations(statement, "declare-local", "local.declared"),
  },
  {
    id: "local-from-its-line",
    summary: "your `local` counts only from its line on",
    rule: "local.declared",
    step: "2.1",
    needs: LOCAL,
    named(statement) {
      for (const site of sitesOf(statement, "declare-local")) {
        const { target, origin } = site.node;
        if (origin !== "local.declared") continue;
        const hidden = visibleAt(site.place.parent, target.name);
        const uses = usesBefore(site, target);
        const isOwn = !hidden && site.place.parent && uses.some(({ node }) => node.kind === "assign");
        if (!isOwn) for (const { name } of uses) name.variable = hidden;
      }
    },
  },
  {
    id: "top-level-local-lasts",
    summary: "your top-level `local` outlasts its statement",
    rule: "local.top-level",
    needs: LOCAL,
    named: (statement) =>
      localsOf(statement, ({ origin }) => origin === "local.top-level").forEach((local) => merge(local, null)),
  },
  {
    id: "global-ignored",
    summary: "you ignore `global`",
    rule: "global.declared",
    needs: GLOBAL,
    desugared: (statement) => dropDeclarations(statement, "declare-global", "global.declared"),
  },
  {
    id: "global-from-its-line",
    summary: "your `global` counts only from its line on",
    rule: "global.declared",
    step: "2.1",
    needs: GLOBAL,
    named(statement) {
      for (const site of sitesOf(statement, "declare-global")) {
        const { target, origin } = site.node;
        if (origin !== "global.declared" || target.kind !== "name" || !site.place.parent) continue;
        const uses = usesBefore(site, target);
        const assigns = uses.some(({ node }) => node.kind === "assign");
        const earlier = visibleAt(site.place.parent, target.name) ?? (assigns ? addVariable(site.place, target) : null);
        for (const { name } of uses) name.variable = earlier;
      }
    },
  },
  {
    id: "global-not-inherited",
    summary: "your `global` does not carry into nested scopes",
    rule: "global.inherited",
    needs: GLOBAL,
    named(statement) {
      for (const { node, place } of assignedNames(statement)) {
        if (node.rule === "global.inherited" && !node.variable) shadow(place, node);
      }
    },
  },
  {
    id: "global-covers-function",
    summary: "your `global` in a nested block covers the whole function",
    rule: "global.declared",
    needs: GLOBAL,
    named(statement) {
      for (const { node, place } of sitesOf(statement, "declare-global")) {
        const isCovered = (each: Variable): boolean =>
          each.name === node.target.name && each.lambda === place.lambda && isImplicit(each);
        if (place.lambda !== statement) for (const local of localsIn(bodyOf(place), isCovered)) merge(local, null);
      }
    },
  },
  {
    id: "global-takes-over-top-level-local",
    summary: "from an inner `global x` on, your top-level `local x` is the global too",
    rule: "local.top-level",
    needs: /\blocal\b.*\bglobal\b/s,
    named(statement) {
      const taken = new Set<string>();
      for (const { node, place } of sitesIn(topOf(statement))) {
        if (node.kind === "scope" && place.parent)
          for (const { target } of survey(node.body).globals) taken.add(target.name);
        const name = nameIn(node);
        if (name?.variable?.origin === "local.top-level" && taken.has(name.name)) name.variable = null;
      }
    },
  },
  {
    id: "const-ignored",
    summary: "you ignore `const`",
    rule: "const.global",
    needs: /\bconst\b/,
    syntax: rewriting((node) => (node.head === "const" ? arg(node, 0) : node)),
  },
  {
    id: "local-const-accepted",
    summary: "you accept `const` on a local",
    rule: "error.local-const",
    needs: /\bconst\b/,
    switches: () => ({ localConst: "ignored" }),
  },
  {
    id: "local-type-ignored",
    summary: "you ignore the types of locals",
    rule: "typed.local",
    needs: /::/,
    named: (statement) => void dropLocalTypes(statement),
  },
  {
    id: "local-type-asserts",
    summary: "your typed locals check a value rather than convert it",
    rule: "typed.local",
    needs: /::/,
    named(statement) {
      const types = dropLocalTypes(statement);
      for (const { node } of sitesOf(statement, "assign")) {
        const name = nameIn(node);
        const type = name?.variable && types.get(name.variable);
        if (type?.kind !== "name") continue;
        replace(node, (old) => ({ ...old, value: callBuiltin("typeassert", [old.value, { ...type }], name!) }));
      }
    },
  },
  {
    id: "global-type-ignored",
    summary: "you ignore the types of globals",
    rule: "typed.global",
    needs: /::/,
    named(statement) {
      for (const { node } of sitesOf(statement, "declare-type")) if (!nameIn(node)?.variable) remove(node);
    },
  },
];
