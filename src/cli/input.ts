import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { blocking } from "./blocking.js";
import { Decoder } from "./decoder.js";
import { CommandError, systemError } from "./errors.js";
import { EXIT } from "./status.js";

/** The path that stands for standard input. */
export const STDIN = "-";

const MEGABYTE = 2 ** 20;
/** The most that is read from one input. */
export const MAX_BYTES: number = 48 * MEGABYTE;
const CHUNK_BYTES = 2 ** 16;

export const nameOfInput = (path: string): string => (path === STDIN ? "standard input" : path);

export const tooLarge = (name: string, limit = MAX_BYTES): CommandError =>
  new CommandError(`${name} is larger than the limit of ${limit / MEGABYTE} MB`, EXIT.limit);

function readChunk(fd: number): Uint8Array {
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    const length = blocking(() => readSync(fd, buffer));
    return buffer.subarray(0, length);
  } catch (error) {
    // This is how a pipe ends on Windows.
    if ((error as NodeJS.ErrnoException).code === "EOF") return buffer.subarray(0, 0);
    throw error;
  }
}

/** The bytes of a file or of standard input, as they arrive. */
export function* readBytes(path: string, limit = MAX_BYTES): Generator<Uint8Array> {
  const name = nameOfInput(path);
  const checkSize = (size: number): void => {
    if (size > limit) throw tooLarge(name, limit);
  };
  let fd = 0;
  try {
    if (path !== STDIN) fd = openSync(path, "r");
    checkSize(fstatSync(fd).size);
    let total = 0;
    for (let chunk = readChunk(fd); chunk.length > 0; chunk = readChunk(fd)) {
      total += chunk.length;
      checkSize(total);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof CommandError ? error : systemError(`read ${name}`, error);
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}

/** The text of a file or of standard input, as it arrives. */
export function* readChunks(path: string, limit = MAX_BYTES): Generator<string> {
  const decoder = new Decoder(nameOfInput(path));
  for (const bytes of readBytes(path, limit)) yield decoder.push(bytes);
  yield decoder.end();
}

/** Each line of a file or of standard input as soon as it is complete, without its line end. */
export function* readLines(path: string, limit = MAX_BYTES): Generator<string> {
  let unfinished = "";
  for (const chunk of readChunks(path, limit)) {
    const lines = chunk.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    yield* lines;
  }
  if (unfinished !== "") yield unfinished;
}

/** All the text of a file or of standard input. */
export const readText = (path: string, limit = MAX_BYTES): string => [...readChunks(path, limit)].join("");
