import type { Clause, Literal } from "./clause.js";
import { isVariable, type Term } from "./terms.js";

/** The size of `f (f x y) z`. Equations with no larger sides are all that rewriting needs to sort operands. */
const LAW_SIZE = 5;

const isBinary = (t: Term): boolean => t.args.length === 2;
const areDistinctVariables = (terms: readonly Term[]): boolean =>
  terms.every(isVariable) && new Set(terms).size === terms.length;

function commutes(s: Term, t: Term): boolean {
  return s.args[0] === t.args[1] && s.args[1] === t.args[0] && areDistinctVariables(s.args);
}

/** Whether the terms are `f (f x y) z` and `f x (f y z)`. */
function associates({ head, args: [xy, z] }: Term, { args: [x, yz] }: Term): boolean {
  if (xy.head !== head || yz.head !== head) return false;
  return xy.args[0] === x && xy.args[1] === yz.args[0] && yz.args[1] === z && areDistinctVariables([x, xy.args[1], z]);
}

/** Recognizes the endless consequences of associativity and commutativity, which are redundant. */
export class Permutations {
  readonly #commutative = new Set<number>();
  readonly #associative = new Set<number>();
  /** The symbols that are both. */
  readonly #operators = new Set<number>();

  /** Takes note of a unit equation. */
  learn({ left, right }: Literal): void {
    const { head } = left;
    if (head !== right.head || !isBinary(left)) return;
    if (commutes(left, right)) this.#commutative.add(head);
    if (associates(left, right) || associates(right, left)) this.#associative.add(head);
    if (this.#commutative.has(head) && this.#associative.has(head)) this.#operators.add(head);
  }

  /** Whether a clause has an equation that only permutes operands, and is not one of the laws themselves. */
  isRedundant({ literals }: Clause): boolean {
    if (this.#operators.size === 0) return false;
    return literals.some(
      ({ positive, left, right }) =>
        positive &&
        left.size === right.size &&
        left.size > LAW_SIZE &&
        left.head === right.head &&
        this.#key(left) === this.#key(right),
    );
  }

  /** The same for exactly the terms that are equal by the laws. */
  #key(t: Term): string {
    if (!this.#operators.has(t.head)) return `${t.head}(${t.args.map((arg) => this.#key(arg))})`;
    const operands = (part: Term): string[] => (part.head === t.head ? part.args.flatMap(operands) : [this.#key(part)]);
    return `${t.head}(${operands(t).sort()})`;
  }
}
