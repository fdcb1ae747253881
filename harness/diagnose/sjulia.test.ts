import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { inferBlocked } from "../suite/blocked.js";
import { diagnose } from "./index.js";

// The replies of SubsetJuliaVM 0.6.6, as results of format version 1, with the programs that they answer. 450 came from
// its command, and the others from the same code with unreachable parts of its Base left out.
const SAVED = JSON.parse(gunzipSync(readFileSync(new URL("fixtures/sjulia-0.6.6.results.json.gz", import.meta.url))));

const IN_CORE = ["global-ignored", "local-ignored", "const-ignored", "for-opens-no-scope", "closures-copy"];
const FURTHER = ["while-opens-no-scope", "let-saves-and-restores", "outer-is-the-variable", "global-methods-hoisted"];

const namesIn = (diagnoses) => diagnoses.map(({ misinterpreter }) => misinterpreter.replace("mistake-", ""));
const part = (keep) => ({ ...SAVED, results: SAVED.results.filter(keep) });

test("its main mistakes are named, and reproduce most of the failures that are not blocked", () => {
  const diagnoses = diagnose(SAVED);
  expect(namesIn(diagnoses)).toEqual(
    expect.arrayContaining([...IN_CORE, ...FURTHER, "try-opens-no-scope", "loop-variable-is-counter"]),
  );
  const failures = inferBlocked(SAVED).results.filter(({ verdict }) => verdict === "fail");
  const explained = new Set(diagnoses.flatMap(({ cases }) => cases));
  expect(failures.filter(({ id }) => explained.has(id)).length / failures.length).toBeGreaterThanOrEqual(0.6);
  expect(diagnoses.reduce((sum, { gain }) => sum + gain, 0)).toBe(explained.size);
});

test.each([
  ["the core cases", ({ id }) => SAVED.cases[id].tags.includes("core")],
  ["a third of the cases", (_, index) => index % 3 === 0],
])("%s give the same main causes", (_, keep) => {
  expect(namesIn(diagnose(part(keep)))).toEqual(expect.arrayContaining([...IN_CORE, ...FURTHER]));
});

test("neither the engine's name nor its wording plays a part", () => {
  const core = part(({ id }) => SAVED.cases[id].tags.includes("core") && !SAVED.cases[id].generated);
  const anonymous = JSON.parse(JSON.stringify(core).replaceAll('"sjulia"', '"other"'), (key, value) =>
    key === "message" ? undefined : value,
  );
  expect(diagnose(anonymous)).toEqual(diagnose(core).map((diagnosis) => ({ ...diagnosis, engine: "other" })));
});
