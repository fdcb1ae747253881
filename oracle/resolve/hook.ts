import type { ExpansionHook } from "../macros/hygiene.js";
import type { Regime } from "../regimes/index.js";
import type { Node } from "../syntax/ast.js";
import type { Lambda } from "./core.js";
import type { Surroundings } from "./surroundings.js";

/**
 * The one way in for behaviour that is wrong on purpose: engines' mistakes and releases' bugs. It changes a statement
 * between the steps, so that they need not know of it.
 */
export interface Hook extends ExpansionHook {
  /** Before any of the program runs. */
  readonly program?: (source: string) => string;
  /** Before the statement's macros and quotations are expanded. */
  readonly written?: (statement: Node) => Node;
  /** Before step 1. */
  readonly syntax?: (statement: Node, surroundings: Surroundings) => Node;
  /** After step 1. */
  readonly desugared?: (statement: Lambda, surroundings: Surroundings) => void;
  /** After step 2. */
  readonly named?: (statement: Lambda, surroundings: Surroundings) => void;
  /** After step 5. */
  readonly resolved?: (statement: Lambda, surroundings: Surroundings) => void;
}

export function hookOf(regime: Regime): Hook | undefined {
  return regime.fault;
}

/** Each stage of each hook, in the order given. */
export function inTurn(hooks: readonly Hook[]): Hook {
  const changing =
    (stage: "desugared" | "named" | "resolved"): Hook[typeof stage] =>
    (statement, surroundings) =>
      hooks.forEach((hook) => hook[stage]?.(statement, surroundings));
  return {
    program: (source) => hooks.reduce((changed, { program }) => program?.(changed) ?? changed, source),
    renamer: hooks.findLast(({ renamer }) => renamer)?.renamer,
    written: (statement) => hooks.reduce((changed, { written }) => written?.(changed) ?? changed, statement),
    syntax: (statement, surroundings) =>
      hooks.reduce((changed, { syntax }) => syntax?.(changed, surroundings) ?? changed, statement),
    desugared: changing("desugared"),
    named: changing("named"),
    resolved: changing("resolved"),
  };
}
