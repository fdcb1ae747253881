import { notices } from "../../notices.js";
import { scoreTable } from "../../score-table.js";
import { STANDINGS } from "../../standing.js";
import { engineTallies, fraction, type EngineTally } from "../../tally.js";
import { count, oneLine, percent } from "../../text.js";
import { h, scroller, type Child } from "../dom.js";
import { card } from "../widgets.js";
import { matrixCard } from "./matrix.js";
import { orderOfWorkCards } from "./order-of-work.js";
import type { Report } from "./report.js";
import { link, type Route } from "./route.js";
import { chip, LOOKS, scoreBar } from "./widgets.js";

export function overview(report: Report, route: Route): Child {
  const { run, cases, engines, regimes } = report;
  const extent = [
    count(cases.size, "case"),
    count(engines.length, "engine"),
    regimes.length === 1 ? oneLine(regimes.join()) : count(regimes.length, "regime"),
  ];
  return [
    h("div", {}, h("h1", {}, "Julia scope conformance"), h("p", { class: "muted" }, extent.join(" · "))),
    h("div", { class: "scores" }, engineTallies(run).map(scoreCard)),
    notices(run).length > 0 &&
      h(
        "div",
        { class: "notice" },
        notices(run).map((notice) => h("p", {}, oneLine(notice))),
      ),
    orderOfWorkCards(report),
    run.staleBaselineEntries.length > 0 && staleEntries(run.staleBaselineEntries),
    cases.size > 0 && [matrixCard(report, route), evidenceCard(report)],
  ];
}

function scoreCard({ name, title, tally }: EngineTally): HTMLElement {
  const present = STANDINGS.filter((standing) => tally.standings[standing] > 0);
  const { passed, total, standings } = tally;
  const counts = present.map((status) =>
    chip(
      status,
      count(tally.standings[status], LOOKS[status].label, LOOKS[status].plural ?? LOOKS[status].label),
      link({ view: "cases", engine: name, status }),
    ),
  );
  const split = [`${fraction(tally.authored)} authored pass`, h("br"), `${fraction(tally.generated)} generated pass`];
  return h(
    "section",
    { class: "card padded stack tight" },
    h("h2", {}, oneLine(title)),
    h(
      "div",
      { class: "row spread" },
      h("p", {}, h("span", { class: "score" }, percent(passed, total)), " pass"),
      h("p", { class: "muted small figure" }, tally.generated.total > 0 ? split : `${fraction(tally)} passed`),
    ),
    scoreBar({ good: passed, bad: standings.failure, neutral: total - passed - standings.failure }),
    h("div", { class: "row" }, counts),
  );
}

function staleEntries(entries: string[]): HTMLElement {
  return card(
    "Stale baseline entries",
    h("span", { class: "muted small" }, "They name no case. --update-baseline removes them."),
    h(
      "ul",
      { class: "list causes" },
      entries.map((entry) => h("li", {}, h("code", {}, oneLine(entry)))),
    ),
  );
}

function evidenceCard({ run }: Report): HTMLElement {
  const { header, rows, textColumns } = scoreTable(run);
  const cells = (tag: "th" | "td", texts: string[]): HTMLElement =>
    h(
      "tr",
      {},
      texts.map((text, column) => h(tag, { class: column >= textColumns && "figure" }, oneLine(text))),
    );
  const table = h(
    "table",
    {},
    h("thead", {}, cells("th", header)),
    h(
      "tbody",
      {},
      rows.map((row) => cells("td", row)),
    ),
  );
  return card(
    "Evidence by regime",
    h("span", { class: "muted small" }, "Only an observed answer was confirmed on that Julia release."),
    scroller("Scores and evidence by regime", table),
  );
}
