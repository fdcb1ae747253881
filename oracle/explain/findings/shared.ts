import type { Position } from "../../syntax/ast.js";
import type { Finding, Occurrence } from "../explanation.js";
import { pointTo, type Overview, type Sighting } from "../overview.js";
import { placeOf } from "../positions.js";
import type { Analysis } from "../statement.js";

/** The occurrence at a place, unless a macro or an error could change what its name means. */
export function certainAt({ occurrences, suspects }: Analysis, at: Position): Occurrence | undefined {
  const occurrence = occurrences.get(placeOf(at));
  return occurrence && !occurrence.uncertain && !suspects.named(occurrence.name) ? occurrence : undefined;
}

/** A label on the definition of a local's global namesake, where the program has one. */
export function globalLabel(local: Sighting, overview: Overview): Finding["related"] {
  return pointTo(overview.globalDefinition(local), `the global \`${local.occurrence.name}\``, local);
}
