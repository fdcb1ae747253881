import { expect, test } from "vitest";
import { parseProgram } from "../../../oracle/syntax/index.js";
import { printProgram } from "../../../oracle/syntax/print/index.js";
import { generateSource } from "../generator/index.js";
import { lineCount, shrink } from "./index.js";

async function shrunk(text: string, wanted: RegExp, budget = 2000) {
  const tree = parseProgram(text);
  const tested: string[] = [];
  const { source } = await shrink(
    { tree, source: printProgram(tree), witness: true },
    {
      mayContinue: () => tested.length < budget,
      async test(candidate) {
        tested.push(candidate);
        return wanted.test(candidate) || undefined;
      },
    },
  );
  return { source, tested };
}

test.each([
  ["removes statements", "a = 1; \nb = 2\nprintln(b)\nc = 3", /println\(b\)/, "println(b)\n"],
  ["unwraps blocks", "for i in 1:2\n let\n try\n catch\n println(x)\n end\n end\nend", /println\(x/, "println(x)\n"],
  ["inlines a function", "function f()\n println(x)\nend\nf()", /^println\(x\)\n$|end\nf\(/, "println(x)\n"],
  ["thins a header", "let x = 5, y = 6, z = 7\nend", /let.*y = \d/, "let y = 1\nend\n"],
  ["drops a clause", "try\n a\ncatch e\n b\nfinally\n c\nend", /finally/, "try\nfinally\nend\n"],
  ["drops a guard", 'println(@isdefined(x) ? x : "no x")', /println.*x/, "println(x)\n"],
  ["splits a destructuring", "x, y = 5, 6", /y.* = .*\d/, "y = 1\n"],
  ["drops a parameter with its argument", "f(x) = 1\nf(2)", /f\(x\) = .*\nf\(\d\)|f\(\) = .*\nf\(\)/, "f() = 1\nf()\n"],
  ["unwraps an element", "println([begin\n a\n x = 5\nend for i in 1:2])", /x = .*for/s, "[(x = 3) for i in 1:2]\n"],
  ["renumbers", "x = 17\ny = 400", /x = [1-9].*\ny = [1-9]/, "x = 1\ny = 2\n"],
])("it %s", async (_, text, wanted, expected) => {
  expect((await shrunk(text, wanted)).source).toBe(expected);
});

test("it keeps to its budget, and never tests a program twice", async () => {
  const { tested } = await shrunk(generateSource(1, 0, { regime: "julia-1.5-file" }), /never/, 15);
  expect(new Set(tested).size).toBe(tested.length);
  expect(tested.length).toBe(15);
});

test("it cuts generated programs down to the form that matters", async () => {
  const sources = Array.from({ length: 40 }, (_, index) => generateSource(1, index, { regime: "julia-1.5-file" }));
  const withFinally = sources.filter((source) => source.includes("finally"));
  expect(withFinally.length).toBeGreaterThan(3);
  for (const text of withFinally) expect(lineCount((await shrunk(text, /finally/)).source)).toBe(3);
});
