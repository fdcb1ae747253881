import { expect, test } from "vitest";
import { liveJulia } from "../../engines/live-julia.js";
import { openForTest } from "../../engines/testing.js";
import { PROBES } from "./table.js";

test.skipIf(!liveJulia())("a real Julia passes every probe", async () => {
  const julia = await openForTest({ engine: "julia", jobs: 1, timeoutSeconds: 60 });
  const regime = `julia-${julia.info.juliaRelease}-file`;
  for (const { id, source, stdout } of PROBES) {
    expect((await julia.run({ source, regime })).outcome, id).toMatchObject({ stdout, error: null });
  }
});
