import { createHash } from "node:crypto";
import { homeOf, MISTAKE_PREFIX, MISTAKES, type Mistake } from "../../oracle/mistakes/index.js";
import type { Outcome } from "../../oracle/outcome.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Engine } from "../protocol/engine.js";
import { expectedOutcome, type Case } from "../suite/case.js";
import { sameOutcome } from "../suite/judge.js";
import type { Diagnosis } from "../suite/results.js";
import { bearingOn, mistakenOutcome } from "./reproduce.js";

// For the tests and the benchmark: an engine whose mistakes are known, and marks for a diagnosis of it.

const FEWEST_MISTAKES = 4;
const MOST_MISTAKES = 12;
/** One case in this many fails for no reason. */
const NOISE = 5;

/** A mistake that shows on this many cases of the suite is one of an engine's main causes. */
export const MAIN_CAUSE = 20;

/** Some of these no mistake could give, and some are just what a mistake would. */
const SPOILERS: readonly ((outcome: Outcome, source: string) => Outcome)[] = [
  () => ({ stdout: "", error: { kind: "InternalError" }, warnings: [] }),
  (outcome) => ({ ...outcome, stdout: `${outcome.stdout}debug\n` }),
  (outcome) => ({ ...outcome, stdout: `1\n${outcome.stdout}` }),
  (outcome) => ({ ...outcome, stdout: outcome.stdout.replace(/\d|$/, (digit) => `${Number(digit) + 1}`) }),
  (_, source) => ({ stdout: "", error: { kind: "UndefVarError", name: /\b[a-z]\b/.exec(source)?.[0] }, warnings: [] }),
];

function roll(seed: number, subject: string): number {
  return createHash("sha1").update(`${seed} ${subject}`).digest().readUInt32BE();
}

export class YoungEngine implements Engine {
  readonly mistakes: readonly Mistake[];
  readonly regime: Regime;
  readonly info: Engine["info"];
  readonly jobs = 1;
  runs = 0;

  private readonly noisy: ReadonlySet<string>;

  /** Only these cases fail at random, so that probes do not. */
  constructor(
    private readonly seed: number,
    cases: readonly Case[],
    count = FEWEST_MISTAKES + (roll(seed, "count") % (MOST_MISTAKES - FEWEST_MISTAKES + 1)),
  ) {
    this.noisy = new Set(cases.map(({ source }) => source).filter((source) => roll(seed, source) % NOISE === 0));
    this.mistakes = MISTAKES.toSorted((a, b) => roll(seed, a.id) - roll(seed, b.id)).slice(0, count);
    this.regime = homeOf(this.mistakes);
    this.info = { name: `young-${seed}`, regime: this.regime.name, relaxed: [], lacks: [] };
  }

  run: Engine["run"] = async ({ source }) => {
    this.runs++;
    const outcome = this.answer(source, this.mistakes);
    if (!outcome) return { status: "timeout", reason: "it did not end" };
    const spoil = this.noisy.has(source) ? SPOILERS[roll(this.seed, `how ${source}`) % SPOILERS.length] : undefined;
    return { status: "finished", outcome: spoil?.(outcome, source) ?? outcome };
  };

  async close(): Promise<void> {}

  /** Whether fixing just this mistake would change the answers to that many of the cases. */
  shows(mistake: Mistake, cases: readonly Case[], least = 1): boolean {
    const others = this.mistakes.filter((each) => each !== mistake);
    let count = 0;
    return cases.some((testCase) => {
      const { source } = testCase;
      if (this.noisy.has(source) || !mistake.needs.test(source) || !expectedOutcome(testCase, this.regime))
        return false;
      const [made, fixed] = [this.answer(source, this.mistakes), this.answer(source, others)];
      return made && !(fixed && sameOutcome(fixed, made)) && ++count === least;
    });
  }

  /** A diagnosis that offers alternatives is judged by its first. */
  mark(diagnoses: readonly Diagnosis[], isDue: (mistake: Mistake) => boolean): Marks {
    const named = diagnoses.map(({ misinterpreter }) => misinterpreter.slice(MISTAKE_PREFIX.length));
    const due = this.mistakes.filter(isDue).map(({ id }) => id);
    return {
      named,
      due,
      wrong: named.filter((name) => !this.mistakes.some(({ id }) => id === name)),
      missed: due.filter((id) => !named.includes(id)),
    };
  }

  private answer(source: string, mistakes: readonly Mistake[]): Outcome | undefined {
    return mistakenOutcome(source, this.regime, bearingOn(source, mistakes));
  }
}

/** Ids of mistakes. */
export interface Marks {
  named: string[];
  /** Those that ought to be named. */
  due: string[];
  /** Named, and not made. */
  wrong: string[];
  missed: string[];
}
