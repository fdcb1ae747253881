import type { CaseResult, Evidence } from "../../../harness/suite/results.js";
import { groupBy } from "../../../harness/collections.js";
import { diffOf, whyUnjudged } from "../../failure.js";
import { engineOf, engineTitle } from "../../lookup.js";
import { notices } from "../../notices.js";
import { describeRegimes } from "../../regime-names.js";
import { rerunCommand } from "../../rerun.js";
import { clip, oneLine, sourceLines, visible, webLink } from "../../text.js";
import { copyButton, h, type Child } from "../dom.js";
import { highlight } from "../highlight.js";
import { card, withCode } from "../widgets.js";
import { isAt, worstOf } from "./case-filter.js";
import { playgroundLink } from "./playground-link.js";
import type { Report, ReportCase } from "./report.js";
import { link, type Route } from "./route.js";
import { sideBySide } from "./side-by-side.js";
import { ruleCard } from "./spec-view.js";
import { verdictChip } from "./widgets.js";

const EVIDENCE: Record<Evidence, string> = {
  observed: "a recording from this Julia release agrees with the expected answer.",
  documented: "Julia's documentation gives the rule, but no recording from this release confirms the answer.",
  inferred: "the answer is reasoned from Julia's sources or other releases, and no recording confirms it.",
  proposed: "the answer follows a proposal that never shipped.",
};

export function caseView(report: Report, route: Route): Child {
  const testCase = report.cases.get(route.case ?? "");
  if (!testCase) {
    const all = h("a", { href: link({ view: "cases" }) }, "See all cases.");
    return [h("h1", {}, "No such case"), h("p", {}, `This run has no result for ${oneLine(route.case ?? "")}. `, all)];
  }
  const asked = testCase.results.filter((result) => isAt(route, result));
  const shown = worstOf(asked.length > 0 ? asked : testCase.results);
  return [
    heading(testCase),
    h(
      "div",
      { class: "case-layout" },
      h(
        "div",
        { class: "stack" },
        sourceCard(report, testCase, shown.regime),
        resultCard(report, shown),
        otherResults(testCase, shown),
      ),
      h(
        "div",
        { class: "stack" },
        testCase.rules.map((rule) => ruleCard(report, rule)),
      ),
    ),
  ];
}

function heading({ id, about, topic, tags, generated, links = [] }: ReportCase): HTMLElement {
  return h(
    "div",
    { class: "stack tight" },
    h("h1", {}, oneLine(id)),
    h("p", {}, withCode(about)),
    h(
      "div",
      { class: "row small" },
      h("a", { href: link({ view: "cases", topic }) }, `All of ${oneLine(topic)}`),
      [generated ? "generated" : "authored", ...tags].map((tag) => h("span", { class: "chip" }, oneLine(tag))),
      links.map(outsideLink),
    ),
  );
}

function outsideLink(address: string): Child {
  return webLink(address) ? h("a", { href: address, rel: "noreferrer" }, oneLine(address)) : oneLine(address);
}

function sourceCard({ playground }: Report, { id, source }: ReportCase, regime: string): HTMLElement {
  const lines = sourceLines(source).map((line) => h("span", { class: "line" }, highlight(visible(line)), "\n"));
  return card(
    "Source",
    h(
      "div",
      { class: "row source-actions" },
      playgroundLink(playground, "Open in the playground", { case: id, regime, source }),
      copyButton("Copy", () => source),
    ),
    h("pre", { class: "source", tabindex: "0" }, lines),
  );
}

function resultCard({ run, shell }: Report, result: CaseResult): HTMLElement {
  const engine = engineOf(run, result.engine);
  const { evidence, detail, knownBug, baseline } = result;
  const rerun = rerunCommand(result, engine, shell);
  const fact = (term: string, value: Child): Child => value && [h("dt", {}, term), h("dd", {}, value)];
  return card(
    oneLine(`${engineTitle(engine)} under ${result.regime}`),
    verdictChip(result),
    sideBySide(diffOf(result, engine)),
    h(
      "dl",
      { class: "facts padded" },
      fact("Not judged", visible(whyUnjudged(result) ?? "")),
      fact("Detail", detail && visible(clip(detail, 10_000))),
      fact(
        knownBug?.host ? oneLine(`As Julia ${knownBug.host}`) : "Known bug",
        knownBug && [visible(knownBug.about), knownBug.link && [" ", outsideLink(knownBug.link)]],
      ),
      fact("Baseline", baseline && visible(baseline.reason ?? "Listed, with no reason given.")),
      fact(
        "Checks",
        notices({ partial: false, engines: [{ ...engine, lacks: [] }] })
          .map(oneLine)
          .join("\n"),
      ),
      fact("Evidence", [h("strong", {}, evidence), `: ${EVIDENCE[evidence]}`]),
      fact(
        "Rerun",
        h(
          "div",
          { class: "row" },
          h("code", {}, rerun),
          copyButton("Copy command", () => rerun),
        ),
      ),
    ),
  );
}

/** An entry for each engine and each way that the case went on it. */
function otherResults({ id, results }: ReportCase, shown: CaseResult): Child {
  if (results.length === 1) return undefined;
  const alike = groupBy(results, (result) => JSON.stringify({ ...result, regime: undefined }));
  const entries = [...alike.values()].map((group) => {
    const result = group.includes(shown) ? shown : group[0];
    const { engine, regime } = result;
    return h(
      "li",
      {},
      h(
        "a",
        { class: "row", href: link({ case: id, engine, regime }), "aria-current": result === shown && "true" },
        verdictChip(result),
        oneLine(engine),
        h("span", { class: "muted small" }, oneLine(describeRegimes(group.map((each) => each.regime)))),
      ),
    );
  });
  return card("All results", undefined, h("ul", { class: "list answers" }, entries));
}
