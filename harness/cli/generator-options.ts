import { InvalidArgumentError, Option, type Command } from "commander";
import { MOST_DEPTH, MOST_LINES } from "../fuzz/choice.js";
import { DEFAULT_DEPTH, DEFAULT_SIZE } from "../fuzz/generator/index.js";
import { commaSeparated, positiveInteger } from "./options.js";

function wholeNumber(text: string): number {
  if (!/^\d[\d_]*$/.test(text) || !Number.isSafeInteger(Number(text.replaceAll("_", "")))) {
    throw new InvalidArgumentError("Give a whole number from 0 up.");
  }
  return Number(text.replaceAll("_", ""));
}

function atMost(limit: number, parse: (text: string) => number): (text: string) => number {
  return (text) => {
    if (parse(text) > limit) throw new InvalidArgumentError(`Give at most ${limit}.`);
    return parse(text);
  };
}

export function addGeneratorOptions(command: Command, defaultSeed: string): Command {
  return command
    .option("--seed <number>", `which programs (default: ${defaultSeed})`, wholeNumber)
    .option("--start <index>", "begin at this program of the seed (default: 0)", wholeNumber)
    .option(
      "--size <lines>",
      `about how long a program is (default: ${DEFAULT_SIZE})`,
      atMost(MOST_LINES, positiveInteger),
    )
    .option(
      "--depth <levels>",
      `how deeply scope forms nest (default: ${DEFAULT_DEPTH})`,
      atMost(MOST_DEPTH, wholeNumber),
    )
    .option("--features <tags>", "use only these features", commaSeparated)
    .option("--without <tags>", "leave these features out", commaSeparated)
    .addOption(new Option("--tag <name>", "keep to what the cases with this tag use").choices(["core"]));
}
