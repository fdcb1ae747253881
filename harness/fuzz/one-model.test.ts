import { expect, test } from "vitest";
import { explain } from "../../oracle/explain/index.js";
import { isLocal, mentionsIn } from "../../oracle/explain/mentions.js";
import { placeOf } from "../../oracle/explain/positions.js";
import { evaluate } from "../../oracle/index.js";
import { findRegime, REGIMES } from "../../oracle/regimes/index.js";
import { loadCases } from "../suite/load.js";
import { generateHistory } from "./generator/histories.js";

const SEED = 3;
const HISTORIES = 150;

const DISTINCT_REGIMES = [...new Map(REGIMES.map((regime) => [JSON.stringify(regime.switches), regime])).values()];

/** How many of the names that ran `explain` is sure about, and those among them that the evaluator resolved otherwise. */
function compare(source, regime) {
  const byPlace = new Map(explain(source, { regime }).occurrences.map((each) => [placeOf(each), each]));
  const decided = [];
  evaluate(source, { regime, onResolved: (statement) => decided.push(...mentionsIn(statement)) });
  const sure = decided.flatMap(({ name }) => {
    const occurrence = byPlace.get(placeOf(name));
    return !name.implicit && occurrence?.name === name.name && !occurrence.uncertain ? [{ name, occurrence }] : [];
  });
  const wrong = sure.filter(({ name, occurrence }) => {
    const madeAt = isLocal(name) ? placeOf(name.variable.at) : undefined;
    const rule = name.variable?.origin === "global.type-name" ? "global.type-name" : name.rule;
    const isSoft = [rule, occurrence.rule].some((each) => each.startsWith("soft."));
    return madeAt !== (occurrence.madeAt && placeOf(occurrence.madeAt)) || (isSoft && rule !== occurrence.rule);
  });
  return { sure: sure.length, wrong: wrong.map(({ name }) => `${name.name} at ${placeOf(name)} in\n${source}`) };
}

function expectAgreement(sources, regime) {
  const results = sources.map((source) => compare(source, regime));
  expect(results.flatMap(({ wrong }) => wrong.slice(0, 1))).toEqual([]);
  expect(results.reduce((total, { sure }) => total + sure, 0)).toBeGreaterThan(sources.length * 2);
}

const SOURCES = loadCases().map(({ source }) => source);

test.each(DISTINCT_REGIMES)("explain resolves every case as the evaluator does under $name", (regime) =>
  expectAgreement(SOURCES, regime),
);

test.each(["0.7-file", "1.2-ijulia", "1.5-repl", "1.10-repl", "1.11-file", "1.12-repl", "1.13-file"])(
  "explain resolves histories of a global as the evaluator does under julia-%s",
  (name) => {
    const regime = findRegime(`julia-${name}`);
    // Its meaning shows which globals exist, and it changes none.
    const probe = "\nfor i in 1:0\n    x = 0\n    sind = 0\nend\n";
    const histories = Array.from({ length: HISTORIES }, (_, index) => generateHistory(SEED, index, regime));
    expectAgreement(
      histories.map((statements) => statements.join(probe)),
      regime,
    );
  },
);
