import { readFileSync, readdirSync } from "node:fs";
import { packagePath } from "../package-root.js";
import type { Outcome } from "../../oracle/outcome.js";

export const RECORDING_VERSION = 1;

/** Its recording has every answer. That of any other release has only those that differ from it. */
export const FULL_RELEASE = "1.5";

export function recordingPath(release: string): string {
  return corpusPath(release === FULL_RELEASE ? "recording.json" : `recording-${release}.json`);
}

export interface Recording {
  version: number;
  regime: string;
  julia: string;
  /** An answer for each expression. */
  answers: Record<string, string>;
}

function corpusPath(...parts: string[]): string {
  return packagePath("oracle", "library", "corpus", ...parts);
}

const PRELUDE = readFileSync(corpusPath("prelude.jl"), "utf8");

/** Puts the definitions of the sample types before a program that names one. */
export function withPrelude(source: string): string {
  return /\b(P|M|W|Oops)\b/.test(source) ? PRELUDE + source : source;
}

/** `f(«1|2»)` stands for `f(1)` and `f(2)`. */
function expand(template: string): string[] {
  const choice = /«([^»]*)»/.exec(template);
  if (!choice) return [template];
  return choice[1]!.split("|").flatMap((option) => expand(template.replace(choice[0], () => option)));
}

export function corpusExpressions(): string[] {
  const files = readdirSync(corpusPath()).filter((name) => name.endsWith(".txt"));
  const lines = files.sort().flatMap((name) => readFileSync(corpusPath(name), "utf8").split(/\r?\n/));
  return [...new Set(lines.filter(Boolean).flatMap(expand))];
}

/** A program that shows the expression's value. Any statements before a `⏎` run first. */
export function programFor(expression: string): string {
  const statements = expression.split("⏎");
  const last = statements.pop()!;
  return withPrelude(`${statements.join("\n")}\nshow(begin ${last} end)\n`);
}

export function answerOf({ stdout, error }: Outcome): string {
  return error ? `${stdout}throws ${error.kind}` : stdout;
}

export function readRecording(release = FULL_RELEASE): Recording {
  const path = recordingPath(release);
  const recording = JSON.parse(readFileSync(path, "utf8")) as Recording;
  if (recording.version > RECORDING_VERSION) throw new Error(`${path} has the newer format ${recording.version}.`);
  if (release === FULL_RELEASE) return recording;
  return { ...recording, answers: { ...readRecording().answers, ...recording.answers } };
}

/** The releases other than `FULL_RELEASE` that have a recording. */
export function otherRecordedReleases(): string[] {
  return readdirSync(corpusPath()).flatMap((name) => /^recording-(.+)\.json$/.exec(name)?.[1] ?? []);
}
