import { MISTAKES, type Mistake } from "../../oracle/mistakes/index.js";
import { groupBy } from "../collections.js";
import type { Observation, Predictions } from "./observations.js";

/** A mistake that the engine makes. */
export interface Cause {
  mistake: Mistake;
  /** Others that fit its answers just as well. */
  alternatives: Mistake[];
  /** The failures that the causes together reproduce, and would not without this one. Smallest first. */
  failures: Observation[];
}

/** Mistakes are chosen by this many failures. The rest are only counted. */
const SAMPLE = 200;
/** The search gives up after this many failures that no mistake explains. */
const MOST_UNEXPLAINED = 60;
/** A real engine's mistake may be a little narrower than ours: it may pass one such case for every ten explained. */
const TOLERANCE = 0.1;
/** A mistake must explain this share of the failures that it bears on. Fewer matches are taken for chance. */
const LEAST_SHARE = 0.4;
/** With more than these, the cases say too little to name any. */
const MOST_ALTERNATIVES = 2;

/** A greedy search for the few mistakes that, made together, give an engine's wrong answers and keep its right ones. */
export class Search {
  private readonly allFailures: Observation[];
  private readonly failures: Observation[];
  private readonly passes: Observation[];
  private chosen: Mistake[] = [];
  /** Passes that have refuted a mistake before, which makes them the likeliest to refute it again. */
  private readonly refuters = new Set<Observation>();

  /** The observations come smallest first. */
  constructor(
    observations: readonly Observation[],
    private readonly predictions: Predictions,
  ) {
    this.allFailures = observations.filter(({ wrong }) => wrong);
    this.failures = oneRuleAfterAnother(this.allFailures).slice(0, SAMPLE);
    this.passes = observations.filter(({ wrong }) => !wrong);
  }

  causes(): Cause[] {
    // Exact fits go first, or one broad mistake that nearly fits would stand in for two narrow ones that do.
    this.extend(0);
    this.extend(TOLERANCE);
    for (const mistake of this.chosen) if (!this.isSupported(mistake)) this.chosen = this.without(mistake);
    return this.chosen
      .map((mistake) => this.causeOf(mistake))
      .filter(({ failures, alternatives }) => failures.length > 0 && alternatives.length <= MOST_ALTERNATIVES)
      .sort((a, b) => b.failures.length - a.failures.length);
  }

  private extend(tolerance: number): void {
    let unexplained = 0;
    for (const failure of this.failures) {
      if (this.predictions.explain(failure, this.chosen)) continue;
      const found = this.bestFor(failure, tolerance);
      if (found) this.adopt(found);
      else if (++unexplained === MOST_UNEXPLAINED) return;
    }
  }

  private bestFor(failure: Observation, tolerance: number): Mistake | undefined {
    return this.suspects(failure, this.chosen)
      .map((mistake) => ({ mistake, ...this.effectOf(mistake, this.chosen) }))
      .map(({ mistake, gained, lost }) => ({ mistake, gain: gained.length - lost }))
      .sort((a, b) => b.gain - a.gain)
      .find(({ mistake, gain }) => gain > 0 && this.survives(mistake, this.chosen, gain * tolerance))?.mistake;
  }

  /** A broader mistake makes the narrower ones that were found before it needless. */
  private adopt(mistake: Mistake): void {
    const earlier = this.chosen;
    this.chosen = [...earlier, mistake];
    for (const each of earlier) {
      const others = this.without(each);
      const isNeeded = (failure: Observation): boolean =>
        this.predictions.explain(failure, this.chosen) && !this.predictions.explain(failure, others);
      if (!this.failures.some(isNeeded)) this.chosen = others;
    }
  }

  private without(mistake: Mistake): Mistake[] {
    return this.chosen.filter((each) => each !== mistake);
  }

  /** The mistakes that would explain a failure, if they were made beside `others`. */
  private suspects(failure: Observation, others: readonly Mistake[]): Mistake[] {
    return MISTAKES.filter((each) => !others.includes(each) && this.predictions.explain(failure, [...others, each]));
  }

  /** The failures that adding a mistake explains, and how many it stops explaining. */
  private effectOf(mistake: Mistake, others: readonly Mistake[]): { gained: Observation[]; lost: number } {
    const explains = (failure: Observation): boolean => this.predictions.explain(failure, [...others, mistake]);
    const changed = this.failures.filter((failure) => explains(failure) !== this.predictions.explain(failure, others));
    const gained = changed.filter(explains);
    return { gained, lost: changed.length - gained.length };
  }

  /** Whether adding a mistake would fail at most `allowed` of the cases that the engine passed. */
  private survives(mistake: Mistake, others: readonly Mistake[], allowed: number): boolean {
    const citing = this.passes.filter(({ rules }) => rules.includes(mistake.rule));
    let refutations = 0;
    for (const pass of new Set([...this.refuters, ...citing, ...this.passes])) {
      if (!mistake.needs.test(pass.source)) continue;
      if (!this.predictions.fail(pass, [...others, mistake]) || this.predictions.fail(pass, others)) continue;
      this.refuters.add(pass);
      if (++refutations > allowed) return false;
    }
    return true;
  }

  private isSupported(mistake: Mistake): boolean {
    const { predictions, chosen } = this;
    const others = this.without(mistake);
    const unexplained = this.failures.filter((failure) => !predictions.explain(failure, chosen));
    const missed = unexplained.filter(
      (failure) => JSON.stringify(predictions.of(failure, chosen)) !== JSON.stringify(predictions.of(failure, others)),
    );
    const explained = this.effectOf(mistake, others).gained;
    // An answer that the engine mostly gives for no known reason, such as one error for all it lacks, proves nothing.
    const isTelling = (failure: Observation): boolean => {
      const isAlike = (other: Observation): boolean => predictions.sameAnswer(failure, other);
      return explained.filter(isAlike).length > unexplained.filter(isAlike).length;
    };
    return explained.length >= LEAST_SHARE * (explained.length + missed.length) && explained.some(isTelling);
  }

  private causeOf(mistake: Mistake): Cause {
    const others = this.without(mistake);
    const { lost } = this.effectOf(mistake, others);
    const failures = this.allFailures.filter(
      (failure) => this.predictions.explain(failure, this.chosen) && !this.predictions.explain(failure, others),
    );
    const fitsAsWell = (rival: Mistake): boolean =>
      rival !== mistake &&
      failures.every((failure) => this.predictions.explain(failure, [...others, rival])) &&
      this.effectOf(rival, others).lost <= lost &&
      this.survives(rival, others, 0);
    const alternatives = failures[0] ? this.suspects(failures[0], others).filter(fitsAsWell) : [];
    return { mistake, alternatives, failures };
  }
}

/** The smallest failure of each rule, then the next of each, so that a common mistake does not hide a rare one. */
function oneRuleAfterAnother(failures: readonly Observation[]): Observation[] {
  return [...groupBy(failures, ({ rules }) => rules[0]).values()]
    .flatMap((group) => group.map((failure, turn) => ({ failure, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ failure }) => failure);
}
