import { requireWritable, whileLocked } from "../input/write.js";
import type { Answer, Engine } from "../protocol/engine.js";
import { askAll } from "../suite/ask.js";
import { knownBugFor, type Case } from "../suite/case.js";
import { judge, type Judgement, type Question } from "../suite/judge.js";
import { recordedAnswer, Recordings, RecordingFile, toRecording, type Recording } from "../suite/recordings.js";
import { programOf } from "./run.js";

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

/** A run that is killed loses at most this much of its work. */
const SAVE_EVERY_MILLISECONDS = 2000;

/** The recordings that this run has for one file, and has yet to write. */
class Unsaved {
  readonly recordings: Recording[] = [];

  constructor(
    private readonly path: string,
    private readonly folder: string,
    private readonly regime: string,
  ) {}

  /** Reads the file afresh, since another `record` may have added to it. */
  save(isObsolete?: RecordOptions["isObsolete"]): void {
    whileLocked(this.path, () => {
      const file = new RecordingFile(this.folder, this.regime);
      for (const recording of this.recordings) file.put(recording);
      for (const id of file.ids) if (isObsolete?.(id, this.folder)) file.remove(id);
      file.save();
    });
    this.recordings.length = 0;
  }
}

/** Brings the recordings of some cases up to date, saving as it goes. */
export async function record(
  engine: Engine,
  questions: readonly Question<Case>[],
  options: RecordOptions,
): Promise<RecordSummary> {
  const { julia, signal } = options;
  const recordings = new Recordings();
  const files = new Map<string, Unsaved>();
  const unsavedFor = ({ testCase, regime }: Question<Case>): Unsaved => {
    const { path } = recordings.fileFor(testCase, regime.name);
    if (!files.has(path)) files.set(path, new Unsaved(path, testCase.recordings, regime.name));
    return files.get(path)!;
  };
  const summary: RecordSummary = { recorded: 0, kept: 0, files: [], contradictions: [] };
  const check = (question: Question<Case>, answer: Answer): boolean => {
    const contradiction = contradictionOf(question, answer);
    if (contradiction) summary.contradictions.push(contradiction);
    return contradiction !== undefined;
  };

  const due = questions.filter((question) => {
    const unsaved = unsavedFor(question);
    const recording = recordings.find(question.testCase, question.regime.name);
    if (!recording || options.all || recording.julia !== julia) return true;
    const answer = recordedAnswer(recording);
    // A crash that the case does not list may have been the machine's, so it gets another try.
    if (recording.crash && contradictionOf(question, answer)) return true;
    // Putting it back drops any older twin that a merge left.
    unsaved.recordings.push(recording);
    summary.kept++;
    check(question, answer);
    return false;
  });
  summary.files = [...files.keys()];
  summary.files.forEach(requireWritable);

  await options.onStart?.(due.length);
  const failed = new AbortController();
  const timer = setInterval(() => {
    try {
      for (const file of files.values()) if (file.recordings.length > 0) file.save();
    } catch (error) {
      failed.abort(error);
    }
  }, SAVE_EVERY_MILLISECONDS);
  try {
    await askAll(engine, due, {
      programOf,
      signal: AbortSignal.any([failed.signal, ...(signal ? [signal] : [])]),
      onAnswer(question, answer) {
        const recording = toRecording(question.testCase, julia, answer);
        if (recording) {
          unsavedFor(question).recordings.push(recording);
          summary.recorded++;
        }
        const contradicts = check(question, answer);
        options.onAnswer?.(contradicts);
      },
    });
  } finally {
    clearInterval(timer);
    for (const file of files.values()) file.save(options.isObsolete);
  }
  failed.signal.throwIfAborted();
  return summary;
}
