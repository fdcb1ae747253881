import type { ExplainError, Explanation, Occurrence, Span } from "./explanation.js";
import { placeOf } from "./positions.js";

export interface BindingDifference extends Span {
  name: string;
  here: Occurrence;
  there: Occurrence;
}

/** How a program fares under another regime. */
export interface Contrast {
  regime: string;
  differences: BindingDifference[];
  /** Those that only the other regime has. */
  errors: ExplainError[];
}

/** The occurrences that are global in one explanation of a program and local in another, or local to another scope. */
function differencesBetween(explanation: Explanation, other: Explanation): BindingDifference[] {
  const theirs = new Map(other.occurrences.map((occurrence) => [placeOf(occurrence), occurrence]));
  const ownerOf = ({ scope }: Occurrence): string => (scope.kind === "module" ? "" : `${scope.kind} ${placeOf(scope)}`);
  return explanation.occurrences.flatMap((here) => {
    const there = theirs.get(placeOf(here));
    const { name, line, column, length } = here;
    return there && ownerOf(here) !== ownerOf(there) ? [{ name, line, column, length, here, there }] : [];
  });
}

export function contrast(explanation: Explanation, other: Explanation): Contrast {
  const keyOf = (error: ExplainError): string => `${error.line} ${error.reason ?? error.kind}`;
  const shared = new Set(explanation.errors.map(keyOf));
  const errors = other.errors.filter((error) => !shared.has(keyOf(error)));
  return { regime: other.regime, differences: differencesBetween(explanation, other), errors };
}
