import type { Regime } from "./index.js";
import { isFrom } from "./releases.js";

interface BugRow {
  readonly about: string;
  /** Where it was reported, if it was. */
  readonly link: string | undefined;
  readonly from: string;
  /** The first release without it. */
  readonly fixedIn?: string;
}

/**
 * Ways in which Julia releases break their own rules. The oracle follows the rules unless it is asked to imitate these,
 * which is how the fuzzer tells a known bug from a new finding.
 */
export const RELEASE_BUGS = {
  "global-read-late": {
    about: "A global passed to a call is read after the later arguments have run",
    link: "https://github.com/JuliaLang/julia/issues/46251",
    from: "0.6",
    fixedIn: "1.9",
  },
  "stale-capture-in-for": {
    about: "A closure made in a `for` loop keeps the first value of an outer local that each pass assigns",
    link: "https://github.com/JuliaLang/julia/issues/37690",
    from: "1.2",
    fixedIn: "1.6",
  },
  "stale-capture-in-while": {
    about: "A closure made in a `while` loop keeps the first value of an outer local that each pass assigns",
    link: "https://github.com/JuliaLang/julia/pull/50742",
    from: "1.2",
    fixedIn: "1.11",
  },
  "stale-capture-in-branch": {
    about: "A closure made in a branch within a loop keeps the first value of an outer local that the branch assigns",
    link: "https://github.com/JuliaLang/julia/pull/60597",
    from: "1.2",
    fixedIn: "1.14",
  },
  "stale-capture-in-loop": {
    about: "A closure made in a loop keeps its own copy of an outer local or an argument that each pass assigns",
    link: undefined,
    from: "1.14",
  },
  "stale-capture-after-label": {
    about: "A closure made in a `@goto` loop keeps the first value of a local that each pass assigns",
    link: "https://github.com/JuliaLang/julia/issues/48889",
    from: "1.2",
  },
  "stale-capture-of-argument": {
    about: "A closure made in a loop keeps its own copy of an argument that each pass assigns",
    link: "https://github.com/JuliaLang/julia/pull/60597",
    from: "1.6",
    fixedIn: "1.14",
  },
  "global-hides-capture": {
    about: "A `global` in one block of a closure makes its other uses of the captured local refer to the global",
    link: "https://github.com/JuliaLang/julia/pull/57648",
    from: "0.6",
    fixedIn: "1.12",
  },
  "unresolved-capture": {
    about:
      "A closure that uses a captured local, and declares its name `global` in one block, causes an internal error",
    link: "https://github.com/JuliaLang/julia/pull/57648",
    from: "1.12",
    fixedIn: "1.13",
  },
  "global-beside-box": {
    about:
      "A top-level statement with `global x` in one block and a shared local `x` in another causes an internal error",
    link: undefined,
    from: "0.6",
    fixedIn: "1.13",
  },
  "interpreter-keeps-locals": {
    about: "In a top-level loop that defines a function, a local keeps its value from one pass to the next",
    link: "https://github.com/JuliaLang/julia/pull/51990",
    from: "1.10",
    fixedIn: "1.11",
  },
  "nested-macros-share-variables": {
    about: "A macro that another macro calls shares that macro's variables of the same name",
    link: "https://github.com/JuliaLang/julia/pull/43151",
    from: "0.7",
    fixedIn: "1.12",
  },
  "macro-let-loop-variable": {
    about: "A comprehension's variable in the `let` header that a macro returns is taken for a global",
    link: "https://github.com/JuliaLang/julia/issues/53673",
    from: "0.7",
    fixedIn: "1.12",
  },
  "macro-let-function-argument": {
    about: "The arguments of a function in a macro's `let` header are taken for globals",
    link: "https://github.com/JuliaLang/julia/issues/44572",
    from: "0.7",
  },
  "macro-local-and-global": {
    about: "A macro's `local` is ignored where the macro also declares the name `global`",
    link: "https://github.com/JuliaLang/julia/pull/62013",
    from: "0.7",
  },
  "generator-callee-read-once": {
    about: "`f(x) for x in ...` looks `f` up once, before the first element",
    link: "https://github.com/JuliaLang/julia/issues/18621",
    from: "0.6",
    fixedIn: "1.7",
  },
  "outer-parameter-in-bound": {
    about: "An inner method's `where {S<:T}` takes the enclosing method's `T` for a global",
    link: "https://github.com/JuliaLang/julia/blob/e1b2c72e96/JuliaLowering/test/closures.jl#L652",
    from: "1.4",
  },
  "keyword-body-undefined": {
    about: "A local function's later method with keywords fails if it is in an inner scope, or is called too early",
    link: "https://github.com/JuliaLang/julia/issues/32350",
    from: "0.7",
  },
  "keyword-signature-in-loop": {
    about: "In a top-level loop, the signature of a global method with keywords cannot use the loop's locals",
    link: "https://github.com/JuliaLang/julia/issues/36484",
    from: "0.7",
  },
  "catch-clobbers-tuple": {
    about:
      "After a `catch` in a nested loop over a constant tuple, the optimiser may start that loop at a wrong element",
    link: undefined,
    from: "1.4",
    fixedIn: "1.6",
  },
  "isdefined-after-catch": {
    about: "After a `catch`, branching on `@isdefined` of a local that the `try` assigned may cause an internal error",
    link: undefined,
    from: "1.8",
    fixedIn: "1.10",
  },
  "compiling-uses-names": {
    about: "Compiling a method or a top-level loop ties each global that it reads to its lender, before any of it runs",
    link: "https://github.com/JuliaLang/julia/issues/44604",
    from: "0.6",
    fixedIn: "1.12",
  },
  "compiling-claims-global": {
    about: "Compiling a top-level loop makes the module own each global that it assigns, even if that never runs",
    link: undefined,
    from: "0.6",
    fixedIn: "1.9",
  },
  "stale-constant": {
    about: "Code that was compiled before a constant was changed keeps the old value",
    link: undefined,
    from: "0.6",
    fixedIn: "1.12",
  },
  "recursive-struct-renewed": {
    about: "Repeating the definition of a struct that names itself in a field makes a new type",
    link: "https://github.com/JuliaLang/julia/pull/61794",
    from: "1.12",
    fixedIn: "1.14",
  },
} as const satisfies Record<string, BugRow>;

export type ReleaseBug = keyof typeof RELEASE_BUGS;

export interface KnownBug {
  id: string;
  about: string;
  link?: string;
}

export function describeBug(id: ReleaseBug): KnownBug {
  const { about, link } = RELEASE_BUGS[id];
  return { id, about, link };
}

/** Only a release has bugs: a proposal that is based on it has none. */
export function bugsOf({ family, release }: Regime): ReleaseBug[] {
  return family === "release" ? bugsOfRelease(release) : [];
}

export function bugsOfRelease(release: string): ReleaseBug[] {
  const rows = Object.entries(RELEASE_BUGS) as [ReleaseBug, BugRow][];
  return rows
    .filter(([, row]) => isFrom(row.from, release) && !(row.fixedIn && isFrom(row.fixedIn, release)))
    .map(([id]) => id);
}
