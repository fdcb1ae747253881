import { expect, test } from "vitest";
import { findMistake } from "../../../oracle/mistakes/index.js";
import { askOracle } from "../../engines/oracle-engine.js";
import { requireRegime } from "../../input/regime-name.js";
import type { Answer } from "../../protocol/engine.js";
import { againstEngine, fuzz, type FuzzOptions } from "../index.js";
import { FUZZ_LIMITS } from "../outcomes.js";
import { lineCount } from "../shrink/index.js";

const regime = requireRegime("julia-1.5-file");

const making = (mistakes: string) => (source: string) =>
  askOracle({ source, regime: `mistake-${mistakes}@${regime.name}` }, FUZZ_LIMITS);
const truth = (source: string) => askOracle({ source, regime }, FUZZ_LIMITS);
const failing = (kind: string, message: string, reason?): Answer => ({
  status: "finished",
  outcome: { stdout: "", error: { kind, reason, message }, warnings: [] },
});

async function run(answer: (source: string) => Answer, options: Partial<FuzzOptions> = {}) {
  const sent: string[] = [];
  const engine = {
    info: { name: "fake", relaxed: [], lacks: [] },
    jobs: 1,
    run: async ({ source }) => (sent.push(source), answer(source)),
    async close() {},
  };
  const all = { seed: 1, runs: 30, generator: { regime, size: 40 }, ...options };
  return { ...(await fuzz(againstEngine(engine, regime), all)), sent };
}

const causes = ({ findings }) => findings.map(({ cause }) => cause?.mistake).sort();

test("each known mistake is one finding, which takes few engine runs however often it shows", async () => {
  const result = await run(making("closures-copy+global-ignored+try-opens-no-scope"));
  expect(causes(result)).toEqual(["mistake-closures-copy", "mistake-global-ignored", "mistake-try-opens-no-scope"]);
  expect(result.programs - result.agreed).toBeGreaterThan(10);
  expect(result.unshrunk.count).toBe(0);
  expect(result.sent.length).toBe(result.engineRuns.programs + result.engineRuns.shrinking);
  expect(result.engineRuns.shrinking).toBeLessThanOrEqual(20);
  for (const { source, cause, disagreement } of result.findings) {
    expect(lineCount(source)).toBeLessThanOrEqual(8);
    expect(making(cause!.mistake.replace("mistake-", ""))(source)).not.toEqual(disagreement.expected);
  }
});

test.each(["for-body-leaks", "for-opens-no-scope", "loop-variable-leaks"])("%s is told from its like", async (id) => {
  expect(causes(await run(making(id)))).toEqual([`mistake-${id}`]);
});

test("what is already diagnosed is counted, and costs nothing", async () => {
  const diagnosed = [findMistake("global-ignored")!];
  const alone = await run(making("global-ignored"), { diagnosed });
  expect(alone).toMatchObject({ findings: [], diagnosed: 30 - alone.agreed, engineRuns: { shrinking: 0 } });
  expect(alone.diagnosed).toBeGreaterThan(0);
  expect(causes(await run(making("global-ignored+closures-copy"), { diagnosed }))).toEqual(["mistake-closures-copy"]);
});

test("an unknown cause is not shrunk into a known one beside it", async () => {
  const twice = (source: string) => making("global-ignored")(source.replaceAll(/^( *)finally$/gm, "$&\nprintln(0)"));
  const { findings } = await run(twice);
  const unknown = findings.filter(({ cause }) => !cause);
  expect(causes({ findings })).toContain("mistake-global-ignored");
  expect(unknown).not.toEqual([]);
  for (const { source } of unknown) expect(source).toContain("finally");
});

test("one error of the engine's is not shrunk into another", async () => {
  const { findings } = await run(
    (source) => {
      if (lineCount(source) < 5 && !source.includes("while")) return failing("ErrorException", "no main function");
      return source.includes("while") ? failing("ErrorException", "cannot loop") : truth(source);
    },
    { runs: 40, maxShrinks: 2 },
  );
  expect(findings.map(({ forms }) => forms)).toEqual([["while"]]);
});

test("an engine that fails everything is sent no empty program and no invalid one", async () => {
  const { sent, engineRuns } = await run(() => ({ status: "crash", reason: "gone" }), { runs: 10 });
  const errors = (sources: string[]) =>
    new Set(sources.map(truth).map((answer) => answer.status === "finished" && answer.outcome.error?.reason));
  const originals = errors((await run(truth, { runs: 10 })).sent);
  expect(engineRuns.shrinking).toBeGreaterThan(0);
  expect(sent).not.toContain("");
  expect([...errors(sent)].filter((reason) => !originals.has(reason))).toEqual([]);
});

test("the gaps in a parser are one finding", async () => {
  const unparsed = (source: string) => /\bdo\b|finally|while/.exec(source)?.[0];
  const result = await run((source) =>
    unparsed(source) ? failing("syntax", `unexpected ${unparsed(source)}`, "parse") : truth(source),
  );
  expect(result.findings).toMatchObject([{ disagreement: { category: "parser-gap" }, count: 30 - result.agreed }]);
});

test("a symptom that keeps coming back is shrunk only within an allowance, unless more is asked for", async () => {
  const dies = (source: string): Answer =>
    source.includes("let") ? { status: "crash", reason: "gone" } : truth(source);
  const [frugal, thorough] = [await run(dies, { runs: 60 }), await run(dies, { runs: 60, maxShrinks: 50 })];
  expect(frugal.unshrunk.count).toBeGreaterThan(0);
  expect(thorough.unshrunk.count).toBe(0);
  expect(frugal.engineRuns.shrinking).toBeLessThan(thorough.engineRuns.shrinking);
});
