import type { UnsetLocal, Whereabouts } from "../../incident.js";
import { hiddenGlobal, lostWithPass, unsetLocalFix } from "../causes/unset-local.js";
import { describeOwner } from "../describe.js";
import type { Examined } from "../examine.js";
import type { Advice, Finding } from "../explanation.js";
import { globalLabel } from "../findings/shared.js";
import { about, isRead, isWrite, pointTo, spotOf, type Sighting } from "../overview.js";
import { byPosition } from "../positions.js";
import { around, assignmentOf, spotAt } from "../spots.js";
import { macroHint } from "./macros.js";
import { findingAt, sightingAt, sightingsOf } from "./shared.js";

export function unsetLocalHint(incident: UnsetLocal & Whereabouts, program: Examined): Advice | undefined {
  const { name, madeAt, at, isMacros } = incident;
  const { overview } = program;
  if (isMacros) return macroHint(name, "assignment", incident, program);
  const maker = sightingAt(name, madeAt, program) ?? onlyLocal(name, program);
  if (!maker) return undefined;
  const all = overview.ofVariable(maker);
  const reads = all.filter(isRead);
  const failed = sightingAt(name, at, program) ?? (reads.length === 1 ? reads[0] : undefined);
  const finding =
    findingAt(all, ["early-signature", "let-missing-comma", "methods-in-branches", "ambiguous-assignment"], program) ??
    findingAt(failed ? [failed] : all, ["previous-pass", "read-before-assignment"], program) ??
    methodOfOtherBranch(maker, program);
  if (finding) return finding;

  const scope = describeOwner(maker.occurrence.scope);
  const isHiding = hiddenGlobal(maker, overview) !== undefined;
  const advice: Advice = {
    ...about(maker),
    message: `\`${name}\` is a local${isHiding ? ", not the global," : ""} and it had no value when it was read`,
    label: `this makes \`${name}\` local to all of ${scope}`,
    related: [...(isHiding ? globalLabel(maker, overview) : []), ...pointTo(failed, "the read that failed", maker)],
    fix: unsetLocalFix(failed ?? maker, maker, overview),
  };
  if (maker.occurrence.rule === "function.static-parameter") {
    const message = `\`${name}\` is a \`where\` parameter, and the arguments of this call did not determine it`;
    return { ...advice, message, fix: `add a method for such arguments, or test \`@isdefined(${name})\`` };
  }
  if (isCapturedTooEarly(all, incident)) {
    return {
      ...advice,
      message: `a local function gets all its methods at its first definition, where this \`${name}\` does not exist yet`,
      related: pointTo(failed, "a later method captures it", maker),
      fix: "give the later method a name of its own",
    };
  }
  if (!lostWithPass(failed ?? maker, maker, overview)) return advice;
  return {
    ...advice,
    message: `each pass of ${scope} has a new \`${name}\`, and this pass had not assigned it`,
    fix: `assign it on every path that leads to the read; or, ${advice.fix}`,
  };
}

/** Code that went through a macro has no place, but its name may leave no choice. */
function onlyLocal(name: string, program: Examined): Sighting | undefined {
  const makers = sightingsOf(name, program).filter((each) => program.overview.makerOf(each) === each && isWrite(each));
  return makers.length === 1 ? makers[0] : undefined;
}

/** What failed was the making of a closure, ahead of the block that has the variable. */
function isCapturedTooEarly([maker]: readonly Sighting[], { at }: Whereabouts): boolean {
  const { scope, captured } = maker!.occurrence;
  return captured && at !== undefined && scope.kind !== "module" && byPosition(at, scope) < 0;
}

/** The method that wins may come from a branch that did not run, and read a local that only that branch assigns. */
function methodOfOtherBranch(maker: Sighting, { explanation, overview }: Examined): Finding | undefined {
  const definitions = overview.ofVariable(maker).flatMap((each) => around(spotOf(each)));
  return explanation.findings.find(
    (finding) =>
      finding.kind === "methods-in-branches" &&
      definitions.some(({ node }) => node === assignmentOf(spotAt(maker.statement.written, finding))?.node),
  );
}
