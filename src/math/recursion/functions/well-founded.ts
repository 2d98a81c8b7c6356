// The one principle behind every recursive definition, and the orders that it is used with.

import { ASSUME, concl, mkAbs, mkEq, PROVE_HYP, REFL, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { BETA_RULE, PURE_REWRITE_RULE, REWRITE_RULE } from "../../../rules/conv/index.js";
import { destImp, mkExists } from "../../../rules/logic/connectives.js";
import { AP_THM, INST, RIGHT_BETA } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { DISCH, MP, UNDISCH_ALL } from "../../../rules/logic/propositional.js";
import { EXISTS, GEN, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { reduce } from "../../../rules/tactics/goal.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  IMP_RES_TAC,
  MATCH_MP_TAC,
  POP_ASSUM,
  PURE_REWRITE_TAC,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  SUBST1_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import {
  LESS_EQ,
  LESS_EQ_MONO,
  LESS_EQ_TRANS,
  LESS_LESS_EQ_TRANS,
  orderScript,
} from "../../theories/arithmetic/order.js";
import { SELECT_REFL } from "../../theories/logic/equality.js";
import { INDUCT_TAC } from "../../theories/num/induction.js";
import { LESS_SUC_REFL, NOT_LESS_0 } from "../../theories/num/less.js";

/** The constants of this file, which no scope has. */
export const orders = new Script(undefined, [orderScript]);
const { term, lemma, definition } = orders;

/** A relation is well-founded if it allows induction. */
export const WF = definition("WF")`!R. WF R = (!P. (!x:*. (!y. R y x ==> P y) ==> P x) ==> (!x. P x))`;

/** Induction for a property, along a relation `R` that is assumed to be well-founded. */
const alongR = (property: Term): Thm =>
  BETA_RULE(SPEC(property, PURE_REWRITE_RULE([WF()], ASSUME(term`WF (R:*->*->bool)`))));

/** The least relation between arguments and results that is closed under steps of `H`. */
const GRAPH = definition("GRAPH")`
  !R H (x:*) (v:**). GRAPH R H x v = (!Q. (!f x. (!y. R y x ==> Q y (f y)) ==> Q x (H f x)) ==> Q x v)`;

const graphStep = lemma`(!y. R y x ==> GRAPH R H y (f y)) ==> GRAPH R H (x:*) (H f x :**)`(() => [
  PURE_REWRITE_TAC([GRAPH()]),
  REPEAT(STRIP_TAC),
  FIRST_ASSUM(MATCH_MP_TAC),
  REPEAT(STRIP_TAC),
  RES_TAC,
]);

const graphCases = lemma`GRAPH R H (x:*) (v:**) ==> (?f. (!y. R y x ==> GRAPH R H y (f y)) /\ (v = H f x))`(() => {
  const built = term`\(x:*) (v:**). ?f. (!y. R y x ==> GRAPH R H y (f y)) /\ (v = H f x)`;
  return [
    DISCH_THEN((th) => MATCH_MP_TAC(BETA_RULE(SPEC(built, PURE_REWRITE_RULE([GRAPH()], th))))),
    REPEAT(STRIP_TAC),
    EXISTS_TAC(term`f:*->**`),
    REWRITE_TAC(),
    REPEAT(STRIP_TAC),
    RES_TAC,
    ASM_REWRITE_TAC(),
    MATCH_MP_TAC(graphStep()),
    FIRST_ASSUM(ACCEPT_TAC),
  ];
});

/** Where `f` is the graph's one value below `x`, `H f x` is its one value at `x`. */
const graphValue = lemma`
  (!f g x. (!y. R y x ==> (f y = g y)) ==> (H f x = H g x)) ==>
  (!y. R y x ==> (!v. GRAPH R H y v = (v = f y))) ==> (!v:**. GRAPH R H (x:*) v = (v = H f x))`(() => [
  REPEAT(STRIP_TAC),
  THENL(EQ_TAC, [
    THEN(
      DISCH_THEN((th) => STRIP_ASSUME_TAC(MATCH_MP(graphCases(), th))),
      POP_ASSUM(SUBST1_TAC),
      FIRST_ASSUM(MATCH_MP_TAC),
    ),
    THEN(DISCH_THEN(SUBST1_TAC), MATCH_MP_TAC(graphStep())),
  ]),
  REPEAT(STRIP_TAC),
  RES_TAC,
  RES_TAC,
  ASM_REWRITE_TAC(),
]);

/** A function exists if each of its values depends only on its values at smaller arguments. */
export const recursionTheorem = lemma`
  !R H. WF R ==> (!f g x. (!y. R y x ==> (f y = g y)) ==> (H f x = H g x)) ==> (?f:*->**. !x. f x = H f x)`(() => {
  const [x, y, f] = [term`x:*`, term`y:*`, term`f:*->**`];
  const chosen = term`\x:*. @v:**. GRAPH R H x v`;
  const [congruence, step] = destImp(concl(graphValue()));
  const [below] = destImp(step);
  const value = UNDISCH_ALL(graphValue());
  const choice = RIGHT_BETA(AP_THM(ASSUME(mkEq(f, chosen)), x));
  const fixed = PURE_REWRITE_RULE([value, SELECT_REFL()], choice);
  const unique = PURE_REWRITE_RULE([SYM(fixed)], value);
  const everywhere = MP(alongR(mkAbs(x, concl(unique))), GEN(x, DISCH(below, unique)));
  const solves = GEN(x, PROVE_HYP(GEN(y, DISCH(term`R (y:*) (x:*) :bool`, SPEC(y, everywhere))), fixed));
  const exists = INST([[f, chosen]], EXISTS(mkExists(f, concl(solves)), f, solves));
  return [GEN_TAC, GEN_TAC, DISCH_TAC, ACCEPT_TAC(DISCH(congruence, PROVE_HYP(REFL(chosen), exists)))];
});

const NEVER = definition("NEVER")`!y x:*. NEVER y x = F`;

/** The order that compares a measure first, and leaves ties to `R`. */
const LEX = definition("LEX")`!m R (y:*) x. LEX m R y x = ((m y) < (m x) \/ ((m y) <= (m x) /\ R y x))`;

export const neverIsWellFounded = lemma`WF (NEVER:*->*->bool)`(() => REWRITE_TAC([WF(), NEVER()]));

const belowBound = lemma`LEX m R y (x:*) ==> (m x) <= n ==> ((m y) < n \/ ((m y) <= n /\ R y x))`(() => [
  PURE_REWRITE_TAC([LEX()]),
  REPEAT(STRIP_TAC),
  IMP_RES_TAC(LESS_LESS_EQ_TRANS()),
  IMP_RES_TAC(LESS_EQ_TRANS()),
  ASM_REWRITE_TAC(),
]);

const boundedInduction = lemma`
  WF R ==> (!x:*. (!y. LEX m R y x ==> P y) ==> P x) ==> (!n x. (m x) < n ==> P x)`(() => {
  const inner = alongR(term`\x:*. (m x) <= n ==> P x`);
  const BY_INDUCTION: Tactic = (goal) => reduce(goal, [destImp(concl(inner))[0]], (th) => MP(inner, th));
  const bounded = (th: Thm): Thm => MP(MATCH_MP(belowBound(), th), ASSUME(term`(m (x:*)) <= n`));
  const byCases = (step: Thm): Tactic =>
    THEN(
      REPEAT(STRIP_TAC),
      MATCH_MP_TAC(step),
      GEN_TAC,
      DISCH_THEN((th) => STRIP_ASSUME_TAC(bounded(th))),
      RES_TAC,
    );
  return [
    DISCH_TAC,
    DISCH_THEN((step) =>
      THENL(INDUCT_TAC, [
        REWRITE_TAC([NOT_LESS_0()]),
        THEN(PURE_REWRITE_TAC([LESS_EQ(), LESS_EQ_MONO()]), BY_INDUCTION, byCases(step)),
      ]),
    ),
  ];
});

export const lexIsWellFounded = lemma`!(m:*->num) R. WF R ==> WF (LEX m R)`(() => {
  const bounded = SPECL([term`SUC (m (x:*))`, term`x:*`], UNDISCH_ALL(boundedInduction()));
  return [
    REPEAT(STRIP_TAC),
    PURE_REWRITE_TAC([WF()]),
    REPEAT(STRIP_TAC),
    ACCEPT_TAC(REWRITE_RULE([LESS_SUC_REFL()], bounded)),
  ];
});

const BY_LEX = (): Tactic[] => [PURE_REWRITE_TAC([LEX()]), REPEAT(STRIP_TAC), ASM_REWRITE_TAC()];
export const lexFirst = lemma`!m R (y:*) x. (m y) < (m x) ==> LEX m R y x`(BY_LEX);
export const lexLater = lemma`!m R (y:*) x. (m y) <= (m x) ==> R y x ==> LEX m R y x`(BY_LEX);
