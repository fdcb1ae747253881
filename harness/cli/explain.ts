import { InvalidArgumentError, type Command } from "commander";
import { contrast, explain, EXPLAIN_LIMITS, type Explanation } from "../../oracle/explain/index.js";
import { normaliseName } from "../../oracle/syntax/characters.js";
import { narrow, type LineRange } from "../../reports/explanation/narrow.js";
import { explanationAsJson, explanationAsText } from "../../reports/explanation/report.js";
import { wantsColour } from "../../reports/options.js";
import { count, oneLine, sourceLines } from "../../reports/text.js";
import { requireRegime } from "../input/regime-name.js";
import { closest } from "../input/suggest.js";
import { displayName } from "../input/text.js";
import { limitFlag } from "../limit-flags.js";
import { UserError } from "../user-error.js";
import { exitWith } from "./exit.js";
import { IncludedFiles } from "./explain-includes.js";
import { asPasted, pageOf } from "./explain-page.js";
import { commaSeparated, regimeOption } from "./options.js";
import { note, print } from "./output.js";
import { addLimitOptions, describeTooLarge, limitsOf } from "./program-options.js";
import type { LimitFlags } from "./program-options.js";
import { PROGRAM_HELP, readProgram, regimeFor } from "./read-program.js";

interface ExplainFlags extends Pick<LimitFlags, "maxNesting" | "maxFileSize"> {
  regime?: string;
  against?: string;
  line?: LineRange[];
  name?: string[];
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("[file]", PROGRAM_HELP)
    .addOption(regimeOption())
    .option("--line <lines>", "explain only these lines, such as 7 or 3-5,9", lineRanges)
    .option("--name <names>", "explain only these names", commaSeparated)
    .option("--against <regime>", "list the names that resolve differently there", (name) => requireRegime(name).name)
    .option("--json", "print the explanation as JSON");
  addLimitOptions(command, EXPLAIN_LIMITS, ["nesting", "fileSize"]);
  command.action((file: string | undefined, flags: ExplainFlags) => {
    if (file === undefined && process.stdin.isTTY) command.error("error: missing required argument 'file'");
    return explainFile(file ?? "-", flags);
  });
}

function lineRanges(text: string, earlier: LineRange[] = []): LineRange[] {
  const ranges = commaSeparated(text).map((range): LineRange => {
    const [, first, last = first] = /^(\d+)(?:[-:](\d+))?$/.exec(range) ?? [];
    if (Number(first) >= 1 && Number(last) >= Number(first)) return { first: Number(first), last: Number(last) };
    throw new InvalidArgumentError("Give a line number from 1 up, or a range such as 3-5.");
  });
  return [...earlier, ...ranges];
}

async function explainFile(file: string, flags: ExplainFlags): Promise<void> {
  const limits = limitsOf(flags, EXPLAIN_LIMITS);
  const program = readProgram(file, limits);
  if (!program || program.source.length > limits.fileSize) {
    throw new UserError(`${displayName(file)}: ${describeTooLarge(limits)}. ${limitFlag("fileSize")} raises it.`);
  }
  const page = pageOf(program, file, wantsColour(process.stdout));
  const beyond = flags.line?.find(({ first }) => first > page.lines.length);
  if (beyond) {
    throw new UserError(
      `There is no line ${beyond.first}: ${displayName(file)} has ${count(page.lines.length, "line")}.`,
    );
  }

  const files = new IncludedFiles(file);
  const under = (regime?: string): Explanation => {
    const { included, ...own } = explain(program.source, { regime, limits, readIncluded: files.read });
    return { ...asPasted(own, program), included };
  };
  const whole = under(regimeFor(program, flags.regime));
  files.noteUnfollowed(whole);
  const names = flags.name?.map((name) => normaliseName(name, {}));
  noteAbsentNames(names ?? [], whole);
  const focus = { lines: flags.line, names };
  const explanation = narrow(whole, focus);
  const against = flags.against ? contrast(explanation, narrow(under(flags.against), focus)) : undefined;

  const failures = new Set(
    [explanation, ...explanation.included].flatMap(({ errors }) => errors.map(({ kind }) => kind)),
  );
  exitWith(failures.has("syntax") ? "unexpected" : failures.size > 0 ? "unsupported" : "ok");
  const report = { ...explanation, against };
  await print(
    flags.json
      ? explanationAsJson(report)
      : explanationAsText(report, page, Boolean(names ?? flags.line), (path) => sourceLines(files.sources.get(path)!)),
  );
  if (failures.has("limit")) {
    note(`${limitFlag("nesting")} raises the limit of ${limits.nesting} levels, as far as the stack allows.`);
  }
}

function noteAbsentNames(names: readonly string[], { occurrences }: Explanation): void {
  const present = new Set(occurrences.map(({ name }) => name));
  for (const name of names.filter((each) => !present.has(each))) {
    const guess = closest(name, present);
    note(oneLine(`No variable is named "${name}".${guess ? ` Did you mean "${guess}"?` : ""}`));
  }
}
