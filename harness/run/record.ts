import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, Engine } from "../protocol/engine.js";
import { askAll } from "../suite/ask.js";
import { knownBugFor, type Case } from "../suite/case.js";
import { judge, type Judgement, type Question } from "../suite/judge.js";
import { recordedAnswer, Recordings, toRecording, type RecordingFile } from "../suite/recordings.js";
import { programOf } from "./run.js";

/** The contexts that a Julia provides by itself. */
export const RECORDED_CONTEXTS: readonly Regime["context"][] = ["file", "repl"];

export interface RecordOptions {
  /** Julia's full version. */
  julia: string;
  /** Run cases again that this version has already recorded. */
  all?: boolean;
  /** Whether the recordings of an id in a folder may go, because its case has. */
  isObsolete?(id: string, folder: string): boolean;
  signal?: AbortSignal;
  onStart?(total: number): void | Promise<void>;
  onAnswer?(contradicts: boolean): void;
}

export interface Contradiction extends Judgement {
  question: Question<Case>;
}

export interface RecordSummary {
  recorded: number;
  /** Recordings that were up to date. */
  kept: number;
  files: string[];
  /** In the new recordings and the kept ones. Also the cases on which Julia gave nothing to record. */
  contradictions: Contradiction[];
}

/** How a real Julia's answer departs from what a case says of it, its known bugs included. */
export function contradictionOf(question: Question<Case>, answer: Answer): Contradiction | undefined {
  const { testCase, regime, expected } = question;
  const judgement = judge(question, answer, { juliaRelease: regime.release });
  if (judgement.verdict !== "pass") return judgement.knownBug ? undefined : { question, ...judgement };
  const bug = knownBugFor(testCase, regime);
  if (!bug) return undefined;
  const detail = `The case lists a known bug that this Julia does not show: ${bug.about}`;
  return { question, verdict: "fail", actual: judgement.actual ?? expected, detail };
}

/** Brings the recordings of some cases up to date. What was recorded before an abort is saved. */
export async function record(
  engine: Engine,
  questions: readonly Question<Case>[],
  options: RecordOptions,
): Promise<RecordSummary> {
  const { julia, signal } = options;
  const recordings = new Recordings();
  const folders = new Map<RecordingFile, string>();
  const summary: RecordSummary = { recorded: 0, kept: 0, files: [], contradictions: [] };
  const check = (question: Question<Case>, answer: Answer): boolean => {
    const contradiction = contradictionOf(question, answer);
    if (contradiction) summary.contradictions.push(contradiction);
    return contradiction !== undefined;
  };

  const due = questions.filter((question) => {
    const file = recordings.fileFor(question.testCase, question.regime.name);
    folders.set(file, question.testCase.recordings);
    const recording = file.find(question.testCase);
    if (!recording || options.all || recording.julia !== julia) return true;
    const answer = recordedAnswer(recording);
    // A crash that the case does not list may have been the machine's, so it gets another try.
    if (recording.crash && contradictionOf(question, answer)) return true;
    // Putting it back drops any older twin that a merge left.
    file.put(recording);
    summary.kept++;
    check(question, answer);
    return false;
  });

  await options.onStart?.(due.length);
  await askAll(engine, due, {
    programOf,
    signal,
    onAnswer(question, answer) {
      const recording = toRecording(question.testCase, julia, answer);
      if (recording) {
        recordings.fileFor(question.testCase, question.regime.name).put(recording);
        summary.recorded++;
      }
      const contradicts = check(question, answer);
      options.onAnswer?.(contradicts);
    },
  });

  for (const [file, folder] of folders) {
    for (const id of file.ids) if (options.isObsolete?.(id, folder)) file.remove(id);
    file.save();
    summary.files.push(file.path);
  }
  return summary;
}
