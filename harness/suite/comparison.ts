import type { WrittenCase } from "./case.js";

export interface KnownBug {
  id: string;
  about: string;
  link?: string;
}

export interface Disagreement {
  status: "disagreed";
  /** The broad sort, by which findings are grouped. Shrinking a `timeout` is charged for the wait. */
  category: string;
  /** What shrinking must keep. It is at least as specific as the category. */
  kind: string;
  /** The bug of the engine's Julia release that explains it. */
  knownBug?: KnownBug;
}

export type Trial<Found extends Disagreement> =
  | { status: "agreed" }
  /** One side has no answer, so there is nothing to compare. */
  | { status: "unsupported"; by: "oracle" | "engine"; reason: string }
  | Found;

/** What the fuzzer compares. The loop, the shrinker and the grouping know no more of it than this. */
export interface Comparison<Found extends Disagreement> {
  /** Names the two sides, so that the findings of different comparisons get different ids. */
  readonly title: string;
  /** How many programs it can usefully take at once. */
  readonly jobs: number;
  compare(source: string): Promise<Trial<Found>>;
  /** The part of a case that records a disagreement. */
  toCase(found: Found): Pick<WrittenCase, "about" | "note" | "expect">;
}
