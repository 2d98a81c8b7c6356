import { ABS, ASSUME, boolType, concl, DEDUCT_ANTISYM_RULE, mkVar } from "../../../kernel/index.js";
import { CONV_RULE, LAND_CONV, ONCE_DEPTH_CONV } from "../../../rules/conv/index.js";
import { oneToOne, onto } from "../../../rules/logic/axioms.js";
import { ETA_CONV, SELECT_RULE } from "../../../rules/logic/classical.js";
import * as defined from "../../../rules/logic/connectives.js";
import { EXISTS } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  BETA_TAC,
  DISCH_THEN,
  EQ_TAC,
  EVERY,
  MATCH_MP_TAC,
  STRIP_TAC,
  THEN,
  THENL,
  X_GEN_TAC,
} from "../../../rules/tactics/index.js";
import { TAUT_TAC } from "../../../tools/taut/tactic.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { boolScript } from "./axioms.js";
import { EQ_EXT } from "./equality.js";

// HOL88's definitions of the connectives, which follow from Holt's, and the constants behind its notation.

export const notationScript = new Script("bool", [boolScript]);
const { term, definition } = notationScript;
const derived = notationScript.stated("definition");

export const T_DEF = derived`T = ((\x:bool. x) = (\x. x))`(() => defined.truth.theorem);

export const FORALL_DEF = derived`$! = (\P. P = (\x:*. T))`(() => defined.universal.theorem);

export const EXISTS_DEF = derived`$? = (\P:*->bool. P($@ P))`(() => {
  const P = term`P:*->bool`;
  const chosen = SELECT_RULE(ASSUME(term`?x:*. P x`));
  const witnessed = EXISTS(term`?x:*. P x`, term`@x:*. P x`, ASSUME(concl(chosen)));
  const same = CONV_RULE(ONCE_DEPTH_CONV(ETA_CONV), DEDUCT_ANTISYM_RULE(witnessed, chosen));
  return CONV_RULE(LAND_CONV(ETA_CONV), ABS(P, same));
});

export const AND_DEF = derived`$/\ = (\t1 t2. !t. (t1 ==> t2 ==> t) ==> t)`(() => [
  EVERY(["t1", "t2"].map((name) => THEN(MATCH_MP_TAC(EQ_EXT()), X_GEN_TAC(mkVar(name, boolType))))),
  BETA_TAC,
  THENL(EQ_TAC, [THEN(STRIP_TAC, ASM_REWRITE_TAC()), DISCH_THEN(MATCH_MP_TAC)]),
  TAUT_TAC,
]);

export const OR_DEF = derived`$\/ = (\t1 t2. !t. (t1 ==> t) ==> (t2 ==> t) ==> t)`(() => defined.disjunction.theorem);

export const F_DEF = derived`F = (!t. t)`(() => defined.falsity.theorem);

export const NOT_DEF = derived`$~ = (\t. t ==> F)`(() => defined.negation.theorem);

export const EXISTS_UNIQUE_DEF = derived`$?! = (\P. $? P /\ (!(x:*) y. P x /\ P y ==> (x = y)))`(
  () => defined.uniqueExistential.theorem,
);

export const LET_DEF = definition("LET")`LET = (\(f:*->**) x. f x)`;

export const COND_DEF = derived`COND = (\t t1 t2. @x:*. ((t = T) ==> (x = t1)) /\ ((t = F) ==> (x = t2)))`(
  () => defined.conditional.theorem,
);

export const RES_FORALL = definition("RES_FORALL")`!P B. RES_FORALL P B = (!x:*. P x ==> B x)`;

export const RES_EXISTS = definition("RES_EXISTS")`!P B. RES_EXISTS P B = (?x:*. P x /\ B x)`;

export const RES_SELECT = definition("RES_SELECT")`!P B. RES_SELECT P B = (@x:*. P x /\ B x)`;

export const ARB = definition("ARB")`ARB = (@x:*. T)`;

export const RES_ABSTRACT = definition("RES_ABSTRACT")`
  !P (B:*->**). RES_ABSTRACT P B = (\x. (P x => B x | ARB))`;

export const ONE_ONE_DEF = derived`!f:*->**. ONE_ONE f = (!x1 x2. (f x1 = f x2) ==> (x1 = x2))`(() =>
  UNFOLD_TAC(oneToOne.theorem),
);

export const ONTO_DEF = derived`!f:*->**. ONTO f = (!y. ?x. y = f x)`(() => UNFOLD_TAC(onto.theorem));

export const IS_ASSUMPTION_OF = definition("IS_ASSUMPTION_OF", "infix")`
  !t1 t2. t1 IS_ASSUMPTION_OF t2 = t1 ==> t2`;

export const TYPE_DEFINITION = definition("TYPE_DEFINITION")`
  !P (rep:**->*).
    TYPE_DEFINITION P rep = (!x' x''. (rep x' = rep x'') ==> (x' = x'')) /\ (!x. P x = (?x'. x = rep x'))`;
