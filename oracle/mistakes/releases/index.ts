import type { Regime } from "../../regimes/index.js";
import type { ReleaseBug } from "../../regimes/release-bugs.js";
import { hookOf, inTurn, type Hook } from "../../resolve/hook.js";
import { refuseClobberedTuples } from "./clobbered-tuples.js";
import { lookUpWhenCompiled } from "./compiled-globals.js";
import { renameWithBugs } from "./hygiene.js";
import { keepLocalsBetweenPasses } from "./interpreter.js";
import { readKeywordSignaturesEarly, refuseUndefinedKeywordBodies } from "./keyword-bodies.js";
import {
  loseHiddenCaptures,
  loseParametersInBounds,
  refuseForeignLoopVariables,
  refuseHiddenCaptures,
} from "./lost-names.js";
import { refuseMisinferredBranches } from "./misinferred-try.js";
import { passCalleesDirectly, readGlobalsLast } from "./operands.js";
import { renewRecursiveStructs } from "./recursive-structs.js";
import { copyStaleCaptures, refuseGlobalsBesideBoxes } from "./stale-captures.js";

type Imitation = (bugs: readonly ReleaseBug[]) => Hook;

const STALE_CAPTURES: Imitation = (bugs) => ({ resolved: (statement) => copyStaleCaptures(statement, bugs) });

const COMPILED_GLOBALS: Imitation = (bugs) => ({ resolved: (statement) => lookUpWhenCompiled(statement, bugs) });

/** In the order in which they are applied. */
const IMITATIONS: Record<ReleaseBug, Imitation> = {
  "nested-macros-share-variables": renameWithBugs,
  "macro-let-loop-variable": (bugs) => ({ ...renameWithBugs(bugs), named: refuseForeignLoopVariables }),
  "macro-let-function-argument": renameWithBugs,
  "macro-local-and-global": renameWithBugs,
  "generator-callee-read-once": () => ({ desugared: passCalleesDirectly }),
  "global-hides-capture": () => ({ named: loseHiddenCaptures }),
  "unresolved-capture": () => ({ named: refuseHiddenCaptures }),
  "global-beside-box": () => ({ named: refuseGlobalsBesideBoxes }),
  "outer-parameter-in-bound": () => ({ named: loseParametersInBounds }),
  "keyword-body-undefined": () => ({ resolved: refuseUndefinedKeywordBodies }),
  "keyword-signature-in-loop": () => ({ resolved: readKeywordSignaturesEarly }),
  "stale-capture-in-for": STALE_CAPTURES,
  "stale-capture-in-while": STALE_CAPTURES,
  "stale-capture-in-branch": STALE_CAPTURES,
  "stale-capture-in-loop": STALE_CAPTURES,
  "stale-capture-after-label": STALE_CAPTURES,
  "stale-capture-of-argument": STALE_CAPTURES,
  "interpreter-keeps-locals": () => ({ resolved: keepLocalsBetweenPasses }),
  "catch-clobbers-tuple": () => ({ resolved: refuseClobberedTuples }),
  "isdefined-after-catch": () => ({ resolved: refuseMisinferredBranches }),
  "global-read-late": () => ({ resolved: readGlobalsLast }),
  "compiling-uses-names": COMPILED_GLOBALS,
  "compiling-claims-global": COMPILED_GLOBALS,
  "stale-constant": COMPILED_GLOBALS,
  "recursive-struct-renewed": () => ({ resolved: renewRecursiveStructs }),
};

/** The regime, but with these bugs of Julia's. */
export function withBugs(regime: Regime, bugs: readonly ReleaseBug[]): Regime {
  if (bugs.length === 0) return regime;
  const chosen = Object.entries(IMITATIONS).filter(([bug]) => bugs.includes(bug as ReleaseBug));
  const hooks = [...new Set(chosen.map(([, imitation]) => imitation))].map((imitation) => imitation(bugs));
  return { ...regime, fault: inTurn([hookOf(regime) ?? {}, ...hooks]) };
}
