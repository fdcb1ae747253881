import type { Mistake } from "../../oracle/mistakes/index.js";
import { without, type Theory } from "./evidence.js";
import type { Observation } from "./observations.js";
import type { Predictions } from "./predictions.js";

/** Fixing one mistake, after those before it. */
export interface Fix {
  mistake: Mistake;
  /** The failures whose answers it changes. */
  changed: Observation[];
  /** How many of those then pass. */
  gain: number;
}

/** The next mistake to fix is chosen by this many of the failures that are left. */
const SAMPLE = 48;

/** Fixes a theory's mistakes on the oracle, one after another, and each time the one that looks to gain most. */
export function orderOfWork(theory: Theory, failures: readonly Observation[], predictions: Predictions): Fix[] {
  const fixes: Fix[] = [];
  let left = theory;
  let failing = failures.filter((failure) => predictions.fit(failure, theory));
  const fixing = (mistake: Mistake, among: readonly Observation[]): Fix => {
    const others = without(left, mistake);
    const changed = among.filter(
      (each) => !predictions.alike(predictions.of(each, left), predictions.of(each, others)),
    );
    return { mistake, changed, gain: changed.filter((each) => predictions.of(each, others) === "pass").length };
  };
  while (left.length > 0) {
    const step = Math.ceil(failing.length / SAMPLE);
    const sample = failing.filter((_, index) => index % step === 0);
    const [best] = left
      .map((mistake) => fixing(mistake, sample))
      .sort((a, b) => b.gain - a.gain || b.changed.length - a.changed.length);
    fixes.push(fixing(best!.mistake, failing));
    left = without(left, best!.mistake);
    failing = failing.filter((each) => predictions.of(each, left) !== "pass");
  }
  return fixes;
}
