import { isUnexpected, type CaseResult } from "../../../harness/suite/results.js";
import { compareText, groupBy } from "../../../harness/collections.js";
import { standingOf } from "../../standing.js";
import type { Score } from "../../tally.js";
import { number, oneLine, percent } from "../../text.js";
import { fill, h, type Child } from "../dom.js";
import { card } from "../widgets.js";
import { moveByArrowKeys } from "./grid-keys.js";
import type { Report } from "./report.js";
import { link, type Route } from "./route.js";
import { choicesOf, routeMenu, scoreBar } from "./widgets.js";

interface Cell extends Score {
  failing: number;
  unexpected: number;
}

interface Column {
  engine: string;
  regime: string;
  all: Cell;
  cells: Map<string, Cell>;
}

/** Topics or rules against engines and regimes. Each score links to its cases. */
export function matrixCard(report: Report, route: Route): HTMLElement {
  const body = h("div", { class: "scroller matrix" });
  const draw = (): void => fill(body, matrix(report, route));
  const filter = (key: "engine" | "regime", label: string, values: string[]): Child =>
    (values.length > 1 || route[key] !== undefined) &&
    routeMenu(route, key, label, [["", `All ${key}s`], ...choicesOf(values)], draw);
  const menus = [
    routeMenu(
      route,
      "by",
      "Rows",
      [
        ["", "By topic"],
        ["rule", "By rule"],
      ],
      draw,
    ),
    filter("engine", "Engine", report.engines),
    filter("regime", "Regime", report.regimes),
  ];
  const key = (tone: string, label: string): HTMLElement => h("span", { class: "key" }, scoreBar({ [tone]: 1 }), label);
  const legend = [key("good", "pass"), key("bad", "fail"), key("neutral", "blocked, unsupported, known or not run")];
  draw();
  return card("Scores", h("div", { class: "row" }, menus), body, h("div", { class: "row legend muted small" }, legend));
}

function matrix(report: Report, route: Route): HTMLElement {
  const by = route.by === "rule" ? "rule" : "topic";
  const columns = columnsOf(report, route, by);
  const names = [...new Set(columns.flatMap((column) => [...column.cells.keys()]))].sort(compareText);
  const row = (name: string | undefined): HTMLElement => {
    const cases: Route = { view: "cases", engine: route.engine, regime: route.regime, [by]: name };
    const title = by === "rule" ? report.rules.get(name ?? "")?.title : undefined;
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, h("a", { href: link(cases), title }, oneLine(name ?? "All cases"))),
      columns.map(({ engine, regime, all, cells }) =>
        scoreCell(name === undefined ? all : cells.get(name), { ...cases, engine, regime }),
      ),
    );
  };
  const headings = columns.map(({ engine, regime }) =>
    h("th", { scope: "col" }, h("strong", { title: oneLine(engine) }, oneLine(engine)), oneLine(regime)),
  );
  const table = h(
    "table",
    { role: "grid", "aria-label": `Cases passed, by ${by}. The arrow keys move between cells.` },
    h("thead", {}, h("tr", {}, h("th", { scope: "col" }, by === "rule" ? "Rule" : "Topic"), headings)),
    h("tbody", {}, row(undefined), names.map(row)),
  );
  moveByArrowKeys(table);
  return table;
}

function columnsOf(report: Report, route: Route, by: "topic" | "rule"): Column[] {
  const wanted =
    (key: "engine" | "regime") =>
    ([name]: [string, unknown]) =>
      (route[key] ?? name) === name;
  return [...groupBy(report.run.results, (result) => result.engine)].filter(wanted("engine")).flatMap(([engine, all]) =>
    [...groupBy(all, (result) => result.regime)].filter(wanted("regime")).map(([regime, results]) => {
      const column: Column = { engine, regime, all: emptyCell(), cells: new Map() };
      for (const result of results) {
        const { topic, rules } = report.cases.get(result.id)!;
        add(column.all, result);
        for (const name of by === "rule" ? rules : [topic]) {
          if (!column.cells.has(name)) column.cells.set(name, emptyCell());
          add(column.cells.get(name)!, result);
        }
      }
      return column;
    }),
  );
}

function emptyCell(): Cell {
  return { passed: 0, total: 0, failing: 0, unexpected: 0 };
}

function add(cell: Cell, result: CaseResult): void {
  cell.total++;
  if (result.verdict === "pass") cell.passed++;
  if (standingOf(result) === "failure") cell.failing++;
  if (isUnexpected(result)) cell.unexpected++;
}

/** A bar as long as the share that passes, with that share in figures. */
function scoreCell(cell: Cell | undefined, cases: Route): HTMLElement {
  if (!cell) return h("td", { "aria-label": "no cases" }, "–");
  const { passed, failing, total, unexpected } = cell;
  const label = `${passed} of ${total} pass${unexpected > 0 ? `, ${unexpected} unexpected` : ""}`;
  return h(
    "td",
    {},
    h(
      "a",
      { href: link(cases), "aria-label": label },
      h("strong", { class: unexpected > 0 && "short" }, percent(passed, total)),
      scoreBar({ good: passed, bad: failing, neutral: total - passed - failing }),
      h("span", { class: "muted" }, `${number(passed)} of ${number(total)} pass`),
    ),
  );
}
