import type { Command } from "commander";
import { bugsThatChange, type EvaluateOptions, type Evaluation, type Finished } from "../../oracle/index.js";
import { DEFAULT_REGIME, findRegime } from "../../oracle/regimes/index.js";
import { departureText, wentOn } from "../../reports/outcome-groups.js";
import type { Paste } from "../input/paste/index.js";
import { describeRefusal } from "../limit-flags.js";
import { evaluate } from "../oracle-thread/index.js";
import { exitWith } from "./exit.js";
import { IncludedFiles } from "./explain-includes.js";
import { oracleRegimeName, regimeOption } from "./options.js";
import { note, print, printJson } from "./output.js";
import { addLimitOptions, describeTooLarge, limitsOf, type LimitFlags } from "./program-options.js";
import { PROGRAM_HELP, readProgram, regimeFor } from "./read-program.js";

interface EvalFlags extends LimitFlags {
  regime?: string;
  asReleased?: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("[file]", PROGRAM_HELP)
    .addOption(regimeOption().argParser(oracleRegimeName))
    .option("--as-released", "imitate the known bugs of that release")
    .option("--json", "print the outcome as JSON");
  addLimitOptions(command).action((file: string | undefined, flags: EvalFlags) => {
    if (file === undefined && process.stdin.isTTY) command.error("error: missing required argument 'file'");
    return evaluateFile(file ?? "-", flags);
  });
}

async function evaluateFile(file: string, flags: EvalFlags): Promise<void> {
  const { asReleased, json } = flags;
  const limits = limitsOf(flags);
  const program = readProgram(file, limits);
  if (!program)
    return decline({ status: "limit", limit: "fileSize", reason: describeTooLarge(limits), stdout: "" }, json);
  const { read } = new IncludedFiles(file);
  // Only where it is needed, since a function cannot be sent to the oracle's thread.
  const readFile = /\binclude\(/.test(program.source) ? (path: string) => read(path, file)?.source : undefined;
  const { entryLines } = program;
  const options = { regime: regimeFor(program, flags.regime), limits, asReleased, entryLines, readFile };
  const evaluation = evaluate(program.source, options);
  if (evaluation.status !== "finished") return decline(evaluation, json);

  exitWith(evaluation.outcome.error ? "unexpected" : "ok");
  if (json) await printJson({ ...evaluation.outcome, entries: wentOn(evaluation) });
  else for (const entry of evaluation.entries ?? [evaluation]) await show(entry, program, file, options);
  const released = !asReleased && bugsThatChange(program.source, options, evaluation, evaluate);
  if (!released) return;
  const lines = departureText({ regimes: [options.regime ?? DEFAULT_REGIME], ...released });
  note(["", ...lines, "The answer above follows the rules. --as-released imitates the release."].join("\n"));
}

async function show(
  evaluation: Finished,
  program: Paste,
  file: string,
  options: EvaluateOptions & { regime?: string },
): Promise<void> {
  await print(evaluation.outcome.stdout);
  if (evaluation.stderr) note(evaluation.stderr.replace(/\n$/, ""));
  // A hint would speak of the true rules, which the error of a mistake need not follow from.
  if (!evaluation.outcome.error || !findRegime(options.regime ?? DEFAULT_REGIME)) return;
  // Loaded only now, so that a program without an error does not pay for it.
  const { noteHint } = await import("./explain-hint.js");
  noteHint({ ...evaluation, status: "finished" }, program, file, options);
}

async function decline(evaluation: Exclude<Evaluation, { status: "finished" }>, json?: boolean): Promise<void> {
  exitWith("unsupported");
  const { reason, stdout } = evaluation;
  const limit = evaluation.status === "limit" ? evaluation.limit : undefined;
  if (json) return printJson({ unsupported: reason, limit, stdout });
  await print(stdout);
  note(limit ? describeRefusal({ limit, reason }) : `unsupported: ${reason}`);
}
