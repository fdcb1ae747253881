import { isBaseExport, isCoreExport } from "../regimes/base-names.js";
import type { Regime } from "../regimes/index.js";
import { libraryTraits } from "../regimes/library-traits.js";
import { BASE, CORE, type JuliaModule, type Value } from "../runtime/index.js";
import { ARRAYS } from "./collections/arrays.js";
import { BROADCASTING } from "./collections/broadcast.js";
import { CONCATENATION } from "./collections/concatenation.js";
import { DICTIONARIES } from "./collections/dictionaries.js";
import { INDEXING } from "./collections/indexing.js";
import { LAZY } from "./collections/lazy.js";
import { matrices } from "./collections/matrices.js";
import { MUTATION } from "./collections/mutation.js";
import { neighbours } from "./collections/neighbours.js";
import { RANGES } from "./collections/ranges.js";
import { REDUCTIONS } from "./collections/reductions.js";
import { SETS } from "./collections/sets.js";
import { SORTING } from "./collections/sorting.js";
import { TRAVERSAL } from "./collections/traversal.js";
import { TUPLES } from "./collections/tuples.js";
import { views } from "./collections/views.js";
import { windows } from "./collections/windows.js";
import { COMPARISON } from "./compare.js";
import { CONVERSION } from "./convert.js";
import { COPYING } from "./copying.js";
import { Version } from "./data/version.js";
import { ERRORS } from "./errors.js";
import { introspection } from "./introspection.js";
import { measurements } from "./measurements.js";
import { METAPROGRAMMING, METAPROGRAMMING_TYPES } from "./metaprogramming/index.js";
import { missingValues } from "./missing.js";
import { ARITHMETIC } from "./numbers/arithmetic.js";
import { ELEMENTARY } from "./numbers/elementary.js";
import { INTEGERS } from "./numbers/integers.js";
import { intervals } from "./numbers/intervals.js";
import { ROUNDING } from "./numbers/rounding.js";
import { OBJECTS } from "./objects.js";
import { isPackageName, modules } from "./packages/modules.js";
import { formatting } from "./packages/printf.js";
import { statistics } from "./packages/statistics.js";
import { testing } from "./packages/test-sets.js";
import { REFLECTION } from "./reflection.js";
import { lookUp, register, uncallable } from "./registry.js";
import type { DeferredTable, Table } from "./table.js";
import { channels } from "./tasks/channels.js";
import { locks } from "./tasks/locks.js";
import { scopedValues } from "./tasks/scoped-values.js";
import { tasks } from "./tasks/tasks.js";
import { input } from "./text/input.js";
import { OUTPUT } from "./text/output.js";
import { PARSING } from "./text/parse.js";
import { patterns } from "./text/patterns.js";
import { POSITIONS } from "./text/positions.js";
import { STRINGS } from "./text/strings.js";
import { TYPE_NAMES } from "./type-names.js";
import { versions } from "./versions.js";

export { keywordEntries, keywordPairs } from "./collections/tuples.js";
export { capturedIdentity } from "./closures.js";
export { isTrue } from "./compare.js";
export { callValue, construct } from "./construct.js";
export { convert } from "./convert.js";
export type { Cursor } from "./data/collection.js";
export { destructure, iterator } from "./iterate.js";
export { showError } from "./printing/errors.js";
export { expectNoWaitingTasks } from "./tasks/scheduler.js";

/** The whole library. A name's methods are tried in this order, so the tables for any iterable come late. */
export const TOPICS: ReadonlyMap<string, readonly (Table | DeferredTable)[]> = new Map([
  ["Numbers", [ARITHMETIC, INTEGERS, ROUNDING, ELEMENTARY, intervals]],
  ["Comparison", [COMPARISON]],
  ["Arrays and ranges", [RANGES, INDEXING, ARRAYS, CONCATENATION, MUTATION, SORTING, BROADCASTING, views, matrices]],
  ["Tuples", [TUPLES]],
  ["Dictionaries and sets", [DICTIONARIES, SETS]],
  ["Text and output", [STRINGS, POSITIONS, PARSING, OUTPUT, input, patterns]],
  ["Objects", [OBJECTS, COPYING, missingValues]],
  ["Iteration", [LAZY, TRAVERSAL, REDUCTIONS, windows, neighbours]],
  ["Types and modules", [TYPE_NAMES, CONVERSION, REFLECTION, introspection, versions]],
  ["Errors", [ERRORS]],
  ["Tasks", [tasks, channels, locks, scopedValues]],
  ["Standard library", [modules, formatting, statistics, testing, measurements]],
  ["Metaprogramming", [METAPROGRAMMING]],
]);

register([...TOPICS.values()].flat(), METAPROGRAMMING_TYPES);

/** A value of Base's or Core's, exported or not. Whether a release has the name is for the caller to decide. */
export function libraryValue(name: string, _regime?: Regime): Value | undefined {
  return lookUp(name);
}

/** Base's other exports that start with a small letter, and a function that the library would have to consult. */
const NO_PLAIN_FUNCTION = /^(catalan|e|eu|eulergamma|golden|im|promote_rule|stdin)$/;

const isFunctionName = (name: string): boolean => /^[a-z]/.test(name) && !NO_PLAIN_FUNCTION.test(name);

/** `Base.name`, `Iterators.name` and the like. None if the oracle lacks it, or is not sure that the release has it. */
export function libraryMember(module: JuliaModule, name: string, regime: Regime): Value | undefined {
  if (module !== BASE && module !== CORE) return name === module.name ? module : lookUp(`${module.name}.${name}`);
  if (module === BASE && name === "VERSION") return new Version(libraryTraits(regime).version);
  if (module === CORE && name === "Box") return lookUp("Core.Box");
  const exists =
    isCoreExport(name, regime) ||
    name === "eval" ||
    (module === BASE && (isBaseExport(name, regime) || libraryTraits(regime).unexportedNames.has(name)));
  if (!exists) return undefined;
  const value = lookUp(name);
  return value === undefined && isFunctionName(name) ? uncallable(name) : value;
}

/** A package of the standard library, if the oracle models it for this release. */
export function libraryPackage(name: string, regime: Regime): JuliaModule | undefined {
  return isPackageName(name) && !libraryTraits(regime).isLegacy ? (lookUp(name) as JuliaModule) : undefined;
}
