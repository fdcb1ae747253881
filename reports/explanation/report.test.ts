import picocolors from "picocolors";
import { expect, test } from "vitest";
import { contrast, explain } from "../../oracle/explain/index.js";
import { sourceLines } from "../text.js";
import { narrow } from "./narrow.js";
import { explanationAsText } from "./report.js";

const LOOP = "total = 0\nfor i in 1:3\n    total += i\nend\n";

function render(source, report = explain(source), isNarrowed = false) {
  const page = { file: "a.jl", lines: sourceLines(source), colours: picocolors.createColors(false) };
  return explanationAsText(report, page, isNarrowed);
}

test("findings come first, with their fix, and then each name with its rule", () => {
  expect(render(LOOP)).toMatch(
    /^warning\[ambiguous-assignment\]: .*\n --> a.jl:3:5\n[^]*= fix: write `global total`[^]*\nNames in a.jl[^]*\nRules\n/,
  );
  expect(render(LOOP)).toContain(
    "3 |     total += i\n  |     ^^^^^ local to the `for` loop on line 2, hides Main.total  [soft.existing-global]\n",
  );
});

test.each([
  ["tabs", "\t(1,\tab)", "    (1, ab)", "        ^^"],
  ["wide characters", '("数🎉", 数a)', '("数🎉", 数a)', "         ^^^"],
  ["combining marks", '("x⃗", e\u0301)', '("x⃗", e\u0301)', "      ^"],
  ["control characters", '("\x1b[2J\x07", ab)', '("\\x1b[2J\\x07", ab)', "                ^^"],
])("the marks stay under their name after %s", (_, source, shown, marks) => {
  expect(render(source)).toContain(`1 | ${shown}\n  | ${marks} global`);
});

test("a control character in a name or a message is spelt out", () => {
  const text = render('var"\x1b[31m"() = (var"\x1b[31m"; x = 1)\n\x1b');
  expect(text).toContain("error[parse]");
  expect(text).not.toContain("\x1b");
});

test("a long line is shown in pieces around its names", () => {
  const lines = render(`(first, ${"1, ".repeat(3000)}last)`).split("\n");
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(130);
  const index = lines.findIndex((line) => line.includes("last)"));
  expect(lines[index + 1].indexOf("^^^^")).toBe(lines[index].indexOf("last"));
});

test("global operators are listed only on request", () => {
  expect(render("1 + 2")).not.toContain("^");
  expect(render("1 + 2", undefined, true)).toContain("  ^ global");
});

test("an uncertain name says why", () => {
  expect(render("@m x")).toMatch(/\^ perhaps global in Main .* uncertain: `@m` on line 1/);
});

test("a contrast takes the place of the listing", () => {
  const against = (regime) =>
    render(LOOP, { ...explain(LOOP), against: contrast(explain(LOOP), explain(LOOP, { regime })) });
  expect(against("julia-1.5-repl")).toMatch(
    /under julia-1.5-repl: total\n.*\n.*1.12-file: local.*\n.*1.5-repl: global/,
  );
  expect(against("julia-1.5-repl")).not.toContain("Names in");
  expect(against("julia-1.5-file")).toContain("No name resolves differently");
});

test("narrowing keeps a finding that concerns the line or the name", () => {
  const narrowed = (focus) => narrow(explain(LOOP), focus);
  expect(narrowed({ names: ["i"] })).toMatchObject({ occurrences: [{ line: 2 }, { line: 3 }], findings: [] });
  expect(narrowed({ lines: [{ first: 1, last: 1 }] })).toMatchObject({
    occurrences: [{ line: 1 }],
    findings: [{ line: 3 }],
  });
});
