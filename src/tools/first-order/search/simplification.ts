import type { Work } from "../work.js";
import { Candidates, symbolsOf } from "./candidates.js";
import {
  type Clause,
  isEquation,
  isOfBoundedSize,
  itself,
  type Literal,
  literalsOf,
  type Premise,
  shareAtom,
} from "./clause.js";
import type { Ordering } from "./ordering.js";
import { Permutations } from "./permutations.js";
import { isUnitEquation, Rewriter } from "./rewriting.js";
import { Features, Subsumption } from "./subsumption.js";
import { Index } from "./term-index.js";
import { type Bank, isVariable, occursIn, type Term } from "./terms.js";
import { Matcher } from "./unification.js";

/** The clause without literals that are repeated or plainly false; nothing if it is a tautology. */
function tidy(clause: Clause): Clause | undefined {
  const { literals } = clause;
  let kept: Literal[] | undefined;
  for (let i = 0; i < literals.length; i++) {
    const literal = literals[i];
    let needless = literal.left === literal.right;
    if (needless && literal.positive) return undefined;
    for (let j = 0; j < i && !needless; j++) {
      needless = shareAtom(literal, literals[j]);
      if (needless && literal.positive !== literals[j].positive) return undefined;
    }
    if (needless) kept ??= literals.slice(0, i);
    else kept?.push(literal);
  }
  return kept ? clause.simplified(kept, { rule: "instance", main: itself(clause) }) : clause;
}

/** The one pair of arguments in which two terms differ, if that is all that they differ in. */
function soleDifference(s: Term, t: Term): [Term, Term] | undefined {
  if (s.head !== t.head) return undefined;
  const first = s.args.findIndex((arg, i) => arg !== t.args[i]);
  return s.args.every((arg, i) => i === first || arg === t.args[i]) ? [s.args[first], t.args[first]] : undefined;
}

const symbolsIn = ({ literals }: Clause): number[] => symbolsOf(literals.flatMap(({ left, right }) => [left, right]));

/** A unit clause, read one way round. */
interface Unit extends Literal {
  readonly clause: Clause;
}

/** Simplifies clauses by the active ones, and those by each newcomer. A redundant clause becomes `undefined`. */
export class Simplifier {
  readonly #bank: Bank;
  readonly #work: Work;
  readonly #rewriter: Rewriter;
  readonly #subsumption: Subsumption;
  readonly #units: Index<Unit>;
  readonly #matcher = new Matcher();
  readonly #permutations = new Permutations();
  readonly #active: Candidates;

  constructor(bank: Bank, ordering: Ordering, work: Work) {
    this.#bank = bank;
    this.#work = work;
    this.#rewriter = new Rewriter(bank, ordering, work);
    this.#subsumption = new Subsumption(work);
    this.#units = new Index(work);
    this.#active = new Candidates(work);
  }

  /** What is cheap enough for every new clause: all that needs only unit clauses. */
  quickly(clause: Clause): Clause | undefined {
    let current = tidy(this.#rewriter.rewrite(clause));
    for (let i = 0; current && i < current.literals.length; i++) {
      const solved = this.#solve(current, current.literals[i]);
      if (!solved) continue;
      current = tidy(this.#rewriter.rewrite(solved));
      i = -1;
    }
    return current && !this.#permutations.isRedundant(current) ? this.#applyUnits(current) : undefined;
  }

  /** All simplifications, for a clause that is about to become active. */
  fully(clause: Clause): Features | undefined {
    const quick = this.quickly(clause);
    if (!quick) return undefined;
    let current = new Features(quick);
    this.#work.spend(20);
    for (const list of this.#active.within(symbolsIn(quick))) {
      for (let i = 0; i < list.length; i++) {
        const reduced = this.#subsumption.reduce(list[i], current);
        if (reduced === "subsumed") return undefined;
        if (reduced) current = new Features(reduced);
      }
    }
    return current;
  }

  /** Takes up a new active clause. It retires those that this simplifies, and gives what is left of them. */
  add(newcomer: Features): Clause[] {
    const { clause } = newcomer;
    const symbols = symbolsIn(clause);
    const remains: Clause[] = [];
    for (const old of this.#active.having(symbols)) {
      const reduced = this.#subsumption.reduce(newcomer, old);
      if (reduced) this.#retire(old.clause);
      if (reduced && reduced !== "subsumed") remains.push(reduced);
    }
    if (isUnitEquation(clause)) this.#addEquation(clause, remains);
    if (clause.literals.length === 1) this.#addUnit(clause);
    this.#active.add(newcomer, symbols);
    return remains;
  }

  /** A clause that the equation rewrites is left as it is, to be rewritten when it comes back. */
  #addEquation(equation: Clause, remains: Clause[]): void {
    this.#permutations.learn(equation.literals[0]);
    for (const rule of this.#rewriter.add(equation)) {
      const isReducible = ({ left, right }: Literal): boolean =>
        this.#rewriter.reduces(rule, left) || this.#rewriter.reduces(rule, right);
      for (const { clause } of this.#active.having(symbolsOf([rule.from]))) {
        if (!clause.literals.some(isReducible)) continue;
        this.#retire(clause);
        remains.push(clause);
      }
    }
  }

  #retire(clause: Clause): void {
    clause.state = "retired";
    if (isUnitEquation(clause)) this.#rewriter.forget();
  }

  #addUnit(clause: Clause): void {
    const [{ positive, left, right }] = clause.literals;
    this.#units.add(left, { positive, left, right, clause });
    if (isEquation(clause.literals[0])) this.#units.add(right, { positive, left: right, right: left, clause });
  }

  /** Puts `t` for `x` in a clause with the literal `~(x = t)`. For all `t` in derived clauses, that is incomplete. */
  #solve(clause: Clause, { positive, left, right }: Literal): Clause | undefined {
    if (positive || !(isVariable(left) || isVariable(right))) return undefined;
    const [x, t] = isVariable(left) ? [left, right] : [right, left];
    if (!(isVariable(t) || clause.depth === 0) || occursIn(x, t)) return undefined;
    const images: Term[] = [];
    for (const variable of clause.variables) images[~variable.head] = variable === x ? t : variable;
    const main: Premise = { clause, images };
    const literals = literalsOf(main, this.#bank);
    this.#work.spend(literals.length + t.size);
    return literals.every(isOfBoundedSize) ? clause.simplified(literals, { rule: "instance", main }) : undefined;
  }

  #applyUnits(clause: Clause): Clause | undefined {
    for (let i = clause.literals.length - 1; i >= 0; i--) {
      const literal = clause.literals[i];
      const unit = this.#unitFor(literal.left, literal.right);
      if (unit ? unit.positive === literal.positive : this.#followsByCongruence(literal)) return undefined;
      if (unit) clause = clause.cut(i, { clause: unit.clause, images: this.#matcher.images() });
    }
    return clause;
  }

  #unitFor(left: Term, right: Term): Unit | undefined {
    for (const unit of this.#units.generalizations(left)) {
      if (this.#matcher.matches(unit.left, left) && this.#matcher.extend(unit.right, right)) return unit;
    }
    return undefined;
  }

  #followsByCongruence({ positive, left, right }: Literal): boolean {
    for (let pair = positive && soleDifference(left, right); pair; pair = soleDifference(pair[0], pair[1])) {
      if (this.#unitFor(pair[0], pair[1])?.positive) return true;
    }
    return false;
  }
}
