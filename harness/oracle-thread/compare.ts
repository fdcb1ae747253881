import { bugsThatChange, evaluate, type Evaluation } from "../../oracle/index.js";
import { DEFAULT_LIMITS, type Limits } from "../../oracle/limits.js";
import { REGIMES, type Regime } from "../../oracle/regimes/index.js";
import type { KnownBug } from "../../oracle/regimes/release-bugs.js";
import { outcomeKey } from "../protocol/outcome-key.js";

/** A program that never ends spends its steps under every regime. */
export const COMPARE_LIMITS: Limits = { ...DEFAULT_LIMITS, steps: 1_000_000 };

export interface OutcomeGroup {
  regimes: string[];
  /** Under the first of the regimes. The others may word it differently. */
  evaluation: Evaluation;
  /** The releases among the regimes whose known bugs give another outcome, if there are any. */
  asReleased?: Departure[];
}

/** What some releases really do, in place of what their rules say. */
export interface Departure {
  regimes: string[];
  bugs: KnownBug[];
  evaluation: Evaluation;
}

export interface CompareOptions {
  regimes?: readonly Regime[];
  limits?: Partial<Limits>;
  /** As for `evaluate`. */
  entryLines?: readonly number[];
  /** For a host that can run large programs apart. */
  evaluate?: typeof evaluate;
}

/** Runs a program under every regime and groups equal outcomes, oldest first. It uses no Node API. */
export function compareRegimes(source: string, options: CompareOptions = {}): OutcomeGroup[] {
  const { regimes = REGIMES, limits, entryLines, evaluate: run = evaluate } = options;
  // Each group keeps one evaluation, so that a large output is not held once for every regime.
  const groups = new Map<string, OutcomeGroup>();
  for (const regime of regimes) {
    const asked = { regime, limits, entryLines };
    const evaluation = run(source, asked);
    const key = keyOf(evaluation);
    const group = groups.get(key) ?? { regimes: [], evaluation };
    groups.set(key, group);
    group.regimes.push(regime.name);
    const released = bugsThatChange(source, asked, evaluation, run);
    if (released && keyOf(released.evaluation) !== key) addDeparture(group, { regimes: [regime.name], ...released });
  }
  return [...groups.values()];
}

function addDeparture(group: OutcomeGroup, departure: Departure): void {
  const identity = ({ bugs, evaluation }: Departure): string => `${bugs.map(({ id }) => id)} ${keyOf(evaluation)}`;
  const alike = group.asReleased?.find((each) => identity(each) === identity(departure));
  if (alike) alike.regimes.push(...departure.regimes);
  else (group.asReleased ??= []).push(departure);
}

function keyOf(evaluation: Evaluation): string {
  if (evaluation.status !== "finished") return evaluation.reason;
  return (evaluation.entries ?? [evaluation]).map(({ outcome }) => outcomeKey(outcome)).join();
}
