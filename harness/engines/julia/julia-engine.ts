import { findRegime } from "../../../oracle/regimes/index.js";
import { packagePath } from "../../package-root.js";
import { UserError } from "../../user-error.js";
import { scratchFolder } from "../process/cleanup.js";
import { splitCommand } from "../command-line.js";
import type { EngineSettings, JuliaStart } from "../description.js";
import type { Answer, Engine, Program } from "../../protocol/engine.js";
import { findProgram } from "../process/find-program.js";
import { needsRealMain, showsStandIn } from "./needs-main.js";
import { readGreeting, readOutcomeReply } from "../../protocol/messages.js";
import { Slots } from "../process/slots.js";
import { askForBindings } from "../worker/worker-engine.js";
import { WorkerPool } from "../worker/worker-pool.js";

/** Generous, because a driver's packages may have to be precompiled. */
const STARTUP_SECONDS = 300;

/** Real Julia, through the worker that ships with jlscope. */
export async function openJulia(start: JuliaStart, settings: EngineSettings): Promise<Engine> {
  const { info, dialect, jobs, cwd, timeoutSeconds, startupSeconds = STARTUP_SECONDS } = settings;
  const command = workerCommand(start, settings);
  const folder = scratchFolder();
  const env = { TMPDIR: folder.path, TMP: folder.path, ...settings.env };
  const shared = new WorkerPool({ command, cwd, env }, timeoutSeconds, startupSeconds);
  const single = new WorkerPool({ command: [...command, "--main"], cwd, env }, timeoutSeconds, startupSeconds);
  const close = async (): Promise<void> => {
    await Promise.all([shared.close(), single.close()]);
    folder.remove();
  };

  const first = shared.start();
  const fault = await first.awaitGreeting(startupSeconds);
  if (!first.greeting) {
    await close();
    const cause = fault?.status === "crash" ? fault.reason : `it was not ready within ${startupSeconds} s`;
    throw new UserError(
      `Cannot start jlscope's worker on ${command[0]}: ${cause.split("\nStacktrace:", 1)[0]!.trim()}`,
    );
  }
  const { version } = readGreeting(first.greeting);
  const release = version?.split(".", 2).join(".");

  const ask = (pool: WorkerPool, { source, regime }: Program): Promise<Answer> =>
    pool.ask({ regime, source }, (reply) => readOutcomeReply(reply, dialect));
  const run = async (program: Program): Promise<Answer> => {
    const answer = needsRealMain(program.source) ? undefined : await ask(shared, program);
    return answer === undefined || showsStandIn(answer) ? ask(single, program) : answer;
  };
  const slots = new Slots(jobs);
  return {
    info: {
      name: info.name ?? "julia",
      version: start.driver ? `on Julia ${version}` : version,
      regime: info.regime ?? findRegime(`julia-${release}-${start.context}`)?.name,
      level: info.level,
      // With a driver it is another engine, whose answers are no evidence about Julia.
      juliaRelease: start.driver ? undefined : release,
      relaxed: info.relaxed ?? [],
      lacks: info.lacks ?? [],
    },
    jobs,
    builtIn: !start.driver,
    run: (program) => slots.use(() => run(program)),
    analyse: (program) => slots.use(() => askForBindings(shared, program)),
    close,
  };
}

function workerCommand({ flags, driver }: JuliaStart, { cwd, env }: EngineSettings): string[] {
  const chosen = env?.JLSCOPE_JULIA || process.env.JLSCOPE_JULIA;
  const julia = findProgram(chosen || "julia", env?.JLSCOPE_JULIA ? cwd : undefined, env?.PATH);
  if (julia === undefined) {
    throw new UserError(
      chosen
        ? `Julia not found: JLSCOPE_JULIA is "${chosen}", which is not an executable file.`
        : "Julia not found: put julia on the PATH, or set JLSCOPE_JULIA to its executable.",
    );
  }
  const userFlags = splitCommand(process.env.JLSCOPE_JULIA_FLAGS ?? "");
  const script = packagePath("harness", "engines", "julia", "worker", "worker.jl");
  return [julia, "--startup-file=no", ...flags, ...userFlags, script, ...(driver ? [driver] : [])];
}
