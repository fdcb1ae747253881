import { isExpr, type Node } from "../syntax/ast.js";
import { attachTypes } from "./attach-types.js";
import { bindNames } from "./bind/index.js";
import { construct, lambdaWithoutParameters, scope } from "./build.js";
import { checkPlacement } from "./check-placement.js";
import type { Lambda } from "./core.js";
import { warnOfFinalLoopValues } from "./deprecations.js";
import { desugar } from "./desugar/index.js";
import { findCaptures } from "./find-captures.js";
import { gatherFunctions } from "./gather-functions.js";
import { hoistMethods } from "./hoist-methods.js";
import { checkLocalConstants } from "./proposals/constants.js";
import type { Surroundings } from "./surroundings.js";

export { hookOf } from "./hook.js";
export type { Surroundings } from "./surroundings.js";

/**
 * Turns one top-level statement, its macros expanded, into core code in which every name has its meaning, by the steps
 * of spec/algorithm.md. Throws a `SyntaxFailure`. The steps are in Julia's order, so of two errors the same is reported.
 */
export function resolve(statement: Node, surroundings: Surroundings): Lambda {
  const { switches, hook } = surroundings;
  // Step 1
  const body = desugar(hook?.syntax?.(statement, surroundings) ?? statement, switches);
  const lambda = lambdaWithoutParameters("statement", scope(construct("statement", statement), body));
  hook?.desugared?.(lambda, surroundings);
  // Step 2
  bindNames(lambda, surroundings);
  hook?.named?.(lambda, surroundings);
  // Step 3
  attachTypes(lambda);
  findCaptures(lambda);
  // Step 4
  gatherFunctions(lambda);
  hoistMethods(lambda, switches);
  // Step 5
  checkPlacement(lambda, isBareGlobalDeclaration(statement) ? { ...surroundings, valueIsUsed: false } : surroundings);
  warnOfFinalLoopValues(lambda, surroundings);
  if (switches.localConst !== "error" && switches.localConst !== "ignored")
    checkLocalConstants(lambda, statement, switches.localConst);
  hook?.resolved?.(lambda, surroundings);
  return lambda;
}

function isBareGlobalDeclaration(statement: Node): boolean {
  return isExpr(statement, "global") && statement.args.every((item) => item.kind !== "expr");
}
