import { expect, test } from "vitest";
import { evaluate } from "../../oracle/index.js";
import { generateSource } from "../fuzz/index.js";
import { FUZZ_LIMITS } from "../fuzz/outcomes.js";
import { requireRegime } from "../input/regime-name.js";
import { expectedBindings } from "./expected.js";

const regime = requireRegime("julia-1.5-repl");
const COUNT = 150;

/** Gives each local a name that no other variable has. */
function renamed(source, occurrences) {
  const lines = source.split("\n");
  for (const { name, line, column, variable } of occurrences.toReversed()) {
    const [text, end] = [lines[line - 1], column - 1 + name.length];
    // An operator cannot take such a suffix.
    if (variable && /^\w/.test(name))
      lines[line - 1] = `${text.slice(0, end)}_${variable.replace(":", "_")}${text.slice(end)}`;
  }
  return lines.join("\n");
}

function behaviour(source) {
  const { status, outcome } = evaluate(source, { regime, limits: FUZZ_LIMITS });
  return [status, outcome?.stdout, outcome?.error?.kind];
}

// Lowered code has no positions, so the Julia worker cannot vouch for single occurrences. This does.
test("renaming each expected variable apart changes nothing that a program does", () => {
  let changed = 0;
  for (let index = 0; index < COUNT; index++) {
    const source = generateSource(1, index, {
      regime,
      without: ["macro", "eval", "keyword-argument", "generated-function"],
    });
    const { occurrences } = expectedBindings(source, regime);
    if (!occurrences) continue;
    const apart = renamed(source, occurrences);
    if (apart !== source) changed++;
    expect(behaviour(apart), apart).toEqual(behaviour(source));
  }
  expect(changed).toBeGreaterThan(100);
});
