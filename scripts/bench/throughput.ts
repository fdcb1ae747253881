import { createInterface } from "node:readline";
import { execa } from "execa";
import { packagePath } from "../../harness/package-root.js";
import { atLeast, CLI, medians, randomProgram, ratio, request, saved, type Row, type Setting } from "./measure.js";

const ROUNDS = 3;
/** Each side gets a few seconds to warm up, and is then timed for a few more. */
const ORACLE = { warmUp: 10_000, timed: 20_000 };
const JULIA = { warmUp: 200, timed: 1000 };

export async function* throughput(setting: Setting): AsyncIterable<Row> {
  const distinct = new Set<string>();
  for (let index = 0; distinct.size < ORACLE.warmUp + ORACLE.timed; index++) distinct.add(randomProgram(index));
  const programs = [...distinct];
  const lines = programs.reduce((sum, source) => sum + source.trimEnd().split("\n").length, 0);
  yield { what: "Lines a program", figure: lines / programs.length, unit: "", from: `${programs.length} programs` };

  const requests = saved(setting, "requests.jsonl", programs.map(request).join(""));
  const forJulia = programs.slice(ORACLE.warmUp - JULIA.warmUp, ORACLE.warmUp + JULIA.timed);
  const juliaInput = saved(setting, "programs", forJulia.join("\0"));
  let fromStart = 0;
  const [julia, oracle, cold] = await medians(ROUNDS, [
    () => timeJulia(setting.julia, juliaInput),
    async () => {
      const times = await timeServe(requests);
      fromStart = times.fromStart;
      return times.warm;
    },
    async () => fromStart,
  ]);
  yield ratio("Julia / serve, a program, both warm", julia, oracle);
  yield ratio(`The same, with serve's start and warm-up spread over ${programs.length}`, julia, cold, atLeast(12));
}

async function timeJulia(julia: string, input: string): Promise<number> {
  const script = packagePath("scripts", "bench", "quickest.jl");
  const flags = ["--startup-file=no", "--compile=min", "-O0"];
  const { stdout } = await execa(julia, [...flags, script, input, String(JULIA.warmUp)], { stderr: "ignore" });
  return (Number(stdout) * 1000) / JULIA.timed;
}

/** Milliseconds a program. `--single-threaded` keeps V8's compiler and collector on the one core. */
async function timeServe(requests: string): Promise<{ warm: number; fromStart: number }> {
  const start = performance.now();
  const serve = execa(process.execPath, ["--single-threaded", CLI, "serve"], { inputFile: requests, buffer: false });
  let [answers, refusals, warmAt] = [0, 0, 0];
  for await (const line of createInterface({ input: serve.stdout })) {
    if (!line.includes('"stdout"')) refusals++;
    if (++answers === ORACLE.warmUp) warmAt = performance.now();
  }
  const end = performance.now();
  await serve;
  // A refusal is cheap, and many would flatter the figure.
  if (refusals > answers / 200) throw new Error(`serve gave no outcome for ${refusals} of ${answers} programs.`);
  return { warm: (end - warmAt) / (answers - ORACLE.warmUp), fromStart: (end - start) / answers };
}
