import { homeOf, misinterpreter, MISTAKES, type Mistake } from "../../oracle/mistakes/index.js";
import type { Answer } from "../protocol/engine.js";
import { askOracle } from "../engines/oracle-engine.js";
import { expectedOutcome, type Case } from "../suite/case.js";
import { sameOutcome } from "../suite/judge.js";
import { loadCases } from "../suite/load.js";
import { QUICK_IDS } from "../suite/quick-ids.js";

export const SUITE = loadCases();
export const QUICK = SUITE.filter(({ id }) => QUICK_IDS.has(id));
export const LIMITS = { steps: 20_000 };

function answerOf(mistake: Mistake, { source }: Case): Answer {
  return askOracle({ source, regime: misinterpreter(homeOf([mistake]), [mistake]) }, LIMITS);
}

export function catches(testCase: Case, mistake: Mistake): boolean {
  const expected = expectedOutcome(testCase, homeOf([mistake]));
  const answer = answerOf(mistake, testCase);
  return expected !== undefined && answer.status === "finished" && !sameOutcome(expected, answer.outcome);
}

/** The first few authored cases that cite a mistake's rule and catch it. */
export function witnessesOf(mistake: Mistake): Case[] {
  const found: Case[] = [];
  for (const testCase of SUITE) {
    if (found.length === 3) break;
    if (!testCase.generated && testCase.rules.includes(mistake.rule) && catches(testCase, mistake))
      found.push(testCase);
  }
  return found;
}

/** A tenth of the suite that catches every mistake, so that tests which try each mistake on each case are quick. */
export const WITNESSES = [...new Set(MISTAKES.flatMap(witnessesOf))];
