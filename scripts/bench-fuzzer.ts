// How soon the fuzzer catches each misinterpreter, and how small it makes the program. See docs/fuzzing.md.
// Usage: tsx scripts/bench-fuzzer.ts [SEED...]
import { againstRegime, generateTree, shrinkDisagreement } from "../harness/fuzz/index.js";
import { lineCount } from "../harness/fuzz/shrink/index.js";
import { homeOf, misinterpreter, MISTAKES, type Mistake } from "../oracle/mistakes/index.js";
import { printProgram } from "../oracle/syntax/print/index.js";

const MOST_PROGRAMS = 1000;
const MOST_MEDIAN_LINES = 8;

interface Catch {
  programs: number;
  lines: number;
}

async function firstCatch(mistake: Mistake, seed: number): Promise<Catch | undefined> {
  const regime = homeOf([mistake]);
  const comparison = againstRegime(regime, misinterpreter(regime, [mistake]));
  for (let index = 0; index < MOST_PROGRAMS; index++) {
    const tree = generateTree(seed, index, { regime });
    const source = printProgram(tree);
    const witness = await comparison.compare(source);
    if (witness.status !== "disagreed") continue;
    if (witness.actual.status === "crash") throw new Error(`${mistake.id}, program ${index}: ${witness.actual.reason}`);
    const smallest = await shrinkDisagreement(comparison, { tree, source, witness });
    return { programs: index + 1, lines: lineCount(smallest.source) };
  }
  return undefined;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

const seeds = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1, 2, 3];
if (!seeds.every(Number.isSafeInteger)) throw new Error("Each argument must be a seed: a whole number.");

const all: (Catch | undefined)[] = [];
for (const mistake of MISTAKES) {
  const catches: (Catch | undefined)[] = [];
  for (const seed of seeds) catches.push(await firstCatch(mistake, seed));
  const column = (key: keyof Catch): string => catches.map((each) => `${each?.[key] ?? "-"}`.padStart(4)).join("");
  console.log(`${mistake.id.padEnd(32)} programs${column("programs")}   lines${column("lines")}`);
  all.push(...catches);
}

const caught = all.filter((each) => each !== undefined);
const [programs, lines] = [caught.map((each) => each.programs), caught.map((each) => each.lines)];
console.log(
  `\nCaught ${caught.length} of ${all.length} (${MISTAKES.length} misinterpreters, seeds ${seeds.join(", ")}).`,
);
console.log(`Programs until caught: median ${median(programs)}, most ${Math.max(...programs)}.`);
console.log(`Lines after shrinking: median ${median(lines)}, most ${Math.max(...lines)}.`);
if (caught.length < all.length || median(lines) > MOST_MEDIAN_LINES) process.exitCode = 1;
