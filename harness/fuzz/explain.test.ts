import { describe, expect, test } from "vitest";
import { explain } from "../../oracle/explain/index.js";
import { isLocal, mentionsIn } from "../../oracle/explain/mentions.js";
import { placeOf } from "../../oracle/explain/positions.js";
import { evaluate } from "../../oracle/index.js";
import { DEFAULT_LIMITS } from "../../oracle/limits.js";
import { findRegime } from "../../oracle/regimes/index.js";
import { syntaxOptions } from "../../oracle/regimes/syntax-options.js";
import { parseProgram } from "../../oracle/syntax/index.js";
import { generateSource } from "./generator/index.js";

const SEED = 7;
const PROGRAMS = 40;
const REGIMES = ["julia-0.6-file", "julia-1.2-ijulia", "julia-1.5-file", "julia-1.5-repl", "julia-1.12-repl"];

/** The symbols that stand for variables, judged from the tree alone. */
function variablesIn(node, parent?, isQuoted = false) {
  if (node.kind === "symbol") return !isQuoted && /^(?!new$|end$|begin$|_+$)[\p{L}_]/u.test(node.name) ? [node] : [];
  if (node.kind !== "expr" || ["using", "import"].includes(node.head)) return [];
  const { head, args } = node;
  const macro = head === "macrocall" ? args[0].name : undefined;
  if (macro === "@goto" || macro === "@label") return [];
  const isField = parent?.head === "block" && parent.isStructBody;
  const isKeyword = head === "kw" || (head === "=" && ["tuple", "parameters"].includes(parent?.head));
  const skipsFirst = isKeyword || (isField && head === "::") || parent?.head === "macro";
  const context = { head, isStructBody: head === "block" && parent?.head === "struct" };
  const quotes = head === "$" ? false : isQuoted || head === "quote" || macro === "@eval";
  // A macro's name is no variable, even where a module qualifies it.
  const parts = (head === "macrocall" ? args.slice(1) : args).filter(
    (part, index) => part.kind !== "symbol" || !(context.isStructBody || (index === 0 && skipsFirst)),
  );
  return parts.flatMap((part) => variablesIn(part, context, quotes));
}

describe.each(REGIMES)("explaining random programs under %s", (regime) => {
  const samples = Array.from({ length: PROGRAMS }, (_, index) => {
    const source = generateSource(SEED, index, { regime });
    const explanation = explain(source, { regime });
    return { source, explanation, byPlace: new Map(explanation.occurrences.map((each) => [placeOf(each), each])) };
  });

  test("each occurrence has a place of its own, which holds its name", () => {
    for (const { source, explanation, byPlace } of samples) {
      const lines = source.split("\n").map((line) => Array.from(line));
      const textOf = ({ line, column, length }) => lines[line - 1].slice(column - 1, column - 1 + length).join("");
      expect(
        explanation.occurrences.filter((each) => textOf(each) !== each.name),
        source,
      ).toEqual([]);
      expect(byPlace.size, source).toBe(explanation.occurrences.length);
    }
  });

  test("every variable is reported", () => {
    for (const { source, explanation, byPlace } of samples) {
      if (explanation.errors.some(({ reason }) => reason === "parse")) continue;
      const written = parseProgram(source, syntaxOptions(findRegime(regime), DEFAULT_LIMITS)).flatMap((node) =>
        variablesIn(node),
      );
      expect(
        written.filter((each) => !byPlace.has(placeOf(each))),
        source,
      ).toEqual([]);
    }
  });

  test("what is certain is what the evaluator's resolver decides", () => {
    let compared = 0;
    for (const { source, byPlace } of samples) {
      const decided = [];
      evaluate(source, { regime, onResolved: (statement) => decided.push(...mentionsIn(statement)) });
      const pairs = decided.flatMap(({ name }) => {
        const occurrence = byPlace.get(placeOf(name));
        return !name.implicit && occurrence?.name === name.name && !occurrence.uncertain ? [{ name, occurrence }] : [];
      });
      const ownerOf = (name) => (isLocal(name) ? name.variable.construct.line : undefined);
      const wrong = pairs.filter(({ name, occurrence }) => ownerOf(name) !== occurrence.scope.line);
      expect(
        wrong.map(({ occurrence }) => occurrence),
        source,
      ).toEqual([]);
      compared += pairs.length;
    }
    expect(compared).toBeGreaterThan(PROGRAMS * 20);
  });
});
