import { choice, flag } from "./switch.js";

/** Switches that only a proposal moves. */
export const PROPOSAL_SWITCHES = {
  blockMarks: choice(
    ["none", "keywords", "macros"],
    "Marks that choose a block's rule: `global for` and `@global`, or `@globscope` and `@hardscope`",
    { "0.6": "none" },
  ),
  modulesAreStrict: flag("Outside `Main`, an assignment in a top-level block makes a local", { "0.6": false }),
  fileIsLocalScope: flag("A file is one local scope", { "0.6": false }),
  explicitDeclaration: flag("`:=` declares, and `=` only reassigns", { "0.6": false }),
} as const;
