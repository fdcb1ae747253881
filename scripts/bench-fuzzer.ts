// How soon the fuzzer catches each known mistake, how small it makes the program, and how many engine runs that takes.
// Usage: tsx scripts/bench-fuzzer.ts [alone|stacks] [SEED...]. See docs/fuzzing.md.
import { mistakenEngine } from "../harness/engines/oracle-engine.js";
import { diceFor } from "../harness/fuzz/generator/dice.js";
import { againstEngine, fuzz, type Finding, type FuzzResult, type OutcomeDisagreement } from "../harness/fuzz/index.js";
import { FUZZ_LIMITS } from "../harness/fuzz/outcomes.js";
import { lineCount } from "../harness/fuzz/shrink/index.js";
import { homeOf, MISTAKE_PREFIX, MISTAKES, type Mistake } from "../oracle/mistakes/index.js";

const MOST_PROGRAMS = 1000;
const MOST_MEDIAN_LINES = 8;
const MOST_MEDIAN_RUNS = 20;
const STACK_SIZES = [4, 8, 12, 20];
const PROGRAMS_PER_STACK = 50;

type Found = Finding<OutcomeDisagreement>;

/** Fuzzes an engine that makes these mistakes. The runs are counted at the engine, and the fuzzer is told nothing of it. */
async function fuzzMistakes(
  mistakes: readonly Mistake[],
  seed: number,
  start: number,
  runs: number,
): Promise<FuzzResult<OutcomeDisagreement>> {
  const regime = homeOf(mistakes);
  const engine = mistakenEngine(MISTAKE_PREFIX + mistakes.map(({ id }) => id).join("+"), FUZZ_LIMITS);
  let engineRuns = 0;
  const counted = {
    ...engine,
    run: (program: Parameters<typeof engine.run>[0]) => (engineRuns++, engine.run(program)),
  };
  const result = await fuzz(againstEngine(counted, regime), { seed, start, runs, generator: { regime } });
  await engine.close();
  const { programs, shrinking } = result.engineRuns;
  if (programs + shrinking !== engineRuns) throw new Error("The fuzzer miscounts its engine runs.");
  return result;
}

function isRight({ cause }: Found, mistakes: readonly Mistake[]): boolean {
  const names = cause ? [cause.mistake, ...(cause.alternatives ?? [])] : [];
  return mistakes.some(({ id }) => names.includes(MISTAKE_PREFIX + id));
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

function report(what: string, values: readonly number[], goal = Infinity): void {
  console.log(`${what}: median ${median(values)}, most ${Math.max(...values)}.`);
  if (!(median(values) <= goal)) process.exitCode = 1;
}

function reportShrinking(findings: readonly Found[]): void {
  report(
    "Engine runs to shrink a finding",
    findings.map(({ runs }) => runs),
    MOST_MEDIAN_RUNS,
  );
  report(
    "Lines after shrinking",
    findings.map(({ source }) => lineCount(source)),
    MOST_MEDIAN_LINES,
  );
}

async function firstFinding(mistake: Mistake, seed: number): Promise<Found | undefined> {
  for (let index = 0; index < MOST_PROGRAMS; index++) {
    const [first] = (await fuzzMistakes([mistake], seed, index, 1)).findings;
    if (first) return first;
  }
  return undefined;
}

async function alone(seeds: readonly number[]): Promise<void> {
  const findings: Found[] = [];
  let named = 0;
  for (const mistake of MISTAKES) {
    for (const seed of seeds) {
      const found = await firstFinding(mistake, seed);
      if (found) findings.push(found);
      if (found && isRight(found, [mistake])) named++;
      else
        console.log(
          `${mistake.id}, seed ${seed}: ${found ? `taken for ${found.cause?.mistake ?? "no known mistake"}` : "not caught"}`,
        );
    }
  }
  const tries = MISTAKES.length * seeds.length;
  console.log(`One mistake at a time: caught ${findings.length} of ${tries}, and named ${named} rightly.`);
  if (findings.length < tries) process.exitCode = 1;
  report(
    "Programs until caught",
    findings.map(({ index }) => index + 1),
  );
  reportShrinking(findings);
}

async function stacks(seeds: readonly number[]): Promise<void> {
  const findings: Found[] = [];
  for (const seed of seeds) {
    for (const size of STACK_SIZES) {
      const [dice, rest] = [diceFor(seed, size), MISTAKES.filter(({ context }) => !context)];
      const stack = Array.from({ length: size }, () => rest.splice(dice(rest.length), 1)[0]!);
      const result = await fuzzMistakes(stack, seed, 0, PROGRAMS_PER_STACK);
      const named = result.findings.filter(({ cause }) => cause);
      const right = named.filter((each) => isRight(each, stack));
      const found = stack.filter((mistake) => named.some((each) => isRight(each, [mistake])));
      const unnamed = result.findings.length - named.length;
      console.log(
        `${size} mistakes, seed ${seed}: ${found.length} named, ${named.length - right.length} wrong names, ` +
          `${unnamed} findings without a name; ${result.engineRuns.shrinking} runs in shrinking`,
      );
      findings.push(...result.findings);
    }
  }
  reportShrinking(findings);
}

const parts = Object.entries({ alone, stacks });
const words = process.argv.slice(2);
const chosen = parts.filter(([name]) => words[0] === name);
const seeds = words.slice(chosen.length).map(Number);
if (!seeds.every(Number.isSafeInteger)) throw new Error("Give `alone` or `stacks`, and then seeds: whole numbers.");
for (const [, part] of chosen.length > 0 ? chosen : parts) await part(seeds.length > 0 ? seeds : [1, 2, 3]);
