// fixtures/names.json lists what jlscope 0.1.0 offered. Names may be added to the product, but none of these may go.
// Its types and paths are checked by scripts/check-package.ts.
import { readFileSync } from "node:fs";
import { Command } from "commander";
import { expect, test } from "vitest";
import { MISTAKES } from "../../../oracle/mistakes/index.js";
import { COMMANDS } from "../../cli/commands.js";
import { presetNames } from "../../engines/engine-file.js";
import { knownTags } from "../../suite/tags.js";
import * as jlscope from "../index.js";

const released = JSON.parse(readFileSync(new URL("fixtures/names.json", import.meta.url), "utf8"));

function expectAll(wanted, offered) {
  const present = new Set(offered);
  expect(wanted.filter((name) => !present.has(name))).toEqual([]);
}

test("every export is still there", () => expectAll(released.exports, Object.keys(jlscope)));

test.each(Object.entries(released.flags))("%s still has every flag", async (name, flags) => {
  const command = new Command(name);
  (await COMMANDS.find((each) => each.name === name).load()).define(command);
  expectAll(
    flags,
    command.options.flatMap(({ short, long }) => [short, long]),
  );
});

const cases = jlscope.loadCases();
const OFFERED = {
  regimes: jlscope.REGIMES.map(({ name }) => name),
  switches: Object.keys(jlscope.SWITCHES),
  mistakes: MISTAKES.map(({ id }) => id),
  rules: jlscope.loadSpec().rules.keys(),
  tags: knownTags(cases),
  presets: presetNames(),
  formats: jlscope.FORMATS,
  syntaxReasons: jlscope.SYNTAX_REASONS,
  warningKinds: jlscope.WARNING_KINDS,
  limits: Object.keys(jlscope.DEFAULT_LIMITS),
  cases: cases.map(({ id }) => id),
};

test.each(Object.entries(released.ids))("the %s keep their ids", (kind, ids) => expectAll(ids, OFFERED[kind]));
