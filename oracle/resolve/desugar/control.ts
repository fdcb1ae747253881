// Step 1: branches and jumps, which open no scope, and the parts of `try`, which do.
import { SyntaxFailure, Unsupported } from "../../failures.js";
import { isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { arg } from "../../syntax/shapes.js";
import { contains } from "../../syntax/walk.js";
import { assign, block, conditional, constant, construct, hold, NOTHING, scope, temp } from "../build.js";
import type { Core, Form } from "../core.js";
import { isNameLike, referenceTo, type Context } from "./context.js";

export function desugarBlock(node: Expr, context: Context): Core {
  const body: Core[] = [];
  for (const child of node.args) if (child.kind !== "line") body.push(context.desugar(child));
  return block(body);
}

export function desugarIf(node: Expr, context: Context): Core {
  const otherwise = node.args[2];
  return conditional(
    context.desugar(arg(node, 0)),
    context.desugar(arg(node, 1)),
    otherwise ? context.desugar(otherwise) : NOTHING,
  );
}

export function desugarAnd(node: Expr, context: Context): Core {
  const operands = node.args.map(context.desugar);
  const last = operands.pop() ?? constant(true);
  return operands.reduceRight((rest, operand) => conditional(operand, rest, constant(false)), last);
}

export function desugarOr(node: Expr, context: Context): Core {
  const operands = node.args.map(context.desugar);
  const last = operands.pop() ?? constant(false);
  return operands.reduceRight((rest, operand) => {
    const steps: Core[] = [];
    const test = hold(operand, steps);
    return block([...steps, conditional(test, constant(true), rest)]);
  }, last);
}

export function desugarJump(node: Expr, context: Context): Core {
  const { line, column } = node;
  if (node.head === "return") return { kind: "return", value: node.args[0] ? context.desugar(node.args[0]) : NOTHING };
  if (node.head === "break" || node.head === "continue") return { kind: "exit", label: node.head, line, column };
  return { kind: node.head === "symbolicgoto" ? "goto" : "label", label: labelOf(node), line, column };
}

function labelOf(node: Expr): string {
  const label = arg(node, 0);
  if (!isNameLike(label)) throw new SyntaxFailure("invalid-form", "malformed label", node);
  return label.name;
}

/** Each part is a scope of its own. The catch variable is assigned, not declared (try.catch-variable). */
export function desugarTry(node: Expr, context: Context): Core {
  const [variable, handler, cleanup, otherwise] = [1, 2, 3, 4].map((index) => optionalPart(node, index));
  const part = (form: Form, body: Node): Core =>
    scope(construct(form, form === "try" ? node : body), context.desugar(body));
  if (cleanup) refuseGotoOutOf(arg(node, 0));

  let result = part("try", arg(node, 0));
  if (handler) {
    const exception = temp();
    const steps = isNameLike(variable) ? [assign(referenceTo(variable), exception, "try.catch-variable")] : [];
    const handlerScope = scope(construct("catch", variable ?? handler), block([...steps, context.desugar(handler)]));
    const isScoped = context.switches.tryElse === "scoped";
    const elsePart = otherwise ? (isScoped ? part("else", otherwise) : context.desugar(otherwise)) : null;
    result = { kind: "try-catch", body: result, exception, handler: handlerScope, otherwise: elsePart };
  }
  if (!cleanup) return result;
  return { kind: "try-finally", body: result, cleanup: part("finally", cleanup), line: node.line, column: node.column };
}

/** The parser writes `false` for a part that is left out. */
function optionalPart(node: Expr, index: number): Node | undefined {
  const part = node.args[index];
  return part?.kind === "literal" && part.value === false ? undefined : part;
}

function refuseGotoOutOf(body: Node): void {
  const hasLabel = (label: string): boolean =>
    contains(body, (node) => isExpr(node, "symboliclabel") && labelOf(node) === label);
  if (contains(body, (node) => isExpr(node, "symbolicgoto") && !hasLabel(labelOf(node)))) {
    throw new SyntaxFailure("goto-across-try", "goto from a try/finally block is not permitted", body);
  }
}

/** The bare form that some of Base's macros use. Its parts are no scopes. */
export function desugarTryFinally(node: Expr, context: Context): Core {
  if (node.args.length !== 2) throw new Unsupported("a `tryfinally` with a dynamic scope", node);
  const [body, cleanup] = [context.desugar(arg(node, 0)), context.desugar(arg(node, 1))];
  return { kind: "try-finally", body, cleanup, line: node.line, column: node.column };
}
