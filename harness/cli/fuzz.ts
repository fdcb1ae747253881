import { randomInt } from "node:crypto";
import { statSync } from "node:fs";
import { Option, type Command } from "commander";
import { baseOf } from "../../oracle/mistakes/index.js";
import { startProgress, wantsColour, type Progress } from "../../reports/index.js";
import { count } from "../../reports/text.js";
import { levelFor } from "../engines/analyser.js";
import type { Level } from "../protocol/bindings.js";
import { bindingsAgainstEngine, bindingsAgainstRegime } from "../fuzz/bindings.js";
import {
  DEFAULT_MAX_SHRINKS,
  DEFAULT_RUNS,
  DEFAULT_SHRINK_STEPS,
  againstEngine,
  againstRegime,
  fuzz,
  type Comparison,
} from "../fuzz/index.js";
import { FUZZ_LIMITS } from "../fuzz/outcomes.js";
import { requireOracleRegime, requireRegime } from "../input/regime-name.js";
import { loadCases } from "../suite/load.js";
import { defaultRegime } from "../run/run.js";
import { checkLacks } from "../suite/tags.js";
import { UserError } from "../user-error.js";
import { FEATURES } from "../suite/features.js";
import { addEngineOptions, engineArguments, withEngine, type EngineFlags } from "./engine-options.js";
import { exitWith } from "./exit.js";
import { fuzzJson, fuzzText, type AnyDisagreement, type FuzzRun } from "./fuzz-report.js";
import { addGeneratorOptions, generatorOptions, type GeneratorFlags } from "./generator-options.js";
import { levelOption, oracleRegimeName, positiveInteger, positiveNumber, regimeOption } from "./options.js";
import { note, print } from "./output.js";
import { limitsOf } from "./program-options.js";

interface FuzzFlags extends EngineFlags, GeneratorFlags {
  regime?: string;
  level?: Level;
  against?: string;
  runs?: number;
  time?: number;
  maxShrinks?: number;
  shrinkSteps?: number;
  out: string;
  format: "terminal" | "json";
  verbose?: boolean;
}

export function define(command: Command): void {
  const against = new Option("--against <regime>", "compare the oracle with itself under this regime")
    .argParser(oracleRegimeName)
    .conflicts(["engine", "cmd", "worker"]);
  addEngineOptions(command, FUZZ_LIMITS)
    .addOption(regimeOption("the rules to judge by (default: the engine's own)"))
    .addOption(levelOption())
    .addOption(against)
    .option("--runs <number>", `how many programs (default: ${DEFAULT_RUNS}, or no limit with --time)`, positiveInteger)
    .option("--time <seconds>", "start no program after this long", positiveNumber);
  addGeneratorOptions(command, "a random one")
    .option(
      "--max-shrinks <number>",
      `disagreements to shrink; later ones are counted (default: ${DEFAULT_MAX_SHRINKS})`,
      positiveInteger,
    )
    .option(
      "--shrink-steps <number>",
      `programs to try in shrinking one (default: ${DEFAULT_SHRINK_STEPS})`,
      positiveInteger,
    )
    .option("--out <folder>", "where findings are saved as cases", "findings")
    .addOption(
      new Option("--format <name>", "the form of the report").choices(["terminal", "json"]).default("terminal"),
    )
    .option("--verbose", "show every finding")
    .action(runFuzzer);
}

/** A count in place of a bar, where there is no telling how many programs will fit in the time. */
function startCounter(seconds: number): Progress {
  const started = Date.now();
  let [programs, failures] = [0, 0];
  const draw = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  const timer = setInterval(() => {
    draw(
      `${count(programs, "program")}  ${failures} failing  ${Math.round((Date.now() - started) / 1000)}s of ${seconds}s`,
    );
  }, 200);
  return {
    advance(failed) {
      programs++;
      if (failed) failures++;
    },
    stop() {
      clearInterval(timer);
      draw("");
    },
  };
}

/** A proposal or a misinterpreter is compared with the regime that it amends, so that only its own changes show. */
function amended(name: string | undefined): string | undefined {
  const regime = name === undefined ? undefined : requireOracleRegime(name);
  if (!regime || regime.family === "release") return undefined;
  return baseOf(regime) ?? `julia-${regime.release}-${regime.context}`;
}

function checkFolder(path: string): void {
  let isFolder: boolean;
  try {
    isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? path !== "";
  } catch {
    isFolder = false;
  }
  if (!isFolder) throw new UserError(`Findings cannot be saved in "${path}". Give --out a folder.`);
}

const COMPARISONS = {
  outcome: { ofEngine: againstEngine, ofRegime: againstRegime },
  bindings: { ofEngine: bindingsAgainstEngine, ofRegime: bindingsAgainstRegime },
};

async function runFuzzer(flags: FuzzFlags): Promise<void> {
  const { seed = randomInt(2 ** 31), time: seconds, against, out: folder } = flags;
  const runs = flags.runs ?? (seconds === undefined ? DEFAULT_RUNS : undefined);
  checkFolder(folder);
  await withEngine({ ...flags, level: flags.level ?? "own" }, async (engine, signal) => {
    const { info } = engine;
    if (info.lacks.some((tag) => !Object.hasOwn(FEATURES, tag))) checkLacks(info, loadCases());
    const regime = requireRegime(flags.regime ?? amended(against) ?? defaultRegime(info));
    const limits = limitsOf(flags, FUZZ_LIMITS);
    const level = levelFor(engine, flags.level);
    const comparison: Comparison<AnyDisagreement> = against
      ? COMPARISONS[level].ofRegime(regime, requireOracleRegime(against, regime.name), limits)
      : COMPARISONS[level].ofEngine(engine, regime, limits);
    const generator = generatorOptions(flags, regime.name, info.lacks);
    note(`Comparing ${comparison.title}, with seed ${seed}.`);

    const progress = runs === undefined ? startCounter(seconds ?? 0) : await startProgress(runs);
    const { start, maxShrinks, shrinkSteps } = flags;
    const options = { seed, start, runs, seconds, generator, maxShrinks, shrinkSteps, folder, signal };
    const result = await fuzz(comparison, { ...options, onProgram: progress.advance }).finally(progress.stop);

    const rerunArguments = [...engineArguments(flags), "--cases", folder];
    const run: FuzzRun = {
      ...result,
      seed,
      regime: regime.name,
      against,
      engine: { ...info, ...(level === "bindings" && { level }), rerunArguments },
      generator,
    };
    const comparedNothing = result.programs === result.unsupported.oracle + result.unsupported.engine;
    exitWith(result.findings.length > 0 ? "unexpected" : comparedNothing ? "couldNotRun" : "ok");
    const style = { colour: wantsColour(process.stdout), verbose: flags.verbose };
    await print(flags.format === "json" ? fuzzJson(run) : fuzzText(run, style));
    if (comparedNothing && !result.interrupted)
      note("No program had an answer from both sides, so nothing was compared.");
  });
}
