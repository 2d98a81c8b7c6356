import { fstatSync, writeSync } from "node:fs";
import { blocking } from "./blocking.js";
import { EXIT } from "./status.js";
import { isTerminal } from "./tty.js";

// Work is synchronous, so Node's streams would hold all output in memory until it ended. These functions wait instead.

const STDOUT = 1;
const STDERR = 2;
const WIPE_LINE = "\r\x1b[K";

let statusShown = false;
/** How long work may go on once nobody reads its results, and when that time is over. */
let graceMs = 1000;
let deadline: number | undefined;

function send(fd: number, text: string): void {
  // A Windows console shows UTF-8 properly only through Node's stream.
  if (process.platform === "win32" && isTerminal(fd)) {
    (fd === STDOUT ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  try {
    for (let sent = 0; sent < bytes.length; ) sent += blocking(() => writeSync(fd, bytes, sent));
  } catch (error) {
    if (fd === STDOUT) abandon(error as NodeJS.ErrnoException);
  }
}

/**
 * Results have nowhere to go. That is no fault if the reader has had enough, as `head` has. Work that is nearly
 * over goes on, to end with its true status. Longer work is stopped, and must not look like success.
 */
function abandon({ code, message }: NodeJS.ErrnoException): void {
  if (code !== "EPIPE" && code !== "ECONNRESET") {
    printError(`error: cannot write to standard output: ${message}`);
    process.exit(EXIT.unreadable);
  }
  deadline ??= performance.now() + graceMs;
  if (performance.now() > deadline) process.exit(EXIT.limit);
}

/** Lets the process go on when standard output is closed, for the sake of a file that it has still to write. */
export function outliveReader(): void {
  graceMs = Infinity;
}

/** Whether someone is watching standard error, on a terminal that can redraw a line. */
export const canShowStatus = (): boolean => isTerminal(STDERR) && process.env.TERM !== "dumb";

/** Shows one line on the terminal, until the next output replaces it. */
export function showStatus(text: string): void {
  send(STDERR, WIPE_LINE + text.slice(0, (process.stderr.columns || 80) - 1));
  statusShown = true;
}

export function clearStatus(): void {
  if (statusShown) send(STDERR, WIPE_LINE);
  statusShown = false;
}

/** Writes to standard output. */
export function write(text: string): void {
  if (statusShown && !fstatSync(STDOUT).isFile()) clearStatus();
  send(STDOUT, text);
}

/** Writes a line to standard output. */
export const print = (text: string): void => write(`${text}\n`);

/** Writes a line to standard error. */
export function printError(text: string): void {
  clearStatus();
  send(STDERR, `${text}\n`);
}

export const warn = (text: string): void => printError(`warning: ${text}`);
