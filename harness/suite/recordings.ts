import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Answer } from "../protocol/engine.js";
import { errorAt, refuseNewerVersion } from "../input/document.js";
import { readJsonLines } from "../input/json.js";
import { validator } from "../input/schema.js";
import { writeText } from "../input/write.js";
import { toOutcome, withoutMessage, type Case, type WrittenOutcome } from "./case.js";
import { byId } from "./order.js";

const RECORDINGS_VERSION = 1;

/** What a real Julia did with one case: see spec/schemas/recordings.schema.json. */
export interface Recording extends WrittenOutcome {
  id: string;
  /** Of the source that was run. */
  hash: string;
  /** Julia's full version. */
  julia: string;
  crash?: true;
}

const validateHeader = validator<{ regime: string }>("recordings.schema.json", "header");
const validateRecording = validator<Recording>("recordings.schema.json", "recording");

export function hashSource(source: string): string {
  return createHash("sha256").update(source).digest("hex").slice(0, 12);
}

/** The recordings of one release and context, in a file of JSON lines. */
export class RecordingFile {
  readonly path: string;
  /** An id has several only after a version-control merge that kept both sides. */
  private readonly byCase = new Map<string, Recording[]>();

  constructor(
    folder: string,
    private readonly regime: string,
  ) {
    this.path = join(folder, `${regime}.jsonl`);
    const [header, ...lines] = existsSync(this.path) ? readJsonLines(this.path) : [];
    if (!header) return;
    refuseNewerVersion(header, RECORDINGS_VERSION, "recording");
    const recorded = validateHeader(header).regime;
    if (recorded !== regime) throw errorAt(header, [], `these recordings are of ${recorded}, not of ${regime}.`);
    for (const recording of lines.map(validateRecording)) {
      this.byCase.set(recording.id, [...(this.byCase.get(recording.id) ?? []), recording]);
    }
  }

  get ids(): string[] {
    return [...this.byCase.keys()];
  }

  /** The recording that was made from the case's present source. */
  find({ id, source }: Case): Recording | undefined {
    return this.byCase.get(id)?.find(({ hash }) => hash === hashSource(source));
  }

  put(recording: Recording): void {
    this.byCase.set(recording.id, [recording]);
  }

  remove(id: string): void {
    this.byCase.delete(id);
  }

  /** Sorted, a line a case, so that two people's additions merge. */
  save(): void {
    const header = { format: "jlscope-recordings", version: RECORDINGS_VERSION, regime: this.regime };
    const lines = [header, ...[...this.byCase.values()].flat().sort(byId)];
    writeText(this.path, lines.map((line) => `${JSON.stringify(line)}\n`).join(""));
  }
}

/** Opens each file of recordings once. */
export class Recordings {
  private readonly files = new Map<string, RecordingFile>();

  fileFor({ recordings }: Case, regime: string): RecordingFile {
    const key = `${regime} ${recordings}`;
    let file = this.files.get(key);
    if (!file) this.files.set(key, (file = new RecordingFile(recordings, regime)));
    return file;
  }

  find(testCase: Case, regime: string): Recording | undefined {
    return this.fileFor(testCase, regime).find(testCase);
  }
}

/** A timeout or a refusal says nothing about Julia's rules, and is not kept. */
export function toRecording({ id, source }: Case, julia: string, answer: Answer): Recording | undefined {
  const made = { id, hash: hashSource(source), julia };
  if (answer.status === "crash") return { ...made, crash: true };
  if (answer.status !== "finished") return undefined;
  const { stdout, error, warnings } = withoutMessage(answer.outcome);
  return { ...made, stdout, error: error ?? undefined, warnings: warnings.length > 0 ? warnings : undefined };
}

export function recordedAnswer(recording: Recording): Answer {
  return recording.crash
    ? { status: "crash", reason: `Julia ${recording.julia} crashed` }
    : { status: "finished", outcome: toOutcome(recording) };
}
