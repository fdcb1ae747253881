import { DEFAULT_LIMITS } from "../limits.js";
import { syntaxOptions } from "../regimes/syntax-options.js";
import { isExpr, NOWHERE, symbol, type Expr, type Node } from "../syntax/ast.js";
import { parseExpression } from "../syntax/index.js";
import { lastName, withoutLines } from "../syntax/shapes.js";
import { mapArguments } from "../syntax/walk.js";
import { attempt, isFailure } from "./errors.js";
import { isLocal, mentionsIn, type Mention } from "./mentions.js";
import { isWrite, spotOf, type Overview } from "./overview.js";
import { remembered } from "./remembered.js";
import { forEachSpot, holdsExpr, type Spot } from "./spots.js";
import { analyse, type Analysis, type Site } from "./statement.js";

/** A call of `eval`, `@eval` or `include`, which runs code in a module's global scope. */
export interface Eval {
  readonly spot: Spot<Expr>;
  readonly callee: string;
  /** Each piece of code that the text shows it can be given. Code that is parsed from a string has no place. */
  readonly codes: readonly Node[];
}

const RUNNERS = new Set(["eval", "@eval", "include", "include_string"]);

export const evalsIn = remembered((statement: Analysis, overview: Overview): Eval[] => {
  /** What a variable's only assignment gives it, or the items that its loop goes over. */
  function valuesOf(name: Node): readonly Node[] {
    const sighting = overview.at(statement, name);
    const [write, ...others] = sighting ? overview.ofVariable(sighting).filter(isWrite) : [];
    const assignment = write?.statement.site.text === statement.site.text && spotOf(write)?.parent?.node;
    if (!assignment || others.length > 0 || assignment.head !== "=") return [];
    const value = assignment.args[1]!;
    if (!/^(?:loop|comprehension)\.variable$/.test(write.occurrence.rule)) return [value];
    return isExpr(value, "tuple") || isExpr(value, "vect") ? value.args : [];
  }

  function codesIn(value: Node): Node[] {
    if (value.kind === "quoted") return [value.node];
    if (isExpr(value, "quote")) return [...value.args];
    const [callee, text] = isExpr(value, "call") && value.args.length === 2 ? value.args : [];
    if (!callee || !["parse", "Symbol"].includes(lastName(callee) ?? "")) return [];
    return (text!.kind === "symbol" ? valuesOf(text!) : [text!]).flatMap((each) => {
      if (each.kind !== "literal" || typeof each.value !== "string") return [];
      const source = each.value;
      const code = attempt(() => parseExpression(source, syntaxOptions(statement.site.regime, DEFAULT_LIMITS)));
      return isFailure(code) ? [] : [unplaced(code)];
    });
  }

  const evals: Eval[] = [];
  forEachSpot(statement.written, (spot) => {
    if (!holdsExpr(spot) || spot.node.head === "quote") return false;
    const { head, args } = spot.node;
    const callee = head === "call" || head === "macrocall" ? (lastName(args[0]!) ?? "") : "";
    const given = withoutLines(args.slice(1)).at(-1);
    const isDefinition = spot.index === 0 && ["=", "function"].includes(spot.parent?.node.head ?? "");
    if (!RUNNERS.has(callee) || !given || isDefinition || overview.at(statement, args[0])?.occurrence.madeAt)
      return true;
    const values = callee !== "eval" ? [] : given.kind === "symbol" ? valuesOf(given) : [given];
    evals.push({ spot, callee, codes: callee === "@eval" ? [given] : values.flatMap(codesIn) });
    return callee !== "@eval";
  });
  return evals;
});

function unplaced(code: Node): Node {
  const moved = { ...code, ...NOWHERE };
  return moved.kind === "expr" ? { ...moved, args: moved.args.map(unplaced) } : moved;
}

/** The uses of globals that evaluating some code makes. What `$` puts into it is left out. */
export function globalsIn(code: Node, statement: Analysis): Mention[] {
  const filled = (node: Node): Node =>
    node.kind !== "expr" ? node : node.head === "$" ? symbol(INTERPOLATED) : mapArguments(node, filled);
  const site: Site = { ...statement.site, route: "eval", fileScope: undefined };
  const analysis = attempt(() => analyse(filled(code), site));
  if (isFailure(analysis) || !("lambda" in analysis) || analysis.failure || analysis.unknown.length > 0) return [];
  return mentionsIn(analysis.lambda).filter(
    ({ name }) => !isLocal(name) && !name.implicit && name.name !== INTERPOLATED,
  );
}

const INTERPOLATED = "#interpolated";
