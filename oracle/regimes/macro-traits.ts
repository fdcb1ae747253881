import type { Regime } from "./index.js";
import { isFrom } from "./releases.js";

/** The first release in which each statement about macros holds. */
const FIRST_RELEASE = {
  /** Inner macros expand before the outer macro's names are renamed, and so see the names as written. */
  renamesAfterExpanding: "0.7",
  /** An error in a macro is wrapped in a LoadError. */
  wrapsErrors: "0.7",
  /** `@inbounds` has its expression's value. */
  inboundsHasValue: "0.7",
  /** `Meta.parse` exists, and `include_string` and `macroexpand` take a module first. */
  namesModulesExplicitly: "0.7",
  /** `@sync` puts its block in a `let`. */
  syncOpensLet: "0.7",
  /** `Base.@locals` exists. */
  hasLocals: "1.1",
  /** `Base.@kwdef` makes a keyword without a default a required one, and takes type parameters. */
  hasKwdef: "1.1",
  /** `show` of an `@enum` member gives its name alone. */
  showsEnumByName: "1.2",
  /** `Threads.@spawn` exists. */
  hasSpawn: "1.3",
  /** `$x` in `@async` copies the value of `x`. */
  tasksInterpolate: "1.4",
  /** `@allocated` runs its expression in place rather than in a function. */
  allocatedRunsInPlace: "1.4",
  /** `@testset` puts its block or its loop in a `let`. */
  testsetOpensLet: "1.5",
  /** A macro's keyword argument hides one of the macro's variables of the same name. */
  keywordHidesRenamed: "1.5",
  /** `@timed` gives a named tuple. */
  timedHasNames: "1.5",
  /** Expressions beyond the simplest are printed as they are today. */
  printsAllForms: "1.5",
  /** `$x` in a quotation that a macro returns is the macro's `x` rather than its caller's. */
  interpolationIsHygienic: "1.6",
  /** In a file, `a; b` on one line is expanded a statement at a time. 0.6 did that too. */
  splitsLinesOfFiles: "1.6",
  /** `Base.@invokelatest` exists. */
  hasInvokelatest: "1.6",
  /** `macroexpand` lets a macro's error through without a LoadError. */
  macroexpandRethrows: "1.7",
  /** `@inline` and `@noinline` take any expression, or none. */
  inlinesAnyExpression: "1.8",
  /** `@something` is hygienic. */
  hasSomething: "1.8",
  /** `@time` takes a description first. */
  timeTakesLabel: "1.8",
  /** `@testset` takes a call. */
  testsetTakesCall: "1.8",
  /** `@threads` takes `:dynamic` as well as `:static`. */
  threadsTakeSchedule: "1.8",
  /** `@testset` takes a `let`. */
  testsetTakesLet: "1.9",
  /** `@spawn` takes the name of a pool of threads. */
  spawnTakesPool: "1.9",
  /** `Base.ScopedValues` exists. */
  hasScopedValues: "1.11",
  /** `@macroexpand` takes a module first. */
  macroexpandTakesModule: "1.11",
  /** `@timed` also counts lock conflicts and time spent compiling. */
  timedCountsCompilation: "1.11",
  /** An inner macro's free names no longer reach the variables of the macro that called it. */
  isolatesInnerMacros: "1.12",
  /** The statements of a `toplevel` expression that a macro returns are expanded one at a time. */
  postponesToplevel: "1.12",
  /** `x += 1` in a macro's result updates the global `x` of the macro's module, rather than being an error. */
  updatesFreeNames: "1.12",
  /** `@main(args)` is `main(args)`. */
  mainTakesArguments: "1.12",
  /** `@allocated` wraps a call in a function. */
  allocatedWrapsCalls: "1.12",
} as const;

export type MacroTraits = { readonly [Name in keyof typeof FIRST_RELEASE]: boolean };

const BY_RELEASE = new Map<string, MacroTraits>();

export function macroTraits({ release }: Regime): MacroTraits {
  let traits = BY_RELEASE.get(release);
  if (!traits) {
    const entries = Object.entries(FIRST_RELEASE).map(([name, first]) => [name, isFrom(first, release)]);
    traits = Object.fromEntries(entries) as MacroTraits;
    BY_RELEASE.set(release, traits);
  }
  return traits;
}
