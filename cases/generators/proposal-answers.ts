import {
  expectationFor,
  expectedOutcome,
  withoutMessage,
  type Case,
  type Expectation,
} from "../../harness/suite/case.js";
import { groupBy } from "../../harness/collections.js";
import { sameOutcome } from "../../harness/suite/judge.js";
import { outcomeKey } from "../../harness/protocol/outcome-key.js";
import { UserError } from "../../harness/user-error.js";
import { evaluate } from "../../oracle/index.js";
import type { Outcome } from "../../oracle/outcome.js";
import { findRegime, REGIMES, type Regime } from "../../oracle/regimes/index.js";

const PROPOSALS = REGIMES.filter(({ family }) => family === "proposal");

/**
 * A case's entries, with a `derived` one for each proposal under which the oracle departs from the base release.
 * An answer that was written for a proposal is never replaced.
 */
export function withProposalAnswers(testCase: Case): Expectation[] {
  const authored = { ...testCase, expect: testCase.expect.filter((entry) => !(entry.derived && entry.when?.proposal)) };
  const departures = PROPOSALS.flatMap((regime) => {
    const outcome = departure(authored, regime);
    return outcome ? [{ name: regime.name.replace(/^proposal-/, ""), outcome }] : [];
  });
  const groups = groupBy(departures, ({ outcome }) => outcomeKey(outcome) + (outcome.error?.scope ?? ""));
  const derived = [...groups.values()].map(([first, ...others]): Expectation => {
    const proposal = others.length === 0 ? first.name : [first, ...others].map(({ name }) => name);
    return { when: { proposal }, derived: true, ...first.outcome };
  });
  const firstForReleases = authored.expect.findIndex((entry) => !entry.when?.proposal);
  return authored.expect.toSpliced(Math.max(firstForReleases, 0), 0, ...derived);
}

function departure(testCase: Case, proposal: Regime): Outcome | undefined {
  const base = findRegime(`julia-${proposal.release}-${proposal.context}`)!;
  const inherited = expectedOutcome(testCase, base);
  if (!inherited || expectationFor(testCase, proposal) !== expectationFor(testCase, base)) return undefined;
  const outcome = outcomeUnder(testCase, proposal);
  if (sameOutcome(inherited, outcome)) return undefined;
  // Otherwise a fault of the oracle, or of the case, would be written down as the proposal's doing.
  if (!sameOutcome(inherited, outcomeUnder(testCase, base))) {
    throw new UserError(`${testCase.id} fails under ${base.name}, so no answer can be derived from it.`);
  }
  const warnings = new Map(outcome.warnings.map((warning) => [JSON.stringify(warning), warning]));
  return withoutMessage({ ...outcome, warnings: [...warnings.values()] });
}

function outcomeUnder({ id, source }: Case, regime: Regime): Outcome {
  const evaluation = evaluate(source, { regime });
  if (evaluation.status === "finished") return evaluation.outcome;
  throw new UserError(
    `${id} has no outcome under ${regime.name}: ${evaluation.reason}. Give it an entry with \`none\`.`,
  );
}
