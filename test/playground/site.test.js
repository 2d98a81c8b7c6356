// One file, so that the site is built once and one browser serves every test.
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { chromium as driver } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readArticle } from "../../src/index.js";
import { holt } from "../support/holt.js";
import { chromium } from "../support/needs.js";
import { buildSite, site, startCommand } from "./server.js";
import { eventually, startPlainServer, visit } from "./support.js";
import { ENDLESS, LINK, STORED } from "./texts.js";

const { raw } = String;

let server;
beforeAll(async () => {
  buildSite();
  server = await startCommand();
});
afterAll(() => server?.stop());

describe("holt playground", () => {
  /** Unlike `fetch`, this sends the path just as it is written. */
  const statusOf = (path) =>
    new Promise((resolve) => get(server.url, { path }, (response) => resolve(response.resume().statusCode)));

  test("serves the site on the loopback address, and no other file", async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(await (await fetch(`${server.url}?x`)).text()).toBe(readFileSync(join(site, "index.html"), "utf8"));
    for (const path of ["/../index.js", "/%2e%2e/index.js", "/assets/../../cli/holt.js", "/assets/", "/%"]) {
      expect(await statusOf(path), path).toBe(404);
    }
    expect((await fetch(server.url, { method: "POST" })).status).toBe(405);
  });

  test("explains a port that is taken, or is no port", () => {
    const { port } = new URL(server.url);
    const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
    expect(holt(["playground", "--port", port])).toMatchObject(refusal(`port ${port} is in use`));
    expect(holt(["playground", "--port", "70000"])).toMatchObject(refusal("up to 65535"));
  });

  test("serves the manual, in which every link and picture leads to a page of the site", async () => {
    const pages = new Set([`${server.url}manual/`]);
    for (const page of pages) {
      const response = await fetch(page);
      expect(response.status, page).toBe(200);
      if (!page.includes("/manual/") || !response.headers.get("content-type").includes("html")) continue;
      for (const [, address] of (await response.text()).matchAll(/<[^>]* (?:href|src)="(?!https?:)([^"#]+)/g))
        pages.add(new URL(address, page).href);
    }
    expect(pages).toContain(`${server.url}manual/docs/playground.png`);
    const page = await (await fetch(`${server.url}manual/docs/specifications.html`)).text();
    expect(page).toContain('<h3 id="termination">Termination</h3>');
    expect(page).toContain("if n &lt;= x then");
  });
});

describe.skipIf(!chromium)("in a browser", () => {
  let browser;
  beforeAll(async () => {
    browser = await driver.launch({ executablePath: chromium });
  });
  afterAll(() => browser?.close());
  const open = (options) => visit(browser, server.url, options);

  const storing = (value) => ({
    storageState: {
      cookies: [],
      origins: [{ origin: new URL(server.url).origin, localStorage: [{ name: "holt.work", value }] }],
    },
  });
  const openAt = (view, options) => open({ ...storing(JSON.stringify({ version: 1, view })), ...options });

  const ANSWERS = ".answer:not(.waiting, .running)";
  const RUNAWAY = "letrec forever n = forever n;;\nforever 0 + 1;;";

  const FINDINGS = ".findings:not(.waiting) .finding";

  test("Prove comes first, and a proof opens and downloads by keyboard, on a phone", async () => {
    const { page, editor, find, shows, scriptBytes } = await open({ viewport: { width: 360, height: 700 } });
    await shows(".toolbar [role=status]").toEqual(["1 proved, 1 false"]);
    await shows(".refuted code").toEqual(expect.arrayContaining(["owner = T", "locked = T"]));
    expect(scriptBytes()).toBeLessThan(400_000);
    await editor.focus();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await find(".outline").getByText("the claim, by").waitFor();
    await page.keyboard.press("Tab");
    const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
    expect(download.suggestedFilename()).toBe("same.art");
    const { unproved, theorems } = readArticle(readFileSync(await download.path(), "utf8"));
    expect(unproved).toEqual([]);
    expect(theorems.map(String)).toEqual([expect.stringContaining("tidy owner shared")]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  });

  test("Prove shows errors and warnings in place, completes names, and keeps its text", async () => {
    const { page, type, shows } = await open();
    await type("define first (x :: _) = x\ntheorem t: p => q\neval fir");
    await shows(".fault").toEqual(["=>"]);
    await shows(".warned").toEqual([expect.stringContaining("first []")]);
    await page.keyboard.type("s");
    await shows(".cm-completionDetail").toEqual(["'a list -> 'a"]);
    await page.waitForTimeout(200);
    await page.keyboard.press("Tab");
    await page.keyboard.insertText(" (REVERS");
    await shows(".cm-completionInfo").toEqual(["'a list -> 'a list"]);
    await page.keyboard.insertText("E [1; 2])");
    await shows(".value code").toEqual(["2"]);
    await page.reload();
    await shows(".value code").toEqual(["2"]);
  });

  test.for([
    ["is interrupted", 1, () => server.url],
    ["ends with its worker, on a plain file server", 2, startPlainServer],
  ])("a long search holds up no edit: it %s", async ([, workerCount, address]) => {
    const { page, type, shows, workers } = await visit(browser, await address());
    await shows(FINDINGS).toHaveLength(3);
    await type(`${ENDLESS}\neval 6 * 7`);
    await shows(FINDINGS).toEqual(["Value 42"]);
    await shows(".toolbar [role=status]").toEqual(["1 to check"]);
    await page.keyboard.insertText("0");
    await shows(FINDINGS).toEqual(["Value 420"]);
    expect(workers).toHaveLength(workerCount);
  });

  test("Normalize proves, counts as the command does, opens the proof and downloads it", async () => {
    const { page, type, shows, texts, find, click } = await openAt("normalize");
    const term = raw`c /\ (b /\ a) /\ c`;
    const theorem = raw`|- c /\ (b /\ a) /\ c = a /\ b /\ c`;
    await type(term);
    await shows(".theorem").toEqual([theorem]);

    const counts = ["rewrite", "taut", "tactic", "rule", "fast"].map((method) =>
      String(JSON.parse(holt(["norm", "--json", "--method", method, term]).stdout).inferences),
    );
    await shows("[data-state=measured] td:nth-child(2)").toEqual(counts);

    const closed = await find("details:not([open])").first().elementHandle();
    expect(await closed.$$(".step")).toHaveLength(1);
    await closed.click();
    await eventually(async () => (await closed.$$(".step")).length).toBeGreaterThan(1);
    expect((await texts(".step .formula"))[0]).toBe(theorem);

    const [download] = await Promise.all([page.waitForEvent("download"), click("Download article")]);
    const article = readArticle(readFileSync(await download.path(), "utf8"));
    expect(article.unproved).toEqual([]);
    expect(article.theorems).toHaveLength(1);

    await type("b + a");
    await page.getByRole("checkbox", { name: "+" }).check();
    await shows(".theorem").toEqual(["|- b + a = a + b"]);
  });

  test("Normalize stops a slow method, and underlines an error in place", async () => {
    const { type, shows, click } = await openAt("normalize");
    await click("2,000 conjuncts");
    await shows(".by-rewrite td").toEqual(["stopped", "over 1 s"]);
    await type("p => q");
    await shows(".cm-lintRange-error").toEqual(["=>"]);
    await shows(".failure").toEqual(["this conditional has no second branch"]);
    await shows(".theorem").toEqual([]);
  });

  test("Tautologies gives a theorem or a table", async () => {
    const { type, shows, click, scriptBytes } = await openAt("tautologies");
    await type(raw`p \/ ~p`);
    await shows(".theorem").toEqual([raw`|- p \/ ~p`]);
    await type("p ==> q");
    await shows(".counterexample tbody :is(th, td)").toEqual(["p", "true", "q", "false"]);
    await click("Four pigeons");
    await shows(".theorem").toEqual([expect.stringContaining("|- (a1")]);
    expect(scriptBytes()).toBeLessThan(160_000);
  });

  test("the lesson runs to its end, and the panel follows its goals", async () => {
    // Tall enough for the editor to draw every line.
    const { click, shows, texts, scriptBytes } = await openAt("session", { viewport: { width: 1000, height: 7000 } });
    for (let i = 0; i < 6; i++) await click("Run phrase");
    await shows(".goal .conclusion").toEqual(["p", "q", "r", "s", expect.stringContaining("==>")]);
    await click("Run all");
    const phraseCount = (await texts(".run-marker")).length;
    await shows(ANSWERS).toHaveLength(phraseCount);
    expect(await texts(".failure")).toEqual([]);
    expect(await texts(ANSWERS)).toContain(raw`|- z /\ (y /\ z) /\ x = x /\ y /\ z`);
    expect(await texts(".goal")).toEqual(["The goal is proved."]);
    const [byTactic, byRules, tuned] = (await texts(ANSWERS))
      .flatMap((text) => /^\d+(?= : int$)/.exec(text) ?? [])
      .map(Number);
    expect(byRules).toBeLessThan(byTactic);
    expect(tuned).toBeLessThan(byRules);
    expect(scriptBytes()).toBeLessThan(360_000);
  });

  test("Session fetches the library auto only when a phrase names it", async () => {
    const { page, type, click, shows } = await openAt("session");
    await type("load_library (`au` ^ `to`);;");
    await click("Run all");
    await shows(ANSWERS).toEqual([expect.stringContaining("name in full")]);
    await type('load_library `auto`;;\nARITH_PROVE "n < n + 1";;');
    await Promise.all([page.context().waitForEvent("request"), click("Run all")]);
    await shows(ANSWERS).toContain("|- n < (n + 1)");
  });

  test("Stop keeps answers and bindings, and a reload runs nothing, on a plain file server", async () => {
    const { page, editor, choose, type, click, find, shows, texts } = await visit(browser, await startPlainServer());
    await choose("Session");
    await type(`letref n = 1;;\nn := n + 40;;\n${RUNAWAY}\nn := 0;;`);
    await click("Run all");
    await shows(ANSWERS).toHaveLength(3);
    await click("Stop");
    await editor.press("ControlOrMeta+End");
    await page.keyboard.insertText("\nn + 1;;");
    await click("Run phrase");
    await shows(ANSWERS).toEqual([
      "n = 1 : int",
      "41 : int",
      "forever = - : (* -> **)",
      "Stopped. Earlier results are kept.",
      "42 : int",
    ]);

    // Typing beside an answer leaves the line breaks alone.
    await editor.press("ControlOrMeta+Home");
    await editor.press("End");
    await page.keyboard.type(" % one %");
    await page.reload();
    await shows(".cm-line").toEqual(`letref n = 1;; % one %\nn := n + 40;;\n${RUNAWAY}\nn := 0;;\nn + 1;;`.split("\n"));
    expect(await texts(".answer")).toEqual([]);
    await editor.press("ControlOrMeta+End");
    await click("Run phrase");
    await shows(".fault").toEqual(["n"]);
    await find(".run-marker").first().click();
    await shows(ANSWERS).toContain("n = 1 : int");
  });

  test("works by keyboard alone, and fits a phone", async () => {
    const { page, editor, shows } = await openAt("normalize", { viewport: { width: 360, height: 700 } });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    await shows("[data-state=measured]").toHaveLength(5);
    expect(await overflow()).toBeLessThanOrEqual(0);

    await press("Tab", "ArrowRight", "ArrowRight");
    await editor.waitFor();
    await press(...Array(8).fill("Tab"), "ControlOrMeta+a");
    await page.keyboard.insertText("list_mk_con");
    await shows(".cm-completionInfo code").toEqual(["(term list -> term)"]);
    // For its first 75 ms the list ignores keys, so that one is not taken by accident.
    await page.waitForTimeout(200);
    await press("Enter");
    await shows(".cm-line").toEqual(["list_mk_conj"]);
    await page.keyboard.insertText(`;;\n${RUNAWAY}`);
    await press("ControlOrMeta+Shift+Enter");
    await shows(ANSWERS).toHaveLength(2);
    await press("Escape");
    await shows(".stopped").toHaveLength(1);
    expect(await overflow()).toBeLessThanOrEqual(0);
    await press("Tab");
    expect(await editor.evaluate((node) => node === document.activeElement)).toBe(false);
  });

  test("markup in a term, an error or an answer is only text", async () => {
    const { page, choose, type, click, shows } = await openAt("normalize");
    const markup = "<img src=x onerror=alert(1)>";
    const withMarkup = expect.stringContaining(markup);
    const hasNoMarkup = async () => expect(await page.locator("main img[src=x]").count()).toBe(0);
    await type(`b /\\ \`${markup}\``);
    await shows(".theorem").toEqual([withMarkup]);
    await shows(".step").toContainEqual(withMarkup);
    await hasNoMarkup();
    await type(markup);
    await shows(".failure").toHaveLength(1);
    await choose("Tautologies");
    await type(`~\`${markup}\``);
    await shows(".counterexample tbody th").toEqual([withMarkup]);
    await choose("Prove");
    await type(`theorem t: \`${markup}\`\neval \`${markup}\` 1 = \`${markup}\``);
    await shows(".finding").toEqual([withMarkup, expect.stringContaining("Error")]);
    await hasNoMarkup();
    await choose("Session");
    await type(`g (mk_var (\`${markup}\`, ":bool"));;\nfailwith \`${markup}\`;;`);
    await click("Run all");
    await shows(ANSWERS).toEqual([withMarkup, withMarkup]);
    await shows(".goal").toEqual([withMarkup]);
    await hasNoMarkup();
  });

  test("a link carries work, runs no ML, and leaves the reader's own work alone", async () => {
    const author = await openAt("normalize");
    await author.type("z ∧ y");
    await author.choose("Session");
    await author.type("2 + 2;;");
    await author.click("Copy link");
    const link = await author.page.getByLabel("Link to this work").inputValue();

    const { page, type, choose, click, shows, texts } = await openAt("normalize");
    await type("mine");
    await page.goto(link);
    await shows(".cm-line").toEqual(["2 + 2;;"]);
    expect(await texts(".answer")).toEqual([]);
    await choose("Normalize");
    await shows(".normal-form").toEqual([raw`y /\ z`]);
    await type("changed");
    await page.reload();
    await shows(".normal-form").toEqual(["changed"]);
    await click("Back to my work");
    await shows(".normal-form").toEqual(["mine"]);

    await page.goto(link.slice(0, -8));
    await page.getByText("This link is damaged").waitFor();
    await shows(".normal-form").toEqual(["mine"]);
  });

  test.for([
    ["stored work", () => open(storing(STORED))],
    ["a link", () => visit(browser, server.url + LINK)],
  ])("%s of version 1 opens", async ([, start]) => {
    const { choose, click, shows } = await start();
    await click("Run all");
    await shows(ANSWERS).toEqual(["shared = 42 : int"]);
    await choose("Normalize");
    await shows(".normal-form").toEqual([raw`a \/ b`]);
    await choose("Tautologies");
    await shows(".theorem").toEqual([raw`|- p \/ ~p`]);
  });

  test.for([
    ["newer version", '{"version":3,"notebooks":[]}'],
    ["damaged", STORED.slice(0, 50)],
  ])("stored work is never overwritten: %s", async ([words, value]) => {
    const { page, choose, type, shows } = await open(storing(value));
    await page.getByText(words).waitFor();
    await choose("Normalize");
    await type("fresh");
    await page.reload();
    await shows(".normal-form").toEqual(["fresh"]);
    expect(await page.evaluate(() => localStorage.getItem("holt.work"))).toBe(value);
  });
});
