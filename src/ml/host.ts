import { LimitReached, ProofFailure, type Thm } from "../kernel/index.js";
import type { Problem } from "./problem.js";
import { Interrupt } from "./stops.js";

/** Files, by the paths that a program gives. Each method throws an `Error` that says why it failed. */
export interface Files {
  isFile(path: string): boolean;
  read(path: string): string;
  write(path: string, text: string, mode: "replace" | "append"): void;
  /** Writes an OpenTheory article, which appears whole or not at all. */
  saveArticle(path: string, theorems: readonly Thm[]): void;
  link(existing: string, path: string): void;
  remove(path: string): void;
}

/** What a session needs, beside `Files`, to keep theories. These too throw an `Error` that says why they failed. */
export interface TheoryFiles {
  /** The text of a file of any size, in chunks. */
  read(path: string): Iterable<string>;
  /** Writes a file, which appears whole or not at all, and makes its folder if need be. */
  replace(path: string, chunks: Iterable<string>): void;
  /** The names in a folder, sorted. Those of folders end in a slash. */
  list(folder: string): string[];
  /** The folder for the theories of libraries, ending in a slash. */
  readonly cache?: string | undefined;
}

/** Does something that a host may refuse, and gives the error if it does. Failures of ML and stops pass. */
export function attemptOnHost(action: () => unknown): Error | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if ([ProofFailure, LimitReached, Interrupt].some((stop) => error instanceof stop)) throw error;
    return error as Error;
  }
}

/** All that a session can reach outside itself. What is left out, programs must do without. */
export interface Host {
  /** Takes what the session prints, as it is printed. */
  write?(text: string): void;
  /** Shows why a phrase failed. Without this, the session prints it. */
  report?(problem: Problem): void;
  /** Shows a warning. Without this, the session prints it. */
  warn?(text: string): void;
  /** Asked now and then while a phrase runs. If it is true, the phrase stops. */
  isInterrupted?(): boolean;
  /** Starts to time the garbage collector, and gives a function that stops and gives the seconds. */
  timeCollector?(): () => number;
  readonly files?: Files;
  readonly theoryFiles?: TheoryFiles;
  /** The folders where `load_library` looks, each ending in a slash. */
  readonly libraryPath?: readonly string[];
  /** The next character of standard input, or the empty string at its end. */
  readCharacter?(): string;
  environmentVariable?(name: string): string | undefined;
  hostName?(): string;
}
