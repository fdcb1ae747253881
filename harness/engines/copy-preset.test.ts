import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { copyOfPreset } from "./copy-preset.js";
import { describeEngine, presetNames } from "./engine-file.js";
import { sandbox } from "./testing.js";

function describeCopy(preset, changes = {}) {
  const file = sandbox().file("my engine.yaml", "");
  for (const [path, text] of copyOfPreset(preset, file, changes)) writeFileSync(path, text);
  return describeEngine(file);
}

const driverText = ({ start }) => start.driver && readFileSync(start.driver, "utf8");

test.each(presetNames())("a copy of %s is the same engine, with a driver of its own", (preset) => {
  const [copy, original] = [describeCopy(preset), describeEngine(preset)];
  expect([copy.info, copy.dialect, driverText(copy)]).toEqual([original.info, original.dialect, driverText(original)]);
  if (driverText(copy)) expect(copy.start).toMatchObject({ driver: expect.stringMatching(/my engine-driver\.jl$/) });
});

test.each(["sjulia", "softglobalscope"])("a copy of %s takes a command, a name and a regime", (preset) => {
  expect(describeCopy(preset, { cmd: "./mine $& {file}", name: "a: #b", regime: "julia-1.10-file" })).toMatchObject({
    start: { kind: "command", command: ["./mine", "$&", "{file}"] },
    info: { name: "a: #b", regime: "julia-1.10-file" },
  });
});

test("an unknown preset is refused with the nearest", () => {
  expect(() => copyOfPreset("sjulai", "engine.yaml", {})).toThrow(/Did you mean "sjulia"/);
});
