import pLimit from "p-limit";
import { RELEASES } from "../../../oracle/regimes/index.js";
import { UserError } from "../../user-error.js";
import { scratchFolder } from "../process/cleanup.js";
import type { EngineSettings, JuliaStart } from "../description.js";
import type { Answer, Engine, Program } from "../../protocol/engine.js";
import { workerCommand } from "./command.js";
import { needsRealMain, showsStandIn } from "./needs-main.js";
import { readGreeting, readOutcomeReply } from "../../protocol/messages.js";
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
  const { version = "" } = readGreeting(first.greeting);
  const { driverVersion } = first.greeting;
  const release = version.split(".", 2).join(".");
  // The worker needs Julia 1.0, so a release that is not known is a newer one.
  const ruledBy = RELEASES.includes(release) ? release : RELEASES.at(-1);

  const ask = (pool: WorkerPool, { source, regime }: Program): Promise<Answer> =>
    pool.ask({ regime, source }, (reply) => readOutcomeReply(reply, dialect));
  const run = async (program: Program): Promise<Answer> => {
    const answer = needsRealMain(program.source) ? undefined : await ask(shared, program);
    return answer === undefined || showsStandIn(answer) ? ask(single, program) : answer;
  };
  const limit = pLimit(jobs);
  return {
    info: {
      name: info.name ?? "julia",
      version: start.driver ? `${driverVersion ?? ""} on Julia ${version}`.trim() : version,
      regime: info.regime ?? `julia-${ruledBy}-${start.context}`,
      level: info.level,
      // With a driver it is another engine, whose answers are no evidence about Julia.
      juliaRelease: start.driver ? undefined : release,
      hostRelease: start.driver ? release : undefined,
      relaxed: info.relaxed ?? [],
      lacks: info.lacks ?? [],
    },
    jobs,
    builtIn: !start.driver,
    run: (program) => limit(() => run(program)),
    analyse: (program) => limit(() => askForBindings(shared, program)),
    close,
  };
}
