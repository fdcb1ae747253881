import { Option, type Command } from "commander";
import { startProgress, wantsColour, type Progress } from "../../reports/index.js";
import { count, oneLine, withoutLogCommands } from "../../reports/text.js";
import { DEFAULT_MAX_SHRINKS, DEFAULT_SHRINK_STEPS } from "../fuzz/causes/index.js";
import { generatorOptions, type ProgramChoice } from "../fuzz/choice.js";
import { DEFAULT_RUNS } from "../fuzz/index.js";
import { FUZZ_LIMITS } from "../fuzz/outcomes.js";
import type { Level } from "../protocol/bindings.js";
import { checkFolder, fuzzEngine } from "../run/fuzz.js";
import { readResults } from "../run/merge.js";
import { UserError } from "../user-error.js";
import { addEngineOptions, engineArguments, withEngine, type EngineFlags } from "./engine-options.js";
import { exitWith } from "./exit.js";
import { fuzzJson, fuzzText, type FuzzRun } from "./fuzz-report.js";
import { addGeneratorOptions } from "./generator-options.js";
import { levelOption, oracleRegimeName, positiveInteger, positiveNumber, regimeOption } from "./options.js";
import { note, print } from "./output.js";
import { limitsOf } from "./program-options.js";
import { probesOption } from "./selection-options.js";

interface FuzzFlags extends EngineFlags, ProgramChoice {
  level?: Level;
  against?: string;
  runs?: number;
  time?: number;
  maxShrinks?: number;
  shrinkSteps?: number;
  probes?: boolean;
  diagnosed?: string;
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
    .addOption(probesOption())
    .option("--runs <number>", `how many programs (default: ${DEFAULT_RUNS}, or no limit with --time)`, positiveInteger)
    .option("--time <seconds>", "start no program after this long", positiveNumber);
  addGeneratorOptions(command, "a random one")
    .option(
      "--max-shrinks <number>",
      `disagreements to look into; later ones are counted (default: ${DEFAULT_MAX_SHRINKS})`,
      positiveInteger,
    )
    .option(
      "--shrink-steps <number>",
      `engine runs to spend in shrinking one (default: ${DEFAULT_SHRINK_STEPS})`,
      positiveInteger,
    )
    .option("--diagnosed <results>", "pass over the causes that these saved results of `run` name")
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

/** The mistakes that saved results name for their one engine. */
function diagnosedIn(file: string): string[] {
  const { engines, diagnoses } = readResults(file);
  if (engines.length > 1) throw new UserError(`${file} holds several engines. Give the results of this one alone.`);
  return diagnoses.map(({ misinterpreter }) => misinterpreter);
}

async function runFuzzer(flags: FuzzFlags): Promise<void> {
  const { time: seconds, out: folder } = flags;
  const runs = flags.runs ?? (seconds === undefined ? DEFAULT_RUNS : undefined);
  // Before the engine starts, which can take long.
  generatorOptions(flags);
  checkFolder(folder);
  const diagnosed = flags.diagnosed === undefined ? [] : diagnosedIn(flags.diagnosed);
  await withEngine({ ...flags, level: flags.level ?? "own" }, async (engine, signal) => {
    let progress: Progress | undefined;
    const result = await fuzzEngine(engine, {
      ...flags,
      ...{ runs, seconds, folder, diagnosed, signal, limits: limitsOf(flags, FUZZ_LIMITS) },
      async onStart({ title, seed }) {
        note(`Comparing ${oneLine(title)}, with seed ${seed}.`);
        progress = runs === undefined ? startCounter(seconds ?? 0) : await startProgress(runs);
      },
      onProgram: (disagreed) => progress?.advance(disagreed),
    }).finally(() => progress?.stop());

    const rerunArguments = [...engineArguments(flags), "--cases", folder];
    const run: FuzzRun = { ...result, engine: { ...result.engine, rerunArguments } };
    const comparedNothing = result.programs === result.unsupported.oracle + result.unsupported.engine;
    const hasFailed = result.findings.length > 0 || result.unshrunk.count > 0;
    exitWith(hasFailed ? "unexpected" : comparedNothing ? "couldNotRun" : "ok");
    const style = { colour: wantsColour(process.stdout), verbose: flags.verbose };
    await print(flags.format === "json" ? fuzzJson(run) : withoutLogCommands(fuzzText(run, style)));
    if (comparedNothing && !result.interrupted)
      note("No program had an answer from both sides, so nothing was compared.");
  });
}
