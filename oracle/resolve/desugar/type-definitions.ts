// Step 1: the scopes of a type definition.
import { SyntaxFailure } from "../../failures.js";
import { expr, isExpr, isSymbol, symbol, type Expr, type Node, type Sym } from "../../syntax/ast.js";
import { arg, firstRepeated, withoutLines } from "../../syntax/shapes.js";
import { mentions } from "../../syntax/walk.js";
import { again, assign, block, builtin, callBuiltin, constant, construct, declareLocal, NOTHING } from "../build.js";
import { notModelled, primitive, scope } from "../build.js";
import type { Core, GlobalReference } from "../core.js";
import { desugarArguments } from "./calls.js";
import { nameOf, type Context } from "./context.js";
import { symbolConstant } from "./literals.js";
import { newTypeVariable, typeVariableOf } from "./type-expressions.js";

interface TypeHeading {
  readonly name: Sym;
  readonly parameters: readonly Node[];
  readonly supertype: Node | null;
}

interface Field {
  readonly name: Sym;
  readonly type: Node | null;
  readonly isConst: boolean;
}

export function desugarAbstractType(node: Expr, context: Context): Core {
  const steps = defineType(typeHeadingOf(arg(node, 0)), "abstract", [], node, context);
  return block(node.head === "primitive" ? [notModelled("primitive type", [], node), ...steps] : steps);
}

/** The type is global wherever it is defined. The rest of the body is a scope of its own, in which `new` exists. */
export function desugarStruct(node: Expr, context: Context): Core {
  const heading = typeHeadingOf(arg(node, 1));
  const { fields, code } = splitBody(arg(node, 2));
  const mutability = arg(node, 0);
  const steps = defineType(
    heading,
    mutability.kind === "literal" && mutability.value ? "mutable" : "struct",
    fields,
    node,
    context,
  );

  const enclosing = context.struct;
  context.struct = { name: heading.name, parameterCount: heading.parameters.length, typeArguments: null };
  const constructors = (code.length > 0 ? code : defaultConstructors(heading, fields)).map(context.desugar);
  context.struct = enclosing;
  const body = block([declareTypeName(again(heading.name)), ...constructors]);
  return block([...steps, scope(construct("type", node), body, !context.switches.structBodyIsSoft), NOTHING]);
}

function typeHeadingOf(written: Node): TypeHeading {
  const [named, supertype] = isExpr(written, "<:") ? [arg(written, 0), arg(written, 1)] : [written, null];
  const [name, ...parameters] = isExpr(named, "curly") ? named.args : [named];
  if (name?.kind !== "symbol") throw new SyntaxFailure("invalid-form", "invalid type signature", written);
  return { name, parameters, supertype };
}

function splitBody(body: Node): { fields: Field[]; code: Node[] } {
  const flatten = (node: Node): Node[] => (isExpr(node, "block") ? withoutLines(node.args).flatMap(flatten) : [node]);
  const parts = { fields: [] as Field[], code: [] as Node[] };
  for (const written of flatten(body)) {
    const isConstField =
      isExpr(written, "const") && !isExpr(written.args[0], "=") && !isExpr(written.args[0], "global");
    const item = isConstField ? arg(written, 0) : written;
    if (item.kind === "symbol" || isExpr(item, "::")) parts.fields.push(fieldOf(item, isConstField));
    else if (item.kind === "expr") {
      const target = isExpr(item, "=") ? item.args[0] : undefined;
      const looksLikeDefault = target?.kind === "symbol" || (isExpr(target, "::") && target.args[0]?.kind === "symbol");
      if (looksLikeDefault && parts.code.length === 0) {
        throw new SyntaxFailure("invalid-form", "an assignment inside type definition is reserved", item);
      }
      parts.code.push(item);
    }
  }
  const repeated = firstRepeated(parts.fields.map((field) => field.name));
  if (repeated)
    throw new SyntaxFailure("invalid-form", `duplicate field name: "${repeated.name}" is not unique`, repeated);
  return parts;
}

function fieldOf(item: Node, isConst: boolean): Field {
  const [name, type] = isExpr(item, "::") ? [arg(item, 0), arg(item, 1)] : [item, null];
  if (name.kind !== "symbol") throw new SyntaxFailure("invalid-form", "field name is not a symbol", item);
  return { name, type, isConst };
}

function declareTypeName(target: Core & { kind: "name" }): Core {
  return { kind: "declare-global", target, origin: "global.type-name" };
}

function typeReference(name: Sym): GlobalReference {
  return { kind: "global-reference", module: null, name: name.name, line: name.line, column: name.column };
}

function fewestGivenToNew(node: Node): number {
  if (node.kind !== "expr") return Infinity;
  const [callee] = node.args;
  const isCall = node.head === "call" && isSymbol(isExpr(callee, "curly") ? callee.args[0] : callee, "new");
  return node.args.reduce(
    (fewest, part) => Math.min(fewest, fewestGivenToNew(part)),
    isCall ? node.args.length - 1 : Infinity,
  );
}

function defineType(heading: TypeHeading, sort: string, fields: readonly Field[], at: Expr, context: Context): Core[] {
  const { name, supertype } = heading;
  const variables = heading.parameters.map(typeVariableOf);
  const namesOf = (listed: readonly Field[]): Core =>
    callBuiltin(
      "tuple",
      listed.map((field) => symbolConstant(field.name.name)),
      at,
    );
  const fieldNames = [namesOf(fields), namesOf(fields.filter((field) => field.isConst))];
  const initialised = constant(BigInt(Math.min(fields.length, fewestGivenToNew(at))));
  const parameters = variables.map((variable) => again(variable.name));
  const typeOf = (type: Node | null): Core => (type ? context.desugar(type) : builtin("Any", at));
  // Until it is complete the type is a local, so that its fields can refer to it.
  const definition = block([
    declareLocal(again(name), "global.type-name", true),
    ...variables.map((variable) => declareLocal(nameOf(variable.name), "struct.type-parameter")),
    ...variables.map((variable) => assign(again(variable.name), newTypeVariable(variable, context))),
    {
      kind: "top-level-only",
      keyword: at.head === "struct" ? "struct" : `${at.head} type`,
      statement: null,
      line: at.line,
      column: at.column,
    },
    assign(
      again(name),
      primitive(
        "begin-type",
        [symbolConstant(name.name), constant(sort), ...fieldNames, initialised, ...parameters],
        at,
      ),
    ),
    primitive("set-supertype", [again(name), typeOf(supertype)], at),
    assign(
      typeReference(name),
      primitive("finish-type", [again(name), ...fields.map((field) => typeOf(field.type))], at),
      null,
      true,
    ),
  ]);
  return [
    declareTypeName(nameOf(name)),
    { kind: "declare-const", target: again(name), onlyIfGlobal: false },
    scope(construct("type", at), definition),
    NOTHING,
  ];
}

/** One that converts its arguments, and one that takes the field types and infers the type's parameters from them. */
function defaultConstructors({ name, parameters }: TypeHeading, fields: readonly Field[]): Node[] {
  const self = symbol(name.name);
  const args = fields.map((_, index) => symbol(`#field${index}#`));
  const typed = fields.map(({ type }, index) => (type ? expr("::", [args[index]!, type]) : args[index]!));
  const names = parameters.map((each) => symbol(typeVariableOf(each).name.name));
  const define = (callee: Node, signature: readonly Node[], body: Node): Node =>
    expr("function", [expr("where", [expr("call", [callee, ...signature]), ...parameters]), body], name);

  if (parameters.length === 0) {
    const make = expr("call", [symbol("new"), ...args], name);
    return [...(fields.some((field) => field.type) ? [define(self, typed, make)] : []), define(self, args, make)];
  }
  const applied = expr("curly", [self, ...names], name);
  const inner = define(applied, args, expr("call", [symbol("new"), ...args], name));
  const evidence = [
    ...fields.flatMap((field) => field.type ?? []),
    ...parameters.flatMap((each) => typeVariableOf(each).upper ?? []),
  ];
  const isInferable = names.every((each) => evidence.some((type) => mentions(type, each.name)));
  return isInferable ? [inner, define(self, typed, expr("call", [applied, ...args], name))] : [inner];
}

export function isNew(callee: Node, context: Context): boolean {
  return Boolean(context.struct?.typeArguments) && isSymbol(isExpr(callee, "curly") ? callee.args[0] : callee, "new");
}

export function desugarNew(node: Expr, context: Context): Core {
  const { name, parameterCount, typeArguments } = context.struct!;
  const callee = arg(node, 0);
  const given = isExpr(callee, "curly") ? callee.args.slice(1) : typeArguments!;
  if (given.some((each) => isExpr(each, "...")) || node.args.some((each) => isExpr(each, "parameters")))
    return notModelled("this form of new", [], node);
  if (given.length !== parameterCount) {
    const amount = given.length < parameterCount ? "few" : "many";
    throw new SyntaxFailure("invalid-form", `too ${amount} type parameters specified in "new{...}"`, node);
  }
  const type =
    given.length === 0
      ? typeReference(name)
      : callBuiltin("apply_type", [typeReference(name), ...given.map(context.desugar)], node);
  const operation = node.args.some((each) => isExpr(each, "...")) ? "new-from-splat" : "new";
  return primitive(operation, [type, ...desugarArguments(node.args.slice(1), context)], node);
}
