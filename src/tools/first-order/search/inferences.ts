import type { Work } from "../work.js";
import {
  Clause,
  type Derivation,
  isEquation,
  isOfBoundedSize,
  type Literal,
  literal,
  literalsOf,
  type Premise,
  type Side,
} from "./clause.js";
import type { Ordering } from "./ordering.js";
import type { Bank, Term } from "./terms.js";
import { Unifier } from "./unification.js";

/** A side of a literal that takes part in inferences. */
export interface Eligible extends Side {
  /** The positions of other literals, none of which may be the greater in the instance that an inference takes. */
  readonly rivals: readonly number[];
}

/** A term in the side `from` of a literal, which an equation may replace. */
export interface Target {
  readonly clause: Clause;
  readonly side: Eligible;
  readonly subterm: Term;
}

/** What making a clause costs, apart from its terms. */
const CLAUSE_STEPS = 30;
/** Subsumption recurses over literals. */
const MAX_LITERALS = 500;

/** The generating rules of the superposition calculus. Each conclusion goes to `emit`. */
export class Inferences {
  /** False once a conclusion has been dropped for its size. */
  complete = true;
  readonly #bank: Bank;
  readonly #ordering: Ordering;
  readonly #work: Work;
  readonly #unifier: Unifier;
  readonly #emit: (clause: Clause) => void;

  constructor(bank: Bank, ordering: Ordering, work: Work, emit: (clause: Clause) => void) {
    this.#bank = bank;
    this.#ordering = ordering;
    this.#work = work;
    this.#unifier = new Unifier(bank, work);
    this.#emit = emit;
  }

  /** From `a \/ C` and `~a \/ D`, infers `C \/ D`. */
  resolve(first: Eligible, second: Eligible): void {
    if (!this.#unifier.unifies(first.from, 0, second.from, 1)) return;
    const main = this.#unifier.premise(first.clause, 0);
    const other = this.#unifier.premise(second.clause, 1);
    const these = this.#instance(main, first);
    const those = these && this.#instance(other, second);
    if (!these || !those) return;
    const literals = addOthers(addOthers([], these, first), those, second);
    this.#conclude(literals, { rule: "resolution", main, index: first.index, other }, first.clause, second.clause);
  }

  /** From `s = t \/ C` and `D[s]`, infers `D[t] \/ C`. */
  superpose(equation: Eligible, { clause, side, subterm }: Target): void {
    if (!this.#unifier.unifies(subterm, 0, equation.from, 1)) return;
    const main = this.#unifier.premise(clause, 0);
    const other = this.#unifier.premise(equation.clause, 1);
    const those = this.#instance(other, equation);
    const these = those && this.#instance(main, side);
    if (!these || !those) return;
    const [from, to] = sidesIn(those, equation);
    const literals = addOthers([], those, equation);
    for (const old of these) {
      const left = this.#bank.replace(old.left, from, to);
      const right = this.#bank.replace(old.right, from, to);
      literals.push(left === old.left && right === old.right ? old : literal(old.positive, left, right));
    }
    this.#conclude(literals, { rule: "superposition", main, equation, other }, clause, equation.clause);
  }

  /** From `~(s = s) \/ C`, infers `C`. */
  resolveEquation(side: Eligible): void {
    if (this.#unifier.unifies(side.from, 0, side.to, 0)) this.#concludeInstance(side);
  }

  /** From `a \/ a \/ C`, infers `a \/ C`; and from `s = t \/ s = u \/ C`, infers `~(t = u) \/ s = u \/ C`. */
  factor(side: Eligible): void {
    for (const [index, other] of side.clause.literals.entries()) {
      if (index === side.index || !other.positive) continue;
      if (isEquation(other)) {
        this.#factorEquations(side, other.left, other.right);
        this.#factorEquations(side, other.right, other.left);
      } else if (this.#unifier.unifies(side.from, 0, other.left, 0)) this.#concludeInstance(side);
    }
  }

  #factorEquations(equation: Eligible, s: Term, u: Term): void {
    if (!this.#unifier.unifies(equation.from, 0, s, 0)) return;
    const main = this.#unifier.premise(equation.clause, 0);
    const literals = this.#instance(main, equation);
    if (!literals) return;
    const to = this.#unifier.instance(u, 0);
    literals[equation.index] = literal(false, sidesIn(literals, equation)[1], to);
    this.#conclude(literals, { rule: "equality factoring", main, equation, to }, main.clause, main.clause);
  }

  #concludeInstance(side: Eligible): void {
    const main = this.#unifier.premise(side.clause, 0);
    const literals = this.#instance(main, side);
    if (literals) this.#conclude(literals, { rule: "instance", main }, side.clause, side.clause);
  }

  /** The literals of a premise, unless the ordering forbids an inference on `side` in this instance. */
  #instance(premise: Premise, side: Eligible): Literal[] | undefined {
    const literals = literalsOf(premise, this.#bank);
    for (const { left, right } of side.clause.literals) this.#work.spend(left.size + right.size);
    if (!premise.images) return literals;
    if (!this.#fit(literals)) return undefined;
    if (!side.oriented) {
      const [from, to] = sidesIn(literals, side);
      if (this.#ordering.greater(to, from)) return undefined;
    }
    for (const rival of side.rivals)
      if (this.#ordering.dominates(literals[rival], literals[side.index])) return undefined;
    return literals;
  }

  #fit(literals: readonly Literal[]): boolean {
    const fits = literals.length <= MAX_LITERALS && literals.every(isOfBoundedSize);
    this.complete &&= fits;
    return fits;
  }

  #conclude(literals: Literal[], derivation: Derivation, first: Clause, second: Clause): void {
    this.#work.spend(CLAUSE_STEPS);
    if (!this.#fit(literals)) return;
    const depth = Math.max(first.depth, second.depth) + 1;
    this.#emit(new Clause(literals, derivation, first.fromGoal || second.fromGoal, depth));
  }
}

/** Adds to `literals` all those of an instance but the one that `side` belongs to. */
function addOthers(literals: Literal[], instance: readonly Literal[], { index }: Side): Literal[] {
  for (let i = 0; i < instance.length; i++) if (i !== index) literals.push(instance[i]);
  return literals;
}

/** What the two sides of `side` have become, in an instance of its clause. */
export function sidesIn(instance: readonly Literal[], { clause, index, from }: Side): [from: Term, to: Term] {
  const { left, right } = instance[index];
  return clause.literals[index].left === from ? [left, right] : [right, left];
}
