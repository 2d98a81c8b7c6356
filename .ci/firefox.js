// Uses each view of the built playground in Firefox, at a phone's width. With a folder, it saves screenshots there.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { readArticle } from "../dist/index.js";
import { startCommand } from "../test/playground/server.js";
import { ENDLESS, LINK } from "../test/playground/texts.js";

const [screenshots] = process.argv.slice(2);
const downloads = mkdtempSync(join(tmpdir(), "holt-firefox-"));

/** Anything that Firefox would fetch for itself goes nowhere. Puppeteer turns off most of it. */
const PREFERENCES = {
  "app.update.enabled": false,
  "app.normandy.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "toolkit.telemetry.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "browser.download.folderList": 2,
  "browser.download.dir": downloads,
  "browser.download.alwaysOpenPanel": false,
};

async function eventually(read, expected) {
  for (let tries = 0; ; tries++) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (tries === 300) throw error;
      await sleep(200);
    }
  }
}

async function use(page, url) {
  const texts = (selector) =>
    page.$$eval(`[role=tabpanel]:not([hidden]) ${selector}`, (nodes) => nodes.map((node) => node.textContent));
  const shows = (selector, ...expected) => eventually(() => texts(selector), expected);
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  async function control(key) {
    await page.keyboard.down("Control");
    await press(key);
    await page.keyboard.up("Control");
  }
  async function look(name) {
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${name} is too wide`);
    if (screenshots) await page.screenshot({ path: join(screenshots, `firefox-${name}.png`), fullPage: true });
  }

  await page.goto(url);
  await shows(".toolbar [role=status]", "1 proved, 1 false");
  await page.focus(".cm-content");
  await press("Tab", "Enter", "Tab", "Enter");
  await shows("details[open] button", "Download article");
  const article = join(downloads, "same.art");
  await eventually(() => statSync(article).size > 0 && readArticle(readFileSync(article, "utf8")).theorems.length, 1);
  await look("prove");

  await page.bringToFront();
  await page.focus(".cm-content");
  await control("a");
  await page.keyboard.type(`${ENDLESS}\neval 6 * 7`);
  await shows(".value code", "42");
  await page.keyboard.type(" + LENG");
  await shows(".cm-completionLabel", "LENGTH");
  await page.keyboard.type(" => 1");
  await shows(".fault", "=>");
  await look("error");

  await page.goto(`${url}manual/docs/playground.html`);
  await look("manual");

  await page.goto(url + LINK);
  await shows(".cm-line", "let shared = 6 * 7;;");
  await page.focus(".cm-content");
  await control("Enter");
  await shows(".answer", "shared = 42 : int");
  await look("session");
  await page.focus("[role=tab][aria-selected=true]");
  await press("ArrowLeft");
  await shows(".theorem", "|- p \\/ ~p");
  await press("ArrowLeft");
  await shows(".normal-form", "a \\/ b");
  await look("normalize");
}

const browser = await puppeteer.launch({
  browser: "firefox",
  executablePath: process.env.HOLT_FIREFOX ?? "/usr/bin/firefox-esr",
  extraPrefsFirefox: PREFERENCES,
  defaultViewport: { width: 360, height: 700 },
  timeout: 120_000,
});
const server = await startCommand();
try {
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await use(page, server.url);
  assert.deepEqual(faults, []);
  console.log(`The playground works in ${await browser.version()}.`);
} finally {
  server.stop();
  await browser.close();
  rmSync(downloads, { recursive: true });
}
