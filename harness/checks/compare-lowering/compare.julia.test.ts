import { describe, expect, test } from "vitest";
import { liveJulia } from "../../engines/live-julia.js";
import { findSources, hasReferenceTrees, sourceFiles } from "../compare-parser/samples.js";
import { compareLowering } from "./compare.js";

const found = liveJulia();
const julia = found !== undefined && (await hasReferenceTrees(found)) ? found : undefined;

describe.skipIf(!julia)("explain and Meta.lower of Julia 1.5", () => {
  test("leave the same names global in part of Base, and box the same ones", async () => {
    const comparison = await compareLowering(julia!, sourceFiles(await findSources(julia!), "base/{c,e,t}*.jl"));
    // Lowering drops these from the types of a `ccall`, as docs/explain.md tells.
    const isCcallType = ({ onlyJulia, onlyExplain }) =>
      onlyJulia.length === 0 && ["Any", "Int32"].includes(onlyExplain.join());
    expect(comparison.disagreements.filter((each) => !isCcallType(each))).toEqual([]);
    // That error message does interpolate a name that nothing defines.
    expect(comparison.remarks).toEqual([expect.stringMatching(/^base\/cartesian.jl:\d+: `nargs`/)]);
    expect(comparison).toMatchObject({ falseBoxes: [], unpaired: [] });
    expect(comparison.boxed).toBeGreaterThan(0);
    expect(comparison.functions).toBeGreaterThan(500);
  });

  test("are seen to differ on a function that only one of them accepts", async () => {
    const { disagreements } = await compareLowering(julia!, [{ name: "bad.jl", source: "f() = break" }]);
    expect(disagreements).toMatchObject([{ place: "bad.jl:1", onlyExplain: ["f"] }]);
  });
});
