import type { Command } from "commander";
import type { Evaluation } from "../../oracle/index.js";
import { describeRefusal } from "../limit-flags.js";
import { evaluate } from "../oracle-thread/index.js";
import { DEFAULT_REGIME, findRegime } from "../../oracle/regimes/index.js";
import { exitWith } from "./exit.js";
import { oracleRegimeName, regimeOption } from "./options.js";
import { note, print, printJson } from "./output.js";
import { addLimitOptions, describeTooLarge, limitsOf, noteTranscript, readProgram } from "./program-options.js";
import type { LimitFlags } from "./program-options.js";

interface EvalFlags extends LimitFlags {
  regime?: string;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("[file]", "a program or a pasted REPL transcript; - is standard input")
    .addOption(regimeOption().argParser(oracleRegimeName))
    .option("--json", "print the outcome as JSON");
  addLimitOptions(command).action((file: string | undefined, flags: EvalFlags) => {
    if (file === undefined && process.stdin.isTTY) command.error("error: missing required argument 'file'");
    return evaluateFile(file ?? "-", flags);
  });
}

async function evaluateFile(file: string, flags: EvalFlags): Promise<void> {
  const limits = limitsOf(flags);
  const program = readProgram(file, limits);
  noteTranscript(program, flags.regime);
  const evaluation: Evaluation = program
    ? evaluate(program.source, { regime: flags.regime, limits })
    : { status: "limit", limit: "fileSize", reason: describeTooLarge(limits), stdout: "" };

  if (evaluation.status === "finished") {
    exitWith(evaluation.outcome.error ? "unexpected" : "ok");
    if (flags.json) return printJson(evaluation.outcome);
    await print(evaluation.outcome.stdout);
    if (evaluation.stderr) note(evaluation.stderr.replace(/\n$/, ""));
    // A hint would speak of the true rules, which a misinterpreter's error need not follow from.
    if (!program || !evaluation.outcome.error || !findRegime(flags.regime ?? DEFAULT_REGIME)) return;
    // Loaded only now, so that a program without an error does not pay for it.
    const { noteHint } = await import("./explain-hint.js");
    return noteHint(evaluation, program, file, { regime: flags.regime, limits });
  }
  exitWith("unsupported");
  const { reason, stdout } = evaluation;
  const limit = evaluation.status === "limit" ? evaluation.limit : undefined;
  if (flags.json) return printJson({ unsupported: reason, limit, stdout });
  await print(stdout);
  note(limit ? describeRefusal({ limit, reason }) : `unsupported: ${reason}`);
}
