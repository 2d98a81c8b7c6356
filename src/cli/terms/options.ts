import { statSync } from "node:fs";
import { Command, InvalidArgumentError } from "commander";
import { CommandError } from "../errors.js";
import { STDIN } from "../input.js";
import { type Main, mainOf } from "../main.js";

/** The options that the commands on terms share. */
export interface TermOptions {
  readonly file?: string;
  readonly lines?: boolean;
  readonly json?: boolean;
  readonly stats?: boolean;
  readonly timeout?: number;
  readonly proof?: string;
}

function seconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above zero, such as 30 or 0.5.");
}

/** Commander would take the next option for the name, and keep only the last of several names. */
function fileName(text: string, previous: string | undefined): string {
  if (previous !== undefined) throw new InvalidArgumentError("Give this option only once.");
  if (text.startsWith("--")) throw new InvalidArgumentError(`Give the name of a file before ${text}.`);
  return text;
}

/** A command that works on terms. Its action gets the words of the call, and its options. */
export function termCommand(name: string): Command {
  return new Command(name)
    .usage("[options] [term]")
    .argument("[term...]", "the term, in single quotes; without it or --file, standard input is read")
    .option("-f, --file <file>", "read the term from a file; - is standard input", fileName)
    .option("--lines", "take one term from each line, and go on after a bad one")
    .option("--json", "print one JSON object for each term, on one line")
    .option("--stats", "show the inferences and the time, on standard error")
    .option("--timeout <seconds>", "give up on a term after this long", seconds)
    .option("--proof <file.art>", "write the proof as an OpenTheory article", fileName);
}

/** Runs a command whose term may start with a minus sign, and so look like an option. */
export function mainWithMinus(command: Command): Main {
  const takesValue = (word: string): boolean =>
    command.options.some((o) => o.required && [o.short, o.long].includes(word));
  return (args) => {
    const isTerm = (word: string, i: number): boolean =>
      /^-(?!-?$|-[a-z][a-z-]+(=|$)|[fh]$)/.test(word) && !takesValue(args[i - 1] ?? "");
    if (args.includes("--") || !args.some(isTerm)) return mainOf(command)(args);
    return mainOf(command)([...args.filter((word, i) => !isTerm(word, i)), "--", ...args.filter(isTerm)]);
  };
}

function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
  } catch {
    return undefined; // whoever opens the file will say what is wrong
  }
}

export const isFile = (path: string): boolean => identityOf(path) !== undefined;

/** Refuses a call whose parts do not fit together. */
export function checkCall(words: readonly string[], { file, proof }: TermOptions): void {
  if (words.length > 1) {
    throw new CommandError(`expected one term, and got ${words.length} arguments: put the term in single quotes`);
  }
  if (words.length === 1 && file !== undefined) throw new CommandError("give a term or --file, and not both");
  if (file === "") throw new CommandError("--file needs the name of a file");
  if (proof === STDIN) throw new CommandError("--proof needs the name of a file, since results go to standard output");
  const input = file === undefined || file === STDIN ? "/dev/stdin" : file;
  if (proof !== undefined && isFile(proof) && identityOf(proof) === identityOf(input)) {
    throw new CommandError(`--proof would write over the input, ${proof}`);
  }
}
