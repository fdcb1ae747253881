import { DEFAULT_REGIME, type Regime } from "../../../oracle/regimes/index.js";
import type { Node } from "../../../oracle/syntax/ast.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { requireRegime } from "../../input/regime-name.js";
import { CORE_FEATURES, isCoreSource } from "../../suite/core-subset.js";
import { FEATURES, featuresOf, type Feature } from "../../suite/features.js";
import { diceFor } from "./dice.js";
import { Program, type Shape } from "./program.js";
import { pruned } from "./prune.js";
import { topLevelStatements } from "./statements.js";

export interface GeneratorOptions {
  /** Decides which syntax is used. Defaults to `DEFAULT_REGIME`. */
  regime?: Regime | string;
  /** About how many lines a program has. */
  size?: number;
  /** How many scope forms may nest. */
  depth?: number;
  /** Feature tags that must not appear. */
  without?: readonly string[];
  /** Keeps to what a case tagged `core` may use. */
  tag?: "core";
}

export const DEFAULT_SIZE = 100;
export const DEFAULT_DEPTH = 4;

/** A statement that is begun is finished, which takes a program about this many lines past its room. */
const OVERSHOOT = 10;

const BEYOND_CORE = (Object.keys(FEATURES) as Feature[]).filter((feature) => !CORE_FEATURES.has(feature));

/** Program `index` of a seed. It depends on no other program, so any number of jobs can share out a seed. */
export function generateTree(seed: number, index: number, options: GeneratorOptions = {}): Node[] {
  const { regime = DEFAULT_REGIME, size = DEFAULT_SIZE, depth = DEFAULT_DEPTH } = options;
  const shape: Shape = {
    regime: typeof regime === "string" ? requireRegime(regime) : regime,
    size: Math.max(1, size - OVERSHOOT),
    depth,
    banned: new Set([...(options.without ?? []), ...(options.tag ? BEYOND_CORE : [])]),
  };
  const statements = topLevelStatements(new Program(diceFor(seed, index), shape));
  // Idioms say which features they need, so little is taken out. The tags have the last word.
  return shape.banned.size === 0 ? statements : pruned(statements, (source) => isAllowed(source, options));
}

export function isAllowed(source: string, { without = [], tag }: GeneratorOptions = {}): boolean {
  if (tag && !isCoreSource(source)) return false;
  return without.length === 0 || !featuresOf(source).some((feature) => without.includes(feature));
}

export function generateSource(seed: number, index: number, options: GeneratorOptions = {}): string {
  return printProgram(generateTree(seed, index, options));
}
