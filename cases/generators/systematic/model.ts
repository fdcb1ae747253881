// The rules of spec/ for programs that mention one name in two places. It shares no logic with the oracle, so that
// the family can catch the oracle's mistakes.
import type { Outcome, OutcomeError, OutcomeWarning, SyntaxReason, WarningKind } from "../../../oracle/outcome.js";

/** `soft` is a loop or a block of a `try`. A comprehension is a `function`. */
export type Block = "soft" | "let" | "function";

export interface Declaration {
  place: "nowhere" | "earlier-statement" | "same-statement" | "local" | "declared-global";
  /** The scope block that holds it, if any. */
  block?: Block;
  /** A plain `x = 1`, with no keyword or header. */
  isImplicit?: boolean;
}

export interface Write {
  form: "plain" | "local" | "global" | "loop-variable" | "outer" | "catch-variable";
  /** What running it does, where that is not to store 2. */
  effect?: "increments" | "none";
  /** It also assigns a second name, which nothing declares or reads. */
  hasSpareName?: boolean;
}

export interface Program {
  declaration: Declaration;
  between: Block[];
  write: Write;
}

/** The choices on which these programs tell regimes apart. */
export interface Dialect {
  /** The top-level blocks in which a plain assignment writes an existing global. */
  writesGlobalThrough: Block[];
  /** Given when it does. */
  implicitGlobalWarning?: WarningKind;
  /** Given when a soft block makes a local instead. */
  hiddenGlobalWarning?: WarningKind;
  /** IJulia's rewriting puts `global` before such an assignment. */
  insertsGlobal?: boolean;
  loopVariable: "new" | "reused" | "reused-with-warning";
  hasOuter: boolean;
  /** A block may declare `global` a local of its own function, and not just one of an enclosing function. */
  functionAllowsGlobalUnderLocal?: boolean;
  /** Outside functions too. */
  allowsGlobalUnderLocal?: boolean;
  proposal?: "global-default" | "file-local" | "explicit-declaration" | "first-use";
}

interface Resolution {
  /** `declared` is the declaration's own local. */
  target: "declared" | "global" | "new";
  rule: string;
  warnings?: WarningKind[];
}

export interface Prediction {
  outcome: Outcome;
  /** The spec rule that decides it. */
  rule: string;
}

export function predict(program: Program, dialect: Dialect): Prediction {
  const reason = proposedError(program, dialect) ?? syntaxError(program, dialect);
  if (reason) {
    return { rule: `error.${reason}`, outcome: { stdout: "", error: { kind: "syntax", reason }, warnings: [] } };
  }
  const resolution = resolve(program, dialect);
  const warnings = (resolution.warnings ?? []).map((kind): OutcomeWarning => ({ kind, name: "x" }));
  return { rule: resolution.rule, outcome: { ...run(program, resolution, dialect), warnings } };
}

function blocksAround({ declaration, between }: Program): Block[] {
  return declaration.block ? [declaration.block, ...between] : between;
}

function isInFunction(program: Program): boolean {
  return blocksAround(program).includes("function");
}

/** The declaration's own local, if it makes one. */
function hasLocal({ declaration: { place } }: Program, dialect: Dialect): boolean {
  const isOfFile = place === "earlier-statement" || place === "same-statement";
  return place === "local" || (isOfFile && dialect.proposal === "file-local");
}

function resolve(program: Program, dialect: Dialect): Resolution {
  switch (program.write.form) {
    case "local":
      return { target: "new", rule: "local.declared" };
    case "global":
      return { target: "global", rule: "global.declared" };
    case "loop-variable":
      return resolveLoopVariable(program, dialect);
    case "outer":
      return { ...resolveAssignment(program, dialect), rule: "loop.outer" };
    case "plain":
    case "catch-variable":
      return resolveAssignment(program, dialect);
  }
}

function resolveAssignment(program: Program, dialect: Dialect): Resolution {
  const { place } = program.declaration;
  if (hasLocal(program, dialect)) {
    return { target: "declared", rule: program.between.includes("function") ? "closure.capture" : "local.enclosing" };
  }
  if (place === "declared-global") return { target: "global", rule: "global.inherited" };
  if (dialect.proposal === "global-default" && !isInFunction(program)) {
    return { target: "global", rule: "proposal.global-default" };
  }
  if (dialect.proposal === "first-use" && !isInFunction(program)) {
    return { target: program.write.effect === "increments" ? "global" : "new", rule: "proposal.first-use" };
  }

  const blocks = blocksAround(program);
  const isSoft = blocks.every((block) => block === "soft");
  if (place === "nowhere") return { target: "new", rule: isSoft ? "soft.new-local" : "local.assigned" };

  const rule = isSoft ? "soft.existing-global" : "local.assigned";
  if (dialect.insertsGlobal && program.write.form === "plain" && !blocks.includes("function")) {
    return { target: "global", rule: "notebook.rewrite" };
  }
  if (blocks.every((block) => dialect.writesGlobalThrough.includes(block))) {
    return { target: "global", rule, warnings: listOf(dialect.implicitGlobalWarning) };
  }
  return { target: "new", rule, warnings: isSoft ? listOf(dialect.hiddenGlobalWarning) : [] };
}

function resolveLoopVariable(program: Program, dialect: Dialect): Resolution {
  if (dialect.loopVariable === "new") return { target: "new", rule: "loop.variable" };
  const { target, warnings = [] } = resolveAssignment(program, dialect);
  const rule = "loop.reused-variable";
  if (target === "new" || dialect.loopVariable === "reused") return { target, rule, warnings };
  // The warning about an overwritten global is also what a captured local gets.
  const isOwnLocal = target === "declared" && !program.between.includes("function");
  const warning = isOwnLocal ? "deprecated-final-loop-value" : "deprecated-loop-overwrites-global";
  return { target, rule, warnings: [...warnings, warning] };
}

function proposedError(program: Program, { proposal }: Dialect): SyntaxReason | undefined {
  const { declaration, write } = program;
  const isDeclared = declaration.place === "local" || declaration.place === "declared-global";
  if (proposal === "explicit-declaration") {
    const isUndeclared = declaration.isImplicit || write.hasSpareName || (write.form === "plain" && !isDeclared);
    return isUndeclared ? "undeclared-assignment" : undefined;
  }
  if (proposal !== "first-use" || isInFunction(program)) return undefined;
  // An assignment that may be skipped is first on one path, and the print after it is first on the other.
  return write.hasSpareName || (write.effect === "none" && !isDeclared) ? "ambiguous-first-use" : undefined;
}

function syntaxError(program: Program, dialect: Dialect): SyntaxReason | undefined {
  const { place } = program.declaration;
  const { form } = program.write;
  if (form === "outer") {
    if (!dialect.hasOuter) return "invalid-iteration";
    const usesGlobal = place === "declared-global" || (dialect.proposal === "global-default" && !isInFunction(program));
    return hasLocal(program, dialect) || usesGlobal ? undefined : "outer-without-local";
  }
  if (!hasLocal(program, dialect) || form !== "global" || dialect.allowsGlobalUnderLocal) return undefined;
  const excusing = dialect.functionAllowsGlobalUnderLocal ? blocksAround(program) : program.between;
  return excusing.includes("function") ? undefined : "global-under-local";
}

interface Variable {
  scope: "global" | "local";
  value?: number;
}

function run(program: Program, { target }: Resolution, dialect: Dialect): Omit<Outcome, "warnings"> {
  const { declaration, write } = program;
  const global: Variable = { scope: "global" };
  const declared: Variable = hasLocal(program, dialect) ? { scope: "local" } : global;
  const written: Variable = { declared, global, new: { scope: "local" } as const }[target];
  if (declaration.place !== "nowhere") declared.value = 1;

  if (write.effect === undefined) written.value = 2;
  // An update of a variable with no value fails just as the print after it would.
  if (write.effect === "increments" && written.value !== undefined) written.value += 1;

  const printed = [written, declared];
  if (write.form === "global" && declaration.place === "local") {
    const outlastsStatement = dialect.proposal === "file-local" && !declaration.block;
    printed.push(outlastsStatement ? declared : global);
  }
  let stdout = "";
  for (const { scope, value } of printed) {
    if (value === undefined) return { stdout, error: undefinedVariable(scope) };
    stdout += `${write.form === "catch-variable" ? value === 1 : value}\n`;
  }
  return { stdout, error: null };
}

function undefinedVariable(scope: Variable["scope"]): OutcomeError {
  return { kind: "UndefVarError", name: "x", scope };
}

function listOf<T>(item: T | undefined): T[] {
  return item === undefined ? [] : [item];
}
