import { builtin, callBuiltin, constant } from "../../resolve/build.js";
import { isNamed } from "../../resolve/desugar/context.js";
import { JuliaSymbol } from "../../runtime/index.js";
import { expr, isExpr, isSymbol, symbol, type Expr, type Node } from "../../syntax/ast.js";
import { arg, isFunctionDefinition } from "../../syntax/shapes.js";
import { contains, containsHead } from "../../syntax/walk.js";
import type { Mistake } from "../mistake.js";
import { replace, sitesOf } from "../places.js";
import { renaming, rewriting } from "../syntax.js";
import { whereUndefined } from "./names.js";

const MACRO = /\bmacro\b/;
const EVAL = /eval|include_string/;

/** Code that must stay a statement of its own, or that is not known until it runs. */
const NOT_INLINED = ["$", "module", "toplevel", "struct", "macro", "const", "global", "using", "import", "export"];

/** The code in `eval(:(code))` or `@eval code`. */
function evaluatedCode({ head, args }: Expr): Node | undefined {
  if (head === "macrocall") return isSymbol(args[0], "@eval") && args.length === 3 ? args[2] : undefined;
  const operand = head === "call" && isSymbol(args[0], "eval") && args.length === 2 ? args[1] : undefined;
  return operand?.kind === "quoted" ? operand.node : isExpr(operand, "quote") ? operand.args[0] : undefined;
}

function evalInPlace(node: Expr, around: readonly Expr[]): Node {
  const code = evaluatedCode(node);
  if (!code || around.some(({ head }) => head === "quote")) return node;
  const isInScope = around.some((each) => isFunctionDefinition(each) || ["let", "for", "while"].includes(each.head));
  const defines = contains(code, (each) => each.kind === "expr" && isFunctionDefinition(each));
  return isInScope && !defines && !containsHead(code, NOT_INLINED) ? expr("block", [code], node) : node;
}

export const METAPROGRAMMING: readonly Mistake[] = [
  {
    id: "eval-sees-locals",
    summary: "your `eval` runs in the scope of its caller",
    rule: "eval.global-scope",
    needs: EVAL,
    written: rewriting(evalInPlace),
  },
  {
    id: "no-world-age",
    summary: "your running functions see the newest methods",
    rule: "world.method",
    needs: EVAL,
    named(statement) {
      for (const { node, place } of sitesOf(statement, "call")) {
        if (place.lambda === statement || node.callee.kind !== "name") continue;
        replace(node, (call) => ({
          ...call,
          callee: builtin("invokelatest", call),
          args: [call.callee, ...call.args],
        }));
      }
    },
  },
  {
    id: "macro-variables-not-renamed",
    summary: "your macros' variables clash with their callers'",
    rule: "macro.hygiene",
    needs: MACRO,
    syntax: renaming((node) => (node.kind === "symbol" ? symbol(node.name.replace(/^(#\d+#)+/, ""), node) : node)),
  },
  {
    id: "macro-names-captured",
    summary: "the free names in your macros' results are looked up where the macro is called",
    rule: "macro.free-name",
    needs: MACRO,
    syntax: renaming((node) =>
      node.kind === "globalref" && typeof node.module !== "string" ? symbol(node.name, node) : node,
    ),
  },
  {
    id: "esc-ignored",
    summary: "you ignore `esc`",
    rule: "macro.escape",
    needs: /\besc\b/,
    syntax: rewriting((node) =>
      isExpr(node, "call") && isNamed(node.args[0], "esc") && node.args.length === 2 ? arg(node, 1) : node,
    ),
  },
  {
    id: "modules-see-main",
    summary: "your modules see the globals of `Main`",
    rule: "module.own-globals",
    needs: /module\b/i,
    named: (statement) =>
      whereUndefined(statement, (name) => {
        const main = { ...name, kind: "global-reference", module: "Core", name: "Main" } as const;
        return name.variable ? undefined : callBuiltin("getfield", [main, constant(new JuliaSymbol(name.name))], name);
      }),
  },
];
