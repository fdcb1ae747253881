// Compares the names that `explain` calls global with those that Meta.lower leaves global. See docs/explain.md.
import { Command } from "commander";
import { liveJulia } from "../engines/live-julia.js";
import { count, number, percent } from "../../reports/text.js";
import { compareLowering } from "./compare-lowering/compare.js";
import { findSources, sourceFiles } from "./compare-parser/samples.js";

const REQUIRED_SHARE = 0.99;

const command = new Command("compare-lowering")
  .option("--files <glob>", "the files to compare, among Julia's own sources", "{base,stdlib,Compiler}/**/*.jl")
  .option("--sources <folder>", "where those sources are, if not in the Julia's own folder")
  .parse();
const { files: pattern, sources } = command.opts<{ files: string; sources?: string }>();
const julia = liveJulia() ?? command.error("No Julia found. Set JLSCOPE_JULIA to its executable.", { exitCode: 2 });
const folder = sources ?? (await findSources(julia));
const files = sourceFiles(folder, pattern);
if (files.length === 0) command.error(`No file in ${folder} matches ${pattern}.`, { exitCode: 2 });

const comparison = await compareLowering(julia, files);
const { functions, disagreements, boxed, falseBoxes, unpaired, occurrences, uncertain, remarks } = comparison;
const agreed = functions - disagreements.length;
for (const { place, onlyJulia, onlyExplain } of disagreements) {
  console.log(`${place}: global only to Julia: [${onlyJulia.join(" ")}], only to explain: [${onlyExplain.join(" ")}]`);
}
console.log(`${number(agreed)} of ${count(functions, "function")} agree (${percent(agreed, functions)})`);
for (const place of falseBoxes) console.log(`${place} is boxed only to explain`);
console.log(
  `Julia boxes ${number(boxed - falseBoxes.length)} of the ${count(boxed, "variable")} that explain says it does`,
);
for (const name of unpaired) console.log(`${name}: left out, since the two parsers find different functions`);
for (const remark of remarks) console.log(remark);
console.log(
  `${count(files.length, "file")} explained: ${count(occurrences, "occurrence")}, ${number(uncertain)} uncertain, ` +
    `${number(remarks.length)} findings, errors and warnings`,
);
if (agreed < functions * REQUIRED_SHARE || falseBoxes.length > 0) process.exitCode = 1;
