import { XMLParser, XMLValidator } from "fast-xml-parser";
import { marked } from "marked";
import { Parser } from "tap-parser";
import { describe, expect, it } from "vitest";
import { isAsExpected } from "../harness/suite/results.js";
import { AWKWARD_TEXTS, failing, largeRun, mixedRun, passing, prints, runHolding, runOf, specOf } from "./fixtures.js";
import { CHANGE_FORMATS, FORMATS, render, renderChanges } from "./index.js";

const spec = specOf();
const TEXT_FORMATS = FORMATS.filter((format) => format !== "html");

function readXml(xml) {
  expect(XMLValidator.validate(xml)).toBe(true);
  const isArray = (name) => ["testsuite", "testcase", "property"].includes(name);
  return new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "", isArray }).parse(xml);
}

function readTap(tap) {
  const events = Parser.parse(tap, { strict: true });
  const of = (kind) => events.filter(([name]) => name === kind).map(([, value]) => value);
  expect([...of("extra"), ...of("child")]).toEqual([]);
  return { points: of("assert"), summary: of("complete")[0] };
}

function readAnnotations(output) {
  return output
    .trimEnd()
    .split("\n")
    .map((line) => {
      const [, level, title, message] = /^::(error|warning|notice) title=([^:,]*)::(.*)$/.exec(line);
      const decode = (text) => text.replace(/%(25|0A|3A|2C)/g, decodeURIComponent);
      return { level, title: decode(title), message: decode(message) };
    });
}

function readMarkdown(markdown) {
  const html = marked.parse(markdown);
  const entities = { "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'", "&amp;": "&" };
  const textOf = (fragment) => fragment.replace(/<[^>]*>/g, "").replace(/&[#\w]+;/g, (entity) => entities[entity]);
  const texts = (tag) =>
    [...html.matchAll(new RegExp(`<${tag}\\b[^>]*>([^]*?)</${tag}>`, "g"))].map(([, inner]) => textOf(inner));
  return { texts, tags: html.match(/(?<=<)\/?\w+/g).filter((tag) => !tag.endsWith("code")) };
}

describe("json", () => {
  it.each([mixedRun(), runOf([])])("reads back to the same results", async (run) => {
    expect(JSON.parse(await render(run, "json"))).toEqual(run);
  });
});

describe("junit", () => {
  it("maps each kind of result, and counts them", async () => {
    const { testsuites } = readXml(await render(mixedRun(), "junit", { spec }));
    const kindOf = (test) => ["failure", "error", "skipped"].find((kind) => kind in test) ?? "pass";
    const tests = testsuites.testsuite.flatMap((suite) => suite.testcase);
    expect(Object.fromEntries(tests.map((test) => [test.name, kindOf(test)]))).toEqual({
      "loops/fine": "pass",
      "loops/leak": "failure",
      "loops/hang": "error",
      "let/abort": "error",
      "let/refused": "failure",
      "let/lacking": "skipped",
      "let/listed": "skipped",
      "let/mended": "failure",
      "let/miscompiled": "skipped",
      "let/gone": "failure",
    });
    expect(testsuites).toMatchObject({ tests: "10", failures: "4", errors: "2" });
    expect(tests[1].failure["#text"]).toContain("- 1\n+ 2\nRule: loop.variable: A loop variable is a new local");
  });

  it("never lets a partial run read as green", async () => {
    const { testsuites } = readXml(await render(runOf([passing("a/b")], { partial: true }), "junit"));
    expect(testsuites.errors).toBe("1");
  });
});

describe("tap", () => {
  it("maps each kind of result", async () => {
    const { points, summary } = readTap(await render(mixedRun(), "tap", { spec }));
    expect(summary).toMatchObject({ ok: false, count: 10, skip: 1, todo: 2 });
    const failed = summary.failures.map((point) => point.diag.type);
    expect(failed).toEqual(["fail", "timeout", "crash", "unsupported", "surprise-pass", "stale-entry"]);
    expect(points[1].name).toBe("loops/leak (toy julia-1.5-file)");
    expect(points[1].diag.explanation).toContain("| for i in 2:2\n");
    expect(points[6].todo).toBe("known failure: closures come later");
  });

  it("is green with known failures alone, and red when partial", async () => {
    const run = runOf([passing("a/b"), failing("a/c", { baseline: { status: "known-failure" } })]);
    expect(readTap(await render(run, "tap")).summary.ok).toBe(true);
    expect(readTap(await render({ ...run, partial: true }, "tap")).summary.ok).toBe(false);
  });
});

describe("github", () => {
  it("stays within ten errors, and accounts for the rest", async () => {
    const run = largeRun(500, ["toy"], ["julia-1.5-file"]);
    run.results.push(passing("a/mended", { baseline: { status: "surprise-pass" } }));
    run.results.push(passing("a/refused", { verdict: "unsupported" }));
    run.staleBaselineEntries.push("a/gone");
    const errors = readAnnotations(await render(run, "github")).filter(({ level }) => level === "error");
    expect(errors).toHaveLength(10);
    expect(errors[6].title).toBe("44 more failing");
  });

  it("has no error for a run that went as expected", async () => {
    expect(readAnnotations(await render(runOf([passing("a/b")]), "github"))).toEqual([
      { level: "notice", title: "Julia scope conformance", message: "toy: 1 passed" },
    ]);
  });
});

describe("markdown", () => {
  it("reports each kind of result apart", async () => {
    expect(readMarkdown(await render(mixedRun(), "markdown", { spec })).texts("h3")).toEqual([
      "Order of work",
      "Failing cases by rule",
      "Surprise passes",
      "Stale baseline entries",
      "Unsupported",
      "Known bugs of this Julia release",
      "Known failures in the baseline",
      "Not run, for a feature that the engine lacks",
      "Failures",
    ]);
  });

  it("counts the cases that were left out", async () => {
    const leftOut = ["julia-0.6-file", "julia-0.7-file"].map((regime) => ({ id: "a/b", regime }));
    expect(await render(runOf([], { leftOut }), "markdown")).toMatch(/Left out.*: 1 case\./);
  });

  it("fits GitHub's limit in bytes, even when verbose, and says that it was cut", async () => {
    const actual = prints(`${"€".repeat(190)}\n`.repeat(20));
    const run = runOf(Array.from({ length: 300 }, (_, index) => failing(`a/${index}`, { actual })));
    const markdown = await render(run, "markdown", { verbose: true });
    expect(Buffer.byteLength(markdown)).toBeLessThan(1024 * 1024);
    expect(readMarkdown(markdown).texts("p").at(-1)).toMatch(/^Cut short/);
  });
});

describe("badge", () => {
  const titleOf = async (run) => readXml(await render(run, "badge")).svg.title;

  it("does not round up to a full score, or count a baseline", async () => {
    const results = Array.from({ length: 2999 }, (_, index) => passing(`a/${index}`));
    results.push(failing("a/listed", { baseline: { status: "known-failure" } }));
    expect(await titleOf(runOf(results))).toBe("scope: julia-1.5-file: 99.9% (2,999/3,000)");
  });

  it("marks one shard as partial", async () => {
    expect(await titleOf(runOf([passing("a/b")], { shard: { index: 1, count: 2 } }))).toMatch(/partial$/);
  });
});

it.each(mixedRun().results)("JUnit, TAP and annotations agree with the exit status on $id", async (result) => {
  const run = runOf([result]);
  const { failures, errors } = readXml(await render(run, "junit")).testsuites;
  const green = [
    failures === "0" && errors === "0",
    readTap(await render(run, "tap")).summary.ok,
    readAnnotations(await render(run, "github")).every(({ level }) => level !== "error"),
  ];
  expect(green).toEqual(Array(3).fill(isAsExpected(run)));
});

describe.each(TEXT_FORMATS)("every format: %s", (format) => {
  it("states relaxed checks and a partial run", async () => {
    const output = await render({ ...mixedRun(), partial: true }, format);
    expect(output).toMatch(/relaxed/i);
    expect(output).toMatch(/partial/i);
  });

  it("renders a run with no results", async () => {
    const output = await render(runOf([]), format);
    expect(output).toMatch(/\S.*\n$/);
    expect(output).not.toMatch(/NaN|undefined/);
  });
});

describe.each(AWKWARD_TEXTS)("text stays text: %s", (_name, raw, shown) => {
  const run = runHolding(raw);
  const plain = runHolding("plain");

  it("puts no control character, lone surrogate or log command in any format", async () => {
    const outputs = await Promise.all([
      ...TEXT_FORMATS.map((format) => render(run, format)),
      ...CHANGE_FORMATS.map((format) => renderChanges(runOf([passing(raw, { regime: raw })]), run, format)),
    ]);
    for (const output of outputs) {
      expect(output).not.toMatch(/[^\P{Cc}\n]|[\p{Cs}\u2028\u202e\uffff]/u);
      expect(output).not.toMatch(/^\s*::error::|##\[/m);
    }
  });

  it("in the terminal", async () => {
    const output = await render(run, "terminal");
    expect(output.split("\n").filter((line) => line.startsWith("  + ") && line.endsWith(shown))).toHaveLength(3);
  });

  it("in JSON", async () => {
    expect(JSON.parse(await render(run, "json"))).toEqual(run);
  });

  it("in JUnit", async () => {
    const tests = readXml(await render(run, "junit")).testsuites.testsuite[0].testcase;
    expect(tests).toHaveLength(5);
    for (const text of [tests[0].name, tests[0].failure["#text"], tests[1].skipped.message]) {
      expect(text).toContain(shown);
    }
  });

  it("in TAP", async () => {
    const { points, summary } = readTap(await render(run, "tap"));
    expect(summary).toMatchObject({ count: 6, skip: 1, todo: 2, failures: { length: 3 } });
    expect(points[0].name).toContain(shown);
    expect(points[0].diag.explanation).toContain(shown);
    expect(points[0].diag.message).toContain(shown);
    expect(points[1].skip).toContain(shown.replace(/\{$/, "\\x7b"));
  });

  it("in Markdown", async () => {
    const { tags, texts } = readMarkdown(await render(run, "markdown"));
    expect(tags).toEqual(readMarkdown(await render(plain, "markdown")).tags);
    for (const text of [texts("h4")[0], texts("td").at(-1), texts("pre")[1]]) expect(text).toContain(shown);
  });

  it("in annotations", async () => {
    const annotations = readAnnotations(await render(run, "github"));
    expect(annotations).toHaveLength(readAnnotations(await render(plain, "github")).length);
    const [orderOfWork, failure] = annotations;
    for (const text of [orderOfWork.message, failure.title, failure.message]) expect(text).toContain(shown);
  });

  it("in the badge", async () => {
    expect(readXml(await render(run, "badge")).svg.title).toContain(shown);
  });
});
