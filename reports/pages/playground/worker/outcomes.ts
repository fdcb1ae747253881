import { COMPARE_LIMITS, compareRegimes, type OutcomeGroup } from "../../../../harness/oracle-thread/compare.js";
import { hintsFor } from "../../../../oracle/explain/hint.js";
import { evaluate } from "../../../../oracle/index.js";
import type { Limits } from "../../../../oracle/limits.js";
import { DEFAULT_REGIME, findRegime } from "../../../../oracle/regimes/index.js";
import type { DiffLine } from "../../../outcome-diff.js";
import {
  departureNote,
  sharedLines,
  verdictOf,
  type DepartureNote,
  type GroupVerdict,
} from "../../../outcome-groups.js";
import { clip, visible } from "../../../text.js";
import { PastedProgram } from "./pasted.js";
import type { Reply } from "./protocol.js";
import { adviceRemark, type Remark } from "./remarks.js";

/** Regimes with equal outcomes. It is short, however much the program printed. */
export interface ShownGroup {
  regimes: string[];
  /** The regime that stands for the group. */
  speaker: string;
  /** None, if these regimes need more steps than they have had so far. */
  verdict?: GroupVerdict;
  lines: DiffLine[];
  /** The warnings and the error in the speaker's words. */
  stderr: string;
  /** What scope has to do with the speaker's error, where no finding says so. */
  hint?: Remark;
  asReleased?: DepartureNote[];
}

const FIRST_LIMITS: Limits = { ...COMPARE_LIMITS, steps: 20_000 };
const LONGEST_STDERR = 1500;

/** A first try with few steps lets the regimes that end soon be shown while the others run on. */
export function* outcomesOf(text: string, limits: Limits = COMPARE_LIMITS): Generator<Reply<ShownGroup[]>> {
  const program = new PastedProgram(text);
  const { source, entryLines } = program;
  let groups = compareRegimes(source, { limits: FIRST_LIMITS, entryLines });
  if (groups.some(isOutOfSteps)) {
    const early = (group: OutcomeGroup): ShownGroup =>
      isOutOfSteps(group) ? blank(group) : shown(group, program, limits);
    yield { answer: groups.map(early), final: false };
    groups = compareRegimes(source, { limits, entryLines });
  }
  yield { answer: groups.map((group) => shown(group, program, limits)), final: true };
}

function isOutOfSteps({ evaluation }: OutcomeGroup): boolean {
  return evaluation.status === "limit" && evaluation.limit === "steps";
}

function blank({ regimes }: OutcomeGroup): ShownGroup {
  return { regimes, speaker: speakerOf(regimes), lines: [], stderr: "" };
}

function shown(group: OutcomeGroup, program: PastedProgram, limits: Limits): ShownGroup {
  const { evaluation, asReleased } = group;
  const heading = { ...blank(group), verdict: verdictOf(evaluation), lines: sharedLines(evaluation) };
  const complains = evaluation.status === "finished" && evaluation.stderr !== "";
  return {
    ...heading,
    ...(complains && complaintOf(heading.speaker, program, limits)),
    asReleased: asReleased?.map(departureNote),
  };
}

function complaintOf(regime: string, program: PastedProgram, limits: Limits): Pick<ShownGroup, "stderr" | "hint"> {
  const evaluation = evaluate(program.source, { regime, limits, entryLines: program.entryLines });
  if (evaluation.status !== "finished") return { stderr: "" };
  const stderr = visible(clip(evaluation.stderr.trimEnd(), LONGEST_STDERR));
  const [advice] = hintsFor(program.source, evaluation.entries ?? [evaluation], { regime });
  const isNew = advice && !("kind" in advice);
  return { stderr, hint: isNew ? adviceRemark("hint", advice, program) : undefined };
}

/** The default regime, or else the most like it, since its wording is the one that most people meet. */
function speakerOf(regimes: string[]): string {
  const releases = regimes.flatMap((name) => findRegime(name) ?? []).filter(({ family }) => family === "release");
  const usual = findRegime(DEFAULT_REGIME)?.release;
  const speaker =
    releases.find(({ release }) => release === usual) ??
    releases.find(({ release }) => release === releases.at(-1)?.release);
  return speaker?.name ?? regimes[0]!;
}
