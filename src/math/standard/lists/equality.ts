import { destEq, operatorOf, rator, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  concl,
  EQ_MP,
  mkEq,
  REFL,
  SYM,
  type Thm,
  TRANS,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE, type Conv, REWR_CONV } from "../../../rules/conv/index.js";
import { F } from "../../../rules/logic/connectives.js";
import { AP_TERM, MK_BINARY } from "../../../rules/logic/equality.js";
import {
  CONJUNCT1,
  CONJUNCT2,
  DISCH,
  EQF_INTRO,
  EQT_ELIM,
  EQT_INTRO,
  NOT_INTRO,
} from "../../../rules/logic/propositional.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { num_EQ_CONV } from "../../theories/arithmetic/conversions.js";
import { CONS_11 } from "../../theories/list/construction.js";
import { functionScript } from "../../theories/list/functions.js";
import { destList, mkList } from "../../theories/list/syntax.js";
import { listConv } from "./evaluation.js";

/** Decides an equation between lists, given a conversion that decides those between their elements. */
export const list_EQ_CONV =
  (decide: Conv): Conv =>
  (t) => {
    const sides = destEq(t, "list_EQ_CONV");
    const [left, right] = sides.map((side) => destList(side, "list_EQ_CONV"));
    const refuted = (contradiction: Thm): Thm => EQF_INTRO(NOT_INTRO(DISCH(t, contradiction)));
    if (left.length !== right.length) {
      const [m, n] = sides.map((side) =>
        SYM(listConv("LENGTH")(applyConstant(functionScript.constant("LENGTH"), side))),
      );
      const same = TRANS(m, TRANS(AP_TERM(rator(rhs(concl(m))), ASSUME(t)), SYM(n)));
      return refuted(CONV_RULE(num_EQ_CONV, same));
    }
    const split = REWR_CONV(CONS_11());
    const equal: Thm[] = [];
    for (const [i, x] of left.entries()) {
      const verdict = aconv(x, right[i]) ? EQT_INTRO(REFL(x)) : decide(mkEq(x, right[i]));
      if (rhs(concl(verdict)) === F) {
        const rest = equal.reduce((th) => CONJUNCT2(CONV_RULE(split, th)), ASSUME(t));
        return refuted(EQ_MP(verdict, CONJUNCT1(CONV_RULE(split, rest))));
      }
      equal.push(EQT_ELIM(verdict));
    }
    const nil = REFL(mkList([], typeArgs(typeOf(sides[0]))[0]));
    const same = equal.reduceRight((tails, heads) => MK_BINARY(operatorOf(sides[0]), heads, tails), nil);
    return EQT_INTRO(EQ_MP(REFL(t), same));
  };
