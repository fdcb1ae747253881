import { InvalidArgumentError, type Command } from "commander";
import { startProgress, type Progress } from "../../reports/progress.js";
import type { Level } from "../protocol/bindings.js";
import { diagnose } from "../diagnose/index.js";
import { isAsExpected, isUnexpected, type Shard } from "../suite/results.js";
import { runCases } from "../run/run.js";
import { selectRegimes } from "../suite/select.js";
import { checkLacks } from "../suite/tags.js";
import { openBaseline, type BaselineFlags } from "./baseline-options.js";
import { addEngineOptions, engineArguments, withEngine, type EngineFlags } from "./engine-options.js";
import { exitWith } from "./exit.js";
import { commaSeparated, levelOption } from "./options.js";
import { addReportOptions, planOutputs, writeReports, type Output } from "./report-options.js";
import {
  addSelectionOptions,
  loadSelection,
  noteLeftOut,
  probesOption,
  type SelectionFlags,
} from "./selection-options.js";

interface RunFlags extends SelectionFlags, EngineFlags, BaselineFlags {
  regime?: string[];
  level?: Level;
  shard?: Shard;
  strict?: boolean;
  probes: boolean;
  verbose?: boolean;
}

const MOST_SHARDS = 10_000;

export function define(command: Command): void {
  addEngineOptions(addSelectionOptions(command))
    .option("--regime <names>", "regimes, globs or `all` (default: the engine's own)", commaSeparated)
    .addOption(levelOption())
    .option("--strict", "refuse the second answer of a disputed case")
    .addOption(probesOption())
    .option("--shard <I/N>", "run only part I of N", parseShard)
    .option("--baseline <file>", "a file of known failures")
    .option("--update-baseline", "write this run's failures to the baseline");
  const outputFlags = addReportOptions(command);
  command.action((filters: string[], flags: RunFlags) => run(filters, flags, planOutputs(outputFlags)));
}

function parseShard(text: string): Shard {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count || count > MOST_SHARDS) {
    throw new InvalidArgumentError(`Give I/N, such as 1/4, with I from 1 to N and N up to ${MOST_SHARDS}.`);
  }
  return { index, count };
}

async function run(filters: string[], flags: RunFlags, outputs: Output[]): Promise<void> {
  const regimes = selectRegimes(flags.regime ?? []).map(({ name }) => name);
  const { loaded, selected } = loadSelection(filters, flags);
  const { mark, settle } = openBaseline(flags, loaded);
  const rerunArguments = [
    ...engineArguments(flags),
    ...(flags.cases ?? []).flatMap((path) => ["--cases", path]),
    ...(flags.strict ? ["--strict"] : []),
    ...(flags.probes ? [] : ["--no-probes"]),
  ];

  await withEngine({ ...flags, regime: regimes[0], level: flags.level ?? "own" }, async (engine, signal) => {
    checkLacks(engine.info, loaded);
    let progress: Progress | undefined;
    const judged = await runCases(engine, selected, {
      regimes,
      level: flags.level,
      shard: flags.shard,
      strict: flags.strict,
      probes: flags.probes,
      witnesses: loaded,
      // A case that a baseline does not list may have passed before it was blocked, and is then no regression.
      triesBlocked: (result) => flags.baseline !== undefined && !mark(result).baseline,
      rerunArguments,
      signal,
      diagnose: false,
      onStart: async (total) => void (progress = await startProgress(total)),
      onResult: (result) => progress?.advance(isUnexpected(mark(result))),
    }).finally(() => progress?.stop());

    const settled = settle(judged);
    const results = settled.partial ? settled : { ...settled, diagnoses: diagnose(settled) };
    exitWith(isAsExpected(results) ? "ok" : "unexpected");
    await writeReports(results, outputs, flags.verbose);
    noteLeftOut(results.leftOut ?? [], results.engines[0]?.level);
  });
}
