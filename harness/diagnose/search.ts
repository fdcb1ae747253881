import { MISTAKES, type Mistake } from "../../oracle/mistakes/index.js";
import { Evidence, without, type Theory } from "./evidence.js";
import type { Observation } from "./observations.js";
import type { Predictions } from "./predictions.js";

/** A mistake that the engine makes. */
export interface Finding {
  mistake: Mistake;
  /** Others that fit its answers just as well. */
  alternatives: Mistake[];
  /** Some failures that the findings together reproduce, and would not without this one. */
  witnesses: Observation[];
}

/** In each round, on how many more of the unexplained cases each mistake is tried. Small rounds find the loud ones. */
const DEPTHS = [3, 3, 6, 12];
/** After those rounds the theory is tried on every case and revised, at most this often. */
const MOST_REVISIONS = 3;
const REVISION_DEPTH = 6;
/** The most mistakes that are tried in the place of one. */
const MOST_STAND_INS = 3;

/**
 * Finds the set of mistakes that, made together, best gives an engine's wrong answers and keeps its right ones. It is a
 * local search: it adds, drops and replaces mistakes for as long as the evidence favours that.
 */
export function findMistakes(observations: readonly Observation[], predictions: Predictions): Finding[] {
  return new Search(observations, new Evidence(observations, predictions), predictions).run();
}

class Search {
  private theory: Theory = [];

  constructor(
    private readonly observations: readonly Observation[],
    private readonly evidence: Evidence,
    private readonly predictions: Predictions,
  ) {}

  run(): Finding[] {
    for (const depth of DEPTHS) this.extend(depth);
    const settled = new Set<Mistake>();
    for (let revision = 0; revision < MOST_REVISIONS; revision++) {
      const surveyed = this.theory;
      for (const mistake of this.evidence.survey(surveyed)) settled.delete(mistake);
      for (const mistake of surveyed) {
        if (!settled.has(mistake) && this.theory.includes(mistake)) this.reconsider(mistake);
        settled.add(mistake);
      }
      this.extend(REVISION_DEPTH);
      if (this.theory === surveyed) break;
    }
    return this.theory.flatMap((mistake) => {
      const witnesses = this.evidence.witnesses(mistake, this.theory);
      return witnesses[0] ? [{ mistake, witnesses, alternatives: this.alternativesTo(mistake, witnesses[0]) }] : [];
    });
  }

  /** Looks for a case that each mistake would explain, and then for the best explanation of that case. */
  private extend(depth: number): void {
    const start = this.theory;
    const leads = MISTAKES.flatMap((mistake) => (start.includes(mistake) ? [] : (this.leadFor(mistake, depth) ?? [])));
    for (const lead of new Set(leads)) {
      if (this.predictions.fit(lead, this.theory)) continue;
      this.theory = this.bestFor(lead, this.theory) ?? this.theory;
    }
  }

  private leadFor(mistake: Mistake, depth: number): Observation | undefined {
    let left = depth;
    for (const open of this.evidence.openTo(mistake, this.theory)) {
      if (this.predictions.fit(open, [...this.theory, mistake])) return open;
      if (--left === 0) break;
    }
    return undefined;
  }

  /** The theory with the one further mistake that best explains a case, if any makes it better. */
  private bestFor(lead: Observation, theory: Theory, barred?: Mistake): Theory | undefined {
    let best: Theory | undefined;
    for (const suspect of this.suspects(lead, theory)) {
      const challenger = [...theory, suspect];
      if (suspect === barred || this.evidence.compare(challenger, theory) <= 0) continue;
      if (!best || this.evidence.compare(challenger, best) > 0) best = challenger;
    }
    return best && this.pruned(best, this.evidence.rivalsOf(best.at(-1)!, theory));
  }

  /** The mistakes that would explain a case, if made beside the theory's. Those of its own rules come first, and win ties. */
  private suspects(lead: Observation, theory: Theory): Mistake[] {
    const found = MISTAKES.filter((each) => !theory.includes(each) && this.predictions.fit(lead, [...theory, each]));
    for (const suspect of found) this.evidence.note(suspect, lead);
    const distance = ({ rule }: Mistake): number => (lead.rules.includes(rule) ? 0 : 1);
    return found.sort((a, b) => distance(a) - distance(b));
  }

  private pruned(theory: Theory, doubted: Theory): Theory {
    return doubted.reduce((kept, mistake) => {
      const others = without(kept, mistake);
      return this.evidence.compare(others, kept) > 0 ? others : kept;
    }, theory);
  }

  /** Takes a mistake out, explains its failures afresh by others, and keeps whichever theory is the better. */
  private reconsider(mistake: Mistake): void {
    const witnesses = this.evidence.witnesses(mistake, this.theory);
    let rebuilt = without(this.theory, mistake);
    for (let count = 0; count <= MOST_STAND_INS; count++) {
      if (this.evidence.compare(rebuilt, this.theory) > 0) {
        this.theory = rebuilt;
        return;
      }
      const lost = witnesses.find((witness) => !this.predictions.fit(witness, rebuilt));
      const next = lost && count < MOST_STAND_INS && this.bestFor(lost, rebuilt, mistake);
      if (!next) return;
      rebuilt = next;
    }
  }

  private alternativesTo(mistake: Mistake, witness: Observation): Mistake[] {
    const others = without(this.theory, mistake);
    // The comparison samples the cases, and may miss the one that refutes a rival. Ties are few, so all are tried here.
    const isRefuted = (rival: Mistake): boolean =>
      this.observations.some(
        (each) => this.predictions.fit(each, this.theory) && !this.predictions.fit(each, [...others, rival]),
      );
    return this.suspects(witness, others).filter(
      (rival) => rival !== mistake && this.evidence.compare([...others, rival], this.theory) === 0 && !isRefuted(rival),
    );
  }
}
