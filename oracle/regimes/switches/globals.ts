import { choice, flag } from "./switch.js";

/** What a module's globals, constants and imports do over time. */
export const GLOBAL_SWITCHES = {
  isInteractive: flag("`Main` has the names of InteractiveUtils, and `ans` holds the last value", { "0.6": false }),
  existingGlobal: choice(
    ["owned", "variable"],
    "Which globals count as existing: any that the module owns, or only non-constants that are assigned or typed somewhere",
    { "0.6": "owned", "1.12": "variable" },
  ),
  ambiguousImportWarns: flag("Using a name that two modules export gives a warning", { "0.6": true, "1.11": false }),
  ambiguityClaimsName: flag("Using a name that two modules export makes the module own it, without a value", {
    "0.6": true,
    "1.10": false,
  }),
  importReplacesDeclared: flag("An import takes the place of a global that has no value yet", {
    "0.6": true,
    "1.10": false,
  }),
  usingRevokesImport: flag("`using M: f` after `import M: f` takes away the right to add methods", {
    "0.6": true,
    "1.10": false,
  }),
  usingNeedsValue: flag("`using M: x` throws UndefVarError unless `x` has a value", {
    "0.6": true,
    "1.11": false,
  }),
  publicClashesWithExport: flag("Declaring one name both `public` and exported is an error", {
    "0.6": false,
    "1.12": true,
  }),
  mainSeesAns: flag("Main borrows `ans` and `err`, in a script too", { "0.6": false, "1.10": true }),
  functionClaimsGlobal: flag("Defining a function that assigns a global makes the module own that name", {
    "0.6": false,
    "0.7": true,
  }),
  claimTypesDeclaredGlobal: flag(
    "Defining a function that declares a global gives it the type `Any`, even after a bare `global`",
    {
      "0.6": false,
      "1.8": true,
      "1.9": false,
    },
  ),
  constants: choice(
    ["warn", "rebind"],
    "Changing a constant: assignment works for the same type, with a warning; or only `const` works, for any type",
    { "0.6": "warn", "1.12": "rebind" },
  ),
  typedGlobals: flag("A global can have a declared type", { "0.6": false, "1.8": true }),
  moduleAssignment: choice(["error", "creates", "existing"], "`Mod.x = v` and `setglobal!`", {
    "0.6": "error",
    "1.9": "creates",
    "1.11": "existing",
  }),
  usedNameAssignment: choice(
    ["warning", "error", "shadows"],
    "Assigning a name that was already used through `using`, such as one of Base's",
    { "0.6": "warning", "0.7": "error", "1.12": "shadows" },
  ),
  undefinedGlobalFailsLate: flag("An undefined global among a call's arguments fails only after the others have run", {
    "0.6": false,
    "0.7": true,
    "1.11": false,
  }),
  evalTakesMethods: flag("A module's `eval` is an ordinary function, which `eval(x) = ...` redefines", {
    "0.6": true,
    "1.12": false,
  }),
  typeIsBoundEarly: flag("A type's name is bound before its field types are evaluated, and stays so if one throws", {
    "0.6": false,
    "1.5": true,
    "1.12": false,
  }),
  bindingWorldAge: flag(
    "A running function does not see globals and constants that were declared after it was called",
    { "0.6": false, "1.12": true },
  ),
} as const;
