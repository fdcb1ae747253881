import type { OutcomeError } from "../../outcome.js";
import { examine, type Examined } from "../examine.js";
import type { Advice } from "../explanation.js";
import { placeOf, positionOf } from "../positions.js";
import { nearestRelease } from "../releases.js";

/** Trying other releases explains the program again for each, so only one of this many characters is tried. */
const MOST_RETRIED = 50_000;

export function syntaxHint(error: OutcomeError, { explanation, regime, source }: Examined): Advice | undefined {
  const { errors, findings } = explanation;
  const first = errors.find((each) => each.reason === error.reason && error.message?.endsWith(` at ${placeOf(each)}`));
  if (!first) return undefined;
  const evalMethod = findings.find(({ kind, line }) => kind === "eval-redefined" && line === first.line);
  if (evalMethod) return evalMethod;
  if (first.hint && first.reason === "global-under-local") return first.hint;

  const release =
    source.length <= MOST_RETRIED &&
    nearestRelease(regime, (other) => {
      const theirs = examine(source, { regime: other }).explanation.errors;
      return theirs.length < errors.length && theirs.every(({ line }) => line !== first.line);
    });
  if (!release) return first.hint;
  if (first.hint) return { ...first.hint, message: `${first.hint.message}; it is accepted ${release}` };
  if (!release.startsWith("from")) return undefined;
  return {
    name: "",
    ...positionOf(first),
    length: 1,
    message: `this syntax is accepted ${release}, but not in this release`,
    label: "",
    related: [],
    fix: "use such a release, or write it in another way",
  };
}
