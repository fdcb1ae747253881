import { MISTAKES, type Mistake } from "../../oracle/mistakes/index.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, Engine } from "../protocol/engine.js";
import { askAll } from "../suite/ask.js";
import { expectedOutcome, type Case } from "../suite/case.js";
import { judge } from "../suite/judge.js";
import type { Diagnosis } from "../suite/results.js";
import { diagnoseObservations, observe } from "./index.js";
import { Predictions, type Observation } from "./observations.js";

/** How many more of the cases that catch a mistake are tried, once the engine has failed one. */
const FURTHER_PROBES = 12;

export interface Probing {
  /** The rules to judge by. */
  regime: Regime;
  /** The regime to name in each request. */
  asked: string;
  /** What the engine has answered already. */
  answers: ReadonlyMap<Case, Answer>;
  signal?: AbortSignal;
}

/** Diagnoses an engine without running every case: a case for each mistake, and then more for those that it may make. */
export async function probeForMistakes(engine: Engine, cases: readonly Case[], probing: Probing): Promise<Diagnosis[]> {
  const { regime, asked, signal } = probing;
  const { info } = engine;
  const predictions = new Predictions(info.relaxed);
  const answers = new Map(probing.answers);
  const questions = cases
    .flatMap((testCase) => {
      const { id, source, rules } = testCase;
      const expected = expectedOutcome(testCase, regime);
      return expected && !testCase.generated ? [{ id, source, rules, regime, expected, testCase }] : [];
    })
    .sort((a, b) => a.source.length - b.source.length);
  type Question = (typeof questions)[number];

  const caughtBy = (mistake: Mistake, among: readonly Question[]): Question[] =>
    among.filter((question) => predictions.fail(question, [mistake]));
  const ask = (chosen: readonly Question[]): Promise<void> =>
    askAll(engine, [...new Set(chosen.map(({ testCase }) => testCase).filter((each) => !answers.has(each)))], {
      programOf: ({ source }) => ({ source, regime: asked }),
      onAnswer: (testCase, answer) => answers.set(testCase, answer),
      signal,
    });
  const observed = (): Observation[] =>
    questions.flatMap((question) => {
      const answer = answers.get(question.testCase);
      return (answer && observe({ ...question, ...judge(question, answer, info) }, question, regime, info)) ?? [];
    });

  const citing = ({ rule }: Mistake): Question[] => questions.filter(({ rules }) => rules.includes(rule));
  await ask(MISTAKES.flatMap((each) => citing(each).find((question) => predictions.fail(question, [each])) ?? []));
  const failures = observed().filter(({ wrong }) => wrong);
  const suspects = MISTAKES.filter((each) => failures.some((failure) => predictions.explain(failure, [each])));
  if (suspects.length === 0) return [];
  const caught = suspects.map((each) => caughtBy(each, questions));
  await ask(caught.flatMap((own) => mostTelling(own, caught)));
  return diagnoseObservations(observed(), info);
}

/** Of the cases that catch a suspect: some from end to end, and for each rival one that does not catch that too. */
function mostTelling<Item>(own: readonly Item[], all: readonly Item[][]): Item[] {
  const step = Math.ceil(own.length / FURTHER_PROBES);
  const apart = all.flatMap((rival) => own.find((item) => !rival.includes(item)) ?? []);
  return [...own.filter((_, index) => index % step === 0), ...apart];
}
