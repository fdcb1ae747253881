import type { Outcome } from "../../oracle/outcome.js";

/** Equal for outcomes that differ at most in wording, in the scope of an error, or in how often a warning comes. */
export function outcomeKey({ stdout, error, warnings }: Outcome): string {
  const warned = new Set(warnings.map(({ kind, name }) => JSON.stringify([kind, name])));
  return JSON.stringify([stdout, error && [error.kind, error.name, error.reason], [...warned].sort()]);
}
