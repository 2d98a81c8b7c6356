import { Malformed } from "./error.js";

// An article has millions of short lines, so they are read where they lie, and no string is made of them.

export const [NEWLINE, RETURN, QUOTE, HASH] = Array.from('\n\r"#', (char) => char.charCodeAt(0));
const [TAB, SPACE] = Array.from("\t ", (char) => char.charCodeAt(0));
const [MINUS, ZERO, NINE] = Array.from("-09", (char) => char.charCodeAt(0));
const ASCII = 128;
const LONGEST_QUOTE = 40;

/** A line as a message shows it. */
export const quoted = (line: string): string =>
  JSON.stringify(line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}...` : line);

export const isBlank = (code: number): boolean => code === SPACE || (code <= RETURN && code >= TAB);

export const startsNumber = (code: number): boolean => code <= NINE && (code >= ZERO || code === MINUS);

/** The number between `start` and `end`. */
export function numberIn(text: string, start: number, end: number): number {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  let value = 0;
  let at = first;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code < ZERO || code > NINE) break;
    value = 10 * value + (code - ZERO);
  }
  if (at < end || at === first || (text.charCodeAt(first) === ZERO && end > start + 1)) {
    throw new Malformed(`${quoted(text.slice(start, end))} is not a number in its plain form`);
  }
  if (value > Number.MAX_SAFE_INTEGER) throw new Malformed("this number is too large");
  return first === start ? value : -value;
}

/** A fixed set of ASCII words, each with a meaning. It is a trie in which state 0 is a dead end and state 1 the root. */
export class Lexicon<T> {
  readonly #next: Uint16Array;
  readonly #meanings: (T | undefined)[] = [undefined, undefined];

  constructor(entries: readonly (readonly [word: string, meaning: T])[]) {
    this.#next = new Uint16Array(ASCII * entries.reduce((states, [word]) => states + word.length, 2));
    for (const [word, meaning] of entries) {
      let state = 1;
      for (const char of word) {
        const edge = state * ASCII + char.charCodeAt(0);
        this.#next[edge] ||= this.#meanings.push(undefined) - 1;
        state = this.#next[edge];
      }
      this.#meanings[state] = meaning;
    }
  }

  /** The meaning of the word between `start` and `end`, if it is one of the set. */
  find(text: string, start: number, end: number): T | undefined {
    let state = 1;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      state = code < ASCII ? this.#next[state * ASCII + code] : 0;
    }
    return this.#meanings[state];
  }
}
