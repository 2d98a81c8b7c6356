import { ParseError } from "../base/syntax/read/parse-error.js";
import { LimitReached, ProofFailure } from "../kernel/index.js";
import { printError } from "./output.js";
import { EXIT, exitWith } from "./status.js";

/** A fault in the call or its input, with a message that is ready for the user. */
export class CommandError extends Error {
  readonly status: number;

  constructor(message: string, status: number = EXIT.unreadable) {
    super(message);
    this.status = status;
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or directory",
  ENOTDIR: "a part of its path is not a directory",
  EISDIR: "it is a directory",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "its name is too long",
};

/** Puts a failed system call into words. `doing` completes "cannot ...". */
export function systemError(doing: string, error: unknown): CommandError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return new CommandError(`cannot ${doing}: ${SYSTEM_CAUSES[code] ?? message}`);
}

/** Whether the engine itself ran out of stack, or of room in a string, an array or a map. */
const isExhaustion = (error: unknown): error is RangeError =>
  error instanceof RangeError && /call stack|(string|array) length|maximum size|allocation/i.test(error.message);

export function statusOf(error: unknown): number {
  if (error instanceof CommandError) return error.status;
  if (error instanceof ParseError) return EXIT.unreadable;
  if (error instanceof LimitReached || isExhaustion(error)) return EXIT.limit;
  return EXIT.unproved;
}

export function messageOf(error: unknown): string {
  if (isExhaustion(error)) return `the work is too large for the JavaScript engine (${error.message})`;
  const expected = [CommandError, ParseError, LimitReached, ProofFailure].some((kind) => error instanceof kind);
  return expected ? (error as Error).message : `a fault in Holt itself: ${String(error)}`;
}

/** Tells the user of an error, and counts it in the exit status. */
export function report(error: unknown, prefix = ""): void {
  exitWith(statusOf(error));
  printError(`error: ${prefix}${messageOf(error)}`);
}
