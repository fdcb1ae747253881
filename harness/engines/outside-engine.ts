import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, resolve } from "node:path";
import { UserError } from "../user-error.js";
import { CommandEngine } from "./command-engine.js";
import { splitCommand } from "./command-line.js";
import type { EngineDescription } from "./description.js";
import { JULIA_DIALECT } from "../protocol/wording/dialect.js";
import type { Engine } from "../protocol/engine.js";
import { describeEngine } from "./engine-file.js";
import { DEFAULT_TIMEOUT_SECONDS } from "../protocol/faults.js";
import { findProgram } from "./process/find-program.js";
import type { EngineOptions } from "./index.js";
import { openJulia } from "./julia/julia-engine.js";
import { openWorker } from "./worker/worker-engine.js";

/** Each job is a process, and a Julia process takes some 200 MB. */
const MOST_DEFAULT_JOBS = 8;

/** Opens any engine but the oracle. */
export async function openOutsideEngine(options: EngineOptions): Promise<Engine> {
  const description = describe(options);
  const settings = {
    ...description,
    jobs: options.jobs ?? Math.min(availableParallelism(), MOST_DEFAULT_JOBS),
    timeoutSeconds: options.timeoutSeconds ?? description.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS,
  };
  if (!Number.isInteger(settings.jobs) || settings.jobs < 1) throw new UserError("jobs must be a whole number from 1.");
  if (!(settings.timeoutSeconds > 0)) throw new UserError("The timeout must be more than 0 seconds.");
  const { start } = description;
  if (start.kind === "julia") return openJulia(start, settings);
  requireProgram(start.command[0] ?? "", description);
  if (start.kind === "worker") return openWorker(start.command, settings, options);
  return new CommandEngine(start.command, settings);
}

function describe({ engine = "oracle", cmd, worker }: EngineOptions): EngineDescription {
  if (cmd !== undefined && worker !== undefined) throw new UserError("Give --cmd or --worker, not both.");
  const plain = { info: {}, dialect: JULIA_DIALECT };
  const text = cmd ?? worker;
  if (text === undefined) {
    if (engine !== "julia") return describeEngine(engine);
    return { ...plain, start: { kind: "julia", flags: [], context: "file" } };
  }
  if (engine === "julia") {
    throw new UserError("--engine julia takes no --cmd or --worker. Set JLSCOPE_JULIA to choose a Julia.");
  }
  const start = { kind: cmd === undefined ? "worker" : "command", command: splitCommand(text) } as const;
  return engine === "oracle" ? { ...plain, start } : { ...describeEngine(engine), start, cwd: undefined };
}

function requireProgram(word: string, { cwd, env }: EngineDescription): void {
  if (word === "") throw new UserError("The engine's command is empty.");
  if (findProgram(word, cwd, env?.PATH) !== undefined) return;
  const path = resolve(cwd ?? ".", word);
  const isName = basename(word) === word;
  let cause = `${path} ${existsSync(path) ? "is not an executable file" : "does not exist"}`;
  if (isName) cause = `it is not on the PATH${existsSync(path) ? `. For the file of that name, write ./${word}` : ""}`;
  if (/^\w+=/.test(word)) cause = "no shell runs the command. Set variables under `env` in an engine file";
  throw new UserError(`Engine "${word}" not found: ${cause}.`);
}
