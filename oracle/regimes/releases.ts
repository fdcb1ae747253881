export const CONTEXTS = ["file", "repl", "ijulia"] as const;
export type Context = (typeof CONTEXTS)[number];

// prettier-ignore
const IN_ORDER = [
  "0.6", "0.7", "1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "1.8", "1.9", "1.10", "1.11", "1.12", "1.13",
  "1.14",
] as const;

export type Release = (typeof IN_ORDER)[number];

/** Oldest first. The last is Julia's development branch. */
export const RELEASES: readonly string[] = IN_ORDER;

/** Whether `release` is `first` or a later one. For the tables in this folder only. */
export function isFrom(first: string, release: string): boolean {
  return RELEASES.indexOf(release) >= RELEASES.indexOf(first);
}
