import type { Mistake } from "../../oracle/mistakes/index.js";
import type { Outcome } from "../../oracle/outcome.js";
import type { Relaxation } from "../protocol/engine.js";
import { sameOutcome } from "../suite/judge.js";
import { getOrMake } from "./memo.js";
import type { Observation } from "./observations.js";
import { mistakenOutcome } from "./reproduce.js";

/** The wrong answer that some mistakes give; "pass" if they give none; "unknown" if the oracle cannot tell. */
export type Prediction = Outcome | "pass" | "unknown";

/** What the oracle answers when it makes some mistakes. No program is run twice with the same ones. */
export class Predictions {
  private readonly matches = new Map<RegExp, Map<Observation, boolean>>();
  private readonly known = new Map<Observation, Map<string, Prediction>>();
  private readonly plain = new Map<Observation, Prediction>();
  /** A pass does not say whether the engine told a local from a global in its `UndefVarError`, but its failures do. */
  private readonly reportsScope: boolean;

  constructor(
    private readonly relaxed: readonly Relaxation[],
    observations: readonly Observation[] = [],
  ) {
    this.reportsScope = observations.some(({ wrong }) => wrong?.error?.scope);
  }

  /** False only if the mistake cannot change the case. */
  bears({ needs }: Mistake, observation: Observation): boolean {
    const matches = getOrMake(this.matches, needs, () => new Map<Observation, boolean>());
    return getOrMake(matches, observation, () => needs.test(observation.source));
  }

  of(observation: Observation, mistakes: readonly Mistake[]): Prediction {
    const bearing = mistakes.filter((mistake) => this.bears(mistake, observation));
    if (bearing.length === 0) return "pass";
    const key = bearing
      .map(({ id }) => id)
      .sort()
      .join();
    const known = getOrMake(this.known, observation, () => new Map<string, Prediction>());
    return getOrMake(known, key, () => this.run(observation, bearing));
  }

  /** Whether they give an answer that fails the case. */
  fail(observation: Observation, mistakes: readonly Mistake[]): boolean {
    return typeof this.of(observation, mistakes) === "object";
  }

  /** Whether they give the very answer that the engine gave, right or wrong, as far as it can report one. */
  fit(observation: Observation, mistakes: readonly Mistake[]): boolean {
    return this.alike(this.of(observation, mistakes), observation.wrong ?? "pass");
  }

  alike(first: Prediction, second: Prediction): boolean {
    if (typeof first === "string" || typeof second === "string") return first === second;
    return sameOutcome(first, second, this.relaxed);
  }

  private run(observation: Observation, mistakes: readonly Mistake[]): Prediction {
    const prediction = this.ask(observation, mistakes);
    if (prediction === "pass" || observation.wrong) return prediction;
    // A user's case may be beyond the oracle, and that is no fault of the mistakes.
    const plain = getOrMake(this.plain, observation, () => this.ask(observation, []));
    return this.alike(prediction, plain) ? "pass" : prediction;
  }

  private ask({ source, regime, expected }: Observation, mistakes: readonly Mistake[]): Prediction {
    const outcome = mistakenOutcome(source, regime, mistakes);
    if (!outcome) return "unknown";
    const { error } = outcome;
    const reported =
      error?.scope && !this.reportsScope ? { ...outcome, error: { ...error, scope: undefined } } : outcome;
    return sameOutcome(expected, reported, this.relaxed) ? "pass" : reported;
  }
}
