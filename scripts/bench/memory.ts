import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import type { Options } from "execa";
import { packagePath } from "../../harness/package-root.js";
import { atMost, CLI, randomProgram, request, saved, selfFuzz, time, type Row, type Setting } from "./measure.js";

const SERVED = 1_000_000;
/** Fuzzing makes each program and runs it twice, so it gets the million only with `--full`. */
const FUZZED = 100_000;
/** Making a program takes as long as serving it, so this many go round, each time with a global of a new name. */
const POOL = 10_000;

export async function* memory(setting: Setting): AsyncIterable<Row> {
  const input = Readable.from(requests(), { objectMode: false });
  yield* describe("serve", SERVED, await peaksOf(setting, ["serve"], { input }), atMost(1.25));
  const runs = setting.full ? SERVED : FUZZED;
  // The growth of this peak follows the size that V8 gives its heap, and not what is live, so it has no goal.
  yield* describe("fuzz", runs, await peaksOf(setting, selfFuzz(runs)));
}

function* requests(): Iterable<string> {
  const pool = Array.from({ length: POOL }, (_, index) => randomProgram(index));
  for (let index = 0; index < SERVED; index++) yield request(`unique${index} = ${index}\n${pool[index % POOL]}`, index);
}

function describe(command: string, programs: number, peaks: number[], growth?: Row["goal"]): Row[] {
  const [early, last] = [peaks[Math.floor(peaks.length / 4)]!, peaks.at(-1)!];
  const from = `${last.toFixed(0)} MB / ${early.toFixed(0)} MB`;
  return [
    { what: `Peak memory of ${command}`, figure: last, unit: " MB", from: `${programs} programs`, goal: atMost(300) },
    { what: "The peak at the end / a quarter of the way", figure: last / early, unit: "x", from, goal: growth },
  ];
}

/** The process's peak resident memory so far, in MB, once a second and at its end. */
async function peaksOf(setting: Setting, words: string[], options?: Options): Promise<number[]> {
  const log = saved(setting, "peaks.txt", "");
  const probe = pathToFileURL(packagePath("scripts", "bench", "log-memory.mjs")).href;
  await time([process.execPath, "--import", probe, CLI, ...words], 0, { ...options, env: { MEMORY_LOG: log } });
  return readFileSync(log, "utf8").trim().split("\n").map(Number);
}
