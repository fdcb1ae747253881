import { Unsupported } from "../../failures.js";
import { ProgramModule } from "../../program/module.js";
import { assign, block, conditional, primitive, temp } from "../../resolve/build.js";
import type { Core, FunctionDefinition, Lambda, Name } from "../../resolve/core.js";
import { forEachChild, forEachNode, nodesIn } from "../../resolve/walk.js";
import { isSameType, JuliaFunction, JuliaSymbol, Tuple, typeOf } from "../../runtime/index.js";
import type { JuliaModule, Native, Runtime, Type, Value } from "../../runtime/index.js";
import { replace } from "../places.js";
import { intrinsic } from "./intrinsic.js";

// Until 1.11, compiling a method or a top-level loop looks up the globals that it reads, before any of it runs.

/** A read of `x`, or of `Mod.x`. */
interface Read {
  readonly node: Core;
  readonly path: readonly string[];
  /** A function that is called, or the subject of `@isdefined`, is looked up but has no other value to go stale. */
  readonly mayGoStale: boolean;
}

/** Stands for a global that was no constant when the code was compiled. */
const LIVE = new JuliaSymbol("live");

function pathOf(node: Core): string[] | undefined {
  if (node.kind === "name") return node.variable ? undefined : [node.name];
  if (node.kind !== "call" || node.callee.kind !== "builtin" || node.callee.name !== "getproperty") return undefined;
  const [outer, field] = [pathOf(node.args[0]!), node.args[1]];
  return outer && field?.kind === "constant" && field.value instanceof JuliaSymbol
    ? [...outer, field.value.name]
    : undefined;
}

function literal(node: Core | undefined): Value | undefined {
  return node?.kind === "constant" ? node.value : undefined;
}

function isEmptyRange(iterable: Core, before: readonly Core[]): boolean {
  const held = before.findLast((each) => each.kind === "assign" && each.target === iterable);
  const node = held?.kind === "assign" ? held.value : iterable;
  if (node.kind !== "call" || node.callee.kind !== "name" || node.callee.name !== ":" || node.args.length !== 2)
    return false;
  const [first, last] = node.args.map(literal);
  return typeof first === "bigint" && typeof last === "bigint" && last < first;
}

/** The nodes of a lambda's own code, less what a literal condition or range rules out. */
function reachable(node: Core, nodes: Core[] = []): Core[] {
  nodes.push(node);
  if (node.kind === "if" && typeof literal(node.test) === "boolean")
    return reachable(literal(node.test) ? node.then : node.otherwise, nodes);
  if (node.kind === "for" && isEmptyRange(node.iterable, nodes)) return reachable(node.iterable, nodes);
  if (node.kind === "while" && literal(node.test) === false) return nodes;
  if (node.kind !== "list-locals") forEachChild(node, (child) => reachable(child, nodes));
  return nodes;
}

/** For the `x` of `x for x in ...`, Julia takes `identity` and defines nothing. */
function isIdentity({ methods: [method] }: FunctionDefinition): boolean {
  const lambda = method?.lambda;
  if (lambda?.scope.construct.form !== "comprehension") return false;
  const [only, ...others] = nodesIn(lambda.scope).filter(({ kind }) => kind !== "scope" && kind !== "block");
  return others.length === 0 && only?.kind === "name" && only.variable === lambda.parameters[0]?.variable;
}

/** Julia interprets a top-level statement, unless it has a loop and neither defines nor quotes anything. */
export function isCompiled(statement: Lambda): boolean {
  let [hasLoop, defines] = [false, false];
  forEachNode(statement, (node) => {
    hasLoop ||= node.kind === "for" || node.kind === "while";
    defines ||= node.kind === "function" ? !isIdentity(node) : ["declare-const", "top-level-only"].includes(node.kind);
    defines ||= node.kind === "constant" && node.value instanceof JuliaFunction && node.value.name === "copyast";
  });
  return hasLoop && !defines;
}

/** Looks a path up, which is a use of its names, and gives its value if each is a constant of the program's. */
function constantAt(runtime: Runtime, home: JuliaModule, path: readonly string[]): Value {
  return path.reduce<Value>((module, name) => {
    const isConstant =
      module instanceof ProgramModule && runtime.isDefined(module, name) && runtime.isConst(module, name);
    const isOwn = isConstant && (name === "Main" || runtime.inspector.ownerOf(module, name) instanceof ProgramModule);
    return isOwn ? runtime.getGlobal(module, name) : LIVE;
  }, home);
}

function knownTypeOf(value: Value): Type | undefined {
  try {
    return typeOf(value);
  } catch (failure) {
    if (failure instanceof Unsupported) return undefined;
    throw failure;
  }
}

/** Gives the constants that the code was compiled with, and compiles it if its arguments' types are new. */
function compiler(reads: readonly Read[]): Native {
  const versions: { types: (Type | undefined)[]; constants: Tuple }[] = [];
  return (runtime, [home, ...args]) => {
    const types = args.map(knownTypeOf);
    const known = versions.find((each) =>
      each.types.every((type, index) => !type || !types[index] || isSameType(type, types[index])),
    );
    if (known) return known.constants;
    const constants = new Tuple(reads.map(({ path }) => constantAt(runtime, home as JuliaModule, path)));
    versions.push({ types, constants });
    return constants;
  };
}

function compileFirst(lambda: Lambda, bugs: readonly string[]): void {
  const nodes = reachable(lambda.scope.body);
  const fixed = new Set(
    nodes.map((node) => (node.kind === "call" ? node.callee : node.kind === "is-defined" ? node.target : null)),
  );
  // A closure that assigns a typed variable evaluates the type too, where this lambda's constants are out of reach.
  for (const node of nodes) if (node.kind === "declare-type") reachable(node.type).forEach((part) => fixed.add(part));
  const reads = nodes.flatMap((node): Read[] => {
    // A release that leaves an assigned global unclaimed looks it up like any other.
    const isLookedUp = node.kind === "assign" && !bugs.includes("compiling-claims-global");
    const path = pathOf(isLookedUp ? node.target : node);
    return path ? [{ node, path, mayGoStale: !isLookedUp && !fixed.has(node) && bugs.includes("stale-constant") }] : [];
  });
  const isPlain = nodes.every(({ kind }) =>
    ["scope", "block", "return", "call", "name", "constant", "builtin"].includes(kind),
  );
  if (isPlain && !reads.some(({ mayGoStale }) => mayGoStale)) return;

  const constants = temp();
  const args = reads.some(({ mayGoStale }) => mayGoStale) ? lambda.parameters.filter(({ variable }) => variable) : [];
  const home = primitive("this-module", [], lambda.scope.construct);
  const steps: Core[] = [
    assign(
      constants,
      intrinsic(compiler(reads), [home, ...args.map((name): Name => ({ ...name, implicit: true }))], lambda),
    ),
  ];
  reads.forEach(({ node, mayGoStale }, index) => {
    const ask = (answer: (value: Value) => Value): Core =>
      intrinsic((_, [all]) => answer((all as Tuple).items[index] as Value), [constants], lambda);
    if (mayGoStale)
      replace(node, (live) =>
        conditional(
          ask((value) => value === LIVE),
          live,
          ask((value) => value),
        ),
      );
  });
  for (const node of lambda.role === "statement" && bugs.includes("compiling-claims-global") ? nodes : []) {
    if (node.kind === "assign" && node.target.kind === "name" && !node.target.variable)
      steps.push({ kind: "declare-global", target: node.target, origin: "global.declared" });
  }
  lambda.scope.body = block([...steps, lambda.scope.body]);
}

/** "compiling-uses-names", "compiling-claims-global" and "stale-constant". */
export function lookUpWhenCompiled(statement: Lambda, bugs: readonly string[]): void {
  const compiled = new Set(isCompiled(statement) ? [statement] : []);
  forEachNode(statement, (_, lambda) => lambda.role === "method" && compiled.add(lambda));
  for (const lambda of compiled) compileFirst(lambda, bugs);
}
