import type { Mistake } from "../../oracle/mistakes/index.js";
import { getOrMake } from "./memo.js";
import { foreignAnswers, weighAnswers } from "./answers.js";
import type { Observation } from "./observations.js";
import type { Prediction, Predictions } from "./predictions.js";

/** A set of mistakes, all made at once. */
export type Theory = readonly Mistake[];

export function without(theory: Theory, mistake: Mistake): Theory {
  return theory.filter((each) => each !== mistake);
}

// A theory scores up to 1 for each failure that it reproduces, less these.
/** Failures have many causes, but an engine seldom passes a case by luck. */
const BROKEN_PASS = 2;
/** The oracle gives up on the case, as it does when a mistake makes a loop endless. */
const DOUBTED_PASS = 0.5;
/** Of two theories that fit alike, the shorter wins. */
const EACH_MISTAKE = 0.3;
const ROUNDING = 1e-9;

/** A comparison stops looking on one side after this many cases in a row on which the two theories score alike. */
const PATIENCE = 24;

/** Compares theories by an engine's answers, and runs the oracle on as few cases as will decide. */
export class Evidence {
  private readonly weights: Map<Observation, number>;
  private readonly foreign: Set<Observation>;
  /** The cases that the theory in hand did not fit, when it was last tried on them. */
  private readonly misfits: Set<Observation>;
  /** For each mistake, the cases that have told a theory with it from one without. */
  private readonly telling = new Map<Mistake, Set<Observation>>();
  private readonly offered = new Map<Mistake, Map<Observation, Prediction>>();
  private readonly ranked = new Map<Mistake, Observation[]>();

  /** The observations come smallest first. */
  constructor(
    private readonly observations: readonly Observation[],
    private readonly predictions: Predictions,
  ) {
    this.weights = weighAnswers(observations);
    this.foreign = foreignAnswers(observations);
    this.misfits = new Set(observations.filter(({ wrong }) => wrong));
  }

  /** Tries the theory in hand on every case. Gives the mistakes that prove to break passes which they were not known to. */
  survey(theory: Theory): Set<Mistake> {
    const blamed = new Set<Mistake>();
    for (const observation of this.observations) {
      if (this.foreign.has(observation) || this.check(observation, theory) || observation.wrong) continue;
      for (const mistake of theory) {
        if (this.tellingOf(mistake).has(observation)) continue;
        if (!this.predictions.fit(observation, without(theory, mistake))) continue;
        this.note(mistake, observation);
        blamed.add(mistake);
      }
    }
    return blamed;
  }

  /**
   * The cases that the theory in hand does not fit and that a mistake might mend, likeliest first. None is given twice
   * for one mistake, unless the theory's answer to it has changed.
   */
  *openTo(mistake: Mistake, theory: Theory): Generator<Observation> {
    const offered = getOrMake(this.offered, mistake, () => new Map<Observation, Prediction>());
    for (const observation of this.rankedFor(mistake)) {
      if (!this.misfits.has(observation) || this.check(observation, theory)) continue;
      const [before, now] = [offered.get(observation), this.predictions.of(observation, theory)];
      if (before && this.predictions.alike(before, now)) continue;
      offered.set(observation, now);
      yield observation;
    }
  }

  /** Failures that the theory reproduces, and would not without the mistake: those that comparisons have met. */
  witnesses(mistake: Mistake, theory: Theory): Observation[] {
    const others = without(theory, mistake);
    return [...this.tellingOf(mistake)].filter(
      (each) => each.wrong && this.predictions.fit(each, theory) && !this.predictions.fit(each, others),
    );
  }

  /** Those of a theory's mistakes that a newcomer may make needless, since it gives one of their failures in their place. */
  rivalsOf(newcomer: Mistake, theory: Theory): Theory {
    return theory.filter((mistake) => {
      const failure = [...this.tellingOf(mistake)].find(({ wrong }) => wrong);
      return failure && this.predictions.fit(failure, [...without(theory, mistake), newcomer]);
    });
  }

  /** Makes every later comparison that concerns the mistake look at this case. */
  note(mistake: Mistake, observation: Observation): void {
    this.tellingOf(mistake).add(observation);
  }

  /**
   * Positive if the challenger scores more, negative if less, and zero if no case tells them apart. It looks for the
   * challenger's gains while that is behind and for its losses while it is ahead, until that side has no more.
   */
  compare(challenger: Theory, holder: Theory): number {
    const differing = [...challenger, ...holder].filter((each) => challenger.includes(each) !== holder.includes(each));
    const seen = new Set<Observation>();
    let lead = (holder.length - challenger.length) * EACH_MISTAKE;
    const weigh = (observation: Observation): number => {
      seen.add(observation);
      const difference = this.score(observation, challenger) - this.score(observation, holder);
      if (difference !== 0) for (const mistake of differing) this.note(mistake, observation);
      lead += difference;
      return difference;
    };
    /** Gives a function that weighs cases until one moves the lead that way, and says whether one did. */
    const side = (direction: 1 | -1, isOnIt: (observation: Observation) => boolean): (() => boolean) => {
      const cases = inTurn(differing.map((mistake) => this.rankedFor(mistake)));
      let tried = 0;
      return () => {
        while (tried < PATIENCE) {
          const { value, done } = cases.next();
          if (done) break;
          if (seen.has(value) || !isOnIt(value)) continue;
          tried = weigh(value) * direction > 0 ? 0 : tried + 1;
          if (tried === 0) return true;
        }
        return false;
      };
    };
    const findGain = side(1, (each) => this.misfits.has(each));
    const findLoss = side(-1, (each) => this.predictions.fit(each, holder));

    new Set(differing.flatMap((mistake) => [...this.tellingOf(mistake)])).forEach(weigh);
    while ((lead < ROUNDING && findGain()) || (lead > -ROUNDING && findLoss()));
    return Math.abs(lead) > ROUNDING ? lead : 0;
  }

  private score(observation: Observation, theory: Theory): number {
    if (observation.wrong) return this.predictions.fit(observation, theory) ? this.weights.get(observation)! : 0;
    const prediction = this.predictions.of(observation, theory);
    return prediction === "pass" ? 0 : prediction === "unknown" ? -DOUBTED_PASS : -BROKEN_PASS;
  }

  private check(observation: Observation, theory: Theory): boolean {
    const fits = this.predictions.fit(observation, theory);
    if (fits) this.misfits.delete(observation);
    else this.misfits.add(observation);
    return fits;
  }

  private tellingOf(mistake: Mistake): Set<Observation> {
    return getOrMake(this.telling, mistake, () => new Set());
  }

  /** The cases that a mistake could change. Those that cite its rule come first, and authored ones before generated. */
  private rankedFor(mistake: Mistake): Observation[] {
    return getOrMake(this.ranked, mistake, () => {
      const tiers: Observation[][] = [[], [], [], []];
      for (const each of this.observations) {
        if (this.foreign.has(each) || !this.predictions.bears(mistake, each)) continue;
        tiers[(each.rules.includes(mistake.rule) ? 0 : 2) + (each.generated ? 1 : 0)]!.push(each);
      }
      return tiers.flat();
    });
  }
}

/** The first of each list, then the second of each, and so on. */
function* inTurn<Item>(lists: readonly (readonly Item[])[]): Generator<Item, undefined> {
  const longest = Math.max(...lists.map(({ length }) => length));
  for (let index = 0; index < longest; index++) for (const list of lists) if (index < list.length) yield list[index]!;
}
