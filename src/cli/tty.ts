import { fstatSync } from "node:fs";

/** Whether a file descriptor is a terminal. Node's own test brings in its streams and sockets, which are slow to load. */
export function isTerminal(fd: number): boolean {
  const stats = fstatSync(fd);
  return !stats.isFile() && !stats.isFIFO() && !stats.isSocket() && process.getBuiltinModule("node:tty").isatty(fd);
}
