import { describe, expect, test } from "vitest";
import { contrast, explain } from "./index.js";

/** `ᴳ` follows a global and `ᴸ` a local; then `ᶜ` if it is captured and `ˀ` if it is uncertain. */
const MARKS = /[ᴳᴸᶜˀ]/g;

function marked(source, regime?) {
  const lines = source.split("\n").map((line) => Array.from(line));
  for (const { line, column, length, binding, captured, uncertain } of explain(source, { regime }).occurrences) {
    lines[line - 1][column + length - 2] +=
      (binding === "global" ? "ᴳ" : "ᴸ") + (captured ? "ᶜ" : "") + (uncertain ? "ˀ" : "");
  }
  return lines.map((line) => line.join("")).join("\n");
}

function check(expected, regime?) {
  expect(marked(expected.replace(MARKS, ""), regime)).toBe(expected);
}

const errorsOf = (source) =>
  explain(source.replace(MARKS, "")).errors.map(({ line, reason, kind }) => `${line} ${reason ?? kind}`);

describe("what is an occurrence, and where", () => {
  test.each([
    ["keywords", "fᴳ(xᴸ; kᴸ = 1) = gᴳ(xᴸ; kᴸ, j = xᴸ, zᴳ.w, restᴳ...)"],
    ["named tuples", "(a = bᴳ, c = 1); (; dᴳ, e = fᴳ)"],
    ["fields and symbols", "aᴳ.b.c = dᴳ.e[:f]; aᴳ.:g"],
    ["quotations", "qᴳ = :(a + $bᴳ); quote c = $(dᴳ(eᴳ)) end"],
    ["strings", 'sᴳ = "\\t$aᴳ \\$b $(fᴳ("$cᴳ"))"; r"$d"; raw"$e"'],
    ["long strings", 'sᴳ = """\n    one $aᴳ\n    two $(bᴳ)"""'],
    ["commands", "fᴳ(aᴸ) = `ls $aᴸ.txt '$b' \"$cᴳ\" \\$d $(gᴳ(aᴸ))`\n```\n  echo ` $eᴳ\n```"],
    ["operators", "aᴳ +ᴳ 2bᴳ'; aᴳ!=ᴳbᴳ; aᴳ += 1; aᴳ .*ᴳ bᴳ; aᴳ <ᴳ bᴳ .<ᴳ cᴳ; aᴳ && bᴳ"],
    ["splats", "fᴳ((aᴳ...)...; bᴳ...)"],
    ["indices", "aᴳ[begin, end] = Intᴳ[iᴸ for iᴸ in aᴳ]"],
    ["where", "fᴳ(xᴸ::Tᴸ, ::Vᴳ{Sᴸ} where Sᴸ) where {Tᴸ <: Realᴳ} = Tᴸ(Sᴳ)"],
    ["structs", 'struct Pᴳ{Tᴸ} <: Qᴳ{Tᴸ}\n  "doc"\n  x::Tᴸ\n  y\n  Pᴳ(xᴸ) = new{Intᴳ}(xᴸ, yᴳ)\nend'],
    ["docstrings", '"""\n    f(x)\n\nUses $vᴳ.\n"""\nfᴳ(xᴸ) = xᴸ\n"doc"\nmodule Mᴳ\nyᴳ = 1\nend'],
    ["comments", "#= a\n =# bᴳ # c"],
    ["Unicode", '"🎉 $αᴳ"; 数ᴳ(x⃗ᴸ, 𝐯ᴸ) = x⃗ᴸ ⊗ᴳ 𝐯ᴸ; var"a b"ᴳ'],
    ["an accent that is written apart", "fᴳ(e\u0301ᴸ) = \u00e9ᴸ"],
    ["tabs and CRLF", 'function fᴳ(aᴸ)\r\n\taᴸ\r\n\t"""\r\n\t$bᴳ"""\r\nend\r\ncᴳ\r\n'],
    ["imports", "using A: bᴳ, c as dᴳ\nimport A.Bᴳ\nexport eᴳ"],
    ["labels and underscores", "function fᴳ()\n  @label a\n  _, bᴸ = cᴳ\n  @goto a\nend"],
    ["captures", "function fᴳ(aᴸᶜ, bᴸ)\n  mapᴳ(bᴸ) do cᴸ\n    aᴸᶜ = cᴸ\n  end\nend"],
    ["logging options", 'fᴳ(aᴸ) = @warn "x" aᴸ maxlog = nᴳ'],
    ["a default that uses a where parameter", "fᴳ(::Typeᴳ{Tᴸ} = Intᴳ, aᴸ = Tᴸ) where Tᴸ = aᴸ"],
    ["Vararg", "fᴳ(aᴸ::Varargᴳ{Intᴳ}) = aᴸ"],
    ["defaults", "fᴳ(aᴸ = bᴳ, bᴸ = aᴸ) = bᴸ"],
    ["Base's macros", 'fᴳ(aᴸ) = (@inbounds bᴸ = aᴸ; @info "x" key = bᴸ; @printf("%d", aᴸ...))'],
  ])("%s", (_, expected) => {
    check(expected);
    expect(errorsOf(expected)).toEqual([]);
  });

  test("an occurrence names its rule, its scope and what made it", () => {
    const { occurrences } = explain("module M\nfunction f(a)\n  () -> a += g\nend\nend");
    expect(occurrences.slice(-2)).toMatchObject([
      {
        name: "a",
        rule: "closure.capture",
        use: "update",
        madeAt: { line: 2, column: 12 },
        scope: { kind: "function", name: "f" },
      },
      { name: "g", rule: "global.free-name", use: "read", scope: { kind: "module", name: "Main.M" } },
    ]);
  });
});

describe("which globals exist, at the prompt", () => {
  test.each([
    ["an earlier assignment", "aᴳ = 1\nwhile cᴳ; aᴳ = bᴸ = 2; end\nbᴳ = 1"],
    ["a conditional one", "cᴳ && (aᴳ = 1)\nwhile cᴳ; aᴳˀ = 2; end"],
    [
      "one in every branch",
      "if cᴳ; aᴳ = bᴳ = 1; bᴳ = 1; elseif dᴳ; bᴳ = 2; else; bᴳ = 3; end\nwhile cᴳ; aᴳˀ = bᴳ = 2; end",
    ],
    ["another module's", "module Mᴳ\naᴳ = 1\nend\nwhile cᴳ; aᴸ = 2; end"],
    ["include", 'aᴳ = 1\nincludeᴳ("a.jl")\nwhile cᴳ; aᴳ = bᴸˀ = 2; end\nfᴳ() = bᴸ = 3'],
    ["eval of known code", "evalᴳ(:(a = 1))\n@eval b = 1\nwhile cᴳ; aᴸˀ = bᴸˀ = dᴸ = 2; end"],
    ["eval of any code", "evalᴳ(codeᴳ)\nwhile cᴳ; aᴸˀ = 2; end"],
    ["an unknown macro", "@variables aᴳˀ\nwhile cᴳ; aᴸˀ = bᴸ = 2; end"],
    ["the program's own macro", "macro m() escᴳ(:(a = 1)) end\n@m\nwhile cᴳ; aᴸˀ = bᴸ = 2; end"],
  ])("%s", (_, expected) => check(expected, "julia-1.12-repl"));

  test("a doubtful global leaves no doubt where the name is local either way", () => {
    check('includeᴳ("a.jl")\nwhile cᴳ; aᴸ = 2; end', "julia-1.12-file");
  });
});

describe("an unknown macro", () => {
  test.each([
    "function fᴳ(aᴸ)\n  @unpack bᴸˀ = aᴸˀ\n  aᴸ, bᴸˀ, cᴳ\nend",
    "fᴳ() = (@declare aᴳˀ; aᴳˀ)",
    "fᴳ(aᴸ) = @btime gᴳˀ($aᴸˀ)",
    "macro inbounds(xᴸ) xᴸ end\nfᴳ(aᴸ) = @inbounds aᴸˀ",
  ])("casts doubt on the names that it is given: %s", (expected) => {
    check(expected);
    expect(errorsOf(expected)).toEqual([]);
  });

  test("is named in the doubt", () => {
    expect(explain("@m a").occurrences[0].doubt).toContain("`@m` on line 1");
  });
});

describe("an error does not hide the rest", () => {
  test.each([
    ["a stray bracket", "aᴳ = 1\nfᴳ(xᴸ) = xᴸ]\nbᴳ = aᴳ", ["2 parse"]],
    ["a missing end", '"""\ndoc\n"""\nfunction f(x)\n  if x\n    x\nend\ngᴳ(yᴸ) = yᴸ\nbᴳ = 1', ["4 parse"]],
    ["a missing bracket", "aᴳ = 1\nb = [1,\n", ["2 parse"]],
    ["a missing quote", 'a = "text\nbᴳ = 1\n', ["1 parse"]],
    ["an error in a module", "module Mᴳ\n  aᴳ = 1\n  b = )\n  fᴳ(cᴸ) = aᴳ\nend\ndᴳ = 1", ["3 parse"]],
    ["a missing end in a module", "module Mᴳ\nfunction f()\n  1\n\ngᴳ(cᴸ) = cᴸ\nend", ["2 parse"]],
    ["a lowering error", "function fᴳ(aᴸ)\n  break\n  aᴸ\nend\nbᴳ = 1", ["2 break-outside-loop"]],
    ["a bad assignment", "function fᴳ(aᴸ)\n  1 = bᴳˀ\n  aᴸ\nend", ["2 invalid-assignment"]],
    ["a repeated argument", "function fᴳ(aᴸ, bᴸ; aᴸˀ = 1)\n  cᴸ = bᴸ\nend", ["1 duplicate-argument"]],
    ["indented text", "  f(a) = (a +)]\n  gᴳ(bᴸ) = bᴸ", ["1 parse"]],
    ["deep nesting", `a = ${"(".repeat(5000)}1${")".repeat(5000)}\nbᴳ = 1`, ["1 limit"]],
  ])("%s", (_, expected, errors) => {
    check(expected);
    expect(errorsOf(expected)).toEqual(errors);
  });
});

test("a contrast has the occurrences and the errors that differ", () => {
  const source = "a = 0\nfor i in 1:2\n  a += i\nend\nglobal b::Int = 1";
  const { differences, errors } = contrast(explain(source), explain(source, { regime: "julia-1.5-repl" }));
  expect(differences).toMatchObject([{ name: "a", line: 3, here: { binding: "local" }, there: { binding: "global" } }]);
  expect(errors).toMatchObject([{ line: 5, reason: "typed-global" }]);
});

test("an unknown regime is refused", () => {
  expect(() => explain("", { regime: "julia-9" })).toThrow("julia-9");
});
