import { callParts } from "../syntax/macro-call-parts.js";
import { expandStatically } from "../macros/index.js";
import type { Regime } from "../regimes/index.js";
import { expr, isExpr, type Expr, type Node } from "../syntax/ast.js";
import { lastName, toKeyword } from "../syntax/shapes.js";
import { mapArguments } from "../syntax/walk.js";
import { isCommand } from "./read/commands.js";
import { inPlaceOf } from "./repair.js";

/** Macros of Base and its libraries that the oracle cannot run, but that leave their arguments' scopes as they are. */
const TRANSPARENT = new Set(
  `@boundscheck @pure @generated @polly @preserve @printf @sprintf @assume_effects @constprop @nospecializeinfer
   @_inline_meta @_noinline_meta @_pure_meta @_propagate_inbounds_meta @__FILE__ @__DIR__ @evalpoly
   @debug @info @warn @error`.split(/\s+/),
);

/** To these, `key = value` is no assignment. */
const LOGGING = new Set(["@debug", "@info", "@warn", "@error"]);

export interface UnknownCall {
  /** With its `@`. */
  readonly name: string;
  readonly call: Expr;
}

export interface Expansion {
  /** Base's macros are expanded, and any other is taken to pass its arguments through. */
  readonly code: Node;
  /** The same, with the other macros' calls left in. */
  readonly opaque: Node;
  readonly unknown: readonly UnknownCall[];
}

export function macroNameOf(call: Expr): string {
  const { callee } = callParts(call);
  return callee.kind === "globalref" ? callee.name : (lastName(callee) ?? "a macro");
}

export function expand(statement: Node, regime: Regime, isShadowed: (macroName: string) => boolean): Expansion {
  const unknown: UnknownCall[] = [];

  function passThrough(node: Node, isBinding = false): Node {
    if (node.kind !== "expr" || node.head === "module" || node.head === "toplevel") return node;
    if (node.head !== "macrocall")
      return mapArguments(node, (part, index) => passThrough(part, holdsBindings(node, index, isBinding)));
    const name = macroNameOf(node);
    const { callee, args } = callParts(node);
    const isLiteral = isCommand(node) || (/_(?:str|cmd)$/.test(name) && args.every(({ kind }) => kind === "literal"));
    const isKnown = !isShadowed(name) && (isLiteral || (TRANSPARENT.has(name) && isBasePath(callee)));
    if (!isKnown) unknown.push({ name, call: node });
    const given = (isKnown ? codeAmong(args, name) : args).flatMap(asCode);
    const parts = given.map((each) => withoutDollars(passThrough(expandStatically(each, regime, isShadowed))));
    // Where only a binding can stand, the other arguments are the macro's options.
    if (isBinding) return inPlaceOf(node, parts.slice(-1));
    return inPlaceOf(node, parts.length > 1 ? parts.map(asValue) : parts);
  }

  const opaque = expandStatically(withModuleApart(statement), regime, isShadowed);
  return { code: passThrough(opaque), opaque, unknown };
}

function holdsBindings({ head }: Expr, index: number, isBinding: boolean): boolean {
  if (head === "block") return isBinding;
  return head === "global" || head === "local" || head === "const" || (head === "let" && index === 0);
}

/** A name as one of several arguments is no field, even in a struct. */
function asValue(part: Node): Node {
  return part.kind === "symbol" ? expr("tuple", [part], part) : part;
}

function codeAmong(args: readonly Node[], macroName: string): readonly Node[] {
  if (macroName === "@assume_effects" || macroName === "@constprop") return args.slice(-1);
  return LOGGING.has(macroName) ? args.map(toKeyword) : args;
}

/** The code in an argument that only a call could take, such as `xs...`. */
function asCode(argument: Node): readonly Node[] {
  if (isExpr(argument, "kw")) return argument.args.slice(1);
  return isExpr(argument, "...") || isExpr(argument, "parameters") ? argument.args.flatMap(asCode) : [argument];
}

/** Many macros give `$x` a meaning outside any quotation. */
function withoutDollars(node: Node): Node {
  if (node.kind !== "expr") return node;
  return node.head === "$" ? inPlaceOf(node, node.args.map(withoutDollars)) : mapArguments(node, withoutDollars);
}

function isBasePath(callee: Node): boolean {
  if (!isExpr(callee, ".")) return true;
  return ["Base", "GC", "Printf"].includes(lastName(callee.args[0]!) ?? "");
}

/** A module must stay a top-level statement, whatever its docstring holds. */
function withModuleApart(statement: Node): Node {
  if (!isExpr(statement, "macrocall") || macroNameOf(statement) !== "@doc") return statement;
  const [text, subject] = callParts(statement).args;
  return text && isExpr(subject, "module") ? expr("toplevel", [subject, text], statement) : statement;
}
