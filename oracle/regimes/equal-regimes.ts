import { CONTEXTS, RELEASES, isFrom, type Context } from "./releases.js";

function named(releases: readonly string[], contexts: readonly Context[]): string[] {
  return releases.flatMap((release) => contexts.map((context) => `julia-${release}-${context}`));
}

/** Regimes that follow the same scope rules on purpose. They may differ in library, syntax and wording. */
export const EQUAL_REGIMES: readonly { readonly why: string; readonly names: readonly string[] }[] = [
  { why: "0.6 has no rule for notebooks", names: named(["0.6"], ["repl", "ijulia"]) },
  ...CONTEXTS.map((context) => ({
    why: "1.3 and 1.4 changed no rule",
    names: named(["1.2", "1.3", "1.4"], [context]),
  })),
  ...RELEASES.filter((release) => isFrom("1.5", release)).map((release) => ({
    why: "From 1.5 IJulia uses the prompt's rule",
    names: named([release], ["repl", "ijulia"]),
  })),
];
