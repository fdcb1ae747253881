import { readMistakeName } from "../../oracle/mistakes/index.js";
import { diffBindings } from "../../reports/bindings-diff.js";
import type { RenderOptions } from "../../reports/index.js";
import { diffOutcomes, markedLine, outcomeLines, type DiffLine } from "../../reports/outcome-diff.js";
import { rerunCommand } from "../../reports/rerun.js";
import { coloursFor, joinBlocks, list } from "../../reports/terminal/layout.js";
import { count, number, oneLine, safeJson, sourceLines, visible } from "../../reports/text.js";
import type { Answer } from "../protocol/engine.js";
import type { Finding } from "../fuzz/index.js";
import type { AnyDisagreement, Fuzzing } from "../run/fuzz.js";
import type { CaseResult, EngineRun } from "../suite/results.js";

const FUZZ_RESULTS_VERSION = 1;

const FINDINGS_SHOWN = 10;

export interface FuzzRun extends Omit<Fuzzing, "engine"> {
  engine: EngineRun;
}

export function fuzzJson({ findings, knownBugs, ...run }: FuzzRun): string {
  const flat = ({ disagreement, ...finding }: Finding<AnyDisagreement>): object => ({
    ...finding,
    ...disagreement,
    status: undefined,
  });
  const header = { format: "jlscope-fuzz", version: FUZZ_RESULTS_VERSION };
  return `${safeJson({ ...header, ...run, findings: findings.map(flat), knownBugs: knownBugs.map(flat) }, 2)}\n`;
}

function answerLines(answer: Answer, side: DiffLine["side"]): DiffLine[] {
  if (answer.status === "finished") return outcomeLines(answer.outcome).map(({ text }) => ({ side, text }));
  return sourceLines(`${answer.status}: ${answer.reason}`).map((text) => ({ side, text: visible(text) }));
}

function diff(found: AnyDisagreement, { relaxed }: EngineRun): DiffLine[] {
  if ("mismatches" in found) return found.fault ? answerLines(found.fault, "actual") : diffBindings(found.mismatches);
  const { expected, actual } = found;
  if (expected.status === "finished" && actual.status === "finished") {
    return diffOutcomes(expected.outcome, actual.outcome, relaxed);
  }
  return [...answerLines(expected, "expected"), ...answerLines(actual, "actual")];
}

function findingBlock(run: FuzzRun, finding: Finding<AnyDisagreement>, options: RenderOptions): string[] {
  const { bold, cyan, dim, red, yellow } = coloursFor(options);
  const { id, source, disagreement, file, cause } = finding;
  const { knownBug } = disagreement;
  const paint = { both: String, expected: cyan, actual: yellow, note: dim };
  const [left, right] = run.against ? [run.regime, run.against] : ["oracle", oneLine(run.engine.name)];
  const heading = knownBug ? `${yellow("KNOWN BUG")} ${knownBug.id}` : `${red("DISAGREE")} ${id}`;
  const rerun = rerunOf(id, run);
  return [
    `${bold(heading)}  ${dim(`${count(finding.count, "program")}; shrunk from program ${finding.index}`)}`,
    ...(knownBug ? [`  ${knownBug.about}. ${knownBug.link ?? ""}`.trimEnd()] : []),
    ...(cause ? [`  Likely cause: ${cause.summary}  ${dim(`(${cause.rule})`)}`] : []),
    "",
    ...sourceLines(source).map((line) => `    ${line}`),
    "",
    `  ${cyan(`- ${left}`)}  ${yellow(`+ ${right}`)}`,
    ...diff(disagreement, run.engine).map((line) => `  ${paint[line.side](markedLine(line))}`),
    ...(file ? ["", `  ${dim("Saved")}   ${oneLine(file)}`, `  ${dim("Rerun")}   ${rerun}`] : []),
  ];
}

function summary(run: FuzzRun): string[] {
  const { oracle, engine } = run.unsupported;
  const bugs = run.knownBugs.reduce((sum, each) => sum + each.count, 0);
  // The findings' own counts overlap, as a program may show several causes.
  const filed = run.programs - run.agreed - oracle - engine - bugs - run.diagnosed - run.unshrunk.count;
  const { probes, programs, shrinking } = run.engineRuns;
  const spent = `${number(probes)} probes, ${count(programs, "program")} and ${number(shrinking)} in shrinking`;
  const parts: [number, string][] = [
    [filed, `disagree, in ${count(run.findings.length, "finding")}`],
    [run.unshrunk.count, "more disagree, and were not shrunk (raise --max-shrinks)"],
    [run.diagnosed, "show only what is already diagnosed"],
    [bugs, "show known bugs"],
    [oracle, "unsupported by the oracle"],
    [engine, `unsupported ${run.against ? `under ${run.against}` : "by the engine"}`],
  ];
  const counts = parts.filter(([amount]) => amount > 0).map(([amount, text]) => `; ${number(amount)} ${text}`);
  return [
    `${count(run.programs, "program")} from seed ${run.seed}: ${number(run.agreed)} agree${counts.join("")}.`,
    ...(shrinking > 0 && !run.against ? [`Engine runs: ${spent}.`] : []),
    ...(run.findings.length > 0 && !run.against ? ["A finding says that the two disagree. Either may be wrong."] : []),
    ...(run.interrupted ? ["The run was interrupted."] : []),
  ];
}

export function fuzzText(run: FuzzRun, options: RenderOptions): string {
  const shown = options.verbose ? run.findings : run.findings.slice(0, FINDINGS_SHOWN);
  const hidden = run.findings.length - shown.length;
  const reason = (each: FuzzRun["unsupported"]["reasons"][number]): string =>
    `${number(each.count)} by the ${each.by}: ${oneLine(each.reason)}`;
  return joinBlocks([
    ...[...run.knownBugs, ...shown].map((finding) => findingBlock(run, finding, options)),
    hidden > 0 ? [`${count(hidden, "more finding")} saved; add --verbose to show them all.`] : [],
    list("Left out, as the engine failed the probe", run.gaps, ({ about }) => about, options),
    list("Unsupported", run.unsupported.reasons, reason, options),
    summary(run),
  ]);
}

/** No case is judged by a mistake, so it is rerun as the engine. */
function rerunOf(id: string, { regime, against, engine }: FuzzRun): string {
  if (!against || !readMistakeName(against))
    return rerunCommand({ id, regime: against ?? regime } as CaseResult, engine);
  const rerunArguments = ["--engine", against, ...engine.rerunArguments];
  return rerunCommand({ id, regime } as CaseResult, { ...engine, rerunArguments });
}
