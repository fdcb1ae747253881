// Calls every library function on values of many types, and lists the calls that the oracle answers and real Julia
// answers otherwise: `npx tsx harness/checks/sweep-library.ts [--seed N] [--each N] [NAME...]`.
import { parseArgs } from "node:util";
import fc from "fast-check";
import { openEngine } from "../engines/index.js";
import { evaluate } from "../../oracle/index.js";
import { lookUp, registeredNames } from "../../oracle/library/registry.js";
import { isBaseExport, isCoreExport } from "../../oracle/regimes/base-names.js";
import { findRegime } from "../../oracle/regimes/index.js";
import { JuliaFunction, isType } from "../../oracle/runtime/index.js";
import { withPrelude } from "./library-corpus.js";

const SAMPLES = `0; 1; 2; -3; 2.5; -0.0; NaN; true; 0x07; Int32(5); 1.5f0; 2//3; pi; "ab"; ""; "12"; 'b'; :x; nothing;
  Int; Float64; String; Vector{Int}; P; abs; isodd; +; tuple; Base; P(1, 2); M(1); Oops(1); Ref(1); (); (2, 1); (1, "a");
  (x = 1, y = 2.5); 1 => 2; [3, 1, 2]; [0.5, 2.0]; Int[]; []; ["b", "a"]; Any[1, "a"]; [true, false]; trues(2); [[1], [2]];
  hcat([1, 3], [2, 4]); 1:3; 1:0; 5:-2:1; 0:0.5:1; 'a':'c'; Dict(1 => 2, 3 => 4); Set([1, 2]); (i for i in 1:2); zip(1:2, 3:4);
  keys(Dict(:x => 1)); strip(" b"); missing; cos(2); view([3, 1, 2], 2:3); hcat([1, 3], [2, 4])'; r"b"; v"1.2"`.split(
  /;\s+/,
);
const ATTEMPTS_PER_ARITY = 600;

/** They reach beyond their arguments, or are not called by name. */
const LEFT_OUT = /^(@|eval$|include|rethrow$|gensym$|macroexpand$|Meta\.)/;

const { values: options, positionals } = parseArgs({
  options: { seed: { type: "string", default: "1" }, each: { type: "string", default: "20" } },
  allowPositionals: true,
});

/** One line of output a call. */
function programFor(calls: readonly string[]): string {
  const line = (call: string): string =>
    `try r = ${call}; print(repr(r), " ", typeof(r)) catch e; print("throws ", nameof(typeof(e))) end; print("¶")`;
  return withPrelude(calls.map(line).join("\n"));
}

const engine = await openEngine({ engine: "julia", jobs: 1, timeoutSeconds: 300 });
const regime = findRegime(`julia-${engine.info.juliaRelease}-file`)!;

function isCallableByName(name: string): boolean {
  const isVisible = isBaseExport(name, regime) || isCoreExport(name, regime) || name.startsWith("Iterators.");
  return isVisible && !LEFT_OUT.test(name) && (lookUp(name) instanceof JuliaFunction || isType(lookUp(name)));
}

function answeredCalls(name: string, arity: number): [call: string, answer: string][] {
  const argumentLists = fc.array(fc.constantFrom(...SAMPLES), { minLength: arity, maxLength: arity });
  const drawn = fc.sample(argumentLists, {
    seed: Number(options.seed),
    numRuns: Math.min(ATTEMPTS_PER_ARITY, 200 ** arity),
    unbiased: true,
  });
  const found = { values: [] as [string, string][], errors: [] as [string, string][] };
  for (const call of new Set(drawn.map((args) => `(${name})(${args.map((arg) => `(${arg})`).join(", ")})`))) {
    const result = evaluate(programFor([call]), { regime });
    if (result.status !== "finished") continue;
    const answer = result.outcome.stdout.slice(0, -1);
    found[answer.startsWith("throws") ? "errors" : "values"].push([call, answer]);
    if (found.values.length >= Number(options.each)) break;
  }
  return [...found.values, ...found.errors.slice(0, Number(options.each))];
}

async function countDifferences(batch: readonly [call: string, answer: string][]): Promise<number> {
  const reply = await engine.run({ source: programFor(batch.map(([call]) => call)), regime: regime.name });
  const answers = reply.status === "finished" ? reply.outcome.stdout.split("¶") : [];
  const differences = batch.flatMap(([call, answer], index) =>
    answers[index] === answer ? [] : [`${call}\toracle: ${answer}\tJulia: ${answers[index] ?? reply.status}`],
  );
  for (const difference of differences) console.log(difference);
  return differences.length;
}

try {
  let [calls, differences] = [0, 0];
  for (const name of positionals.length > 0 ? positionals : registeredNames().filter(isCallableByName)) {
    const batch = [0, 1, 2, 3].flatMap((arity) => answeredCalls(name, arity));
    calls += batch.length;
    differences += await countDifferences(batch);
  }
  console.log(`${differences} of ${calls} calls differ.`);
  process.exitCode = differences > 0 ? 1 : 0;
} finally {
  await engine.close();
}
