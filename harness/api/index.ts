export { compareRegimes, evaluate } from "../oracle-thread/index.js";
export type { EvaluateOptions, Evaluation, Finished } from "../../oracle/index.js";
export type { ReadIncluded } from "../../oracle/explain/sources.js";
export type { ReadFile } from "../../oracle/evaluate/include.js";
export { contrast, describeOccurrence, explain, type ExplainOptions } from "../../oracle/explain/index.js";
export type { BindingDifference, Contrast } from "../../oracle/explain/differences.js";
export type * from "../../oracle/explain/explanation.js";
export { DEFAULT_LIMITS, type Limits } from "../../oracle/limits.js";
export { SYNTAX_REASONS, WARNING_KINDS } from "../../oracle/outcome.js";
export type { Outcome, OutcomeError, OutcomeWarning } from "../../oracle/outcome.js";
export {
  DEFAULT_REGIME,
  findRegime,
  REGIMES,
  SWITCHES,
  type Regime,
  type Switches,
} from "../../oracle/regimes/index.js";

export { openEngine, smokeCheck } from "../engines/index.js";
export type {
  Answer,
  BindingsAnswer,
  Engine,
  EngineInfo,
  EngineOptions,
  Program,
  Relaxation,
} from "../engines/index.js";
export type { EngineOutcome } from "../protocol/engine.js";
export { functionEngine, type FunctionReply } from "../suite/function-engine.js";

export { functionAnalyser, type AnalyserReply } from "../engines/analyser.js";
export type * from "../protocol/bindings.js";
export { compareBindings } from "../bindings/compare.js";
export { expectedBindings, type NoBindings } from "../bindings/expected.js";

export { expectedOutcome, type Case, type WrittenCase } from "../suite/case.js";
export { FEATURES, featuresOf, type Feature } from "../suite/features.js";
export { formatCase } from "../suite/format-case.js";
export { loadCases } from "../suite/load.js";
export { selectCases, type Selection } from "../suite/select.js";
export { loadSpec, type Rule, type Spec } from "../suite/spec.js";
export { tagsOf } from "../suite/tags.js";

export type { BaselineEntry } from "../suite/baseline/entry.js";
export { readBaseline, writeBaseline } from "../suite/baseline/file.js";
export { generate, type GeneratedProgram, type GenerateOptions } from "../fuzz/choice.js";
export type { Cause, Finding } from "../fuzz/findings.js";
export { fuzzEngine as fuzz, type Fuzzing, type FuzzingOptions } from "../run/fuzz.js";

export { applyBaseline } from "../suite/baseline/index.js";
export { updateBaseline } from "../suite/baseline/update.js";
export type { OutcomeGroup } from "../oracle-thread/compare.js";
export { diagnose } from "../diagnose/index.js";
export { identify, type Identification } from "../run/identify.js";
export { runProbes } from "../suite/probes/index.js";
export { sameOutcome } from "../suite/judge.js";
export { mergeResults, readResults } from "../run/merge.js";
export { isAsExpected, isUnexpected } from "../suite/results.js";
export type { CaseResult, Diagnosis, Evidence, Gap, Results, Verdict } from "../suite/results.js";
export { recordCases as record, type RecordCasesOptions } from "../run/record-cases.js";
export type { Contradiction, RecordSummary } from "../run/record.js";
export { runCases, type RunOptions } from "../run/run.js";
export { UserError } from "../user-error.js";

export { registerCases, type RegisterOptions, type TestApi } from "./register-cases.js";
export { FORMATS, render, type Format, type RenderOptions } from "../../reports/index.js";
export { renderPlayground, type PlaygroundCase } from "../../reports/html/playground.js";
