import type { Advice, Explanation } from "../../oracle/explain/explanation.js";

export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** What is left out narrows nothing. */
export interface Focus {
  readonly lines?: readonly LineRange[];
  readonly names?: readonly string[];
}

/** The part of an explanation that concerns some lines and names. An error may hide any name, so names keep them all. */
export function narrow(explanation: Explanation, { lines, names }: Focus): Explanation {
  const isOnLine = ({ line }: { line: number }): boolean =>
    lines?.some(({ first, last }) => first <= line && line <= last) ?? true;
  const isNamed = ({ name }: { name: string }): boolean => names?.includes(name) ?? true;
  const { regime, occurrences, findings, notes, errors, warnings, statements, included } = explanation;
  const concerns = (advice: Advice): boolean => isNamed(advice) && [advice, ...advice.related].some(isOnLine);
  return {
    regime,
    occurrences: occurrences.filter(isNamed).filter(isOnLine),
    findings: findings.filter(concerns),
    notes: notes.filter(concerns),
    errors: errors.filter(isOnLine),
    warnings: warnings.filter(isNamed).filter(isOnLine),
    statements,
    included: included.map(({ path, ...found }) => ({
      path,
      findings: lines ? [] : found.findings.filter(isNamed),
      errors: lines ? [] : found.errors,
    })),
  };
}
