import type { Finding } from "../explanation.js";
import type { Overview } from "../overview.js";
import type { Analysis } from "../statement.js";
import { earlyReads } from "./early-reads.js";
import { earlySignatures } from "./early-signature.js";
import { evalsOfLocals } from "./eval-of-local.js";
import { evalRedefinitions } from "./eval-redefined.js";
import { hiddenFunctions } from "./hidden-function.js";
import { importClashes } from "./import-clash.js";
import { lostCommas } from "./let-missing-comma.js";
import { lostAssignments } from "./lost-assignment.js";
import { methodsInBranches } from "./methods-in-branches.js";
import { missingImports } from "./missing-import.js";
import { tooNewUses } from "./too-new.js";
import { typeRedefinitions } from "./type-redefined.js";
import { unassignedGlobals } from "./unassigned-global.js";

/** The most telling first. */
const FINDERS: readonly ((statement: Analysis, overview: Overview) => Finding[])[] = [
  lostCommas,
  methodsInBranches,
  evalRedefinitions,
  earlySignatures,
  earlyReads,
  evalsOfLocals,
  tooNewUses,
  importClashes,
  typeRedefinitions,
  hiddenFunctions,
  missingImports,
  unassignedGlobals,
  lostAssignments,
];

/**
 * All the findings of a statement, once the whole program is known. `ambiguous` holds those that had to be found as
 * the statement was reached. A local gets only its most telling finding.
 */
export function findingsIn(statement: Analysis, overview: Overview, ambiguous: readonly Finding[]): Finding[] {
  const told = new Set<unknown>();
  return [...ambiguous, ...FINDERS.flatMap((find) => find(statement, overview))].filter((finding) => {
    const sighting = overview.at(statement, finding);
    const subject = sighting?.occurrence.binding === "local" ? overview.ofVariable(sighting) : (sighting ?? finding);
    return told.size < told.add(subject).size;
  });
}
