import { describe, expect, test } from "vitest";
import { explain } from "../index.js";

/** Each program has exactly one finding, of this kind, at its `▸`. */
function finds(kind, programs) {
  test.each(programs.map((each) => [each].flat()))("%s", (program, regime) => {
    const before = program.split("▸")[0].split("\n");
    const { findings } = explain(program.replace("▸", ""), { regime });
    expect(findings).toMatchObject([{ kind, line: before.length, column: before.at(-1).length + 1 }]);
  });
}

function passes(programs) {
  test.each(programs.map((each) => [each].flat()))("but not %s", (program, regime) => {
    expect(explain(program, { regime })).toMatchObject({ findings: [], errors: [] });
  });
}

describe("an assignment that differs between a file and the prompt", () => {
  finds("ambiguous-assignment", [
    "s = 0\nfor i in 1:3\n  ▸s += i\n  s += 1\nend",
    "s = 0\nwhile s < 3\n  ▸s, t = 1, 2\nend",
    "s = 0\ntry\n  ▸s = 1\ncatch\nend",
    "e = 0\ntry\ncatch ▸e\nend",
    "begin\n  s = 0\n  for i in 1:3, j in 1:3\n    if i > j; ▸s = 1; end\n  end\nend",
    ["s = 0\nfor i in 1:3; ▸s += i; end", "julia-1.5-repl"],
    ["s = 0\nfor i in 1:3; ▸s += i; end", "julia-1.0-file"],
    ["s = 0\nfor i in 1:3; ▸s += i; end", "julia-1.2-ijulia"],
  ]);
  passes([
    "s = 0\nfor i in 1:3; global s += i; end",
    "s = 0\nfor i in 1:3; local s = i; end",
    "s = 0\nfor s in 1:3; s = 1; end",
    "s = 0\nlet; for i in 1:3; s = i; end; end",
    "s = [0]\nfor i in 1:3; s[1] = i; s .= i; end",
    "for i in 1:3; s = i; end\ns = 0",
    "module M\ns = 0\nfor i in 1:3; s = i; end\nend",
    "s = 0\n@unknown for i in 1:3; s = i; end",
    ["s = 0\nfor i in 1:3; s += i; end", "julia-0.6-file"],
  ]);

  test("tells of a read that fails, and gives the fix", () => {
    const [finding] = explain("s = 0\nfor i in 1:3\n  println(s)\n  s = i\nend").findings;
    expect(finding.related.map(({ line }) => line)).toEqual([1, 3]);
    expect(finding.fix).toContain("`global s`");
  });
});

describe("a local that is read before any assignment", () => {
  finds("read-before-assignment", [
    "n = 0\nf() = ▸n += 1",
    "f() = ▸n += 1\nn = 0",
    "f() = ▸n += 1",
    'n = 0\nfunction f()\n  println("$▸n")\n  n = 1\nend',
    "n = 0\nf(c) = if c; n = 1; else; ▸n; end",
    "n = 0\nf() = (if false; n = 1; return; end; ▸n)",
    "n = 0\nf() = while true; ▸n += 1; end",
    "n = 0\nf() = for i in 1:2; i > 1 && println(▸n); n = i; end",
    "n = 0\nf() = (v = [▸n * i for i in 1:2]; n = 1)",
    "n = 0\nf() = (local n; ▸n)",
    "n = 0\nlet; n = ▸n + 1; end",
    "n = 0\nmap(v) do x; ▸n += x; end",
    "f(v) = length = ▸length(v)",
    "using A: n\nf() = n = ▸n",
  ]);
  passes([
    "n = 0\nf() = (global n; n += 1)",
    "n = 0\nf(n) = n += 1",
    "n = 0\nf(c) = (c && (n = 1); n)",
    "n = 0\nf() = (local n; for i in 1:2; i > 1 && println(n); n = i; end)",
    "n = 0\nf() = (g = () -> n; n = 1; g())",
    "n = 0\nf() = (g = (n for i in 1:2); n = 1; g)",
    "n = 0\nf() = (local n; g() = n = 1; g(); n)",
    "n = 0\nf() = (@isdefined(n) && n; n = 1)",
    "n = 0\nf() = (local n; try; n = 1; error(); catch; n; end)",
    "n = 0\nf() = (@goto b; @label a; return n; @label b; n = 1; @goto a)",
    "n = 0\nf() = let n = n; n += 1; end",
    "n = 0\nf(p) = (@unpack n p; n += 1)",
  ]);

  test.each([
    ["a function of Base's", "f(v) = max = max(v)"],
    ["a constant", "const n = 0\nf() = n += 1"],
    ["an import", "using A: n\nf() = n += 1"],
    ["a type", "struct T end\nf() = T = T()"],
    ["a method in a function", "g() = 1\nf() = (g(); g() = 2)"],
    ["a typed local", "n = 0\nf() = (n::Int = n + 1)"],
  ])("`global` is not advised for %s", (_, program) => {
    expect(explain(program).findings).toMatchObject([{ fix: expect.not.stringContaining("`global") }]);
  });
});

describe("a value expected from the loop's previous pass", () => {
  finds("previous-pass", [
    "f(v) = for x in v; x > 1 && println(▸old); old = x; end",
    "while go(); ▸n += 1; end",
    "for i in 1:2; i > 1 && println(▸last); last = i; end",
    "for i in 1:2; @isdefined(▸old) && println(old); old = i; end",
    "for i in 1:3\n  if i == 1; s = 0; end\n  s = ▸s + i\nend",
    "for i in 1:3\n  local s\n  if i == 1; s = 0; else; ▸s += i; end\nend",
  ]);
  passes([
    "f(v) = (old = 0; for x in v; println(old); old = x; end)",
    "for i in 1:3; if i == 1; s = 0; else; s = 1; end; g(s); end",
    "for i in 1:3; if i == 1; s = 0; end; i == 1 && g(s); end",
    "for i in 1:3; if i == 1; s = 0; end; i > 1 && continue; g(s); end",
    "for i in 1:3; i > 1 && (s = 1); @isdefined(s); end",
  ]);

  test.each([
    ["f() = for i in 1:2; s += i; end", "julia-1.12-file", false],
    ["for i in 1:2; s += i; end", "julia-1.12-file", true],
    ["for i in 1:2; s += i; end", "julia-1.12-repl", false],
  ])("the fix for %s under %s has `global`: %s", (program, regime, hasGlobal) => {
    const [{ fix }] = explain(program, { regime }).findings;
    expect([fix.includes("assign `s` before the `for` loop"), fix.includes("`global s`")]).toEqual([true, hasGlobal]);
  });
});

describe("a value that is lost in a new local", () => {
  finds("lost-assignment", [
    "n = 0\nreset() = ▸n = 1\nreset()\nn",
    "module M\nn = 0\nfor i in 1:2; ▸n = i; end\nprintln(n)\nend",
    "function scale!(v)\n  ▸v = 2v\nend",
    "f(v) = (i = 0; for ▸i in v; end; i)",
    "i = nothing\nfor (▸i, x) in pairs(v); end\ng(i)",
    "f() = (try; count = 1; catch; end; ▸count > 0)",
  ]);
  passes([
    "n = 0\nf() = (n = 1; n + 1)\ng(n)",
    "n() = 0\nf() = n = 1\nn()",
    "f(v) = (i = 0; for outer i in v; end; i)",
    "f(v) = (i = g(); for i in v; end; i)",
    "function clear!(v)\n  v = parent(v)\n  empty!(v)\nend",
    "f(v) = (for x in v; length = x; end; map(length, v))",
  ]);
});

describe("a global that nothing assigns", () => {
  finds("unassigned-global", [
    "total = 1\nprintln(▸totl, totl)",
    "for i in 1:2; s = i; end\n▸s",
    "function f(v)\n  for x in v; best = x; end\n  ▸best\nend",
    "n = 1\nmodule M\nf() = ▸n\nend",
    "f() = global ▸n += 1\nf()",
    "using Plots\nfor i in 1:2; s = i; end\nprintln(plot(▸s))",
    ["println(▸allequal)", "julia-1.5-file"],
  ]);
  passes([
    "f() = defined_in_another_file(1)",
    "println(n)\nn = 1",
    "f() = global n = 1\nprintln(n)",
    "using Plots\nprintln(plot)",
    'include("other.jl")\nprintln(n)',
    "eval(code())\ncode() = :(n = 1)\nprintln(n)",
    "@unknown n\nprintln(n)",
    "@isdefined(n) && println(n)",
    "module M\nimport ..lent\nf() = lent\nend",
    'module M\nexport n\ninclude("n.jl")\nend\nusing .M\nprintln(n)',
    "module M end\nprintln(eval, include, Main, Base, M, nothing)",
    "@enum Colour red green\nprintln(red, Colour)",
    "struct P; x; P() = new(1); end\nmacro m() __module__ end\nprintln(P().x, [1][end])",
    ["println(ans, versioninfo)", "julia-1.5-repl"],
  ]);

  test("is not reported where a statement that could assign it has an error", () => {
    expect(explain("n = )\nprintln(n)").findings).toEqual([]);
  });
});

describe("a variable that hides a function", () => {
  finds("hidden-function", [
    "f(v) = (length = 3; ▸length(v))",
    "f(box, v) = ((length, w) = box; length * w + ▸length(v))",
    "f(keys, d) = (for k in keys; end; ▸keys(d))",
    "f(v; size::Int) = ▸size.(v)",
    "area(r) = r\nf(r) = (area = r^2; ▸area(r))",
    "sum = 0\n▸sum([1])",
    "max = max(1, 2)\n▸max(3, 4)",
  ]);
  passes([
    "f(v, sum) = sum(v)",
    "f(v) = (sum = 0; sum = maximum; sum(v))",
    "f(v) = (length = 3; Base.length(v))",
    "f(x::Set) where Set = (Set[]; Set(1))",
    "sum([1])\nsum = 0",
    ["max = max(1, 2)\nmax(3, 4)", "julia-1.10-file"],
  ]);
});

describe("a function that was meant to extend Base's", () => {
  finds("missing-import", [
    "struct P end\n▸show(io, p::P) = 1\nprintln(P())",
    "module M\nstruct P end\n▸String(p::P) = 1\nend",
    ["module M\nstruct P end\n▸String(p::P) = 1\nend", "julia-1.10-file"],
  ]);
  passes([
    "import Base: show\nstruct P end\nshow(io, p::P) = 1\nprintln(P())",
    "struct P end\nBase.show(io, p::P) = 1\nprintln(P())",
    "struct P end\nshow(io, p::P) = 1",
    "module M\nstruct P end\nparse(p::P) = 1\nend",
    "module M\nimport Base: String\nstruct P end\nString(p::P) = 1\nend",
  ]);
});

describe("`eval` of a local's name", () => {
  finds("eval-of-local", [
    "f(x) = eval(:(▸x + 1))",
    "f(x) = @eval ▸x = 1",
    'f(x) = ▸eval(Meta.parse("x + 1"))',
    "f(x) = (code = :(2▸x); eval(code))",
    "f(x) = for name in (:▸x, :y); eval(name); end",
  ]);
  passes([
    "f(x) = eval(:($x + 1))",
    "f(x) = @eval x = $x",
    "f(x) = @eval g(x) = x + 1",
    "f() = (let x = 1; end; eval(:x))",
    "f(x) = :(eval(:x))",
  ]);
});

describe("a use of what `eval` has only just made", () => {
  finds("too-new", [
    ["f() = (@eval g() = 1; ▸g())", "julia-1.5-file"],
    "f() = (eval(:(n = 1)); ▸n)",
    "f(path) = (include(path); ▸n)\nf(ARGS[1])",
  ]);
  passes([
    ["f() = (eval(:(n = 1)); n)", "julia-1.10-file"],
    "global n\nf() = (eval(:(n = 1)); n)",
    "f() = (@eval g() = 1; Base.invokelatest(() -> g()))",
    "for i in 1:2; @eval g() = 1; g(); end",
  ]);
});

describe("a name that two modules export", () => {
  const both = (a, b) => `module A; export x; ${a}; end\nmodule B; export x; ${b}; end\n`;
  finds("import-clash", [
    `${both("x() = 1", "x() = 2")}using .A, .B\n▸x()`,
    [`${both("const x = 1", "const x = 2")}using .A\nx\nusing .B\n▸x`, "julia-1.10-file"],
    "module A; export map; map() = 1; end\nusing .A\n▸map()",
  ]);
  passes([
    `${both("const x = 1", "const x = 1")}using .A, .B\nx`,
    `${both("x() = 1", "import ..A: x")}using .A, .B\nx()`,
    `${both("x() = 1", "x() = 2")}using .A, .B\nusing .A: x\nx()`,
  ]);
});

describe("a struct with other fields than before", () => {
  finds("type-redefined", ["struct P; x; end\nstruct ▸P; x; y; end", "struct P end\nmutable struct ▸P end"]);
  passes([
    "struct P; x::Int; end\nstruct P; x::Int64; end",
    "if c; struct P; x; end; else; struct P end; end",
    "module M; struct P; x; end; end\nmodule M; struct P end; end",
  ]);
});

describe("local methods in branches", () => {
  finds("methods-in-branches", [
    "function f(c)\n  if c\n    g() = 1\n  else\n    ▸g() = 2\n  end\nend",
    "f(c) = if c; function g(x::Int) end; elseif d; function ▸g(x) end; end",
    "f(c) = c ? (g() = 1) : (▸g() = 2)",
    "f(c) = (if c; g(x) = 1; return g; end; ▸g(y) = 2)",
    "f(c) = (g(x::Int) = 1; c && (▸g(x::Int) = 2); g)",
    "let; if c; g() = 1; else; ▸g() = 2; end; end",
    "f(c; k = 1) = if c; g() = 1; else; ▸g() = 2; end",
  ]);
  passes([
    "if c; g() = 1; else; g() = 2; end",
    "f(c) = if c; g = () -> 1; else; g = () -> 2; end",
    "f(c) = if c; g() = 1; else; h() = 2; end",
    "f(c) = if c; g(x::Int) = 1; g(x) = 2; end",
    "f(c) = if c; let; g() = 1; end; else; let; g() = 2; end; end",
    "f(c) = (g(x::Int) = 1; c && (g(x::String) = 2))",
    "f() = @static if c; g() = 1; else; g() = 2; end",
  ]);
});

describe("a let binding that lost its comma", () => {
  finds("let-missing-comma", [
    "function f(y)\n    let x = 1\n        ▸y = 2\n    end\n    y\nend",
    "function f(y)\n    let x = 1,\n        z = 2\n        ▸y = x + 1\n        x + y\n    end\n    y\nend",
    "function f(x, y)\n  let x = x\n    ▸y = y\n    () -> y\n  end\nend",
    "y = 1\nlet x = 1\n    ▸y = y + 1\nend",
    "y = 1\nlet x = 1\n    z = 2\n    ▸y = y\nend",
    ["y = 1\nlet x = 1\n    ▸y = 2\nend", "julia-0.6-file"],
  ]);
  passes([
    "function f(y)\n    let x = 1,\n        y = 2\n    end\nend",
    "function f()\n    let x = 1\n        y = 2\n        x + y\n    end\nend",
    "function f(y)\n    let x = 1\n        y = x * 2\n    end\n    y\nend",
    "function f(y, z)\n    let x = 1\n        y = x * 2\n        z = y\n    end\n    y, z\nend",
    "function f(y)\n    let x = 1\n        y = y + 1\n    end\n    y\nend",
    "function f(y)\n    let\n        y = 2\n    end\nend",
    "function f(y)\n  let x = 1\n    y = 2\n  end\nend",
    "function f()\n    local y\n    let x = 1\n        y = 2\n    end\n    y\nend",
    "y = 1\nlet x = 1\n    y = 2\nend",
    "function f(y)\n    let x = 1\n        y = 2\n        x + y\n    end\nend",
  ]);
});

describe("a method named eval", () => {
  finds("eval-redefined", [
    "▸eval(x) = 1",
    ["▸eval(x) = 1", "julia-1.5-file"],
    ["function ▸eval(code::Expr) end", "julia-1.5-file"],
    "▸eval(:x) = 1",
    'for i in 1:3\n  ▸eval(Symbol("x", i)) = i\nend',
    "f(name) = ▸eval(name) = 1",
  ]);
  passes([
    "eval(:(x = 1))",
    "y = eval(x)",
    "eval(x)[1] = 1",
    "eval(x) == 1",
    "baremodule M\neval(x) = 1\nend",
    ":(eval(x) = 1)",
    ["eval(x::Formula) = 1", "julia-1.5-file"],
    ["eval(x) = Core.eval(Main, x)", "julia-1.5-file"],
  ]);
});

describe("a signature that is evaluated before its loop", () => {
  finds("early-signature", [
    "for T in (Int, Char); f(x::▸T) = 1; f(1); end",
    "for n in 1:2; println(map(x::Val{▸n} -> 1, [])); end",
    "while true; T = Int; f(x; k::▸T = 1) = k; f(1); end",
  ]);
  passes([
    "for T in (Int, Char); global f(x::T) = 1; end",
    "for T in (Int, Char); f(x) = x::T; f(1); end",
    "let T = Int; f(x::T) = 1; f(1); end",
    "let T = Int; for i in 1:2; f(x::T) = 1; f(1); end; end",
  ]);
});
