import { randomInt } from "node:crypto";
import { statSync } from "node:fs";
import type { Limits } from "../../oracle/limits.js";
import { baseOf, findMistake, readMistakeName, type Mistake } from "../../oracle/mistakes/index.js";
import { levelFor } from "../engines/analyser.js";
import { bindingsAgainstEngine, bindingsAgainstRegime, type BindingsDisagreement } from "../fuzz/bindings.js";
import { checkWhole, generatorOptions, type ProgramChoice } from "../fuzz/choice.js";
import { fuzz, type Comparison, type FuzzResult, type GeneratorOptions } from "../fuzz/index.js";
import { againstEngine, againstRegime, FUZZ_LIMITS, type OutcomeDisagreement } from "../fuzz/outcomes.js";
import { requireOracleRegime, requireRegime } from "../input/regime-name.js";
import { packageVersion } from "../package-root.js";
import type { Level } from "../protocol/bindings.js";
import type { Engine, EngineInfo } from "../protocol/engine.js";
import { FEATURES } from "../suite/features.js";
import { loadCases } from "../suite/load.js";
import { featuresRuledOut, runProbes } from "../suite/probes/index.js";
import type { Gap } from "../suite/results.js";
import { checkLacks } from "../suite/tags.js";
import { UserError } from "../user-error.js";
import { defaultRegime } from "./run.js";

export interface FuzzingOptions extends ProgramChoice {
  /** Compares the oracle with itself under this regime or mistake. The engine is then not run. */
  against?: string;
  /** By default the engine's own, or else `outcome`. */
  level?: Level;
  /** How many programs. By default 1,000, or no limit where `seconds` is given. */
  runs?: number;
  /** No program is started after this long. */
  seconds?: number;
  /** How many disagreements are looked into. One that is already explained does not count. */
  maxShrinks?: number;
  /** How many engine runs may go into shrinking one. */
  shrinkSteps?: number;
  /** Mistakes that the engine is known to make, such as `mistake-closures-copy`. What they explain is no finding. */
  diagnosed?: readonly string[];
  /** False runs no probes, so the programs may use what the engine lacks. */
  probes?: boolean;
  /** Where findings are saved as cases. Without one they are only returned. */
  folder?: string;
  /** For the oracle. */
  limits?: Partial<Limits>;
  /** Ends the run early. What has been found is kept. */
  signal?: AbortSignal;
  /** Told what is compared, before the first program. */
  onStart?(start: { title: string; seed: number }): void | Promise<void>;
  onProgram?(disagreed: boolean): void;
}

export type AnyDisagreement = OutcomeDisagreement | BindingsDisagreement;

export interface Fuzzing extends FuzzResult<AnyDisagreement> {
  /** A seed gives the same programs only within one version. */
  jlscope: string;
  seed: number;
  regime: string;
  against?: string;
  engine: EngineInfo;
  generator: GeneratorOptions;
  /** The probes that the engine failed, which the programs keep clear of. */
  gaps: Gap[];
  engineRuns: { probes: number; programs: number; shrinking: number };
}

const COMPARISONS = {
  outcome: { ofEngine: againstEngine, ofRegime: againstRegime },
  bindings: { ofEngine: bindingsAgainstEngine, ofRegime: bindingsAgainstRegime },
};

/** Runs random programs on an engine and on the oracle, and shrinks those that disagree. The engine is left open. */
export async function fuzzEngine(engine: Engine, options: FuzzingOptions = {}): Promise<Fuzzing> {
  const { info } = engine;
  const { seed = randomInt(2 ** 31), against, folder, signal, runs, seconds, maxShrinks, shrinkSteps } = options;
  checkWhole({ runs, maxShrinks, shrinkSteps });
  if (seconds !== undefined && !(seconds > 0)) throw new UserError(`seconds is ${seconds}. Give a number above 0.`);
  if (folder !== undefined) checkFolder(folder);
  if (info.lacks.some((tag) => !Object.hasOwn(FEATURES, tag))) checkLacks(info, loadCases());
  const regime = requireRegime(options.regime ?? amended(against) ?? defaultRegime(info));
  const choice = { ...options, regime: regime.name };
  const chosen = generatorOptions(choice, info.lacks);
  const diagnosed = (options.diagnosed ?? []).flatMap(mistakesNamed);
  const limits = { ...FUZZ_LIMITS, ...options.limits };
  const level = levelFor(engine, options.level);
  const comparison: Comparison<AnyDisagreement> = against
    ? COMPARISONS[level].ofRegime(regime, requireOracleRegime(against, regime.name), limits)
    : COMPARISONS[level].ofEngine(engine, regime, limits);
  await options.onStart?.({ title: comparison.title, seed });

  const isProbed = options.probes !== false && !against && level === "outcome";
  const { gaps, runs: probes } = isProbed ? await runProbes(engine, regime.name, { signal }) : { gaps: [], runs: 0 };
  const generator = gaps.length > 0 ? generatorOptions(choice, [...info.lacks, ...featuresRuledOut(gaps)]) : chosen;
  const result = await fuzz(comparison, { ...options, seed, generator, gaps, diagnosed });
  return {
    ...result,
    engineRuns: { probes, ...result.engineRuns },
    jlscope: packageVersion(),
    seed,
    regime: regime.name,
    against,
    engine: { ...info, ...(level === "bindings" && { level }) },
    generator,
    gaps,
  };
}

/** A proposal or a mistake is compared with the regime that it amends, so that only its own changes show. */
function amended(name: string | undefined): string | undefined {
  const regime = name === undefined ? undefined : requireOracleRegime(name);
  if (!regime || regime.family === "release") return undefined;
  return baseOf(regime) ?? `julia-${regime.release}-${regime.context}`;
}

function mistakesNamed(name: string): Mistake[] {
  return (readMistakeName(name)?.ids ?? [""]).map((id) => {
    const mistake = findMistake(id);
    if (!mistake) throw new UserError(`"${name}" is said to be diagnosed, but is no known mistake.`);
    return mistake;
  });
}

export function checkFolder(path: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? path !== "";
  } catch {
    isFolder = false;
  }
  if (!isFolder) throw new UserError(`Findings cannot be saved in "${path}". Give a folder.`);
}
