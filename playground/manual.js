// Puts the manual in the site, as HTML, so that it can be read wherever the playground is served.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { Marked } from "marked";
import { anchors } from "../scripts/anchors.js";

const root = new URL("../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root));

const escaped = (text) => text.replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);
const addressOf = (path) => path.replace(/(^|\/)README\.md/, "$1index.md").replace(/\.md(?=#|$)/, ".html");

function bodyOf(markdown, path, files) {
  const anchorOf = anchors();
  const renderer = {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    link({ href, tokens }) {
      const label = this.parser.parseInline(tokens);
      if (/^(#|https?:)/.test(href)) return `<a href="${escaped(href)}">${label}</a>`;
      // A file of the repository that is no part of the manual is only named.
      const isHere = files.includes(posix.join(posix.dirname(path), href.split("#")[0]));
      return isHere ? `<a href="${escaped(addressOf(href))}">${label}</a>` : label;
    },
  };
  return new Marked({ renderer }).parse(markdown);
}

function pageOf(path, files) {
  const markdown = String(read(path));
  const top = posix.relative(posix.dirname(path), ".") || ".";
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(/^# (.*)/m.exec(markdown)?.[1].replaceAll("`", "") ?? path)} · Holt manual</title>
<link rel="icon" href="${top}/../icon.svg">
<link rel="stylesheet" href="${top}/manual.css">
<header class="masthead">
<span class="brand"><img src="${top}/../icon.svg" alt="" width="26" height="26">Holt</span>
<nav><a href="${top}/index.html">Manual</a><a href="${top}/../index.html">Playground</a></nav>
</header>
<main><article class="manual">${bodyOf(markdown, path, files)}</article></main>
<footer></footer>
</html>
`;
}

/** A plugin for Vite, which writes `manual/`: the README as its first page, and all of `docs`. */
export const manual = () => ({
  name: "manual",
  generateBundle() {
    const emit = (path, source) => this.emitFile({ type: "asset", fileName: `manual/${path}`, source });
    const docs = readdirSync(new URL("docs", root), { recursive: true }).map((name) => name.replaceAll("\\", "/"));
    const files = ["README.md", ...docs.filter((name) => /\.(md|png|svg)$/.test(name)).map((name) => `docs/${name}`)];
    for (const path of files) emit(addressOf(path), path.endsWith(".md") ? pageOf(path, files) : read(path));
    emit("manual.css", ["page", "manual"].map((name) => read(`playground/styles/${name}.css`)).join("\n"));
  },
});
