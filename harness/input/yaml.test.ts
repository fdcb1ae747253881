import { expect, test } from "vitest";
import { validator } from "./schema.js";
import { parseYaml } from "./yaml.js";

test("finds the line of any part, in any document", () => {
  const text = ["a: 1", "---", "# nothing", "---", "- x", "- b:", "    - 1", "    - {c: 2,", "       d: 3}"].join("\n");
  const [first, second] = parseYaml(text, "f.yaml");
  expect(first.value).toEqual({ a: 1 });
  expect(second.place()).toBe("f.yaml:5");
  expect(second.place([1, "b", 0])).toBe("f.yaml:7");
  expect(second.place([1, "b", 1, "d"])).toBe("f.yaml:9");
  expect(second.place([1, "absent"])).toBe("f.yaml:6");
});

test("reads aliases, merges and __proto__ as plain data", () => {
  const [{ value }] = parseYaml("a: &a {x: 1}\nb: {<<: *a, y: 2}\n__proto__: {z: 3}", "f");
  expect(value.b).toEqual({ x: 1, y: 2 });
  expect(Object.keys(value)).toEqual(["a", "b", "__proto__"]);
  expect(value.z).toBeUndefined();
});

const levels = Array.from({ length: 12 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`);

test.each([
  ["a duplicate key", "a: 1\nb: 2\na: 3", /^f:3: .*duplicate/],
  ["a no-break space", "a: 1\nb:\u00a02\nc: 3", /Line 2 has a no-break space/],
  ["a tab", "- a: 1\n\tb: 2", /Line 2 has a tab/],
  ["an alias bomb", ["l0: &l0 lol", ...levels].join("\n"), /^f:\d+: .*alias bomb/],
  ["a long text repeated", `a: &a ${"x".repeat(100_000)}\nb: [${Array(100).fill("*a")}]`, /^f:2: .*alias bomb/],
  ["a cycle", "a: &a [*a]", /^f:1: .*without bound/],
  ["deep nesting", "[".repeat(100_000), /^f:1: /],
])("refuses %s", (_, text, message) => expect(() => parseYaml(text, "f")).toThrow(message));

test("gives a scalar as it was written, through aliases and merges", () => {
  const [document] = parseYaml("a: &n 1.10\nbase: &base {x: 0x10}\nenv: {<<: *base, y: *n, z: [+1.0]}", "f");
  const paths = [["a"], ["env", "x"], ["env", "y"], ["env", "z", 0], ["env"], ["absent"]];
  expect(paths.map(document.written)).toEqual(["1.10", "0x10", "1.10", "+1.0", undefined, undefined]);
});

test("a message that quotes a long key or value is short", () => {
  const check = validator({ properties: { a: { enum: ["b"] } }, additionalProperties: false });
  for (const text of [`? ${long}\n: 1`, `a: ${long}`]) {
    expect(() => check(parseYaml(text, "f")[0])).toThrow(/^f:1: .{1,1000}$/);
  }
});

const long = "x".repeat(200_000);

test.each([`a: *${long}`, `a: !${long} 1`, `a: [${long}\nb: {`, `%${long}\n- a`, `${long}: 1\n${long}: 2`])(
  "an error about a long line is short (%#)",
  (text) => expect(() => parseYaml(text, "f")).toThrow(/^f:\d+: not valid YAML[^]{1,1000}$/),
);
