import { Unsupported } from "../failures.js";
import { isBaseExport } from "../regimes/base-names.js";
import type { Regime } from "../regimes/index.js";
import { macroTraits } from "../regimes/macro-traits.js";
import { isExpr, symbol, type Expr, type Node, type Sym } from "../syntax/ast.js";
import { lastName } from "../syntax/shapes.js";
import { mapArguments } from "../syntax/walk.js";
import { BUILTIN_MACROS, homeOfMacro } from "./builtins/index.js";
import { callParts, withDoBlock } from "../syntax/macro-call-parts.js";
import { buildQuotation } from "./quotation.js";

/**
 * Expands what needs no running program: quotations and the built-in macros. The user's symbols keep their positions, and
 * the names that a macro adds have none. Any other macro call stays a `macrocall`, with its arguments untouched.
 */
export function expandStatically(statement: Node, regime: Regime, isShadowed: (macroName: string) => boolean): Node {
  let temporaries = 0;
  const temporary = (name: string): Sym => symbol(`#${++temporaries}#${name}`);

  /** A macro of the standard library is taken to be that one wherever the module defines none of its name. */
  function builtinName(callee: Node): string | undefined {
    if (callee.kind === "globalref") return typeof callee.module === "string" ? callee.name : undefined;
    const name = lastName(callee);
    if (name === undefined) return undefined;
    const home = homeOfMacro(name);
    if (!isExpr(callee, ".")) return (home ?? isBaseExport(name, regime)) && !isShadowed(name) ? name : undefined;
    const owner = lastName(callee.args[0]!);
    return (home ? owner === home : owner === "Base" || owner === "Core") ? name : undefined;
  }

  function expandOnce(call: Expr): Node {
    const { callee, source, args } = callParts(call);
    const name = builtinName(callee) ?? "";
    const builtin = BUILTIN_MACROS.get(name);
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
