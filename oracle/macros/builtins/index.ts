import { ANNOTATION_MACROS } from "./annotations.js";
import { ARRAY_MACROS } from "./arrays.js";
import { DEFINITION_MACROS } from "./definitions.js";
import type { BuiltinMacro } from "./macro-call.js";
import { GC_MACROS, PRINTF_MACROS } from "./packages.js";
import { REFLECTION_MACROS } from "./reflection.js";
import { REPORTING_MACROS } from "./reporting.js";
import { SCOPED_VALUE_MACROS, TASK_MACROS, THREAD_MACROS } from "./tasks.js";
import { TEST_MACROS } from "./tests.js";

/** The macros that live outside Base itself, by their module. */
const ELSEWHERE = Object.entries({
  GC: GC_MACROS,
  Printf: PRINTF_MACROS,
  ScopedValues: SCOPED_VALUE_MACROS,
  Test: TEST_MACROS,
  Threads: THREAD_MACROS,
});

const OF_BASE = [REFLECTION_MACROS, REPORTING_MACROS, ANNOTATION_MACROS, ARRAY_MACROS, DEFINITION_MACROS, TASK_MACROS];

/** The macros of Base and the standard library that the oracle models, by name. */
export const BUILTIN_MACROS: ReadonlyMap<string, BuiltinMacro> = new Map(
  [...OF_BASE, ...ELSEWHERE.map(([, macros]) => macros)].flatMap(Object.entries),
);

/** The module of a built-in macro that is not Base's own. */
export function homeOfMacro(name: string): string | undefined {
  return ELSEWHERE.find(([, macros]) => Object.hasOwn(macros, name))?.[0];
}
