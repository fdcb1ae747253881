import type { Mismatch } from "../harness/protocol/bindings.js";
import type { DiffLine } from "./outcome-diff.js";
import { clip, count, oneLine } from "./text.js";

const MISMATCHES_SHOWN = 10;
const LINE_LENGTH = 200;

const WORDS: Record<Mismatch["actual"], (name: string, other: string) => string> = {
  global: (name) => `${name} is global`,
  local: (name) => `${name} is local`,
  "same-variable": (name, other) => `${name} is the variable at ${other}`,
  "other-variable": (name, other) => `${name} is not the variable at ${other}`,
  written: (name) => `writes the global ${name}`,
  read: (name) => `only reads the global ${name}`,
  untouched: (name) => `does not use a global ${name}`,
  missing: (name) => `no answer for ${name}`,
};

/** A pair of lines for each name that is wrong. The expected one names the rule that decided. */
export function diffBindings(mismatches: readonly Mismatch[]): DiffLine[] {
  const lines = mismatches.slice(0, MISMATCHES_SHOWN).flatMap((mismatch): DiffLine[] => {
    const { name, line, column, other, rule } = mismatch;
    const place = column === undefined ? `statement on line ${line}:` : `${line}:${column}`;
    const say = (side: "expected" | "actual", remark = ""): DiffLine => {
      const words = WORDS[mismatch[side]](name, `${other?.line}:${other?.column}`);
      return { side, text: oneLine(clip(`${place} ${words}${remark}`, LINE_LENGTH)) };
    };
    return [say("expected", rule && ` (${rule})`), say("actual")];
  });
  const hidden = mismatches.length - MISMATCHES_SHOWN;
  return hidden > 0 ? [...lines, { side: "note", text: count(hidden, "more name") }] : lines;
}
