import { chmodSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { openForTest, sandbox } from "../testing.js";

/** Stands in for juliaup: its release is the channel, if that is its first argument. */
const LAUNCHER = `#!/usr/bin/env node
const version = /^\\+(.*)/.exec(process.argv[2])?.[1] ?? "1.12";
console.log(JSON.stringify({ protocol: 1, version: version + ".0" }));
process.stdin.resume();`;

async function infoWith(suffix: string, flags: string, engineFile?: string) {
  const box = sandbox();
  const launcher = box.file("my julia.cjs", LAUNCHER);
  chmodSync(launcher, 0o755);
  vi.stubEnv("JLSCOPE_JULIA", launcher + suffix);
  vi.stubEnv("JLSCOPE_JULIA_FLAGS", flags);
  return (await openForTest({ engine: engineFile ? box.file("engine.yaml", engineFile) : "julia" })).info;
}

const onUnix = test.skipIf(process.platform === "win32");

onUnix.each([
  [" +1.10", "", undefined],
  ["", "-O0 +1.10", undefined],
  ["", "", "version: 1\njulia: { flags: [-O0, +1.10] }"],
  [" +1.11", "+1.10", undefined],
])("juliaup gets its channel first, from %j, %j and %j", async (suffix, flags, engineFile) => {
  expect(await infoWith(suffix, flags, engineFile)).toMatchObject({ juliaRelease: "1.10", regime: "julia-1.10-file" });
});

onUnix("a release newer than any known gets the newest regime", async () => {
  expect(await infoWith(" +1.99", "")).toMatchObject({ juliaRelease: "1.99", regime: "julia-1.14-file" });
});
