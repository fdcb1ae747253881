import { isExpr, literal, type Node } from "../../../oracle/syntax/ast.js";
import type { Feature } from "../../suite/features.js";
import { assignment, set } from "./assignments.js";
import { body } from "./body.js";
import {
  arrow,
  assign,
  block,
  call,
  form,
  letBlock,
  longFunction,
  println,
  shortFunction,
  tuple,
  typed,
} from "./build.js";
import { closureOverFocus } from "./late-calls.js";
import { twoValues } from "./loops.js";
import { anonymousParameters, operandsFor, optionalParameters, plainParameters } from "./parameters.js";
import { guardedPrint, increment, read, show } from "./reads.js";
import type { Callable, Scope } from "./scope.js";
import {
  CLOSURE_NAMES,
  FUNCTION_NAMES,
  isLocal,
  mayDefine,
  withinBlock,
  withinExpression,
  withinFunction,
  type Idiom,
  type Site,
} from "./site.js";

/** The highest rank that is free here, mostly. */
function someRank({ program, rank }: Site): number {
  return rank > 1 && program.chance(0.3) ? rank - 2 : rank - 1;
}

/** Ends in a number, so that printing a call's result never prints a closure. */
function functionBody(inner: Site): Node[] {
  const others = [...inner.scope.assigned].filter((name) => name !== inner.focus).map((name) => show(inner, name));
  return [...others, ...body(inner), result(inner)];
}

function result(inner: Site): Node {
  inner.program.room -= 1;
  const value = read(inner);
  return inner.program.chance(0.15) ? form("return", value) : value;
}

/** Mostly the short form where the body is a few plain statements, and mostly the long one otherwise. */
function define(site: Site, signature: Node, statements: Node[]): Node {
  const isShort = statements.length <= 3 && statements.every((each) => !isExpr(each, "return") && !opensBlock(each));
  if (site.program.chance(isShort ? 0.3 : 0.6)) return longFunction(signature, statements);
  if (isShort) site.program.room += statements.length + 1;
  return shortFunction(signature, statements);
}

function opensBlock(statement: Node): boolean {
  return (
    statement.kind === "expr" && ["for", "while", "let", "try", "block", "function", "do"].includes(statement.head)
  );
}

function printCall(site: Site, { name, operands }: Omit<Callable, "rank">): Node {
  site.program.room -= 1;
  return println(call(name, ...operands()));
}

/** Calls a function after the focus has perhaps changed, and perhaps again, to show what a call leaves behind. */
function calls(site: Site, callable: Omit<Callable, "rank">): Node[] {
  const { program } = site;
  const statements = program.chance(0.45) ? [set(site)] : [];
  statements.push(printCall(site, callable));
  if (program.chance(0.45)) return statements;
  if (program.chance(0.3)) statements.push(set(site));
  return [...statements, printCall(site, callable)];
}

/** Now and then the first argument gives a static parameter its value. */
function signatureFor({ program }: Site, name: string, parameters: readonly Node[]): Node {
  const [first, ...others] = parameters;
  if (first?.kind !== "symbol" || !program.tries(0.3, "where", "type-annotation")) return call(name, ...parameters);
  const type = program.unique("T");
  return form("where", call(name, typed(first, type), ...others), type);
}

function namedFunction(site: Site, makeParameters: (inner: Site) => Node[]): Node[] {
  const rank = someRank(site);
  const inner = withinFunction(site, rank);
  const parameters = makeParameters(inner);
  // Julia miscompiles a local function that is called between its definitions, if the later one has keywords.
  const standsAlone = isLocal(site) && isExpr(parameters[0], "parameters");
  const name = standsAlone ? site.program.unique("keyed") : (FUNCTION_NAMES[rank] as string);
  const definition = define(site, signatureFor(site, name, parameters), functionBody(inner));
  const callable = { name, rank, operands: () => operandsFor(site, parameters) };
  site.scope.callables = [...site.scope.callables.filter((other) => other.name !== name), callable];
  return [definition, ...calls(site, callable)];
}

/** All the methods of a local function belong to one closure, even one that is defined after a call. */
function severalMethods(site: Site): Node[] {
  const { program } = site;
  const name = program.unique("multi");
  const first = shortFunction(call(name), [increment(withinExpression(site))]);
  const inner = withinExpression(site);
  const parameter = program.chance(0.5) ? site.focus : "a";
  inner.scope.bind(parameter, "argument");
  const second = shortFunction(call(name, parameter), [read(inner)]);
  const uses = [println(call(name)), println(call(name, program.fresh()))];
  program.room -= 4;
  return site.inFunction && program.chance(0.3) ? [first, ...uses, second] : [first, second, ...uses];
}

function closure(site: Site): Node[] {
  const { program } = site;
  const rank = someRank(site);
  const name = CLOSURE_NAMES[rank] as string;
  if (program.chance(0.2)) {
    const definition = set(site, name, closureOverFocus(site));
    return [definition, ...assignment(site), printCall(site, { name, operands: () => [] })];
  }
  const inner = withinFunction(site, rank);
  const parameters = program.chance(0.3) ? anonymousParameters(inner) : plainParameters(inner);
  const written = parameters.map((each) => (isExpr(each, "kw") ? form("=", ...each.args) : each));
  const statements = functionBody(inner);
  const lambda = program.chance(0.45) ? longFunction(tuple(...written), statements) : arrow(written, statements);
  return [set(site, name, lambda), ...calls(site, { name, operands: () => operandsFor(site, parameters) })];
}

/** A closure made before the variable that it reads is assigned. */
function closureBeforeVariable(site: Site): Node[] {
  const name = site.program.unique("get");
  site.program.room -= 2;
  return [shortFunction(call(name), [site.focus]), set(site), println(call(name))];
}

/** Two closures from two calls, which must not share their variable. */
function factory(site: Site): Node[] {
  const { program, focus } = site;
  const [maker, first, second] = [program.unique("make"), program.unique("next"), program.unique("next")];
  const inner = withinFunction(site);
  const parameter = program.chance(0.5) ? focus : "a";
  inner.scope.bind(parameter, "argument");
  const start = parameter === focus ? [] : [set(inner, focus, parameter)];
  const counter = arrow([], [increment(withinExpression(inner))]);
  program.room -= 3;
  return [
    define(site, call(maker, parameter), [...start, counter]),
    set(site, first, call(maker, program.fresh())),
    set(site, second, call(maker, program.fresh())),
    ...[first, second, first].map((name) => println(call(name))),
  ];
}

function doBlock(site: Site): Node[] {
  const { program } = site;
  const inner = withinFunction(site);
  const last = program.chance(0.55) ? site.focus : "i";
  const names = program.chance(0.3) ? ["j", last] : [last];
  for (const name of names) inner.scope.bind(name, "argument");
  const isPattern = names.length > 1 && program.hasModernTuples && program.tries(0.5, "destructuring", "tuple");
  const lists = names.map(() => twoValues(site));
  const leaves = program.chance(0.25) ? [form("return", program.fresh())] : [];
  const lambda = form("->", isPattern ? tuple(tuple(...names)) : tuple(...names), block([...body(inner), ...leaves]));
  return [form("do", call("foreach", ...(isPattern ? [call("zip", ...lists)] : lists)), lambda)];
}

/** Each call in progress has its own variables. The depth has a name of its own, which nothing assigns. */
function recursion(site: Site): Node[] {
  const { program, focus } = site;
  const [name, depth] = [program.unique("descend"), program.unique("d")];
  const inner = withinFunction(site);
  const own = set(inner, focus, call("+", depth, 100 * program.fresh()));
  const descent = form("&&", call(">", depth, 0), call(name, call("-", depth, 1)));
  program.room -= 2;
  return [longFunction(call(name, depth), [own, descent, show(inner)]), call(name, 1)];
}

/** A `where` parameter, read directly, through a closure, or under a `let` that hides it. */
function staticParameter(site: Site): Node[] {
  const { program } = site;
  const name = program.unique("kind");
  const inner = withinFunction(site);
  inner.scope.bind("a", "argument");
  const uses: Node[] = [println("T")];
  if (program.tries(0.4, "let")) uses.unshift(letBlock([assign("T", program.fresh())], [println("T")]));
  if (program.tries(0.4, ...ANONYMOUS)) uses.push(println(call(arrow([], ["T"]))));
  const hidden = program.chance(0.5) ? [set(site, "T", program.fresh())] : [];
  const signature = form("where", call(name, typed("a", "T")), "T");
  const operand = program.chance(0.5) ? literal(true) : program.fresh();
  program.room -= uses.length + 1;
  return [...hidden, define(site, signature, uses), call(name, operand), ...hidden.map(() => println("T"))];
}

/** A function that is defined in a block, and called outside it. It is there only if it was declared global. */
function definedInBlock(site: Site): Node[] {
  const { program, focus } = site;
  const name = program.unique("get");
  const inner = withinBlock(site);
  inner.scope.bind(focus);
  const definition = shortFunction(call(name), [increment(withinExpression(inner))]);
  const isGlobal = !site.inFunction && program.tries(0.5, "global");
  const statements = isGlobal ? [form("global", name), definition] : [definition, println(call(name))];
  const after = guardedPrint(program, name, call(name));
  program.room -= 3;
  const blockForm = program.chance(0.6)
    ? letBlock([assign(focus, program.fresh())], statements)
    : form("for", assign(focus, twoValues(site)), block(statements));
  return after ? [blockForm, after] : [blockForm];
}

/** A function defined at top level sees the global, not the variable of whoever calls it. */
function callsOut(site: Site): Node[] {
  const { program } = site;
  const name = program.unique("outside");
  const inner = withinExpression({ ...site, scope: site.scope.top });
  const statements = program.chance(0.6) ? [read(inner)] : [set(inner, site.focus, program.fresh()), read(inner)];
  program.hoisted.push(shortFunction(call(name), statements));
  program.room -= 2;
  return [...(site.scope.assigned.has(site.focus) ? [] : [set(site)]), println(call(name))];
}

function callablesAt({ scope, rank }: Site): Callable[] {
  const found: Callable[] = [];
  for (let each: Scope | undefined = scope; each; each = each.parent) {
    found.push(...each.callables.filter((callable) => !found.some(({ name }) => name === callable.name)));
  }
  return found.filter((callable) => callable.rank < rank);
}

const hasRank = (site: Site): boolean => site.rank > 0;

/** Calls a function that was defined earlier, from another scope. */
export const CALL: Idiom = {
  weight: 8,
  needs: ["function"],
  fits: (site) => callablesAt(site).length > 0,
  make: (site) => [printCall(site, site.program.pick(callablesAt(site)))],
};

const NESTED: Feature[] = ["function", "closure"];
const ANONYMOUS: Feature[] = ["anonymous-function", "closure"];

const NAMED_FUNCTION: Idiom = {
  weight: 22,
  needs: ["function"],
  fits: (site) => hasRank(site) && mayDefine(site),
  make: (site) => namedFunction(site, plainParameters),
};

export const FUNCTIONS: readonly Idiom[] = [
  NAMED_FUNCTION,
  { ...NAMED_FUNCTION, weight: 36, make: (site) => namedFunction(site, optionalParameters) },
  { weight: 36, needs: ANONYMOUS, fits: hasRank, make: closure },
  { weight: 5, needs: NESTED, make: severalMethods },
  { weight: 4, needs: NESTED, make: closureBeforeVariable },
  { weight: 3, needs: [...NESTED, ...ANONYMOUS], make: factory },
  { weight: 22, needs: ["do"], fits: mayDefine, make: doBlock },
  { weight: 4, needs: NESTED, make: recursion },
  { weight: 4, needs: [...NESTED, "where", "type-annotation"], make: staticParameter },
  { weight: 7, needs: [...NESTED, "let", "for"], make: definedInBlock },
  { weight: 8, needs: ["function"], fits: (site) => isLocal(site) && !site.inModule, make: callsOut },
];
