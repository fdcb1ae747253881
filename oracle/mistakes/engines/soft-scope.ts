import { BLOCK, type Mistake } from "../mistake.js";
import { replace, sitesOf } from "../places.js";
import { localsOf, merge } from "../variables.js";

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
