import { explain, type Explanation, type Occurrence, type StatementSummary } from "../../oracle/explain/index.js";
import { placeOf } from "../../oracle/explain/positions.js";
import type { Limits } from "../../oracle/limits.js";
import type { Regime } from "../../oracle/regimes/index.js";
import { isNameStart } from "../../oracle/syntax/characters.js";
import { groupBy } from "../collections.js";
import type { ExpectedBindings, ExpectedOccurrence, ExpectedStatement } from "../protocol/bindings.js";
import { byStatement, outlineOf, type Outline } from "./outline.js";

/** Why a program is not judged at this level. */
export interface NoBindings {
  none: string;
}

/** The explanation of a program that has no error. With one, what a tool should make of the rest is anyone's choice. */
export function explainWhole(source: string, regime: Regime, limits?: Partial<Limits>): Explanation | NoBindings {
  const explanation = explain(source, { regime, limits });
  const [error] = explanation.errors;
  if (!error) return explanation;
  return { none: `${error.kind === "syntax" ? "a syntax error" : error.message} at ${placeOf(error)}` };
}

export function withVariable({ name, line, column, binding, rule, madeAt }: Occurrence): ExpectedOccurrence {
  return { name, line, column, binding, rule, ...(madeAt && { variable: placeOf(madeAt) }) };
}

/** What an analyser must say of a program, in both forms. */
export function expectedBindings(source: string, regime: Regime): ExpectedBindings | NoBindings {
  const explanation = explainWhole(source, regime);
  if ("none" in explanation) return explanation;
  const outline = outlineOf(source, regime);
  const bound = new Set(explanation.occurrences.flatMap(({ name, use }) => (use === "read" ? [] : name)));
  const written = explanation.occurrences.filter(({ name }) => !isOperator(name) || bound.has(name));
  const occurrences = written.filter((each) => !each.uncertain && !outline.listed.has(placeOf(each)));

  const summaries = byStatement(outline.firstLines, explanation.statements);
  const statements = byStatement(outline.firstLines, written).map((inside, index): ExpectedStatement => {
    const firstLine = outline.firstLines[index]!;
    const line = summaries[index]![0]?.line ?? inside[0]?.line ?? firstLine;
    return { line, firstLine, ...namesOf(inside, summaries[index]!, outline) };
  });
  if (statements.every((each) => [each.reads, each.writes, each.locals].flat().length === 0)) {
    return { none: "it has no name that can be settled without running it" };
  }
  return { occurrences: occurrences.map(withVariable), statements };
}

function isOperator(name: string): boolean {
  return !isNameStart(name.codePointAt(0) ?? 0) || name === "in" || name === "isa";
}

type NameLists = Pick<ExpectedStatement, "reads" | "writes" | "locals">;

function namesOf(occurrences: Occurrence[], summaries: StatementSummary[], outline: Outline): NameLists {
  const lists: NameLists = { reads: [], writes: [], locals: [] };
  // Such a macro can add a read or a write of any name.
  if (summaries.some(({ unknownMacros }) => unknownMacros.length > 0)) return lists;
  const [reads, writes] = (["reads", "writes"] as const).map((key) => new Set(summaries.flatMap((each) => each[key])));
  for (const [name, all] of groupBy(occurrences, (each) => each.name)) {
    const list = listFor(all, outline);
    // The two differ where syntax or a macro implies more than is written.
    if (list === (writes!.has(name) ? "writes" : reads!.has(name) ? "reads" : "locals")) lists[list].push(name);
  }
  return lists;
}

/** Where one name belongs, going by its occurrences in a statement. Undefined if tools may fairly differ. */
function listFor(occurrences: Occurrence[], { listed, unread }: Outline): keyof NameLists | undefined {
  if (occurrences.some((each) => each.uncertain || listed.has(placeOf(each)))) return undefined;
  const globals = occurrences.filter(({ binding }) => binding === "global");
  if (globals.length === 0) return "locals";
  if (globals.some(({ use }) => use === "write" || use === "update")) return "writes";
  return globals.some((each) => each.use === "read" && !unread.has(placeOf(each))) ? "reads" : undefined;
}
