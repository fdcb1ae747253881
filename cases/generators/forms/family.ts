import { groupBy } from "../../../harness/collections.js";
import { askOracle } from "../../../harness/engines/oracle-engine.js";
import { toOutcome, withoutMessage, type Case, type Expectation } from "../../../harness/suite/case.js";
import { sameOutcome } from "../../../harness/suite/judge.js";
import type { Outcome } from "../../../oracle/outcome.js";
import { DEFAULT_REGIME, REGIMES, type Regime } from "../../../oracle/regimes/index.js";
import { withProposalAnswers } from "../proposal-answers.js";
import { whens } from "../whens.js";
import { KINDS, type Check } from "./checks.js";
import { around, fill, type Form } from "./forms.js";

/** Each rule in each form, by the path of their file within cases/generated/. */
export function formCases(): [path: string, cases: Case[]][] {
  return Object.entries(KINDS).flatMap(([kind, { forms, checks }]) =>
    Object.entries(forms).map(([formId, form]): [string, Case[]] => {
      const path = `${kind}/${formId}`;
      return [path, Object.entries(checks).map(([id, check]) => caseOf(`generated/${path}/${id}`, form, check))];
    }),
  );
}

function caseOf(id: string, form: Form, check: Check): Case {
  const text = fill(check.program, "FORM", around(form, check.body, check.passes ?? 1));
  const source = `${text.replace(/^ +/gm, (indent) => indent.repeat(4))}\n`;
  const outcome = toOutcome(check.outcome(form));
  const testCase = {
    id,
    about: check.about.replace("FORM", form.words),
    rules: [...new Set([check.rule, form.rule])],
    tags: [],
    generated: true,
    source,
    expect: [...departures(id, source, outcome), outcome],
    file: "",
    recordings: "",
  };
  return { ...testCase, expect: withProposalAnswers(testCase) };
}

/** Entries for the releases under which the oracle gives another answer than the check's own. */
function departures(id: string, source: string, outcome: Outcome): Expectation[] {
  const departing = REGIMES.flatMap((regime): { regime: Regime; entry: Expectation }[] => {
    if (regime.family !== "release") return [];
    const answer = askOracle({ source, regime });
    if (answer.status === "finished" && sameOutcome(outcome, answer.outcome)) return [];
    if (regime.name === DEFAULT_REGIME || answer.status !== "finished") {
      throw new Error(`${id}: under ${regime.name} the oracle gives ${JSON.stringify(answer)}`);
    }
    const warnings = new Map(answer.outcome.warnings.map((warning) => [JSON.stringify(warning), warning]));
    return [
      { regime, entry: { derived: true, ...withoutMessage({ ...answer.outcome, warnings: [...warnings.values()] }) } },
    ];
  });
  return [...groupBy(departing, ({ entry }) => JSON.stringify(entry)).values()].flatMap((alike) =>
    whens(alike.map(({ regime }) => regime)).map((when) => ({ when, ...alike[0].entry })),
  );
}
