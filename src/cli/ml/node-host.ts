import { existsSync, linkSync, mkdirSync, readdirSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir, hostname } from "node:os";
import { delimiter, dirname, resolve } from "node:path";
import type { Files, Host, TheoryFiles } from "../../ml/host.js";
import { saveArticle, saveText } from "../article-file.js";
import { cacheFolder } from "../cache-folder.js";
import { systemError } from "../errors.js";
import { readChunks, readText } from "../input.js";
import { warn, write } from "../output.js";

const DEBIAN_SHARE = "/usr/share";

const locate = (path: string): string => resolve(path.replace(/^~(?=\/)/, () => homedir()));

function changing(doing: string, change: () => void): void {
  try {
    change();
  } catch (error) {
    throw systemError(doing, error);
  }
}

const files: Files = {
  isFile: (path) => existsSync(locate(path)) && !statSync(locate(path)).isDirectory(),
  read: (path) => readText(locate(path)),
  write: (path, text, mode) =>
    changing(`write ${path}`, () => writeFileSync(locate(path), text, { flag: mode === "append" ? "a" : "w" })),
  saveArticle: (path, theorems) => saveArticle(locate(path), theorems),
  link: (existing, path) => changing(`link ${path}`, () => linkSync(locate(existing), locate(path))),
  remove: (path) => changing(`delete ${path}`, () => unlinkSync(locate(path))),
};

function theoryFiles(): TheoryFiles {
  const cache = cacheFolder("theories");
  const isFolder = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  return {
    read: (path) => readChunks(locate(path), Infinity),
    replace(path, chunks) {
      changing(`write ${path}`, () => mkdirSync(dirname(locate(path)), { recursive: true }));
      saveText(locate(path), chunks);
    },
    list: (folder) =>
      readdirSync(locate(folder))
        .map((name) => (isFolder(locate(folder + name)) ? `${name}/` : name))
        .sort(),
    cache: cache && `${cache}/`,
  };
}

/** The folders of HOLT_LIBRARY_PATH, and then Debian's. */
function libraryPath(): string[] {
  const given = process.env.HOLT_LIBRARY_PATH?.split(delimiter).filter(Boolean) ?? [];
  const shared = existsSync(DEBIAN_SHARE) ? readdirSync(DEBIAN_SHARE) : [];
  const debian = shared.filter((name) => name.startsWith("hol88")).map((name) => `${DEBIAN_SHARE}/${name}/Library`);
  const folders = [...given, ...(debian.length > 0 ? debian : [`${DEBIAN_SHARE}/hol88/Library`])];
  return folders.map((folder) => `${locate(folder)}/`);
}

function timeCollector(): () => number {
  // Loaded here, since only `timer true` needs it.
  const { GCProfiler }: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  const profiler = new GCProfiler();
  profiler.start();
  return () => profiler.stop().statistics.reduce((microseconds, { cost }) => microseconds + cost, 0) / 1e6;
}

/** What every session has under Node. */
export const nodeHost = (): Host => ({
  write,
  warn,
  files,
  theoryFiles: theoryFiles(),
  libraryPath: libraryPath(),
  timeCollector,
  environmentVariable: (name) => (Object.hasOwn(process.env, name) ? process.env[name] : undefined),
  hostName: hostname,
});
