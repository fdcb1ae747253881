import { expect, onTestFinished, test } from "vitest";
import { EQUAL_REGIMES } from "../../oracle/regimes/equal-regimes.js";
import { REGIMES } from "../../oracle/regimes/index.js";
import { showCommand } from "../engines/command-line.js";
import { openEngine } from "../engines/index.js";
import { identify } from "../run/identify.js";
import { loadCases } from "../suite/load.js";
import { CLI } from "./testing.js";

// Which cases `identify` picks does not depend on the answers, and picking is the slow part. So it is done once.
const SUITE = loadCases();
const { answered } = await identify(await openEngine(), SUITE, { diagnose: false });
const SEPARATING = SUITE.filter(({ id }) => answered.includes(id));

test.each(REGIMES)("a worker that is fixed to $name is placed in just that regime's group", async ({ name }) => {
  const engine = await openEngine({ worker: showCommand([process.execPath, CLI, "serve", "--regime", name]), jobs: 1 });
  onTestFinished(() => engine.close());
  const { closest, groups } = await identify(engine, SEPARATING, { diagnose: false });
  const group = EQUAL_REGIMES.find(({ names }) => names.includes(name))?.names ?? [name];
  expect(closest.toSorted()).toEqual(group.toSorted());
  expect(groups[0].differences).toEqual([]);
});
