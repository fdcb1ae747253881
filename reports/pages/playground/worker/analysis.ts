import { describeOccurrence, explain, type Occurrence } from "../../../../oracle/explain/index.js";
import { DEFAULT_REGIME } from "../../../../oracle/regimes/index.js";
import { PastedProgram, type Range } from "./pasted.js";
import { remarksOn, type Remark } from "./remarks.js";

/** One occurrence of a name, as the page shows it. */
export interface Name extends Range, Pick<Occurrence, "name" | "line" | "binding" | "rule" | "use" | "doubt"> {
  /** Equal for the occurrences of one variable. */
  variable: string;
  meaning: string;
}

/** An explanation, with its places in the editor's terms. */
export interface Analysis {
  regime: string;
  /** What was taken as code, or why nothing was. */
  note?: string;
  ignored: Range[];
  /** In the order of the text. */
  names: Name[];
  remarks: Remark[];
}

export function analyse(text: string, chosenRegime?: string): Analysis {
  const program = new PastedProgram(text);
  const { source, paste, ignored } = program;
  const note = paste.problem ? `Nothing is run: ${paste.problem}.` : paste.note;
  const regime = chosenRegime ?? paste.regime ?? DEFAULT_REGIME;
  const explanation = explain(source, { regime });
  const names = explanation.occurrences.map((occurrence) => nameOf(occurrence, program));
  return { regime, note, ignored, names, remarks: remarksOn(explanation, program) };
}

function nameOf(occurrence: Occurrence, program: PastedProgram): Name {
  const { name, line, binding, rule, use, doubt, scope, madeAt } = occurrence;
  const variable = JSON.stringify([name, scope, madeAt]);
  const meaning = describeOccurrence(occurrence);
  return { ...program.rangeOf(occurrence), name, line, binding, rule, use, doubt, variable, meaning };
}
