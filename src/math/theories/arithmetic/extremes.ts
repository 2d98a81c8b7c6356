// The least and the greatest number with a property.

import { rand, variant } from "../../../base/terms/terms.js";
import { concl, REFL, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { BINDER_CONV, CONV_RULE, RAND_CONV, REWRITE_RULE, THENC } from "../../../rules/conv/index.js";
import { destConj, destExists, destForall, isImp } from "../../../rules/logic/connectives.js";
import { GEN_ALPHA_CONV } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import {
  ACCEPT_TAC,
  ASM_CASES_TAC,
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  CONJ_TAC,
  DISCH_TAC,
  DISCH_THEN,
  DISJ_CASES_THEN2,
  EQ_TAC,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  NO_TAC,
  ONCE_REWRITE_TAC,
  POP_ASSUM,
  RES_TAC,
  REWRITE_TAC,
  STRIP_TAC,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { aboutProperty } from "../../define/structural/induct-then.js";
import { INDUCT_TAC } from "../num/induction.js";
import { GREATER, LESS_OR_EQ, orderScript } from "./gaps.js";
import { LESS_EQ, LESS_OR, WOP, ZERO_LESS_EQ } from "./order.js";

const { term, lemma } = orderScript;

const least = lemma`!P. (?n. P n) = (?n. P n /\ (!m. m < n ==> ~P m))`(() => [
  GEN_TAC,
  THENL(EQ_TAC, [MATCH_ACCEPT_TAC(WOP()), THEN(STRIP_TAC, EXISTS_TAC(term`n:num`), ASM_REWRITE_TAC())]),
]);

const greatestBelow = lemma`
  !P y. (!z. y <= z ==> ~P z) ==> P a ==> (?x. P x /\ (!z. z > x ==> ~P z))`(() => [
  GEN_TAC,
  THENL(INDUCT_TAC, [
    THEN(
      REWRITE_TAC([ZERO_LESS_EQ()]),
      DISCH_THEN((th) => REWRITE_TAC([th])),
    ),
    THENL(THEN(DISCH_TAC, ASM_CASES_TAC(term`(P:num->bool) y`)), [
      THEN(DISCH_TAC, EXISTS_TAC(term`y:num`), ASM_REWRITE_TAC([GREATER(), LESS_EQ()])),
      THEN(
        FIRST_ASSUM((th) => (isImp(concl(th)) ? MATCH_MP_TAC(th) : NO_TAC)),
        GEN_TAC,
        ONCE_REWRITE_TAC([LESS_OR_EQ()]),
        DISCH_THEN(
          DISJ_CASES_THEN2(
            (th) => THEN(ASSUME_TAC(MATCH_MP(LESS_OR(), th)), RES_TAC),
            (th) => ASM_REWRITE_TAC([SYM(th)]),
          ),
        ),
      ),
    ]),
  ]),
]);

const greatest = lemma`
  !P. (?x. P x) /\ (?y. !z. z > y ==> ~P z) = (?x. P x /\ (!z. z > x ==> ~P z))`(() => [
  GEN_TAC,
  THENL(THEN(EQ_TAC, STRIP_TAC), [
    POP_ASSUM((bound) =>
      POP_ASSUM((some) =>
        ACCEPT_TAC(MATCH_MP(MATCH_MP(greatestBelow(), REWRITE_RULE([GREATER(), LESS_EQ()], bound)), some)),
      ),
    ),
    THEN(CONJ_TAC, EXISTS_TAC(term`x:num`), ASM_REWRITE_TAC()),
  ]),
]);

/** `|- t = (?x. p /\ (!z. ...))` by `law`, where `existence` is `?x. p` and `z` is to be named as given. */
function extreme(law: Thm, t: Term, existence: Term, z: Term): Thm {
  const th = aboutProperty(law, rand(existence));
  const [x] = destExists(existence);
  const renamed = RAND_CONV(THENC((u) => GEN_ALPHA_CONV(x, u), BINDER_CONV(RAND_CONV((u) => GEN_ALPHA_CONV(z, u)))));
  return TRANS(REFL(t), CONV_RULE(renamed, th));
}

/** `|- (?n. p) = (?n. p /\ (!n'. n' < n ==> ~p[n'/n]))` */
export function EXISTS_LEAST_CONV(t: Term): Thm {
  const [n] = destExists(t, "EXISTS_LEAST_CONV");
  return extreme(least(), t, t, variant([n, t], n));
}

/** `|- (?x. p) /\ (?y. !z. z > y ==> ~p[z/x]) = (?x. p /\ (!z. z > x ==> ~p[z/x]))` */
export function EXISTS_GREATEST_CONV(t: Term): Thm {
  const rule = "EXISTS_GREATEST_CONV";
  const [existence, bound] = destConj(t, rule);
  const [z] = destForall(destExists(bound, rule)[1], rule);
  return extreme(greatest(), t, existence, variant([destExists(existence, rule)[0], t], z));
}
