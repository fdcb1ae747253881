import { groupBy } from "../harness/collections.js";
import type { CaseResult, Results } from "../harness/suite/results.js";
import { caseOf } from "./lookup.js";

/** Tags that say nothing against a case being everyday Julia. */
const EVERYDAY = new Set(
  "core quick generated for while break let try if function closure local global const string array index".split(" "),
);

/** A rule that this many cases cite is one that programs meet all the time. */
const WELL_CITED = 8;

/**
 * Makes a measure of how far a result's case is from the Julia that people write: 0 is plainest. The smallest program
 * is no guide, since it is often the oddest, such as `println(_)`.
 */
export function oddnessIn(run: Pick<Results, "cases">): (result: CaseResult) => number {
  const citing = groupBy(
    Object.values(run.cases).flatMap(({ rules }) => rules),
    (rule) => rule,
  );
  return ({ id, expected }) => {
    const { tags, rules, generated } = caseOf(run, id);
    const isCorner = (citing.get(rules[0] ?? "")?.length ?? 0) < WELL_CITED;
    const marks = [!tags.includes("core"), generated, isCorner, isCorner, expected.error?.kind === "syntax"];
    return marks.filter(Boolean).length + tags.filter((tag) => !EVERYDAY.has(tag)).length;
  };
}
