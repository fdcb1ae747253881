import { describeOccurrence } from "../../oracle/explain/describe.js";
import type { Contrast } from "../../oracle/explain/differences.js";
import type { Explanation, IncludedFile, Occurrence } from "../../oracle/explain/explanation.js";
import { RESOLVER_RULES } from "../../oracle/rules.js";
import { isNameStart } from "../../oracle/syntax/characters.js";
import { joinBlocks } from "../terminal/layout.js";
import { count, number, oneLine, safeJson } from "../text.js";
import { adviceLines, errorLines, warningLines } from "./diagnostics.js";
import { snippet, type Label, type Page } from "./snippet.js";

const EXPLANATION_VERSION = 1;

/** An explanation, perhaps narrowed, and perhaps set against another regime's. */
export interface ExplanationReport extends Explanation {
  against?: Contrast;
}

export function explanationAsJson(report: ExplanationReport): string {
  return `${safeJson({ format: "jlscope-explanation", version: EXPLANATION_VERSION, ...report })}\n`;
}

/** Findings come first. Unless `isNarrowed`, the listing leaves out global operators, which would crowd out the rest. */
export function explanationAsText(
  report: ExplanationReport,
  page: Page,
  isNarrowed: boolean,
  includedLines: (path: string) => readonly string[] = () => [],
): string {
  const { regime, notes, included, against } = report;
  const told = new Set(report.findings.map(({ name }) => name));
  const warnings = report.warnings.filter(({ kind, name }) => kind !== "ambiguous-soft-scope" || !told.has(name));
  const listed = report.occurrences.filter((each) => isNarrowed || !isPlainOperator(each));
  return joinBlocks([
    ...included.flatMap((file) => problemBlocks(file, { ...page, file: file.path, lines: includedLines(file.path) })),
    ...problemBlocks(report, page),
    ...warnings.map((warning) => warningLines(warning, regime, page)),
    ...notes.map((note) => adviceLines(`note[${note.kind}]`, note, page)),
    ...(against ? contrastBlocks(against, regime, page) : listingBlocks(listed, regime, page)),
    [summaryOf(report)],
  ]);
}

function problemBlocks({ findings, errors }: Omit<IncludedFile, "path">, page: Page): string[][] {
  return [
    ...findings.map((finding) => adviceLines(`warning[${finding.kind}]`, finding, page)),
    ...errors.flatMap((error) => [
      errorLines(error, page),
      ...(error.hint ? [adviceLines("hint", error.hint, page)] : []),
    ]),
  ];
}

function isPlainOperator({ name, binding, use }: Occurrence): boolean {
  return binding === "global" && use === "read" && !isNameStart(name.codePointAt(0) ?? 0);
}

function labelOf(occurrence: Occurrence, { colours }: Page, regime?: string): Label {
  const { binding, rule, doubt } = occurrence;
  return {
    ...occurrence,
    text: `${regime ? `${regime}: ` : ""}${describeOccurrence(occurrence)}`,
    aside: doubt ? `[${rule}] uncertain: ${doubt}` : `[${rule}]`,
    mark: "^",
    paint: doubt ? colours.yellow : binding === "global" ? colours.magenta : colours.cyan,
  };
}

function listingBlocks(occurrences: readonly Occurrence[], regime: string, page: Page): string[][] {
  if (occurrences.length === 0) return [];
  const labels = occurrences.map((occurrence) => labelOf(occurrence, page));
  const heading = page.colours.bold(`Names in ${oneLine(page.file)} under ${regime}`);
  return [[heading, ...snippet(labels, page)], legend(occurrences, page)];
}

function contrastBlocks({ regime: other, differences, errors }: Contrast, regime: string, page: Page): string[][] {
  const labels = differences.flatMap(({ here, there }) => [labelOf(here, page, regime), labelOf(there, page, other)]);
  const names = [...new Set(differences.map(({ name }) => name))];
  const heading =
    names.length > 0
      ? `Resolved differently under ${other}: ${oneLine(names.join(", "))}`
      : `No name resolves differently under ${other}.`;
  return [
    [page.colours.bold(heading), ...snippet(labels, page)],
    legend(
      differences.flatMap(({ here, there }) => [here, there]),
      page,
    ),
    ...errors.map((error) => errorLines({ ...error, message: `under ${other}, ${error.message}` }, page)),
  ];
}

function legend(occurrences: readonly Occurrence[], { colours }: Page): string[] {
  const rules = [...new Set(occurrences.map(({ rule }) => rule))].sort();
  const width = Math.max(...rules.map((rule) => rule.length));
  const rows = rules.map((rule) => `  ${rule.padEnd(width)}  ${RESOLVER_RULES[rule]}`);
  return rows.length > 0 ? [colours.bold("Rules"), ...rows] : [];
}

function summaryOf(explanation: Explanation): string {
  const { occurrences, included } = explanation;
  const files = [explanation, ...included];
  const [findings, errors] = [files.flatMap((file) => file.findings), files.flatMap((file) => file.errors)];
  const howMany = (test: (occurrence: Occurrence) => boolean): number => occurrences.filter(test).length;
  const [globals, uncertain] = [howMany(({ binding }) => binding === "global"), howMany((each) => each.uncertain)];
  const names = [`${number(globals)} global`, `${number(occurrences.length - globals)} local`];
  if (uncertain > 0) names.push(`${number(uncertain)} of them uncertain`);
  const problems = [count(findings.length, "finding"), ...(errors.length > 0 ? [count(errors.length, "error")] : [])];
  if (included.length > 0) problems.push(`${count(included.length, "included file")} read`);
  return `${count(occurrences.length, "occurrence")} (${names.join(", ")}), ${problems.join(", ")}`;
}
