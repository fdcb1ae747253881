import { describe, expect, test } from "vitest";
import { readPaste } from "./index.js";

const numbered = ({ source }) =>
  source
    .split("\n")
    .flatMap((line, index) => (line ? [`${index + 1}:${line}`] : []))
    .join("|");

describe("Markdown", () => {
  test.each([
    ["two blocks", "```julia\nx = 1\n```\nand then\n```julia\nx\n```", "2:x = 1|6:x"],
    ["prose around one", "Why?\n\n```\nx\n```\nThanks", "4:x"],
    ["other languages", "```sh\nls -l\n```\n```jl\nx\n```\n```python\ny = 1\n```", "5:x"],
    ["an error", "```julia\nf()\n```\n```julia\nERROR: f(x) is wrong\n```", "2:f()"],
    ["output", "```\n@show x\n```\nwhich prints:\n```\nx = 1\n```\n```\nhello\n```", "2:@show x"],
    ["unlabelled code", "```\nx = 1\n```\nand\n```\nf(x)\n```", "2:x = 1|6:f(x)"],
    ["a doctest", "```jldoctest\nf(x)\n# output\n1\n```", "2:f(x)"],
    ["a block in a list", "1. Try\n   ```{julia}\n   if a\n       b\n   end\n   ```", "3:if a|4:    b|5:end"],
    ["a quoted block", "> ```julia\n> x\n> ```", "2:x"],
    ["a quoted program", "> if a\n>\n> end\n", "1:if a|3:end"],
    ["a docstring's fences", '```\n"""\n```\njulia> f\n```\n"""\nf\n```', '2:"""|3:```|4:julia> f|5:```|6:"""|7:f'],
  ])("with %s", (_, text, code) => expect(numbered(readPaste(text))).toBe(code));

  test("gets a note only if more than its fence was left out", () => {
    expect(readPaste("\n```julia\nx\n\ny\n```\n").note).toBeUndefined();
    expect(readPaste("Why?\n```julia\nx\n```").note).toBe("Read as Markdown, with code on line 3.");
  });
});

describe("a Jupyter notebook", () => {
  const code = (source, execution_count = null) => ({ cell_type: "code", execution_count, source });
  const cells = [
    { cell_type: "markdown", source: ["x = 1"] },
    code(["x = 1"], 1),
    code([]),
    code(["]add Example"]),
    code(["if x > 0\n", '    print("é")\n', "end"], 2),
  ];
  const notebook = (more) => ({ cells, metadata: { kernelspec: { language: "julia", name: "julia-1.10" } }, ...more });

  test("keeps the lines of its file, and has its kernel's release", () => {
    const text = JSON.stringify(notebook(), null, 1);
    const paste = readPaste(text);
    expect(numbered(paste)).toBe('13:x = 1|32:if x > 0|33:    print("é")|34:end');
    expect(text.split("\n")[12]).toContain('"x = 1"');
    expect(paste).toMatchObject({ kind: "notebook", regime: "julia-1.10-ijulia", entryLines: [13, 32] });
  });

  test.each([
    ["on one line", JSON.stringify(notebook())],
    ["in a fence", `\`\`\`json\n${JSON.stringify(notebook())}\n\`\`\``],
    ["with whole strings", JSON.stringify({ cells: cells.map((c) => ({ ...c, source: c.source.join("") })) }, null, 1)],
    [
      "of format 3",
      JSON.stringify({ worksheets: [{ cells: cells.map(({ source, ...c }) => ({ ...c, input: source })) }] }),
    ],
  ])("%s is numbered through its cells", (_, text) => {
    const paste = readPaste(text);
    expect(numbered(paste)).toBe('1:x = 1|2:if x > 0|3:    print("é")|4:end');
    expect(paste.note).toContain("lines are counted through the code cells");
  });

  test("says when its cells ran in another order", () => {
    expect(readPaste(JSON.stringify({ cells: [code("x", 2), code("x = 1", 1)] })).note).toContain("another order");
  });

  test.each([
    [JSON.stringify(notebook({ metadata: { language_info: { name: "python" } } })), "in python, not in Julia"],
    [JSON.stringify(notebook()).slice(0, 50), "cut short"],
    ['{"cells": [null, 1, {"cell_type": "code", "source": 1}]}', "no Julia code"],
  ])("is refused with its problem (%#)", (text, problem) => expect(readPaste(text).problem).toContain(problem));
});

test("a Pluto notebook is a program, with a note", () => {
  const text = "### A Pluto.jl notebook ###\n# v0.19.0\n\n# ╔═╡ 1\nx = 1\n";
  expect(readPaste(text)).toMatchObject({ source: text, note: expect.stringContaining("cells follow other rules") });
});
