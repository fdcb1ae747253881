import { createCB } from "xmlbuilder2";
import type { Results } from "../harness/suite/results.js";
import { notices } from "./notices.js";
import type { RenderOptions } from "./options.js";
import { orderOfWorkLines } from "./order-of-work.js";
import { testSuites, type TestPoint } from "./test-points.js";
import { oneLine, withoutLogCommands } from "./text.js";

const ERROR_TYPES = new Set(["timeout", "crash", "partial"]);

function elementFor(point: TestPoint): "failure" | "error" | "skipped" | undefined {
  if (point.state === "passed") return undefined;
  if (point.state !== "failed") return "skipped";
  return ERROR_TYPES.has(point.type) ? "error" : "failure";
}

/** Results hold no times, so that equal runs are equal. Some readers show NaN without one. */
const NO_TIME = { time: 0 };

function counts(points: TestPoint[]): Record<"tests" | "failures" | "errors" | "skipped", number> {
  const of = (element: string): number => points.filter((point) => elementFor(point) === element).length;
  return { tests: points.length, failures: of("failure"), errors: of("error"), skipped: of("skipped") };
}

/** xmlbuilder2 passes on whatever looks like an entity, which would turn an engine's `&lt;` into `<`. */
function literal(text: string): string {
  return text.replaceAll("&", "&amp;");
}

export function renderJunit(run: Results, options: RenderOptions): string {
  const suites = testSuites(run, options);
  const chunks: string[] = [];
  const xml = createCB({
    prettyPrint: true,
    data: (chunk: string) => chunks.push(chunk),
    error: (error: Error) => {
      throw error;
    },
  });
  xml.dec({ version: "1.0", encoding: "UTF-8" });
  // The schema of Jenkins' xUnit plugin allows no `skipped` here.
  const { tests, failures, errors } = counts(suites.flatMap((suite) => suite.points));
  xml.ele("testsuites", { name: "jlscope", tests, failures, errors, ...NO_TIME });
  for (const [index, { name, points }] of suites.entries()) {
    xml.ele("testsuite", { name: literal(name), ...counts(points), ...NO_TIME });
    // Jenkins would take all before a dot for a Java package.
    const classname = literal(name).replaceAll(".", "_");
    xml.ele("properties");
    for (const notice of notices(run)) xml.ele("property", { name: "notice", value: literal(oneLine(notice)) }).up();
    const orderOfWork = index === 0 ? orderOfWorkLines(run, options) : [];
    for (const line of orderOfWork) xml.ele("property", { name: "order-of-work", value: literal(line) }).up();
    xml.up();
    for (const point of points) {
      xml.ele("testcase", { name: literal(point.name), classname, ...NO_TIME });
      if (point.state !== "passed") {
        xml.ele(elementFor(point)!, { message: literal(point.message) });
        if (point.state === "failed") xml.att("type", point.type).txt(literal(point.explanation ?? point.message));
        xml.up();
      }
      xml.up();
    }
    xml.up();
  }
  xml.end();
  return withoutLogCommands(`${chunks.join("")}\n`);
}
