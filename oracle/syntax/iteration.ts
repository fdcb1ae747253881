import { expr, isSymbol, type Node } from "./ast.js";
import { fail } from "./cursor.js";
import { parseCondition, parseInfix } from "./expressions.js";
import { PIPE_LEFT } from "./operators.js";
import { commaSeparated, type Parser } from "./parser.js";
import { isWord } from "./tokens.js";

/** The `i = xs, j in ys` of a loop or a generator, each as an assignment. */
export function parseIterations(p: Parser): Node[] {
  return commaSeparated(p, parseIteration);
}

function parseIteration(p: Parser): Node {
  const start = p.options.outerPatterns ? p.require() : p.peek();
  const isOuter = start.text === "outer" && p.options.forOuter && acceptOuter(p);
  const variable = parseInfix(p, PIPE_LEFT);
  if (p.accept("in") || p.accept("=") || p.accept("∈")) {
    const target = isOuter ? expr("outer", [variable], start) : variable;
    return expr("=", [target, parseInfix(p, PIPE_LEFT)], target);
  }
  if (isSymbol(variable, ":") && p.closes(p.peek())) return variable;
  return fail("invalid iteration specification", variable, "invalid-iteration");
}

/** `outer` is an ordinary name unless another name follows it. */
function acceptOuter(p: Parser): boolean {
  const word = p.take();
  const next = p.peek();
  if (isWord(next) && next.text !== "in") return true;
  if (p.options.outerPatterns && next.spaced && (next.type === "(" || (next.text === "$" && !p.spaceFollows())))
    return true;
  p.rewind(word);
  return false;
}

/** The next token is the `for` after `body`. */
export function parseGenerator(p: Parser, body: Node, brokeLine = false): Node {
  const keyword = p.take();
  if (!keyword.spaced && !brokeLine) fail('expected space before "for"', keyword);
  p.descend();
  let iterations = parseIterations(p);
  if (p.accept("if")) iterations = [expr("filter", [parseCondition(p), ...iterations], iterations[0])];
  if (p.peek().text !== "for") return p.ascend(expr("generator", [body, ...iterations], body));
  return p.ascend(expr("flatten", [expr("generator", [parseGenerator(p, body), ...iterations], body)], body));
}
