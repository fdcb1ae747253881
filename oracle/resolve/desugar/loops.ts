// Step 1: a scope for each pass of a loop.
import { SyntaxFailure } from "../../failures.js";
import { isExpr, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { arg, headerItems, declaredByPattern } from "../../syntax/shapes.js";
import { again, assign, block, construct, declareLocal, scope, temp } from "../build.js";
import type { Construct, Core, ExitBlock, For, Temp } from "../core.js";
import { assignTo } from "./assignment.js";
import type { Context } from "./context.js";
import { withCopies } from "./let.js";

export interface Iteration {
  readonly pattern: Node;
  readonly iterable: Node;
  readonly isOuter: boolean;
}

export function iterationOf(item: Node): Iteration {
  if (!isExpr(item, "=")) throw new SyntaxFailure("invalid-iteration", "invalid iteration specification", item);
  const target = arg(item, 0);
  const isOuter = isExpr(target, "outer");
  return { pattern: isOuter ? arg(target, 0) : target, iterable: arg(item, 1), isOuter };
}

function exitBlock(label: ExitBlock["label"], body: Core): ExitBlock {
  return { kind: "exit-block", label, body };
}

export function forLoop(iterable: Core, item: Temp, body: Core, at: Node): For {
  return { kind: "for", iterable, item, body, line: at.line, column: at.column };
}

export function desugarWhile(node: Expr, context: Context): Core {
  const { whileBodyIsFresh, loopHeaderOutside } = context.switches;
  const of = construct("while", node);
  const test = context.desugar(arg(node, 0));
  const body = context.desugar(arg(node, 1));
  const pass = exitBlock("continue", whileBodyIsFresh ? scope(of, body) : body);
  const loop = exitBlock("break", { kind: "while", test, body: pass });
  return whileBodyIsFresh && loopHeaderOutside ? loop : scope(of, loop);
}

/** `for a in A, b in B` is two nested loops that one `break` leaves. Each pass of each is a new scope. */
export function desugarFor(node: Expr, context: Context): Core {
  const { commaLoopCopies, loopHeaderOutside } = context.switches;
  const of = construct("for", node);
  const iterations = headerItems(arg(node, 0)).map(iterationOf);
  const copied: Sym[] = [];
  for (const { pattern, isOuter } of iterations.slice(0, -1)) if (!isOuter) copied.push(...declaredByPattern(pattern));

  const nest = (depth: number): Core => {
    const iteration = iterations[depth];
    if (!iteration) return context.desugar(arg(node, 1));
    const [iterable, item] = [temp(), temp()];
    const steps: Core[] = [assign(iterable, context.desugar(iteration.iterable))];
    if (iteration.isOuter) steps.push(requireOuter(iteration.pattern, of));
    const body = block([...bindLoopVariables(iteration, item, context), nest(depth + 1)]);
    const isInnermost = depth === iterations.length - 1;
    const pass = isInnermost
      ? exitBlock("continue", withCopies(commaLoopCopies ? copied : [], of, body))
      : scope(of, body);
    steps.push(forLoop(iterable, item, pass, iteration.iterable));
    return loopHeaderOutside ? block(steps) : scope(of, block(steps));
  };
  return exitBlock("break", nest(0));
}

function requireOuter(pattern: Node, loop: Construct): Core {
  if (pattern.kind === "symbol") return { kind: "require-outer", target: again(pattern), loop };
  throw new SyntaxFailure("outer-without-local", 'no outer local variable declaration exists for "for outer"', pattern);
}

function bindLoopVariables({ pattern, isOuter }: Iteration, item: Temp, context: Context): Core[] {
  if (isOuter) return [assignTo(pattern, item, context, { origin: "loop.outer" })];
  if (context.switches.loopVariableReuses)
    return [assignTo(pattern, item, context, { origin: "loop.reused-variable" })];
  const declarations = declaredByPattern(pattern).map((name) => declareLocal(again(name), "loop.variable"));
  return [...declarations, assignTo(pattern, item, context)];
}
