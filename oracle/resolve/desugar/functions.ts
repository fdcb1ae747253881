// Step 1: definitions of functions and macros.
import { SyntaxFailure } from "../../failures.js";
import { expr, isExpr, isSymbol, symbol, type Expr, type Node } from "../../syntax/ast.js";
import { arg, definedName, withoutLines } from "../../syntax/shapes.js";
import { block, NOTHING, notModelled, onlyIfUsed } from "../build.js";
import type { Core, FunctionDefinition, Method } from "../core.js";
import { isDottedOperator } from "./broadcast.js";
import { isNameLike, referenceTo, type Context } from "./context.js";
import { methodsOf } from "./methods.js";
import { headingOf, type Heading } from "./parameters.js";

/** `function ... end`, or an assignment to a call. */
export function desugarFunction(node: Expr, context: Context): Core {
  const written = arg(node, 0);
  if (isNameLike(written) && node.args.length === 1) {
    return block([definition(referenceTo(written), [], node), onlyIfUsed(referenceTo(written, true))]);
  }
  const { inner, wheres } = withoutWheres(written);
  if (isExpr(inner, "tuple") || isExpr(inner, "block") || isExpr(inner, "...")) return desugarArrow(node, context);
  const hasReturnType = isExpr(inner, "::") && inner.args.length === 2;
  const signature = hasReturnType ? arg(inner, 0) : inner;
  if (!isExpr(signature, "call")) throw new SyntaxFailure("invalid-assignment", "invalid assignment location", written);

  const callee = arg(signature, 0);
  if (isSymbol(callee, "'")) return notModelled("giving `'` a meaning", [], callee);
  const heading = headingOf(
    callee,
    signature.args.slice(1),
    wheres,
    hasReturnType ? arg(inner, 1) : null,
    context.switches,
  );
  const owner = ownerOf(callee, context);
  const defined = definition(owner, inStruct(heading, arg(node, 1), node, context), node);
  return block([defined, isNameLike(callee) ? onlyIfUsed(referenceTo(callee, true)) : NOTHING]);
}

export function desugarArrow(node: Expr, context: Context): Core {
  const { inner, wheres } = withoutWheres(arg(node, 0));
  return definition(
    "anonymous",
    methodsOf(headingOf(null, arrowArguments(inner), wheres, null, context.switches), arg(node, 1), node, context),
    node,
  );
}

/** A macro is a function named `@name` with two more arguments. */
export function desugarMacro(node: Expr, context: Context): Core {
  const signature = arg(node, 0);
  const name = isExpr(signature, "call") ? arg(signature, 0) : signature;
  if (isExpr(name, ".") && isPath(name)) return notModelled("a macro defined by a qualified name", [], node);
  if (!isNameLike(name)) throw new SyntaxFailure("invalid-form", "invalid macro definition", node);
  const callee = { ...name, name: `@${name.name}` };
  if (!isExpr(signature, "call")) return desugarFunction(expr("function", [callee], node), context);
  const args = signature.args.slice(1);
  if (isExpr(args[0], "parameters"))
    throw new SyntaxFailure("invalid-form", "macros cannot accept keyword arguments", node);
  const call = expr("call", [callee, symbol("__source__"), symbol("__module__"), ...args], signature);
  return desugarFunction(expr("function", [call, arg(node, 1)], node), context);
}

function definition(owner: FunctionDefinition["owner"], methods: readonly Method[], at: Node): FunctionDefinition {
  return { kind: "function", owner, methods, closure: null, line: at.line, column: at.column };
}

function ownerOf(callee: Node, { switches }: Context): FunctionDefinition["owner"] {
  const isReserved = isSymbol(callee, "ccall") || isSymbol(callee, "cglobal") || isDottedOperator(callee);
  if (isNameLike(callee) && !isReserved) return referenceTo(callee);
  if (isExpr(callee, "::")) return "instance";
  if (isExpr(callee, "where") && switches.calleeWithWhere) return "value";
  if (isExpr(callee, "curly") || callee.kind === "embedded" || (isExpr(callee, ".") && isPath(callee))) return "value";
  throw new SyntaxFailure("invalid-function-name", "invalid function name", callee);
}

function isPath(node: Node): boolean {
  if (node.kind !== "expr") return true;
  return node.head === "." && !isExpr(node.args[1], "tuple") && isPath(arg(node, 0));
}

/** The variables of nested `where`s, outermost first. */
function withoutWheres(signature: Node): { inner: Node; wheres: Node[] } {
  if (!isExpr(signature, "where")) return { inner: signature, wheres: [] };
  const { inner, wheres } = withoutWheres(arg(signature, 0));
  return { inner, wheres: [...signature.args.slice(1), ...wheres] };
}

/** The parser reads `(a; b = 1) -> ...` as a block. */
function arrowArguments(written: Node): readonly Node[] {
  if (isExpr(written, "tuple")) return written.args;
  if (!isExpr(written, "block")) return [written];
  const [first, ...keywords] = withoutLines(written.args);
  if (keywords.length > 1) throw new SyntaxFailure("invalid-form", "more than one semicolon in argument list", written);
  return first ? [expr("parameters", keywords, written), first] : [];
}

/** In a struct's body, the outermost function decides which type a plain `new` makes. */
function inStruct(heading: Heading, body: Node, at: Node, context: Context): Method[] {
  const { struct } = context;
  if (!struct || struct.typeArguments || !heading.callee) return methodsOf(heading, body, at, context);
  const isConstructor = isExpr(heading.callee, "curly") && isSymbol(definedName(heading.callee), struct.name.name);
  struct.typeArguments = isConstructor ? (heading.callee as Expr).args.slice(1) : [];
  const methods = methodsOf(heading, body, at, context);
  struct.typeArguments = null;
  return methods;
}
