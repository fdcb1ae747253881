import { isExpr, isSymbol, type Expr, type Node } from "../../syntax/ast.js";
import { headerItems, patternNames, withoutLines } from "../../syntax/shapes.js";
import { mentions } from "../../syntax/walk.js";
import { describeOwner } from "../describe.js";
import type { Finding } from "../explanation.js";
import { spotOf, type Overview, type Sighting } from "../overview.js";
import { byPosition, forEachSyntax, placeOf, spanOf } from "../positions.js";
import { isWithin } from "../spots.js";
import type { Analysis } from "../statement.js";
import { traceOf } from "./reaching.js";
import { certainAt } from "./shared.js";

/**
 * A line at the start of a `let` body that looks like one more binding, and that does harm as an assignment: it
 * overwrites an outer variable, or it reads the new local that it makes.
 */
export function lostCommas(analysis: Analysis, overview: Overview): Finding[] {
  const trace = traceOf(analysis.lambda);
  const overwrites = new Set([...trace.overwrites].map(placeOf));
  const failingMakers = new Map([...trace.earlyReads].map(([variable, read]) => [placeOf(variable.at), read]));

  function check(
    block: Expr,
    items: readonly Node[],
    [line, ...rest]: readonly Node[],
    isFirst: boolean,
  ): Finding | undefined {
    const [target, value] = isExpr(line, "=") ? line.args : [];
    if (target?.kind !== "symbol" || !value || target.line <= (items.at(-1) ?? block).line) return undefined;
    const isCopy = isSymbol(value, target.name);
    const isAligned = isFirst && items.some((item) => item.column === target.column);
    const occurrence = isCopy || isAligned ? certainAt(analysis, target) : undefined;
    if (!occurrence) return undefined;

    const { name, scope } = occurrence;
    const isOwn = scope.kind === "let" && byPosition(scope, block) === 0;
    const fails = isOwn && failingMakers.get(placeOf(target))?.line === target.line;
    const isOuter = !isOwn && (occurrence.binding === "local" || !occurrence.rule.startsWith("global."));
    const isMeant = !isCopy && (mentions(value, name) || handsOutResult(name, value, items, rest));
    if (!fails && (!isOuter || isMeant || !overwrites.has(placeOf(target)))) return undefined;
    const sighting = overview.at(analysis, target)!;
    if (fails ? !overview.globalHome(sighting) : !isCopy && isHarmless(sighting, block, overview)) return undefined;
    return {
      kind: "let-missing-comma",
      name,
      ...spanOf(occurrence),
      message: `this line is in the body of the \`let\`, not its header, because no comma comes before it`,
      label: fails
        ? `so the value reads the new \`${name}\`, which has none yet`
        : `so it assigns the \`${name}\` of ${describeOwner(scope)}`,
      related: [],
      fix: isFirst
        ? `to bind a new \`${name}\`, end the line before with a comma`
        : `to bind a new \`${name}\`, end each line before it in the \`let\` with a comma`,
    };
  }

  const findings: Finding[] = [];
  forEachSyntax(analysis.written, (node) => {
    if (!isExpr(node, "let") || !node.args[0] || !isExpr(node.args[1], "block")) return;
    const [items, lines] = [headerItems(node.args[0]), withoutLines(node.args[1].args)];
    for (let index = 0; items.length > 0 && isBindingLike(lines[index]) && index < MOST_LINES; index++) {
      const finding = check(node, items, lines.slice(index), index === 0);
      if (finding) findings.push(finding);
    }
  });
  return findings;
}

/** The code after the `let` does not read what it left in the variable, so no harm is done. */
function isHarmless(target: Sighting, block: Expr, overview: Overview): boolean {
  const next = overview.ofVariable(target).find((each) => each.order > target.order && !isWithin(spotOf(each), block));
  return next ? next.occurrence.use === "write" : target.occurrence.binding === "local" && !target.occurrence.captured;
}

/** No header is taken to be longer. */
const MOST_LINES = 20;

function isBindingLike(line: Node | undefined): boolean {
  return isExpr(line, "=") && line.args[0]?.kind === "symbol";
}

/** A value worked out from the bindings is meant for the code around, if the `let` does not use it or only assigns. */
function handsOutResult(name: string, value: Node, items: readonly Node[], rest: readonly Node[]): boolean {
  const bound = items.flatMap((item) => patternNames(isExpr(item, "=") ? item.args[0]! : item));
  const isUsed = rest.some((line) => mentions(line, name)) && !isBindingLike(rest.at(-1));
  return !isUsed && bound.some((each) => mentions(value, each.name));
}
