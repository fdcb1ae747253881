import { choice, flag } from "./switch.js";

/** Which forms a release has, and what it reduces them to. */
export const FORM_SWITCHES = {
  forOuter: flag("`for outer` exists", { "0.6": false, "0.7": true }),
  whileBodyIsFresh: flag("Each pass of a `while` loop has new locals", { "0.6": false, "0.7": true }),
  commaLoopCopies: flag("Each innermost pass of `for i = ..., j = ...` gets its own copy of `i`", {
    "0.6": false,
    "0.7": true,
  }),
  loopHeaderOutside: flag("A loop's iterator or condition belongs to the enclosing scope", {
    "0.6": false,
    "0.7": true,
  }),
  typedComprehensionLoop: choice(
    ["literal-range", "any-iterator"],
    "Which simple typed comprehensions are loops rather than closures",
    { "0.6": "literal-range", "0.7": "any-iterator" },
  ),
  letValueOutside: flag("The first right-hand side of a `let` header belongs to the enclosing scope", {
    "0.6": false,
    "1.6": true,
  }),
  tryElse: choice(["absent", "unscoped", "scoped"], "Whether `try` has an `else` block, and whether that is a scope", {
    "0.6": "absent",
    "1.8": "unscoped",
    "1.10": "scoped",
  }),
  impliedKeywordNames: flag("`f(; x)` and `(; x)` mean `x = x`", { "0.6": false, "1.5": true }),
  slurpingAssignment: choice(
    ["nowhere", "last", "anywhere"],
    "Where `rest...` may stand among the targets of an assignment",
    { "0.6": "nowhere", "1.6": "last", "1.9": "anywhere" },
  ),
  destructuredArguments: flag("An argument can be a pattern, as in `f((a, b))`", { "0.6": false, "0.7": true }),
  sequentialKeywords: flag(
    "A keyword's default sees only the keywords before it, and can be left out. Named tuples exist",
    { "0.6": false, "0.7": true },
  ),
  returnInGeneratorIsError: flag("`return` in a comprehension or generator is an error", { "0.6": false, "0.7": true }),
  propertyDestructuring: flag("`(; a, b) = v` exists", { "0.6": false, "1.7": true }),
  patternStoresLast: flag("In `a[i], b = v`, targets that are not bare names are stored once all of `v` is taken", {
    "0.6": false,
    "1.7": true,
  }),
  underscoreIsPassedOn: flag("A method with defaults or keywords may have an argument named `_` that it must pass on", {
    "0.6": true,
    "1.0": false,
    "1.13": true,
  }),
  calleeWithWhere: flag("A method's name may be a `where` type", { "0.6": false, "1.6": true }),
  constTakesValue: flag(
    "`const` is part of an assignment: it converts to a type without declaring it, means nothing on a method, and refuses `local`, an element and a field",
    { "0.6": false, "1.12": true },
  ),
} as const;
