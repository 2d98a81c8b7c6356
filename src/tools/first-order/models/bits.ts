import { type Literal, negate, positive } from "../../sat/literal.js";
import { solve } from "../../sat/solver.js";
import type { Work } from "../work.js";

/** A truth value that may be unknown: a literal of a SAT problem. */
export type Bit = Literal;
/** The bit that is known to hold. */
export const YES: Bit = positive(0);
/** The bit that is known not to. */
export const NO: Bit = negate(YES);

const CONFLICT_STEPS = 500;

/** Logic on bits. Where they are known it only calculates, and elsewhere it defines new ones by clauses. */
export class Bits {
  readonly #clauses: Bit[][] = [[YES]];
  #count = 1;
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  unknown(): Bit {
    return positive(this.#count++);
  }

  /** Requires one of these to hold. None is known, and no two have one variable. */
  require(bits: Bit[]): void {
    this.#work.spend(8 * bits.length);
    this.#clauses.push(bits);
  }

  all(bits: readonly Bit[]): Bit {
    this.#work.spend(bits.length);
    if (bits.includes(NO)) return NO;
    const open = [...new Set(bits.filter((bit) => bit !== YES))].sort((a, b) => a - b);
    if (open.length <= 1) return open[0] ?? YES;
    if (open.some((bit, i) => open[i + 1] === negate(bit))) return NO;
    const result = this.unknown();
    for (const bit of open) this.require([negate(result), bit]);
    this.require([result, ...open.map(negate)]);
    return result;
  }

  some(bits: readonly Bit[]): Bit {
    return negate(this.all(bits.map(negate)));
  }

  choose(test: Bit, ifSo: Bit, ifNot: Bit): Bit {
    return this.some([this.all([test, ifSo]), this.all([negate(test), ifNot])]);
  }

  same(these: readonly Bit[], those: readonly Bit[]): Bit {
    return this.all(these.map((bit, i) => this.choose(bit, those[i], negate(those[i]))));
  }

  exactlyOne(bits: readonly Bit[]): Bit {
    const pairs = bits.flatMap((bit, i) => bits.slice(0, i).map((earlier) => this.all([earlier, bit])));
    return this.all([this.some(bits), negate(this.some(pairs))]);
  }

  /** Values for all bits under which `wanted` holds, if there are any. */
  satisfy(wanted: Bit): ((bit: Bit) => boolean) | undefined {
    if (wanted === NO) return undefined;
    const guesses = Array.from({ length: this.#count }, (_, variable) => negate(positive(variable)));
    const work = this.#work;
    const steps = CONFLICT_STEPS + this.#count;
    const effort = {
      get conflicts(): number {
        return 0;
      },
      set conflicts(added: number) {
        work.spend(steps * added);
      },
    };
    const answer = solve({ variables: this.#count, clauses: [...this.#clauses, [wanted]], guesses }, effort);
    return answer.satisfiable ? answer.holds : undefined;
  }
}
