import type { Results } from "../harness/suite/results.js";
import { describeRegimes } from "./regime-names.js";
import { EVIDENCE_LEVELS, fraction, scoreRows, type Tally } from "./tally.js";
import { number, percent } from "./text.js";

export interface Table {
  header: string[];
  rows: string[][];
  /** How many of the first columns hold text. The rest hold figures. */
  textColumns: number;
}

type Column = [title: string, cell: (tally: Tally) => string];

/** Scores and evidence by engine and regime, without columns of zeros. That nothing was observed is worth saying. */
export function scoreTable(run: Results): Table {
  const rows = scoreRows(run);
  const counted = (title: string, value: (tally: Tally) => number): Column[] =>
    rows.some((row) => value(row.tally) > 0) ? [[title, (tally) => number(value(tally))]] : [];
  const passed: Column[] = rows.some((row) => row.tally.generated.total > 0)
    ? [
        ["Authored", (tally) => fraction(tally.authored)],
        ["Generated", (tally) => fraction(tally.generated)],
      ]
    : [["Passed", fraction]];
  const columns: Column[] = [
    ["Score", (tally) => percent(tally.passed, tally.total)],
    ...passed,
    ...counted("Failing", (tally) => tally.standings.failure),
    ...counted("Blocked", (tally) => tally.standings.blocked),
    ...counted("Unread", (tally) => tally.standings.unread),
    ...counted("Unsupported", (tally) => tally.standings.unsupported),
    ["Observed", (tally) => number(tally.evidence.observed)],
    ...EVIDENCE_LEVELS.filter((level) => level !== "observed").flatMap((level) =>
      counted(level.charAt(0).toUpperCase() + level.slice(1), (tally) => tally.evidence[level]),
    ),
  ];
  const manyEngines = run.engines.length > 1;
  return {
    header: [...(manyEngines ? ["Engine"] : []), "Regime", ...columns.map(([title]) => title)],
    rows: rows.map((row) => [
      ...(manyEngines ? [row.engine] : []),
      describeRegimes(row.regimes),
      ...columns.map(([, cell]) => cell(row.tally)),
    ]),
    textColumns: manyEngines ? 2 : 1,
  };
}
