import type { Results } from "../harness/suite/results.js";
import type { Finding } from "./findings.js";
import { kindsOf } from "./kinds.js";
import { unexplainedOf } from "./order-of-work.js";

/**
 * At most `limit` failures: the examples of the first causes, then the plainest of each of the largest kinds that no
 * cause explains. Each of the two is sure of half of the places, and any that are left go to the plainest of the rest.
 */
export function mostTelling(run: Results, failures: readonly Finding[], limit: number): Finding[] {
  const examples = run.diagnoses.flatMap(
    ({ engine, example, smallestCase }) =>
      failures.find(({ result }) => result.engine === engine && result.id === (example ?? smallestCase)) ?? [],
  );
  const kinds = kindsOf(unexplainedOf(run, failures)).map((kind) => kind.failures[0]);
  const forCauses = Math.max(Math.ceil(limit / 2), limit - kinds.length);
  const causes = [...new Set(examples)].slice(0, forCauses);
  const others = new Set(kinds.slice(0, limit - causes.length));
  return [...new Set([...causes, ...failures.filter((it) => others.has(it)), ...examples, ...failures])].slice(
    0,
    limit,
  );
}
