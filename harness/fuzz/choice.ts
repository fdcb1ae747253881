import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import { requireRegime } from "../input/regime-name.js";
import { didYouMean } from "../input/suggest.js";
import { FEATURES } from "../suite/features.js";
import { UserError } from "../user-error.js";
import { generateSource, type GeneratorOptions } from "./generator/index.js";

/** Which random programs. Within one version of jlscope, nothing else decides them. */
export interface ProgramChoice {
  /** Decides which syntax is used. */
  regime?: string;
  seed?: number;
  /** The index of the first program. */
  start?: number;
  /** About how many lines a program has. */
  size?: number;
  /** How many scope forms may nest. */
  depth?: number;
  /** The feature tags that may appear. By default, all. */
  features?: readonly string[];
  /** Feature tags that must not. */
  without?: readonly string[];
  /** Keeps to what a case tagged `core` may use. */
  tag?: "core";
}

export interface GenerateOptions extends ProgramChoice {
  count?: number;
}

export const DEFAULT_SEED = 1;
export const DEFAULT_COUNT = 10;
export const MOST_LINES = 10_000;
/** Each level can double the passes of the loops inside it. */
export const MOST_DEPTH = 12;

const TAGS = Object.keys(FEATURES);

export function checkWhole(numbers: Record<string, number | undefined>, most = Number.MAX_SAFE_INTEGER): void {
  for (const [name, value = 0] of Object.entries(numbers)) {
    if (!Number.isInteger(value) || value < 0 || value > most) {
      throw new UserError(`${name} is ${String(value)}. Give a whole number from 0 to ${most}.`);
    }
  }
}

/** `lacks` are the features that the engine under test does not have. */
export function generatorOptions(choice: ProgramChoice, lacks: readonly string[] = []): GeneratorOptions {
  const { regime = DEFAULT_REGIME, seed, start, size, depth, features = TAGS, without = [], tag } = choice;
  checkWhole({ seed, start });
  checkWhole({ size }, MOST_LINES);
  checkWhole({ depth }, MOST_DEPTH);
  const unknown = [...features, ...without].find((each) => !TAGS.includes(each));
  if (unknown !== undefined) {
    throw new UserError(`"${unknown}" is no feature.${didYouMean(unknown, TAGS)} They are: ${TAGS.join(", ")}.`);
  }
  if (tag !== undefined && tag !== "core") throw new UserError(`Only the tag "core" chooses random programs.`);
  const banned = TAGS.filter((each) => !features.includes(each) || without.includes(each) || lacks.includes(each));
  return { regime: requireRegime(regime).name, size, depth, without: banned, tag };
}

export interface GeneratedProgram {
  id: string;
  source: string;
}

/** Random programs about scope, each made when it is asked for. */
export function generate(options: GenerateOptions = {}): Generator<GeneratedProgram> {
  const { seed = DEFAULT_SEED, start = 0, count = DEFAULT_COUNT } = options;
  const generator = generatorOptions(options);
  checkWhole({ count });
  function* programs(): Generator<GeneratedProgram> {
    for (let done = 0; done < count; done++) {
      yield { id: `generated/${seed}-${start + done}`, source: generateSource(seed, start + done, generator) };
    }
  }
  return programs();
}
