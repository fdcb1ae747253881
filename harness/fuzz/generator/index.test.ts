import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../oracle/limits.js";
import { REGIMES } from "../../../oracle/regimes/index.js";
import { syntaxOptions } from "../../../oracle/regimes/syntax-options.js";
import type { Node } from "../../../oracle/syntax/ast.js";
import { parseProgram } from "../../../oracle/syntax/index.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { FEATURES, featuresOf } from "../../suite/features.js";
import { lineCount } from "../shrink/index.js";
import { generateSource, type GeneratorOptions } from "./index.js";
import { programs } from "./testing.js";

const sources = (count: number, options?: GeneratorOptions) =>
  Array.from({ length: count }, (_, index) => generateSource(1, index, options));

const meanLines = (options?: GeneratorOptions) => lineCount(sources(80, options).join("")) / 80;

function withoutPositions(node: Node): unknown {
  if (node.kind === "expr")
    return [node.head, ...node.args.filter(({ kind }) => kind !== "line").map(withoutPositions)];
  return node.kind === "quoted" ? { quoted: withoutPositions(node.node) } : { ...node, line: 0, column: 0 };
}

test.each(REGIMES.filter(({ context }) => context === "file"))(
  "printing then parsing returns the tree in $name",
  (regime) => {
    const roundTrip = fc.property(programs({ regime }), (tree) => {
      const parsed = parseProgram(printProgram(tree), syntaxOptions(regime, DEFAULT_LIMITS));
      expect(parsed.map(withoutPositions)).toEqual(tree.map(withoutPositions));
    });
    fc.assert(roundTrip, { seed: REGIMES.indexOf(regime), numRuns: 10 });
  },
);

describe("a seed", () => {
  test("gives the same program whatever was generated before", () => {
    expect(generateSource(1, 19)).toBe(sources(20)[19]);
  });

  test("shares no programs with its neighbours", () => {
    const all = [0, 1, 2, 2 ** 32].flatMap((seed) =>
      Array.from({ length: 50 }, (_, index) => generateSource(seed, index, { size: 30 })),
    );
    expect(new Set(all).size).toBe(200);
  });
});

describe("options", () => {
  test.each([10, 25, 100])("size %i is about the mean number of lines", (size) => {
    expect(meanLines({ size })).toBeGreaterThan(size * 0.8);
    expect(meanLines({ size })).toBeLessThan(size * 1.1 + 6);
  });

  test("depth limits nesting", () => {
    const deepest = (depth: number) =>
      Math.max(
        ...sources(60, { depth })
          .join("")
          .match(/^ */gm)!
          .map(({ length }) => length / 4),
      );
    expect(deepest(1)).toBeLessThanOrEqual(3);
    expect(deepest(6)).toBeGreaterThan(4);
  });

  test("every feature of programs that parse is used", () => {
    const used = new Set<string>(sources(200).flatMap(featuresOf));
    const unused = Object.keys(FEATURES).filter((tag) => !used.has(tag));
    expect(unused).toEqual(["parse-error"]);
  });

  test("features that are left out never appear", () => {
    const leftOut = fc.property(fc.subarray(Object.keys(FEATURES)), fc.nat(), (without, seed) => {
      expect(featuresOf(generateSource(seed, 0, { without })).filter((tag) => without.includes(tag))).toEqual([]);
    });
    fc.assert(leftOut, { seed: 1, numRuns: 100, examples: [[Object.keys(FEATURES), 0]] });
  });
});
