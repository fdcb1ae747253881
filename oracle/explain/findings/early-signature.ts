import type { Core } from "../../resolve/core.js";
import { forEachNode, lambdasOf, nodesIn } from "../../resolve/walk.js";
import { describeOwner } from "../describe.js";
import type { Finding } from "../explanation.js";
import { about, isCertain, pointTo, type Overview } from "../overview.js";
import type { Analysis } from "../statement.js";

/** Reads in a local function's signature that step 4.3 has moved to before the scope of their variable. */
export function earlySignatures(statement: Analysis, overview: Overview): Finding[] {
  const early: Core[] = [];
  forEachNode(statement.lambda, (node) => {
    const [hoisted, code] = node.kind === "block" ? node.body : [];
    if (hoisted?.kind !== "hoisted" || !code) return;
    const later = nodesIn(code).flatMap((each) => (each.kind === "scope" ? each.variables : []));
    for (const lambda of hoisted.definitions.filter(({ closure }) => closure).flatMap(lambdasOf)) {
      if (lambda.role !== "signature") continue;
      forEachNode(lambda, (read) => read.kind === "name" && later.includes(read.variable!) && early.push(read));
    }
  });
  return early.flatMap((node) => {
    const read = node.kind === "name" ? overview.at(statement, node) : undefined;
    if (!read || !isCertain(read)) return [];
    const { name, scope } = read.occurrence;
    return {
      kind: "early-signature",
      ...about(read),
      message: `the signature of a local function is evaluated once, before ${describeOwner(scope)} starts`,
      label: `\`${name}\` has no value yet, so this throws UndefVarError`,
      related: pointTo(overview.makerOf(read), "this makes the local", read),
      fix: `test the argument in the body instead; or define a global function with \`@eval\`, writing \`$${name}\``,
    };
  });
}
