import { nameIn, replace, type Site } from "../../../oracle/mistakes/places.js";
import { remove } from "../../../oracle/mistakes/scopes.js";
import { isImplicit, leak, merge, overwrite } from "../../../oracle/mistakes/variables.js";
import { constant, NOTHING } from "../../../oracle/resolve/build.js";
import type { Name } from "../../../oracle/resolve/core.js";
import { copyInto, hiddenBy, readOr, usesAbove } from "./changes.js";
import {
  constructOf,
  isOuter,
  isAfter,
  locals,
  headers,
  each,
  passingThrough,
  readsOfLocals,
  functions,
  isCaptured,
  ownShadow,
  toGlobal,
  outlive,
  copy,
  type Keyword,
  declarations,
  fromItsLine,
  soleAssignments,
  hasGlobal,
} from "./chances.js";
import type { Chances, Slip } from "./slip.js";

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
