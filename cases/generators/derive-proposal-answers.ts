// Renews the `derived` answers for proposals in the given files or folders of cases, or else in the whole suite.
import { groupBy } from "../../harness/collections.js";
import { readText } from "../../harness/input/text.js";
import { writeText } from "../../harness/input/write.js";
import type { Case } from "../../harness/suite/case.js";
import { formatCase } from "../../harness/suite/format-case.js";
import { loadCases, SUITE_FOLDER } from "../../harness/suite/load.js";
import { UserError } from "../../harness/user-error.js";
import { withProposalAnswers } from "./proposal-answers.js";

/** Only a case whose answers change is written anew, so the rest of the file keeps its layout. */
function renewed(text: string, testCase: Case): string {
  const formatted = formatCase({ ...testCase, expect: withProposalAnswers(testCase) });
  if (formatted === formatCase(testCase)) return text;
  const items = text.split(/^(?=- |#|---)/m);
  const index = items.findIndex((item) => item.startsWith(`- id: ${testCase.id}\n`));
  if (index < 0) throw new UserError(`${testCase.id} must be an item of a list that starts with "- id:".`);
  return items
    .with(
      index,
      items[index]!.replace(/^[^]*\S\n?/, () => formatted),
    )
    .join("");
}

const paths = process.argv.slice(2);
const authored = loadCases(paths.length > 0 ? paths : SUITE_FOLDER).filter(({ generated }) => !generated);
for (const [file, cases] of groupBy(authored, (testCase) => testCase.file)) {
  const before = readText(file);
  let text = before;
  for (const testCase of cases) {
    try {
      text = renewed(text, testCase);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.error(`${file}: ${error.message}`);
      process.exitCode = 1;
    }
  }
  if (text === before) continue;
  writeText(file, text);
  console.log(`Renewed ${file}.`);
}
