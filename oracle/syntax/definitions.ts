import { expr, isExpr, literal, type Expr, type Node } from "./ast.js";
import { expectEnd, parseBlockToEnd, parseModuleLevel } from "./blocks.js";
import { decline, fail } from "./cursor.js";
import { parseCondition, parseElement, parseInfix, parseStatement } from "./expressions.js";
import { declineIfOld, declineOldSignature } from "./old-syntax.js";
import { COMPARISON, RANGE } from "./operators.js";
import { commaSeparated, PLAIN, SPACES_SEPARATE, type Parser } from "./parser.js";
import { parsePostfix } from "./postfix.js";
import {
  functionBody,
  isNameOrInterpolation,
  isSignature,
  isString,
  toKeyword,
  unwrap,
  withoutLines,
} from "./shapes.js";
import { isReserved, isSeparator, WORDS, type Token } from "./tokens.js";
import { parsePrefixed, parsePrimary, parseWhereClauses } from "./unary.js";

export function parseFunction(p: Parser, keyword: Token): Node {
  const line = p.lineNumber(keyword);
  const isAnonymous = p.require().type === "(";
  const signature = parseSignature(p, keyword.text === "function", isAnonymous);
  if (!isAnonymous && isNameOrInterpolation(signature)) {
    p.require();
    if (!p.accept("end")) fail(`expected "end" in definition of ${keyword.text}`, p.peek());
    return expr(keyword.text, [signature], keyword);
  }
  if (p.options.juliaSyntax && isExpr(unwrap(signature, "where", "::"), "macrocall")) {
    if (!p.options.macroSignatures || isAnonymous) decline("a macro call as a signature", signature);
    return expr(keyword.text, [signature, functionBody(line, parseBlockToEnd(p, keyword))], keyword);
  }
  declineOldSignature(p, signature);
  const header =
    checkedSignature(p, signature, isAnonymous) ?? fail(`expected "(" in ${keyword.text} definition`, signature);
  return expr(keyword.text, [header, functionBody(line, parseBlockToEnd(p, keyword))], keyword);
}

function parseSignature(p: Parser, isFunction: boolean, isAnonymous: boolean): Node {
  const name = parsePrefixed(p);
  if (name.kind === "symbol") {
    const type = WORDS.get(name.name)?.type;
    if (type === "keyword" || (type === "closer" && isFunction)) fail(`invalid name "${name.name}"`, name);
  }
  let signature = parsePostfix(p, name);
  // In `function (x)::T`, the first parser takes `T` for the type of `x`.
  if (isAnonymous && signature === name && p.options.juliaSyntax && p.peek().text === "::" && isLoneArgument(p, name)) {
    signature = asArgumentTuple(p, name);
  }
  const isLonePattern = (isExpr(name, "::") || isExpr(name, "=")) && !isSignature(name) && !isSignature(name.args[0]);
  if (isAnonymous && signature === name && p.options.juliaSyntax && isLonePattern) signature = asArgumentTuple(p, name);
  if (isFunction && p.accept("::")) signature = expr("::", [signature, parsePrimary(p)], signature);
  return p.peek().text === "where" ? parseWhereClauses(p, signature) : signature;
}

/** Undefined if it has no argument list. The lone argument of `function (x)` becomes a tuple. */
function checkedSignature(p: Parser, signature: Node, isAnonymous: boolean): Node | undefined {
  const core = unwrap(signature, "where");
  if (isLoneArgument(p, isExpr(core, "=") ? core.args[0] : core)) {
    return isAnonymous ? asArgumentTuple(p, signature) : undefined;
  }
  if (isAnonymous && p.options.juliaSyntax && core === signature && isExpr(core, "block")) {
    const [first, keyword, another] = withoutLines(core.args);
    if (first && keyword && !another)
      return expr("tuple", [expr("parameters", [toKeyword(keyword)], keyword), first], core);
  }
  const list = isExpr(core, "::") ? core.args[0] : core;
  if (isExpr(list, "call")) return signature;
  if (isExpr(list, "tuple")) return list === core || p.options.juliaSyntax ? signature : undefined;
  return isAnonymous && (isExpr(core, "block") || isExpr(core, "...")) ? signature : undefined;
}

function isLoneArgument(p: Parser, node: Node | undefined): boolean {
  if (!isExpr(node, "::")) return node?.kind === "symbol";
  return node.args[0]?.kind === "symbol" || (node.args.length === 1 && p.options.loneTypeArgument);
}

/** Until a lone type could be the argument, Julia kept only the first variable of a `where`. */
function asArgumentTuple(p: Parser, signature: Node): Node {
  const [inner, ...variables] = isExpr(signature, "where") ? signature.args : [];
  if (!inner) return expr("tuple", [signature], signature);
  return expr(
    "where",
    [asArgumentTuple(p, inner), ...(p.options.loneTypeArgument ? variables : variables.slice(0, 1))],
    signature,
  );
}

export function parseDoBlock(p: Parser, keyword: Token): Node {
  const outer = p.setMode(PLAIN);
  const parameters = isSeparator(p.peek()) ? [] : commaSeparated(p, parseDoParameter);
  if (p.options.juliaSyntax && parameters.length === 0 && isSeparator(p.peek())) p.take();
  const body = parseBlockToEnd(p, keyword);
  p.setMode(outer);
  return expr("->", [expr("tuple", parameters, parameters[0] ?? keyword), body], keyword);
}

function parseDoParameter(p: Parser): Node {
  return parseInfix(p, RANGE);
}

/** `global` or `local`. */
export function parseDeclaration(p: Parser, keyword: Token): Node {
  const isConst = p.accept("const");
  const body = p.options.oldSpellings === "accepted" ? parseOldDeclared(p) : parseStatement(p);
  const declaration = expr(keyword.text, isExpr(body, "tuple") ? body.args : [body], keyword);
  if (isConst && !givesValue(p, declaration)) missingValue(keyword);
  return isConst ? expr("const", [declaration], keyword) : declaration;
}

/** In 0.6, `local a, b = 1, 2` has three items. */
function parseOldDeclared(p: Parser): Node {
  const first = parseElement(p);
  if (!p.accept(",")) return first;
  const items = [first, ...commaSeparated(p, parseElement)];
  if (items.some((item) => isExpr(item, "="))) declineIfOld(p, "a declaration with a comma and a value", first);
  return expr("tuple", items, first);
}

export function parseConst(p: Parser, keyword: Token): Node {
  const body = parseStatement(p);
  if (p.options.bareConst !== "anywhere" && !givesValue(p, body)) missingValue(keyword);
  return expr("const", [body], keyword);
}

function missingValue(keyword: Token): never {
  return fail('expected assignment after "const"', keyword, "invalid-declaration");
}

function givesValue(p: Parser, body: Node): boolean {
  if (isExpr(body, "global") || isExpr(body, "local")) return !p.options.juliaSyntax || isExpr(body.args[0], "=");
  return isExpr(body, "=");
}

export function parseStruct(p: Parser, keyword: Token): Node {
  if (keyword.text === "mutable") p.take();
  const isMutable = keyword.text === "mutable" || keyword.text === "type";
  if (isReserved(p.peek())) fail(`invalid type name "${p.peek().text}"`, p.peek());
  const name = parseInfix(p, COMPARISON);
  const fields = parseBlockToEnd(p, keyword, p.options.bareConst === "fields" ? parseField : parseStatement);
  const body = p.options.sparesLineNumbers ? withDocstringsAttached(fields) : fields;
  return expr("struct", [literal(isMutable, keyword), name, body], keyword);
}

function withDocstringsAttached(body: Expr): Expr {
  const followsDocstring = (node: Node, index: number): boolean => {
    const before = body.args[index - 1];
    return node.kind === "line" && before !== undefined && (isString(before) || isExpr(before, "string"));
  };
  return expr(
    "block",
    body.args.filter((node, index) => !followsDocstring(node, index)),
    body,
  );
}

function parseField(p: Parser): Node {
  const start = p.peek();
  return p.accept("const") ? expr("const", [parseStatement(p)], start) : parseStatement(p);
}

/** `abstract type` or `primitive type`. */
export function parseFieldlessType(p: Parser, keyword: Token): Node {
  p.take();
  const isPrimitive = keyword.text === "primitive";
  if (isPrimitive) p.setMode(SPACES_SEPARATE);
  const args = [parseInfix(p, COMPARISON)];
  if (isPrimitive) args.push(parseCondition(p));
  while (isSeparator(p.peek())) p.take();
  expectEnd(p, keyword);
  return expr(keyword.text, args, keyword);
}

export function parseModule(p: Parser, keyword: Token): Node {
  const name = parsePrefixed(p);
  const line = p.lineNumber(keyword);
  const body = parseBlockToEnd(p, keyword, parseModuleLevel);
  if (name.kind === "symbol" && WORDS.get(name.name)?.type === "keyword") {
    fail(`invalid module name "${name.name}"`, name);
  }
  return expr("module", [literal(keyword.text === "module", keyword), name, functionBody(line, body)], keyword);
}
