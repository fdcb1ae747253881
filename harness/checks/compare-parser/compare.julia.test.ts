import { describe, expect, test } from "vitest";
import { liveJulia } from "../../engines/live-julia.js";
import { EXAMPLE_SOURCES } from "../../../oracle/syntax/testing/examples.js";
import { compareParsers } from "./compare.js";
import { asSamples, findSources, hasReferenceTrees, mutants, soups, sourceFiles } from "./samples.js";

const found = liveJulia();
const julia = found !== undefined && (await hasReferenceTrees(found)) ? found : undefined;

describe.skipIf(!julia)("the parser and Meta.parse of Julia 1.5", () => {
  test("agree on part of Base, on the examples, and on mutated and random text", async () => {
    const files = sourceFiles(await findSources(julia!), "base/{a,r,s}*.jl");
    const snippets = [...asSamples(EXAMPLE_SOURCES), ...mutants(EXAMPLE_SOURCES, 2000, 1), ...soups(1000, 1)];
    const comparison = await compareParsers(julia!, [...files, ...snippets]);
    expect(comparison.differences).toEqual([]);
    expect(comparison.equalStatements).toBeGreaterThan(2000);
    expect(comparison.equalRefusals).toBeGreaterThan(1500);
    expect(comparison.unsupported).toBeLessThan(30);
  });
});
