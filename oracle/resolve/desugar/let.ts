// Step 1: a hard scope for each item of a `let` header.
import { SyntaxFailure } from "../../failures.js";
import { isExpr, type Expr, type Node } from "../../syntax/ast.js";
import { arg, definedName, headerItems, isSignature, declaredByPattern } from "../../syntax/shapes.js";
import { mentions } from "../../syntax/walk.js";
import { again, assign, block, construct, declareLocal, scope, temp } from "../build.js";
import type { Construct, Core, Name } from "../core.js";
import { assignTo } from "./assignment.js";
import { isUnderscore, nameOf, type Context } from "./context.js";

/** Wraps what follows a header item in the scope that the item opens. */
type Binding = (rest: Core) => Core;

/** Each item of the header opens a hard scope, and the body shares the last one. */
export function desugarLet(node: Expr, context: Context): Core {
  const of = construct("let", node);
  const bindings = headerItems(arg(node, 0)).map((item) => bindingOf(item, of, context));
  const body = context.desugar(arg(node, 1));
  return bindings.length === 0 ? scope(of, body, true) : bindings.reduceRight((rest, bind) => bind(rest), body);
}

function bindingOf(item: Node, of: Construct, context: Context): Binding {
  if (item.kind === "symbol" || isExpr(item, "::")) return declarationBinding(item, of, context);
  if (!isExpr(item, "=")) throw invalidLet(item);
  const target = arg(item, 0);
  if (isSignature(target)) return functionBinding(item, of, context);
  if (isExpr(target, "::") && target.args.length === 2 && target.args[0]?.kind === "expr")
    throw new SyntaxFailure("invalid-declaration", 'invalid syntax in "local-def" declaration', target);
  if (target.kind === "symbol" || isExpr(target, "::") || isExpr(target, "tuple")) {
    return valueBinding(target, arg(item, 1), of, context);
  }
  throw invalidLet(item);
}

function declarationBinding(item: Node, of: Construct, context: Context): Binding {
  const name = isExpr(item, "::") ? arg(item, 0) : item;
  if (name.kind !== "symbol") throw invalidLet(item);
  const steps: Core[] = [declareLocal(nameOf(name), "let.binding")];
  if (isExpr(item, "::"))
    steps.push({ kind: "declare-type", target: again(name), type: context.desugar(arg(item, 1)) });
  return (rest) => scope(of, block([...steps, rest]), true);
}

function functionBinding(item: Expr, of: Construct, context: Context): Binding {
  const name = definedName(arg(item, 0));
  if (name.kind !== "symbol") throw invalidLet(item);
  const declaration = declareLocal(again(name), "let.binding", !mentions(arg(item, 1), name.name));
  const definition = context.desugar(item);
  return (rest) => scope(of, block([declaration, definition, rest]), true);
}

/** The value never sees the names that it is given to. Whether it sees the body's locals depends on the regime. */
function valueBinding(target: Node, valueSyntax: Node, of: Construct, context: Context): Binding {
  const names = declaredByPattern(target);
  const declarations = names.map((name) => declareLocal(again(name), "let.binding", true));
  const { letValueOutside } = context.switches;
  if (!letValueOutside && !names.some((name) => mentions(valueSyntax, name.name))) {
    const assignment = assignTo(target, context.desugar(valueSyntax), context);
    return (rest) => scope(of, block([...declarations, assignment, rest]), true);
  }
  const value = temp();
  const evaluation = assign(value, context.desugar(valueSyntax));
  const assignment = assignTo(target, value, context);
  return (rest) => {
    const steps = block([evaluation, scope(of, block([...declarations, assignment, rest]), true)]);
    return letValueOutside || isExpr(target, "tuple") ? steps : scope(of, steps, true);
  };
}

/** Gives `body` its own copies of the variables, as comma loops and nested generators do for their outer variables. */
export function withCopies(names: readonly Pick<Name, "name" | "line" | "column">[], of: Construct, body: Core): Core {
  // A repeated name takes its last place. Only the last copy shares a scope with the body.
  const distinct = names.filter(
    ({ name }, index) => !isUnderscore(name) && names.findLastIndex((other) => other.name === name) === index,
  );
  const origin = of.form === "for" ? "loop.variable" : "comprehension.variable";
  if (distinct.length === 0) return scope(of, body);
  return distinct.reduceRight<Core>((rest, name) => {
    const value = temp();
    const copy = block([declareLocal(again(name), origin, true), assign(again(name), value), rest]);
    return block([assign(value, again(name)), scope(of, copy)]);
  }, body);
}

function invalidLet(item: Node): SyntaxFailure {
  return new SyntaxFailure("invalid-let", "invalid let syntax", item);
}
