// Usage: tsx scripts/scoreboard.ts [RESULTS.json...]
// Puts saved results on the scoreboard, and writes its page and its table again. Julia's own rows come from the recordings.
import { format, resolveConfig } from "prettier";
import { readJson } from "../harness/input/json.js";
import { readText } from "../harness/input/text.js";
import { writeText } from "../harness/input/write.js";
import { packagePath } from "../harness/package-root.js";
import { readResults } from "../harness/run/merge.js";
import { UserError } from "../harness/user-error.js";
import { bugFinder, listedBugs } from "./scoreboard/bugs.js";
import { recordedRows } from "./scoreboard/recorded-rows.js";
import { htmlPage, markdownTable } from "./scoreboard/render.js";
import { rowsOf, withRows, type Row } from "./scoreboard/rows.js";

const MARKED = /(?<=<!-- scoreboard:start -->)[^]*(?=<!-- scoreboard:end -->)/;

async function writeFormatted(path: string, text: string): Promise<void> {
  writeText(path, await format(text, { ...(await resolveConfig(path)), filepath: path }));
}

function newRows(path: string): Row[] {
  const run = readResults(path);
  if (run.partial || run.shard) throw new UserError(`${path} holds only part of a run, which gives no score.`);
  return rowsOf(run, bugFinder(listedBugs(readText(packagePath("docs", "bugs.md")))));
}

const [savedPath, tablePath] = [packagePath("docs", "scoreboard", "rows.json"), packagePath("docs", "scoreboard.md")];
const saved = withRows(readJson(savedPath).value as Row[], process.argv.slice(2).flatMap(newRows));
const rows = withRows(recordedRows(), saved);
const tokens = readText(packagePath("reports", "pages", "theme", "tokens.css"));
await writeFormatted(savedPath, JSON.stringify(saved));
await writeFormatted(packagePath("docs", "scoreboard", "index.html"), htmlPage(rows, tokens));
await writeFormatted(
  tablePath,
  readText(tablePath).replace(MARKED, () => `\n\n${markdownTable(rows)}\n\n`),
);
