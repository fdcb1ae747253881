// Step 1: the rule for each head of an expression.
import { SyntaxFailure } from "../../failures.js";
import { MARKED } from "../../rewrite/block-marks.js";
import { globalRef, type Expr, type GlobalRef } from "../../syntax/ast.js";
import { arg } from "../../syntax/shapes.js";
import { callBuiltin, constant, NOTHING, notModelled, primitive } from "../build.js";
import type { Core } from "../core.js";
import { desugarAssignment } from "./assignment.js";
import { desugarBroadcastAssignment } from "./broadcast.js";
import {
  desugarArguments,
  desugarCall,
  desugarComparison,
  desugarDo,
  desugarDot,
  desugarOperatorForm,
} from "./calls.js";
import { desugarConcatenation, desugarIndex, desugarTuple } from "./collections.js";
import { desugarComprehension, desugarGenerator, desugarTypedComprehension } from "./comprehensions.js";
import { isNameLike, referenceTo, type Context } from "./context.js";
import {
  desugarAnd,
  desugarBlock,
  desugarIf,
  desugarJump,
  desugarOr,
  desugarTry,
  desugarTryFinally,
} from "./control.js";
import { desugarConst, desugarDeclaration } from "./declarations.js";
import { desugarArrow, desugarFunction, desugarMacro } from "./functions.js";
import { desugarLet } from "./let.js";
import { desugarQuoted } from "./literals.js";
import { desugarFor, desugarWhile } from "./loops.js";
import { desugarDeclaringAssignment, desugarMarkedBlock } from "./proposed-syntax.js";
import { desugarAbstractType, desugarStruct } from "./type-definitions.js";
import { desugarCurly, desugarWhere } from "./type-expressions.js";

type FormRule = (node: Expr, context: Context) => Core;

const builtinCall =
  (name: string): FormRule =>
  (node, context) =>
    callBuiltin(name, desugarArguments(node.args, context), node);

const unmodelled: FormRule = (node, context) => notModelled(node.head, node.args.map(context.desugar), node);

function topLevelStatement(node: Expr): Core {
  return { kind: "top-level-only", keyword: node.head, statement: node, line: node.line, column: node.column };
}

function desugarIsDefined(node: Expr): Core {
  const target = arg(node, 0);
  if (!isNameLike(target)) throw new SyntaxFailure("invalid-form", "malformed isdefined expression", node);
  return { kind: "is-defined", target: referenceTo(target) };
}

function desugarTypeAssertion(node: Expr, context: Context): Core {
  if (node.args.length !== 2) throw new SyntaxFailure("invalid-form", 'invalid "::" syntax', node);
  return callBuiltin("typeassert", node.args.map(context.desugar), node);
}

/** Only `explain` leaves macro calls in: it cannot run the program's own macros. */
function desugarUnexpandedMacro(node: Expr): Core {
  const macro = arg(node, 0);
  return notModelled(isNameLike(macro) ? macro.name : "a macro call", [], node);
}

export const FORMS: ReadonlyMap<string, FormRule> = new Map<string, FormRule>([
  ["block", desugarBlock],
  ["if", desugarIf],
  ["elseif", desugarIf],
  ["&&", desugarAnd],
  ["||", desugarOr],
  ["try", desugarTry],
  ["tryfinally", desugarTryFinally],
  ["return", desugarJump],
  ["break", desugarJump],
  ["continue", desugarJump],
  ["symbolicgoto", desugarJump],
  ["symboliclabel", desugarJump],
  ["for", desugarFor],
  ["while", desugarWhile],
  ["let", desugarLet],

  ["=", desugarAssignment],
  [".=", desugarBroadcastAssignment],
  ["local", desugarDeclaration],
  ["global", desugarDeclaration],
  ["const", desugarConst],
  [":=", desugarDeclaringAssignment],
  [MARKED, desugarMarkedBlock],
  ["isdefined", desugarIsDefined],
  ["locals", (node) => ({ kind: "list-locals", names: [], line: node.line, column: node.column })],

  ["function", desugarFunction],
  ["->", desugarArrow],
  ["macro", desugarMacro],
  ["call", desugarCall],
  ["do", desugarDo],
  [".", desugarDot],
  ["comparison", desugarComparison],
  ["<:", desugarOperatorForm],
  [">:", desugarOperatorForm],
  ["-->", desugarOperatorForm],
  ["'", builtinCall("adjoint")],
  ["string", builtinCall("string")],
  [".&&", unmodelled],
  [".||", unmodelled],

  ["tuple", desugarTuple],
  ["ref", desugarIndex],
  ...["vect", "vcat", "hcat", "ncat", "typed_vcat", "typed_hcat", "typed_ncat"].map((head): [string, FormRule] => [
    head,
    desugarConcatenation,
  ]),
  ["generator", desugarGenerator],
  ["flatten", desugarGenerator],
  ["comprehension", desugarComprehension],
  ["typed_comprehension", desugarTypedComprehension],

  ["::", desugarTypeAssertion],
  ["curly", desugarCurly],
  ["where", desugarWhere],
  ["struct", desugarStruct],
  ["abstract", desugarAbstractType],
  ["primitive", desugarAbstractType],

  ["using", topLevelStatement],
  ["import", topLevelStatement],
  ["export", topLevelStatement],
  ["public", topLevelStatement],
  ["toplevel", topLevelStatement],
  ["module", topLevelStatement],

  ["inert", (node) => desugarQuoted(arg(node, 0))],
  ["macrocall", desugarUnexpandedMacro],
  ["thismodule", (node) => primitive("this-module", [], node)],
  ["latestworld-if-toplevel", (node) => primitive("latest-world", [], node)],
  ["top", (node, context) => context.desugar(qualify("Base", node))],
  ["core", (node, context) => context.desugar(qualify("Core", node))],
  ["gc_preserve", (node, context) => context.desugar(arg(node, 0))],
  ["boundscheck", () => constant(true)],
  ...["meta", "inbounds", "loopinfo", "null"].map((head): [string, FormRule] => [head, () => NOTHING]),
]);

function qualify(module: "Base" | "Core", node: Expr): GlobalRef {
  const name = arg(node, 0);
  if (name.kind !== "symbol") throw new SyntaxFailure("invalid-form", `malformed "${node.head}" expression`, node);
  return globalRef(module, name.name, node);
}

/** Heads that the parser accepts but that mean nothing as expressions. */
export const MISPLACED_FORMS: ReadonlyMap<string, string> = new Map([
  ["...", '"..." expression outside call'],
  ["$", '"$" expression outside quote'],
  ["braces", "{ } vector syntax is discontinued"],
  ["bracescat", "{ } matrix syntax is discontinued"],
  ...["≔", "⩴", "≕"].map((head): [string, string] => [head, `unsupported assignment operator "${head}"`]),
  ...["&", "escape", "kw", "parameters", "outer", "row", "filter"].map((head): [string, string] => [
    head,
    `invalid syntax (${head} ...)`,
  ]),
]);
