import type { Work } from "../work.js";
import { type Clause, isEquation, type Literal, sizeOf } from "./clause.js";
import { isVariable, type Term } from "./terms.js";
import { Matcher } from "./unification.js";

const bit = (feature: number): number => 1 << ((Math.imul(feature, 0x9e3779b1) >>> 8) % 30);

/** A bit for each path of up to `depth` steps from the top of `t` to a symbol. Instances keep them all. */
function pathsIn(t: Term, path: number, depth: number): number {
  if (isVariable(t)) return 0;
  const here = (Math.imul(path, 31) + t.head + 1) | 0;
  let bits = path === 0 ? 0 : bit(here);
  for (let i = 0; depth > 0 && i < t.args.length; i++) bits |= pathsIn(t.args[i], here * 7 + i, depth - 1);
  return bits;
}

/** A clause with its features as sets of bits, which rule out nearly all pairs before any matching. */
export class Features {
  readonly clause: Clause;
  /** The literals, largest first: they are the likeliest to fail. */
  readonly literals: readonly Literal[];
  symbols = 0;
  paths = 0;
  /** Two bits for each predicate, one for each sign. */
  signs = 0;

  constructor(clause: Clause) {
    this.clause = clause;
    this.literals = clause.literals.toSorted((a, b) => sizeOf(b) - sizeOf(a));
    for (const literal of clause.literals) {
      const { positive, left, right } = literal;
      const predicate = isEquation(literal) ? 0 : 1 + (left.head % 14);
      this.symbols |= left.symbols | right.symbols;
      this.paths |= pathsIn(left, 0, 2) | pathsIn(right, 0, 2);
      this.signs |= (positive ? 1 : 2) << (2 * predicate);
    }
  }
}

function mayReduce(general: Features, special: Features): boolean {
  if (((general.symbols & ~special.symbols) | (general.paths & ~special.paths)) !== 0) return false;
  const missing = general.signs & ~special.signs;
  return (missing & (missing - 1)) === 0 && general.literals.length <= special.literals.length;
}

const NONE = -1;

/** Subsumption, and subsumption resolution, which differs from it in the sign of one literal. */
export class Subsumption {
  readonly #work: Work;
  readonly #matcher = new Matcher();
  /** The literal of the special clause that each literal of the general one has been matched with. */
  readonly #partners: number[] = [];
  #opposed = NONE;

  constructor(work: Work) {
    this.#work = work;
  }

  /** What `general` makes of `special`: "subsumed", a clause with one literal fewer, or nothing. */
  reduce(general: Features, special: Features): Clause | "subsumed" | undefined {
    if (!mayReduce(general, special)) return undefined;
    const { clause } = special;
    this.#matcher.undo(0);
    this.#opposed = NONE;
    if (!this.#embeds(general.literals, 0, clause.literals)) return undefined;
    if (this.#opposed === NONE) return "subsumed";
    return clause.cut(this.#opposed, { clause: general.clause, images: this.#matcher.images() });
  }

  #embeds(patterns: readonly Literal[], next: number, literals: readonly Literal[]): boolean {
    if (next === patterns.length) return true;
    this.#work.spend(literals.length);
    const { positive, left, right } = patterns[next];
    const opposed = this.#opposed;
    const mark = this.#matcher.count;
    for (let i = 0; i < literals.length; i++) {
      const target = literals[i];
      if (left.sort !== target.left.sort || (positive !== target.positive && opposed !== NONE)) continue;
      if (next > 0 && this.#partners.lastIndexOf(i, next - 1) >= 0) continue;
      this.#partners[next] = i;
      for (let turn = isEquation(target) ? 2 : 1; turn > 0; turn--) {
        this.#opposed = positive === target.positive ? opposed : i;
        const matches =
          this.#matcher.extend(left, turn === 1 ? target.left : target.right) &&
          this.#matcher.extend(right, turn === 1 ? target.right : target.left);
        if (matches && this.#embeds(patterns, next + 1, literals)) return true;
        this.#matcher.undo(mark);
      }
    }
    return false;
  }
}
