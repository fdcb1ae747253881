import fc from "fast-check";
import { expect, test } from "vitest";
import { explain } from "../../oracle/explain/index.js";
import { evaluate } from "../../oracle/index.js";
import { REGIMES } from "../../oracle/regimes/index.js";
import { mutated, tokenSoup } from "../../oracle/syntax/testing/arbitraries.js";
import { EXAMPLE_SOURCES } from "../../oracle/syntax/testing/examples.js";
import { loadCases } from "../suite/load.js";
import { UserError } from "../user-error.js";
import { readPaste } from "./paste/index.js";
import { decodeText } from "./text.js";

/** For a long campaign: JLSCOPE_FUZZ_RUNS=100000 JLSCOPE_FUZZ_SEED=2, with `--testTimeout 0`. */
const campaign = {
  seed: Number(process.env.JLSCOPE_FUZZ_SEED ?? 1),
  numRuns: Number(process.env.JLSCOPE_FUZZ_RUNS ?? 300),
};
const limits = { steps: 20_000, callDepth: 50, macroExpansions: 30 };
const sources = loadCases().map(({ source }) => source);
const regimes = fc.constantFrom(...REGIMES.map(({ name }) => name));

/** A word or a line of a case moves to another place. Unlike a random edit, that mostly leaves it parsable. */
const shuffled = fc
  .tuple(fc.constantFrom(...sources), fc.constantFrom(...sources), fc.constantFrom(/\w+/g, /.+/g), fc.nat(), fc.nat())
  .map(([source, donor, piece, from, to]) => {
    const pieces = donor.match(piece) ?? [""];
    let left = to % (source.match(piece)?.length ?? 1);
    return source.replace(piece, (old) => (left-- === 0 ? pieces[from % pieces.length] : old));
  });

test.each([
  ["mutated cases", mutated(sources)],
  ["crossed cases", shuffled],
  ["mutated syntax examples", mutated(EXAMPLE_SOURCES)],
  ["random tokens", tokenSoup],
])("%s give an outcome and an explanation, or a refusal", (_, programs) => {
  const property = fc.property(programs, regimes, (source, regime) => {
    expect(["finished", "unsupported", "limit"]).toContain(evaluate(source, { regime, limits }).status);
    expect(explain(source, { regime }).occurrences).toBeInstanceOf(Array);
  });
  fc.assert(property, campaign);
});

test("a damaged transcript keeps its line numbers", () => {
  const property = fc.property(mutated(sources), (source) => {
    const pasted = `julia> ${source.replaceAll("\n", "\n       ")}\n1\n\njulia> 2`;
    expect(readPaste(pasted).source.split("\n")).toHaveLength(pasted.split("\n").length);
  });
  fc.assert(property, campaign);
});

test("no case is taken for a paste, and each comes back whole from a session that holds it", () => {
  for (const source of sources) expect(readPaste(source)).toMatchObject({ kind: "program", source });
  const property = fc.property(fc.constantFrom(...sources), (source) => {
    const typed = source.trimEnd();
    const pasted = `julia> ${typed.replaceAll("\n", "\n       ")}\nanswer\n`;
    expect(readPaste(pasted).source.trimEnd()).toBe(typed);
  });
  fc.assert(property, campaign);
});

test("any bytes give text, or an error that names the file", () => {
  const property = fc.property(fc.constantFrom("", "fffe", "feff", "efbbbf"), fc.uint8Array(), (mark, bytes) => {
    try {
      expect(decodeText(Buffer.concat([Buffer.from(mark, "hex"), bytes]), "f")).not.toMatch(/^\uFEFF|\r\n/);
    } catch (error) {
      expect(error).toBeInstanceOf(UserError);
      expect(error.message).toMatch(/^f\b/);
    }
  });
  fc.assert(property, campaign);
});
