import type { CaseResult, CaseSummary, Results } from "../../../harness/suite/results.js";
import { groupBy } from "../../../harness/collections.js";
import { unpack, type PageData, type SpecChapter, type SpecSection } from "../../html/page-data.js";
import { caseOf, topicOf } from "../../lookup.js";
import type { Shell } from "../../rerun.js";

export interface ReportCase extends CaseSummary {
  id: string;
  topic: string;
  results: CaseResult[];
  /** What a search looks through, in lower case. */
  searchText: string;
}

export interface RulePlace {
  chapter: string;
  title: string;
  section: SpecSection;
}

/** The page's data, indexed once for the views. */
export interface Report {
  run: Results;
  cases: Map<string, ReportCase>;
  engines: string[];
  regimes: string[];
  chapters: SpecChapter[];
  rules: Map<string, RulePlace>;
  shell: Shell;
  playground?: string;
}

/** Half of the suite is generated, and its folders name forms. So a generated case goes by the chapter of its rule. */
function topicIn(id: string, { generated, rules: [rule = ""] }: CaseSummary, rules: Report["rules"]): string {
  const topic = generated && (rules.get(rule)?.chapter ?? rule.split(".")[0]);
  return topic ? `${topic} (generated)` : topicOf(id);
}

export function indexReport({ run: packed, chapters, shell, playground }: PageData): Report {
  const run = unpack(packed);
  const rules = new Map<string, RulePlace>();
  for (const chapter of chapters) {
    for (const section of chapter.sections) {
      if (section.rule) rules.set(section.rule.id, { chapter: chapter.id, title: section.rule.title, section });
    }
  }
  const cases = new Map<string, ReportCase>();
  for (const [id, results] of groupBy(run.results, (result) => result.id)) {
    const summary = caseOf(run, id);
    const searchText = [id, summary.about, summary.source, ...summary.rules, ...summary.tags].join("\n").toLowerCase();
    cases.set(id, { ...summary, id, topic: topicIn(id, summary, rules), results, searchText });
  }
  const engines = [...new Set(packed.columns.map((column) => column.engine))];
  const regimes = [...new Set(packed.columns.map((column) => column.regime))];
  return { run, cases, engines, regimes, chapters, rules, shell, playground };
}
