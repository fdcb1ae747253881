import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Option, type Command } from "commander";
import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import { showCommand, splitCommand } from "../engines/command-line.js";
import { ENGINE_FILE_NAME, ENGINE_FILE_VERSION } from "../engines/engine-file.js";
import { copyOfPreset, type PresetChanges } from "../engines/copy-preset.js";
import { writeText } from "../input/write.js";
import { UserError } from "../user-error.js";
import { regimeOption } from "./options.js";
import { print } from "./output.js";

interface InitFlags extends PresetChanges {
  engine?: string;
  force?: boolean;
}

export function define(command: Command): void {
  command
    .argument("[file]", "the engine file to write", "engine.yaml")
    .option("--engine <preset>", "start from a copy of this preset")
    .addOption(new Option("--cmd <command>", "a command to run for each program: 'prog {file}'").conflicts("worker"))
    .option("--worker <command>", "a long-lived worker that speaks JSON lines")
    .option("--name <name>", "what reports call the engine")
    .addOption(regimeOption())
    .option("--force", "replace the file if it exists")
    .action(init);
}

async function init(file: string, flags: InitFlags): Promise<void> {
  if (!ENGINE_FILE_NAME.test(file)) throw new UserError(`An engine file's name ends in .yaml, and "${file}" does not.`);
  const given = flags.cmd ?? flags.worker;
  if (given !== undefined && splitCommand(given).length === 0) throw new UserError("The engine's command is empty.");
  const files =
    flags.engine === undefined ? new Map([[file, starterFile(flags)]]) : copyOfPreset(flags.engine, file, flags);
  const taken = [...files.keys()].find((path) => existsSync(path));
  if (taken !== undefined && !flags.force) throw new UserError(`${taken} already exists. Add --force to replace it.`);
  for (const [path, text] of files) writeText(path, text);
  const folder = dirname(file);
  const advice = [
    ...(given === undefined && flags.engine === undefined ? ["Put your engine's command in it."] : []),
    ...(resolve(folder) === resolve() ? [] : [`Paths in it start from ${folder}.`]),
  ];
  await print(
    `${[`Wrote ${[...files.keys()].join(" and ")}.`, ...advice].join(" ")} Then run:\n  ${showCommand(["jlscope", "run", "--engine", file])}\n`,
  );
}

// A JSON string is a YAML string, whatever it holds.
function starterFile({
  cmd = "my-julia {file}",
  worker,
  name = "my-engine",
  regime = DEFAULT_REGIME,
}: InitFlags): string {
  const start =
    worker === undefined
      ? `# Run for each program, from this file's folder and with no shell. {file} is the program and {regime} its regime.
# Its stdout is the program's output, and an exit status other than 0 is an error.
command: ${JSON.stringify(cmd)}`
      : `# A process that answers JSON lines, started from this file's folder and with no shell.
worker: ${JSON.stringify(worker)}`;
  return String.raw`# How jlscope starts an engine and reads what it says. jlscope's docs/engines.md describes each key.
version: ${ENGINE_FILE_VERSION}
name: ${JSON.stringify(name)}

${start}

# The rules that it means to follow. "jlscope identify" finds the closest, and "jlscope regimes" lists them.
regime: ${regime}

# Seconds for one program.
# timeout: 10

# env: { MY_ENGINE_QUIET: 1 }

# Regular expressions for text on stdout that is not the program's.
# strip: ['^Welcome .*\n']

# Its words for errors, where they are not Julia's. The first pattern that matches stderr wins.
# errors:
#   - { kind: UndefVarError, pattern: 'unknown variable (?<name>\S+)' }
#   - { kind: syntax, pattern: 'parse failed' }

# Failures that mean "not implemented". They count as unsupported, not as wrong.
# unsupported: ['not implemented']

# Feature tags. Cases that use one count as unsupported.
# lacks: [module, macro, goto]

# Parts of an outcome to leave out of the comparison. Reports say so.
# cannotReport: [warnings, output-before-error, syntax-reasons, error-names]
`;
}
