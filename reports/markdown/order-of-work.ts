import type { Results } from "../../harness/suite/results.js";
import type { RenderOptions } from "../options.js";
import { describeProbeAnswer, MOST_TASKS, ordersOfWork, probeInALine, titleOf, type Task } from "../order-of-work.js";
import { number } from "../text.js";
import { ruleText } from "./failure.js";
import { code, text } from "./syntax.js";

export function orderOfWorkBlocks(run: Results, options: RenderOptions): string[] {
  return ordersOfWork(run, options).flatMap((order) => [
    `### ${text(titleOf(run, order))}${order.summary && `\n\n${order.summary}`}`,
    ...order.stages.map(({ heading, tasks }) => {
      const shown = options.verbose ? tasks : tasks.slice(0, MOST_TASKS);
      const items = shown.map((task, index) => `${index + 1}. ${taskText(task, options)}`);
      const more = tasks.length > shown.length ? `\n\nAnd ${number(tasks.length - shown.length)} more.` : "";
      return `**${heading}**\n\n${items.join("\n")}${more}`;
    }),
  ]);
}

function taskText({ title, gain, example, rule, step, probe, pattern }: Task, options: RenderOptions): string {
  const parts = [
    `${text(title)} (${gain})`,
    step && `Step ${text(step)} of ${code("spec/algorithm.md")}`,
    rule && `Rule ${ruleText(rule, options)}`,
    probe && `On ${code(probeInALine(probe))}: ${text(describeProbeAnswer(probe))}`,
    pattern && `Add ${code(pattern)}`,
    `See ${code(example)}`,
  ];
  return `${parts.filter(Boolean).join(". ")}.`;
}
