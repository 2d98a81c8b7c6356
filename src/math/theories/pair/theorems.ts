import { SYM, type Term, type Thm } from "../../../kernel/index.js";
import { GSYM, PURE_REWRITE_RULE } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { AP_TERM, AP_THM } from "../../../rules/logic/equality.js";
import { CONJUNCT1, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { SPEC } from "../../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  BETA_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EQ_TAC,
  EXISTS_TAC,
  GEN_TAC,
  MAP_EVERY,
  MATCH_MP_TAC,
  MP_TAC,
  PURE_REWRITE_TAC,
  REFL_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  STRUCT_CASES_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { basicScript } from "../logic/bijections.js";
import { TYPE_DEFINITION } from "../logic/connectives.js";
import { SELECT_UNIQUE_TAC } from "../logic/equality.js";
import { typeDefinitionOf } from "../logic/new-type.js";

// A pair is represented by the relation that holds only between its two parts.

export const pairScript = new Script("bool", [basicScript]);
const { term, theorem, lemma, definition, specification } = pairScript;

export const MK_PAIR_DEF = definition("MK_PAIR")`!(x:*) (y:**). MK_PAIR x y = (\a b. (a = x) /\ (b = y))`;

export const IS_PAIR_DEF = definition("IS_PAIR")`!p. IS_PAIR p = (?(x:*) (y:**). p = MK_PAIR x y)`;

const isRepresentation = lemma`IS_PAIR(MK_PAIR (x:*) (y:**))`(() => [
  PURE_REWRITE_TAC([IS_PAIR_DEF()]),
  MAP_EVERY(EXISTS_TAC, [term`x:*`, term`y:**`]),
  REFL_TAC,
]);

export const prod = pairScript.subtype({ type: "prod" }, isRepresentation);

export const prod_TY_DEF = pairScript.stated("definition")`
  ?rep:* # ** -> * -> ** -> bool. TYPE_DEFINITION IS_PAIR rep`(() => typeDefinitionOf(prod()));

export const REP_prod = definition("REP_prod")`
  REP_prod =
    (@rep:* # ** -> * -> ** -> bool.
      (!p' p''. (rep p' = rep p'') ==> (p' = p'')) /\ (!p. IS_PAIR p = (?p'. p = rep p')))`;

export const COMMA_DEF = definition(",", "infix")`!(x:*) (y:**). x,y = (@p. REP_prod p = MK_PAIR x y)`;

export const FST_DEF = definition("FST")`!p:* # **. FST p = (@x. ?y. MK_PAIR x y = REP_prod p)`;

export const SND_DEF = definition("SND")`!p:* # **. SND p = (@y. ?x. MK_PAIR x y = REP_prod p)`;

export const UNCURRY_DEF = specification("UNCURRY")`!(f:*->**->***) x y. UNCURRY f(x,y) = f x y`(() => [
  EXISTS_TAC(term`\(f:*->**->***) p. f (FST p) (SND p)`),
  BETA_TAC,
  REWRITE_TAC([FST(), SND()]),
]);

export const CURRY_DEF = definition("CURRY")`!(f:* # ** -> ***) x y. CURRY f x y = f(x,y)`;

export const PAIR_EXISTS = theorem`?p:*->**->bool. IS_PAIR p`(() => [
  EXISTS_TAC(term`MK_PAIR (x:*) (y:**)`),
  ACCEPT_TAC(isRepresentation()),
]);

const sameRelation = lemma`(MK_PAIR (x:*) (y:**) = MK_PAIR a b) = (x = a) /\ (y = b)`(() => [
  THENL(EQ_TAC, [
    DISCH_THEN((th) => MP_TAC(AP_THM(AP_THM(th, term`x:*`), term`y:**`))),
    THEN(STRIP_TAC, ASM_REWRITE_TAC()),
  ]),
  UNFOLD_TAC(MK_PAIR_DEF()),
]);

const representation = lemma`
  (!(p:* # **) q. (REP_prod p = REP_prod q) ==> (p = q)) /\ (!r. IS_PAIR r = (?p:* # **. r = REP_prod p))`(() =>
  PURE_REWRITE_RULE([SYM(REP_prod())], SELECT_RULE(PURE_REWRITE_RULE([TYPE_DEFINITION()], prod_TY_DEF()))),
);

const representsPair = lemma`REP_prod (x:*, y:**) = MK_PAIR x y`(() => {
  const exists = PURE_REWRITE_RULE([CONJUNCT2(representation())], isRepresentation());
  return [PURE_REWRITE_TAC([COMMA_DEF()]), ACCEPT_TAC(SELECT_RULE(GSYM(exists)))];
});

const alwaysRepresentation = lemma`IS_PAIR(REP_prod (p:* # **))`(() => [
  PURE_REWRITE_TAC([CONJUNCT2(representation())]),
  EXISTS_TAC(term`p:* # **`),
  REFL_TAC,
]);

const pairCases = lemma`!p:* # **. ?x y. p = x,y`(() => [
  GEN_TAC,
  STRIP_ASSUME_TAC(PURE_REWRITE_RULE([IS_PAIR_DEF()], alwaysRepresentation())),
  MAP_EVERY(EXISTS_TAC, [term`x:*`, term`y:**`]),
  MATCH_MP_TAC(CONJUNCT1(representation())),
  ASM_REWRITE_TAC([representsPair()]),
]);

/** Proves that a projection chooses its own part of a pair. `other` is the other part. */
const PROJECTION_TAC = (projection: Thm, other: Term): Tactic =>
  THEN(
    REPEAT(GEN_TAC),
    PURE_REWRITE_TAC([projection, representsPair(), sameRelation()]),
    SELECT_UNIQUE_TAC(),
    THENL(EQ_TAC, [STRIP_TAC, THEN(DISCH_TAC, EXISTS_TAC(other), ASM_REWRITE_TAC())]),
  );

export const PAIR = theorem`!x:* # **. FST x,SND x = x`(() => [
  GEN_TAC,
  STRUCT_CASES_TAC(SPEC(term`x:* # **`, pairCases())),
  REWRITE_TAC([FST(), SND()]),
]);

export const FST = theorem`!(x:*) (y:**). FST(x,y) = x`(() => PROJECTION_TAC(FST_DEF(), term`y:**`));

export const SND = theorem`!(x:*) (y:**). SND(x,y) = y`(() => PROJECTION_TAC(SND_DEF(), term`x:*`));

export const PAIR_EQ = theorem`!(x:*) (y:**) a b. (x,y = a,b) = (x = a) /\ (y = b)`(() => [
  REPEAT(GEN_TAC),
  THENL(EQ_TAC, [DISCH_THEN((th) => MP_TAC(AP_TERM(term`REP_prod:* # ** -> * -> ** -> bool`, th))), STRIP_TAC]),
  ASM_REWRITE_TAC([representsPair(), sameRelation()]),
]);
