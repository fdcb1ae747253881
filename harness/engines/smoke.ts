import type { Outcome } from "../../oracle/outcome.js";
import { levelFor } from "./analyser.js";
import type { Level } from "../protocol/bindings.js";
import { smokeCheckBindings } from "./smoke-bindings.js";
import { UserError } from "../user-error.js";
import type { Answer, Engine, EngineInfo } from "../protocol/engine.js";
import { excerpt, UNKNOWN_ERROR } from "../protocol/faults.js";

export interface SmokeResult {
  /** What looks miswired, each with its remedy. */
  notes: string[];
}

// Neither probe depends on a scope rule, so a wrong answer is the wiring's fault.
export const PRINTING_PROBE = { source: "println(42)\n", stdout: "42\n" };
const FAILING_PROBE = { source: "println(42)\nprintln(nowhere)\n", name: "nowhere" };

/** How the system, and interpreters that are given a script, say that the thing to run is not there. */
const MISSING =
  /did not start|cannot find module|(?:can't|cannot|could not) open|opening file|no such file|: (?:command )?not found/i;

/** Runs two tiny programs to tell a miswired engine from a wrong one. Throws only if nothing can be run at all. */
export async function smokeCheck(engine: Engine, regime: string, asked?: Level): Promise<SmokeResult> {
  const level = levelFor(engine, asked);
  if (engine.builtIn) return { notes: [] };
  if (level === "bindings") return { notes: await smokeCheckBindings(engine, regime) };
  const printing = await engine.run({ source: PRINTING_PROBE.source, regime });
  const problem = checkPrinting(printing);
  if (problem) return { notes: [`Smoke check: on \`println(42)\`, ${problem}`] };
  const failing = await engine.run({ source: FAILING_PROBE.source, regime });
  const problems = failing.status === "finished" ? checkFailing(failing.outcome, engine.info) : [];
  return { notes: problems.map((text) => `Smoke check: on an undefined variable, ${text}`) };
}

function checkPrinting(answer: Answer): string | undefined {
  const complaint = answer.status === "finished" ? answer.outcome.error?.message : answer.reason;
  if (complaint && answer.status !== "unsupported" && MISSING.test(complaint)) {
    throw new UserError(`The engine cannot be run: ${complaint}`);
  }
  switch (answer.status) {
    case "unsupported":
      return `the engine answered unsupported (${excerpt(answer.reason)}). Nearly every case needs println.`;
    case "timeout":
      return `there was ${answer.reason}. A worker must end each reply with a newline and flush it; if it is slow to start, set \`startupTimeout\` in an engine file.`;
    case "crash":
      return `${answer.reason}\nCheck the command. --cmd runs a program a process; --worker speaks JSON lines, and prints nothing else on stdout.`;
    case "finished":
      return checkOutput(answer.outcome);
  }
}

function checkOutput({ stdout, error }: Outcome): string | undefined {
  const printed = JSON.stringify(excerpt(stdout));
  if (error)
    return `the engine failed (${excerpt(error.message ?? error.kind, 500)}). Check the command and its {file}.`;
  if (stdout === PRINTING_PROBE.stdout) return undefined;
  if (stdout === "")
    return "the engine printed nothing. Check that it runs the {file} that it is given, and prints to stdout.";
  if (stdout === "42\r\n") return "the engine ended the line in \\r\\n. Add '\\r' to `strip` in an engine file.";
  if (!stdout.includes(PRINTING_PROBE.stdout))
    return `the engine printed ${printed} instead of "42\\n". Check the command.`;
  return `the engine printed ${printed} instead of "42\\n". Remove the rest with \`strip\` in an engine file (\`jlscope init\`).`;
}

function checkFailing({ stdout, error }: Outcome, { relaxed }: EngineInfo): string[] {
  if (!error)
    return ["the engine reported no error. A command must exit with a status other than 0, and a worker set `error`."];
  const problems: string[] = [];
  const said = JSON.stringify(excerpt(error.message ?? error.kind));
  if (error.kind !== "UndefVarError" && !relaxed.includes("error-kinds")) {
    const reading = error.kind === UNKNOWN_ERROR ? "is not in Julia's words" : `was read as ${error.kind}`;
    problems.push(
      `the error ${said} ${reading}. Map it to UndefVarError under \`errors\` in an engine file (\`jlscope init\`).`,
    );
  } else if (error.kind === "UndefVarError" && error.name !== FAILING_PROBE.name && !relaxed.includes("error-names")) {
    problems.push(
      `no name was found in ${said}. Give its pattern a (?<name>...) group, or add error-names to \`cannotReport\`.`,
    );
  }
  if (stdout !== PRINTING_PROBE.stdout && !relaxed.includes("output-before-error")) {
    problems.push(
      stdout === ""
        ? "the output before the error was lost. Add output-before-error to `cannotReport` in an engine file."
        : `the engine printed ${JSON.stringify(excerpt(stdout))} instead of "42\\n". Errors belong on stderr.`,
    );
  }
  return problems;
}
