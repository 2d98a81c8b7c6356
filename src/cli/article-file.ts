import {
  accessSync,
  closeSync,
  constants,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, sep } from "node:path";
import { articleChunks } from "../exchange/article/write.js";
import type { Thm } from "../kernel/index.js";
import { CommandError, systemError } from "./errors.js";
import { Progress } from "./progress.js";

const FATAL_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs system calls on `path`, and puts their failure into words. Other errors pass. */
function writing<T>(path: string, calls: () => T): T {
  try {
    return calls();
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? systemError(`write ${path}`, error) : error;
  }
}

/** The file that writing to `path` replaces, behind any link. A pipe or a device is not replaced. */
function fileBehind(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (path === "") throw new CommandError("cannot write an article to a file with no name");
  if (stats?.isDirectory() || path.endsWith("/")) throw new CommandError(`cannot write ${path}: it is a directory`);
  if (!stats) return path;
  accessSync(path, constants.W_OK);
  return stats.isFile() ? realpathSync(path) : undefined;
}

/** Fails now if `saveArticle` could not write to `path`, so that a mistake does not cost a long proof. */
export function checkWritable(path: string): void {
  writing(path, () => {
    const file = fileBehind(path);
    // The separator makes it fail where the folder is a file, which later Nodes take for a missing entry.
    if (file) accessSync(dirname(file) + sep, constants.W_OK);
  });
}

/** A gzip file may be several in a row, so each chunk is compressed alone. */
function* compressed(chunks: Iterable<string>): Generator<Uint8Array> {
  const { gzipSync } = process.getBuiltinModule("node:zlib");
  for (const chunk of chunks) yield gzipSync(chunk);
}

function* pour(chunks: Iterable<string | Uint8Array>, path: string, isNew: boolean): Generator<void> {
  const fd = openSync(path, isNew ? "wx" : "w");
  try {
    for (const chunk of chunks) yield writeFileSync(fd, chunk);
    if (isNew) fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

/** Writes an article, a chunk at each step. If the steps are broken off, nothing is left behind. */
function* saving(path: string, text: Iterable<string>): Generator<void> {
  const chunks = path.endsWith(".gz") ? compressed(text) : text;
  const file = fileBehind(path);
  if (!file) return yield* pour(chunks, path, false);
  const draft = join(dirname(file), `.holt-${process.pid}-${Math.random().toString(36).slice(2)}.partial`);
  try {
    yield* pour(chunks, draft, true);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Writes the text of an article, with gzip if the name ends in `.gz`. It appears whole or not at all. */
export function saveText(path: string, text: Iterable<string>): void {
  writing(path, () => Array.from(saving(path, text)));
}

/** Writes an article that proves `theorems`. */
export const saveArticle = (path: string, theorems: readonly Thm[]): void => saveText(path, articleChunks(theorems));

/** `saveArticle`, for a process that a signal would end: it shows progress, and tidies up before it ends. */
export async function saveArticleInterruptibly(path: string, theorems: readonly Thm[]): Promise<void> {
  const progress = new Progress(() => `writing ${path}`);
  const watched = <T>(work: () => T): T => writing(path, () => progress.during(work));
  const steps = saving(
    path,
    watched(() => articleChunks(theorems)),
  );
  const die = (signal: NodeJS.Signals): void => {
    steps.return(undefined);
    process.kill(process.pid, signal);
  };
  for (const signal of FATAL_SIGNALS) process.once(signal, die);
  try {
    // A signal is only heard between turns of the event loop.
    while (!watched(() => steps.next()).done) await new Promise(setImmediate);
  } finally {
    for (const signal of FATAL_SIGNALS) process.off(signal, die);
    progress.clear();
  }
}
