import type { Command } from "commander";
import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import { DEFAULT_COUNT, DEFAULT_SEED, generate, type GenerateOptions } from "../fuzz/choice.js";
import { addGeneratorOptions } from "./generator-options.js";
import { positiveInteger, regimeOption } from "./options.js";
import { print } from "./output.js";

const CHARACTERS_PER_WRITE = 65_536;

export function define(command: Command): void {
  command
    .addOption(regimeOption(`the regime whose syntax to use (default: ${DEFAULT_REGIME})`))
    .option("--count <number>", `how many programs (default: ${DEFAULT_COUNT})`, positiveInteger);
  addGeneratorOptions(command, String(DEFAULT_SEED)).action(printPrograms);
}

async function printPrograms(flags: GenerateOptions): Promise<void> {
  let lines = "";
  for (const program of generate(flags)) {
    lines += `${JSON.stringify(program)}\n`;
    if (lines.length < CHARACTERS_PER_WRITE) continue;
    await print(lines);
    lines = "";
  }
  await print(lines);
}
