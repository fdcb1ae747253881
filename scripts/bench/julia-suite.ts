import { join } from "node:path";
import { execa } from "execa";
import { showCommand } from "../../harness/engines/command-line.js";
import { readResults } from "../../harness/run/merge.js";
import type { CaseResult } from "../../harness/suite/results.js";
import { atLeast, atMost, jlscope, ratio, REGIME, type Row, type Setting } from "./measure.js";

const JOBS = 2;
/** A process for every case takes many minutes, so one shard of this many stands for all. */
const SHARDS = 16;

export async function* juliaSuite(setting: Setting): AsyncIterable<Row> {
  const workers = await timeRun(setting, ["--engine", "julia"]);
  const command = showCommand([setting.julia, "--startup-file=no", "{file}"]);
  const processes = await timeRun(setting, ["--cmd", command, ...(setting.full ? [] : ["--shard", `1/${SHARDS}`])]);

  const [all, sampled] = [workers.results.length, processes.results.length];
  const what = `A process a case (${sampled} of ${all} run) / the worker, ${JOBS} jobs`;
  yield ratio(what, (processes.milliseconds * all) / sampled, workers.milliseconds, atLeast(15));

  const byId = new Map(workers.results.map((result) => [result.id, result]));
  const differing = processes.results.filter((result) => result.verdict !== byId.get(result.id)?.verdict);
  const from = differing.map(({ id }) => id).join(", ") || `${sampled} compared`;
  yield { what: "Verdicts that differ", figure: differing.length, unit: "", from, goal: atMost(0) };
}

async function timeRun(
  { folder, julia }: Setting,
  engine: string[],
): Promise<{ milliseconds: number; results: CaseResult[] }> {
  const out = join(folder, "results.json");
  const flags = ["--regime", REGIME, "--jobs", String(JOBS), "--timeout", "60", "--format", "json", "--out", out];
  const [node, ...args] = jlscope("run", ...engine, ...flags);
  const run = await execa(node!, args, { reject: false, env: { JLSCOPE_JULIA: julia, JLSCOPE_JULIA_FLAGS: "" } });
  if (run.exitCode !== 0 && run.exitCode !== 1) throw new Error(run.stderr);
  return { milliseconds: run.durationMs, results: readResults(out).results };
}
