// Keeps the counts of evidence between the markers of docs/evidence.md, and a short form of them in README.md.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { groupBy } from "../harness/collections.js";
import { readText } from "../harness/input/text.js";
import { writeText } from "../harness/input/write.js";
import { packagePath } from "../harness/package-root.js";
import { countEvidence, type EvidenceCount } from "../harness/suite/evidence.js";
import { loadCases } from "../harness/suite/load.js";
import { REGIMES, type Regime } from "../oracle/regimes/index.js";
import { table } from "../reports/markdown/syntax.js";
import { describeRegimes } from "../reports/regime-names.js";
import { EVIDENCE_LEVELS } from "../reports/tally.js";
import { number } from "../reports/text.js";

const MARKED = /(<!-- evidence:start -->)[^]*(<!-- evidence:end -->)/;
const COLUMNS = [...EVIDENCE_LEVELS, "none"] as const;
const HEADER = ["Regimes", "Observed", "Documented", "Inferred", "Proposed", "No answer"];

type Counted = [Regime, EvidenceCount];

function sameObservedRelease([{ family, release }, { observed }]: Counted): string {
  return observed > 0 ? release : family;
}

function sameStanding([{ family }, { observed }]: Counted): string {
  return `${family} ${observed > 0}`;
}

function span(values: number[]): string {
  return [...new Set([Math.min(...values), Math.max(...values)])].map(number).join(" to ");
}

function evidenceTable(counts: readonly Counted[], rowOf: (counted: Counted) => string): string {
  const rows = [...groupBy(counts, rowOf).values()].map((group) => {
    const isEveryProposal = group.length > 1 && counts.every((each) => group.includes(each) === isProposal(each));
    return [
      isEveryProposal ? `the ${group.length} proposals` : describeRegimes(group.map(([{ name }]) => name)),
      ...COLUMNS.map((column) => span(group.map(([, count]) => count[column]))),
    ];
  });
  return table({ header: HEADER, rows, textColumns: 1 });
}

function isProposal([{ family }]: Counted): boolean {
  return family === "proposal";
}

/** The text that each page with the markers should have, by its path. */
export async function pagesWithEvidence(): Promise<Map<string, string>> {
  const cases = loadCases();
  const counts = [...countEvidence(cases, REGIMES)];
  const generated = cases.filter((testCase) => testCase.generated).length;
  const sizes = `The suite has ${number(cases.length - generated)} authored and ${number(generated)} generated cases, \
for ${REGIMES.length} regimes. The answers of one regime, by their evidence:`;
  const pages = new Map<string, string>();
  for (const [path, rowOf] of [
    [packagePath("docs", "evidence.md"), sameObservedRelease],
    [packagePath("README.md"), sameStanding],
  ] as const) {
    const text = existsSync(path) ? readText(path) : "";
    if (!MARKED.test(text)) continue;
    const aligned = await format(`${sizes}\n\n${evidenceTable(counts, rowOf)}`, { ...(await resolveConfig(path)), filepath: path });
    pages.set(
      path,
      text.replace(MARKED, (_, start: string, end: string) => `${start}\n\n${aligned}\n${end}`),
    );
  }
  return pages;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, text] of await pagesWithEvidence()) writeText(path, text);
}
