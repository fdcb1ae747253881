// Step 1: reading and checking a signature.
import { SyntaxFailure, Unsupported } from "../../failures.js";
import type { Switches } from "../../regimes/index.js";
import { isExpr, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { arg, firstRepeated, splitParameters, unwrap } from "../../syntax/shapes.js";
import { contains } from "../../syntax/walk.js";
import { isNamed, isUnderscore } from "./context.js";
import { typeVariableOf, type TypeVariable } from "./type-expressions.js";

export interface Parameter {
  /** The name as written, or one made up for an argument that has none or is destructured. */
  readonly name: Sym;
  readonly hasName: boolean;
  readonly pattern: Expr | null;
  readonly type: Node | null;
  readonly default: Node | null;
  readonly variadic: boolean;
}

/** Everything about a method that is written before its body. */
export interface Heading {
  /** What is called. Null for an anonymous function. */
  readonly callee: Node | null;
  readonly positional: readonly Parameter[];
  readonly keywords: readonly Parameter[];
  readonly typeVariables: readonly TypeVariable[];
  readonly returnType: Node | null;
}

export function headingOf(
  callee: Node | null,
  args: readonly Node[],
  wheres: readonly Node[],
  returnType: Node | null,
  switches: Switches,
): Heading {
  const { afterSemicolon, others } = splitParameters(args);
  const positional = others.map(parameterOf);
  const keywords = afterSemicolon.map((each, index) => parameterOf(each, others.length + index));
  const heading = { callee, positional, keywords, typeVariables: wheres.map(typeVariableOf), returnType };
  checkOrder(heading);
  checkAvailable(heading, switches);
  checkNames(heading, switches);
  return heading;
}

function parameterOf(written: Node, index: number): Parameter {
  let node = isExpr(written, "meta") ? arg(written, 1) : written;
  let fallback: Node | null = null;
  let type: Node | null = null;
  if (isExpr(node, "kw") || isExpr(node, "=")) [node, fallback] = [arg(node, 0), arg(node, 1)];
  let variadic = isExpr(node, "...");
  if (isExpr(node, "...")) node = arg(node, 0);
  const madeUp: Sym = { kind: "symbol", name: `#argument${index}#`, line: node.line, column: node.column };
  if (isExpr(node, "::")) [node, type] = node.args.length === 1 ? [madeUp, arg(node, 0)] : [arg(node, 0), arg(node, 1)];
  variadic ||= type !== null && isNamed(unwrap(type, "curly"), "Vararg");

  if (isExpr(node, "tuple")) {
    const isAnnotation = (each: Node): boolean => isExpr(each, "=") || isExpr(each, "kw") || isExpr(each, "::");
    if (contains(node, isAnnotation)) throw invalidArgument("invalid argument destructuring syntax", node);
    return { name: madeUp, hasName: false, pattern: node, type, default: fallback, variadic };
  }
  if (node.kind !== "symbol") throw invalidArgument(`${describe(node)} is not a valid function argument name`, node);
  return { name: node, hasName: node !== madeUp, pattern: null, type, default: fallback, variadic };
}

function describe(node: Node): string {
  if (node.kind === "globalref") return `"${node.name}"`;
  return node.kind === "literal" ? `"${String(node.value)}"` : "this expression";
}

function checkOrder({ positional, keywords }: Heading): void {
  for (const list of [positional, keywords]) {
    const early = list.slice(0, -1).find((each) => each.variadic);
    if (early) throw new SyntaxFailure("invalid-form", 'invalid "..." on non-final argument', early.name);
  }
  const firstOptional = positional.findIndex((each) => each.default);
  const required =
    firstOptional >= 0 && positional.slice(firstOptional).find((each) => !each.default && !each.variadic);
  if (required)
    throw new SyntaxFailure("invalid-form", "optional positional arguments must occur at end", required.name);
  const splatted = positional.slice(0, -1).find((each) => isExpr(each.default ?? undefined, "..."));
  if (splatted) throw new Unsupported("a splat as a default before the last", splatted.name);
  const discarded = keywords.find((each) => isUnderscore(each.name.name) && !each.variadic);
  if (discarded) throw new Unsupported("a keyword named with underscores", discarded.name);
  const destructured = keywords.find((each) => each.pattern);
  if (destructured) throw invalidArgument('"(...)" is not a valid function argument name', destructured.name);
  const rest = keywords.find((each) => each.variadic && (each.type ?? each.default));
  if (rest) throw new Unsupported("a type or a default for the remaining keywords", rest.name);
  const unnamed = keywords.find((each) => !each.hasName);
  if (unnamed) throw new SyntaxFailure("invalid-form", "invalid keyword argument syntax", unnamed.name);
}

function checkAvailable({ positional, keywords }: Heading, switches: Switches): void {
  const destructured = !switches.destructuredArguments && positional.find((each) => each.pattern);
  if (destructured) throw invalidArgument('"(...)" is not a valid function argument name', destructured.name);
  const required = !switches.sequentialKeywords && keywords.find((each) => !each.default && !each.variadic);
  if (required) throw invalidArgument(`keyword argument "${required.name.name}" needs a default value`, required.name);
}

function checkNames({ positional, keywords, typeVariables }: Heading, switches: Switches): void {
  const names = [...positional, ...keywords]
    .map((each) => each.name)
    .filter(({ name }) => !isUnderscore(name) || switches.underscoreRead !== "error");
  const staticNames = typeVariables.map((each) => each.name);
  const repeated = firstRepeated(names);
  if (repeated) throw new SyntaxFailure("duplicate-argument", "function argument names not unique", repeated);
  const repeatedStatic = firstRepeated(staticNames);
  if (repeatedStatic) {
    throw new SyntaxFailure("duplicate-static-parameter", "function static parameter names not unique", repeatedStatic);
  }
  const shared = staticNames.length > 0 && firstRepeated([...staticNames, ...names]);
  if (shared) {
    const message = "function argument and static parameter names must be distinct";
    throw new SyntaxFailure("argument-is-static-parameter", message, shared);
  }
}

function invalidArgument(message: string, at: Node): SyntaxFailure {
  return new SyntaxFailure("invalid-argument", message, at);
}
