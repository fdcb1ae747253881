import type { Regime } from "../../regimes/index.js";
import type { ReleaseBug } from "../../regimes/release-bugs.js";
import { hookOf, inTurn, type Hook } from "../../resolve/hook.js";
import { loseHiddenCaptures, loseParametersInBounds } from "./lost-names.js";
import { passCalleesDirectly, readGlobalsLast } from "./operands.js";
import { copyStaleCaptures } from "./stale-captures.js";

type Imitation = (bugs: readonly ReleaseBug[]) => Hook;

const STALE_CAPTURES: Imitation = (bugs) => ({ resolved: (statement) => copyStaleCaptures(statement, bugs) });

/** In the order in which they are applied. */
const IMITATIONS: Record<ReleaseBug, Imitation> = {
  "generator-callee-read-once": () => ({ desugared: passCalleesDirectly }),
  "global-hides-capture": () => ({ named: loseHiddenCaptures }),
  "outer-parameter-in-bound": () => ({ named: loseParametersInBounds }),
  "stale-capture-in-for": STALE_CAPTURES,
  "stale-capture-in-while": STALE_CAPTURES,
  "stale-capture-after-label": STALE_CAPTURES,
  "stale-capture-of-argument": STALE_CAPTURES,
  "global-read-late": () => ({ resolved: readGlobalsLast }),
};

/** The regime, but with these bugs of Julia's. */
export function withBugs(regime: Regime, bugs: readonly ReleaseBug[]): Regime {
  if (bugs.length === 0) return regime;
  const chosen = Object.entries(IMITATIONS).filter(([bug]) => bugs.includes(bug as ReleaseBug));
  const hooks = [...new Set(chosen.map(([, imitation]) => imitation))].map((imitation) => imitation(bugs));
  return { ...regime, fault: inTurn([hookOf(regime) ?? {}, ...hooks]) };
}
