import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
import { loadSpec } from "../../../harness/suite/spec.js";
import { bundlePage } from "../../../scripts/build-pages.js";
import { chromiumForTests, launchChromium } from "../../../scripts/chromium.js";
import { AWKWARD_TEXTS, failing, largeRun, mixedRun, passing, runHolding, runOf, specOf } from "../../fixtures.js";
import { htmlPage } from "../../html/page.js";
import { link } from "./route.js";

const executable = chromiumForTests();
const DESKTOP = { width: 1200, height: 800 };

describe.skipIf(executable === undefined)("the HTML report", () => {
  let assets, browser, folder, page;
  let files = 0;
  const problems = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "jlscope-report-"));
    assets = await bundlePage("report");
    browser = await launchChromium(executable);
    page = await browser.newPage({ viewport: DESKTOP, offline: true });
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => problems.push(message.text()));
    page.on("request", (request) => request.isNavigationRequest() || problems.push(request.url()));
  });

  afterEach(async () => {
    await page.setViewportSize(DESKTOP);
    expect(problems.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  async function open(run, route = {}, spec = specOf()) {
    const path = join(folder, `report ${files++}.html`);
    writeFileSync(path, htmlPage(run, { spec }, assets));
    await page.goto(pathToFileURL(path).href + link(route));
  }

  const visit = (route) =>
    page.evaluate(
      (hash) =>
        new Promise((resolve) => {
          addEventListener("hashchange", () => resolve(undefined), { once: true });
          location.hash = hash;
        }),
      link(route),
    );
  const texts = (selector) => page.locator(selector).allTextContents();
  const listed = () => texts(".case-row a");
  const heading = (name) => page.getByRole("heading", { name, exact: true }).waitFor();

  it("scores engines and regimes against topics and rules", async () => {
    await open(runOf([passing("loops/a"), failing("let/b"), passing("let/b", { engine: "other" })]));
    expect(await texts(".score")).toEqual(["50%", "100%"]);
    expect(await texts(".matrix tbody tr")).toEqual([
      "All cases50%1 of 2 pass100%1 of 1 pass",
      "let0%0 of 1 pass100%1 of 1 pass",
      "loops100%1 of 1 pass–",
    ]);
    await page.getByLabel("Rows").selectOption("rule");
    await page.getByLabel("Engine", { exact: true }).selectOption("toy");
    expect(await texts(".matrix tbody tr")).toEqual(["All cases50%1 of 2 pass", "loop.variable50%1 of 2 pass"]);
  });

  it("draws a score as long as it is, and splits the generated cases by topic", async () => {
    const run = runOf([passing("generated/a"), ...["b", "c", "d"].map((id) => failing(`generated/${id}`))]);
    for (const summary of Object.values(run.cases)) summary.generated = true;
    run.cases["generated/d"].rules = ["let.binding"];
    await open(run);
    expect(await texts(".matrix tbody th")).toEqual(["All cases", "let (generated)", "loops (generated)"]);
    const width = async (selector) => (await page.locator(`.matrix ${selector}`).first().boundingBox()).width;
    expect((await width(".bar .good")) / (await width(".bar"))).toBeCloseTo(0.25, 1);
  });

  it("states what qualifies the scores", async () => {
    await open({ ...mixedRun(), partial: true });
    const text = await page.locator("main").textContent();
    for (const words of ["Partial run", "Relaxed checks", "loop variables leak", "let/gone", "Inferred"]) {
      expect(text).toContain(words);
    }
  });

  it("filters and searches, and keeps both in the address", async () => {
    await open(mixedRun(), { view: "cases" });
    await page.getByLabel("Status").selectOption("failure");
    expect(await listed()).toEqual(["loops/leak", "loops/hang", "let/abort"]);
    await page.getByRole("searchbox").fill("PRINTLN lea");
    expect(await listed()).toEqual(["loops/leak"]);
    await page.reload();
    expect(await listed()).toEqual(["loops/leak"]);
  });

  it("opens a case from its link, with both outcomes, its evidence and its rule", async () => {
    await open(mixedRun(), { case: "loops/leak" });
    expect(await texts(".source")).toEqual([mixedRun().cases["loops/leak"].source]);
    expect(await texts(".sides tbody tr:first-child td")).toEqual(["- 1", "+ 2"]);
    expect(await page.locator(".facts").textContent()).toMatch(/observed.*jlscope run loops\/leak/);
    expect(await page.locator(".prose").textContent()).toContain("It hides any other variable");
    await page.getByRole("link", { name: "loop.variable" }).click();
    await heading("Loops");
    expect(await texts(".targeted h2")).toEqual(["loop.variable"]);
    await page.goBack();
    await heading("loops/leak");
  });

  it("says so when a link names no case", async () => {
    await open(mixedRun(), { case: "constructor" });
    expect(await texts("h1")).toEqual(["No such case"]);
  });

  it("shows a failure at the bindings level by its names", async () => {
    const mismatches = [{ name: "i", line: 2, column: 5, expected: "local", actual: "global", rule: "loop.variable" }];
    const engines = [{ ...mixedRun().engines[0], level: "bindings" }];
    await open(runOf([passing("loops/a", { level: "bindings", verdict: "fail", mismatches })], { engines }), {
      case: "loops/a",
    });
    expect(await texts(".sides td")).toEqual(["- 2:5 i is local (loop.variable)", "+ 2:5 i is global"]);
    expect(await page.locator(".facts").textContent()).toMatch(/Bindings level.*--level bindings/s);
  });

  it("goes from a score to a case by keyboard alone", async () => {
    await open(runOf([passing("loops/a"), failing("let/b")]));
    await page.getByLabel("Rows").focus();
    for (const key of ["Tab", "ArrowDown", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await heading("Cases");
    expect(await listed()).toEqual(["let/b"]);
    for (const key of ["/", "b", ...Array(7).fill("Tab"), "Enter"]) await page.keyboard.press(key);
    await heading("let/b");
    expect(await texts(".sides td")).toEqual(["- 1", "+ 2"]);
  });

  it("draws a page of a large run at a time, and fits a phone", async () => {
    const engines = Array.from({ length: 10 }, (_, index) => `engine-${index}`);
    await page.setViewportSize({ width: 360, height: 700 });
    await open(largeRun(1300, engines, ["julia-1.5-file"]), { view: "cases" }, loadSpec());
    expect(await listed()).toHaveLength(100);
    await page.getByRole("button", { name: "Show more" }).click();
    expect(await listed()).toHaveLength(200);
    const chapters = loadSpec().chapters.map(({ id }) => ({ spec: id }));
    for (const route of [{}, { view: "cases" }, { case: "topic-0/case-0" }, ...chapters]) {
      await visit(route);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link(route)).toBe(360);
    }
  });

  it("follows dark mode", async () => {
    await open(mixedRun());
    const brightness = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      return page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    };
    expect(await brightness("dark")).toBeLessThan(50);
    expect(await brightness("light")).toBeGreaterThan(200);
  });

  it.each(AWKWARD_TEXTS)("keeps text as text: %s", async (_name, raw, shown) => {
    await open(runHolding(raw));
    expect(await page.locator(".scores h2").textContent()).toContain(shown);
    await visit({ view: "cases", status: "failure" });
    await page.locator(".case-row a").click();
    expect(await page.locator(".sides td.bad").first().textContent()).toContain(shown);
    expect(await page.locator(".source").textContent()).toContain(shown);
    expect(await page.locator("main img, main script").count()).toBe(0);
  });
});
