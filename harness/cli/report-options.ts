import type { Command } from "commander";
import { FORMATS, render, wantsColour, type Format, type RenderOptions } from "../../reports/index.js";
import { isFolder } from "../input/folders.js";
import { didYouMean } from "../input/suggest.js";
import { isSameFile, reserveOutput } from "../input/outputs.js";
import { appendText, requireWritable, writeText } from "../input/write.js";
import type { Results } from "../suite/results.js";
import { loadSpec } from "../suite/spec.js";
import { UserError } from "../user-error.js";
import { commaSeparated } from "./options.js";
import { LOG_FORMATS, pairUp, type OutputFlag } from "./output-pairs.js";
import { note, print } from "./output.js";

export interface Output {
  format: Format;
  /** Without one, standard output. */
  path?: string;
}

/** Adds `--format`, `--out` and `--verbose`. Their order matters, so they are gathered in the returned list. */
export function addReportOptions(command: Command): OutputFlag[] {
  const flags: OutputFlag[] = [];
  command
    .option("--format <format>", `${FORMATS.join(", ")}; may be repeated (default: terminal)`)
    .option("--out <path>", "the file for the --format before it (default: standard output)")
    .option("--verbose", "show every failure")
    .on("option:format", (text: string) => flags.push(...commaSeparated(text).map((format) => ({ format }))))
    .on("option:out", (out: string) => flags.push({ out }));
  return flags;
}

/**
 * Pairs each `--out` with its format. Where every report goes to a file, the terminal still gets its own. From here on
 * no file that is to be written can be read, unless its format is `inPlace`.
 */
export function planOutputs(flags: readonly OutputFlag[], inPlace?: Format): Output[] {
  const outputs = pairUp(flags).map(({ format, path }) => {
    if (format) return { format: requireFormat(format), path: path === "-" ? undefined : path };
    throw new UserError(`Cannot tell the format of ${path} from its name. Put --format before --out.`);
  });
  const printed = outputs.filter(({ path }) => path === undefined).map(({ format }) => format);
  if (printed.length > 1 && printed.some((format) => !LOG_FORMATS.includes(format))) {
    throw new UserError(`${printed.join(" and ")} cannot share standard output. Put --out FILE after a --format.`);
  }
  const files = outputs.flatMap(({ format, path }) => (path === undefined ? [] : [{ format, path }]));
  for (const [index, { format, path }] of files.entries()) {
    if (isFolder(path)) throw new UserError(`--out ${path} is a folder. Name a file.`);
    if (!isSharedLog(path)) requireWritable(path);
    if (files.slice(0, index).some((other) => isSameFile(other.path, path))) {
      throw new UserError(`Two reports would be written to ${path}.`);
    }
    if (format !== inPlace) reserveOutput(path);
  }
  return printed.length > 0 ? outputs : [...outputs, { format: "terminal" }];
}

/** Others write to these too, so a report is added to what they hold. */
function isSharedLog(path: string): boolean {
  const logs = [process.env.GITHUB_STEP_SUMMARY, "/dev/stdout", "/dev/stderr"];
  return logs.some((log) => log && isSameFile(log, path));
}

function requireFormat(name: string): Format {
  const format = FORMATS.find((each) => each === name.toLowerCase());
  if (!format) throw new UserError(`Unknown format "${name}".${didYouMean(name, FORMATS)}`);
  return format;
}

/** Writes every output that can be written, and only then complains of one that cannot. */
export async function writeOutputs(
  outputs: readonly Output[],
  verbose: boolean | undefined,
  renderAs: (format: Format, options: RenderOptions, path?: string) => Promise<string>,
): Promise<void> {
  const failures: unknown[] = [];
  const filesFirst = outputs.toSorted((a, b) => Number(a.path === undefined) - Number(b.path === undefined));
  for (const { format, path } of filesFirst) {
    try {
      const colour = path === undefined && wantsColour(process.stdout);
      const text = await renderAs(format, { verbose, colour, spec: loadSpec() }, path);
      if (path === undefined) await print(text);
      else (isSharedLog(path) ? appendText : writeText)(path, text);
    } catch (failure) {
      failures.push(failure);
    }
  }
  if (failures.length > 0) throw failures[0];
}

/** An HTML report in a file gets a playground beside it. If that cannot be written, the report still is. */
export async function writeReports(
  run: Results,
  outputs: readonly Output[],
  verbose: boolean | undefined,
): Promise<void> {
  const reserved = outputs.flatMap(({ path }) => path ?? []);
  await writeOutputs(outputs, verbose, async (format, options, path) => {
    if (format !== "html" || path === undefined) return render(run, format, options);
    const { writePlaygroundBeside } = await import("./playground.js");
    const playground = await writePlaygroundBeside(path, run, reserved).catch((failure: unknown) => {
      if (!(failure instanceof UserError)) throw failure;
      note(`warning: ${path} has no playground. ${failure.message}`);
      return undefined;
    });
    return render(run, format, { ...options, playground });
  });
}
