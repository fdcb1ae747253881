// Compares the names that `explain` calls global with those that Meta.lower leaves global. See docs/explain.md.
import { Command } from "commander";
import { liveJulia } from "../engines/live-julia.js";
import { count, number, percent } from "../../reports/text.js";
import { compareLowering } from "./compare-lowering/compare.js";
import { findSources, hasReferenceTrees, sourceFiles } from "./compare-parser/samples.js";

const REQUIRED_SHARE = 0.99;

const command = new Command("compare-lowering")
  .option("--files <glob>", "the files to compare, among Julia's own sources", "{base,stdlib}/**/*.jl")
  .parse();
const { files: pattern } = command.opts<{ files: string }>();
const julia = liveJulia() ?? command.error("No Julia found. Set JLSCOPE_JULIA to Julia 1.5.", { exitCode: 2 });
if (!(await hasReferenceTrees(julia))) command.error(`${julia} is not Julia 1.5.`, { exitCode: 2 });
const folder = await findSources(julia);
const files = sourceFiles(folder, pattern);
if (files.length === 0) command.error(`No file in ${folder} matches ${pattern}.`, { exitCode: 2 });

const { functions, disagreements, occurrences, uncertain, remarks } = await compareLowering(julia, files);
const agreed = functions - disagreements.length;
for (const { place, onlyJulia, onlyExplain } of disagreements) {
  console.log(`${place}: global only to Julia: [${onlyJulia.join(" ")}], only to explain: [${onlyExplain.join(" ")}]`);
}
console.log(`${number(agreed)} of ${count(functions, "function")} agree (${percent(agreed, functions)})`);
for (const remark of remarks) console.log(remark);
console.log(
  `${count(files.length, "file")} explained: ${count(occurrences, "occurrence")}, ${number(uncertain)} uncertain, ` +
    `${number(remarks.length)} findings, errors and warnings`,
);
if (agreed < functions * REQUIRED_SHARE) process.exitCode = 1;
