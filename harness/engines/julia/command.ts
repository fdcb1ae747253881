import { packagePath } from "../../package-root.js";
import { UserError } from "../../user-error.js";
import { splitCommand } from "../command-line.js";
import type { EngineSettings, JuliaStart } from "../description.js";
import { findProgram } from "../process/find-program.js";

/** The command that starts jlscope's worker on the user's Julia. */
export function workerCommand({ flags, driver }: JuliaStart, { cwd, env }: EngineSettings): string[] {
  const chosen = env?.JLSCOPE_JULIA || process.env.JLSCOPE_JULIA;
  // The path is not split into words, as it may hold spaces.
  const [, program = chosen || "julia", ...channel] = /^(.*\S)\s+(\+[^\s/\\]+)$/.exec(chosen ?? "") ?? [];
  const julia = findProgram(program, env?.JLSCOPE_JULIA ? cwd : undefined, env?.PATH);
  if (julia === undefined) {
    throw new UserError(
      chosen
        ? `Julia not found: JLSCOPE_JULIA is "${chosen}", which is not an executable file.`
        : "Julia not found: put julia on the PATH, or set JLSCOPE_JULIA to its executable.",
    );
  }
  const words = [...channel, ...flags, ...splitCommand(process.env.JLSCOPE_JULIA_FLAGS ?? "")];
  const script = packagePath("harness", "engines", "julia", "worker", "worker.jl");
  return [julia, ...channelFirst(["--startup-file=no", ...words]), script, ...(driver ? [driver] : [])];
}

/** juliaup takes one channel, such as +1.10, and only as the first argument. The last one given wins. */
function channelFirst(words: string[]): string[] {
  const isChannel = (word: string): boolean => word.startsWith("+");
  return [...words.filter(isChannel).slice(-1), ...words.filter((word) => !isChannel(word))];
}
