import { evaluate } from "../../../oracle/index.js";
import type { Outcome } from "../../../oracle/outcome.js";
import { DEFAULT_REGIME, findRegime, type Context, type Regime } from "../../../oracle/regimes/index.js";
import type { Hook } from "../../../oracle/resolve/hook.js";
import { FORMS, WrittenForms, type Form } from "./forms.js";
import { Code, type Chance, type Slip } from "./slip.js";
import { SLIPS } from "./slips.js";

/** A slip that only one form makes. These are defined without regard to any case. */
export interface NarrowMistake {
  readonly id: string;
  readonly form: Form;
  readonly slip: Slip;
  /** The regime that it departs from. */
  readonly base: Regime;
}

const regimeIn = (context: Context = "file"): Regime => findRegime(DEFAULT_REGIME.replace(/file$/, context))!;

export const NARROW_MISTAKES: readonly NarrowMistake[] = FORMS.flatMap((form) =>
  SLIPS.filter(({ needs }) => needs.every((trait) => form.traits.includes(trait))).map((slip) => ({
    id: `${form.id}/${slip.id}`,
    form,
    slip,
    base: regimeIn(slip.context),
  })),
);

const LIMITS = { steps: 50_000, callDepth: 100 };

/** Runs a program, and shows `meet` each chance of these slips with the forms that it lies in. */
function run(
  source: string,
  base: Regime,
  slips: readonly Slip[],
  meet: (slip: Slip, chance: Chance, forms: Form[]) => void,
): Outcome | undefined {
  let written: WrittenForms;
  const stage =
    (name: Slip["stage"]): Hook["named"] =>
    (statement, surroundings) => {
      const due = slips.filter((slip) => slip.stage === name);
      if (due.length === 0) return;
      const code = new Code(statement, surroundings);
      for (const slip of due) {
        const trait = slip.needs.includes("assignment") ? "assignment" : "declaration";
        for (const chance of slip.chances(code)) {
          meet(slip, chance, "form" in chance.at ? written.ofScope(chance.at) : written.ofName(trait, chance.at));
        }
      }
    };
  const fault: Hook = {
    syntax: (statement) => ((written = new WrittenForms(statement)), statement),
    desugared: stage("desugared"),
    named: stage(undefined),
  };
  const evaluation = evaluate(source, { regime: { ...base, fault }, limits: LIMITS });
  return evaluation.status === "finished" ? evaluation.outcome : undefined;
}

/** What a program does with the mistake, or with its slip in several forms, unless it runs out of steps. */
export function mistakenOutcome(
  { form, slip, base }: NarrowMistake,
  source: string,
  chosen = [form],
): Outcome | undefined {
  return run(source, base, [slip], (_, chance, forms) => forms.some((each) => chosen.includes(each)) && chance.make());
}

/** Those of the mistakes that a program gives a chance to. One run tells, and spares most of the others. */
export function bearingOn(source: string, mistakes: readonly NarrowMistake[]): NarrowMistake[] {
  const met = new Map(mistakes.map(({ slip }) => [slip, new Set<Form>()]));
  run(source, regimeIn(), [...met.keys()], (slip, _, forms) => forms.forEach((form) => met.get(slip)!.add(form)));
  return mistakes.filter(({ slip, form }) => met.get(slip)!.has(form));
}
