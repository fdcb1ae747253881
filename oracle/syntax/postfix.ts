import { parseArray } from "./arrays.js";
import { expr, isExpr, quoted, symbol, type Node } from "./ast.js";
import { parseAtom, quote, rejectSpaceAfterColon } from "./atoms.js";
import { decline, fail } from "./cursor.js";
import { parseDoBlock } from "./definitions.js";
import { parseStringMacro } from "./macro-calls.js";
import { isNumber } from "./numbers.js";
import { declineIfOld } from "./old-syntax.js";
import { readSuffix } from "./operator-tokens.js";
import { operatorNamed } from "./operators.js";
import { parseCallArguments } from "./parentheses.js";
import { INDEXING, SPACES_SEPARATE, type Parser } from "./parser.js";
import { lastName, toAssignment, toKeyword } from "./shapes.js";
import type { Token } from "./tokens.js";

/**
 * The calls, indices, fields and other suffixes after `first`.
 * After a macro's name, the first brackets end the chain, and come back as a call's arguments.
 */
export function parsePostfix(p: Parser, first: Node, ofMacro = false): Node {
  let node = first;
  for (;;) {
    const token = p.peek();
    if (token.spaced && p.isIn(SPACES_SEPARATE) && token.text !== "." && token.text !== ".'") return node;
    switch (token.type) {
      case "(":
        if (isNumber(node)) return node;
        node = parseCall(p, node, ofMacro);
        if (ofMacro) return node;
        break;
      case "[":
        node = parseIndex(p, node, ofMacro);
        if (ofMacro) return node;
        break;
      case "{": {
        takeAdjacent(p);
        const args = parseCallArguments(p, "}");
        if (ofMacro) return expr("call", [node, expr("braces", args, token)], node);
        node = expr("curly", [node, ...args], node);
        break;
      }
      case '"':
      case "`":
        if (token.spaced || !canNameStringMacro(node) || (ofMacro && p.options.juliaSyntax)) return node;
        node = parseStringMacro(p, node);
        break;
      case "operator":
        if (token.text === ".") node = parseDotted(p, node);
        else if (token.text === "'" && !(token.spaced && p.options.characterAfterSpace)) node = parseAdjoint(p, node);
        else if (token.text === ".'") rejectTranspose(p, token);
        else return node;
        break;
      default:
        return node;
    }
  }
}

export function spaceNotAllowed(token: Token): never {
  return fail(`space before "${token.text}" not allowed`, token);
}

export function takeAdjacent(p: Parser): Token {
  const token = p.take();
  return token.spaced ? spaceNotAllowed(token) : token;
}

function canNameStringMacro(node: Node): boolean {
  return node.kind === "symbol" ? !operatorNamed(node.name) : lastName(node) !== undefined;
}

function parseCall(p: Parser, callee: Node, ofMacro: boolean): Node {
  takeAdjacent(p);
  const args = [callee, ...parseCallArguments(p, ")")];
  if (p.peek().text === "do") return expr("do", [expr("call", args, callee), parseDoBlock(p, p.take())], callee);
  return expr("call", ofMacro ? args.map(toAssignment) : args, callee);
}

function parseIndex(p: Parser, indexed: Node, ofMacro: boolean): Node {
  const array = parseArray(p, takeAdjacent(p), "]", INDEXING);
  // Julia's first parser gives the macro an empty array in place of its syntax.
  if (ofMacro && array.args.length === 0 && !p.options.juliaSyntax) decline("@m[]", array);
  if (ofMacro) return expr("call", [indexed, array], indexed);
  if (array.head === "vect") return expr("ref", [indexed, ...array.args.map(toKeyword)], indexed);
  return expr(`typed_${array.head}`, [indexed, ...array.args], indexed);
}

function parseAdjoint(p: Parser, operand: Node): Node {
  const token = p.take();
  if (token.spaced) fail(`space not allowed before "'"`, token);
  const suffix = p.options.adjointSuffixes ? readSuffix(p) : "";
  return suffix ? expr("call", [symbol(`'${suffix}`, token), operand], operand) : expr("'", [operand], operand);
}

function rejectTranspose(p: Parser, token: Token): never {
  declineIfOld(p, token.text, token);
  return fail(`the ".'" operator is discontinued`, token);
}

function parseDotted(p: Parser, owner: Node): Node {
  takeAdjacent(p);
  p.descend();
  return p.ascend(parseAfterDot(p, owner));
}

function parseAfterDot(p: Parser, owner: Node): Node {
  const token = p.peek();
  const access = (field: Node): Node => expr(".", [owner, field], owner);
  if (token.type === "(") {
    takeAdjacent(p);
    return access(expr("tuple", parseCallArguments(p, ")"), token));
  }
  // Releases refuse this as they parse it, as they lower it, or only as it runs.
  if (token.type === "[" || token.type === "{") decline("brackets after a dot", token);
  if (p.accept(":")) {
    rejectSpaceAfterColon(p.peek());
    return access(quote(parseAtom(p, false), token));
  }
  if (p.accept("$")) return access(quoted(expr("$", [parseAtom(p, true)], token)));
  const field = parseAtom(p, false);
  const [call, doBlock] = isExpr(field, "do") ? field.args : [field];
  if (!isExpr(call, "macrocall")) return access(quote(field, field));
  if (doBlock && !p.options.juliaSyntax) decline("a `do` block after `A.@m(...)`", token);
  // `A.@m x` calls the macro `A.@m`.
  const [name = field, ...rest] = call.args;
  const qualified = expr("macrocall", [access(quote(name, name)), ...rest], owner);
  return doBlock ? expr("do", [qualified, doBlock], owner) : qualified;
}
