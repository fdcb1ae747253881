import { SyntaxFailure } from "../failures.js";
import { isExpr } from "../syntax/ast.js";
import { describeOwner } from "./describe.js";
import type { Advice } from "./explanation.js";
import { about, pointTo, type Overview } from "./overview.js";
import { byPosition, placeOf, positionOf } from "./positions.js";
import { tryEdit, withoutKeyword } from "./remedies.js";
import { around, forEachSpot, replacing, type Spot } from "./spots.js";
import type { Analysis } from "./statement.js";

/** For a statement that is refused because of a `global`, a `const` or a type, and resolves without it. */
export function hintForError(statement: Analysis, overview: Overview): Advice | undefined {
  const { failure, written } = statement;
  if (!(failure instanceof SyntaxFailure)) return undefined;
  let faulty: Spot | undefined;
  forEachSpot(written, (spot) => void (byPosition(spot.node, failure.at) === 0 && (faulty = spot)));
  const enclosing = faulty ? [faulty, ...around(faulty)] : [];
  const keywordSpot = (head: string): Spot | undefined => enclosing.find(({ node }) => isExpr(node, head));

  if (failure.reason === "global-under-local") {
    const declared = overview.at(statement, failure.at);
    const meant = withoutKeyword(statement, keywordSpot("global"))?.occurrences.get(placeOf(failure.at));
    if (!declared || !meant?.madeAt) return undefined;
    const { name, scope } = meant;
    return {
      ...about(declared),
      message: `\`${name}\` is a local of ${describeOwner(scope)}, which the blocks within it assign without any keyword`,
      label: "no global can have this name here",
      related: pointTo(overview.at(statement, meant.madeAt), "this makes the local", statement),
      fix: "leave out `global`",
    };
  }
  const named = overview.at(statement, failure.at);
  if (failure.reason === "global-method-in-function" && named && withoutKeyword(statement, keywordSpot("global"))) {
    const message = "a global function gets its methods only from top-level code";
    const fix = `leave out \`global\` for a local function, or write \`global ${named.occurrence.name} = (...) -> ...\``;
    return { ...about(named), message, label: "", related: [], fix };
  }
  const typed = failure.reason === "type-in-inner-scope" ? faulty?.parent : undefined;
  if (named && typed && faulty && tryEdit(statement, replacing(typed, faulty.node))) {
    const { name, scope } = named.occurrence;
    return {
      ...about(named),
      message: `this assigns the \`${name}\` of ${describeOwner(scope)}, and only that scope can give it a type`,
      label: "",
      related: pointTo(overview.makerOf(named), "this makes the local", named),
      fix: "leave out the type, or give this variable another name",
    };
  }
  const constant = /const/.test(failure.message) ? keywordSpot("const") : undefined;
  if (!constant || !withoutKeyword(statement, constant)) return undefined;
  return {
    name: "const",
    ...positionOf(constant.node),
    length: "const".length,
    message: "`const` applies only to a global's name, outside every function",
    label: "",
    related: [],
    fix: "leave out `const`",
  };
}
