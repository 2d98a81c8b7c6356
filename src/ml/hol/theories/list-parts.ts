import { destEq, leftOperand, lhs, operatorOf, rand, rator, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  concl,
  EQ_MP,
  failure,
  mkEq,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { applyConstant } from "../../../math/define/structural/apply-constant.js";
import { num_CONV, num_EQ_CONV } from "../../../math/theories/arithmetic/conversions.js";
import { destNumeral } from "../../../math/theories/arithmetic/numerals.js";
import { BUTFIRSTN_LENGTH_APPEND, FIRSTN_LENGTH_APPEND, NULL } from "../../../math/theories/list/basics.js";
import { CONS_11 } from "../../../math/theories/list/construction.js";
import { functionScript, SEG } from "../../../math/theories/list/functions.js";
import { EL_LENGTH_APPEND, ELL_LENGTH_APPEND } from "../../../math/theories/list/indexing.js";
import { BUTLASTN_LENGTH_APPEND, LASTN_LENGTH_APPEND } from "../../../math/theories/list/segments.js";
import { BUTLAST, LAST, SEG_SUC_CONS } from "../../../math/theories/list/snoc.js";
import { destList, mkList } from "../../../math/theories/list/syntax.js";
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
import type { Binding } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { APPEND_CONV, head, LENGTH_CONV, onElements, plain, SNOC_CONV } from "./list-functions.js";
import { argumentsOf, clause, unroll } from "./unrolling.js";

// Conversions that pick a part of a list, and one that compares two lists.

const sublist = (list: Term, start: number, end?: number): Term =>
  mkList(destList(list).slice(start, end), typeArgs(typeOf(list))[0]);

/** `|- value = name args`, where `conv` evaluates the built-in function `name`. */
const asResultOf = (conv: Conv, name: string, ...args: Term[]): Thm =>
  SYM(conv(applyConstant(functionScript.constant(name), ...args)));

/** The value of a numeral, which may be `largest` at most. */
function indexOf(numeral: Term, largest: number, token: string): number {
  const index = destNumeral(numeral);
  if (index > largest) throw failWith(token, failure("index")`${numeral} goes past the end of the list`);
  return Number(index);
}

/**
 * Evaluates `name n l` by writing `l` as `APPEND front back`, and `n` as the length of the `counted` part.
 * `spare` elements must be left in the other part.
 */
const byCutting =
  (name: string, counted: "front" | "back", law: Conv, spare = 0): Conv =>
  (t) => {
    const [numeral, list] = argumentsOf(name, 2, t);
    const { length } = destList(list);
    const count = indexOf(numeral, length - spare, `${name}_CONV: index too large`);
    const cut = counted === "front" ? count : length - count;
    const [front, back] = [sublist(list, 0, cut), sublist(list, cut)];
    const measured = asResultOf(LENGTH_CONV, "LENGTH", counted === "front" ? front : back);
    const rewritten = MK_BINARY(operatorOf(t), measured, asResultOf(APPEND_CONV, "APPEND", front, back));
    return CONV_RULE(RAND_CONV(law), rewritten);
  };

/** Rewrites by `|- ~NULL l ==> (a = b)`, where `l` will be a `CONS`. */
const whereNotNull =
  (law: () => Thm): Conv =>
  (t) => {
    const instance = PART_MATCH((implication) => lhs(rand(implication)), law())(t);
    return MP(instance, PART_MATCH((claim) => claim, CONJUNCT2(NULL()))(leftOperand(concl(instance))));
  };

/** Evaluates `name l` by writing `l` with `SNOC`. */
const atLast =
  (name: string, law: () => Thm): Conv =>
  (t) => {
    const [list] = argumentsOf(name, 1, t);
    const last = destList(list).at(-1);
    if (!last) throw failWith(`${name}_CONV: empty list`);
    return THENC(
      RAND_CONV(() => asResultOf(SNOC_CONV, "SNOC", last, sublist(list, 0, -1))),
      clause(law),
    )(t);
  };

const LAST_CONV = atLast("LAST", LAST);

function SEG_CONV(t: Term): Thm {
  const [size, start, list] = argumentsOf("SEG", 3, t);
  const { length } = destList(list);
  const skipped = indexOf(start, length, "SEG_CONV: indexes too large");
  const taken = indexOf(size, length - skipped, "SEG_CONV: indexes too large");
  const take = { step: THENC(RATOR_CONV(LAND_CONV(num_CONV)), clause(SEG, 1)), base: clause(SEG, 0) };
  return unroll(t, skipped, {
    step: THENC(LAND_CONV(num_CONV), clause(SEG_SUC_CONS)),
    base: (rest) => unroll(rest, taken, take),
  });
}

/** Decides an equation between lists, given a conversion that decides those between their elements. */
const list_EQ_CONV =
  (decide: Conv): Conv =>
  (t) => {
    const sides = destEq(t, "list_EQ_CONV");
    const [left, right] = sides.map((side) => destList(side));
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

export const LIST_PARTS: readonly Binding[] = [
  plain("FIRSTN", "The first n elements of a list.", byCutting("FIRSTN", "front", clause(FIRSTN_LENGTH_APPEND))),
  plain(
    "BUTFIRSTN",
    "A list without its first n elements.",
    byCutting("BUTFIRSTN", "front", clause(BUTFIRSTN_LENGTH_APPEND)),
  ),
  plain("LASTN", "The last n elements of a list.", byCutting("LASTN", "back", clause(LASTN_LENGTH_APPEND))),
  plain(
    "BUTLASTN",
    "A list without its last n elements.",
    byCutting("BUTLASTN", "back", clause(BUTLASTN_LENGTH_APPEND)),
  ),
  plain(
    "EL",
    "The element at a position, from 0.",
    byCutting("EL", "front", THENC(whereNotNull(EL_LENGTH_APPEND), head), 1),
  ),
  plain(
    "ELL",
    "The element at a position, from 0 at the end.",
    byCutting("ELL", "back", THENC(whereNotNull(ELL_LENGTH_APPEND), LAST_CONV), 1),
  ),
  plain("LAST", "The last element of a list.", LAST_CONV),
  plain("BUTLAST", "A list without its last element.", atLast("BUTLAST", BUTLAST)),
  plain("SEG", "The m elements of a list that follow its first k.", SEG_CONV),
  onElements("list_EQ", "Decides an equation between lists, given a conversion for their elements.", list_EQ_CONV),
];
