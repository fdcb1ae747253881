import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { bundlePage, bundlePlayground } from "../../../scripts/build-pages.js";
import { chromiumForTests, launchChromium } from "../../../scripts/chromium.js";
import { AWKWARD_TEXTS, mixedRun } from "../../fixtures.js";
import { htmlPage } from "../../html/page.js";
import { playgroundPage } from "../../html/playground.js";
import { playgroundHash } from "./address.js";

const executable = chromiumForTests();
const DESKTOP = { width: 1200, height: 800 };
const PHONE = { width: 320, height: 640 };
const SUM = "total = 0\nfor i in 1:3\n    total += i\nend\nprintln(total)";
const MARKUP = AWKWARD_TEXTS.slice(0, 4).map(([, raw]) => raw);
const CASES = [
  { id: "let/shadow-twice", about: "Twice.", rules: [], source: "println(2)" },
  { id: "let/shadow", about: "A `let` hides.", rules: ["let.binding"], source: "println(1)" },
  { id: MARKUP[2], about: MARKUP.join(" "), rules: [], source: `# ${MARKUP[0]}` },
];

describe.skipIf(executable === undefined)("the playground", () => {
  let browser, folder, page, url;
  const problems = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), "jlscope playground #"));
    url = write("playground.html", playgroundPage(CASES, await bundlePlayground()));
    browser = await launchChromium(executable);
    const permissions = ["clipboard-read", "clipboard-write"];
    page = await browser.newPage({ viewport: DESKTOP, offline: true, hasTouch: true, permissions });
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => /^(file|blob):/.test(request.url()) || problems.push(request.url()));
  });

  beforeEach(async () => {
    if (!page.url().startsWith(url)) await page.goto(url);
  });

  afterEach(async () => {
    await page.setViewportSize(DESKTOP);
    expect(problems.splice(0)).toEqual([]);
  });

  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  function write(name, html) {
    mkdirSync(join(folder, name, ".."), { recursive: true });
    writeFileSync(join(folder, name), html);
    return pathToFileURL(join(folder, name)).href;
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const eventually = (read) => expect.poll(read, { timeout: 60_000 });
  const program = async () => (await texts(".cm-line")).join("\n");
  const meaning = () => page.locator(".meaning").textContent();
  const chosenOutput = () => texts(".outcomes > [aria-current] .output");
  const pageWidth = () => page.evaluate(() => document.documentElement.scrollWidth);
  const click = (name) => page.getByRole("button", { name }).click();
  const explained = () => page.locator('.remarks[aria-busy="false"]').waitFor();
  const settled = () => Promise.all([explained(), page.locator('[data-state="done"]').waitFor()]);

  async function open(address) {
    await page.goto(url + playgroundHash(address));
    if (address.source) await eventually(program).toBe(address.source);
    await settled();
  }

  async function type(source) {
    await page.getByLabel("Julia program").focus();
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(source);
  }

  it("shows each outcome with a word and a sign, and the findings of the chosen regime", async () => {
    await open({ source: SUM });
    expect((await texts(".outcomes .chip")).slice(0, 3)).toEqual(["✓ Works", "! Works, deprecated", "✕ Fails"]);
    expect(await chosenOutput()).toEqual(["warning: ambiguous-soft-scope total\nerror: UndefVarError total\n"]);
    expect((await texts(".remarks .notice"))[0]).toContain("global total");
    await page.getByRole("button", { name: "Line 3" }).first().click();
    expect(await meaning()).toBe("total is local to the for loop on line 2, hides Main.total");
    await click("Explain under julia-1.12-repl");
    await eventually(meaning).toBe("total is global in Main");
    expect(await chosenOutput()).toEqual(["6\n"]);
  });

  it("explains a name under the pointer or at the cursor, and marks its variable", async () => {
    await open({ source: "x = 1\nf(x) = x + x\nx" });
    await page.locator(".cm-content .local").last().hover();
    expect(await page.getByRole("tooltip").textContent()).toMatch(/^x is local to f on line 2 · function\.argument/);
    await eventually(() => texts(".cm-line:nth-child(2) .same-variable")).toEqual(["x", "x", "x"]);
    await page.mouse.move(0, 0);
    await page.getByLabel("Julia program").focus();
    await page.keyboard.press("F8");
    expect(await meaning()).toBe("f is global in Main");
    for (const key of ["ArrowLeft", "ArrowUp"]) await page.keyboard.press(key);
    expect(await texts(".cm-line:has(.same-variable)")).toEqual(["x = 1", "x"]);
    await page.keyboard.press("Tab");
    expect(await page.locator(":focus").getAttribute("aria-label")).toBe("Previous name");
  });

  it("runs a pasted session, fits a phone and answers a tap", async () => {
    await page.setViewportSize(PHONE);
    await type(
      'julia> s = "😀"\n"😀"\n\njulia> let a_long_name = s^150\n           print(a_long_name)\n       end\n😀',
    );
    await settled();
    expect(await page.getByRole("combobox").inputValue()).toBe("julia-1.12-repl");
    await page.locator(".cm-content .local").last().tap();
    await eventually(meaning).toBe("a_long_name is local to the let on line 4");
    await page.getByText("The rule in full").tap();
    expect(await page.locator(".prose").textContent()).toContain("Regimes:");
    expect(await pageWidth()).toBe(PHONE.width);
  });

  it("says what it took from a paste, goes on after an error, and notes a known bug", async () => {
    await page.setViewportSize(PHONE);
    const session = [
      "Why?",
      "julia> y",
      "ERROR: no",
      "julia> x = 1; bump() = (global x = 2; 0);",
      "julia> println(x, bump())",
    ];
    await open({ source: session.join("\n"), regime: "julia-1.5-repl" });
    expect(await page.getByText("Read as a REPL session").textContent()).toContain("lines 2, 4, 5");
    const [byTheRules, asReleased] = await chosenOutput();
    expect(byTheRules).toBe("line 2:\nerror: UndefVarError y\nline 5:\n10\n");
    expect(asReleased).toContain("line 5:\n20\n");
    expect(await page.getByRole("link", { name: "Julia's report" }).first().getAttribute("href")).toContain("46251");
    expect(await pageWidth()).toBe(PHONE.width);
  });

  it("explains an endless program as it runs, and gives it up when stopped or edited", async () => {
    await type("spin() = while true end\nspin()");
    await page.getByText("Still running").waitFor();
    await explained();
    await click("Stop");
    await click("Run again");
    await page.getByText("Still running").waitFor();
    await type("println(7)");
    await settled();
    expect(await texts(".output")).toEqual(["7\n"]);
    await eventually(() => page.workers().length).toBe(2);
  });

  it("indents a block before it has its end", async () => {
    await type("function f()");
    await page.keyboard.type("\nends = 1\n\nend");
    expect(await program()).toBe("function f()\n    ends = 1\n\nend");
  });

  it("opens a case by keyboard, and Back returns to what was typed", async () => {
    await type("mine = 1");
    await page.getByRole("button", { name: "Open a case" }).press("Enter");
    await page.keyboard.insertText("LET/shadow");
    expect(await texts(".picker .id")).toEqual(["let/shadow", "let/shadow-twice"]);
    for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
    await settled();
    expect([await texts("h1"), await chosenOutput()]).toEqual([["let/shadow-twice"], ["2\n"]]);
    await page.goBack();
    await eventually(program).toBe("mine = 1");
  });

  it("shares the program and the regime by a link", async () => {
    const source = 'print("é 😀 100% a+b&c=d #\\u0041")';
    await page.getByRole("combobox").selectOption("julia-0.6-repl");
    await type(source);
    await click("Copy link");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto("about:blank");
    await page.goto(link);
    await settled();
    expect([await program(), await page.getByRole("combobox").inputValue()]).toEqual([source, "julia-0.6-repl"]);
  });

  it("says what is wrong with a link", async () => {
    await open({ case: "constructor", regime: "julia-9" });
    await eventually(() => texts(".notices p")).toEqual([
      'This playground has no case "constructor".',
      'There is no regime named "julia-9".',
    ]);
  });

  it("keeps text as text", async () => {
    const text = MARKUP.join(" ");
    await open({ case: CASES[2].id, source: `var"<img src=x>" = ${JSON.stringify(text)}; error(var"<img src=x>")` });
    expect(await texts("main > div:first-child > *")).toEqual([`${CASES[2].id} (edited)`, text]);
    expect(await meaning()).toBe("<img src=x> is global in Main");
    expect(await texts(".outcomes > [aria-current] details pre")).toEqual([`ERROR: ${text}`]);
    expect(await page.locator("img, main script, dialog script").count()).toBe(0);
  });

  it("is linked from a report beside it, and not from one that was moved", async () => {
    const report = htmlPage(mixedRun(), { playground: "playground.html" }, await bundlePage("report"));
    await page.setViewportSize(PHONE);
    await page.goto(`${write("report.html", report)}#case=loops/leak`);
    await page.getByRole("link", { name: "Playground", exact: true }).waitFor();
    expect(await pageWidth()).toBe(PHONE.width);
    await page.getByRole("link", { name: "Open in the playground" }).click();
    await settled();
    expect(await program()).toBe(mixedRun().cases["loops/leak"].source);
    expect(await page.getByRole("combobox").inputValue()).toBe("julia-1.5-file");

    write("taken/playground.html", "<p>Swings and slides</p>");
    for (const place of ["alone", "taken"]) {
      await page.goto(`${write(`${place}/report.html`, report)}#case=loops/leak`);
      expect(await page.getByRole("link", { name: "playground" }).count()).toBe(0);
    }
  });
});
