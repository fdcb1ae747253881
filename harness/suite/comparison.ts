import type { Limits } from "../../oracle/limits.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, Relaxation } from "../protocol/engine.js";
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
  /** At least as specific as the category. */
  kind: string;
  /** What the program does on the oracle. */
  expected: Answer;
  /** What it does on the other side, where outcomes are compared. */
  actual?: Answer;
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
  /** What the oracle's side runs under. */
  readonly regime: Regime;
  readonly limits: Limits;
  readonly relaxed?: readonly Relaxation[];
  /** The other side is meant to follow the same regime, so a known mistake may be why it does not. */
  readonly mayMakeMistakes?: boolean;
  compare(source: string): Promise<Trial<Found>>;
  /** The part of a case that records a disagreement. */
  toCase(found: Found): Pick<WrittenCase, "about" | "note" | "expect">;
}
