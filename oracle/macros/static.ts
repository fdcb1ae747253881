import { Unsupported } from "../failures.js";
import { isBaseExport } from "../regimes/base-names.js";
import type { Regime } from "../regimes/index.js";
import { macroTraits } from "../regimes/macro-traits.js";
import { isExpr, isSymbol, symbol, type Expr, type Node, type Sym } from "../syntax/ast.js";
import { mapArguments } from "../syntax/walk.js";
import { BUILTIN_MACROS, qualifiedMacroName } from "./builtins/index.js";
import { callParts, withDoBlock } from "../syntax/macro-call-parts.js";
import { buildQuotation } from "./quotation.js";

/**
 * Expands what needs no running program: quotations and Base's macros. The user's symbols keep their positions, and
 * the names that a macro adds have none. Any other macro call stays a `macrocall`, with its arguments untouched.
 */
export function expandStatically(statement: Node, regime: Regime, isShadowed: (macroName: string) => boolean): Node {
  let temporaries = 0;
  const temporary = (name: string): Sym => symbol(`#${++temporaries}#${name}`);

  function baseName(callee: Node): string | undefined {
    if (callee.kind === "globalref") return typeof callee.module === "string" ? callee.name : undefined;
    if (callee.kind === "symbol") {
      return isBaseExport(callee.name, regime) && !isShadowed(callee.name) ? callee.name : undefined;
    }
    const [owner, member] = isExpr(callee, ".") ? callee.args : [];
    const isOfBase = isSymbol(owner, "Base") || isSymbol(owner, "Core");
    return isOfBase && member?.kind === "quoted" && member.node.kind === "symbol" ? member.node.name : undefined;
  }

  function expandOnce(call: Expr): Node {
    const { callee, source, args } = callParts(call);
    const name = baseName(callee) ?? "";
    const builtin = qualifiedMacroName(name) === name && BUILTIN_MACROS.get(name);
    if (!builtin) return call;
    try {
      return builtin({ name, args, at: call, line: source.line, regime, traits: macroTraits(regime), temporary });
    } catch (failure) {
      if (failure instanceof Unsupported) return call;
      throw failure;
    }
  }

  function expand(node: Node): Node {
    if (node.kind !== "expr" || node.head === "module" || node.head === "toplevel") return node;
    if (node.head === "quote" && node.args[0]) return expand(buildQuotation(node.args[0]));
    if (node.head === "do" && isExpr(node.args[0], "macrocall")) return withDoBlock(node.args[0], node);
    if (node.head !== "macrocall") return mapArguments(node, expand);
    const result = expandOnce(node);
    return result === node ? node : expand(result);
  }

  return expand(statement);
}
