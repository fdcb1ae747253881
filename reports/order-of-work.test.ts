import { describe, expect, it } from "vitest";
import { failing, passing, prints, runOf, specOf } from "./fixtures.js";
import { render } from "./index.js";
import { ordersOfWork } from "./order-of-work.js";

const refusal = (reason, rest = {}) => prints("", { error: { kind: "syntax", reason, ...rest } });
const blocked = (id, ...blockedBy) => passing(id, { verdict: "unsupported", blockedBy });
const PATTERN = "- { kind: syntax, reason: local-const, pattern: 'nope' }";

function youngRun() {
  const cause = { engine: "toy", misinterpreter: "leak", summary: "your loops leak", rule: "loop.variable" };
  const cases = ["loops/small", "loops/plain"];
  const probe = { engine: "toy", source: "println([1])\n", expected: prints("[1]\n"), actual: prints("V(1)\n") };
  const unread = { expected: refusal("local-const"), actual: refusal(undefined, { message: "nope" }) };
  return runOf(
    [
      ...cases.map((id) => failing(id)),
      failing("let/odd", { actual: refusal("invalid-let") }),
      blocked("a/vector", "print-vector"),
      blocked("a/both", "print-vector", "do"),
      blocked("a/too", "print-vector"),
      passing("errors/reworded", { verdict: "unsupported", ...unread, unread: { pattern: PATTERN } }),
      failing("a/hosts", { knownBug: { about: "Julia 1.5 does the same.", host: "1.5" } }),
    ],
    {
      diagnoses: [{ ...cause, failures: 2, cases, gain: 1, smallestCase: cases[0], example: cases[1], step: "2.3" }],
      gaps: [{ ...probe, id: "print-vector", about: "printing a vector" }],
    },
  );
}

describe("the order of work", () => {
  it("has causes, gaps, unread errors and the rest, with what each gains", () => {
    const [{ summary, stages }] = ordersOfWork(youngRun());
    expect(summary).toBe(
      "Known mistakes explain 2 of 3 failing cases, and leave 1 unexplained. Gaps block 3 cases. The error was not read in 1 case.",
    );
    expect(
      stages.map(({ tasks }) => tasks.map(({ title, gain, example }) => `${title} | ${gain} | ${example}`)),
    ).toEqual([
      ["your loops leak | explains 2 failures; fixing it next gains 1 pass | loops/plain"],
      ["printing a vector | blocks 3 cases; closing it next frees 2 | a/too", "do | blocks 1 case | a/both"],
      ["nope | 1 case | errors/reworded"],
      ["refuses valid Julia: invalid-let | 1 case | let/odd"],
    ]);
  });

  it.each(["terminal", "markdown", "github", "tap", "junit"])("comes before any failure in %s", async (format) => {
    const output = await render(youngRun(), format, { spec: specOf() });
    const top = output.slice(0, output.search(/^FAIL|^#### `|^::error|^not ok|<testcase/m));
    for (const words of [
      "Order of work",
      "your loops leak",
      "2.3 of",
      "loops/plain",
      "printing a vector",
      "local-const",
    ]) {
      expect(top).toContain(words);
    }
  });

  it("keeps what is no failure of scope out of the failures, and out of the passes", async () => {
    const output = await render(youngRun(), "terminal", {});
    expect(output.match(/(?<=^FAIL )\S+/gm)).toEqual(["loops/plain", "let/odd", "loops/small"]);
    expect(output).toMatch(/^Failures that the host Julia shares\n {2}a\/hosts/m);
    expect(output).toContain("toy: 0 passed, 3 failed, 3 blocked, 1 unread, 1 shared with the host Julia (8 results)");
  });

  it("gives a rare kind of difference a place, however many others there are", async () => {
    const common = Array.from({ length: 200 }, (_, index) =>
      failing(`a/${index}`, { actual: refusal(`reason-${index % 30}`) }),
    );
    const run = runOf([...common, failing("z/silent")]);
    run.cases["z/silent"].source += "# much longer\n";
    expect(await render(run, "terminal", {})).toMatch(/prints otherwise: loop.variable \(1 case\) +z\/silent/);
  });

  it("tells kinds apart broadly where there are too many to list", async () => {
    const many = Array.from({ length: 200 }, (_, index) =>
      failing(`a/${index}`, { actual: refusal(`reason-${index}`) }),
    );
    const [{ stages }] = ordersOfWork(runOf([...many, failing("z/silent")]));
    expect(stages[0].tasks.map(({ title }) => title)).toEqual(["refuses valid Julia", "prints otherwise"]);
  });

  it("shows an everyday failure before a smaller, odder one", async () => {
    const run = runOf([
      failing("odd/underscore"),
      ...Array.from({ length: 9 }, (_, index) => failing(`loops/${index}`)),
    ]);
    Object.assign(run.cases["odd/underscore"], { source: "__ = 1\n", rules: ["assign.underscore"] });
    expect((await render(run, "terminal", {})).match(/(?<=^FAIL )\S+/m)[0]).toBe("loops/0");
  });
});
