import { TextDecoder } from "node:util";
import { CommandError } from "./errors.js";

/** How the files start that people most often give in place of text. */
const SIGNATURES: readonly (readonly [hex: string, what: string])[] = [
  ["fffe0000", "UTF-32 text"],
  ["0000feff", "UTF-32 text"],
  ["1f8b", "compressed with gzip"],
  ["fd377a58", "compressed with xz"],
  ["504b0304", "a zip archive or an office document"],
  ["25504446", "a PDF document"],
  ["7b5c7274", "an RTF document"],
];
/** TPTP's files have Latin-1 in their comments. Their reader refuses what is not ASCII anywhere else. */
const LATIN_COMMENTS = /\.(p|tptp|ax)$/i;
const SIGNATURE_BYTES = 4;
const SAMPLE_BYTES = 4096;
const NOTHING = new Uint8Array();

/** UTF-16 without a byte-order mark gives itself away by the zero halves of its ASCII characters. */
function encodingOf(start: Uint8Array): string {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const sample = start.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) * 8 <= sample.length) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Turns a user's bytes into text as they arrive: UTF-8 or UTF-16, with no byte-order mark and `\n` for every line end. */
export class Decoder {
  readonly #name: string;
  readonly #keepReturns: boolean;
  #decoder: TextDecoder | undefined;
  /** The first bytes, while they are too few to show the encoding. */
  #start: Uint8Array = NOTHING;
  #afterReturn = false;
  #line = 1;

  /** `name` is what messages call the input. */
  constructor(name: string, { keepReturns = false } = {}) {
    this.#name = name;
    this.#keepReturns = keepReturns;
  }

  push(bytes: Uint8Array): string {
    if (this.#decoder) return this.#decode(this.#decoder, bytes, true);
    this.#start = Buffer.concat([this.#start, bytes]);
    return this.#start.length < SIGNATURE_BYTES ? "" : this.#decode(this.#begin(), this.#start, true);
  }

  end(): string {
    return this.#decoder
      ? this.#decode(this.#decoder, NOTHING, false)
      : this.#decode(this.#begin(), this.#start, false);
  }

  #begin(): TextDecoder {
    const hex = Buffer.from(this.#start.subarray(0, SIGNATURE_BYTES)).toString("hex");
    const known = SIGNATURES.find(([signature]) => hex.startsWith(signature));
    if (known) throw this.#refusal(`it is ${known[1]}`);
    this.#decoder = new TextDecoder(encodingOf(this.#start), { fatal: !LATIN_COMMENTS.test(this.#name) });
    return this.#decoder;
  }

  #decode(decoder: TextDecoder, bytes: Uint8Array, stream: boolean): string {
    let text: string;
    try {
      text = decoder.decode(bytes, { stream });
    } catch {
      throw this.#malformed(decoder.encoding, bytes);
    }
    if (text.includes("\0")) throw this.#refusal("it holds binary data");
    if (!this.#keepReturns) text = this.#unifyLineEnds(text);
    this.#line += countNewlines(text);
    return text;
  }

  #unifyLineEnds(text: string): string {
    if (text === "") return text;
    const rest = this.#afterReturn && text.startsWith("\n") ? text.slice(1) : text;
    this.#afterReturn = text.endsWith("\r");
    return rest.replace(/\r\n?/g, "\n");
  }

  #malformed(encoding: string, bytes: Uint8Array): CommandError {
    const text = new TextDecoder(encoding).decode(bytes);
    if (text.includes("\0")) return this.#refusal("it holds binary data");
    // A later chunk may open with the end of a character that the last one began.
    const [before] = (bytes === this.#start ? text : text.replace(/^\uFFFD+/, "")).split("\uFFFD", 1);
    const line = this.#line + countNewlines(this.#unifyLineEnds(before));
    return this.#refusal(`line ${line} is not valid ${encoding.toUpperCase()}, so it may be in a legacy encoding`);
  }

  #refusal(cause: string): CommandError {
    return new CommandError(`cannot read ${this.#name}: ${cause}; save it as plain text in UTF-8`);
  }
}
