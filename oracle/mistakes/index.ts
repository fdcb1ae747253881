import { DEFAULT_REGIME, findRegime, type Regime, type Switches } from "../regimes/index.js";
import { inTurn } from "../resolve/hook.js";
import type { Mistake } from "./mistake.js";
import { BLOCKS } from "./engines/blocks.js";
import { CHECKS } from "./engines/checks.js";
import { CLOSURES } from "./engines/closures.js";
import { COMPREHENSIONS } from "./engines/comprehensions.js";
import { DECLARATIONS } from "./engines/declarations.js";
import { DEFAULTS } from "./engines/defaults.js";
import { FUNCTIONS } from "./engines/functions.js";
import { LETS } from "./engines/let.js";
import { LOOPS } from "./engines/loops.js";
import { METAPROGRAMMING } from "./engines/metaprogramming.js";
import { NAMES } from "./engines/names.js";
import { PROGRAMS } from "./engines/programs.js";
import { SOFT_SCOPE } from "./engines/soft-scope.js";

export type { Mistake } from "./mistake.js";
export { stepOf } from "./steps.js";

/** Several mistakes are made in this order, so those that decide what names mean come before those that use that. */
export const MISTAKES: readonly Mistake[] = [
  ...PROGRAMS,
  ...SOFT_SCOPE,
  ...LOOPS,
  ...LETS,
  ...BLOCKS,
  ...COMPREHENSIONS,
  ...DECLARATIONS,
  ...CHECKS,
  ...DEFAULTS,
  ...FUNCTIONS,
  ...CLOSURES,
  ...NAMES,
  ...METAPROGRAMMING,
];

export const MISTAKE_PREFIX = "mistake-";

const RANKS = new Map(MISTAKES.map((mistake, rank) => [mistake, rank]));

/** What the oracle works out for a regime is kept by its switches, so equal switches are made only once. */
const SWITCHES = new Map<string, Switches>();
const MOST_KEPT = 2000;

/** The regime that follows `base`, one of `REGIMES`, except for these mistakes. */
export function misinterpreter(base: Regime, mistakes: readonly Mistake[]): Regime {
  const ordered = [...new Set(mistakes)].sort((a, b) => RANKS.get(a)! - RANKS.get(b)!);
  const switching = ordered.filter(({ switches }) => switches);
  const name = nameOf(base, ordered);
  return { ...base, name, family: "misinterpreter", switches: switchesOf(base, switching), fault: inTurn(ordered) };
}

function nameOf(base: Regime, mistakes: readonly Mistake[]): string {
  return `${MISTAKE_PREFIX}${mistakes.map(({ id }) => id).join("+")}@${base.name}`;
}

function switchesOf(base: Regime, mistakes: readonly Mistake[]): Switches {
  const name = nameOf(base, mistakes);
  let switches = SWITCHES.get(name);
  if (switches) return switches;
  switches = mistakes.reduce((all, each) => ({ ...all, ...each.switches?.(all) }), base.switches);
  if (SWITCHES.size === MOST_KEPT) SWITCHES.clear();
  SWITCHES.set(name, switches);
  return switches;
}

/** The parts of `mistake-ID`, `mistake-ID+ID` or `mistake-ID@REGIME`. They are not checked. */
export function readMistakeName(name: string): { ids: string[]; base: string | undefined } | undefined {
  const [, ids, base] = /^mistake-([^@]*)(?:@(.*))?$/s.exec(name.trim().toLowerCase()) ?? [];
  return ids === undefined ? undefined : { ids: ids.split("+").map((id) => id.replace(/^mistake-/, "")), base };
}

export function findMistake(id: string): Mistake | undefined {
  return MISTAKES.find((mistake) => mistake.id === id);
}

/**
 * A regime or a misinterpreter, by name. A misinterpreter whose name gives no regime is made over `base`, or else over
 * the default release, in a context in which its mistakes show.
 */
export function findOracleRegime(name: string, base?: string): Regime | undefined {
  const parts = name.startsWith("julia-") ? undefined : readMistakeName(name);
  if (!parts) return findRegime(name);
  const mistakes = parts.ids.map(findMistake);
  if (!mistakes.every((each) => each !== undefined)) return undefined;
  const chosen = parts.base ?? base;
  const regime = chosen === undefined ? homeOf(mistakes) : findRegime(chosen);
  return regime && misinterpreter(regime, mistakes);
}

export function homeOf(mistakes: readonly Mistake[]): Regime {
  const context = mistakes.find((each) => each.context)?.context ?? "file";
  return findRegime(DEFAULT_REGIME.replace(/file$/, context))!;
}

/** The name of the regime that a misinterpreter departs from. */
export function baseOf({ name }: Regime): string | undefined {
  return readMistakeName(name)?.base;
}
