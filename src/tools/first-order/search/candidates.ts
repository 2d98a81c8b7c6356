import { addTo } from "../../../base/support/multimap.js";
import type { Work } from "../work.js";
import { dropRetired } from "./clause.js";
import type { Features } from "./subsumption.js";
import type { Term } from "./terms.js";

/** Every clause counts as having this symbol, so that one with only variables has a place too. */
const ANY = -1;

function addSymbols(t: Term, found: Set<number>): Set<number> {
  if (t.symbols !== 0) found.add(t.head);
  for (let i = 0; i < t.args.length; i++) addSymbols(t.args[i], found);
  return found;
}

/** The symbols of some terms, for looking up candidates. */
export function symbolsOf(terms: readonly Term[]): number[] {
  return [...terms.reduce((found, t) => addSymbols(t, found), new Set([ANY]))];
}

/** The active clauses by their symbols. A clause can simplify only those that have all of its own. */
export class Candidates {
  /** Each clause under every one of its symbols, and under only the one that was rarest when it came. */
  readonly #byEach = new Map<number, Features[]>();
  readonly #byRarest = new Map<number, Features[]>();
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  add(features: Features, symbols: readonly number[]): void {
    addTo(this.#byRarest, this.#rarest(symbols), features);
    for (const symbol of symbols) addTo(this.#byEach, symbol, features);
  }

  /** Lists that hold, among others, every clause that has no symbols but these. */
  within(symbols: readonly number[]): (readonly Features[])[] {
    return symbols.map((symbol) => this.#live(this.#byRarest.get(symbol)));
  }

  /** A list that holds, among others, every clause that has all these symbols. */
  having(symbols: readonly number[]): readonly Features[] {
    return this.#live(this.#byEach.get(this.#rarest(symbols)));
  }

  #rarest(symbols: readonly number[]): number {
    const count = (symbol: number): number => this.#byEach.get(symbol)?.length ?? 0;
    return symbols.reduce((rarest, symbol) => (count(symbol) <= count(rarest) ? symbol : rarest));
  }

  #live(list: Features[] = []): Features[] {
    this.#work.spend(2 + (list.length >> 1));
    return dropRetired(list);
  }
}
