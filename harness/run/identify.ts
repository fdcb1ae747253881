import type { Outcome } from "../../oracle/outcome.js";
import { findRegime, REGIMES, type Regime } from "../../oracle/regimes/index.js";
import { groupBy } from "../collections.js";
import { probeForMistakes } from "../diagnose/probe.js";
import type { Answer, Engine, EngineInfo } from "../protocol/engine.js";
import { askAll } from "../suite/ask.js";
import { expectedOutcome, toOutcome, type Case } from "../suite/case.js";
import { isParserGap, judge } from "../suite/judge.js";
import { byId, byRegime } from "../suite/order.js";
import { blockers, outputsOf, runProbes } from "../suite/probes/index.js";
import { outcomeKey } from "../protocol/outcome-key.js";
import type { Diagnosis, Gap } from "../suite/results.js";
import { defaultRegime } from "./run.js";
import { Separator } from "./separate.js";
import { featuresLacked } from "../suite/tags.js";

/** Each round replaces the cases that the engine gave no outcome for in the one before. */
const MOST_ROUNDS = 3;

/** An engine that differs from every regime on a larger share of the cases follows none of them. */
const CLOSE_DISTANCE = 0.25;

export interface Difference {
  id: string;
  rules: string[];
  source: string;
  expected: Outcome;
  actual: Outcome;
}

/** Regimes from which the engine differs in the very same way. */
export interface RegimeGroup {
  regimes: string[];
  /** The share of their answers that it differs from. A count would favour a regime for having no answer. */
  distance: number;
  differences: Difference[];
}

export interface Identification {
  engine: EngineInfo;
  /** The regime that was named in each request. */
  asked: string;
  /** The cases that the engine gave an outcome for. */
  answered: string[];
  unanswered: { id: string; verdict: string; detail: string }[];
  /** The regimes at the least distance. None if nothing was answered. */
  closest: string[];
  /** False if even those are so far that naming them would mislead. */
  isClose: boolean;
  /** Closest first. */
  groups: RegimeGroup[];
  /** The known mistakes that it makes, judged by the closest regime or else the one asked. They count only the cases tried. */
  diagnoses: Diagnosis[];
  /** The probes that it failed. No case that needs one was used. */
  gaps: Gap[];
}

export interface IdentifyOptions {
  /** The regime to name in each request, which is what tells Julia to act as a file or as a REPL. */
  regime?: string;
  /** False skips the search for mistakes, and the cases that it runs. */
  diagnose?: boolean;
  /** Run probes first, and use no case that runs into a gap. */
  probes?: boolean;
  signal?: AbortSignal;
}

/** Runs a small separating set of cases once, and holds the answers against every regime. Then looks for mistakes. */
export async function identify(
  engine: Engine,
  cases: readonly Case[],
  options: IdentifyOptions = {},
): Promise<Identification> {
  const { info } = engine;
  const asked = options.regime ?? defaultRegime(info);
  const { signal } = options;
  const wanted = cases.filter((testCase) => featuresLacked(testCase, info).length === 0);
  const { gaps } = await runProbes(engine, asked, { cases: options.probes ? wanted : [], signal });
  const runnable = wanted.filter((testCase) => blockers(testCase.source, gaps, outputsOf(testCase)).length === 0);
  const separator = new Separator(runnable, REGIMES, info.relaxed);
  const outcomes = new Map<Case, Outcome>();
  const unanswered: Identification["unanswered"] = [];
  const replies = new Map<Case, Answer>();
  const onAnswer = (testCase: Case, given: Answer): void => {
    replies.set(testCase, given);
    const answer = withoutParserGap(testCase, given);
    if (answer.status === "finished") outcomes.set(testCase, answer.outcome);
    else {
      unanswered.push({ id: testCase.id, verdict: answer.status, detail: answer.reason });
      separator.withdraw(testCase);
    }
  };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const programOf = ({ source }: Case): { source: string; regime: string } => ({ source, regime: asked });
    await askAll(engine, separator.choose(), { programOf, onAnswer, signal });
  }

  const answers = [...outcomes].sort(([a], [b]) => a.source.length - b.source.length || byId(a, b));
  const groups = rank(answers, info);
  const closest = groups
    .filter(({ distance }) => distance === groups[0]?.distance)
    .flatMap(({ regimes }) => regimes)
    .sort(byRegime);
  const isClose = groups[0] !== undefined && groups[0].distance <= CLOSE_DISTANCE;
  const regime = groups[0] && findRegime(closest.includes(asked) || !isClose ? asked : closest[0]!);
  const diagnoses =
    regime && options.diagnose !== false
      ? await probeForMistakes(engine, runnable, { regime, asked, answers: replies, signal })
      : [];
  return {
    engine: info,
    asked,
    answered: answers.map(([{ id }]) => id),
    unanswered: unanswered.sort(byId),
    closest,
    isClose,
    groups,
    diagnoses,
    gaps,
  };
}

/** A parse error places an engine only if some regime refuses the program too. */
function withoutParserGap({ expect }: Case, answer: Answer): Answer {
  const isGap = answer.status === "finished" && expect.every((entry) => isParserGap(toOutcome(entry), answer.outcome));
  return isGap ? { status: "unsupported", reason: "its parser refuses the program" } : answer;
}

function rank(answers: readonly [Case, Outcome][], info: EngineInfo): RegimeGroup[] {
  const measured = REGIMES.flatMap((regime) => {
    const judged = answers.filter(([testCase]) => expectedOutcome(testCase, regime)).length;
    const differences = differencesFrom(regime, answers, info);
    return judged === 0 ? [] : [{ regime, differences, distance: differences.length / judged }];
  });
  const alike = groupBy(measured, ({ distance, differences }) =>
    JSON.stringify([distance, differences.map(({ id, expected }) => [id, outcomeKey(expected)])]),
  );
  return [...alike.values()]
    .map((group) => {
      const { distance, differences } = group[0];
      return { regimes: group.map(({ regime }) => regime.name), distance, differences };
    })
    .sort((a, b) => a.distance - b.distance);
}

function differencesFrom(regime: Regime, answers: readonly [Case, Outcome][], info: EngineInfo): Difference[] {
  return answers.flatMap(([testCase, actual]) => {
    const expected = expectedOutcome(testCase, regime);
    if (!expected) return [];
    // Strict, since the second answer of a disputed case may be another regime's first.
    const answer: Answer = { status: "finished", outcome: actual };
    const { verdict, knownBug, unread } = judge({ testCase, regime, expected }, answer, { ...info, strict: true });
    const { id, rules, source } = testCase;
    return verdict === "pass" || knownBug || unread ? [] : [{ id, rules, source, expected, actual }];
  });
}
