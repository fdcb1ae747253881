import type { Incident } from "../incident.js";
import type { Outcome, OutcomeError } from "../outcome.js";
import { examine, type Examined, type ExplainOptions } from "./examine.js";
import type { Advice, Finding } from "./explanation.js";
import { failedCallHint } from "./hints/failed-call.js";
import { refusedBindingHint } from "./hints/refused-binding.js";
import { syntaxHint } from "./hints/syntax.js";
import { unsetGlobalHint } from "./hints/unset-global.js";
import { unsetLocalHint } from "./hints/unset-local.js";
import { placeOf } from "./positions.js";

/** What `evaluate` gave for a program, or for one entry of a session. */
export interface Run {
  readonly outcome: Outcome;
  readonly incident?: Incident;
}

/** Why each run ended in an error, where names are the cause. A hint that is also a finding has its `kind`. */
export function hintsFor(source: string, runs: readonly Run[], options: ExplainOptions): Advice[] {
  let program: Examined | undefined;
  const hints = runs.flatMap(({ outcome: { error }, incident }) => {
    // This spares explaining a program that failed in another way.
    if (!error || !(incident || ["syntax", "MethodError"].includes(error.kind) || mentionsEval(error))) return [];
    program ??= examine(source, options);
    const hint = error.kind === "syntax" ? syntaxHint(error, program) : runTimeHint(error, incident, program);
    const finding = hint && program.explanation.findings.find((each) => keyOf(each) === keyOf(hint));
    return hint ? { ...finding, ...hint } : [];
  });
  return [...new Map(hints.map((hint) => [keyOf(hint), hint])).values()];
}

function keyOf(advice: Advice): string {
  return `${placeOf(advice)} ${advice.message}`;
}

function runTimeHint(error: OutcomeError, incident: Incident | undefined, program: Examined): Advice | undefined {
  const named = program.explanation.findings.find((finding) => isNamedBy(error, finding));
  if (named || !incident) return named;
  switch (incident.kind) {
    case "unset-local":
      return unsetLocalHint(incident, program);
    case "unset-global":
      return unsetGlobalHint(incident, program);
    case "refused-binding":
      return refusedBindingHint(incident, program);
    default:
      return failedCallHint(incident, program);
  }
}

function mentionsEval({ message = "" }: OutcomeError): boolean {
  return /\beval\b/.test(message.split("\n")[0]!);
}

/** These errors name the function that a finding is about. */
function isNamedBy(error: OutcomeError, { kind, name }: Finding): boolean {
  if (kind === "eval-redefined") return mentionsEval(error);
  const words = error.kind === "MethodError" ? (error.message ?? "").split(/[\s"#()]/) : [];
  return kind === "methods-in-branches" && words.includes(name);
}
