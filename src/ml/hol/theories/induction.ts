import { rand, variant } from "../../../base/terms/terms.js";
import { concl, mkAbs, REFL, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { Script } from "../../../math/define/script.js";
import { aboutProperty, INDUCT_THEN, inductionFor } from "../../../math/define/structural/induct-then.js";
import { GREATER, LESS_EQ, LESS_OR, LESS_OR_EQ, WOP, ZERO_LESS_EQ } from "../../../math/theories/arithmetic/order.js";
import { LIST_INDUCT_TAC, list_INDUCT } from "../../../math/theories/list/construction.js";
import { functionScript, LENGTH } from "../../../math/theories/list/functions.js";
import { LENGTH_SNOC, SNOC_INDUCT } from "../../../math/theories/list/snoc.js";
import { INDUCT, INDUCT_TAC } from "../../../math/theories/num/induction.js";
import { successorRules } from "../../../math/theories/num/recursion.js";
import {
  BINDER_CONV,
  CONV_RULE,
  LAND_CONV,
  RAND_CONV,
  REWRITE_CONV,
  REWRITE_RULE,
  THENC,
} from "../../../rules/conv/index.js";
import { destConj, destExists, destForall, destImp, isImp } from "../../../rules/logic/connectives.js";
import { GEN_ALPHA_CONV } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJ, CONJUNCT1, MP } from "../../../rules/logic/propositional.js";
import {
  ACCEPT_TAC,
  ALL_TAC,
  ASM_CASES_TAC,
  ASM_REWRITE_TAC,
  ASSUME_TAC,
  CONJ_TAC,
  CONTR_TAC,
  CONV_TAC,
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
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { tacticFailingAs } from "../tactics/tokens.js";

// Induction on numbers and lists, and the least and the greatest number with a property.

const { term, lemma } = new Script(undefined, [functionScript]);

/**
 * ```
 *  A |- p[[]/t]    B |- !t. p ==> (!h. p[CONS h t/t])
 * ----------------------------------------------------
 *                  A u B |- !t. p
 * ```
 */
function LIST_INDUCT(base: Thm, step: Thm): Thm {
  const [t, implication] = destForall(concl(step), "LIST_INDUCT");
  return MP(inductionFor(list_INDUCT(), mkAbs(t, destImp(implication, "LIST_INDUCT")[0])), CONJ(base, step));
}

/** Induction on two lists together, for a goal `!x y. (LENGTH x = LENGTH y) ==> p`. */
const inStep =
  (induction: () => Thm, lengths: () => Thm): Tactic =>
  (goal) => {
    const INDUCT_ONE = INDUCT_THEN(induction(), ASSUME_TAC);
    const compare = REWRITE_CONV([CONJUNCT1(LENGTH()), lengths(), ...successorRules()]);
    const COMPARE_TAC = CONV_TAC(LAND_CONV(compare));
    const UNEQUAL = THEN(COMPARE_TAC, DISCH_THEN(CONTR_TAC));
    return THENL(INDUCT_ONE, [
      THENL(INDUCT_ONE, [DISCH_THEN(() => ALL_TAC), THEN(GEN_TAC, UNEQUAL)]),
      THENL(THEN(GEN_TAC, INDUCT_ONE), [UNEQUAL, THEN(GEN_TAC, COMPARE_TAC, DISCH_TAC)]),
    ])(goal);
  };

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
function EXISTS_LEAST_CONV(t: Term): Thm {
  const [n] = destExists(t, "EXISTS_LEAST_CONV");
  return extreme(least(), t, t, variant([n, t], n));
}

/** `|- (?x. p) /\ (?y. !z. z > y ==> ~p[z/x]) = (?x. p /\ (!z. z > x ==> ~p[z/x]))` */
function EXISTS_GREATEST_CONV(t: Term): Thm {
  const rule = "EXISTS_GREATEST_CONV";
  const [existence, bound] = destConj(t, rule);
  const [z] = destForall(destExists(bound, rule)[1], rule);
  return extreme(greatest(), t, existence, variant([destExists(existence, rule)[0], t], z));
}

const AS_INDUCT_THEN = { fails: "INDUCT_THEN" };

export const INDUCTION_BINDINGS: readonly Binding[] = [
  bind("INDUCT", "thm # thm -> thm", "Induction on numbers, from a base and a step.", INDUCT),
  bind("INDUCT_TAC", "tactic", "Induction on the number that the goal quantifies first.", INDUCT_TAC),
  bind("LIST_INDUCT", "thm # thm -> thm", "Induction on lists, from a base and a step.", LIST_INDUCT),
  bind(
    "LIST_INDUCT_TAC",
    "tactic",
    "Induction on the list that the goal quantifies first.",
    LIST_INDUCT_TAC,
    AS_INDUCT_THEN,
  ),
  bind(
    "SNOC_INDUCT_TAC",
    "tactic",
    "Induction on a list, from its end.",
    (goal) => INDUCT_THEN(SNOC_INDUCT(), ASSUME_TAC)(goal),
    AS_INDUCT_THEN,
  ),
  bind(
    "EQ_LENGTH_INDUCT_TAC",
    "tactic",
    "Induction on two lists of one length.",
    inStep(list_INDUCT, LENGTH),
    AS_INDUCT_THEN,
  ),
  bind(
    "EQ_LENGTH_SNOC_INDUCT_TAC",
    "tactic",
    "Induction on two lists of one length, from their ends.",
    inStep(SNOC_INDUCT, LENGTH_SNOC),
    AS_INDUCT_THEN,
  ),
  bind(
    "INDUCT_THEN",
    "thm -> (thm_tactic -> tactic)",
    "Structural induction by a theorem, with a use for its hypotheses.",
    (induction) => {
      // As in HOL88, a bad theorem fails at once.
      INDUCT_THEN(induction, ASSUME_TAC);
      return (useHypothesis) => tacticFailingAs(() => "INDUCT_THEN", INDUCT_THEN(induction, useHypothesis));
    },
  ),
  bind("EXISTS_LEAST_CONV", "conv", "If some number has a property, a least one has.", EXISTS_LEAST_CONV),
  bind(
    "EXISTS_GREATEST_CONV",
    "conv",
    "If some number has a property and it is bounded, a greatest one has.",
    EXISTS_GREATEST_CONV,
  ),
];
