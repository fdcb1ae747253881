import { MISTAKE_PREFIX, type Mistake } from "../../../oracle/mistakes/index.js";
import type { Disagreement } from "../../suite/comparison.js";
import { evidentCause, type Cause, type Findings } from "../findings.js";
import type { Example } from "../shrink/index.js";
import type { Trials } from "../trials.js";
import { Confirmer } from "./confirm.js";
import { EngineModel } from "./model.js";
import { differenceOf, Reduction } from "./reduce.js";

export const DEFAULT_MAX_SHRINKS = 50;
export const DEFAULT_SHRINK_STEPS = 600;

export interface InquiryOptions {
  /** How many disagreements are looked into. One that is already explained does not count. */
  maxShrinks?: number;
  /** How many engine runs may go into shrinking one. */
  shrinkSteps?: number;
  /** Mistakes that the engine is known to make. What they explain is counted, and is no finding. */
  diagnosed?: readonly Mistake[];
}

/** What became of a disagreement. */
export type Fate = "filed" | "diagnosed" | "unshrunk";

const nameOf = ({ id }: Mistake): string => MISTAKE_PREFIX + id;

function causeOf(mistake: Mistake, alternatives: readonly Mistake[]): Cause {
  return {
    mistake: nameOf(mistake),
    summary: [mistake, ...alternatives].map(({ summary }) => summary).join("; or "),
    rule: mistake.rule,
    ...(alternatives.length > 0 && { alternatives: alternatives.map(nameOf) }),
  };
}

/** Files each disagreement under its causes, in turn, since what one teaches spares engine runs on the next. */
export class Inquiry<Found extends Disagreement> {
  private readonly model: EngineModel;
  private readonly confirmer: Confirmer<Found> | undefined;
  private readonly symptoms = new Set<string>();
  private lookedInto = 0;
  private runsSpent = 0;

  /** `trials` must serve nothing else, so that its count is this inquiry's. */
  constructor(
    private readonly trials: Trials<Found>,
    private readonly findings: Findings<Found>,
    private readonly options: InquiryOptions,
  ) {
    const { regime, relaxed, mayMakeMistakes } = trials.comparison;
    this.model = new EngineModel(regime, relaxed, mayMakeMistakes ? options.diagnosed : []);
    this.confirmer = mayMakeMistakes ? new Confirmer(trials, this.model) : undefined;
  }

  /** `allowance` is how many engine runs the whole inquiry may have spent, and still shrink a familiar symptom. */
  async file(index: number, example: Example<Found>, allowance: number): Promise<Fate> {
    const { trials, findings, model } = this;
    const { maxShrinks = DEFAULT_MAX_SHRINKS, shrinkSteps = DEFAULT_SHRINK_STEPS } = this.options;
    const evident = evidentCause(example.witness);
    if (evident && findings.countUnder(index, [evident])) return "filed";
    const fate = this.recognise(index, example);
    if (fate) return fate;
    if (!evident && this.lookedInto++ >= maxShrinks) return "unshrunk";
    if (await this.confirm(index, example)) return "filed";

    const { symptom } = differenceOf(trials, model, example);
    if (this.symptoms.has(symptom) && trials.engineRuns >= allowance) return "unshrunk";
    this.symptoms.add(symptom);
    const reduction = new Reduction(trials, model, example, shrinkSteps);
    // With less around it, a known mistake may come to light after all.
    for (let isHalved = true; isHalved;) {
      const before = reduction.best;
      isHalved = await reduction.halve();
      if (reduction.best !== before && (await this.confirm(index, reduction.best))) return "filed";
    }
    findings.add(index, await reduction.finish(), this.spend());
    return "filed";
  }

  private recognise(index: number, example: Example<Found>): Fate | undefined {
    const answer = this.trials.wrongAnswer(example);
    const mistakes = answer ? this.model.behind(answer) : [];
    if (mistakes.length === 0) return undefined;
    return this.findings.countUnder(index, mistakes.map(nameOf)) ? "filed" : "diagnosed";
  }

  /** Whether the program shows some further known mistake. Each gets a finding. */
  private async confirm(index: number, example: Example<Found>): Promise<boolean> {
    const answer = this.trials.wrongAnswer(example);
    let isFound = false;
    while (answer && !this.model.explains(answer)) {
      const next = await this.confirmer?.next(example);
      if (!next) break;
      this.findings.add(index, next.example, this.spend(), causeOf(next.mistake, next.alternatives));
      isFound = true;
    }
    return isFound;
  }

  /** The engine runs since the last finding, those that came to nothing included. */
  private spend(): number {
    const runs = this.trials.engineRuns - this.runsSpent;
    this.runsSpent += runs;
    return runs;
  }
}
