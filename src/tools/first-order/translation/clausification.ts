import { destAbs, isAbs, isComb, leftOperand, listMkComb, rand, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  concl,
  constantOf,
  instantiate,
  isEq,
  leftOf,
  mkEq,
  mkFunType,
  mkVar,
  nameOf,
  PROVE_HYP,
  rightOf,
  sizeOf,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { F, isExists, isForall, select, T } from "../../../rules/logic/connectives.js";
import { EQF_ELIM, EQT_ELIM } from "../../../rules/logic/propositional.js";
import { type Gate, gateOf, operandsOf, type Rule } from "../../taut/gates.js";
import { type InputLiteral, isGround, PROPOSITION } from "../problem.js";
import type { Work } from "../work.js";
import type { Assumptions } from "./assumptions.js";
import { claim, decidingElement, deniedBefore, deniedByInstance, ruleAt, skolemization } from "./claims.js";
import type { Atom, Encoder } from "./encoding.js";
import { extensionality, headReduction, isFunctionType, logicalArity, quantifierExpansion } from "./laws.js";
import type { Variables } from "./variables.js";

/** One of the clauses of a claim. Nothing is proved unless the clause is used. */
export interface Draft {
  readonly literals: readonly InputLiteral[];
  /** The denial of the claim, from those of the literals. There is no need of it where the claim is the literal. */
  readonly deny?: () => Thm;
}

/** An equal formula that is closer to clauses, and the proof that it is equal. */
export interface Unfolding {
  readonly to: Term;
  readonly equation: () => Thm;
}

/** The clauses that a name must imply, once they are asked for. */
export interface Naming {
  readonly formula: Term;
  readonly value: boolean;
  readonly name: Atom;
  readonly drafts: readonly Draft[] | undefined;
}

/** A formula that is nested deeper is named and done later, so that the recursion is shallow. */
const MAX_DEPTH = 100;
/** An operand of a disjunction is named if that saves more clauses than this, or if it has a wider clause. */
const SAVING = 4;
const MAX_WIDTH = 32;
/** The most that a substitution is charged: a term with shared parts is far smaller than its size. */
const MAX_CHARGE = 10_000;

const unfolding = (equation: Thm): Unfolding => ({ to: rhs(concl(equation)), equation: () => equation });

/** Discharges from `th` the denial that a draft proves. */
export const granting = ({ deny }: Draft, th: Thm): Thm => (deny ? PROVE_HYP(deny(), th) : th);

const denialOf = ({ deny }: Draft, t: Term, value: boolean): Thm => deny?.() ?? ASSUME(claim(t, !value));

const literal = (positive: boolean, { left, right }: Atom): InputLiteral => ({ positive, left, right });

/** Finds the clauses of formulas. Each quantifier is dealt with where it stands, so its scope is never widened. */
export class Clausifier {
  /** The names so far. */
  readonly namings: Naming[] = [];
  readonly #variables: Variables;
  readonly #encoder: Encoder;
  readonly #assumptions: Assumptions;
  readonly #work: Work;
  readonly #named = new Set<number>();
  #findsCases = false;
  #atoms: ReadonlyMap<Term, Atom> | undefined;
  /** The clauses of each connective in the formula in hand, when false and when true. */
  #done: Map<Term, { readonly drafts: readonly Draft[]; readonly depth: number }>[] = [];

  constructor(variables: Variables, encoder: Encoder, assumptions: Assumptions, work: Work) {
    this.#variables = variables;
    this.#encoder = encoder;
    this.#assumptions = assumptions;
    this.#work = work;
  }

  /** The clauses of a part of the goal. Each case that it has is one literal, so that the search can split on it. */
  casesOf(t: Term, value: boolean): readonly Draft[] {
    return this.#start(t, value, undefined, true);
  }

  /** The clauses of the claim that `t` has a value. Any of its parts that are in `atoms` are taken whole. */
  clausesOf(t: Term, value: boolean, atoms?: ReadonlyMap<Term, Atom>): readonly Draft[] {
    return this.#start(t, value, atoms, false);
  }

  #start(t: Term, value: boolean, atoms: ReadonlyMap<Term, Atom> | undefined, findsCases: boolean): readonly Draft[] {
    this.#findsCases = findsCases;
    this.#atoms = atoms;
    this.#done = [];
    return this.#expand(t, value, 0);
  }

  /** What to put for `t` in a claim, if it is a redex, or a quantifier that is not universal in that claim. */
  unfold(t: Term, value: boolean): Unfolding | undefined {
    if (isForall(t) || isExists(t)) return value === isForall(t) ? undefined : this.#skolemize(t);
    const [head, args] = stripComb(t);
    if (isAbs(head)) return unfolding(headReduction(t));
    const isQuantifier = args.length === 1 && logicalArity(head) === 1 && constantOf(head) !== select;
    return isQuantifier ? unfolding(quantifierExpansion(t)) : undefined;
  }

  #expand(t: Term, value: boolean, depth: number): readonly Draft[] {
    this.#work.spend(10);
    const atom = this.#atoms?.get(t);
    if (atom) return [{ literals: [literal(value, atom)] }];
    if (depth > MAX_DEPTH && isComb(t)) return this.#name(t, value, undefined);
    const gate = gateOf(t);
    if (gate) return this.#connective(t, gate, value, depth + 1);
    if (value ? isForall(t) : isExists(t)) return this.#generalize(t, value, depth + 1);
    const step = this.unfold(t, value);
    return step ? this.#through(step, value, depth + 1) : this.#atomic(t, value, depth + 1);
  }

  /** A formula that is met again is named, unless repeating its clauses adds few of them, and no depth. */
  #connective(t: Term, gate: Gate, value: boolean, depth: number): readonly Draft[] {
    this.#done[Number(value)] ??= new Map();
    const done = this.#done[Number(value)];
    const known = done.get(t);
    if (known)
      return known.drafts.length > SAVING || known.depth < depth ? this.#name(t, value, known.drafts) : known.drafts;
    const operands = operandsOf(t, gate.arity);
    const drafts = (value ? gate.whenTrue : gate.whenFalse).flatMap((rule) => this.#disjunction(rule, operands, depth));
    done.set(t, { drafts, depth });
    return drafts;
  }

  /** The clauses that say that one of a rule's outcomes holds. It has at most two. */
  #disjunction(rule: Rule, operands: readonly Term[], depth: number): Draft[] {
    const factors = rule.outcomes.map(([i, value]) => this.#expand(operands[i], value, depth));
    const joined = (parts: readonly Draft[], literals: readonly InputLiteral[]): Draft => {
      this.#work.spend(20 + literals.length);
      return {
        literals,
        deny: () => parts.reduce((th, part) => granting(part, th), ruleAt(rule, "backward", operands)),
      };
    };
    if (factors.length === 0) return [joined([], [])];
    if (factors.length === 1) return factors[0].map((draft) => joined([draft], draft.literals));
    const [m, n] = [factors[0].length, factors[1].length];
    const multiplying = m * n > m + n + SAVING ? Number(n > m) : undefined;
    const [lefts, rights] = factors.map((drafts, k) => {
      const [i, value] = rule.outcomes[k];
      const isCase =
        this.#findsCases && (drafts.length > 1 || drafts.some(({ literals }) => !literals.every(isGround)));
      const isNamed = isCase || k === multiplying || drafts.some(({ literals }) => literals.length > MAX_WIDTH);
      return isNamed ? this.#name(operands[i], value, drafts) : drafts;
    });
    return lefts.flatMap((left) => rights.map((right) => joined([left, right], left.literals.concat(right.literals))));
  }

  /** A name is a predicate to the search, and the formula itself to the replay. */
  #name(formula: Term, value: boolean, drafts: readonly Draft[] | undefined): Draft[] {
    const name = { left: this.#encoder.name(formula, PROPOSITION), right: undefined };
    const key = 2 * name.left.head + Number(value);
    if (!this.#named.has(key)) this.namings.push({ formula, value, name, drafts });
    this.#named.add(key);
    return [{ literals: [literal(value, name)] }];
  }

  #generalize(t: Term, value: boolean, depth: number): Draft[] {
    const v = this.#variables.universal(leftOf(rand(t)));
    const body = this.#bodyAt(t, v);
    const findsCases = this.#findsCases;
    this.#findsCases = false;
    const drafts = this.#expand(body, value, depth);
    this.#findsCases = findsCases;
    return drafts.map((draft) => ({
      literals: draft.literals,
      deny: () => deniedByInstance(t, v, denialOf(draft, body, value)),
    }));
  }

  /** The new function takes only the universal variables that are free in `t`. */
  #skolemize(t: Term): Unfolding {
    const v = leftOf(rand(t));
    const parameters = this.#variables.universalsIn(t);
    const type = parameters.reduceRight((range, parameter) => mkFunType(typeOf(parameter), range), typeOf(v));
    const f = this.#variables.fixed(parameters.length === 0 ? v : mkVar(nameOf(v), type));
    const definition = this.#assumptions.define(f, parameters, () => decidingElement(t));
    let equation: Thm | undefined;
    return {
      to: this.#bodyAt(t, listMkComb(f, parameters)),
      equation: () => {
        equation ??= skolemization(t, definition());
        return equation;
      },
    };
  }

  /** The body of `!x. p` or `?x. p`, with `t` for `x`. */
  #bodyAt(quantified: Term, t: Term): Term {
    const [v, body] = destAbs(rand(quantified));
    if (v === t) return body;
    this.#work.spend(3 * Math.min(sizeOf(body), MAX_CHARGE));
    return instantiate([], [[v, t]], body);
  }

  #through({ to, equation }: Unfolding, value: boolean, depth: number): Draft[] {
    return this.#expand(to, value, depth).map((draft) => ({
      literals: draft.literals,
      deny: () => deniedBefore(equation(), value, denialOf(draft, to, value)),
    }));
  }

  #atomic(t: Term, value: boolean, depth: number): Draft[] {
    const isUniversal = (part: Term): boolean => this.#variables.numberOf(part) !== undefined;
    if (isUniversal(t)) {
      // As `~(t = F)` or `~(t = T)`, the literal is removed at once by a substitution.
      const [denied, rule] = value ? [F, EQF_ELIM] : [T, EQT_ELIM];
      return [
        { literals: [literal(false, this.#encoder.equation(t, denied))], deny: () => rule(ASSUME(mkEq(t, denied))) },
      ];
    }
    if (!isEq(t)) return [{ literals: [literal(value, this.#encoder.predicate(t))] }];
    const [left, right] = [leftOperand(t), rightOf(t)];
    const draft = { literals: [literal(value, this.#encoder.equation(left, right))] };
    if (value || !isFunctionType(typeOf(left)) || isUniversal(left) || isUniversal(right)) return [draft];
    return [draft, ...this.#through(unfolding(extensionality(left, right)), false, depth)];
  }
}
