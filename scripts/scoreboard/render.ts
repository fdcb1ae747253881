import { table, text } from "../../reports/markdown/syntax.js";
import { fraction } from "../../reports/tally.js";
import { clip, number, percent } from "../../reports/text.js";
import type { Row } from "./rows.js";

const CAUSE_LENGTH = 70;

export function markdownTable(rows: readonly Row[]): string {
  return table({
    header: ["Tool", "Version", "Regime", "Level", "Largest cause", "Passed", "Score"],
    textColumns: 5,
    rows: rows.map((row) => {
      const [cause] = row.causes;
      const largest = cause ? `${clip(cause.about, CAUSE_LENGTH)} (${number(cause.cases)})` : "";
      const words = [row.tool, row.version, row.regime, row.level, largest];
      return [...words.map(text), fraction(row), percent(row.passed, row.total)];
    }),
  });
}

const GROUPS: readonly [heading: string, about: string, holds: (row: Row) => boolean][] = [
  ["Engines", "What programs do.", ({ tool, level }) => tool !== "julia" && level === "outcome"],
  ["Analysers", "What names refer to. Nothing is run.", ({ tool, level }) => tool !== "julia" && level === "bindings"],
  ["Julia", "Each release against its own rules. What it fails are its known bugs.", ({ tool }) => tool === "julia"],
];

const STYLE = `
body { max-width: 62rem; margin: 2rem auto; padding: 0 1rem; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
p, small, code { color: var(--muted); }
code { font: 0.85em var(--mono); overflow-wrap: anywhere; }
details { margin: 0.4rem 0; padding: 0.6rem 1rem; border: 1px solid var(--line); border-radius: var(--radius); background: var(--surface); }
summary { display: grid; grid-template-columns: repeat(auto-fit, minmax(11rem, 1fr)); gap: 0 1rem; align-items: center; cursor: pointer; }
small { display: block; }
progress { width: 100%; accent-color: var(--good-solid); }`;

/** One page with no script. `tokens` is the CSS that defines the reports' colours. */
export function htmlPage(rows: readonly Row[], tokens: string): string {
  const groups = GROUPS.flatMap(([heading, about, holds]) =>
    rows.some(holds) ? [`<h2>${heading}</h2>`, `<p>${about}</p>`, ...rows.filter(holds).map(htmlRow)] : [],
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>jlscope scoreboard</title>
<style>${tokens}${STYLE}</style>
<h1>jlscope scoreboard</h1>
<p>How closely each tool follows Julia's rules of scope. The cases dwell on corners, so a score is no measure of everyday code. Open a row for its largest causes of failure.</p>
${groups.join("\n")}
</html>
`;
}

function htmlRow(row: Row): string {
  const { tool, version, regime, passed, total, relaxed, causes } = row;
  const items = causes.map(
    ({ about, cases, example }) => `<li>${escape(about)} (${number(cases)}) <code>${escape(example)}</code></li>`,
  );
  const rest = total - passed - causes.reduce((sum, { cases }) => sum + cases, 0);
  if (rest > 0) items.push(`<li>Smaller causes (${number(rest)})</li>`);
  if (relaxed.length > 0) items.push(`<li>Not compared: ${escape(relaxed.join(", "))}</li>`);
  return `<details><summary><span><b>${escape(tool)}</b><small>${escape(version)}</small></span><span>${escape(regime)}</span>
<progress value="${Number(passed)}" max="${Number(total)}"></progress><span><b>${percent(passed, total)}</b> ${fraction(row)}</span></summary>
<ul>${items.join("\n") || "<li>It passes every case.</li>"}</ul></details>`;
}

function escape(raw: string): string {
  return raw.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
