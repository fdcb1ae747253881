import { choice, flag } from "./switch.js";

/** Which variable a name means, and which declarations are refused. */
export const SCOPE_SWITCHES = {
  blockAssignment: choice(
    ["legacy", "local", "warn", "soft", "global", "first-use"],
    "Assigning an existing global's name in a top-level block: any block writes it; a new local; a new local with a warning; loops and `try` write it; any block assigns a global, existing or not; the name's first use decides",
    { "0.6": "legacy", "1.0": "local", "1.5": "warn" },
  ),
  notebookRewrite: flag("SoftGlobalScope inserts `global` into each top-level statement", { "0.6": false }),
  structBodyIsSoft: flag("The body of a `struct` is a soft scope", { "0.6": true, "1.6": false }),
  deprecations: flag("Scope behaviour that 1.0 removed gives a deprecation warning", {
    "0.6": false,
    "0.7": true,
    "1.0": false,
  }),
  loopVariableReuses: flag("A loop variable reuses a variable of its name that is in reach", {
    "0.6": true,
    "1.0": false,
  }),
  globalConflict: choice(
    ["any-local", "declared-local", "none"],
    "Which locals make a `global` an error: any in the same function, those of an enclosing top-level block, or none",
    { "0.6": "any-local", "1.5": "declared-local", "1.14": "none" },
  ),
  lastConflictIsReported: flag(
    "Of two `global` declarations in one scope that are both in error, the later is reported",
    { "0.6": false, "1.6": true },
  ),
  localTwiceIsError: flag("Declaring one local twice is an error", { "0.6": true, "1.0": false }),
  localOverArgumentIsError: flag("Declaring an argument `local` is an error", { "0.6": false, "0.7": true }),
  staticParameterConflict: choice(
    ["warning", "function-body", "any-block"],
    "A local named like a `where` parameter: a warning, an error in the function's own scope, or an error in its blocks too",
    { "0.6": "warning", "1.1": "function-body", "1.2": "any-block" },
  ),
  globalHidesStaticParameter: flag("`global T` hides a `where` parameter", { "0.6": true, "0.7": false, "1.1": true }),
  localConst: choice(
    ["ignored", "error", "single", "first", "unconditional", "branches", "dynamic"],
    "`const` on a local: an ordinary local, an error, or a constant by one of the proposed rules",
    { "0.6": "ignored", "1.0": "error" },
  ),
  globalConstInFunction: choice(["constant", "variable", "error"], "What `global const` in a function declares", {
    "0.6": "constant",
    "0.7": "variable",
    "1.0": "error",
  }),
  globalMethodInFunctionIsError: flag("Defining a global method inside a function is an error", {
    "0.6": false,
    "0.7": true,
  }),
  underscoreRead: choice(["deprecated", "error"], "Reading `_`", { "0.6": "deprecated", "1.0": "error" }),
  statementValuesUnused: flag(
    "Only a file's last statement needs a value, so the others may end in a `global` declaration",
    { "0.6": false, "0.7": true, "1.6": false },
  ),
  moduleValuesUnused: flag("No statement of a module's body needs a value", { "0.6": true, "1.13": false }),
  globalAsValue: choice(
    ["never", "lists", "always"],
    "Which `global` declarations without an assignment may stand where a value is needed: none; those that are no lone name; also a lone name, as a result",
    { "0.6": "never", "1.12": "lists", "1.13": "always" },
  ),
  assignedGlobalIsHoisted: flag(
    "A global that a top-level loop or expression assigns or declares is declared before any of it runs",
    { "0.6": false, "1.13": true },
  ),
  localInSignatureIsError: flag(
    "A function's local in an inner function's signature is an error, rather than taken for a global",
    { "0.6": false, "0.7": true },
  ),
  undefinedCaptureHasName: flag(
    "Reading a captured local that has no value is an `UndefVarError`, rather than an `UndefRefError`",
    { "0.6": false, "0.7": true },
  ),
  localMethodOverwriteWarns: flag("Defining a local function's method twice gives a warning", {
    "0.6": false,
    "1.6": true,
  }),
} as const;
