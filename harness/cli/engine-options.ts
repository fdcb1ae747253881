import { constants } from "node:os";
import { Option, type Command } from "commander";
import type { Limits } from "../../oracle/limits.js";
import { RELEASES } from "../../oracle/regimes/index.js";
import type { Level } from "../protocol/bindings.js";
import { openEngine, smokeCheck, type Engine, type EngineInfo } from "../engines/index.js";
import { untilAborted } from "../suite/ask.js";
import { defaultRegime } from "../run/run.js";
import { UserError } from "../user-error.js";
import { exitWith } from "./exit.js";
import { positiveInteger, positiveNumber } from "./options.js";
import { note } from "./output.js";
import { addLimitOptions, limitArguments, limitsOf, type LimitFlags } from "./program-options.js";

export interface EngineFlags extends LimitFlags {
  engine?: string;
  cmd?: string;
  worker?: string;
  jobs?: number;
  timeout?: number;
  ignoreSmokeCheck?: boolean;
}

export function addEngineOptions(command: Command, limits?: Limits): Command {
  const engine = new Option("--engine <name>", "oracle (the default), julia, a preset, an engine file or a mistake");
  addProcessOptions(
    command
      .addOption(engine)
      .addOption(new Option("--cmd <command>", "a command to run for each program: 'prog {file}'").conflicts("worker"))
      .option("--worker <command>", "a long-lived worker that speaks JSON lines")
      .option("--ignore-smoke-check", "go on although the engine looks miswired"),
  );
  return addLimitOptions(command, limits);
}

export function addProcessOptions(command: Command): Command {
  return command
    .option("-j, --jobs <count>", "programs to run at once (default: one for each core, up to 8)", positiveInteger)
    .option("--timeout <seconds>", "the time limit for one program (default: 10)", positiveNumber);
}

/** The flags that give the same engine again. */
export function engineArguments({ engine, cmd, worker, timeout, ignoreSmokeCheck, ...limits }: EngineFlags): string[] {
  const flags = Object.entries({ engine: engine === "oracle" ? undefined : engine, cmd, worker, timeout });
  const words = flags.flatMap(([flag, value]) => (value === undefined ? [] : [`--${flag}`, String(value)]));
  return [...words, ...(ignoreSmokeCheck ? ["--ignore-smoke-check"] : []), ...limitArguments(limits)];
}

function noteUnknownRelease({ juliaRelease, hostRelease }: EngineInfo): void {
  const release = juliaRelease ?? hostRelease;
  if (release === undefined || RELEASES.includes(release)) return;
  note(`Julia ${release} is newer than any that this jlscope knows. Its default regime is that of ${RELEASES.at(-1)}.`);
}

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Opens the engine, smoke-checks it, and closes it after `use`. The first Ctrl-C aborts the signal and sets the exit
 * status, and `use` should then save what it has and return. A second ends the process at once.
 */
export async function withEngine(
  flags: EngineFlags & { regime?: string; level?: Level | "own" },
  use: (engine: Engine, signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const { engine: name, cmd, worker, regime, jobs, timeout } = flags;
  const level = flags.level === "own" ? undefined : (flags.level ?? "outcome");
  const engine = await openEngine({
    engine: name,
    cmd,
    worker,
    regime,
    level,
    jobs,
    timeoutSeconds: timeout,
    limits: limitsOf(flags),
  });
  const interruption = new AbortController();
  let interruptedAt = 0;
  const stop = (signal: (typeof STOP_SIGNALS)[number]): void => {
    process.exitCode = 128 + constants.signals[signal];
    // A launcher such as npx passes on a Ctrl-C that has also come straight from the terminal.
    if (interruption.signal.aborted && Date.now() - interruptedAt > 1000) process.exit();
    interruptedAt ||= Date.now();
    interruption.abort();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    noteUnknownRelease(engine.info);
    const smoke = await untilAborted(
      smokeCheck(engine, regime ?? defaultRegime(engine.info), level),
      interruption.signal,
    );
    smoke?.notes.forEach((line) => note(line));
    const miswired = (smoke?.notes.length ?? 0) > 0;
    if (miswired && !flags.ignoreSmokeCheck) {
      throw new UserError(
        "The engine looks miswired, so nothing was run. Mend that first, or add --ignore-smoke-check.",
      );
    }
    await use(engine, interruption.signal);
    if (miswired) {
      // A long report has pushed the notes off the screen by now.
      note("The engine looks miswired: see the smoke check above, and mend that first.");
      if (!process.exitCode) exitWith("unexpected");
    }
  } finally {
    await engine.close();
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}
