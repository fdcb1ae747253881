import { isExpr } from "../../syntax/ast.js";
import { macroNameOf } from "../macros.js";
import { isWrite, runsLater, spotOf, type Overview } from "../overview.js";
import { remembered } from "../remembered.js";
import { around, callOf, type Spot } from "../spots.js";
import type { Analysis } from "../statement.js";

const SHOWING = new Set(["print", "println", "display", "show", "@show", "@printf"]);

/**
 * Whether the text holds all of a statement's module. Code outside every `module` may be a part that another file
 * includes, unless it acts as a script does: it prints, or it ends with a name or a call of one of its own functions.
 */
export function isWholeProgram({ site }: Analysis, overview: Overview): boolean {
  const { path } = site.module;
  // The source of Base is not the Base that other programs see.
  if (overview.hasGaps || /\.(?:Base|Core)\b/.test(path)) return false;
  return path !== "Main" || isScript(overview);
}

const isScript = remembered((overview: Overview): boolean => {
  const own = overview.statements.filter(({ site }) => site.module.path === "Main" && site.text.path === undefined);
  const last = own.at(-1);
  return last !== undefined && (givesResult(last, overview) || own.some((each) => prints(each, overview)));
});

function givesResult(statement: Analysis, overview: Overview): boolean {
  const { written } = statement;
  const callee = isExpr(written, "call") ? overview.at(statement, written.args[0]) : undefined;
  return written.kind === "symbol" || (callee !== undefined && overview.named(callee.occurrence.name).some(isWrite));
}

function prints(statement: Analysis, overview: Overview): boolean {
  const { written } = statement;
  if (isExpr(written, "macrocall") && SHOWING.has(macroNameOf(written))) return true;
  const isAside = (spot: Spot | undefined): boolean =>
    around(spot).some(
      ({ node, parent, index }) => node.head === "const" || (isExpr(parent?.node, "try") && index === 2),
    );
  return overview
    .in(statement)
    .some(
      (each) => SHOWING.has(each.occurrence.name) && !runsLater(each) && callOf(spotOf(each)) && !isAside(spotOf(each)),
    );
}
