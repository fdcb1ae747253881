import { groupBy } from "../../harness/collections.js";
import { judge } from "../../harness/suite/judge.js";
import { loadCases } from "../../harness/suite/load.js";
import { recordedAnswer, Recordings } from "../../harness/suite/recordings.js";
import type { CaseResult } from "../../harness/suite/results.js";
import { planRun } from "../../harness/suite/select.js";
import { REGIMES } from "../../oracle/regimes/index.js";
import { rowOf, type Row } from "./rows.js";

/** A row for each release that has been recorded as a file, on the cases whose recordings are current. */
export function recordedRows(): Row[] {
  const all = loadCases();
  const cases = Object.fromEntries(all.map(({ id, about, rules, source }) => [id, { about, rules, source, tags: [] }]));
  const recordings = new Recordings();
  const files = REGIMES.filter(({ family, context }) => family === "release" && context === "file");
  const judged = planRun(all, files).questions.flatMap((question) => {
    const { testCase, regime, expected } = question;
    const recording = recordings.find(testCase, regime.name);
    if (!recording) return [];
    const judgement = judge(question, recordedAnswer(recording), { juliaRelease: regime.release });
    const result: CaseResult = {
      id: testCase.id,
      regime: regime.name,
      engine: "julia",
      expected,
      evidence: "observed",
      ...judgement,
    };
    return { result, version: recording.julia };
  });
  return [...groupBy(judged, ({ result }) => result.regime).values()].map((group) => {
    const info = { name: "julia", version: group[0].version, relaxed: [], lacks: [] };
    return rowOf(info, { cases, results: group.map(({ result }) => result), diagnoses: [] }, () => undefined);
  });
}
