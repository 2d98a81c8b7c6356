// Proves that a claim is false at the values that testing found. Compiled code only says which way to go.
import { attempt } from "../../../base/control/attempt.js";
import { withinInferences } from "../../../base/control/within-inferences.js";
import { headOfTerm, leftOperand, rand, rhs } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  ASSUME,
  aconv,
  type Constant,
  concl,
  constantOf,
  EQ_MP,
  instantiate,
  isEq,
  leftOf,
  rightOf,
  type Term,
  type Thm,
  TRANS,
  typeOf,
  typeVarsIn,
} from "../../../kernel/index.js";
import { pointwise } from "../../../rules/conv/functions.js";
import { PURE_ONCE_REWRITE_CONV, REWR_CONV } from "../../../rules/conv/index.js";
import { AND_CLAUSES, IMP_CLAUSES, NOT_CLAUSES, OR_CLAUSES } from "../../../rules/logic/clauses.js";
import { F, isConj, isDisj, isExists, isForall, isImp, isNeg, mkNeg, T } from "../../../rules/logic/connectives.js";
import { AP_TERM, AP_THM } from "../../../rules/logic/equality.js";
import { DISCH, EQF_INTRO, EQT_ELIM, EQT_INTRO, NOT_INTRO } from "../../../rules/logic/propositional.js";
import { EXISTS, SPEC } from "../../../rules/logic/quantifiers.js";
import { relations } from "../../define/knowledge.js";
import { EVAL_CONV } from "../../standard/eval.js";
import { SIMP_CONV } from "../../standard/simp.js";
import { naturals } from "../../theories/integer/syntax.js";
import { isQuantifier, isRelation, subtermsOf } from "../calls.js";
import { compile, witnessOf } from "./compile.js";
import { isWritable, termOf, type Value } from "./data.js";
import { DERIVATIONS, type Frame, refuel } from "./machine.js";

const FUEL = 200_000;
/** How many quantifiers and relations may be looked into. */
const MOST_STEPS = 400;
const MOST_INFERENCES = 1_000_000;
const MOST_REWRITES = 2000;

const resultOf = (th: Thm): Term => rhs(concl(th));
const isDecided = (th: Thm): boolean => resultOf(th) === T || resultOf(th) === F;

/** Reduces a connective, one of whose operands is `T` or `F`. */
const reduced = (t: Term): Thm =>
  PURE_ONCE_REWRITE_CONV([NOT_CLAUSES(), AND_CLAUSES(), OR_CLAUSES(), IMP_CLAUSES()])(t);

/** The type variables have become `num`, and their elements numerals. */
const asTerm = (value: Value, v: Term): Term => termOf(value, typeOf(v), (_, index) => naturals.literal(BigInt(index)));

const isFunctionEquation = (t: Term): boolean => isEq(t) && isFunType(typeOf(rand(t)));
/** What evaluation alone cannot decide. */
const isSearch = (t: Term): boolean => isQuantifier(t) || isRelation(headOfTerm(t)) || isFunctionEquation(t);

/** A short search for a proof. */
export type Prove = (claim: Term) => Thm | undefined;

/** Each method gives `|- t = T` or `|- t = F`, if it can, with derivations no deeper than `depth`. */
class Decider {
  readonly #prove: Prove;
  #steps = MOST_STEPS;

  constructor(prove: Prove) {
    this.#prove = prove;
  }

  decide(t: Term, depth: number): Thm | undefined {
    if (this.#steps-- <= 0) return undefined;
    if (isQuantifier(t)) return this.#byWitness(t, depth) ?? this.#simplified(t, depth) ?? this.#byProof(t);
    if (isFunctionEquation(t)) return this.#after(pointwise(t), depth);
    if (isRelation(headOfTerm(t))) return this.#byCases(t, depth);
    if ((isConj(t) || isDisj(t) || isImp(t)) && subtermsOf([t]).some(isSearch)) return this.#byParts(t, depth);
    if (isNeg(t)) return this.#withPart(rand(t), depth, (th) => AP_TERM(leftOf(t), th));
    const evaluated = EVAL_CONV(t);
    if (isDecided(evaluated) || resultOf(evaluated) !== t) return this.#after(evaluated, depth);
    const inner = subtermsOf([t]).find(isSearch);
    const known = inner && this.decide(inner, depth);
    return this.#simplified(t, depth, known ? [known] : []);
  }

  #simplified(t: Term, depth: number, known: readonly Thm[] = []): Thm | undefined {
    return this.#after(SIMP_CONV(known, { decide: true, steps: MOST_REWRITES })(t), depth);
  }

  /** With no witness, a `!` is likely to be true, and a `?` false. */
  #byProof(t: Term): Thm | undefined {
    this.#steps -= MOST_STEPS / 4;
    const th = this.#steps > 0 ? this.#prove(isForall(t) ? t : mkNeg(t)) : undefined;
    return th && (isForall(t) ? EQT_INTRO(th) : EQF_INTRO(th));
  }

  /** Goes on from `|- t = u`, if `u` is new. */
  #after(th: Thm, depth: number): Thm | undefined {
    if (isDecided(th)) return th;
    const rest = aconv(resultOf(th), leftOperand(concl(th))) ? undefined : this.decide(resultOf(th), depth);
    return rest && TRANS(th, rest);
  }

  #withPart(part: Term, depth: number, lift: (th: Thm) => Thm): Thm | undefined {
    const known = this.decide(part, depth);
    const lifted = known && lift(known);
    return lifted && this.#after(TRANS(lifted, reduced(resultOf(lifted))), depth);
  }

  /** The right side goes first if it settles the matter alone. */
  #byParts(t: Term, depth: number): Thm | undefined {
    refuel(FUEL, depth, true);
    if (compile(rand(t), [])([]) === !isConj(t)) return this.#withPart(rand(t), depth, (th) => AP_TERM(leftOf(t), th));
    return this.#withPart(leftOperand(t), depth, (th) => AP_THM(AP_TERM(leftOf(leftOf(t)), th), rand(t)));
  }

  #byCases(atom: Term, depth: number): Thm | undefined {
    const cases = relations.get(constantOf(headOfTerm(atom)) as Constant)?.cases() as Thm;
    const unfolded = depth > 0 ? attempt(REWR_CONV(cases), atom) : undefined;
    return unfolded && this.#after(unfolded, depth - 1);
  }

  #byWitness(t: Term, depth: number): Thm | undefined {
    refuel(FUEL, depth, true);
    const value = witnessOf(t);
    if (value === undefined || !isWritable(value)) return undefined;
    const [v, body] = [leftOf(rand(t)), rightOf(rand(t))];
    const witness = asTerm(value, v);
    const known = this.decide(instantiate([], [[v, witness]], body), depth);
    if (!known || resultOf(known) !== (isExists(t) ? T : F)) return undefined;
    if (isExists(t)) return EQT_INTRO(EXISTS(t, witness, EQT_ELIM(known)));
    return EQF_INTRO(NOT_INTRO(DISCH(t, EQ_MP(known, SPEC(witness, ASSUME(t))))));
  }
}

/** Whether the kernel proves that the claim is false when the variables have these values. */
export function isFalseAt(claim: Term, variables: readonly Term[], frame: Frame, prove: Prove): boolean {
  const types = [...new Set([claim, ...variables].flatMap(typeVarsIn))].map((type) => [type, naturals.type()] as const);
  const values = variables.flatMap((general, i) => {
    const v = instantiate(types, [], general);
    return frame[i] === undefined ? [] : [[v, asTerm(frame[i], v)] as const];
  });
  const instance = instantiate(types, values, claim);
  const th = withinInferences(MOST_INFERENCES, () => new Decider(prove).decide(instance, DERIVATIONS));
  return th !== undefined && resultOf(th) === F;
}
