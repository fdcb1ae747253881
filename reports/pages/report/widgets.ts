import type { CaseResult } from "../../../harness/suite/results.js";
import { standingOf, type Standing } from "../../standing.js";
import { oneLine } from "../../text.js";
import { h } from "../dom.js";
import { signChip, type Sign } from "../widgets.js";
import { link, type Route, type RouteKey } from "./route.js";

interface Look extends Sign {
  label: string;
  plural?: string;
}

export const LOOKS: Record<Standing, Look> = {
  failure: { sign: "✕", label: "failing", tone: "bad" },
  "surprise-pass": { sign: "!", label: "surprise pass", plural: "surprise passes", tone: "bad" },
  blocked: { sign: "⊘", label: "blocked", tone: "bad" },
  unread: { sign: "…", label: "unread", tone: "neutral" },
  "host-bug": { sign: "▽", label: "shared with the host", tone: "neutral" },
  unsupported: { sign: "?", label: "unsupported", tone: "bad" },
  lacking: { sign: "○", label: "not run", tone: "neutral" },
  "known-failure": { sign: "◇", label: "known failure", plural: "known failures", tone: "neutral" },
  "known-bug": { sign: "△", label: "known bug", plural: "known bugs", tone: "neutral" },
  pass: { sign: "✓", label: "pass", tone: "good" },
};

export function chip(standing: Standing, label: string, href?: string): HTMLElement {
  return signChip(LOOKS[standing], label, href);
}

/** A segment for each tone, as long as its count. */
export function scoreBar(counts: Partial<Record<Sign["tone"], number>>): HTMLElement {
  const segments = Object.entries(counts).map(([tone, count]) => {
    const segment = h("span", { class: tone });
    segment.style.flexGrow = String(count);
    return count > 0 && segment;
  });
  return h("span", { class: "bar", "aria-hidden": "true" }, segments);
}

export function verdictLabel(result: CaseResult): string {
  const standing = standingOf(result);
  return standing === "failure" ? result.verdict : LOOKS[standing].label;
}

export function verdictChip(result: CaseResult): HTMLElement {
  return chip(standingOf(result), verdictLabel(result));
}

export function idLink(id: string, route: Route): HTMLElement {
  return h("a", { href: link(route) }, h("code", {}, oneLine(id)));
}

/** Changes the address without a new entry in the history, as a filter should. */
export function updateRoute(route: Route, key: RouteKey, value: string): void {
  route[key] = value || undefined;
  history.replaceState(null, "", link(route));
}

export type Choice = [value: string, label: string];

export function choicesOf(values: Iterable<string>): Choice[] {
  return [...new Set(values)].map((value) => [value, oneLine(value)]);
}

/** A menu for one key of the route. Its first choice is the empty one. */
export function routeMenu(
  route: Route,
  key: RouteKey,
  label: string,
  choices: Choice[],
  changed: () => void,
): HTMLElement {
  const current = route[key] ?? "";
  // A link from another report may name something that this one lacks, and the menu must not hide that filter.
  const shown = choices.some(([value]) => value === current) ? choices : [...choices, ...choicesOf([current])];
  const menu = h(
    "select",
    { "aria-label": label },
    shown.map(([value, text]) => h("option", { value, selected: value === current }, text)),
  );
  menu.addEventListener("change", () => {
    updateRoute(route, key, menu.value);
    changed();
  });
  return menu;
}
