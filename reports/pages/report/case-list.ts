import { groupBy } from "../../../harness/collections.js";
import { STANDINGS, standingOf } from "../../standing.js";
import { count, number, oneLine } from "../../text.js";
import { append, fill, h, type Child } from "../dom.js";
import { withCode } from "../widgets.js";
import { matchingCases, rank, type Match } from "./case-filter.js";
import type { Report } from "./report.js";
import type { Route, RouteKey } from "./route.js";
import { chip, choicesOf, idLink, LOOKS, routeMenu, updateRoute, verdictLabel, type Choice } from "./widgets.js";

const PAGE_SIZE = 100;

export function caseList(report: Report, route: Route): Child {
  const status = h("p", { class: "muted", role: "status" });
  const found = h("div", { class: "stack" });
  const draw = (): void => {
    const matches = matchingCases(report, route);
    status.textContent = `${number(matches.length)} of ${count(report.cases.size, "case")}, failures and plain programs first`;
    fill(
      found,
      matches.length > 0 ? pagedList(report, matches) : h("p", { class: "card padded muted" }, "No case matches."),
    );
  };
  draw();
  return [h("div", {}, h("h1", {}, "Cases"), status), filters(report, route, draw), found];
}

function filters(report: Report, route: Route, changed: () => void): HTMLElement {
  const cases = [...report.cases.values()];
  const search = h("input", {
    type: "search",
    value: route.search,
    placeholder: "Id, description, rule, tag or source",
  });
  search.addEventListener("input", () => {
    updateRoute(route, "search", search.value);
    changed();
  });
  const menu = (key: RouteKey, label: string, choices: Choice[]): HTMLElement =>
    h("label", { class: "field" }, label, routeMenu(route, key, label, [["", "All"], ...choices], changed));
  return h(
    "div",
    { class: "filters", role: "search" },
    h("label", { class: "field search" }, "Search (press /)", search),
    menu(
      "status",
      "Status",
      STANDINGS.map((standing) => [standing, LOOKS[standing].label]),
    ),
    menu("engine", "Engine", choicesOf(report.engines)),
    menu("regime", "Regime", choicesOf(report.regimes)),
    menu("topic", "Topic", choicesOf(cases.map(({ topic }) => topic).sort())),
    menu("rule", "Rule", choicesOf(cases.flatMap(({ rules }) => rules).sort())),
    menu("origin", "Origin", choicesOf(["authored", "generated"])),
  );
}

function pagedList(report: Report, matches: Match[]): Child {
  const list = h("ul", { class: "card list" });
  const more = h("button", { type: "button" }, "Show more");
  const showPage = (): HTMLElement[] => {
    const rows = matches
      .slice(list.childElementCount, list.childElementCount + PAGE_SIZE)
      .map((match) => caseRow(report, match));
    append(list, rows);
    more.hidden = list.childElementCount === matches.length;
    return rows;
  };
  more.addEventListener("click", () => showPage()[0]?.querySelector("a")?.focus());
  showPage();
  return [list, more];
}

function caseRow(report: Report, { testCase, results, worst }: Match): HTMLElement {
  const chips = [
    ...groupBy(
      results.toSorted((a, b) => rank(a) - rank(b)),
      verdictLabel,
    ),
  ].map(([label, alike]) => {
    const engines = new Set(alike.map(({ engine }) => engine));
    const who = engines.size > 2 ? count(engines.size, "engine") : oneLine([...engines].join(", "));
    const where = report.engines.length > 1 ? who : report.regimes.length > 1 && count(alike.length, "regime");
    return chip(standingOf(alike[0]), where ? `${label}: ${where}` : label);
  });
  return h(
    "li",
    { class: "case-row" },
    h(
      "div",
      {},
      idLink(testCase.id, { case: testCase.id, engine: worst.engine, regime: worst.regime }),
      h("p", { class: "muted small" }, withCode(testCase.about)),
    ),
    h("div", { class: "row" }, chips),
  );
}
