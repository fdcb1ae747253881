// Which cases a group has depends on the cases alone, and never on an engine's answers. So a group speaks for a fixed
// set of cases, just as a list of their ids would, and can hide neither a regression nor a surprise pass.
import picomatch from "picomatch";
import { findOracleRegime } from "../../../oracle/mistakes/index.js";
import type { Outcome } from "../../../oracle/outcome.js";
import { askOracle } from "../../engines/oracle-engine.js";
import type { Case } from "../case.js";
import { sameOutcome } from "../judge.js";
import type { CaseResult, CaseSummary } from "../results.js";
import { tagsOf } from "../tags.js";
import { groupOf, holdsUnder, type BaselineEntry } from "./entry.js";

export type CaseFacts = Pick<CaseSummary, "source" | "rules" | "tags">;

/** What is known of the case with an id, if there is one. */
export type FactsOf = (id: string) => CaseFacts | undefined;

type Subject = Pick<CaseResult, "id" | "level" | "regime" | "expected">;

/** Whether a glob, a rule or a tag takes in a case. Causes may take in any, depending on the regime. */
function mayInclude(entry: Pick<BaselineEntry, "id">): (id: string, facts: CaseFacts | undefined) => boolean {
  const { kind, value = "" } = groupOf(entry) ?? {};
  switch (kind) {
    case "glob": {
      const matches = picomatch(value);
      return (id) => matches(id);
    }
    case "rule":
      return (_, facts) => facts?.rules.some((rule) => rule === value || rule.startsWith(`${value}.`)) ?? false;
    case "tag":
      return (_, facts) => facts?.tags.includes(value) ?? false;
    case "causes":
      return (_, facts) => facts !== undefined;
    case undefined:
      return (id) => id === entry.id;
  }
}

/** Tags are worked out only for a baseline that asks for them. */
export function factsOfCases(cases: readonly Case[]): Map<string, CaseFacts> {
  const factsOf = (testCase: Case): CaseFacts => ({
    source: testCase.source,
    rules: testCase.rules,
    get tags() {
      return tagsOf(testCase);
    },
  });
  return new Map(cases.map((testCase) => [testCase.id, factsOf(testCase)]));
}

export function includesNone(entry: BaselineEntry, cases: ReadonlyMap<string, CaseFacts>): boolean {
  if (!groupOf(entry)) return !cases.has(entry.id);
  const includes = mayInclude(entry);
  return ![...cases].some(([id, facts]) => includes(id, facts));
}

/** Makes a function that tells whether an entry speaks for a result. */
export function coverage(entry: BaselineEntry, factsOf: FactsOf): (subject: Subject) => boolean {
  const includes = mayInclude(entry);
  const excepted = new Set(entry.except);
  const group = groupOf(entry);
  return ({ id, level, regime, expected }) => {
    if (level !== entry.level || !holdsUnder(entry, regime) || excepted.has(id)) return false;
    const facts = factsOf(id);
    return includes(id, facts) && (group?.kind !== "causes" || breaks(group.value, regime, facts!.source, expected));
  };
}

/** Far above what a case needs. A mistake can make a loop endless, and that must not take long to find. */
const LIMITS = { steps: 50_000, callDepth: 100 };

/** Each result is marked several times in a run. */
const BROKEN = new Map<string, boolean>();

/** Whether the oracle fails a case when it makes these mistakes together. */
function breaks(mistakes: string, base: string, source: string, expected: Outcome): boolean {
  const key = JSON.stringify([mistakes, base, source, expected]);
  if (!BROKEN.has(key)) {
    const regime = findOracleRegime(mistakes, base);
    const answer = regime && askOracle({ source, regime }, LIMITS);
    BROKEN.set(
      key,
      answer !== undefined && (answer.status !== "finished" || !sameOutcome(expected, answer.outcome, [])),
    );
  }
  return BROKEN.get(key)!;
}
