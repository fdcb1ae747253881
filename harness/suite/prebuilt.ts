import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { refuseToReadOutput } from "../input/outputs.js";
import { writeText } from "../input/write.js";
import type { Case } from "./case.js";
import { rememberTags, tagsOf } from "./tags.js";

// Parsing and checking the suite's YAML takes as long as running it, so the build saves the cases as it loaded them.
// It is no stored format: only the build that wrote it reads it.

export type Origin = Pick<Case, "file" | "recordings">;

interface Prebuilt {
  /** Of the files that it was made from. */
  digest: string;
  cases: { origin: number; fields: Omit<Case, keyof Origin>; tags: string[] }[];
}

function digestOf(origins: readonly Origin[]): string {
  const hash = createHash("sha1");
  for (const { file } of origins) {
    refuseToReadOutput(file);
    hash.update(readFileSync(file)).update("\0");
  }
  return hash.digest("hex");
}

export function writePrebuilt(path: string, origins: readonly Origin[], cases: readonly Case[]): void {
  const indexes = new Map(origins.map(({ file }, index) => [file, index]));
  const entries = cases.map((testCase) => ({
    origin: indexes.get(testCase.file),
    fields: { ...testCase, file: undefined, recordings: undefined },
    tags: tagsOf(testCase),
  }));
  writeText(path, JSON.stringify({ digest: digestOf(origins), cases: entries }));
}

/** Undefined unless the files are exactly those that it was made from. */
export function readPrebuilt(path: string, origins: readonly Origin[]): Case[] | undefined {
  if (!existsSync(path)) return undefined;
  const { digest, cases } = JSON.parse(readFileSync(path, "utf8")) as Prebuilt;
  if (digest !== digestOf(origins)) return undefined;
  return cases.map(({ origin, fields, tags }) => {
    const testCase = Object.assign(fields, origins[origin]!);
    rememberTags(testCase, tags);
    return testCase;
  });
}
