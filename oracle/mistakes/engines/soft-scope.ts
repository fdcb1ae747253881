import { survey } from "../../resolve/bind/survey.js";
import type { Lambda } from "../../resolve/core.js";
import type { Surroundings } from "../../resolve/surroundings.js";
import { BLOCK, type Mistake } from "../mistake.js";
import { nameIn, replace, sitesIn, sitesOf, topOf } from "../places.js";
import { localsOf, merge, shadow } from "../variables.js";

/** The module is asked whether a global exists only about names that are new to the statement. */
function hideMentionedGlobals(statement: Lambda, { warn }: Surroundings): void {
  const mentioned = new Set<string>();
  const assignable = new Set<string>();
  for (const { node, place } of sitesIn(topOf(statement))) {
    const name = nameIn(node);
    if (name && !name.variable) mentioned.add(name.name);
    if (node.kind !== "scope") continue;
    for (const { target } of survey(node.body).assignments) {
      if (target.variable || (place.parent && target.rule !== "soft.existing-global")) continue;
      if (!place.parent || !mentioned.has(target.name)) assignable.add(target.name);
      if (assignable.has(target.name)) continue;
      shadow(place, target);
      warn("ambiguous-soft-scope", target.name, target);
    }
  }
}

export const SOFT_SCOPE: readonly Mistake[] = [
  {
    id: "repl-rule-in-files",
    summary: "you follow the REPL's soft scope in files: a top-level loop or `try` assigns an existing global",
    rule: "soft.existing-global",
    needs: BLOCK,
    switches: ({ blockAssignment }) => (["warn", "local"].includes(blockAssignment) ? { blockAssignment: "soft" } : {}),
  },
  {
    id: "file-rule-in-repl",
    summary: "you follow a file's rule at the prompt: a top-level loop or `try` hides an existing global",
    rule: "soft.existing-global",
    needs: BLOCK,
    context: "repl",
    switches: ({ blockAssignment }) =>
      blockAssignment === "soft" ? { blockAssignment: "warn", notebookRewrite: false } : {},
  },
  {
    id: "read-ends-soft-scope",
    summary: "at your prompt, a loop or `try` hides a global that its statement has already mentioned",
    rule: "soft.existing-global",
    needs: BLOCK,
    context: "repl",
    named: hideMentionedGlobals,
  },
  {
    id: "no-soft-scope-warning",
    summary: "you give no warning where a top-level loop or `try` hides a global",
    rule: "warning.ambiguous-soft-scope",
    needs: BLOCK,
    switches: ({ blockAssignment }) => (blockAssignment === "warn" ? { blockAssignment: "local" } : {}),
  },
  {
    id: "soft-scope-through-let",
    summary: "your `let` is a soft scope, as a loop is",
    rule: "soft.barrier",
    needs: /\blet\b|@/,
    desugared(statement) {
      for (const { node } of sitesOf(statement, "scope")) {
        if (node.construct.form === "let") replace(node, (scope) => ({ ...scope, hard: false }));
      }
    },
  },
  {
    id: "blocks-write-globals",
    summary: "all your top-level blocks assign existing globals, `let` included",
    rule: "soft.existing-global",
    step: "2.4.6",
    needs: BLOCK,
    switches: () => ({ blockAssignment: "legacy" }),
  },
  {
    id: "soft-scope-makes-globals",
    summary: "a new name in your top-level loops and `try` blocks becomes a global",
    rule: "soft.new-local",
    needs: BLOCK,
    named: (statement) =>
      localsOf(statement, ({ origin }) => origin === "soft.new-local").forEach((local) => merge(local, null)),
  },
];
