import type { PlaygroundCase } from "../../html/playground.js";
import { count, number, oneLine } from "../../text.js";
import { button, fill, h } from "../dom.js";
import { withCode } from "../widgets.js";

const PAGE_SIZE = 50;

/** Every word must occur in the case. An exact id comes first, then matches in the id, then in the description. */
function searchCases(cases: readonly PlaygroundCase[], search: string): PlaygroundCase[] {
  const query = search.trim().toLowerCase();
  const words = query.split(/\s+/);
  const holdsAll = (...texts: string[]): boolean => {
    const text = texts.join("\n").toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const rank = ({ id, about, rules, source }: PlaygroundCase): number =>
    [id.toLowerCase() === query, holdsAll(id), holdsAll(id, about), holdsAll(id, about, source, ...rules)].indexOf(
      true,
    );
  return cases
    .map((testCase) => ({ testCase, rank: rank(testCase) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => Math.min(a.rank, 1) - Math.min(b.rank, 1) || late(a.testCase) - late(b.testCase) || a.rank - b.rank)
    .map(({ testCase }) => testCase);
}

/** Generated cases are many and alike, so they follow the authored ones. */
function late({ generated }: PlaygroundCase): number {
  return generated ? 1 : 0;
}

/** A dialog in which to search for a case and open it. */
export class CasePicker {
  private readonly search = h("input", {
    type: "search",
    "aria-label": "Search the cases",
    placeholder: "Search ids, descriptions, rules and source",
    autocapitalize: "off",
    autocomplete: "off",
    spellcheck: "false",
  });
  private readonly status = h("p", { class: "small muted", role: "status" });
  private readonly list = h("ul", { class: "list" });
  readonly element: HTMLDialogElement = h(
    "dialog",
    { class: "picker card", "aria-label": "Open a case" },
    h(
      "header",
      {},
      this.search,
      button({}, "Close", () => this.element.close()),
      this.status,
    ),
    this.list,
  );

  constructor(
    private readonly cases: readonly PlaygroundCase[],
    private readonly picked: (testCase: PlaygroundCase) => void,
  ) {
    this.search.addEventListener("input", () => this.draw(PAGE_SIZE));
    this.element.addEventListener("keydown", (event) => this.onKey(event));
    // A click on the backdrop has the dialog itself as its target.
    this.element.addEventListener("click", ({ target }) => target === this.element && this.element.close());
  }

  open(): void {
    this.draw(PAGE_SIZE);
    this.element.showModal();
    this.search.select();
  }

  private draw(limit: number): void {
    const found = searchCases(this.cases, this.search.value);
    const more = button({ class: "muted" }, "Show more", () => {
      this.draw(limit + PAGE_SIZE);
      this.rows()[limit]?.focus();
    });
    this.status.textContent = `${number(found.length)} of ${count(this.cases.length, "case")}`;
    fill(
      this.list,
      found.slice(0, limit).map((testCase) => h("li", {}, this.row(testCase))),
      found.length > limit && h("li", {}, more),
    );
    if (limit === PAGE_SIZE) this.list.scrollTop = 0;
  }

  private row(testCase: PlaygroundCase): HTMLElement {
    const about = h("span", { class: "small muted" }, withCode(testCase.about));
    return button({}, [h("code", { class: "id" }, oneLine(testCase.id)), " ", about], () => {
      this.element.close();
      this.picked(testCase);
    });
  }

  private rows(): HTMLButtonElement[] {
    return [...this.list.querySelectorAll("button")];
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const stops: HTMLElement[] = [this.search, ...this.rows()];
    const at = stops.findIndex((stop) => stop === event.target);
    if (event.key === "Enter" && at === 0) stops[1]?.click();
    else if (event.key === "ArrowDown") stops[Math.max(at, 0) + 1]?.focus();
    else if (event.key === "ArrowUp") stops[at - 1]?.focus();
    // A search field would take the first Escape to clear itself.
    else if (event.key === "Escape") this.element.close();
    else return;
    event.preventDefault();
  }
}
