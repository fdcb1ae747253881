import { MISTAKES, type Mistake } from "../../oracle/mistakes/index.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, Engine } from "../protocol/engine.js";
import { askAll } from "../suite/ask.js";
import { expectedOutcome, type Case } from "../suite/case.js";
import { judge, type Question } from "../suite/judge.js";
import { QUICK_IDS } from "../suite/quick-ids.js";
import type { Diagnosis } from "../suite/results.js";
import { tagsOf } from "../suite/tags.js";
import { diagnoseObservations } from "./index.js";
import { observe, type Observation } from "./observations.js";
import { Predictions } from "./predictions.js";

/** How many cases are tried for a mistake once the engine has failed its first, and how many for all of them. */
const CASES_FOR_SUSPECT = 8;
const MOST_FURTHER_CASES = 120;

export interface Probing {
  /** The rules to judge by. */
  regime: Regime;
  /** The regime to name in each request. */
  asked: string;
  /** What the engine has answered already. */
  answers: ReadonlyMap<Case, Answer>;
  signal?: AbortSignal;
}

type Trial = Observation & Question<Case>;

/** Diagnoses an engine without running every case: a case for each mistake, and then more for those that it may make. */
export async function probeForMistakes(engine: Engine, cases: readonly Case[], probing: Probing): Promise<Diagnosis[]> {
  const { regime, asked, signal } = probing;
  const { info } = engine;
  const predictions = new Predictions(info.relaxed);
  const answers = new Map(probing.answers);
  // The quick cases are chosen to catch many mistakes each, and to tell them apart.
  const trials = cases
    .flatMap((testCase): Trial | [] => {
      const { id, source, rules, generated } = testCase;
      const expected = expectedOutcome(testCase, regime);
      return expected && !generated ? { id, source, rules, tags: tagsOf(testCase), regime, expected, testCase } : [];
    })
    .sort((a, b) => Number(QUICK_IDS.has(b.id)) - Number(QUICK_IDS.has(a.id)) || a.source.length - b.source.length);

  const catching = (mistake: Mistake, count: number, among: readonly Trial[]): Trial[] => {
    const found: Trial[] = [];
    for (const trial of among) if (found.length < count && predictions.fail(trial, [mistake])) found.push(trial);
    return found;
  };
  const likeliest = ({ rule }: Mistake): Trial[] =>
    trials.filter(({ id, rules }) => QUICK_IDS.has(id) || rules.includes(rule));
  const unasked = (chosen: readonly Trial[]): Case[] =>
    [...new Set(chosen.map(({ testCase }) => testCase))].filter((testCase) => !answers.has(testCase));
  const ask = (chosen: readonly Case[]): Promise<void> =>
    askAll(engine, chosen, {
      programOf: ({ source }) => ({ source, regime: asked }),
      onAnswer: (testCase, answer) => answers.set(testCase, answer),
      signal,
    });
  const observed = (): Observation[] =>
    trials.flatMap((trial) => {
      const answer = answers.get(trial.testCase);
      return (answer && observe({ ...trial, ...judge(trial, answer, info) }, trial, regime, info)) ?? [];
    });

  const first = new Map(MISTAKES.map((mistake) => [mistake, catching(mistake, 1, likeliest(mistake))]));
  await ask(unasked([...first.values()].flat()));
  const failures = observed().filter(({ wrong }) => wrong);
  // Among several mistakes, the answer to a case may be none's alone, so any failure of its own case makes a suspect.
  const suspects = MISTAKES.filter((mistake) =>
    failures.some((failure) => failure.id === first.get(mistake)![0]?.id || predictions.fit(failure, [mistake])),
  );
  const further = suspects
    .flatMap((mistake) =>
      catching(mistake, CASES_FOR_SUSPECT, likeliest(mistake)).map((trial, turn) => ({ trial, turn })),
    )
    .sort((a, b) => a.turn - b.turn);
  await ask(unasked(further.map(({ trial }) => trial)).slice(0, MOST_FURTHER_CASES));
  return failures.length > 0 ? diagnoseObservations(observed(), info) : [];
}
