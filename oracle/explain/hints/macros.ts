import type { Whereabouts } from "../../incident.js";
import { isExpr, isSymbol, type Expr, type Node, type Position, type Sym } from "../../syntax/ast.js";
import { definedName } from "../../syntax/shapes.js";
import { mentions } from "../../syntax/walk.js";
import type { Examined } from "../examine.js";
import type { Advice, Span } from "../explanation.js";
import { macroNameOf } from "../macros.js";
import { about, isRead, isWrite, pointTo, spotOf } from "../overview.js";
import { forEachSyntax, positionOf, spanOf } from "../positions.js";
import { around } from "../spots.js";
import { sightingAt, sightingsOf } from "./shared.js";

/** For a name that hygiene kept apart from its namesake, where it was read or where it was assigned. */
export function macroHint(
  name: string,
  side: "read" | "assignment",
  { at }: Whereabouts,
  program: Examined,
): Advice | undefined {
  const definitions = macroDefinitions(program);
  const isOwn = ({ node }: { node: Expr }): boolean => node.head === "macrocall" && definitions.has(macroNameOf(node));
  const passed = sightingsOf(name, program).filter((each) => around(spotOf(each)).some(isOwn));
  const argument = side === "read" ? passed.find(isRead) : passed.find(isWrite);
  const failed = sightingAt(name, at, program);
  if (argument) {
    const macro = macroNameOf(around(spotOf(argument)).find(isOwn)!.node);
    const parameter = unescapedIn(definitions.get(macro)!);
    return {
      ...about(argument),
      message:
        side === "read"
          ? `\`${macro}\` does not escape its argument, so \`${name}\` means a global of the macro's module`
          : `\`${macro}\` does not escape its argument, so this assigns a renamed variable of the macro's own`,
      label: `not the caller's \`${name}\``,
      related: [
        ...(parameter
          ? [{ ...spanOfName(parameter.name, parameter), label: "put into the result without `esc`" }]
          : []),
        ...pointTo(failed, "the read that failed", argument),
      ],
      fix: `in the macro, write \`$(esc(${parameter?.name ?? "..."}))\` for the caller's code`,
    };
  }
  for (const [macro, definition] of definitions) {
    const spelled = quotedIn(definition, name);
    if (!spelled) continue;
    return {
      name,
      ...spanOfName(name, spelled),
      message:
        side === "read"
          ? `in the code that \`${macro}\` returns, \`${name}\` means a global of the macro's module, which has no value`
          : `\`${macro}\` assigns \`${name}\`, so hygiene renames it to a variable of the macro's own`,
      label: `not the caller's \`${name}\``,
      related: failed ? [{ ...spanOf(failed.occurrence), label: "the read that failed" }] : [],
      fix: `to mean the caller's variable, write \`$(esc(:${name}))\``,
    };
  }
  return undefined;
}

function spanOfName(name: string, at: Position): Span {
  return { ...positionOf(at), length: Array.from(name).length };
}

function macroDefinitions({ overview }: Examined): Map<string, Expr> {
  const definitions = new Map<string, Expr>();
  for (const { written, site } of overview.statements) {
    forEachSyntax(written, (node) => {
      const name = isExpr(node, "macro") && site.text.path === undefined ? definedName(node.args[0]!) : undefined;
      if (name?.kind === "symbol") definitions.set(`@${name.name}`, node as Expr);
    });
  }
  return definitions;
}

/** The first `$parameter` in a macro. */
function unescapedIn({ args: [signature, body] }: Expr): Sym | undefined {
  let found: Sym | undefined;
  forEachSyntax(body ?? signature!, (node) => {
    const [inner] = isExpr(node, "$") ? node.args : [];
    if (inner?.kind === "symbol" && mentions(signature!, inner.name)) found ??= inner;
  });
  return found;
}

/** Where a macro's quotations spell a name, outside what they interpolate. */
function quotedIn(node: Node, name: string, isQuoted = false): Node | undefined {
  if (node.kind === "quoted") return isQuoted ? undefined : quotedIn(node.node, name, true);
  if (node.kind !== "expr") return isQuoted && isSymbol(node, name) ? node : undefined;
  if (node.head === "call" && isSymbol(node.args[0], "esc")) return undefined;
  const holdsQuoted = node.head === "quote" || (isQuoted && node.head !== "$");
  return node.args.map((part) => quotedIn(part, name, holdsQuoted)).find(Boolean);
}
