// Conversions that pick a part of a list, and one that compares two lists.

import { destEq, leftOperand, lhs, operatorOf, rand, rator, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  concl,
  EQ_MP,
  failure,
  mkEq,
  ProofFailure,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE, type Conv, LAND_CONV, RAND_CONV, RATOR_CONV, THENC } from "../../../rules/conv/index.js";
import { F } from "../../../rules/logic/connectives.js";
import { AP_TERM, MK_BINARY } from "../../../rules/logic/equality.js";
import { PART_MATCH } from "../../../rules/logic/matching.js";
import {
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  EQF_INTRO,
  EQT_ELIM,
  EQT_INTRO,
  MP,
  NOT_INTRO,
} from "../../../rules/logic/propositional.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { num_CONV, num_EQ_CONV } from "../arithmetic/conversions.js";
import { destNumeral } from "../arithmetic/numerals.js";
import { BUTFIRSTN_LENGTH_APPEND, FIRSTN_LENGTH_APPEND, NULL } from "./basics.js";
import { CONS_11 } from "./construction.js";
import { functionScript, HD, SEG } from "./functions.js";
import { EL_LENGTH_APPEND, ELL_LENGTH_APPEND } from "./indexing.js";
import { BUTLASTN_LENGTH_APPEND, LASTN_LENGTH_APPEND } from "./segments.js";
import { BUTLAST, LAST, SEG_SUC_CONS } from "./snoc.js";
import { destList, mkList } from "./syntax.js";
import { APPEND_CONV, LENGTH_CONV, SNOC_CONV } from "./traversing.js";
import { argumentsOf, clause, unroll } from "./unrolling.js";

const sublist = (list: Term, start: number, end?: number): Term =>
  mkList(destList(list).slice(start, end), typeArgs(typeOf(list))[0]);

/** `|- value = name args`, where `conv` evaluates the built-in function `name`. */
const asResultOf = (conv: Conv, name: string, ...args: Term[]): Thm =>
  SYM(conv(applyConstant(functionScript.constant(name), ...args)));

/** A list is too short to have the part that is asked for. */
export class TooShort extends ProofFailure {
  constructor(rule: string, t: Term) {
    super(() => failure(rule)`the list is too short in ${t}`.message, rule);
  }
}

/** The value of a numeral, which may be `largest` at most in the call `t`. */
function indexOf(numeral: Term, largest: number, rule: string, t: Term): number {
  const index = destNumeral(numeral, rule);
  if (index > largest) throw new TooShort(rule, t);
  return Number(index);
}

/**
 * Evaluates `name n l` by writing `l` as `APPEND front back`, and `n` as the length of the `counted` part.
 * `spare` elements must be left in the other part.
 */
function byCutting(t: Term, name: string, counted: "front" | "back", law: Conv, spare = 0): Thm {
  const [numeral, list] = argumentsOf(name, 2, t);
  const { length } = destList(list, `${name}_CONV`);
  const count = indexOf(numeral, length - spare, `${name}_CONV`, t);
  const cut = counted === "front" ? count : length - count;
  const [front, back] = [sublist(list, 0, cut), sublist(list, cut)];
  const measured = asResultOf(LENGTH_CONV, "LENGTH", counted === "front" ? front : back);
  const rewritten = MK_BINARY(operatorOf(t), measured, asResultOf(APPEND_CONV, "APPEND", front, back));
  return CONV_RULE(RAND_CONV(law), rewritten);
}

/** Rewrites by `|- ~NULL l ==> (a = b)`, where `l` will be a `CONS`. */
const whereNotNull =
  (law: () => Thm): Conv =>
  (t) => {
    const instance = PART_MATCH((implication) => lhs(rand(implication)), law())(t);
    return MP(instance, PART_MATCH((claim) => claim, CONJUNCT2(NULL()))(leftOperand(concl(instance))));
  };

/** Evaluates `name l` by writing `l` with `SNOC`. */
function atLast(t: Term, name: string, law: () => Thm): Thm {
  const [list] = argumentsOf(name, 1, t);
  const last = destList(list, `${name}_CONV`).at(-1);
  if (!last) throw new TooShort(`${name}_CONV`, t);
  return THENC(
    RAND_CONV(() => asResultOf(SNOC_CONV, "SNOC", last, sublist(list, 0, -1))),
    clause(law),
  )(t);
}

/** The last element of a list. */
export const LAST_CONV: Conv = (t) => atLast(t, "LAST", LAST);

/** A list without its last element. */
export const BUTLAST_CONV: Conv = (t) => atLast(t, "BUTLAST", BUTLAST);

/** The first `n` elements of a list. */
export const FIRSTN_CONV: Conv = (t) => byCutting(t, "FIRSTN", "front", clause(FIRSTN_LENGTH_APPEND));

/** A list without its first `n` elements. */
export const BUTFIRSTN_CONV: Conv = (t) => byCutting(t, "BUTFIRSTN", "front", clause(BUTFIRSTN_LENGTH_APPEND));

/** The last `n` elements of a list. */
export const LASTN_CONV: Conv = (t) => byCutting(t, "LASTN", "back", clause(LASTN_LENGTH_APPEND));

/** A list without its last `n` elements. */
export const BUTLASTN_CONV: Conv = (t) => byCutting(t, "BUTLASTN", "back", clause(BUTLASTN_LENGTH_APPEND));

/** The element at a position, counted from 0. */
export const EL_CONV: Conv = (t) => byCutting(t, "EL", "front", THENC(whereNotNull(EL_LENGTH_APPEND), clause(HD)), 1);

/** The element at a position, counted from 0 at the end. */
export const ELL_CONV: Conv = (t) => byCutting(t, "ELL", "back", THENC(whereNotNull(ELL_LENGTH_APPEND), LAST_CONV), 1);

/** Evaluates `SEG m k l`: the `m` elements that follow the first `k`. */
export function SEG_CONV(t: Term): Thm {
  const [size, start, list] = argumentsOf("SEG", 3, t);
  const { length } = destList(list, "SEG_CONV");
  const skipped = indexOf(start, length, "SEG_CONV", t);
  const taken = indexOf(size, length - skipped, "SEG_CONV", t);
  const take = { step: THENC(RATOR_CONV(LAND_CONV(num_CONV)), clause(SEG, 1)), base: clause(SEG, 0) };
  return unroll(t, skipped, {
    step: THENC(LAND_CONV(num_CONV), clause(SEG_SUC_CONS)),
    base: (rest) => unroll(rest, taken, take),
  });
}

/** Decides an equation between lists, given a conversion that decides those between their elements. */
export const list_EQ_CONV =
  (decide: Conv): Conv =>
  (t) => {
    const sides = destEq(t, "list_EQ_CONV");
    const [left, right] = sides.map((side) => destList(side, "list_EQ_CONV"));
    const refuted = (contradiction: Thm): Thm => EQF_INTRO(NOT_INTRO(DISCH(t, contradiction)));
    if (left.length !== right.length) {
      const [m, n] = sides.map((side) => asResultOf(LENGTH_CONV, "LENGTH", side));
      const same = TRANS(m, TRANS(AP_TERM(rator(rhs(concl(m))), ASSUME(t)), SYM(n)));
      return refuted(CONV_RULE(num_EQ_CONV, same));
    }
    const split = clause(CONS_11);
    const equal: Thm[] = [];
    for (const [i, x] of left.entries()) {
      const verdict = aconv(x, right[i]) ? EQT_INTRO(REFL(x)) : decide(mkEq(x, right[i]));
      if (rhs(concl(verdict)) === F) {
        const rest = equal.reduce((th) => CONJUNCT2(CONV_RULE(split, th)), ASSUME(t));
        return refuted(EQ_MP(verdict, CONJUNCT1(CONV_RULE(split, rest))));
      }
      equal.push(EQT_ELIM(verdict));
    }
    const nil = REFL(sublist(sides[0], 0, 0));
    const same = equal.reduceRight((tails, heads) => MK_BINARY(operatorOf(sides[0]), heads, tails), nil);
    return EQT_INTRO(EQ_MP(REFL(t), same));
  };
