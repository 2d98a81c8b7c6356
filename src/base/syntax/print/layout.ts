/** In a consistent block that does not fit, every break starts a line; in an inconsistent one, only those that must. */
export type Breaking = "consistent" | "inconsistent";

/** Text in nested blocks, with places where a line may break. */
export interface Output {
  text(text: string): void;
  /** Lines of the block begin `indent` columns to the right of where it does. */
  begin(indent: number, breaking: Breaking): void;
  /** So many blanks, or a new line that is indented by a further `offset`. */
  break(blanks: number, offset: number): void;
  end(): void;
}

export interface LayoutOptions {
  readonly width: number;
  /** No line is indented further, so that output stays linear in size. */
  readonly maxIndent?: number;
}

/** A token that is held until it is known how much must fit after it. */
interface Held {
  readonly kind: "text" | "break" | "end" | Breaking;
  readonly text: string;
  /** The columns that it takes, if no line breaks at it. */
  readonly length: number;
  readonly indent: number;
  /** The columns taken by all the tokens before it. */
  readonly position: number;
  /** For a block, its length; for a break, the length up to the next one in its block. */
  size: number | undefined;
}

const SPACES: string[] = [];

function spaces(count: number): string {
  SPACES[count] ??= " ".repeat(count);
  return SPACES[count];
}

/** Oppen's line breaking, with HOL88's choices. It takes linear time, and holds back at most a line of text. */
export class Layout implements Output {
  width: number;
  readonly #maxIndent: number | undefined;
  readonly #write: (text: string) => void;
  #held: Held[] = [];
  #firstHeld = 0;
  /** The held tokens whose size is unknown: the open blocks, each followed by its last break. */
  readonly #unsized: Held[] = [];
  #openBlocks = 0;
  /** For each block that is being written, its indentation and how it breaks. */
  readonly #indents: number[] = [];
  readonly #modes: (Breaking | "fits")[] = [];
  #position = 0;
  #column = 0;
  /** Blanks wait for text, so that no line ends with them. */
  #blanks = 0;

  constructor(write: (text: string) => void, { width, maxIndent }: LayoutOptions) {
    this.#write = write;
    this.width = width;
    this.#maxIndent = maxIndent;
    this.begin(0, "consistent");
  }

  text(text: string): void {
    if (this.#holdsNothing) this.#writeText(text);
    else {
      this.#hold("text", text, text.length, 0).size = 0;
      this.#release();
    }
  }

  begin(indent: number, breaking: Breaking): void {
    this.#openBlocks++;
    this.#unsized.push(this.#hold(breaking, "", 0, indent));
  }

  break(blanks: number, offset: number): void {
    if (this.#holdsNothing && this.#alwaysBreaks) this.#breakLine(offset);
    else {
      const token = this.#hold("break", "", Math.max(0, blanks), offset);
      this.#sizeLastBreak();
      this.#unsized.push(token);
    }
  }

  /** An end with no beginning is ignored. */
  end(): void {
    if (this.#openBlocks > 1) this.#endBlock();
  }

  /** Ends every open block, and writes all that is held. */
  flush(): void {
    this.#endAll();
    this.#writeBlanks();
    this.begin(0, "consistent");
  }

  newline(): void {
    this.#endAll();
    this.#startLine(0);
    this.begin(0, "consistent");
  }

  get #holdsNothing(): boolean {
    return this.#firstHeld === this.#held.length;
  }

  /** In a consistent block that does not fit, a break need not wait for what follows it. */
  get #alwaysBreaks(): boolean {
    return this.#modes.at(-1) === "consistent";
  }

  #endAll(): void {
    while (this.#openBlocks > 0) this.#endBlock();
    this.#release();
  }

  #endBlock(): void {
    this.#openBlocks--;
    this.#hold("end", "", 0, 0).size = 0;
    this.#sizeLastBreak();
    this.#sizeLast();
  }

  #sizeLastBreak(): void {
    if (this.#unsized.at(-1)?.kind === "break") this.#sizeLast();
  }

  #sizeLast(): void {
    const token = this.#unsized.pop();
    if (token) token.size = this.#position - token.position;
  }

  #hold(kind: Held["kind"], text: string, length: number, indent: number): Held {
    const token: Held = { kind, text, length, indent, position: this.#position, size: undefined };
    this.#position += length;
    this.#held.push(token);
    return token;
  }

  /** Writes the tokens whose size is known, or is already more than the room that is left. */
  #release(): void {
    while (!this.#holdsNothing) {
      const token = this.#held[this.#firstHeld];
      const fits = (token.size ?? this.#position - token.position) <= this.width - this.#column;
      if (token.size === undefined) {
        if (fits && !(token.kind === "break" && this.#alwaysBreaks)) break;
        this.#unsized.shift();
      }
      this.#emit(token, fits);
      this.#firstHeld++;
    }
    if (this.#firstHeld > 1024 && 2 * this.#firstHeld > this.#held.length) {
      this.#held = this.#held.slice(this.#firstHeld);
      this.#firstHeld = 0;
    }
  }

  #emit({ kind, text, length, indent }: Held, fits: boolean): void {
    if (kind === "text") this.#writeText(text);
    else if (kind === "end") {
      this.#indents.pop();
      this.#modes.pop();
    } else if (kind !== "break") {
      this.#indents.push(this.#column + indent);
      this.#modes.push(fits ? "fits" : kind);
    } else if (this.#alwaysBreaks || (this.#modes.at(-1) === "inconsistent" && !fits)) {
      this.#breakLine(indent);
    } else {
      this.#blanks += length;
      this.#column += length;
    }
  }

  #writeText(text: string): void {
    this.#writeBlanks();
    this.#write(text);
    this.#column += text.length;
  }

  #breakLine(offset: number): void {
    this.#startLine(this.#indents[this.#indents.length - 1] + offset);
  }

  #startLine(indent: number): void {
    this.#write("\n");
    this.#column = Math.max(0, Math.min(indent, this.#maxIndent ?? this.width));
    this.#blanks = this.#column;
  }

  #writeBlanks(): void {
    if (this.#blanks > 0) this.#write(spaces(this.#blanks));
    this.#blanks = 0;
  }
}

/** An output in which no line breaks. */
export function oneLine(write: (text: string) => void): Output {
  return {
    text: write,
    begin() {},
    break(blanks) {
      if (blanks > 0) write(spaces(blanks));
    },
    end() {},
  };
}
