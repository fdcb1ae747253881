import { expectedOutcome, type WrittenCase } from "../../../harness/suite/case.js";
import { evaluate } from "../../../oracle/index.js";
import { sameOutcome } from "../../../harness/suite/judge.js";
import { bearingOn, mistakenOutcome, type NarrowMistake } from "./mistakes.js";

/** Whether a case fails with the mistake, and passes without it. */
export function catches(testCase: WrittenCase, mistake: NarrowMistake): boolean {
  const expected = expectedOutcome(testCase, mistake.base);
  const wrong = expected && mistakenOutcome(mistake, testCase.source);
  // Few engines say whether an undefined name is a local or a global, so that alone does not count.
  const error = wrong?.error ? { ...wrong.error, scope: undefined } : null;
  if (!wrong || sameOutcome(expected, { ...wrong, error })) return false;
  const right = evaluate(testCase.source, { regime: mistake.base });
  return right.status === "finished" && sameOutcome(expected, right.outcome);
}

/** The mistakes that none of the cases catches. */
export function missedBy(
  cases: readonly WrittenCase[],
  mistakes: readonly NarrowMistake[],
  onCatch?: (mistake: NarrowMistake, source: string) => void,
): NarrowMistake[] {
  let missed = [...mistakes];
  for (const testCase of cases) {
    const caught = bearingOn(testCase.source, missed).filter((mistake) => catches(testCase, mistake));
    for (const mistake of caught) onCatch?.(mistake, testCase.source);
    missed = missed.filter((mistake) => !caught.includes(mistake));
  }
  return missed;
}
