// Step 1: a generator as functions, and a simple typed comprehension as a loop.
import { SyntaxFailure } from "../../failures.js";
import { expr, isExpr, isSymbol, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { arg, isFunctionDefinition, declaredByPattern } from "../../syntax/shapes.js";
import { contains, mentions } from "../../syntax/walk.js";
import { again, assign, block, builtin, callBuiltin, construct, declareLocal, hold, nameAt } from "../build.js";
import { primitive, scope, temp } from "../build.js";
import type { Construct, Core, Lambda } from "../core.js";
import { assignTo } from "./assignment.js";
import { isDottedOperator } from "./broadcast.js";
import { desugarArgument } from "./calls.js";
import { isNamed, isUnderscore, nameOf, type Context } from "./context.js";
import { withCopies } from "./let.js";
import { forLoop, iterationOf, type Iteration } from "./loops.js";

export function desugarComprehension(node: Expr, context: Context): Core {
  return callBuiltin("collect", [context.desugar(arg(node, 0))], node);
}

export function desugarGenerator(node: Expr, context: Context): Core {
  if (node.head === "generator") refuseReturn(node, context);
  return generator(node, [], construct("comprehension", node), context);
}

/** A generator maps a function over its iterators, which belong to the enclosing scope. A filter is another function. */
function generator(node: Expr, outerNames: readonly Sym[], of: Construct, context: Context): Core {
  const isFlattened = node.head === "flatten";
  const source = isFlattened ? arg(node, 0) : node;
  if (!isExpr(source, "generator")) throw new SyntaxFailure("invalid-form", "malformed generator", node);
  const element = arg(source, 0);
  const clause = arg(source, 1);
  const iterations = (isExpr(clause, "filter") ? clause : source).args.slice(1).map(iterationOf);
  const pattern =
    iterations.length === 1
      ? iterations[0]!.pattern
      : expr(
          "tuple",
          iterations.map((each) => each.pattern),
          node,
        );

  const mapping = elementFunction(pattern, element, of, context, () => {
    if (isFlattened && (isExpr(element, "generator") || isExpr(element, "flatten"))) {
      return generator(element, [...outerNames, ...declaredByPattern(pattern)], of, context);
    }
    const value = context.desugar(element);
    // Where this `for` binds a name again, the copy is of the new variable, and stands at its place.
    const copied = outerNames.map(
      (outer) => declaredByPattern(pattern).find(({ name }) => name === outer.name) ?? outer,
    );
    return copied.length > 0 ? withCopies(copied, of, value) : value;
  });
  const test = isExpr(clause, "filter") ? arg(clause, 0) : null;
  const filter = test && elementFunction(pattern, test, of, context, () => context.desugar(test));
  const iterables = iterations.map((each) => desugarArgument(each.iterable, context));
  const iterable = iterables.length === 1 ? iterables[0]! : callBuiltin("product", iterables, node);
  const mapped = callBuiltin(
    "Generator",
    [mapping, filter ? callBuiltin("Filter", [filter, iterable], node) : iterable],
    node,
  );
  return isFlattened ? callBuiltin("Flatten", [mapped], node) : mapped;
}

/** The name of the argument that a pattern is destructured from. No program can write it. */
const ELEMENT = "#element#";

function elementFunction(pattern: Node, syntax: Node, of: Construct, context: Context, body: () => Core): Core {
  const shortcut = pattern.kind === "symbol" && withoutFunction(pattern, syntax, context);
  if (shortcut) return shortcut;
  const steps: Core[] = [];
  if (pattern.kind !== "symbol") {
    steps.push(...declareVariables(pattern), assignTo(pattern, nameAt(ELEMENT, pattern, true), context));
  }
  steps.push(body());
  const lambda: Lambda = {
    role: "method",
    self: null,
    parameters: [pattern.kind === "symbol" ? nameOf(pattern) : nameAt(ELEMENT, pattern, true)],
    staticParameters: [],
    returnType: null,
    scope: scope(of, block(steps)),
    captures: [],
    globalEffects: [],
  };
  const method = { signature: null, lambda, variadic: false, acceptsKeywords: false, body: null };
  return { kind: "function", owner: "anonymous", methods: [method], closure: null, line: of.line, column: of.column };
}

/** Julia makes no function for `x for x in ...` or `f(x) for x in ...`, which is why `_` may be read in just those. */
function withoutFunction(variable: Sym, element: Node, context: Context): Core | null {
  if (!isUnderscore(variable.name)) return null;
  if (isSymbol(element, variable.name)) return builtin("identity", element);
  if (!isExpr(element, "call") || element.args.length !== 2 || !isSymbol(element.args[1], variable.name)) return null;
  const callee = arg(element, 0);
  return mentions(callee, variable.name) || isDottedOperator(callee) ? null : context.desugar(callee);
}

function declareVariables(pattern: Node): Core[] {
  return declaredByPattern(pattern).map((name) => declareLocal(again(name), "comprehension.variable"));
}

/** Without a filter or a second `for`, a typed comprehension is a plain loop, and so a soft scope at top level. */
export function desugarTypedComprehension(node: Expr, context: Context): Core {
  const source = arg(node, 1);
  const iterations = isExpr(source, "generator") && loopIterations(source, context);
  if (!iterations) return callBuiltin("collect", node.args.map(context.desugar), node);
  const element = arg(source, 0);
  refuseReturn(element, context);
  refuseLoopExit(element);

  const of = construct("comprehension", node);
  const header: Core[] = [];
  const iterables = iterations.map((each) => hold(context.desugar(each.iterable), header));
  const result = temp();
  const start = assign(result, callBuiltin("getindex", [context.desugar(arg(node, 0))], node));
  const loops = iterations.reduce<Core>(
    (body, { pattern, iterable }, index) => {
      const item = temp();
      const pass = scope(of, block([...declareVariables(pattern), assignTo(pattern, item, context), body]));
      return forLoop(iterables[index]!, item, pass, iterable);
    },
    callBuiltin("push!", [result, context.desugar(element)], node),
  );
  const steps = [
    start,
    { kind: "exit-block", label: "break", body: loops } as const,
    primitive("shape-like", [result, ...iterables], node),
  ];
  return context.switches.typedComprehensionLoop === "literal-range"
    ? block([...header, scope(of, block(steps))])
    : scope(of, block([...header, ...steps]));
}

function loopIterations(source: Expr, context: Context): Iteration[] | null {
  const clauses = source.args.slice(1);
  if (!clauses.every((clause) => isExpr(clause, "="))) return null;
  const iterations = clauses.map(iterationOf);
  const isRange = ({ iterable }: Iteration): boolean => isExpr(iterable, "call") && isNamed(iterable.args[0], ":");
  return context.switches.typedComprehensionLoop === "any-iterator" || iterations.every(isRange) ? iterations : null;
}

function refuseReturn(node: Node, context: Context): void {
  if (!context.switches.returnInGeneratorIsError) return;
  const isReturn = (child: Node): boolean => isExpr(child, "return");
  if (contains(node, isReturn, (child) => !isFunctionDefinition(child))) {
    throw new SyntaxFailure("return-in-generator", '"return" not allowed inside comprehension or generator', node);
  }
}

function refuseLoopExit(node: Node): void {
  const isExit = (child: Node): boolean => isExpr(child, "break") || isExpr(child, "continue");
  if (contains(node, isExit, (child) => child.head !== "for" && child.head !== "while")) {
    throw new SyntaxFailure("break-outside-loop", "break or continue outside loop", node);
  }
}
