import { createHash } from "node:crypto";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../oracle/limits.js";
import { REGIMES } from "../../../oracle/regimes/index.js";
import { syntaxOptions } from "../../../oracle/regimes/syntax-options.js";
import type { Node } from "../../../oracle/syntax/ast.js";
import { parseProgram } from "../../../oracle/syntax/index.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { packageVersion } from "../../package-root.js";
import { isCoreSource } from "../../suite/core-subset.js";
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

  // The docs promise that only the flags and the version decide. If this fails, raise the version and add a row.
  const FINGERPRINTS = { "0.2.0": "125b47787c003192", "0.3.0": "768e52585c7fabf9" };

  test("gives the programs that this version of jlscope always gives", () => {
    const choices: GeneratorOptions[] = [
      ...REGIMES.filter(({ context }) => context === "file").map((regime) => ({ regime })),
      { tag: "core" },
      { size: 20, depth: 2, without: ["try", "string"] },
    ];
    const hash = createHash("sha256");
    for (const [seed, options] of choices.entries()) {
      for (let index = 0; index < 8; index++) hash.update(generateSource(seed, index, options));
    }
    expect(hash.digest("hex").slice(0, 16)).toBe(FINGERPRINTS[packageVersion()]);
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

  test("every feature of valid Julia is used", () => {
    const used = new Set<string>(sources(300).flatMap(featuresOf));
    const unused = Object.keys(FEATURES).filter((tag) => !used.has(tag));
    expect(unused).toEqual(["parse-error"]);
  });

  test("the tag core gives core programs of about the full size", () => {
    expect(sources(40, { tag: "core" }).filter((source) => !isCoreSource(source))).toEqual([]);
    expect(meanLines({ tag: "core" })).toBeGreaterThan(80);
  });

  test("features that are left out never appear", () => {
    const leftOut = fc.property(fc.subarray(Object.keys(FEATURES)), fc.nat(), (without, seed) => {
      expect(
        featuresOf(generateSource(seed, 0, { without })).filter((tag) => [...without, "parse-error"].includes(tag)),
      ).toEqual([]);
    });
    fc.assert(leftOut, { seed: 1, numRuns: 100, examples: [[Object.keys(FEATURES), 0]] });
  });
});
