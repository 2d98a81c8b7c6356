import { Command } from "commander";
import { ArticleError } from "../../exchange/article/error.js";
import { type Article, ArticleReader } from "../../exchange/article/read.js";
import { Decoder } from "../decoder.js";
import { CommandError, report } from "../errors.js";
import { readUncompressed } from "../gunzip.js";
import { nameOfInput } from "../input.js";
import { mainOf } from "../main.js";
import { print, printError, warn } from "../output.js";
import { Progress } from "../progress.js";
import { EXIT } from "../status.js";
import { favorQuickCompilation } from "../tuning.js";
// Messages print terms.
import "../../rules/logic/scope.js";

interface Options {
  readonly verbose?: boolean;
  readonly strict?: boolean;
}

const STATUS = { wrong: EXIT.unproved, broken: EXIT.unreadable };

async function read(path: string): Promise<Article> {
  const name = nameOfInput(path);
  const decoder = new Decoder(name, { keepReturns: true });
  const reader = new ArticleReader();
  const progress = new Progress(() => `checking ${name}, line ${reader.line}`);
  try {
    for await (const bytes of readUncompressed(path)) progress.during(() => reader.push(decoder.push(bytes)));
    reader.push(decoder.end());
    const article = progress.during(() => reader.end());
    for (const warning of article.warnings) warn(`${name}: ${warning}`);
    return article;
  } finally {
    progress.clear();
  }
}

async function check(path: string, { verbose, strict }: Options): Promise<void> {
  const name = nameOfInput(path);
  const article = await read(path);
  if (verbose) (await import("../article-listing.js")).listArticle(article);
  print(`${name}: ${article.theorems.length} theorems, ${article.assumptions.length} assumptions`);
  const { length } = article.unproved;
  if (length === 0) return;
  const count = length === 1 ? "1 assumption is not one of" : `${length} assumptions are not`;
  const note = `${name}: ${count} the three axioms${verbose ? "" : "; --verbose lists them"}`;
  if (strict) throw new CommandError(note, EXIT.unproved);
  printError(`note: ${note}`);
}

function reportOn(path: string, error: unknown): void {
  const prefix = `${nameOfInput(path)}: `;
  if (error instanceof ArticleError) report(new CommandError(error.message, STATUS[error.kind]), prefix);
  else report(error, error instanceof CommandError ? "" : prefix);
}

const command: Command = new Command("holt check")
  .description("Checks OpenTheory articles, of version 5 or 6, by replaying them through the kernel.")
  .argument("<file...>", "articles, which may be compressed with gzip; - is standard input")
  .option("-v, --verbose", "print each assumption and theorem")
  .option("--strict", "fail if an article assumes anything but the three axioms")
  .action(async (paths: string[], options: Options) => {
    favorQuickCompilation();
    for (const path of paths) await check(path, options).catch((error) => reportOn(path, error));
  });

export const main = mainOf(command);
