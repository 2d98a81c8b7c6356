import { CommandError } from "../errors.js";
import { readUncompressedText } from "../gunzip.js";
import { nameOfInput, readLines, STDIN } from "../input.js";
import { printError } from "../output.js";
import { isTerminal } from "../tty.js";
import type { TermOptions } from "./options.js";

/** The text of one term, and where it came from. */
export interface Source {
  readonly text: string;
  /** The file, or `STDIN`. A term given as an argument has none. */
  readonly path: string | undefined;
  /** The number of its line, under `--lines`. */
  readonly line: number | undefined;
}

const DIMACS_HEADER = /^p\s+w?cnf(\s+\d|\s*$)/i;
const DIMACS_CLAUSE = /^-?\d+(\s+-?\d+)*\s+0$/;

/** A line that starts with `c` may be a comment, or a term such as `c /\ d`: the first other line decides. */
const DECIDING_LINE = /^[^\S\n]*([^c\s].{0,999})/im;

/** Whether a source holds clauses in DIMACS format. One line among many is always a term. */
export const isDimacs = ({ text, path, line }: Source): boolean => line === undefined && startsDimacs(text, path);

function startsDimacs(text: string, path: string | undefined): boolean {
  if (path && /\.(cnf|dimacs)(\.gz)?$/i.test(path)) return true;
  const line = DECIDING_LINE.exec(text)?.[1].trimEnd() ?? "";
  return DIMACS_HEADER.test(line) || DIMACS_CLAUSE.test(line);
}

function* linesOf(lines: Iterable<string>, path: string | undefined): Generator<Source> {
  let line = 0;
  let found = false;
  let decided = false;
  for (const text of lines) {
    line++;
    if (text.trim() === "") continue;
    found = true;
    if (!decided && startsDimacs(text, path)) {
      throw new CommandError("this is a DIMACS file, which is one problem: give it to `holt taut` without --lines");
    }
    decided ||= DECIDING_LINE.test(text);
    yield { text, path, line };
  }
  if (!found)
    throw new CommandError(`${path ? nameOfInput(path) : "the argument"} is empty: write one term on each line`);
}

/** The terms that a call asks about. Under `--lines` each comes as soon as it is read, so a program can converse. */
export function sourcesOf(argument: string | undefined, { file, lines }: TermOptions): Iterable<Source> {
  if (argument !== undefined && argument !== STDIN) {
    return lines
      ? linesOf(argument.split(/\r\n?|\n/), undefined)
      : [{ text: argument, path: undefined, line: undefined }];
  }
  const path = file ?? STDIN;
  if (path === STDIN && isTerminal(0))
    printError(`Type ${lines ? "one term on each line" : "a term"}, and then Ctrl-D.`);
  return lines ? linesOf(readLines(path), path) : [{ text: readUncompressedText(path), path, line: undefined }];
}
