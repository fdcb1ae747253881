import { construct, lambdaWithoutParameters, scope } from "../resolve/build.js";
import { attachTypes } from "../resolve/attach-types.js";
import { gatherFunctions } from "../resolve/gather-functions.js";
import { findCaptures } from "../resolve/find-captures.js";
import type { Lambda } from "../resolve/core.js";
import { desugar } from "../resolve/desugar/index.js";
import { resolve, type Surroundings } from "../resolve/index.js";
import { bindNames } from "../resolve/bind/index.js";
import type { Node } from "../syntax/ast.js";
import { attempt, isFailure, type Failure } from "./errors.js";
import { namesOnly, takeApart } from "./repair.js";

export interface Resolution {
  readonly lambda: Lambda;
  /** The first error, which is the one that Julia reports. */
  readonly failure?: Failure;
  /** The expressions that had to be taken apart before the names could be resolved. */
  readonly broken: readonly Node[];
}

/** Each repair resolves the statement again, so their number is bounded. */
const MOST_REPAIRS = 24;

/** Resolves a statement. If it has errors, its names are resolved as far as they can be. */
export function resolveDespiteErrors(statement: Node, surroundings: Surroundings): Resolution {
  const result = attempt(() => resolve(statement, surroundings));
  if (!isFailure(result)) return { lambda: result, broken: [] };

  const quiet: Surroundings = { ...surroundings, warn: () => {} };
  const broken: Node[] = [];
  for (let code = statement; ;) {
    const named = attempt(() => earlyPasses(code, quiet));
    if (!isFailure(named)) return { lambda: named, failure: result, broken };
    if (broken.length > MOST_REPAIRS) throw named;
    const repair = (broken.length < MOST_REPAIRS && named.at && takeApart(code, named.at)) || namesOnly(code);
    broken.push(repair.broken);
    code = repair.code;
  }
}

/** The passes that give names their meaning. The later ones only move code and refuse it. */
function earlyPasses(statement: Node, surroundings: Surroundings): Lambda {
  const body = desugar(statement, surroundings.switches);
  const lambda = lambdaWithoutParameters("statement", scope(construct("statement", statement), body));
  bindNames(lambda, surroundings);
  attempt(() => attachTypes(lambda));
  findCaptures(lambda);
  gatherFunctions(lambda);
  return lambda;
}
