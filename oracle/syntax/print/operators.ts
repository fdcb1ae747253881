import { isExpr, isSymbol, type Expr, type Node } from "../ast.js";
import { isSignature } from "../shapes.js";
import { isIdentifier } from "./atoms.js";
import { compound } from "./blocks.js";
import { argumentList, item } from "./brackets.js";
import { part, statementsOf, type Form, type Print, type Text } from "./layout.js";
import { CHAINING, INFIX_CALLS, INFIX_HEADS, Level, PREFIX_CALLS, type Infix } from "./precedence.js";

function infix(name: string, { level, groups }: Infix, operands: readonly Node[], print: Print): Text {
  const loose = groups === "right" ? operands.length - 1 : groups === "left" && !CHAINING.has(name) ? 0 : -1;
  const texts = operands.map((operand, index) => print(operand, index === loose ? level : level + 1));
  return [texts.join(` ${name} `), level];
}

function isPlainOperand(node: Node): boolean {
  return !["parameters", "kw", "...", "generator", "flatten"].some((head) => isExpr(node, head));
}

function operatorCall(name: string, operands: readonly Node[], print: Print): Text | undefined {
  const [first] = operands;
  if (!first || !operands.every(isPlainOperand)) return undefined;
  if (operands.length === 1) {
    // `-1` would come back as one literal.
    const joins = first.kind === "literal" && typeof first.value !== "boolean";
    return PREFIX_CALLS.has(name) && !joins ? [name + print(first, Level.power), Level.unary] : undefined;
  }
  if (name === ":" && operands.length <= 3) {
    return [operands.map((operand) => print(operand, Level.power)).join(":"), Level.range];
  }
  const operator = INFIX_CALLS.get(name);
  return operator && (operands.length === 2 || CHAINING.has(name)) ? infix(name, operator, operands, print) : undefined;
}

function call(node: Expr, print: Print): Text {
  const callee = part(node, 0);
  const operands = node.args.slice(1);
  if (callee.kind !== "symbol") return [`${print(callee, Level.atom)}(${argumentList(operands, print)})`, Level.atom];
  const name = isIdentifier(callee.name) || PREFIX_CALLS.has(callee.name) ? callee.name : `(${callee.name})`;
  return operatorCall(callee.name, operands, print) ?? [`${name}(${argumentList(operands, print)})`, Level.atom];
}

/** The body of a short function or an arrow, which the parser wraps in a block. */
function shortBody(body: Node, print: Print): string {
  const statements = statementsOf(body);
  const [only] = statements;
  if (only && statements.length === 1 && !isExpr(only, "block")) return print(only, Level.pair);
  const texts = statements.map((statement) => print(statement, Level.statement));
  const inline = `(${texts.join("; ")})`;
  const fits = statements.length > 1 && inline.length <= 72 && !inline.includes("\n");
  return fits && statements.every(staysAStatement) ? inline : compound("begin", body, print)[0];
}

function staysAStatement(node: Node): boolean {
  return !isExpr(node, "tuple") && !(isExpr(node, "=") && isExpr(node.args[0], "tuple"));
}

/** `a, b = b, a`: a whole statement needs no parentheses around its tuples. */
function side(node: Node, level: number, print: Print): string {
  const isList = isExpr(node, "tuple") && node.args.length > 1;
  if (!isList || node.args.some((each) => isExpr(each, "=") || !isPlainOperand(each))) return print(node, level);
  return node.args.map((each) => print(each, Level.or)).join(", ");
}

function assignment(node: Expr, print: Print): Text {
  const [target, value] = [part(node, 0), part(node, 1)];
  if (node.head === "=" && isSignature(target)) {
    return [`${print(target, Level.assignment)} = ${shortBody(value, print)}`, Level.assignment];
  }
  return [`${print(target, Level.pair)} ${node.head} ${print(value, Level.assignment)}`, Level.assignment];
}

/** An assignment that stands as a statement. */
export function assignmentStatement(node: Expr, print: Print): string {
  if (!isExpr(node.args[0], "tuple")) return assignment(node, print)[0];
  return `${side(part(node, 0), Level.pair, print)} = ${side(part(node, 1), Level.assignment, print)}`;
}

function arrow(node: Expr, print: Print): Text {
  const parameters = part(node, 0);
  const header = isExpr(parameters, "block")
    ? `(${statementsOf(parameters)
        .map((parameter) => print(parameter, Level.assignment))
        .join("; ")})`
    : print(parameters, Level.atom);
  return [`${header} -> ${shortBody(part(node, 1), print)}`, Level.assignment];
}

function prefixOrInfix(node: Expr, print: Print): Text {
  if (node.args.length === 1) return [node.head + print(part(node, 0), Level.atom), Level.unary];
  if (node.head !== "::") return infix(node.head, INFIX_HEADS.get(node.head) as Infix, node.args, print);
  return [`${print(part(node, 0), Level.declaration)}::${print(part(node, 1), Level.atom)}`, Level.declaration];
}

function where(node: Expr, print: Print): Text {
  const variables = node.args.slice(1);
  const list = variables.map((variable) => print(variable, Level.comparison)).join(", ");
  const bare = variables.length === 1 && variables[0]?.kind === "symbol";
  return [`${print(part(node, 0), Level.declaration)} where ${bare ? list : `{${list}}`}`, Level.assignment];
}

function field(node: Expr, print: Print): Text {
  const [owner, member] = [print(part(node, 0), Level.atom), part(node, 1)];
  if (isExpr(member, "tuple")) return [`${owner}.(${argumentList(member.args, print)})`, Level.atom];
  if (member.kind !== "quoted") return [`${owner}.${print(member, Level.atom)}`, Level.atom];
  const isName = member.node.kind === "symbol" && isIdentifier(member.node.name.replace(/^@/, ""));
  return [`${owner}.${print(isName ? member.node : member, Level.atom)}`, Level.atom];
}

function comparison(node: Expr, print: Print): Text {
  const texts = node.args.map((each, index) =>
    index % 2 === 1 && each.kind === "symbol" ? each.name : print(each, Level.pipe),
  );
  return [texts.join(" "), Level.comparison];
}

/** `ready && break` needs no parentheses, as the jump ends where the statement does. */
function shortCircuit(node: Expr, print: Print): Text {
  const last = part(node, 1);
  const isJump = isExpr(last, "return") || (isExpr(last, "macrocall") && isSymbol(last.args[0], "@goto"));
  const operator = INFIX_HEADS.get(node.head) as Infix;
  if (!isJump) return infix(node.head, operator, node.args, print);
  return [`${print(part(node, 0), operator.level + 1)} ${node.head} ${print(last, Level.statement)}`, Level.statement];
}

export const OPERATOR_FORMS: Readonly<Record<string, Form>> = {
  ...Object.fromEntries([...INFIX_HEADS.keys()].map((head) => [head, assignment])),
  "&&": shortCircuit,
  "||": shortCircuit,
  "<:": prefixOrInfix,
  ">:": prefixOrInfix,
  "::": prefixOrInfix,
  "->": arrow,
  ".": field,
  "...": (node, print) => [`${print(part(node, 0), Level.atom)}...`, Level.pair],
  $: (node, print) => [
    `$${part(node, 0).kind === "symbol" ? print(part(node, 0), Level.atom) : `(${print(part(node, 0), Level.assignment)})`}`,
    Level.atom,
  ],
  kw: (node, print) => [`${print(part(node, 0), Level.pair)} = ${item(part(node, 1), print)}`, Level.assignment],
  call,
  comparison,
  where,
};
