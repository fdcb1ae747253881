import type { DiffLine } from "../../outcome-diff.js";
import type { DepartureNote, GroupVerdict } from "../../outcome-groups.js";
import { describeRegimes } from "../../regime-names.js";
import { count } from "../../text.js";
import { button, fill, h, type Child } from "../dom.js";
import { card, signChip, type Sign } from "../widgets.js";
import { remarkView } from "./remarks-view.js";
import type { ShownGroup } from "./worker/outcomes.js";
import type { Reply } from "./worker/protocol.js";
import type { Place } from "./worker/remarks.js";

const SIGNS: Record<GroupVerdict["gravity"], Sign> = {
  works: { sign: "✓", tone: "good" },
  warns: { sign: "!", tone: "bad" },
  fails: { sign: "✕", tone: "bad" },
  unknown: { sign: "?", tone: "neutral" },
};

export interface OutcomeActions {
  explainUnder(regime: string): void;
  reveal(place: Place): void;
  stop(): void;
  run(): void;
}

/** The program's outcome under each regime, grouped as `jlscope compare` groups them. */
export class OutcomesView {
  private readonly status = h("span", { class: "small muted", role: "status" });
  private readonly toggle = button({ class: "small" }, "", () => this.toggleRun());
  private readonly list = h("ul", { class: "list outcomes" });
  readonly element = card("Outcomes", h("div", { class: "row" }, this.status, this.toggle), this.list);
  private groups: ShownGroup[] = [];
  private regime = "";
  private state: "waiting" | "running" | "done" | "stopped" = "done";

  constructor(private readonly actions: OutcomeActions) {}

  /** What is shown is for an earlier program. */
  wait(): void {
    if (this.state !== "waiting") this.enter("waiting", "Running…");
  }

  replied({ answer, final }: Reply<ShownGroup[]>): void {
    this.groups = answer;
    const regimes = count(answer.flatMap((group) => group.regimes).length, "regime");
    if (final) this.enter("done", `${count(answer.length, "outcome")} under ${regimes}`);
    else this.enter("running", "Running…");
    this.draw();
  }

  halt(message: string): void {
    if (this.state === "waiting") this.groups = [];
    this.enter("stopped", message);
    this.draw();
  }

  markRegime(regime: string): void {
    if (regime === this.regime) return;
    this.regime = regime;
    const focused = [...this.list.children].findIndex((item) => item.contains(document.activeElement));
    this.draw();
    this.list.children[focused]?.querySelector("button")?.focus();
  }

  private toggleRun(): void {
    if (this.state === "stopped") return this.actions.run();
    this.actions.stop();
    this.halt("Stopped");
  }

  private enter(state: typeof this.state, status: string): void {
    this.state = state;
    this.element.dataset.state = state;
    this.status.textContent = status;
    this.toggle.textContent = state === "stopped" ? "Run again" : "Stop";
    this.toggle.hidden = state === "done";
    this.list.setAttribute("aria-busy", String(state === "waiting"));
  }

  private draw(): void {
    fill(
      this.list,
      this.groups.map((group) => this.groupItem(group)),
    );
  }

  private groupItem(group: ShownGroup): HTMLElement {
    const { regimes, speaker, verdict } = group;
    const isChosen = regimes.includes(this.regime);
    const regime = isChosen ? this.regime : speaker;
    const chip = verdict
      ? signChip(SIGNS[verdict.gravity], verdict.word)
      : signChip({ sign: "…", tone: "neutral" }, this.state === "stopped" ? "Stopped" : "Still running");
    const label = `${isChosen ? "Explained" : "Explain"} under ${regime}`;
    const choose = button({ class: "link small" }, label, () => this.actions.explainUnder(regime));
    return h(
      "li",
      { class: "stack tight", "aria-current": isChosen && "true" },
      h("div", { class: "row spread" }, chip, choose),
      regimeNames(regimes),
      outcomeText(group),
      group.asReleased?.map(departureView),
      group.hint && remarkView(group.hint, (place) => this.state !== "waiting" && this.actions.reveal(place)),
    );
  }
}

function regimeNames(regimes: string[]): Child {
  const parts = describeRegimes(regimes).split("; ");
  const proposals = parts.filter((part) => part.startsWith("proposal-"));
  const releases = parts.filter((part) => !proposals.includes(part));
  const listed = (names: string[], separator: string): Child =>
    names.map((name, index) => [index > 0 && separator, h("span", {}, name)]);
  const short = proposals.map((name) => name.slice("proposal-".length));
  return h(
    "div",
    { class: "regimes" },
    releases.length > 0 && h("h3", {}, listed(releases, "; ")),
    short.length > 0 &&
      h(releases.length > 0 ? "p" : "h3", {}, short.length > 1 ? "Proposals: " : "Proposal: ", listed(short, ", ")),
  );
}

function outcomeText({ lines, stderr, speaker }: ShownGroup): Child {
  return [
    outputView(lines),
    stderr && h("details", {}, h("summary", { class: "small" }, `In the words of ${speaker}`), h("pre", {}, stderr)),
  ];
}

function outputView(lines: DiffLine[]): Child {
  const shown = lines.map(({ side, text }) => h("span", { class: side === "note" && "muted" }, `${text}\n`));
  return shown.length > 0 && h("pre", { class: "output" }, shown);
}

function departureView({ heading, bugs, lines }: DepartureNote): Child {
  const report = (href: string): Child => h("a", { href, target: "_blank", rel: "noreferrer" }, "Julia's report");
  const causes = bugs.map(({ about, link }) => h("p", {}, `${about}. `, link && report(link)));
  return h("div", { class: "notice stack tight" }, h("p", {}, heading), outputView(lines), causes);
}
