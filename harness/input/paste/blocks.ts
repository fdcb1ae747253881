import { completenessOf } from "./completeness.js";
import type { Stretch } from "./reading.js";

/** The groups are what comes before the label, the fence itself, and the label. */
const OPENING = /^(\s*(`{3,}|~{3,}))([^`]*)$/;
const JULIA_LABEL = /^\s*[{.]*(?:julia|jl|@(?:example|repl|setup))/i;
const STARTS_AS_OUTPUT = /^\s*(?:ERROR:|WARNING:|┌ |Stacktrace:|\$ )/;
const ANNOUNCES_OUTPUT = /\b(?:output(?: is)?|prints|results?(?: is| in)?|gives|I get)(?: this)?:?\s*$/i;

/** A fenced block of Markdown, or the text between two. */
export interface Block extends Stretch {
  /** What follows the opening fence. Undefined outside of fences. */
  label?: string;
}

export function isFence(line: string): boolean {
  return OPENING.test(line);
}

/** A fence that shares a line with the code's last is cut from `lines`. */
export function splitBlocks(lines: string[], isPrompt: (line: string) => boolean): Block[] {
  const blocks: Block[] = [{ line: 1, lines: [] }];
  let open: { fence: string; indent: number } | undefined;
  for (const [index, line] of lines.entries()) {
    const block = blocks.at(-1)!;
    const [, start, fence, label] = (!open && OPENING.exec(line)) || [];
    if (start && fence && label !== undefined) {
      open = { fence, indent: start.length - fence.length };
      blocks.push(
        isPrompt(label) ? { line: index + 1, lines: [label], label: "" } : { line: index + 2, lines: [], label },
      );
    } else if (open && closes(line, open.fence) && !isInDocstring(block, lines, index)) {
      lines[index] = line.slice(0, line.indexOf(open.fence));
      if (lines[index].trim() !== "") block.lines.push(lines[index]);
      blocks.push({ line: index + 2, lines: [] });
      open = undefined;
    } else block.lines.push(line.slice(Math.min(open?.indent ?? 0, line.length - line.trimStart().length)));
  }
  return blocks;
}

/** A docstring may have fences of its own. */
function isInDocstring({ lines: code }: Block, lines: readonly string[], index: number): boolean {
  const quotes = code.reduce((count, line) => count + line.split('"""').length - 1, 0);
  return quotes % 2 === 1 && lines.some((line, later) => later > index && line.includes('"""'));
}

function closes(line: string, fence: string): boolean {
  const text = line.trim();
  const after = text.slice(text.indexOf(fence));
  // Text after the first fence makes it a command, as in ```ls```.
  return text.includes(fence) && after === fence.charAt(0).repeat(after.length);
}

/** The code of a block without prompts, unless it is prose, another language or what a program printed. */
export function codeOf(block: Block, before: Block | undefined, isOnlyBlock: boolean): Stretch | undefined {
  const { line, label } = block;
  const outputStart = block.lines.indexOf("# output");
  const lines = label?.includes("jldoctest") && outputStart >= 0 ? block.lines.slice(0, outputStart) : block.lines;
  const text = lines.join("\n");
  if (label === undefined || text.trim() === "" || STARTS_AS_OUTPUT.test(text)) return undefined;
  if (isOnlyBlock || JULIA_LABEL.test(label)) return { line, lines };
  if (label.trim() !== "" || !/[=(@]/.test(text)) return undefined;
  const introduction = before?.lines.findLast((each) => each.trim() !== "") ?? "";
  const followsCode = before !== undefined && before.line > 1;
  const isOutput = followsCode && (ANNOUNCES_OUTPUT.test(introduction) || completenessOf(lines) === "invalid");
  return isOutput ? undefined : { line, lines };
}
