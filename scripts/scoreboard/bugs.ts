import picomatch from "picomatch";
import type { BugFinder } from "./rows.js";

export interface ListedBug {
  /** As its preset is named. */
  tool: string;
  title: string;
  /** Ids and globs. */
  cases: string[];
}

/** Reads docs/bugs.md: a tool under each `##`, a bug under each `###`, and its cases after "Cases:". */
export function listedBugs(page: string): ListedBug[] {
  return sections(page, /^## /m).flatMap(([heading, chapter]) =>
    sections(chapter, /^### /m).map(([title, body]) => ({
      tool: heading.toLowerCase().replace(/\.jl$/, ""),
      title: title.replaceAll("`", ""),
      cases: /\bCases?:(.*)/.exec(body)?.[1]!.match(/(?<=`)[^`\s,]+(?=`)/g) ?? [],
    })),
  );
}

function sections(text: string, mark: RegExp): [heading: string, body: string][] {
  return text
    .split(mark)
    .slice(1)
    .map((section) => [section.split("\n", 1)[0]!.trim(), section]);
}

export function bugFinder(bugs: readonly ListedBug[]): BugFinder {
  return (tool, id) =>
    bugs.find((bug) => bug.tool === tool && bug.cases.some((glob) => picomatch.isMatch(id, glob)))?.title;
}
