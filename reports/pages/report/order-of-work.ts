import {
  describeProbeAnswer,
  ordersOfWork,
  probeInALine,
  titleOf,
  type Stage,
  type Task,
} from "../../order-of-work.js";
import { number, oneLine, visible } from "../../text.js";
import { h, type Child } from "../dom.js";
import { highlight } from "../highlight.js";
import { card, withCode } from "../widgets.js";
import type { Report } from "./report.js";
import { specLink } from "./route.js";
import { ruleLink } from "./spec-view.js";
import { idLink } from "./widgets.js";

/** Few enough that the scores by topic stay near the top of the page. */
const TASKS_IN_SIGHT = 5;

export function orderOfWorkCards(report: Report): Child {
  return ordersOfWork(report.run, { verbose: true }).map((order) =>
    card(
      oneLine(titleOf(report.run, order)),
      h("span", { class: "muted small" }, order.summary),
      order.stages.map((stage) => stageSection(report, order.engine, stage)),
    ),
  );
}

function stageSection(report: Report, engine: string, { heading, tasks }: Stage): HTMLElement {
  const list = (some: Task[], start: number): HTMLElement =>
    h(
      "ol",
      { class: "tasks", start: String(start) },
      some.map((task) => taskItem(report, engine, task)),
    );
  const rest = tasks.slice(TASKS_IN_SIGHT);
  return h(
    "section",
    { class: "stage" },
    h("h3", {}, withCode(heading)),
    list(tasks.slice(0, TASKS_IN_SIGHT), 1),
    rest.length > 0 &&
      h("details", {}, h("summary", {}, `${number(rest.length)} more`), list(rest, TASKS_IN_SIGHT + 1)),
  );
}

function taskItem(report: Report, engine: string, task: Task): HTMLElement {
  const { title, gain, example, rule, step, probe, pattern } = task;
  const links = [
    step && stepLink(report, step),
    rule && ruleLink(report, rule),
    idLink(example, { case: example, engine }),
  ].filter(Boolean);
  return h(
    "li",
    {},
    h(
      "div",
      { class: "task" },
      h("span", {}, withCode(oneLine(title)), " ", h("span", { class: "muted" }, `(${gain})`)),
      h(
        "span",
        { class: "muted small" },
        links.map((each, index) => [index > 0 && " · ", each]),
      ),
    ),
    probe &&
      h(
        "p",
        { class: "muted small" },
        h("code", {}, highlight(visible(probeInALine(probe)))),
        " ",
        describeProbeAnswer(probe),
      ),
    pattern && h("p", { class: "small" }, h("code", {}, oneLine(pattern))),
  );
}

function stepLink({ chapters }: Report, step: string): HTMLElement {
  const sections = chapters.find(({ id }) => id === "algorithm")?.sections;
  const anchor = sections?.find((section) => section.anchor.startsWith(`${step.split(".")[0]}-`))?.anchor;
  return h(anchor ? "a" : "span", { href: anchor && specLink("algorithm", anchor) }, oneLine(`step ${step}`));
}
