import pLimit from "p-limit";
import { DEFAULT_REGIME } from "../../../oracle/regimes/index.js";
import { readBindingsReply } from "../../protocol/bindings-reply.js";
import { BINDINGS_PROBE } from "../smoke-bindings.js";
import { UserError } from "../../user-error.js";
import { showCommand } from "../command-line.js";
import type { EngineSettings } from "../description.js";
import type { Answer, BindingsAnswer, Engine, Program } from "../../protocol/engine.js";
import type { EngineOptions } from "../index.js";
import type { Launch } from "../process/process-tree.js";
import { readGreeting, readOutcomeReply } from "../../protocol/messages.js";
import { PRINTING_PROBE } from "../smoke.js";
import { WorkerPool } from "./worker-pool.js";
import { WorkerProcess } from "./worker-process.js";

/** What the first worker gets for starting, on top of a program's time, while nothing is known about it. */
const FIRST_STARTUP_SECONDS = 5;

/** A greeting ends the allowance for starting, so one that is known to come can be waited for at no cost to a hang. */
const GREETING_SECONDS = 60;

/** Any process that speaks the protocol. One small program is run at once, to hear its greeting and time its start. */
export async function openWorker(
  command: readonly string[],
  settings: EngineSettings,
  asked: Pick<EngineOptions, "regime" | "level">,
): Promise<Engine> {
  const { info, dialect, jobs, timeoutSeconds, startupSeconds, cwd, env } = settings;
  const launch = { command, cwd, env };
  const pool = new WorkerPool(launch, timeoutSeconds, startupSeconds ?? FIRST_STARTUP_SECONDS);
  const ask = (program: Program): Promise<Answer> =>
    pool.ask({ regime: program.regime, source: program.source }, (reply) => readOutcomeReply(reply, dialect));
  const analyse = (program: Program): Promise<BindingsAnswer> => askForBindings(pool, program);
  try {
    const began = performance.now();
    const first = pool.start();
    const regime = asked.regime ?? info.regime ?? DEFAULT_REGIME;
    const answer = await ((asked.level ?? info.level) === "bindings"
      ? analyse({ regime, source: BINDINGS_PROBE })
      : ask({ regime, source: PRINTING_PROBE.source }));
    const ampleSeconds = 0.5 + (answer.status === "timeout" ? 0 : (2 * (performance.now() - began)) / 1000);
    if (answer.status === "crash" && !first.started) await requireStart(launch, ampleSeconds);
    pool.startupSeconds = startupSeconds ?? (first.greeting ? GREETING_SECONDS : ampleSeconds);
    const said = readGreeting(first.greeting);
    const limit = pLimit(jobs);
    return {
      info: {
        name: info.name ?? said.name ?? showCommand(command),
        version: said.version,
        regime: info.regime ?? said.regime,
        level: info.level,
        relaxed: info.relaxed ?? said.cannotReport ?? [],
        lacks: info.lacks ?? said.lacks ?? [],
      },
      jobs,
      run: (program) => limit(() => ask(program)),
      analyse: (program) => limit(() => analyse(program)),
      close: () => pool.close(),
    };
  } catch (error) {
    await pool.close();
    throw error;
  }
}

export function askForBindings(pool: WorkerPool, { regime, source }: Program): Promise<BindingsAnswer> {
  return pool.ask({ regime, level: "bindings", source }, readBindingsReply);
}

/** Tells a worker that cannot start from one that a program crashes: only the first dies without being asked anything. */
async function requireStart(launch: Launch, seconds: number): Promise<void> {
  const worker = new WorkerProcess(launch);
  const fault = await worker.awaitGreeting(seconds);
  const ending = await worker.dismiss(0);
  const diedAlone = fault?.status === "crash" && ("spawnError" in ending || ("code" in ending && ending.code !== 0));
  if (diedAlone && worker.diedByItself) {
    throw new UserError(`Cannot start the worker \`${showCommand(launch.command)}\`: ${fault.reason}`);
  }
}
