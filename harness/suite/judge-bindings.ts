import type { Regime } from "../../oracle/regimes/index.js";
import { bugsOfRelease, describeBug, type ReleaseBug } from "../../oracle/regimes/release-bugs.js";
import { withBugs } from "../../oracle/mistakes/releases/index.js";
import type { BindingsAnswer, EngineInfo } from "../protocol/engine.js";
import type { KnownBug } from "./comparison.js";
import { disputeFor, type Case } from "./case.js";
import type { Judgement, Question } from "./judge.js";
import type { Shard } from "./results.js";
import { planRun, type Plan } from "./select.js";
import { UserError } from "../user-error.js";
import type { Bindings, ExpectedBindings } from "../protocol/bindings.js";
import { compareBindings } from "../bindings/compare.js";
import { expectedBindings, type NoBindings } from "../bindings/expected.js";

export function bindingsOfCase(
  { testCase, regime, expected }: Question,
  strict = false,
): ExpectedBindings | NoBindings {
  // The error may come from a macro's expansion, which `explain` does not see and an analyser may.
  if (expected.error?.kind === "syntax") return { none: "it ends in a syntax error" };
  // The second answer is only an outcome, so what it makes of the names is not known.
  if (disputeFor(testCase, regime) && !strict) return { none: "its answer is disputed" };
  return expectedBindings(testCase.source, regime);
}

export interface BindingsPlan extends Plan {
  bindings: ReadonlyMap<Question, ExpectedBindings>;
}

/** As `planRun`, less the cases that have no bindings to compare. */
export function planBindings(
  cases: readonly Case[],
  regimes: readonly Regime[],
  { shard, strict }: { shard?: Shard; strict?: boolean } = {},
): BindingsPlan {
  const { questions, leftOut } = planRun(cases, regimes, shard);
  const bindings = new Map<Question<Case>, ExpectedBindings>();
  for (const question of questions) {
    const expected = bindingsOfCase(question, strict);
    if (!("none" in expected)) bindings.set(question, expected);
    else leftOut.push({ id: question.testCase.id, regime: question.regime.name, reason: expected.none });
  }
  if (bindings.size === 0 && !shard) {
    const { id, reason } = leftOut.at(-1)!;
    throw new UserError(`No selected case can be judged at the bindings level (${id}: ${reason}).`);
  }
  return { questions: [...bindings.keys()], leftOut, bindings };
}

export function judgeBindings(
  { testCase: { source }, regime }: Question,
  expected: ExpectedBindings,
  answer: BindingsAnswer,
  info: EngineInfo,
): Judgement {
  if (answer.status !== "finished") return { verdict: answer.status, detail: answer.reason };
  const mismatches = compareBindings(expected, answer.bindings);
  if (mismatches.length === 0) return { verdict: "pass" };
  const bug = knownBindingsBug(source, regime, answer.bindings, info);
  const host = info.juliaRelease === undefined && { host: info.hostRelease };
  return { verdict: "fail", mismatches, ...(bug && { knownBug: { about: bug.about, link: bug.link, ...host } }) };
}

/** Only a real Julia, or an engine that runs on one, is excused: under that release's rules, where the bug explains all. */
export function knownBindingsBug(
  source: string,
  regime: Regime,
  given: Bindings,
  info: EngineInfo,
): KnownBug | undefined {
  if (regime.family !== "release" || (info.juliaRelease ?? info.hostRelease) !== regime.release) return undefined;
  const explains = (bugs: readonly ReleaseBug[]): boolean => {
    const imitation = expectedBindings(source, withBugs(regime, bugs));
    return !("none" in imitation) && compareBindings(imitation, given).length === 0;
  };
  const id = bugsOfRelease(regime.release).find((bug) => explains([bug]));
  return id && describeBug(id);
}
