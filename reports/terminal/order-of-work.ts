import type { Results } from "../../harness/suite/results.js";
import { caseOf, ruleWithTitle } from "../lookup.js";
import type { RenderOptions } from "../options.js";
import { describeProbeAnswer, MOST_TASKS, ordersOfWork, probeInALine, titleOf, type Task } from "../order-of-work.js";
import { clip, oneLine } from "../text.js";
import { coloursFor, list } from "./layout.js";

export function orderOfWorkBlocks(run: Results, options: RenderOptions): string[][] {
  const { bold } = coloursFor(options);
  return ordersOfWork(run, options).flatMap((order) => [
    [bold(oneLine(titleOf(run, order))), ...(order.summary ? [order.summary] : [])],
    ...order.stages.map(({ heading, tasks }) =>
      list(bold(heading), tasks, (task) => taskLines(run, task, options).join("\n    "), options, MOST_TASKS),
    ),
  ]);
}

function taskLines(run: Results, task: Task, options: RenderOptions): string[] {
  const { title, gain, example, rule, step, probe, pattern } = task;
  const { dim } = coloursFor(options);
  const fact = (label: string, value: string | undefined): string[] =>
    value ? [`${dim(label.padEnd(7))}  ${oneLine(value)}`] : [];
  const heading = oneLine(`${title} (${gain})`);
  if (!rule && !probe && !pattern) return [`${heading}  ${dim(oneLine(example))}`];
  const about = rule && clip(caseOf(run, example).about.trim().replace(/\s+/g, " "), 200);
  return [
    heading,
    ...fact("Step", step && `${step} of spec/algorithm.md`),
    ...fact("Rule", rule && ruleWithTitle(rule, options)),
    ...fact("Probe", probe && probeInALine(probe)),
    ...fact("Answer", probe && describeProbeAnswer(probe)),
    ...fact("Add", pattern),
    ...fact("Case", about ? `${example}: ${about}` : example),
  ];
}
