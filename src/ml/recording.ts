// A theory's file holds proofs, and keeping proofs costs time and memory. So a session keeps them only once a
// theory is in sight. It looks ahead, since scripts prove lemmas before they say `new_theory`.
import type { Loader } from "./loader.js";
import type { Token } from "./syntax/lexer.js";
import type { Source } from "./syntax/source.js";

const OPENS_THEORY = /\b(?:new|extend|load)_theory\b/;
const LOADS_FILE = /\bload[tf]?[\s(]*`([^`]+)`/g;
/** How a phrase keeps a theorem for later, if it declares nothing. */
const GOAL_STEPS = new Set(["e", "expand", "expandf"]);

/** Decides which phrases keep the proofs of their theorems. */
export class Recording {
  /** Whether a theory has been opened, or is going to be. */
  isExpected = false;
  /** At a terminal nothing can be read ahead, so whatever can outlast its phrase is recorded. */
  isInteractive = false;
  readonly #loader: Loader;
  readonly #lengthsRead = new WeakMap<Source, number>();
  readonly #filesRead = new Set<string>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  /** Looks at the text of a source that has arrived, and at the files that it loads. */
  lookAhead(source: Source): void {
    const start = this.#lengthsRead.get(source) ?? 0;
    if (this.isExpected || start === source.text.length) return;
    this.#lengthsRead.set(source, source.text.length);
    this.isExpected = this.#opensTheory(source.text.slice(start), source.name);
  }

  #opensTheory(text: string, path: string): boolean {
    if (OPENS_THEORY.test(text)) return true;
    return [...text.matchAll(LOADS_FILE)].some(([, name]) => {
      const script = this.#loader.peek(name, path);
      if (!script || this.#filesRead.has(script.name)) return false;
      this.#filesRead.add(script.name);
      return this.#opensTheory(script.text, script.name);
    });
  }

  /** Whether a phrase is to be recorded. A library always is, since any later theory may rest on its lemmas. */
  isWanted(tokens: readonly Token[], isDeclaration: boolean): boolean {
    if (this.#loader.loading.length > 0) return true;
    this.lookAhead(tokens[0].source);
    return (
      this.isExpected || (this.isInteractive && (isDeclaration || tokens.some(({ text }) => GOAL_STEPS.has(text))))
    );
  }
}
