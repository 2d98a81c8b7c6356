import { once } from "node:events";
import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished } from "vitest";
import { site } from "./server.js";

/** Serves the site from a subfolder, with no header but the type, until the test ends. */
export async function startPlainServer() {
  const types = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
  };
  const server = createServer(({ url }, response) =>
    readFile(url.replace(/^\/some\/folder/, site)).then(
      (body) => response.setHeader("Content-Type", types[extname(url)]).end(body),
      () => response.writeHead(404).end(),
    ),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/some/folder/index.html`;
}

/** Waits for something to be so. The time allowed is generous, as no test measures time. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

/** A reader with a browser profile of their own. The test fails if the page errs, or reaches another site. */
export async function visit(browser, url, options = {}) {
  const context = await browser.newContext(options);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on(
    "request",
    (request) => new URL(request.url()).origin === new URL(url).origin || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  const scripts = new Set();
  context.on("request", (request) => scripts.add(/\/assets\/.*\.js$/.exec(request.url())?.[0]));
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await page.goto(url);
  const view = page.getByRole("tabpanel");
  const editor = view.getByRole("textbox");
  const texts = (selector) => view.locator(selector).allTextContents();
  return {
    page,
    editor,
    workers,
    /** The gzipped size of the scripts that have been loaded. */
    scriptBytes: () =>
      [...scripts].reduce((sum, name) => sum + (name ? gzipSync(readFileSync(site + name)).length : 0), 0),
    texts,
    find: (selector) => view.locator(selector),
    shows: (selector) => eventually(() => texts(selector)),
    click: (name) => page.getByRole("button", { name }).click(),
    choose: (name) => page.getByRole("tab", { name }).click(),
    async type(text) {
      await editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
  };
}
