// Measures each goal for speed and memory as a ratio within one run. docs/evidence.md has the figures and the method.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command } from "commander";
import { liveJulia } from "../harness/engines/live-julia.js";
import { juliaSuite } from "./bench/julia-suite.js";
import { describeRow, type Benchmark } from "./bench/measure.js";
import { memory } from "./bench/memory.js";
import { scaling } from "./bench/scaling.js";
import { startUp } from "./bench/start-up.js";
import { throughput } from "./bench/throughput.js";
import { bundle } from "./bundle.js";

const BENCHMARKS: Record<string, Benchmark> = {
  throughput,
  "start-up": startUp,
  "julia-suite": juliaSuite,
  scaling,
  memory,
};

/** The others take many minutes. */
const USUAL = ["throughput", "start-up"];

const command = new Command("bench")
  .addArgument(new Argument("[benchmarks...]", `by default ${USUAL.join(" and ")}`).choices(Object.keys(BENCHMARKS)))
  .option("--full", "start a Julia for every case, and fuzz a million programs")
  .parse();
const names = command.args.length > 0 ? command.args : USUAL;
const julia = liveJulia() ?? command.error("The benchmarks compare with a real Julia.", { exitCode: 2 });

// Node reads this file of certificates as it starts, which would flatter every ratio to `node -e 0`.
delete process.env.NODE_EXTRA_CA_CERTS;
await bundle();
console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model ?? "an unknown processor"}`,
);
const folder = mkdtempSync(join(tmpdir(), "jlscope-bench-"));
try {
  for (const name of names) {
    console.log(`\n${name}`);
    for await (const row of BENCHMARKS[name]!({ julia, folder, full: command.opts().full === true })) {
      console.log(`  ${describeRow(row)}`);
      if (row.goal && !row.goal.isMet(row.figure)) process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
