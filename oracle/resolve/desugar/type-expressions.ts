// Step 1: `where` as a scope, and type application.
import { SyntaxFailure, Unsupported } from "../../failures.js";
import type { RuleId } from "../../rules.js";
import { expr, isExpr, isSymbol, symbol, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { arg } from "../../syntax/shapes.js";
import {
  again,
  assign,
  block,
  callBuiltin,
  construct,
  declareLocal,
  NOTHING,
  primitive,
  scope,
  temp,
} from "../build.js";
import type { Construct, Core } from "../core.js";
import { desugarArgument, desugarArguments } from "./calls.js";
import { nameOf, type Context } from "./context.js";
import { symbolConstant } from "./literals.js";

export interface TypeVariable {
  readonly name: Sym;
  readonly lower: Node | null;
  readonly upper: Node | null;
}

/** `T`, `T <: U`, `T >: L` or `L <: T <: U`. */
export function typeVariableOf(node: Node): TypeVariable {
  const variable = (name: Node, lower: Node | null, upper: Node | null): TypeVariable => {
    if (name.kind !== "symbol") throw new SyntaxFailure("invalid-form", "invalid type parameter", node);
    return { name, lower, upper };
  };
  if (isExpr(node, "<:")) return variable(arg(node, 0), null, arg(node, 1));
  if (isExpr(node, ">:")) return variable(arg(node, 0), arg(node, 1), null);
  if (isExpr(node, "comparison") && isSymbol(node.args[1], ">:") && isSymbol(node.args[3], ">:"))
    throw new Unsupported("bounds written as `U >: T >: L`", node);
  const isBetween = isExpr(node, "comparison") && isSymbol(node.args[1], "<:") && isSymbol(node.args[3], "<:");
  return isBetween ? variable(arg(node, 2), arg(node, 0), arg(node, 4)) : variable(node, null, null);
}

export function newTypeVariable({ name, lower, upper }: TypeVariable, context: Context): Core {
  const bounds = [lower, upper].map((bound) => (bound ? context.desugar(bound) : NOTHING));
  return primitive("type-variable", [symbolConstant(name.name), ...bounds], name);
}

/** Gives a function that wraps code in a scope holding the variable. Its bounds are outside that scope. */
export function bindTypeVariable(
  variable: TypeVariable,
  of: Construct,
  origin: RuleId,
  context: Context,
): (inner: Core) => Core {
  const value = temp();
  const evaluation = assign(value, newTypeVariable(variable, context));
  const bind = [declareLocal(nameOf(variable.name), origin, true), assign(again(variable.name), value)];
  return (inner) => block([evaluation, scope(of, block([...bind, inner]), true)]);
}

export function desugarWhere(node: Expr, context: Context, body?: Core): Core {
  const of = construct("where", node);
  const variables = node.args.slice(1).map(typeVariableOf);
  return variables.reduceRight(
    (inner, variable) => {
      const bind = bindTypeVariable(variable, of, "function.static-parameter", context);
      return bind(primitive("union-all", [again(variable.name), inner], node));
    },
    body ?? desugarArgument(arg(node, 0), context),
  );
}

/** `A{<:B}` is `A{T} where T <: B`. */
export function desugarCurly(node: Expr, context: Context): Core {
  if (node.args.some((each) => isExpr(each, "=") || isExpr(each, "parameters"))) {
    throw new SyntaxFailure("invalid-form", "misplaced assignment or semicolon in type parameters", node);
  }
  const implied: Node[] = [];
  const args = node.args.map((each, index) => {
    if (!(isExpr(each, "<:") || isExpr(each, ">:")) || each.args.length !== 1) return each;
    const name = symbol(`#s${index}#`);
    implied.push(expr(each.head, [name, arg(each, 0)], each));
    return name;
  });
  if (implied.length > 0) return desugarWhere(expr("where", [expr("curly", args, node), ...implied], node), context);
  return callBuiltin("apply_type", desugarArguments(args, context), node);
}
