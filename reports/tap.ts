import type { Results } from "../harness/suite/results.js";
import { notices } from "./notices.js";
import type { RenderOptions } from "./options.js";
import { orderOfWorkLines } from "./order-of-work.js";
import { testSuites, type TestPoint } from "./test-points.js";
import { clip, oneLine, withoutLogCommands } from "./text.js";

/** Perl's reader gives up on a quoted string of some tens of thousands of characters. */
const LONGEST_MESSAGE = 2000;

/** Flat, and declared as version 13, which more consumers accept than 14. */
export function renderTap(run: Results, options: RenderOptions): string {
  const points = testSuites(run, options).flatMap((suite) => suite.points.map((point) => ({ suite, point })));
  const lines = [
    "TAP version 13",
    `1..${points.length}`,
    ...notices(run).map((notice) => `# ${oneLine(notice)}`),
    ...orderOfWorkLines(run, options).map((line) => `# ${line}`),
    ...points.map(({ suite, point }, index) =>
      testLines(point, `${index + 1} - ${escape(`${point.name} (${suite.name})`)}`),
    ),
  ];
  return withoutLogCommands(`${lines.join("\n")}\n`);
}

/** A `#` would start a directive, and a brace at the end of a line a subtest. */
function escape(text: string): string {
  return text.replace(/[\\#]/g, "\\$&").replace(/\{$/, "\\x7b");
}

function testLines(point: TestPoint, title: string): string {
  switch (point.state) {
    case "passed":
      return `ok ${title}`;
    case "skipped":
      return `ok ${title} # SKIP ${escape(point.message)}`;
    case "excused":
      return `not ok ${title} # TODO ${escape(point.message)}`;
    case "failed": {
      const explanation = point.explanation?.trimStart().split("\n");
      const block = explanation ? ["explanation: |", ...explanation.map((line) => `  ${line}`)] : [];
      // Perl's `prove` reads only a little of YAML: `|` but not `|-`. A JSON string is a YAML string too.
      const yaml = [
        "---",
        `type: ${point.type}`,
        `message: ${JSON.stringify(clip(point.message, LONGEST_MESSAGE))}`,
        ...block,
        "...",
      ];
      return [`not ok ${title}`, ...yaml].join("\n  ");
    }
  }
}
