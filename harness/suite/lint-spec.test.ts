import { existsSync, readFileSync } from "node:fs";
import { globSync } from "tinyglobby";
import { expect, test } from "vitest";
import { evaluate } from "../../oracle/index.js";
import { SYNTAX_REASONS, WARNING_KINDS } from "../../oracle/outcome.js";
import { SWITCHES } from "../../oracle/regimes/index.js";
import { forEachNode, nameOfNode } from "../../oracle/resolve/walk.js";
import { RESOLVER_RULES } from "../../oracle/rules.js";
import { packagePath } from "../package-root.js";
import { differences } from "./judge.js";
import { loadCases } from "./load.js";
import { claimOf } from "./spec-example.js";
import { loadSpec } from "./spec.js";

const { chapters, rules } = loadSpec();
const IDS = [...rules.keys()];

function idsUnder(area) {
  return IDS.filter((id) => id.startsWith(`${area}.`)).map((id) => id.slice(area.length + 1));
}

test("every rule that the resolver reports is in the spec", () => {
  expect(Object.keys(RESOLVER_RULES).filter((id) => !rules.has(id))).toEqual([]);
});

test("the spec defines just the syntax reasons and warning kinds that an outcome can have", () => {
  expect(idsUnder("error").sort()).toEqual(SYNTAX_REASONS.toSorted());
  expect(idsUnder("warning").sort()).toEqual(WARNING_KINDS.toSorted());
});

test("every rule has an example", () => {
  expect(IDS.filter((id) => rules.get(id).examples.length === 0)).toEqual([]);
});

test.each([...rules.values()])("the example of $id does what it says", ({ examples }) => {
  for (const example of examples) {
    const { regime, outcome } = claimOf(example);
    expect(outcome, "an example must show something").not.toEqual({ stdout: "", error: null, warnings: [] });
    const evaluation = evaluate(example, { regime });
    expect(evaluation).toMatchObject({ status: "finished" });
    expect(differences(outcome, evaluation.outcome), JSON.stringify(evaluation.outcome)).toEqual([]);
  }
});

const KEYWORDS =
  /\b(local|global|const|outer|let|for|while|try|catch|finally|where|do|struct|module|macro|using|import|export|eval|esc)\b/g;
const CASES = loadCases().filter(({ generated }) => !generated);

test.each([...rules.values()])("an example of $id reaches that rule", ({ id, title, examples }) => {
  const reached = new Set();
  const note = (statement) =>
    forEachNode(statement, (node, lambda) => {
      for (const name of [nameOfNode(node), ...lambda.parameters]) reached.add(name?.rule);
    });
  for (const example of examples) {
    const { outcome } = evaluate(example, { regime: claimOf(example).regime, onResolved: note });
    reached.add(`error.${outcome.error?.reason}`);
    for (const { kind } of outcome.warnings) reached.add(`warning.${kind}`);
  }
  if (id in RESOLVER_RULES || /^(error|warning)\./.test(id)) expect([...reached]).toContain(id);

  // The oracle does not name the other rules as it follows them. There, a keyword that the title and every case have.
  const sources = CASES.filter((testCase) => testCase.rules.includes(id)).map(({ source }) => source);
  const needed = (title.match(KEYWORDS) ?? []).filter(
    (word) => title.includes(`\`${word}`) && sources.every((source) => source.match(KEYWORDS)?.includes(word)),
  );
  const shown = examples.join("\n").replace(/^#.*/gm, "").match(KEYWORDS) ?? [];
  expect(needed.filter((word) => !shown.includes(word))).toEqual([]);
});

test("the algorithm names every switch that the resolver reads", () => {
  const files = globSync("**/*.ts", { cwd: packagePath("oracle", "resolve"), absolute: true });
  const words = new Set(files.flatMap((file) => readFileSync(file, "utf8").match(/\w+/g)));
  const { markdown } = chapters.find(({ id }) => id === "algorithm");
  const read = Object.keys(SWITCHES).filter((name) => words.has(name) && name !== "constants");
  expect(read.length).toBeGreaterThan(30);
  expect(read.filter((name) => !markdown.includes(`\`${name}\``))).toEqual([]);
});

test("every rule that a chapter mentions exists", () => {
  const areas = new Set(IDS.map((id) => id.split(".")[0]));
  const unknown = chapters.flatMap((chapter) =>
    [...chapter.markdown.matchAll(/`(([a-z]+)\.[a-z][a-z-]+)`/g)]
      .filter(([, id, area]) => areas.has(area) && !rules.has(id) && !/\.(jl|c|md|scm)$/.test(id))
      .map(([, id]) => `${chapter.id}.md: ${id}`),
  );
  expect(unknown).toEqual([]);
});

test("the contents list every chapter, and every link between files leads somewhere", () => {
  const [contents, ...others] = chapters;
  expect(others.map(({ id }) => id).filter((id) => !contents.markdown.includes(`](${id}.md)`))).toEqual([]);
  const targets = chapters.flatMap(({ markdown }) => [...markdown.matchAll(/\]\(([\w./-]+\.md)[#)]/g)]);
  expect(targets.map(([, path]) => path).filter((path) => !existsSync(packagePath("spec", path)))).toEqual([]);
});
