import { lemma as once } from "../../../base/control/lemma.js";
import { rhs } from "../../../base/terms/terms.js";
import { ASSUME, concl, defineConst, EQ_MP, SYM, type Thm } from "../../../kernel/index.js";
import { BETA_RULE, GSYM, PURE_REWRITE_RULE, SUBS } from "../../../rules/conv/index.js";
import { INFINITY_AX } from "../../../rules/logic/axioms.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { destForall, destImp } from "../../../rules/logic/connectives.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCT1, CONJUNCT2, DISCH, MP, NOT_ELIM } from "../../../rules/logic/propositional.js";
import { GEN, SPEC, SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  CCONTR_TAC,
  CONJ_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  MP_TAC,
  PURE_ONCE_REWRITE_TAC,
  PURE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
  THENL,
  type ThmTactic,
  UNDISCH_TAC,
  X_GEN_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { bijectionsOf } from "../../define/subtype.js";
import { basicScript } from "../logic/bijections.js";
import { ONE_ONE_DEF, ONTO_DEF } from "../logic/connectives.js";
import { proveRepOneOne, typeDefinitionOf } from "../logic/new-type.js";

// The numbers are the individuals reached from one that is no successor, by the function of INFINITY_AX.

export const numScript = new Script("num", [basicScript]);
const { term, theorem, lemma, definition, stated } = numScript;

export const SUC_REP_DEF = definition("SUC_REP")`SUC_REP = (@f:ind->ind. ONE_ONE f /\ ~ONTO f)`;

export const ZERO_REP_DEF = definition("ZERO_REP")`ZERO_REP = (@x. !y. ~(x = SUC_REP y))`;

export const IS_NUM_REP = definition("IS_NUM_REP")`
  !m. IS_NUM_REP m = (!P. P ZERO_REP /\ (!n. P n ==> P(SUC_REP n)) ==> P m)`;

/** Forward, since every mention of a number waits for it. */
const zeroIsNumber = lemma`IS_NUM_REP ZERO_REP`(() => {
  const unfolded = SPEC(term`ZERO_REP`, IS_NUM_REP());
  const [P, implication] = destForall(rhs(concl(unfolded)));
  const [closed] = destImp(implication);
  return EQ_MP(SYM(unfolded), GEN(P, DISCH(closed, CONJUNCT1(ASSUME(closed)))));
});

export const num = numScript.subtype({ type: "num", abs: "ABS_num", rep: "REP_num" }, zeroIsNumber);

export const num_TY_DEF = stated("definition")`?rep:num->ind. TYPE_DEFINITION IS_NUM_REP rep`(() =>
  typeDefinitionOf(num()),
);

export const num_ISO_DEF = stated("definition")`
  (!a. ABS_num(REP_num a) = a) /\ (!r. IS_NUM_REP r = (REP_num(ABS_num r) = r))`(() => bijectionsOf(num()));

const zero = once(() => defineConst("0", term`ABS_num ZERO_REP`));
numScript.addConstant("0", () => zero().constant);

export const ZERO_DEF = stated("definition")`0 = ABS_num ZERO_REP`(() => zero().theorem);

export const SUC_DEF = definition("SUC")`!m. SUC m = ABS_num(SUC_REP(REP_num m))`;

const successorFunction = lemma`
  (!x y. (SUC_REP x = SUC_REP y) ==> (x = y)) /\ ~(!y. ?x. y = SUC_REP x)`(() =>
  PURE_REWRITE_RULE([ONE_ONE_DEF(), ONTO_DEF()], SUBS([SYM(SUC_REP_DEF())], SELECT_RULE(INFINITY_AX()))),
);

const someNonSuccessor = lemma`?x. !y. ~(x = SUC_REP y)`(() => [
  CCONTR_TAC,
  MATCH_MP_TAC(NOT_ELIM(CONJUNCT2(successorFunction()))),
  X_GEN_TAC(term`x:ind`),
  CCONTR_TAC,
  UNDISCH_TAC(term`~(?x. !y. ~(x = SUC_REP y))`),
  REWRITE_TAC(),
  EXISTS_TAC(term`x:ind`),
  REPEAT(STRIP_TAC),
  FIRST_ASSUM((th) => MATCH_MP_TAC(NOT_ELIM(th))),
  EXISTS_TAC(term`y:ind`),
  FIRST_ASSUM(ACCEPT_TAC),
]);

const zeroIsNoSuccessor = lemma`!y. ~(ZERO_REP = SUC_REP y)`(() =>
  PURE_REWRITE_RULE([SYM(ZERO_REP_DEF())], SELECT_RULE(someNonSuccessor())),
);

/** For the definition of the least set that is closed under some rules: proves one of those rules. */
export const CLOSURE_TAC = (definition: Thm): Tactic =>
  THEN(
    PURE_ONCE_REWRITE_TAC([definition]),
    REPEAT(STRIP_TAC),
    FIRST_ASSUM(MATCH_MP_TAC),
    FIRST_ASSUM(MATCH_MP_TAC),
    CONJ_TAC,
    FIRST_ASSUM(ACCEPT_TAC),
  );

const successorIsNumber = lemma`!i. IS_NUM_REP i ==> IS_NUM_REP(SUC_REP i)`(() => CLOSURE_TAC(IS_NUM_REP()));

const representsNumber = lemma`!n. IS_NUM_REP(REP_num n)`(() => REWRITE_TAC([num_ISO_DEF()]));

const representation = lemma`(REP_num 0 = ZERO_REP) /\ (!n. REP_num(SUC n) = SUC_REP(REP_num n))`(() => [
  REWRITE_TAC([ZERO_DEF(), SUC_DEF(), GSYM(CONJUNCT2(num_ISO_DEF())), zeroIsNumber()]),
  GEN_TAC,
  MATCH_MP_TAC(successorIsNumber()),
  MATCH_ACCEPT_TAC(representsNumber()),
]);

/** Turns an assumed equation between numbers into one between the individuals that represent them. */
const REPRESENTED_THEN = (next: ThmTactic): Tactic =>
  DISCH_THEN((th) => next(PURE_REWRITE_RULE([representation()], AP_TERM(term`REP_num`, th))));

export const NOT_SUC = theorem`!n. ~(SUC n = 0)`(() => [
  GEN_TAC,
  REPRESENTED_THEN((th) => ACCEPT_TAC(PURE_REWRITE_RULE([zeroIsNoSuccessor()], SYM(th)))),
]);

export const INV_SUC = theorem`!m n. (SUC m = SUC n) ==> (m = n)`(() => [
  REPEAT(GEN_TAC),
  REPRESENTED_THEN((th) => MP_TAC(AP_TERM(term`ABS_num`, MATCH_MP(CONJUNCT1(successorFunction()), th)))),
  REWRITE_TAC([num_ISO_DEF()]),
]);

/** Each individual that is a number represents one for which `P` holds. */
const reached = lemma`
  P 0 /\ (!n. P n ==> P(SUC n)) ==> !i. IS_NUM_REP i ==> (?n. (i = REP_num n) /\ P n)`(() => [
  STRIP_TAC,
  GEN_TAC,
  PURE_REWRITE_TAC([IS_NUM_REP()]),
  DISCH_THEN((th) => MATCH_MP_TAC(BETA_RULE(SPEC(term`\i. ?k. (i = REP_num k) /\ P k`, th)))),
  THENL(REPEAT(STRIP_TAC), [EXISTS_TAC(term`0`), EXISTS_TAC(term`SUC k`)]),
  ASM_REWRITE_TAC([representation()]),
  FIRST_ASSUM(MATCH_MP_TAC),
  FIRST_ASSUM(ACCEPT_TAC),
]);

export const INDUCTION = theorem`!P. P 0 /\ (!n. P n ==> P(SUC n)) ==> (!n. P n)`(() => [
  GEN_TAC,
  DISCH_THEN((th) => THEN(GEN_TAC, MP_TAC(MATCH_MP(MP(reached(), th), SPEC_ALL(representsNumber()))))),
  REWRITE_TAC([proveRepOneOne(num_ISO_DEF())]),
  STRIP_TAC,
  ASM_REWRITE_TAC(),
]);
