// Compares the oracle's parser with Meta.parse. See docs/parser.md.
import { Command, Option } from "commander";
import { liveJulia } from "../engines/live-julia.js";
import { EXAMPLE_SOURCES } from "../../oracle/syntax/testing/examples.js";
import { compareParsers, type Comparison, type Difference, type Sample } from "./compare-parser/compare.js";
import * as samples from "./compare-parser/samples.js";

interface Options {
  readonly only?: string[];
  readonly sources?: string;
  readonly count: number;
  readonly seed: number;
  readonly show: number;
}

const SETS: Record<string, (folder: string, options: Options) => Sample[] | Promise<Sample[]>> = {
  library: (folder) => samples.sourceFiles(folder, "{base,stdlib}/**/*.jl"),
  tests: (folder) => samples.sourceFiles(folder, "test/**/*.jl"),
  "mutated-library": (folder, { count, seed }) =>
    samples.mutants(samples.paragraphs(samples.sourceFiles(folder, "**/*.jl")), count, seed),
  "mutated-examples": (_, { count, seed }) => samples.mutants(EXAMPLE_SOURCES, count, seed),
  "random-tokens": (_, { count, seed }) => samples.soups(count, seed),
  characters: () => samples.characterProbes(julia),
};

const command = new Command("compare-parser")
  .addOption(new Option("--only <sets...>", "the sets to compare").choices(Object.keys(SETS)))
  .option("--sources <folder>", "where base, stdlib and test are, if not in the Julia's own folder")
  .option("--count <n>", "draws for each random set", Number, 20_000)
  .option("--seed <n>", "seed of the random sets", Number, 1)
  .option("--show <n>", "differences to print for each set", Number, 10)
  .parse();
const options = command.opts<Options>();
const julia = liveJulia() ?? command.error("No Julia found. Set JLSCOPE_JULIA to its executable.", { exitCode: 2 });
const folder = options.sources ?? (await samples.findSources(julia));

for (const [name, collect] of Object.entries(SETS)) {
  if (options.only && !options.only.includes(name)) continue;
  const set = await collect(folder, options);
  if (set.length === 0) command.error(`The set "${name}" found no sources in ${folder}.`, { exitCode: 2 });
  const comparison = await compareParsers(julia, set);
  console.log(`${name}: ${set.length} sources, ${summarise(comparison)}`);
  const shortestFirst = comparison.differences.sort((a, b) => a.name.length - b.name.length);
  for (const difference of shortestFirst.slice(0, options.show)) console.log(describe(difference));
  if (comparison.differences.length > 0) process.exitCode = 1;
}

function summarise(comparison: Comparison): string {
  return [
    `${comparison.equalStatements} of ${comparison.statements} statements equal`,
    `${comparison.equalRefusals} of ${comparison.refusals} refusals equal`,
    `${comparison.unsupported} sources unsupported`,
    `${comparison.differences.length} differ`,
  ].join(", ");
}

function describe({ name, julia, oracle }: Difference): string {
  let shared = 0;
  while (shared < julia.length && julia[shared] === oracle[shared]) shared++;
  const around = (text: string): string => text.slice(Math.max(0, shared - 60), shared + 100);
  return `  ${name}\n    Julia:  ${around(julia)}\n    oracle: ${around(oracle)}`;
}
