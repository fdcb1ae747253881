import { inferBlocked } from "../harness/suite/blocked.js";
import type { Results } from "../harness/suite/results.js";
import type { RenderOptions } from "./options.js";

export { wantsColour, type RenderOptions } from "./options.js";
export { startProgress, type Progress } from "./progress.js";

export const FORMATS = ["terminal", "json", "junit", "tap", "markdown", "github", "badge", "html"] as const;

export type Format = (typeof FORMATS)[number];

type Renderer = (results: Results, options: RenderOptions) => string | Promise<string>;

// A run pays only for the libraries of the formats that it asks for.
const RENDERERS: Record<Format, () => Promise<Renderer>> = {
  terminal: async () => (await import("./terminal/report.js")).renderTerminal,
  json: async () => (await import("./json.js")).renderJson,
  junit: async () => (await import("./junit.js")).renderJunit,
  tap: async () => (await import("./tap.js")).renderTap,
  markdown: async () => (await import("./markdown/report.js")).renderMarkdown,
  github: async () => (await import("./github.js")).renderGithub,
  badge: async () => (await import("./badge.js")).renderBadge,
  html: async () => (await import("./html/page.js")).renderHtml,
};

export async function render(results: Results, format: Format, options: RenderOptions = {}): Promise<string> {
  const renderer = await RENDERERS[format]();
  // Saved results stay as they were judged.
  return renderer(format === "json" ? results : inferBlocked(results), withShell(options));
}

export const CHANGE_FORMATS = ["terminal", "markdown", "json"] as const;

export type ChangeFormat = (typeof CHANGE_FORMATS)[number];

export async function renderChanges(
  before: Results,
  after: Results,
  format: ChangeFormat,
  options: RenderOptions = {},
): Promise<string> {
  const changes = (await import("./changes.js")).changesBetween(before, after);
  switch (format) {
    case "terminal":
      return (await import("./terminal/changes.js")).renderTerminalChanges(changes, after, withShell(options));
    case "markdown":
      return (await import("./markdown/changes.js")).renderMarkdownChanges(changes, after, withShell(options));
    case "json":
      return (await import("./json.js")).renderJsonChanges(changes);
  }
}

function withShell(options: RenderOptions): RenderOptions {
  return { ...options, shell: options.shell ?? (process.platform === "win32" ? "powershell" : "posix") };
}
