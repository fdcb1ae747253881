import type { Switches } from "./switches/index.js";

interface ProposalRow {
  readonly name: string;
  /** The release that it changes, taken as a file. */
  readonly base: string;
  readonly changes: Partial<Switches>;
}

/** Rules that were proposed for Julia and never shipped. `spec/proposals.md` states each. */
export const PROPOSALS: readonly ProposalRow[] = [
  { name: "global-default", base: "1.0", changes: { blockAssignment: "global" } },
  { name: "annotated-blocks", base: "1.0", changes: { blockMarks: "keywords" } },
  {
    name: "module-strict",
    base: "1.0",
    changes: { blockAssignment: "global", blockMarks: "macros", modulesAreStrict: true },
  },
  { name: "file-local", base: "1.0", changes: { fileIsLocalScope: true } },
  { name: "explicit-declaration", base: "1.0", changes: { explicitDeclaration: true } },
  { name: "first-use", base: "1.0", changes: { blockAssignment: "first-use" } },
  { name: "const-single", base: "1.12", changes: { localConst: "single" } },
  { name: "const-first", base: "1.12", changes: { localConst: "first" } },
  { name: "const-unconditional", base: "1.12", changes: { localConst: "unconditional" } },
  { name: "const-branches", base: "1.12", changes: { localConst: "branches" } },
  { name: "const-dynamic", base: "1.12", changes: { localConst: "dynamic" } },
];
