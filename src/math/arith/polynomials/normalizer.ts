import type { Recursion } from "../../../base/support/recurse.js";
import { destEq, isComb } from "../../../base/terms/terms.js";
import {
  aconv,
  failure,
  leftOf,
  REFL,
  rightOf,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { joinApplication } from "../../../rules/conv/congruence.js";
import { type Change, chain, resultOf } from "../../../rules/conv/conv.js";
import { type Conv, conversion, UNCHANGED } from "../../../rules/conv/index.js";
import { stripForall } from "../../../rules/logic/connectives.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import { InsideOut } from "../../../tools/normalize/inside-out.js";
import { rightSide } from "../../define/equational.js";
import type { Algebra } from "./algebra.js";
import { expand, isOperation } from "./expansion.js";
import { Forms } from "./forms.js";
import { write } from "./writing.js";
/** The semirings that a normalizer knows. */
export interface Semirings {
  readonly at: (type: Type) => Algebra | undefined;
  /** Terms whose free variables belong to the operators. */
  readonly reserved: readonly Term[];
  /** Gives the value of an atom that has one, such as `7 DIV 2`. */
  readonly calculate?: (t: Term) => Thm | undefined;
}

/** Puts every polynomial of a term in canonical form, atoms first. */
class Normalization extends InsideOut {
  readonly #semirings: Semirings;
  /** A polynomial of which only the atoms are to be normalized. */
  readonly #spared: Term | undefined;

  constructor(semirings: Semirings, spared?: Term) {
    super(semirings.reserved);
    this.#semirings = semirings;
    this.#spared = spared;
  }

  protected *application(t: Term): Recursion<Change> {
    const algebra = this.#semirings.at(typeOf(t));
    if (!algebra) return yield this.parts(t);
    const forms = new Forms(algebra, this.binders);
    const inner = yield isOperation(forms, t) ? this.#atoms(forms, t, new Map()) : this.parts(t);
    const result = resultOf(inner, t);
    if (!isOperation(forms, result)) return chain(inner, this.#semirings.calculate?.(result) ?? UNCHANGED);
    return t === this.#spared ? inner : chain(inner, canonical(forms, result));
  }

  /** Normalizes the atoms of a polynomial, and leaves its own operators. */
  *#atoms(forms: Forms, t: Term, known: Map<Term, Change>): Recursion<Change> {
    if (!isComb(t) || !isOperation(forms, t)) return yield this.visit(t);
    let change = known.get(t);
    if (!change) {
      const f = leftOf(t);
      const left = isComb(f) ? joinApplication(f, UNCHANGED, yield this.#atoms(forms, rightOf(f), known)) : UNCHANGED;
      change = joinApplication(t, left, yield this.#atoms(forms, rightOf(t), known));
      known.set(t, change);
    }
    return change;
  }
}

/** The result is written out from plain data, and is equal to `t` because it has the same inner form. */
function canonical(forms: Forms, t: Term): Change {
  const expanded = expand(forms, t);
  const written = write(forms.algebra, forms.monomials(rightSide(expanded)));
  return aconv(written, t) ? UNCHANGED : TRANS(expanded, SYM(expand(forms, written)));
}

/** The conversion that multiplies out every polynomial over these semirings. */
export const polynomialConv = (semirings: Semirings): Conv => conversion((t) => new Normalization(semirings).run(t));

/** Proves an equation, perhaps beneath `!`, whose sides have one canonical form. */
export function provePolynomials(semirings: Semirings, goal: Term): Thm {
  const [variables, equation] = stripForall(goal);
  const sides = destEq(equation, "POLY_PROVE");
  const algebra = semirings.at(typeOf(sides[0]));
  const [left, right] = sides.map((side) => {
    const change = new Normalization(semirings, side).run(side);
    const th = change === UNCHANGED ? REFL(side) : change;
    return algebra ? TRANS(th, expand(new Forms(algebra), rightSide(th))) : th;
  });
  if (aconv(rightSide(left), rightSide(right))) return GENL(variables, TRANS(left, SYM(right)));
  const [first, second] = [left, right]
    .map(rightSide)
    .map((t) => (algebra ? write(algebra, new Forms(algebra).monomials(t)) : t));
  throw failure("POLY_PROVE")`the sides have different canonical forms: ${first} and ${second}`;
}
