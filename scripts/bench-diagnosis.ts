// Diagnoses engines whose mistakes are known, and marks the result. See docs/diagnosis.md.
// Usage: tsx scripts/bench-diagnosis.ts [--mistakes COUNT] [SEED...]
import { parseArgs } from "node:util";
import { diagnose } from "../harness/diagnose/index.js";
import { MAIN_CAUSE, YoungEngine, type Marks } from "../harness/diagnose/young-engine.js";
import { oracleEngine } from "../harness/engines/oracle-engine.js";
import { runCases } from "../harness/run/run.js";
import type { Case } from "../harness/suite/case.js";
import { loadCases } from "../harness/suite/load.js";
import { QUICK_IDS } from "../harness/suite/quick-ids.js";
import { atLeast, atMost, describeRow, ratio, type Row } from "./bench/measure.js";

const SUITE = loadCases();
const QUICK = SUITE.filter(({ id }) => QUICK_IDS.has(id));
const PARTS = {
  core: SUITE.filter(({ tags }) => tags.includes("core")),
  "a quarter of the suite": SUITE.filter((_, index) => index % 4 === 0),
};

const { values, positionals } = parseArgs({ options: { mistakes: { type: "string" } }, allowPositionals: true });
const seeds = positionals.length > 0 ? positionals.map(Number) : Array.from({ length: 20 }, (_, at) => at + 1);
const count = values.mistakes === undefined ? undefined : Number(values.mistakes);
if (![...seeds, count ?? 0].every(Number.isSafeInteger))
  throw new Error("The seeds and the count must be whole numbers.");

/** Milliseconds of processor time, which a busy machine disturbs less than the clock's. */
async function timed<Value>(work: () => Value | Promise<Value>): Promise<[Value, number]> {
  const start = process.cpuUsage();
  const value = await work();
  const { user, system } = process.cpuUsage(start);
  return [value, (user + system) / 1000];
}

const runOnOracle = (): Promise<unknown> => runCases(oracleEngine(), SUITE, { diagnose: false });
const marks = new Map<string, Marks[]>();
const times: { diagnosis: number; suite: number }[] = [];
const engineRuns: number[] = [];

function note(seed: number, from: string, marked: Marks): void {
  marks.set(from, [...(marks.get(from) ?? []), marked]);
  for (const id of marked.missed) console.log(`Seed ${seed}, from ${from}: missed ${id}`);
  for (const id of marked.wrong) console.log(`Seed ${seed}, from ${from}: wrongly named ${id}`);
}

// Code that is not yet compiled would flatter the ratio.
for (let round = 0; round < 3; round++) await runOnOracle();

for (const seed of seeds) {
  const engine = new YoungEngine(seed, SUITE, count);
  const quick = await runCases(engine, QUICK, { probes: true });
  engineRuns.push(engine.runs);
  note(
    seed,
    "quick, of the main causes",
    engine.mark(quick.diagnoses, (each) => engine.shows(each, SUITE, MAIN_CAUSE)),
  );

  const run = await runCases(engine, SUITE, { diagnose: false });
  const [, suite] = await timed(runOnOracle);
  const [diagnoses, diagnosis] = await timed(() => diagnose(run));
  times.push({ diagnosis, suite });
  note(
    seed,
    "the whole suite",
    engine.mark(diagnoses, (each) => engine.shows(each, SUITE)),
  );

  for (const [name, cases] of Object.entries<Case[]>(PARTS)) {
    const ids = new Set(cases.map(({ id }) => id));
    const found = diagnose({ ...run, results: run.results.filter(({ id }) => ids.has(id)) });
    note(
      seed,
      name,
      engine.mark(found, (each) => engine.shows(each, cases)),
    );
  }
}

function percent(what: string, part: number, whole: number, goal?: Row["goal"]): Row {
  return { what: `${what}, in percent`, figure: (100 * part) / whole, unit: "", from: `${part} of ${whole}`, goal };
}

const rows = [...marks].flatMap(([from, all]) => {
  const total = (key: keyof Marks): number => all.flatMap((each) => each[key]).length;
  const hasGoals = !Object.hasOwn(PARTS, from);
  return [
    percent(`Named from ${from}`, total("due") - total("missed"), total("due"), hasGoals ? atLeast(90) : undefined),
    percent("  False among those named", total("wrong"), total("named"), hasGoals ? atMost(10) : undefined),
  ];
});
const median = (values: number[]): number => values.sort((a, b) => a - b)[values.length >> 1]!;
const suite = median(times.map((each) => each.suite));
const diagnoses = times.map((each) => each.diagnosis);
rows.push(
  {
    what: "Engine runs for quick",
    figure: Math.max(...engineRuns),
    unit: "",
    from: "the most, with probes",
    goal: atMost(300),
  },
  ratio("The median diagnosis / the suite on the oracle", median(diagnoses), suite, atMost(10)),
  ratio("The slowest diagnosis / the suite on the oracle", Math.max(...diagnoses), suite, atMost(10)),
);
console.log(`\n${seeds.length} engines, ${SUITE.length} cases`);
for (const row of rows) console.log(describeRow(row));
if (rows.some(({ goal, figure }) => goal && !goal.isMet(figure))) process.exitCode = 1;
