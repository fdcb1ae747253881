import { BASE_EXPORTS, CORE_EXPORTS, INTERACTIVE_EXPORTS, type ExportSpan } from "./exported-names.js";
import type { Regime } from "./index.js";
import { isFrom } from "./releases.js";

function namesIn(spans: readonly ExportSpan[], release: string): string {
  const current = spans.filter(({ first, last }) => isFrom(first, release) && (!last || isFrom(release, last)));
  return current.map(({ names }) => names).join(" ");
}

/** InteractiveUtils' exports, with spaces between. Those that 0.7's Base still has, deprecated, do not clash with it. */
export function interactiveExports(regime: Regime): string {
  const names = namesIn(INTERACTIVE_EXPORTS, regime.release).split(/\s+/);
  return names.filter((name) => !isBaseExport(name, regime)).join(" ");
}

/** A test for a name in a release. A release's names are gathered when it is first asked about. */
function exportTest(spans: readonly ExportSpan[]): (name: string, regime: Regime) => boolean {
  const byRelease = new Map<string, ReadonlySet<string>>();
  return (name, { release }) => {
    let names = byRelease.get(release);
    if (!names) {
      names = new Set(namesIn(spans, release).split(/\s+/));
      byRelease.set(release, names);
    }
    return names.has(name);
  };
}

/** Whether `using Base` brings in the name. A macro's name starts with `@`. */
export const isBaseExport = exportTest(BASE_EXPORTS);

/** Whether even a `baremodule` sees the name. */
export const isCoreExport = exportTest(CORE_EXPORTS);
