// From opening the page to each view's first answers, in a new browser profile each time, and the script that this takes.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type Browser, chromium as driver } from "playwright-core";
import { buildSite, site, startCommand } from "../test/playground/server.js";
import { chromium } from "../test/support/needs.js";
import { ms, table } from "./support.js";

const RUNS = 7;

/** What each view shows when it has its first answers, and when it has loaded all that it needs. */
const VIEWS: Record<string, readonly [answered: string, loaded?: string]> = {
  prove: [".prove:has(.proved):has(.refuted):has(.value):not(:has(.waiting))"],
  normalize: [".theorem", ".by-rewrite[data-state=measured]"],
  tautologies: [".theorem"],
  session: [".run-marker"],
};

/** Runs in the page, before its own scripts. It notes the time of the frame that shows the answers. */
const watch = (view: string): string => `
localStorage.setItem("holt.work", '{"version":2,"view":"${view}"}');
window.answeredAt = new Promise((resolve) =>
  new MutationObserver((_, observer) => {
    if (!document.querySelector("${VIEWS[view][0]}")) return;
    observer.disconnect();
    requestAnimationFrame(() => resolve(performance.now()));
  }).observe(document, { childList: true, subtree: true }),
);`;

async function firstVisit(browser: Browser, url: string, view: string): Promise<{ seconds: number; files: string[] }> {
  const context = await browser.newContext();
  const files = new Set<string>();
  context.on("request", (request) => files.add(new URL(request.url()).pathname));
  await context.addInitScript(watch(view));
  const page = await context.newPage();
  await page.goto(url);
  const answeredAt = await page.evaluate("window.answeredAt");
  await page.waitForSelector(VIEWS[view].at(-1) as string);
  await page.waitForLoadState("networkidle");
  await context.close();
  return { seconds: Number(answeredAt) / 1000, files: [...files] };
}

const kilobytes = (parts: readonly Buffer[]): string => `${Math.round(Buffer.concat(parts).length / 1000)} KB`;

async function rowOf(browser: Browser, url: string, view: string): Promise<Record<string, string>> {
  const visits = [];
  while (visits.length < RUNS) visits.push(await firstVisit(browser, url, view));
  visits.sort((a, b) => a.seconds - b.seconds);
  const scripts = visits[0].files.filter((name) => name.endsWith(".js")).map((name) => readFileSync(site + name));
  return {
    view,
    "ready, median": ms(visits[RUNS >> 1].seconds),
    slowest: ms(visits[RUNS - 1].seconds),
    script: kilobytes(scripts),
    gzipped: kilobytes(scripts.map((script) => gzipSync(script))),
  };
}

export async function run(): Promise<void> {
  if (!chromium) return console.log("\nThe playground's benchmark needs Chromium, on PATH or at HOLT_CHROMIUM.");
  buildSite();
  const browser = await driver.launch({ executablePath: chromium });
  const server = await startCommand();
  try {
    const rows = [];
    for (const view of Object.keys(VIEWS)) rows.push(await rowOf(browser, server.url, view));
    table("The playground, on loopback with an empty cache", rows);
  } finally {
    server.stop();
    await browser.close();
  }
}
