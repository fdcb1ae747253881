import picomatch from "picomatch";
import { expect, test } from "vitest";
import { readText } from "../../harness/input/text.js";
import { packagePath } from "../../harness/package-root.js";
import { loadCases } from "../../harness/suite/load.js";
import { engine, failing, passing, runOf } from "../../reports/fixtures.js";
import { bugFinder, listedBugs } from "./bugs.js";
import { htmlPage, markdownTable } from "./render.js";
import { rowsOf, withRows } from "./rows.js";

const PAGE = "# Bugs\n## Toy.jl\n### A `let` leaks\nCases: `let/a`, `let/b-*`.\n## Other\n### Theirs\nCases: `loop/a`.";

function toyRow(version: string) {
  const results = [
    passing("ok"),
    ...["let/a", "let/b-1", "loop/a"].map((id) => failing(id)),
    failing("host", { knownBug: { about: "", host: "1.12" } }),
  ].map((result) => ({ ...result, engine: "toy" }));
  const diagnoses = [{ engine: "toy", summary: "your loop variables leak", cases: ["loop/a"] }];
  return rowsOf(runOf(results, { engines: [engine("toy", { version })], diagnoses }), bugFinder(listedBugs(PAGE)))[0];
}

test("a cause is a confirmed bug of that tool, a bug of its host, or a diagnosis", () => {
  expect(toyRow("1")).toMatchObject({
    passed: 1,
    total: 5,
    causes: [
      { about: "A let leaks", cases: 2 },
      { about: "Shared with Julia 1.12", cases: 1 },
      { about: "your loop variables leak", cases: 1, example: "loop/a" },
    ],
  });
});

test("a new run replaces only its own row", () => {
  const rows = withRows([toyRow("1"), { ...toyRow("1"), level: "bindings" }], [toyRow("2")]);
  expect(rows.map(({ level, version }) => `${level} ${version}`)).toEqual(["outcome 2", "bindings 1"]);
});

test("a tool's text stays text", () => {
  const rows = [toyRow("<script>|")];
  expect(htmlPage(rows, "")).toContain("&#60;script&#62;|");
  expect(markdownTable(rows)).toContain("\\<script\\>\\|");
});

test("the page of bugs names only cases that exist", () => {
  const ids = loadCases().map(({ id }) => id);
  const globs = listedBugs(readText(packagePath("docs", "bugs.md"))).flatMap(({ cases }) => cases);
  expect(globs.length).toBeGreaterThan(0);
  expect(globs.filter((glob) => !ids.some((id) => picomatch.isMatch(id, glob)))).toEqual([]);
});
