import { expect, test } from "vitest";
import { readPaste } from "./index.js";

const read = (lines) => readPaste(lines.join("\n"));
const typed = (lines) => read(lines).source.split("\n");

test("keeps what was typed, on its own lines", () => {
  expect(
    typed([
      "julia> v = [1, 2]",
      "2-element Vector{Int64}:",
      " 1",
      " 2",
      "",
      "julia> for i in v",
      "           println(i)",
      "",
      "       end",
      "1",
      "2",
      "",
      "julia> ",
    ]),
  ).toEqual(["v = [1, 2]", "", "", "", "", "for i in v", "    println(i)", "", "end", "", "", "", ""]);
});

test("tells input from output where a paste lost its indentation, or output has some", () => {
  expect(typed(["julia> for i in 1:2", "println(i)", "end", "1", "2"]).join("")).toBe("for i in 1:2println(i)end");
  expect(typed(["julia> println(lpad(1, 9))", "        1"])).toEqual(["println(lpad(1, 9))", ""]);
});

test("skips the shell line, the banner and an indented paste's margin", () => {
  const banner = [
    "$ julia",
    "               _",
    "   _       _ _(_)_     |  Documentation",
    "|__/                   |",
    "",
  ];
  expect(typed([...banner, "julia> x = 1", "1"]).filter(Boolean)).toEqual(["x = 1"]);
  expect(typed(["    julia> x = 1", "    1"])).toEqual(["x = 1", ""]);
});

test("keeps an entry that does not parse, so that its error shows", () => {
  expect(typed(["julia> x = )", "ERROR: syntax"])).toEqual(["x = )", ""]);
});

test.each([
  ['"""', "julia> f()", '"""', "f() = 1"],
  ["#=", "julia> f()", "=#"],
  ["x = )", '"""', "```", "julia> f()", "```", '"""'],
  ["s = ```", "ls", "```"],
  ["# julia> f()", "f() = 1"],
  ["julia = 2", "julia> 1"],
])("leaves alone a program that merely holds a prompt", (...lines) =>
  expect(read(lines)).toMatchObject({ kind: "program", source: lines.join("\n") }),
);

/** The code of each line that has some, after the line's number. */
const numbered = (text) =>
  readPaste(text)
    .source.split("\n")
    .flatMap((line, index) => (line ? [`${index + 1}:${line}`] : []))
    .join("|");

test.each([
  ["a comment first", "julia> # why\n       x = 2\n2", "1:# why|2:x = 2"],
  ["a docstring", 'julia> """\n       doc\n       """\n       f() = 1\nf', '1:"""|2:doc|3:"""|4:f() = 1'],
  [
    "a docstring with a prompt",
    'julia> """\n       julia> f()\n       """\n       f\nf',
    '1:"""|2:julia> f()|3:"""|4:f',
  ],
  ["two statements", "julia> y = 0\n\n       x\n2", "1:y = 0|3:x"],
  ["a second statement that is wrong", "julia> y = 0\n       x = )\nERROR: no", "1:y = 0|2:x = )"],
  ["a comment and no indent", "julia> # why\nx = 2\n2", "1:# why|2:x = 2"],
  ["a docstring and no indent", 'julia> "doc"\nf() = 1\nf', '1:"doc"|2:f() = 1'],
  ["two statements and no indent", "julia> y = 0\nx = 2\nprintln(x)\n2", "1:y = 0|2:x = 2|3:println(x)"],
  ["a string and its answer", 'julia> "a"\n"a"', '1:"a"'],
  ["an answer that looks like code", "julia> @show x\nx = 1\n1\njulia> f()\ny = 2", "1:@show x|4:f()"],
  ["a value that looks like a call", "julia> p = P(1)\nP(1)\njulia> T\ntypeof(f)", "1:p = P(1)|3:T"],
  ["printed declarations", "julia> y = f()\nx = 1\n1\njulia> g()\nglobal x = 2", "1:y = f()|4:g()"],
  ["a closure's name", "julia> g = x -> x\n#1 (generic function with 1 method)", "1:g = x -> x"],
  ["a definition and no indent", "julia> f(x) = g(x)\ny = 1\n1", "1:f(x) = g(x)|2:y = 1"],
  ["an entry that was left unfinished", "julia> x +\nERROR: incomplete", "1:x +"],
  ["no space after the prompt", "julia>x = 1\n1", "1:x = 1"],
  ["the escapes of HTML", "julia&gt; a &amp;&amp; &quot;b&quot;", '1:a && "b"'],
  ["prose after it", "julia> x = 1;\n\nfor some reason it fails", "1:x = 1;"],
  ["no-break spaces", "julia>\u00a0if a\n" + "\u00a0".repeat(7) + "end", "1:if a|2:end"],
  ["a shell's prompt", "me@host:~$ julia -q\njulia> 1", "2:1"],
  ["PowerShell's prompt", "PS C:\\Users\\me> julia\njulia> 1", "2:1"],
  ["Pkg's prompt", "(@v1.10) pkg> st\nStatus `~/Project.toml`\n\njulia> 1\n(a) pkg> add B\njulia> 2", "4:1|6:2"],
  ["help with examples", "help?> sum\n  Examples\n  julia> sum(1:3)\n  6\n\njulia> 1", "6:1"],
  ["keys that change the mode", "julia> ]st\njulia> ?sum\n  julia> sum(1)\njulia> ;ls\njulia> 1", "5:1"],
  ["prose", 'I don\'t see why "x is wrong,\n\njulia> x = "1"\n', '3:x = "1"'],
  ["quotation", "You wrote:\n> julia> if a\n>            b\n>        end\n> 1", "2:if a|3:    b|4:end"],
  ["quotation twice", "> > julia> x\n> > 1\n>>julia> y", "1:x|3:y"],
  ["colours", "\x1b[1m\x1b[32mjulia> \x1b[0mx = \x1b[35m1\x1b[0m\n1\n^[[32mjulia> ^[[0my", "1:x = 1|3:y"],
  ["a terminal's redrawing", "\r\x1b[0Kjulia> \r\x1b[7Cx\r\x1b[0Kjulia> \r\x1b[7Cxy = 1\r\x1b[13C\n1", "1:xy = 1"],
  [
    "numbered prompts",
    "In [9]: x\nOut[9]: 1\n\nIn [10]: if a\n             b\n         end",
    "1:x|4:if a|5:    b|6:end",
  ],
  ["IPython's dots", "In [1]: x = 1\n   ...: x\nOut[1]: 1", "1:x = 1|2:x"],
  [
    "cells from a web page",
    "In [1]:\ns = 0\nfor i in 1:2\n    s += i\nend\nOut[1]:\n3",
    "2:s = 0|3:for i in 1:2|4:    s += i|5:end",
  ],
  ["several fences", "So:\n```\njulia> x\n1\n```\nbut\n~~~julia-repl\njulia> y\n~~~\n", "3:x|8:y"],
  ["a block of code beside it", "```julia\nf() = 1\n```\n```\njulia> f()\n1\n```", "2:f() = 1|5:f()"],
  ["fences that touch the code", "```julia> x = 1\njulia> x```", "1:x = 1|2:x"],
  ["a fence that is never closed", "```\njulia> x\n1", "2:x"],
])("reads a session with %s", (_, text, code) => {
  expect(numbered(text)).toBe(code);
  const { kind, source, pasted } = readPaste(text);
  expect(kind).toBe("session");
  const shown = pasted.split("\n");
  expect(source.split("\n").filter((line, index) => !shown[index].endsWith(line))).toEqual([]);
});

test("says what it took, where each entry starts, and which prompt it was", () => {
  expect(readPaste("|  Version 1.10.4 (2024)\njulia> 1\n1\njulia> if a\n       end\njulia> ")).toMatchObject({
    note: "Read as a REPL session, with code on lines 2, 4-5.",
    entryLines: [2, 4],
    regime: "julia-1.10-repl",
  });
});

test.each(["julia> exit()", "me@host:~$ julia +1.6"])("does not run a second session on the first, after %s", (end) => {
  const text = `julia> x = 1\n1\n${end}\njulia> x\njulia> y`;
  expect(numbered(text)).toBe("1:x = 1");
  expect(readPaste(text).note).toContain("Line 4 begins another session");
});

test.each([
  ["pkg> st\nStatus", "no Julia code"],
  ["julia> module M end\n(Main.M) julia> x = 1", "line 2 was typed in Main.M"],
])("refuses %j", (text, problem) => expect(readPaste(text).problem).toContain(problem));

test("a long indent is read like a short one", () => {
  const indent = " ".repeat(1_000_000);
  expect(numbered(`${indent}x\n\`\`\`\n${indent}y\njulia> 1\n${indent}2\n\`\`\``)).toBe("4:1");
});
