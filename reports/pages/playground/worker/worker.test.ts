import { describe, expect, it } from "vitest";
import { COMPARE_LIMITS, compareRegimes } from "../../../../harness/oracle-thread/compare.js";
import { analyse } from "./analysis.js";
import { outcomesOf } from "./outcomes.js";

const textAt = (text) => (range) => text.slice(range.from, range.to);
const finalGroups = (text) => [...outcomesOf(text)].at(-1).answer;
const groupOf = (text, regime) => finalGroups(text).find(({ regimes }) => regimes.includes(regime));

describe("an analysis", () => {
  it.each([
    ["characters of two UTF-16 units", '𝐱 = "😀😀"; α = 𝐱', ["𝐱", "α", "𝐱"]],
    ["prompts", '  julia> a = "😀"; b = a\n  "😀"\n\n  julia> let c = b\n             c\n         end', [..."abacbc"]],
    ["a code fence", "```julia\njulia> a = 1\n1\n```\n\n", ["a"]],
  ])("places names in a text with %s", (_what, text, names) => {
    expect(analyse(text).names.map(textAt(text))).toEqual(names);
  });

  it("tells variables of one name apart", () => {
    const variables = analyse("x = 1\nf(x) = x\nmodule M\nx = 2\nend\nx")
      .names.filter(({ name }) => name === "x")
      .map(({ variable }) => variable);
    expect(variables.map((variable) => variables.indexOf(variable))).toEqual([0, 1, 1, 3, 0]);
  });

  it("takes a transcript for the prompt's, unless a regime is chosen", () => {
    const text = "julia> x = 1\n1";
    expect(analyse(text).ignored.map(textAt(text))).toEqual(["julia> ", "1"]);
    expect(analyse(text).regime).toBe("julia-1.12-repl");
    expect(analyse(text, "julia-1.0-file").regime).toBe("julia-1.0-file");
  });

  it.each(["f(", "for i in x\n", '"', "julia> (\n"])("keeps the error of %j within the text", (text) => {
    const [{ kind, places }] = analyse(text).remarks;
    expect(kind).toBe("syntax");
    expect(places[0].from).toBeGreaterThanOrEqual(0);
    expect(places[0].to).toBeLessThanOrEqual(text.length);
  });
});

describe("outcomes", () => {
  it("are grouped as compare groups them", () => {
    const source = "n = 0\nfor i in 1:2\n    n += i\nend\nprintln(n)";
    const regimesOf = (groups) => groups.map(({ regimes }) => regimes);
    expect(regimesOf(finalGroups(source))).toEqual(regimesOf(compareRegimes(source)));
  });

  it("come early for the regimes that end, while the others run on", () => {
    const source = "n = 0\ntry\n    n = 1\ncatch\nend\nwhile n == 0\nend";
    const replies = [...outcomesOf(source, { ...COMPARE_LIMITS, steps: 30_000 })];
    const verdicts = (regime) =>
      replies.map(({ answer }) => answer.find(({ regimes }) => regimes.includes(regime)).verdict?.word);
    expect(replies.map(({ final }) => final)).toEqual([false, true]);
    expect(verdicts("julia-1.12-repl")).toEqual(["Works", "Works"]);
    expect(verdicts("julia-1.12-file")).toEqual([undefined, "Past a limit"]);
  });

  it("word an error as the default regime does, and say why it came", () => {
    const text = "function f(c)\n    c && (last_one = 1)\n    last_one\nend\nf(false)";
    const { speaker, stderr, hint } = groupOf(text, "julia-1.0-file");
    expect(speaker).toBe("julia-1.12-file");
    expect(stderr).toContain("`last_one` not defined");
    expect(hint.places.map(({ line }) => line)).toEqual([2, 3]);
  });

  it("say what a release does where a known bug changes them", () => {
    const [note] = groupOf('x = 1\nbump() = (global x = 2; "")\nprintln(x, bump())', "julia-1.5-file").asReleased;
    expect(note).toMatchObject({ lines: [{ text: "2" }], bugs: [{ id: "global-read-late" }] });
  });

  it("stay short however much is printed", () => {
    const groups = finalGroups('print("a\\n"^2000, "b"^20000); error("c"^20000)');
    expect(Math.max(...groups.map((group) => JSON.stringify(group).length))).toBeLessThan(5000);
  });
});
