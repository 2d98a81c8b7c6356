import { Decoder } from "./decoder.js";
import { CommandError } from "./errors.js";
import { MAX_BYTES, nameOfInput, readBytes, tooLarge } from "./input.js";

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && (bytes.length === 1 || bytes[1] === 0x8b);

function damage(error: unknown, name: string): CommandError {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === "ERR_BUFFER_TOO_LARGE") return tooLarge(`${name}, uncompressed,`);
  const cause = code === "Z_BUF_ERROR" ? "cut off" : `damaged (${message})`;
  return new CommandError(`cannot read ${name}: its gzip data is ${cause}`);
}

function gunzip(bytes: Uint8Array, name: string): Uint8Array {
  const { gunzipSync } = process.getBuiltinModule("node:zlib");
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX_BYTES });
  } catch (error) {
    throw damage(error, name);
  }
}

/** All the text of a file or of standard input, uncompressed if it is in gzip's format. */
export function readUncompressedText(path: string): string {
  const name = nameOfInput(path);
  const bytes = Buffer.concat([...readBytes(path)]);
  const decoder = new Decoder(name);
  return decoder.push(isGzip(bytes) ? gunzip(bytes, name) : bytes) + decoder.end();
}

async function* gunzipped(bytes: Iterable<Uint8Array>, name: string): AsyncGenerator<Uint8Array> {
  const [{ pipeline }, { createGunzip }] = await Promise.all([import("node:stream"), import("node:zlib")]);
  try {
    // An error at either stage ends the iteration, so the callback has nothing to do.
    yield* pipeline(bytes, createGunzip({ chunkSize: 2 ** 16 }), () => {});
  } catch (error) {
    throw error instanceof CommandError ? error : damage(error, name);
  }
}

/** The bytes of a file or of standard input as they arrive, uncompressed if they are in gzip's format. */
export async function* readUncompressed(path: string): AsyncGenerator<Uint8Array> {
  const rest = readBytes(path, Infinity);
  try {
    const { done, value: first } = rest.next();
    if (done) return;
    const all = (function* () {
      yield first;
      yield* rest;
    })();
    yield* isGzip(first) ? gunzipped(all, nameOfInput(path)) : all;
  } finally {
    rest.return(undefined);
  }
}
