import { extname } from "node:path";

export type OutputFlag = { format: string } | { out: string };

/** Without a format, the path's name told none. */
interface Pair {
  format?: string;
  path?: string;
}

const BY_EXTENSION = new Map([
  [".txt", "terminal"],
  [".json", "json"],
  [".xml", "junit"],
  [".tap", "tap"],
  [".md", "markdown"],
  [".svg", "badge"],
  [".html", "html"],
]);

/** These are lines for a log, and can share standard output. */
export const LOG_FORMATS: readonly string[] = ["terminal", "github"];

/**
 * An `--out` belongs to the `--format` just before it. Where that reading makes no sense, as in
 * `--format json,junit --out a.json --out b.xml`, the flags pair in order if the files' names agree.
 */
export function pairUp(flags: readonly OutputFlag[]): Pair[] {
  const adjacent = pairAdjacent(flags);
  const formats = flags.flatMap((flag) => ("format" in flag ? [flag.format.toLowerCase()] : []));
  const paths = flags.flatMap((flag) => ("out" in flag ? [flag.out] : []));
  if (formats.length !== paths.length || adjacent.every(isNatural)) return adjacent;
  const namesAgree = paths.every((path, index) => [undefined, "terminal", formats[index]].includes(formatOf(path)));
  return namesAgree ? formats.map((format, index) => ({ format, path: paths[index] })) : adjacent;
}

function pairAdjacent(flags: readonly OutputFlag[]): Pair[] {
  const pairs: Pair[] = [];
  for (const flag of flags) {
    const last = pairs.at(-1);
    if ("format" in flag) pairs.push({ format: flag.format.toLowerCase() });
    else if (last && last.path === undefined) last.path = flag.out;
    else pairs.push({ format: formatOf(flag.out), path: flag.out });
  }
  return pairs;
}

function isNatural({ format, path }: Pair): boolean {
  if (format === undefined) return false;
  return path === undefined ? LOG_FORMATS.includes(format) : (formatOf(path) ?? format) === format;
}

function formatOf(path: string): string | undefined {
  return BY_EXTENSION.get(extname(path).toLowerCase());
}
