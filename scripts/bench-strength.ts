// How many of the mistakes that are confined to one form the suite catches. See docs/fuzzing.md.
// Usage: tsx scripts/bench-strength.ts [CASES...]
import { missedBy } from "../cases/generators/narrow/missed.js";
import { NARROW_MISTAKES } from "../cases/generators/narrow/mistakes.js";
import { loadCases, SUITE_FOLDER } from "../harness/suite/load.js";

const GOAL = 0.97;

function report(what: string, cases: number, missed: number): number {
  const caught = NARROW_MISTAKES.length - missed;
  const share = caught / NARROW_MISTAKES.length;
  console.log(`${what}: ${cases} cases catch ${caught} of ${NARROW_MISTAKES.length} (${(100 * share).toFixed(1)}%).`);
  return share;
}

const paths = process.argv.slice(2);
const cases = loadCases(paths.length > 0 ? paths : SUITE_FOLDER);
const madeForThem = cases.filter(({ id }) => id.startsWith("narrow/"));
const others = cases.filter((each) => !madeForThem.includes(each));
const before = missedBy(others, NARROW_MISTAKES);
const after = missedBy(madeForThem, before);

for (const { id } of after) console.log(`Missed: ${id}`);
report("Without cases/narrow", others.length, before.length);
if (report("In all", cases.length, after.length) < GOAL) process.exitCode = 1;
