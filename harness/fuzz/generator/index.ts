import { DEFAULT_REGIME, type Regime } from "../../../oracle/regimes/index.js";
import type { Node } from "../../../oracle/syntax/ast.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { requireRegime } from "../../input/regime-name.js";
import { featuresOf } from "../../suite/features.js";
import { diceFor } from "./dice.js";
import { Program, type Shape } from "./program.js";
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
}

export const DEFAULT_SIZE = 100;
export const DEFAULT_DEPTH = 4;

/** A statement that is begun is finished, which takes a program about this many lines past its room. */
const OVERSHOOT = 10;

/** Program `index` of a seed. It depends on no other program, so any number of jobs can share out a seed. */
export function generateTree(seed: number, index: number, options: GeneratorOptions = {}): Node[] {
  const { regime = DEFAULT_REGIME, size = DEFAULT_SIZE, depth = DEFAULT_DEPTH } = options;
  const shape: Shape = {
    regime: typeof regime === "string" ? requireRegime(regime) : regime,
    size: Math.max(1, size - OVERSHOOT),
    depth,
    banned: new Set(options.without),
  };
  const dice = diceFor(seed, index);
  // Idioms say which features they need, so this seldom takes a second try. The tags have the last word.
  for (;;) {
    const statements = topLevelStatements(new Program(dice, shape));
    if (shape.banned.size === 0 || !usesAny(printProgram(statements), shape.banned)) return statements;
  }
}

export function usesAny(source: string, features: ReadonlySet<string>): boolean {
  return featuresOf(source).some((feature) => features.has(feature));
}

export function generateSource(seed: number, index: number, options: GeneratorOptions = {}): string {
  return printProgram(generateTree(seed, index, options));
}
