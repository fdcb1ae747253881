import { beforeAll, describe, expect, it } from "vitest";
import {
  answerOf,
  corpusExpressions,
  otherRecordedReleases,
  programFor,
  readRecording,
} from "../../harness/checks/library-corpus.js";
import { evaluate } from "../index.js";
import { JuliaFunction } from "../runtime/index.js";
import { TOPICS } from "./index.js";
import { lookUp } from "./registry.js";

const recording = readRecording();
const expressions = corpusExpressions();

/** Members of the corpus's families that the oracle declines to answer. */
const REFUSED = [
  "[(1,), (1, 2)]",
  "1//3 / false",
  "-7 ÷ 0.5",
  "1//2 ^ 40",
  "10.0 ^ 0.5",
  "!(sum)",
  "cos(2)",
  "using Test ⏎ Test.finish(1)",
  "using Test ⏎ Test.record(1, 2)",
  "f(x::Vector{Union{T, Nothing}}) where T = T ⏎ f([1, nothing])",
  "f(x::Vector{Union{T, Nothing}}) where T = T ⏎ f([1])",
  "convert(Tuple{Float64, Int}, [1])",
];

/** Names that the recorded release lacks. releases.test.ts uses them. */
const OF_OTHER_RELEASES = [
  "STDERR",
  "STDOUT",
  "getglobal",
  "setglobal!",
  "Void",
  "FieldError",
  "ScopedValues",
  "ScopedValues.ScopedValue",
  "ScopedValues.with",
];

function answer(expression, regime = recording.regime) {
  const result = evaluate(programFor(expression), { regime });
  return result.status === "finished" ? answerOf(result.outcome) : undefined;
}

function namesIn(tables) {
  const names = tables.flatMap((table) => Object.keys(typeof table === "function" ? table() : table));
  return [...new Set(names)].filter((name) => !name.startsWith("("));
}

/** Types that only lowering names. */
const OF_LOWERING = ["Filter", "Flatten"];

describe("the library's corpus", () => {
  const topics = [...TOPICS].filter(([topic]) => topic !== "Metaprogramming");
  const names = namesIn(topics.flatMap(([, tables]) => tables));
  const called = new Set();
  let answers;

  beforeAll(() => {
    for (const f of new Set(names.map(lookUp).filter((value) => value instanceof JuliaFunction))) {
      const { native } = f;
      f.native = (...args) => (called.add(f), native(...args));
    }
    answers = expressions.map((expression) => [expression, answer(expression)]);
  }, 120_000);

  it("has a recorded answer for each expression, and no other", () => {
    expect(Object.keys(recording.answers).sort()).toEqual(expressions.toSorted());
  });

  it("gets Julia's answers from the oracle", () => {
    expect(
      answers.filter(([expression, given]) => given !== undefined && given !== recording.answers[expression]),
    ).toEqual([]);
  });

  it.for(otherRecordedReleases())("gets the answers of Julia %s", { timeout: 120_000 }, (release) => {
    const { regime, answers: recorded } = readRecording(release);
    expect(expressions.filter((each) => (answer(each, regime) ?? recorded[each]) !== recorded[each])).toEqual([]);
  });

  it("is refused only where listed", () => {
    const refused = answers.filter(([, given]) => given === undefined).map(([expression]) => expression);
    expect(refused.sort()).toEqual(REFUSED.toSorted());
  });

  it("calls every function and names every type and constant", () => {
    const words = new Set(expressions.join(" ").match(/\p{L}[\p{L}\d]*/gu));
    const isUsed = (name) =>
      lookUp(name) instanceof JuliaFunction ? called.has(lookUp(name)) : words.has(name.split(".").at(-1));
    expect(names.filter((name) => !isUsed(name)).sort()).toEqual([...OF_OTHER_RELEASES, ...OF_LOWERING].sort());
  });
});
