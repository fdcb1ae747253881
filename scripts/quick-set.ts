// Chooses the cases of `--tag quick`, and writes their ids. See docs/diagnosis.md.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { groupBy } from "../harness/collections.js";
import { mistakenOutcome } from "../harness/diagnose/reproduce.js";
import { packagePath } from "../harness/package-root.js";
import { outcomeKey } from "../harness/protocol/outcome-key.js";
import { expectedOutcome, type Case } from "../harness/suite/case.js";
import { sameOutcome } from "../harness/suite/judge.js";
import { loadCases } from "../harness/suite/load.js";
import { byId } from "../harness/suite/order.js";
import { tagsOf } from "../harness/suite/tags.js";
import { homeOf, MISTAKES, type Mistake } from "../oracle/mistakes/index.js";

export const MOST_QUICK = 200;

/** What it is worth to catch a mistake once, twice and so on. A young engine fails some cases for other reasons. */
const CATCHES = [1000, 4, 2, 1];
const RULE = 30;
/** For the first case that catches a mistake with no more than `core` needs, and the first that also cites its rule. */
const PLAIN_CATCH = 4;
/** For each group of mistakes that had the same answers until this case. */
const SPLIT = 20;
/** Each feature that a case needs makes it likelier to be blocked. */
const EACH_TAG = 0.04;

interface Candidate {
  testCase: Case;
  /** The wrong answer of each mistake that it catches. */
  answers: Map<Mistake, string>;
  /** What it is the first to do counts once. */
  feats: string[];
  cost: number;
}

/** The wrong answer that a mistake gives to a case, if it gives one. */
export function wrongAnswer(testCase: Case, mistake: Mistake): string | undefined {
  const regime = homeOf([mistake]);
  const expected = mistake.needs.test(testCase.source) ? expectedOutcome(testCase, regime) : undefined;
  const outcome = expected && mistakenOutcome(testCase.source, regime, [mistake]);
  return outcome && !sameOutcome(expected, outcome) ? outcomeKey(outcome) : undefined;
}

/** A quick run is of the default regime, so a case without an answer there reaches nothing. */
export function isEligible(testCase: Case): boolean {
  return !testCase.generated && expectedOutcome(testCase, homeOf([])) !== undefined;
}

function candidateOf(testCase: Case): Candidate {
  const answers = new Map<Mistake, string>();
  for (const mistake of MISTAKES) {
    const answer = wrongAnswer(testCase, mistake);
    if (answer) answers.set(mistake, answer);
  }
  const feats = [...answers.keys()].flatMap(({ id, rule }) => [
    ...(testCase.tags.includes("core") ? [`core ${id}`] : []),
    ...(testCase.rules.includes(rule) ? [`cites ${id}`] : []),
  ]);
  return { testCase, answers, feats, cost: 1 + EACH_TAG * tagsOf(testCase).length };
}

/** What a set of cases does so far, and what one more would add. */
class Coverage {
  private readonly catches = new Map<Mistake, number>();
  private readonly rules = new Set<string>();
  private readonly feats = new Set<string>();
  private alike: (readonly Mistake[])[] = [MISTAKES];

  constructor(chosen: readonly Candidate[] = []) {
    for (const candidate of chosen) this.add(candidate);
  }

  add(candidate: Candidate): void {
    for (const mistake of candidate.answers.keys()) this.catches.set(mistake, (this.catches.get(mistake) ?? 0) + 1);
    for (const rule of candidate.testCase.rules) this.rules.add(rule);
    for (const feat of candidate.feats) this.feats.add(feat);
    this.alike = this.split(candidate).filter(({ length }) => length > 1);
  }

  worthOf(candidate: Candidate): number {
    const catches = [...candidate.answers.keys()].map((mistake) => CATCHES[this.catches.get(mistake) ?? 0] ?? 0);
    return (
      catches.reduce((sum, worth) => sum + worth, 0) +
      RULE * candidate.testCase.rules.filter((rule) => !this.rules.has(rule)).length +
      PLAIN_CATCH * candidate.feats.filter((feat) => !this.feats.has(feat)).length +
      SPLIT * (this.split(candidate).length - this.alike.length)
    );
  }

  private split({ answers }: Candidate): Mistake[][] {
    return this.alike.flatMap((group) => [...groupBy(group, (mistake) => answers.get(mistake)).values()]);
  }
}

/** Greedy, and then each choice is made again in the light of all the others, since early ones go out of date. */
export function chooseQuick(cases: readonly Case[]): Case[] {
  const candidates = cases.filter(isEligible).sort(byId).map(candidateOf);
  const bestBeside = (chosen: readonly Candidate[]): Candidate[] => {
    const coverage = new Coverage(chosen);
    const taken = new Set(chosen);
    const rated = candidates.flatMap((each) =>
      taken.has(each) ? [] : { each, rate: coverage.worthOf(each) / each.cost },
    );
    const best = rated.reduce((leader, next) => (next.rate > leader.rate ? next : leader), {
      each: candidates[0]!,
      rate: 0,
    });
    return best.rate > 0 ? [best.each] : [];
  };
  let chosen: Candidate[] = [];
  for (let count = 0; count < MOST_QUICK; count++) chosen.push(...bestBeside(chosen));
  for (const doubted of [...chosen]) {
    const others = chosen.filter((each) => each !== doubted);
    chosen = [...others, ...bestBeside(others)];
  }
  return chosen.map(({ testCase }) => testCase).sort(byId);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const ids = chooseQuick(loadCases()).map(({ id }) => `  ${JSON.stringify(id)},\n`);
  writeFileSync(
    packagePath("harness", "suite", "quick-ids.ts"),
    "// Written by scripts/quick-set.ts, which `npm run generate` runs.\n\n/** The cases that have the tag `quick`. */\n" +
      `export const QUICK_IDS: ReadonlySet<string> = new Set([\n${ids.join("")}]);\n`,
  );
}
