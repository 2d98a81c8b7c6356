const CHUNK_BYTES = 2 ** 18;
const NO_KEY = -1;
const NEWLINE = 0x0a;
const ZERO = 0x30;
/** The most bytes that a key's line takes. */
const KEY_BYTES = 11;

/**
 * The lines of an article that are not yet handed out, and what a reader's dictionary holds at the end of them.
 * There are millions, of a few letters each, so they are kept as bytes.
 */
export class Printout {
  #bytes = new Uint8Array(1024);
  #length = 0;
  /** How many more times each node is needed. */
  readonly #uses: Int32Array;
  readonly #keys: Int32Array;
  /** Keys are used again, which keeps them short. */
  readonly #freeKeys: number[] = [];
  #nextKey = 0;

  constructor(uses: Int32Array) {
    this.#uses = uses;
    this.#keys = new Int32Array(uses.length).fill(NO_KEY);
  }

  get isFull(): boolean {
    return this.#length >= CHUNK_BYTES;
  }

  holds(node: number): boolean {
    return this.#keys[node] !== NO_KEY;
  }

  store(node: number): void {
    this.#keys[node] = this.#freeKeys.pop() ?? this.#nextKey++;
    this.#writeKey(this.#keys[node]);
    this.write("def");
  }

  fetch(node: number): void {
    const isLast = --this.#uses[node] === 0;
    this.#writeKey(this.#keys[node]);
    this.write(isLast ? "remove" : "ref");
    if (isLast) this.#freeKeys.push(this.#keys[node]);
  }

  write(line: string): void {
    const bytes = this.#roomFor(3 * line.length + 1);
    let end = this.#length;
    for (let i = 0; i < line.length; i++) {
      const code = line.charCodeAt(i);
      if (code >= 0x80) {
        end += new TextEncoder().encodeInto(line.slice(i), bytes.subarray(end)).written;
        break;
      }
      bytes[end++] = code;
    }
    this.#endLine(end);
  }

  flush(): string {
    const text = new TextDecoder().decode(this.#bytes.subarray(0, this.#length));
    this.#length = 0;
    return text;
  }

  #writeKey(key: number): void {
    const bytes = this.#roomFor(KEY_BYTES);
    let end = this.#length + 1;
    for (let power = 10; power <= key; power *= 10) end++;
    for (let at = end - 1; at >= this.#length; at--, key = (key / 10) | 0) bytes[at] = ZERO + (key % 10);
    this.#endLine(end);
  }

  #endLine(end: number): void {
    this.#bytes[end] = NEWLINE;
    this.#length = end + 1;
  }

  #roomFor(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(2 * (this.#length + count));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}
