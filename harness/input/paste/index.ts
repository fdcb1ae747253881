import stripAnsi from "strip-ansi";
import { DEFAULT_REGIME, findRegime } from "../../../oracle/regimes/index.js";
import { withoutFence } from "../fence.js";
import { codeOf, isFence, splitBlocks, type Block } from "./blocks.js";
import { endsWithinLiteral } from "./completeness.js";
import { isNotebook, readNotebook } from "./notebook.js";
import type { Reading, Stretch } from "./reading.js";
import { isPrompt, SessionReader } from "./session.js";

/** The program in a text, which may hold prompts, answers, prose and fences besides. */
export interface Paste {
  kind: "program" | "blocks" | "session" | "notebook";
  /** The code, each line under the number that it has in the text. */
  source: string;
  /** The text to show. Each line of `source` is the end of the same line here. */
  pasted: string;
  /** Where each entry, block or cell starts. An error ends only the one that it is in. */
  entryLines?: number[];
  /** The rules that a session or a notebook ran under. */
  regime?: string;
  /** What was taken as code, unless that is plain. */
  note?: string;
  /** Why it cannot be run. */
  problem?: string;
}

const PLUTO_HEADER = /^\s*### A Pluto\.jl notebook ###/;
const PLUTO_NOTE =
  "This is a Pluto notebook, read here as the plain Julia file that it also is. In Pluto its cells follow other rules: " +
  "they run in the order of their dependencies, and each global belongs to one cell.";

const QUOTE = /^(?: {0,3}>)+[ \u00a0]?/;
/** Colour codes as a pager or a web page spells them. */
const SPELT_COLOUR = /(?:\^\[|␛)\[[\d;]*m/g;
const MOST_RANGES = 12;

const FORMS = {
  blocks: { name: "Markdown", context: undefined },
  session: { name: "a REPL session", context: "repl" },
  notebook: { name: "a Jupyter notebook", context: "ijulia" },
} as const;

/** It uses no Node API. */
export function readPaste(text: string): Paste {
  const plain: Paste = { kind: "program", source: text, pasted: text };
  if (PLUTO_HEADER.test(text)) return { ...plain, note: PLUTO_NOTE };
  const unfenced = withoutFence(text);
  if (isNotebook(unfenced)) return pasteOf("notebook", readNotebook(unfenced));

  const shown = withoutEntities(text).split("\n").map(asOnScreen);
  const lines = shown.map((line) => line.replace(QUOTE, ""));
  const first = lines.findIndex((line) => isPrompt(line) || isFence(line));
  if (first < 0) {
    const isQuoted = shown.every((line) => /^ {0,3}>(?:[\s>]|$)/.test(line) || line.trim() === "");
    return isQuoted ? { ...plain, source: lines.join("\n"), pasted: shown.join("\n") } : plain;
  }
  // A program may hold a prompt or a fence in a docstring, or compare a variable of that name.
  const before = lines.slice(0, first);
  if (endsWithinLiteral(before) || before.some((line) => /^\s*julia ?= /.test(line))) return plain;

  const margins = lines.map((line, index) => shown[index]!.slice(0, shown[index]!.length - line.length));
  const { kind, reading } = readBlocks(lines);
  if (kind === "blocks" && reading.entries.length === 0) return plain;
  const paste = pasteOf(
    kind,
    reading,
    lines.map((line, index) => margins[index] + line),
  );
  const isOnlyFenced =
    kind === "blocks" && lines.filter(isFilled).length <= paste.source.split("\n").filter(isFilled).length + 1;
  return isOnlyFenced ? { ...paste, note: undefined } : paste;
}

function isFilled(line: string): boolean {
  return line.trim() !== "";
}

/** A session that was copied from the source of a web page has these in its prompts. */
function withoutEntities(text: string): string {
  const characters: Record<string, string> = { gt: ">", lt: "<", quot: '"', "#39": "'", amp: "&" };
  return /^julia&gt;/m.test(text) ? text.replace(/&(gt|lt|quot|#39|amp);/g, (_, name) => characters[name]!) : text;
}

/** A terminal's log has colours, and each redrawing of a line. */
function asOnScreen(line: string): string {
  const drawn = line.slice(Math.max(line.lastIndexOf("\r\x1b[0K"), 0));
  return stripAnsi(drawn.replace(SPELT_COLOUR, "")).replaceAll("\r", "");
}

function readBlocks(lines: string[]): { kind: "blocks" | "session"; reading: Reading } {
  const reading: Reading = { entries: [], remarks: [] };
  const session = new SessionReader(reading);
  const blocks = splitBlocks(lines, isPrompt);
  const sessions = new Set(blocks.filter(isSession));
  const isOnlyBlock = sessions.size === 0 && blocks.filter(({ label }) => label !== undefined).length === 1;
  for (const [index, block] of blocks.entries()) {
    const code = !sessions.has(block) && codeOf(block, blocks[index - 1], isOnlyBlock);
    if (code) reading.entries.push(code);
    else if (sessions.has(block)) session.read(block);
  }
  return { kind: sessions.size > 0 ? "session" : "blocks", reading };
}

function isSession({ label, lines }: Block): boolean {
  const prompt = lines.findIndex(isPrompt);
  return prompt >= 0 && (label === undefined || !endsWithinLiteral(lines.slice(0, prompt)));
}

function pasteOf(kind: keyof typeof FORMS, reading: Reading, shown?: string[]): Paste {
  const { entries, release, remarks, problem } = reading;
  const { name, context } = FORMS[kind];
  const last = entries.at(-1);
  const code = Array<string>(shown?.length ?? (last ? last.line + last.lines.length : 1)).fill("");
  for (const { line, lines } of entries) lines.forEach((text, index) => (code[line - 1 + index] = text));
  const source = code.join("\n");
  return {
    kind,
    source,
    pasted: shown?.join("\n") ?? source,
    entryLines: kind === "blocks" && entries.length === 1 ? undefined : entries.map(({ line }) => line),
    regime: context && (findRegime(`julia-${release}-${context}`)?.name ?? DEFAULT_REGIME.replace(/file$/, context)),
    note: [`Read as ${name}, with code on ${describeLines(entries)}.`, ...remarks].join(" "),
    problem: problem ?? (last ? undefined : `this reads as ${name}, but it has no Julia code`),
  };
}

function describeLines(entries: readonly Stretch[]): string {
  const ranges = entries.map(({ line, lines }) =>
    lines.length > 1 ? `${line}-${line + lines.length - 1}` : `${line}`,
  );
  const left = ranges.length - MOST_RANGES;
  const listed = left > 1 ? [...ranges.slice(0, MOST_RANGES), `and ${left} more entries`] : ranges;
  return `${/^\d+$/.test(listed.join()) ? "line" : "lines"} ${listed.join(", ")}`;
}
