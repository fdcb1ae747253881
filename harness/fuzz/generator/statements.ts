import { isBaseExport } from "../../../oracle/regimes/base-names.js";
import { isExpr, type Node } from "../../../oracle/syntax/ast.js";
import { parseProgram } from "../../../oracle/syntax/index.js";
import { anchored } from "./anchors.js";
import { assignment, condition, set } from "./assignments.js";
import { BLOCKS } from "./blocks.js";
import { body } from "./body.js";
import { call, forLoop, form, letBlock, longFunction, macroCall, range } from "./build.js";
import { COMPREHENSIONS } from "./comprehensions.js";
import { caughtScopeError, scopeError } from "./errors.js";
import { EXECUTION } from "./execution.js";
import { CALL, FUNCTIONS } from "./functions.js";
import { generateHistory, HISTORIES } from "./histories.js";
import { LOOPS } from "./loops.js";
import { MACRO_SCOPES } from "./macro-scopes.js";
import { METAPROGRAMMING } from "./metaprogramming.js";
import { ARRANGEMENTS } from "./arrangements.js";
import { VARIABLES, type Program } from "./program.js";
import { read, show } from "./reads.js";
import { fromIdioms, someName, topSite, withinBlock, withinFunction, type Idiom, type Site } from "./site.js";
import { TOP_LEVEL } from "./top-level.js";
import { someVignette } from "./vignettes.js";

const SCOPE_FORMS = [
  ...LOOPS,
  ...BLOCKS,
  ...FUNCTIONS,
  ...COMPREHENSIONS,
  ...METAPROGRAMMING,
  ...MACRO_SCOPES,
  ...TOP_LEVEL,
  ...ARRANGEMENTS,
];

function jump(site: Site, statement: Node): Node[] {
  const { program, scope } = site;
  program.room -= 1;
  const onOnePass = scope.declared.has("i") ? call(program.pick(["isodd", "iseven"]), call("Int", "i")) : undefined;
  return [form("&&", onOnePass ?? condition(site, program.chance(0.5)), statement)];
}

const SIMPLE: readonly Idiom[] = [
  { weight: 6, needs: [], make: (site) => assignment({ ...site, focus: someName(site) }) },
  { weight: 3, needs: [], make: (site) => [show(site, site.program.pick(VARIABLES))] },
  { weight: 6, needs: ["break"], fits: (site) => site.mayBreak, make: (site) => jump(site, form("break")) },
  { weight: 8, needs: ["break"], fits: (site) => site.mayBreak, make: (site) => jump(site, form("continue")) },
  {
    weight: 3,
    needs: [],
    fits: (site) => site.mayReturn,
    make: (site) => jump(site, form("return", read(site))),
  },
  CALL,
];

/** The marks that a proposal lets a block carry. */
function marked({ program }: Site, statement: Node): Node {
  const isBlock = ["for", "while", "let"].some((head) => isExpr(statement, head));
  if (isBlock && program.isProposal("annotated-blocks") && program.tries(0.6, "global", "local", "macro-call")) {
    const mark = program.pick(["global", "global", "local", "@global"]);
    return mark.startsWith("@") ? macroCall(mark, statement) : form(mark, statement);
  }
  if (isBlock && program.isProposal("module-strict") && program.tries(0.5, "macro-call")) {
    return macroCall(program.pick(["@hardscope", "@globscope"]), statement);
  }
  return statement;
}

/** A name with no value here shows whether a form leaks, and one with a value whether it shadows or overwrites. */
function nextFocus({ program, scope, focus }: Site): string {
  const unused = VARIABLES.filter((name) => !scope.holder(name));
  if (unused.length > 0 && program.chance(0.35)) return program.pick(unused);
  return program.chance(0.7) ? focus : program.pick(VARIABLES);
}

/** A scope form, between an assignment to its focus and a read of it. */
function scopeForm(outer: Site): Node[] {
  const { program, scope } = outer;
  const site = { ...outer, focus: nextFocus(outer) };
  const before = !scope.assigned.has(site.focus) && program.chance(0.4) ? [set(site)] : [];
  const statements = anchored(site, (within) => fromIdioms(within, SCOPE_FORMS)).map((each) => marked(site, each));
  if (statements.length === 0) return [...before, ...assignment(site), show(site)];
  return [...before, ...statements, show(site)];
}

function statement(site: Site): Node[] {
  const nests = site.depth < site.program.shape.depth && (site.depth === 0 || site.program.chance(0.8));
  return nests ? scopeForm(site) : fromIdioms(site, SIMPLE);
}

function scopeForms(site: Site): Node[] {
  const statements = scopeForm(site);
  while (site.program.room > 0 && site.program.chance(0.4)) statements.push(...scopeForm(site));
  return statements;
}

/** A history nests a block in a guard in a module, and takes some twenty lines. */
function mayBeHistory(site: Site): boolean {
  const { program } = site;
  const fits = (idiom: Idiom): boolean => program.allows(...idiom.needs) && (idiom.fits?.(site) ?? true);
  return program.shape.depth > 2 && program.room >= 10 && HISTORIES.every(fits);
}

/** Within a program every step of a history is guarded. Alone, its steps can be top-level statements of their own. */
function historyAlone(program: Program): Node[] {
  const steps = generateHistory(program.below(2 ** 31), 0, program.shape.regime);
  return parseProgram(steps.join("\n"), program.syntax);
}

/** Top-level code follows other rules than code in a function or a `let`. Code that runs twice shows what is kept. */
const SETTINGS: readonly Idiom[] = [
  { weight: 10, needs: [], make: (site) => (site.program.shape.depth > 0 ? scopeForm(site) : body(site)) },
  {
    weight: 7,
    needs: ["function"],
    fits: (site) => site.program.shape.depth > 1,
    make: (site) => {
      const name = site.program.unique("main");
      const calls = site.program.chance(0.5) ? [call(name), call(name)] : [call(name)];
      site.program.room -= calls.length;
      return anchored(site, (within) => [longFunction(call(name), scopeForms(withinFunction(within))), ...calls]);
    },
  },
  {
    weight: 3,
    needs: ["for"],
    fits: (site) => site.program.shape.depth > 1,
    make: (site) => anchored(site, (within) => [forLoop("_", range(1, 2), scopeForms(withinBlock(within)))]),
  },
  {
    weight: 2,
    needs: ["let"],
    fits: (site) => site.program.shape.depth > 1,
    make: (site) => anchored(site, (within) => [letBlock([], scopeForms(withinBlock(within)))]),
  },
  ...EXECUTION,
  ...HISTORIES.map((idiom) => ({ ...idiom, fits: mayBeHistory })),
];

/** A top-level statement takes several lines, so one is begun only while there is room for about half of it. */
const MARGIN = 5;

/** A script calls it last, so it sees the globals as the whole program leaves them. */
function entryPoint(site: Site): Node[] {
  const { program } = site;
  if (!isBaseExport("@main", program.shape.regime) || !program.tries(0.005, "main-macro", "macro-call", "function"))
    return [];
  const steps = body({ ...withinFunction(site), mayReturn: false });
  const definition = longFunction(call(macroCall("@main"), "args"), [...steps, "nothing"]);
  return [...program.hoisted.splice(0), definition];
}

export function topLevelStatements(program: Program): Node[] {
  const site = topSite(program, statement);
  if (mayBeHistory(site) && program.chance(0.1)) return historyAlone(program);
  const statements = program.chance(Math.min(0.8, program.room / 60)) ? someVignette(site) : [];
  do {
    const next = fromIdioms(site, SETTINGS);
    statements.push(...program.hoisted.splice(0), ...next);
    // A statement's locals conflict only with its own globals.
    site.scope.globalWithin.clear();
  } while (program.room > MARGIN);
  statements.push(...entryPoint(site));
  if (program.tries(0.3, "eval", "quote", "try")) statements.push(caughtScopeError(site));
  if (program.chance(0.14)) statements.push(...scopeError(site));
  for (const settle of program.unsettled) settle();
  return statements;
}
