import { TermMap } from "../../../base/terms/term-map.js";
import { headOfTerm } from "../../../base/terms/terms.js";
import { boolType, frees, mkEq, sizeOf, type Term, typeOf } from "../../../kernel/index.js";
import { freeIn } from "../../../rules/conv/subterms.js";
import type { Context } from "./context.js";
import { isGeneralCall, rewrites } from "./order.js";
import { resultTypeOf, symbolsForFormulas, symbolsOf } from "./signature.js";
import { Bank, randomSamples } from "./synthesis.js";

/** Terms are built from no more variables than this. */
export const MOST_VARIABLES = 5;
/** How many right sides are tested for one left side. */
const MOST_TESTS = 12;

const haveSameItems = (a: readonly Term[], b: readonly Term[]): boolean =>
  a.length === b.length && a.every((t) => b.includes(t));

/** Whether to rewrite so. An equation that the order leaves open must at least change the head, and not grow. */
const isProgress = (left: Term, right: Term): boolean =>
  rewrites(left, right) ||
  (!rewrites(right, left) &&
    headOfTerm(left) !== headOfTerm(right) &&
    sizeOf(right) <= sizeOf(left) &&
    !freeIn(left, right));

/** The terms that one search has built, and the equations that it has found among them. */
export class Guesses {
  readonly context: Context;
  readonly #banks: { readonly items: readonly Term[]; readonly bank: Bank }[] = [];
  readonly #rights = new TermMap<{ readonly right: Term | undefined; readonly largest: number }>();
  #symbols: readonly Term[] | undefined;

  constructor(context: Context) {
    this.context = context;
  }

  /** The constants and literals that terms are built from. */
  get symbols(): readonly Term[] {
    this.#symbols ??= symbolsOf(this.context.claim);
    return this.#symbols;
  }

  /** The terms in some variables, without the function `barred`. Formulas are among them only on request. */
  bankFor(variables: readonly Term[], hasFormulas: boolean, barred?: Term): Bank {
    const own = this.symbols.filter((f) => f !== barred && (hasFormulas || resultTypeOf(f) !== boolType));
    const symbols = hasFormulas ? symbolsForFormulas(own, variables) : own;
    const items = [...variables, ...symbols];
    const known = this.#banks.find((entry) => haveSameItems(entry.items, items));
    if (known) return known.bank;
    // Truth values need more samples than others to be told apart.
    const bank = new Bank(variables, symbols, randomSamples(variables, hasFormulas ? 24 : 8), this.context);
    this.#banks.push({ items, bank });
    return bank;
  }

  /** The smallest term that seems to equal `left`, and is simpler. It is sought among those of `largest` functions. */
  rightFor(left: Term, largest: number): Term | undefined {
    const known = this.#rights.get(left);
    if (known && (known.right || known.largest >= largest)) return known.right;
    return this.#rights.set(left, { right: this.#search(left, largest), largest }).right;
  }

  #search(left: Term, largest: number): Term | undefined {
    if (frees(left).length > MOST_VARIABLES) return undefined;
    const bank = this.bankFor(
      frees(left),
      typeOf(left) === boolType,
      isGeneralCall(left) ? headOfTerm(left) : undefined,
    );
    let tests = MOST_TESTS;
    for (const right of bank.equalTo(left, largest)) {
      if (!isProgress(left, right)) continue;
      if (this.context.holds(mkEq(left, right))) return right;
      if (--tests === 0) break;
    }
    return undefined;
  }
}
