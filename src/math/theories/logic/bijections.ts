import { SYM } from "../../../kernel/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { AP_TERM } from "../../../rules/logic/equality.js";
import { MP } from "../../../rules/logic/propositional.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  BETA_TAC,
  CONJ_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MAP_EVERY,
  MATCH_MP_TAC,
  MP_TAC,
  REFL_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { indScript } from "./axioms.js";
import { notationScript, TYPE_DEFINITION } from "./connectives.js";

// What holds of every defined type and its representation.

export const basicScript = new Script("BASIC-HOL", [notationScript, indScript]);
const { term, theorem, lemma } = basicScript;

const INVERSES = String.raw`(!a:**. abs(rep a) = a) /\ (!r:*. P r = (rep(abs r) = r))`;

export const repOneOne = lemma`${INVERSES} ==> (!a a'. (rep a = rep a') = (a = a'))`(() => [
  REPEAT(STRIP_TAC),
  THENL(EQ_TAC, [DISCH_THEN((th) => MP_TAC(AP_TERM(term`abs:*->**`, th))), DISCH_TAC]),
  ASM_REWRITE_TAC(),
]);

export const repOnto = lemma`${INVERSES} ==> (!r. P r = (?a. r = rep a))`(() => [
  REPEAT(STRIP_TAC),
  ASM_REWRITE_TAC(),
  THENL(EQ_TAC, [THEN(DISCH_TAC, EXISTS_TAC(term`(abs:*->**) r`)), STRIP_TAC]),
  ASM_REWRITE_TAC(),
]);

export const absOneOne = lemma`
  ${INVERSES} ==> (!r r'. P r ==> P r' ==> ((abs r = abs r') = (r = r')))`(() => [
  STRIP_TAC,
  ASM_REWRITE_TAC(),
  REPEAT(STRIP_TAC),
  THENL(EQ_TAC, [DISCH_THEN((th) => MP_TAC(AP_TERM(term`rep:**->*`, th))), DISCH_TAC]),
  ASM_REWRITE_TAC(),
]);

export const absOnto = lemma`${INVERSES} ==> (!a. ?r. (a = abs r) /\ P r)`(() => [
  REPEAT(STRIP_TAC),
  EXISTS_TAC(term`(rep:**->*) a`),
  ASM_REWRITE_TAC(),
]);

export const represented = lemma`${INVERSES} ==> (?rep:**->*. TYPE_DEFINITION P rep)`(() => [
  DISCH_THEN((th) =>
    THEN(EXISTS_TAC(term`rep:**->*`), REWRITE_TAC([TYPE_DEFINITION(), MP(repOneOne(), th), MP(repOnto(), th)])),
  ),
]);

const inRange = lemma`?b. (rep:**->*) a = rep b`(() => [EXISTS_TAC(term`a:**`), REFL_TAC]);

export const ABS_REP_THM = theorem`
  !P. (?rep:**->*. TYPE_DEFINITION P rep) ==>
      (?(rep:**->*) abs. (!a. abs(rep a) = a) /\ (!r. P r = (rep(abs r) = r)))`(() => [
  REWRITE_TAC([TYPE_DEFINITION()]),
  REPEAT(STRIP_TAC),
  MAP_EVERY(EXISTS_TAC, [term`rep:**->*`, term`\r. @a. r = (rep:**->*) a`]),
  BETA_TAC,
  THENL(CONJ_TAC, [
    THEN(GEN_TAC, FIRST_ASSUM(MATCH_MP_TAC), ACCEPT_TAC(SYM(SELECT_RULE(inRange())))),
    THEN(
      GEN_TAC,
      ASM_REWRITE_TAC(),
      THENL(EQ_TAC, [
        DISCH_THEN((th) => ACCEPT_TAC(SYM(SELECT_RULE(th)))),
        THEN(DISCH_TAC, EXISTS_TAC(term`@a. r = (rep:**->*) a`), ASM_REWRITE_TAC()),
      ]),
    ),
  ]),
]);
