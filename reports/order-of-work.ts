import { groupBy } from "../harness/collections.js";
import { PARSER_GAP } from "../harness/suite/judge.js";
import type { Diagnosis, Gap, Results } from "../harness/suite/results.js";
import type { Outcome } from "../oracle/outcome.js";
import { findings, type Finding } from "./findings.js";
import { kindsOf, type Kind } from "./kinds.js";
import { ruleWithTitle } from "./lookup.js";
import type { RenderOptions } from "./options.js";
import { clip, count, number, oneLine } from "./text.js";

/** Of each stage, in a report that is not verbose. */
export const MOST_TASKS = 100;

/** One thing to do to an engine, or to its engine file. */
export interface Task {
  title: string;
  /** What doing it brings, such as "gains 12 cases". */
  gain: string;
  /** The id of a plain case that shows it. */
  example: string;
  rule?: string;
  /** Of spec/algorithm.md. */
  step?: string;
  /** The probe that found it. */
  probe?: Gap;
  /** The line to add under `errors` in the engine file. */
  pattern?: string;
}

export interface Stage {
  heading: string;
  tasks: Task[];
}

export interface OrderOfWork {
  engine: string;
  /** How much of what fails is accounted for. */
  summary: string;
  /** None is empty. */
  stages: Stage[];
}

/** For each engine that has any: causes, then gaps, then unread errors, then whatever else differs. */
export function ordersOfWork(run: Results, { verbose }: RenderOptions = {}): OrderOfWork[] {
  const most = verbose ? Infinity : MOST_TASKS;
  const all = [findings(run, "failure"), findings(run, "blocked"), findings(run, "unread")] as const;
  return run.engines.flatMap(({ name }) => {
    const [failures = [], blocked = [], unread = []] = all.map((some) => some.filter((it) => it.engine.name === name));
    const diagnoses = run.diagnoses.filter(({ engine }) => engine === name);
    const gaps = run.gaps?.filter(({ engine }) => engine === name) ?? [];
    const unexplained = unexplainedOf(run, failures);
    // A lone failure is its own order of work.
    if (diagnoses.length + blocked.length + unread.length === 0 && failures.length <= 1) return [];
    const stages = [
      { heading: "Likely causes", tasks: diagnoses.map(causeTask) },
      { heading: "Gaps that block cases, and are no matter of scope", tasks: gapTasks(blocked, gaps) },
      { heading: "Unread errors: add each pattern under `errors` in the engine file", tasks: unreadTasks(unread) },
      { heading: "Differences that no known mistake explains", tasks: kindsOf(unexplained, most).map(kindTask) },
    ];
    const parts = [
      failures.length > 0 && describeExplained(diagnoses, casesIn(failures), casesIn(unexplained)),
      blocked.length > 0 && `Gaps block ${count(casesIn(blocked), "case")}.`,
      unread.length > 0 && `The error was not read in ${count(casesIn(unread), "case")}.`,
    ];
    const summary = parts.filter(Boolean).join(" ");
    return [{ engine: name, summary, stages: stages.filter(({ tasks }) => tasks.length > 0) }];
  });
}

export function titleOf(run: Results, { engine }: OrderOfWork): string {
  return run.engines.length > 1 ? `Order of work for ${engine}` : "Order of work";
}

/** The orders of work as printable lines, a task a line, for the formats that have no layout. */
export function orderOfWorkLines(run: Results, options: RenderOptions): string[] {
  const line = ({ title, gain, example, rule, step, pattern }: Task): string =>
    [`${title} (${gain})`, rule && describePlace({ rule, step }, options), `See ${example}`, pattern]
      .filter(Boolean)
      .join(". ");
  return ordersOfWork(run, options)
    .flatMap((order) => [
      `${titleOf(run, order)}. ${order.summary}`,
      ...order.stages.flatMap(({ heading, tasks }) => [`${heading}:`, ...tasks.map((task) => `- ${line(task)}`)]),
    ])
    .map(oneLine);
}

function describePlace({ rule, step }: { rule: string; step?: string }, options: RenderOptions): string {
  return `${step ? `Step ${step} of spec/algorithm.md, rule` : "Rule"} ${ruleWithTitle(rule, options)}`;
}

export function probeInALine({ source }: Gap): string {
  return source.trim().replace(/\n\s*/g, "; ");
}

/** What the engine did with a probe, in a line. */
export function describeProbeAnswer({ expected, actual, detail = "" }: Gap): string {
  if (!actual) return oneLine(clip(detail, 160));
  if (actual.error) return oneLine(clip(actual.error.message ?? actual.error.kind, 160));
  const shown = ({ stdout }: Outcome): string => JSON.stringify(clip(stdout, 80));
  return oneLine(`prints ${shown(actual)} for ${shown(expected)}`);
}

export function unexplainedOf({ diagnoses }: Results, failures: readonly Finding[]): Finding[] {
  const explained = new Set(
    diagnoses.flatMap(({ engine, cases, smallestCase }) => (cases ?? [smallestCase]).map((id) => `${engine}\n${id}`)),
  );
  return failures.filter(({ result }) => !explained.has(`${result.engine}\n${result.id}`));
}

function casesIn(some: readonly Finding[]): number {
  return new Set(some.map(({ result }) => result.id)).size;
}

function describeExplained(diagnoses: readonly Diagnosis[], failing: number, unexplained: number): string {
  const all = count(failing, "failing case");
  if (diagnoses.length === 0) return `No known mistake explains the ${all}.`;
  // Version 1 did not save which failures a cause explains.
  if (diagnoses.some(({ cases }) => !cases)) return `${all}.`;
  return `Known mistakes explain ${number(failing - unexplained)} of ${all}, and leave ${number(unexplained)} unexplained.`;
}

function causeTask({ summary, failures, gain, example, smallestCase, rule, step }: Diagnosis): Task {
  const gained = gain === undefined ? "" : `; fixing it next gains ${count(gain, "pass", "passes")}`;
  const explains = `explains ${count(failures, "failure")}`;
  return { title: summary, gain: explains + gained, example: example ?? smallestCase, rule, step };
}

/** The gap that frees the most cases comes first, and a case counts for the last of its gaps to be closed. */
function gapTasks(blocked: readonly Finding[], gaps: readonly Gap[]): Task[] {
  const blocking = blocked.flatMap((finding) => (finding.result.blockedBy ?? []).map((id) => ({ id, finding })));
  const closed = new Set<string>();
  return [...groupBy(blocking, ({ id }) => id)]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([id, entries]) => {
      closed.add(id);
      const its = entries.map(({ finding }) => finding);
      const freed = its.filter(({ result }) => result.blockedBy?.every((each) => closed.has(each)));
      const probe = gaps.find((gap) => gap.id === id);
      return {
        title: id === PARSER_GAP ? "valid Julia that your parser refuses" : (probe?.about ?? id),
        gain: `blocks ${count(casesIn(its), "case")}${freed.length < its.length ? `; closing it next frees ${number(casesIn(freed))}` : ""}`,
        example: (freed[0] ?? entries[0].finding).result.id,
        probe,
      };
    });
}

function unreadTasks(unread: readonly Finding[]): Task[] {
  return [...groupBy(unread, ({ result }) => result.unread?.pattern).values()]
    .sort((a, b) => b.length - a.length)
    .map((alike) => {
      const { id, actual, unread } = alike[0].result;
      const said = actual?.error?.message?.trim().split("\n", 1)[0];
      const title = said ? clip(said, 160) : "no message: send one, or add syntax-reasons to `cannotReport`";
      return { title, gain: count(casesIn(alike), "case"), example: id, pattern: unread?.pattern };
    });
}

function kindTask({ words, failures }: Kind): Task {
  return { title: words, gain: count(casesIn(failures), "case"), example: failures[0].result.id };
}
