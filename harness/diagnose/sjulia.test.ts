import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inferBlocked } from "../suite/blocked.js";
import { diagnose } from "./index.js";

// The replies of SubsetJuliaVM 0.6.6, as results of format version 1, with the programs that they answer. 450 came from
// its command, and the others from the same code with unreachable parts of its Base left out.
const SAVED = JSON.parse(gunzipSync(readFileSync(new URL("fixtures/sjulia-0.6.6.results.json.gz", import.meta.url))));

const MAIN = [
  "global-ignored",
  "local-ignored",
  "const-ignored",
  "for-opens-no-scope",
  "while-opens-no-scope",
  "closures-copy",
  "let-saves-and-restores",
  "loop-variable-is-counter",
  "outer-is-the-variable",
  "global-methods-hoisted",
];

const namesIn = (diagnoses) => diagnoses.map(({ misinterpreter }) => misinterpreter.replace("mistake-", ""));

test("its main mistakes are named, and reproduce most of the failures that are not blocked", () => {
  const diagnoses = diagnose(SAVED);
  expect(namesIn(diagnoses)).toEqual(expect.arrayContaining([...MAIN, "try-opens-no-scope", "no-static-checks"]));
  const failures = inferBlocked(SAVED).results.filter(({ verdict }) => verdict === "fail");
  const explained = new Set(diagnoses.flatMap(({ cases }) => cases));
  expect(failures.filter(({ id }) => explained.has(id)).length / failures.length).toBeGreaterThanOrEqual(0.6);
  expect(diagnoses.reduce((sum, { gain }) => sum + gain, 0)).toBe(explained.size);
});

test("the core cases give the same main causes, without the engine's name or its wording", () => {
  const results = SAVED.results.filter(({ id }) => SAVED.cases[id].tags.includes("core"));
  const text = JSON.stringify({ ...SAVED, results }).replaceAll('"sjulia"', '"other"');
  const anonymous = JSON.parse(text, (key, value) => (key === "message" ? undefined : value));
  expect(namesIn(diagnose(anonymous))).toEqual(expect.arrayContaining(MAIN));
});
