import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { packagePath } from "../harness/package-root.js";
import { readResults } from "../harness/run/merge.js";
import { loadSpec } from "../harness/suite/spec.js";
import { htmlPage } from "../reports/html/page.js";
import { playgroundPage } from "../reports/html/playground.js";
import { PLAYGROUND_FILE } from "../reports/html/playground-file.js";
import { bundlePage, bundlePlayground } from "./build-pages.js";
import { findChromium, launchChromium, NO_CHROMIUM } from "./chromium.js";

const USAGE = "Usage: npx tsx scripts/screenshot.ts RESULTS.json|playground [IMAGE.png]";

async function showReport(page: Page, folder: string, resultsPath: string): Promise<void> {
  const options = { spec: loadSpec(), playground: PLAYGROUND_FILE };
  const path = join(folder, "report.html");
  writeFileSync(path, htmlPage(readResults(resultsPath), options, await bundlePage("report")));
  await page.goto(pathToFileURL(path).href);
  await page.locator(".playground-link").waitFor();
}

async function showPlayground(page: Page, folder: string): Promise<void> {
  await page.goto(pathToFileURL(join(folder, PLAYGROUND_FILE)).href);
  await page.locator(".cm-content .remarked").first().click();
  await page.mouse.move(0, 0);
  await page.locator('[data-state="done"]').waitFor();
}

const [subject, givenPath] = process.argv.slice(2);
const executable = findChromium();
if (subject === undefined || executable === undefined) {
  console.error(subject === undefined ? USAGE : NO_CHROMIUM);
  process.exit(2);
}

const isPlayground = subject === "playground";
const path = givenPath ?? packagePath("docs", "images", isPlayground ? "playground.png" : "report.png");
const browser = await launchChromium(executable);
const folder = mkdtempSync(join(tmpdir(), "jlscope-screenshot-"));
try {
  writeFileSync(join(folder, PLAYGROUND_FILE), playgroundPage([], await bundlePlayground()));
  const page = await browser.newPage({ viewport: { width: 1200, height: 900 }, deviceScaleFactor: 1.5 });
  await (isPlayground ? showPlayground(page, folder) : showReport(page, folder, subject));
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
