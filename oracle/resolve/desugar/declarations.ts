// Step 1: `local`, `global` and `const`.
import { SyntaxFailure, Unsupported } from "../../failures.js";
import { expr, isExpr, type Expr, type GlobalRef, type Node, type Sym } from "../../syntax/ast.js";
import { arg, definedName, isSignature, patternNames } from "../../syntax/shapes.js";
import { block, declareLocal, NOTHING, notModelled } from "../build.js";
import type { Core } from "../core.js";
import { declareType, desugarAssignment, isUpdateOperator } from "./assignment.js";
import { isNameLike, nameOf, referenceTo, type Context } from "./context.js";

type Keyword = "local" | "global";

/** `local a, b::T = v` declares each name, and then assigns as if the keyword were not there. */
export function desugarDeclaration(node: Expr, context: Context): Core {
  return declaration(node.head as Keyword, node.args, false, context);
}

export function desugarConst(node: Expr, context: Context): Core {
  const inner = arg(node, 0);
  if (isNameLike(inner)) return notModelled("a `const` without a value", [], node);
  const hasKeyword = isExpr(inner, "global") || isExpr(inner, "local");
  const items = hasKeyword ? inner.args : [inner];
  // The proposals for local constants count a local function among them.
  const constTakesValue = context.switches.constTakesValue && context.switches.localConst === "error";
  if (!items.every((item) => isExpr(item, "=")) || (constTakesValue && isExpr(inner, "local"))) {
    throw new SyntaxFailure("invalid-declaration", 'expected assignment after "const"', node);
  }
  const keyword = hasKeyword ? inner.head : null;
  if (!constTakesValue) return declaration(keyword, items, true, context);
  return block(items.map((item) => constAssignment(item, hasKeyword, context)));
}

/** Each name of the target becomes a constant as it is assigned. Its type converts the value, and declares nothing. */
function constAssignment(assignment: Expr, isGlobal: boolean, context: Context): Core {
  const target = arg(assignment, 0);
  const names = declaredNames(definedName(target)).map(({ name }) => name);
  const constants = isSignature(target) ? [] : [...new Set([...names, ...patternNames(target)])];
  return block([
    ...constants.map(declareConst),
    ...(isGlobal ? names.map((name) => declare("global", name)) : []),
    desugarAssignment(assignment, context, { constant: true }),
  ]);
}

function declareConst(name: Sym | GlobalRef): Core {
  return { kind: "declare-const", target: referenceTo(name, true), onlyIfGlobal: false };
}

function declaration(keyword: Keyword | null, items: readonly Node[], isConst: boolean, context: Context): Core {
  const declarations: Core[] = [];
  const assignments: Core[] = [];
  for (const item of items) {
    const assigns =
      item.kind === "expr" && (item.head === "=" || item.head === "function" || isUpdateOperator(item.head));
    if (isExpr(item, ".=")) throw new Unsupported("a broadcast in a declaration", item);
    if (!assigns && !isNameLike(item) && !isExpr(item, "::")) {
      throw new SyntaxFailure("invalid-declaration", `invalid syntax in "${keyword}" declaration`, item);
    }
    const target = assigns ? definedName(arg(item, 0)) : item;
    for (const { name, annotation } of declaredNames(target)) {
      if (isConst) declarations.push(declareConst(name));
      if (keyword) declarations.push(declare(keyword, name));
      if (annotation) declarations.push(declareType(annotation, context));
    }
    if (!assigns) continue;
    const plain = expr(item.head, [withoutTypes(arg(item, 0)), ...item.args.slice(1)], item);
    assignments.push(isConst ? desugarAssignment(plain, context, { constant: true }) : context.desugar(plain));
  }
  const { globalAsValue } = context.switches;
  const isLoneName = items.length === 1 && isNameLike(items[0]);
  const hasValue = assignments.length === 0 && globalAsValue !== "never" && !isLoneName;
  return block([...declarations, ...assignments, ...(hasValue ? [NOTHING] : [])]);
}

function declare(keyword: Keyword, name: Sym | GlobalRef): Core {
  if (keyword === "global") return { kind: "declare-global", target: referenceTo(name), origin: "global.declared" };
  if (name.kind === "symbol") return declareLocal(nameOf(name), "local.declared");
  throw new SyntaxFailure("invalid-declaration", 'invalid syntax in "local" declaration', name);
}

function declaredNames(target: Node): { name: Sym | GlobalRef; annotation: Expr | null }[] {
  if (isNameLike(target)) return [{ name: target, annotation: null }];
  if (isExpr(target, "::")) return isNameLike(target.args[0]) ? [{ name: target.args[0], annotation: target }] : [];
  return isPatternGroup(target) ? target.args.flatMap(declaredNames) : [];
}

function withoutTypes(target: Node): Node {
  if (isExpr(target, "::") && !isSignature(target)) return arg(target, 0);
  return isPatternGroup(target) ? expr(target.head, target.args.map(withoutTypes), target) : target;
}

function isPatternGroup(node: Node): node is Expr {
  return isExpr(node, "tuple") || isExpr(node, "parameters");
}
