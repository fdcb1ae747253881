// Renews cases/narrow/. Programs that still catch their mistake are kept, with their ids, and get their answers anew.
// Usage: tsx cases/generators/narrow/renew.ts [PROGRAMS [START]]
// With a number, it looks for the mistakes that the suite still misses: in grafts of other cases, and then in that
// many random programs.
import { rmSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { groupBy } from "../../../harness/collections.js";
import { writeText } from "../../../harness/input/write.js";
import { packagePath } from "../../../harness/package-root.js";
import type { WrittenCase } from "../../../harness/suite/case.js";
import { formatCase } from "../../../harness/suite/format-case.js";
import { loadCases } from "../../../harness/suite/load.js";
import { narrowCase } from "./case.js";
import { catches, missedBy } from "./missed.js";
import { NARROW_MISTAKES, type NarrowMistake } from "./mistakes.js";
import { smallestGraft, smallestPrograms } from "./search.js";

const HEADER = "# Made by cases/generators/narrow/renew.ts. Do not edit.\n";

/** Programs between one saving and the next. */
const ROUND = 100;

const searches = process.argv.length > 2;
const [programs = 0, start = 0] = process.argv.slice(2).map(Number);
if (![programs, start].every(Number.isSafeInteger)) throw new Error("Give whole numbers, or nothing.");

const suite = loadCases();
const others = suite.filter(({ id }) => !id.startsWith("narrow/"));
const earlier = suite.filter(({ id }) => id.startsWith("narrow/"));
const cases = new Map<string, WrittenCase>();
for (const { id, source } of earlier) {
  const mistake = NARROW_MISTAKES.find((each) => id === `narrow/${each.id}`);
  const renewed = mistake && narrowCase(mistake, source);
  if (renewed && catches(renewed, mistake)) cases.set(id, renewed);
  else console.log(`Dropped ${id}, which no longer catches a mistake of that name.`);
}

/** No file goes before the others are written, so an interrupted search loses nothing. */
function save(): void {
  const inOrder = NARROW_MISTAKES.flatMap(({ id }) => cases.get(`narrow/${id}`) ?? []);
  const files = groupBy(inOrder, ({ id }) => packagePath("cases", "narrow", `${id.split("/")[1]}.yaml`));
  for (const [file, its] of files) writeText(file, [HEADER, ...its.map(formatCase)].join("\n"));
  for (const { file } of earlier) if (!files.has(file)) rmSync(file, { force: true });
}

const donors = new Map(NARROW_MISTAKES.map(({ slip }) => [slip, new Set<string>()]));
const noteDonor = ({ slip }: NarrowMistake, source: string): void => void donors.get(slip)!.add(source);
let missed = searches ? missedBy([...cases.values(), ...others], NARROW_MISTAKES, noteDonor) : [];

function add(mistake: NarrowMistake, source: string): void {
  const made = narrowCase(mistake, source);
  cases.set(made.id, made);
  // One program often catches several.
  missed = missedBy([made], missed, noteDonor);
}

for (const mistake of missed) {
  const source = missed.includes(mistake) && (await smallestGraft(mistake, [...donors.get(mistake.slip)!]));
  if (source) add(mistake, source);
}
save();
for (let from = start; from < start + programs && missed.length > 0; from += ROUND) {
  console.log(`From program ${from}, ${cases.size} cases miss: ${missed.map(({ id }) => id).join(" ")}`);
  const found = await smallestPrograms(missed, [from, Math.min(from + ROUND, start + programs)]);
  for (const [mistake, source] of found) if (missed.includes(mistake)) add(mistake, source);
  if (found.length > 0) save();
  // Lets Ctrl-C through.
  await nextTurn();
}
for (const { id } of missed) console.log(`No program found for ${id}.`);
console.log(`Wrote ${cases.size} cases to cases/narrow/.`);
