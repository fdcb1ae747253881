import { join } from "node:path";
import * as vitest from "vitest";
import { folderWith } from "../cli/testing.js";
import { caseWith } from "../suite/fixtures.js";
import { functionEngine, registerCases } from "./index.js";

const { describe, expect, test } = vitest;
const engine = (info) => functionEngine(() => ({ stdout: "a" }), info);

describe("with vitest itself", () => registerCases(vitest, { engine: engine(), cases: [caseWith("a")] }));

test("a test passes just where a run would be content", async () => {
  const outcomes = {};
  const bodies = [];
  const register = (name, body) => bodies.push([name, body]);
  register.skip = (name) => (outcomes[name] = "skipped");
  const cases = [
    ...["a", "known", "new"].map((id) => caseWith(id)),
    caseWith("surprise", { expect: [{ stdout: "a" }] }),
    caseWith("lacking", { source: "while false end" }),
  ];
  const baseline = join(folderWith({ "b.yaml": "failures: [known, surprise, gone]" }), "b.yaml");
  await registerCases({ test: register, afterAll() {} }, { engine: engine({ lacks: ["while"] }), cases, baseline });
  for (const [name, body] of bodies) outcomes[name] = await body().then(() => "passed", String);
  expect(outcomes).toEqual({
    "a (julia-1.12-file)": "passed",
    "known (julia-1.12-file)": "passed",
    "new (julia-1.12-file)": expect.stringContaining('print("new")'),
    "surprise (julia-1.12-file)": expect.stringContaining("Surprise pass"),
    "lacking (julia-1.12-file)": "skipped",
    "the baseline has no stale entries": expect.stringContaining("gone"),
  });
});
