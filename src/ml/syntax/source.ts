/** ML text with a name. It may arrive in pieces, as from a pipe or a terminal. */
export class Source {
  readonly name: string;
  text: string;
  #readMore: (() => string | undefined) | undefined;

  /** `readMore` waits for the next piece, and gives `undefined` at the end. */
  constructor(name: string, text: string, readMore?: () => string | undefined) {
    this.name = name;
    this.text = text;
    this.#readMore = readMore;
  }

  /** The character at `offset`, waited for if need be. Past the end it is the empty string. */
  at(offset: number): string {
    while (offset >= this.text.length && this.#readMore) {
      const piece = this.#readMore();
      if (piece === undefined) this.#readMore = undefined;
      else this.text += piece;
    }
    return this.text.charAt(offset);
  }

  /** Looks no further than the first difference, so that it never waits for a line that it does not need. */
  has(word: string, offset: number): boolean {
    for (let i = 0; i < word.length; i++) if (this.at(offset + i) !== word[i]) return false;
    return true;
  }
}

/** A stretch of a source, from `start` up to `end`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export const spanning = (first: Span, last: Span): Span => ({
  source: first.source,
  start: first.start,
  end: last.end,
});

export const textOf = ({ source, start, end }: Span): string => source.text.slice(start, end);
