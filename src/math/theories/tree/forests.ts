import { rand } from "../../../base/terms/terms.js";
import type { Term, Thm } from "../../../kernel/index.js";
import { BETA_RULE, LAND_CONV } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { EXISTENCE, ISPEC, ISPECL } from "../../../rules/logic/quantifiers.js";
import {
  ALL_TAC,
  ASM_REWRITE_TAC,
  BETA_TAC,
  CHOOSE_THEN,
  CONJ_TAC,
  EXISTS_TAC,
  GEN_REWRITE_TAC,
  GEN_TAC,
  IMP_RES_TAC,
  MATCH_MP_TAC,
  REPEAT,
  RES_THEN,
  STRIP_ASSUME_TAC,
  STRIP_TAC,
  type Tactic,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { aboutProperty } from "../../define/structural/induct-then.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { recursionOnSize } from "../arithmetic/well-founded.js";
import { LIST_INDUCT_TAC, list_INDUCT } from "../list/construction.js";
import { ALL_EL, functionScript, MAP } from "../list/functions.js";
import { proofsWith } from "../list/proofs.js";
import { EXISTS_UNIQUE_DEF } from "../logic/connectives.js";
import { EQ_EXT, SELECT_REFL } from "../logic/equality.js";

// What trees of any kind need to know about the lists of their subtrees.

const { term, lemma } = new Script(undefined, [functionScript]);

export const { by, on, FINISH } = proofsWith(list_INDUCT);

export const allWeakened = lemma`!P Q l. (!x:*. P x ==> Q x) /\ ALL_EL P l ==> ALL_EL Q l`(on("l"));

export const allByImplication = lemma`
  !P Q l. ALL_EL (\x:*. P x ==> Q x) l ==> ALL_EL P l ==> ALL_EL Q l`(on("l"));

export const allByImages = lemma`
  !(f:*->**) P l. ALL_EL (\y. !x. (f x = y) ==> P x) (MAP f l) ==> ALL_EL P l`(on("l"));

export const allImages = lemma`!P (f:*->**). (!x. P (f x)) ==> (!l. ALL_EL P (MAP f l))`(on("l"));

export const mapInverse = lemma`!(f:*->**) g. (!x. g (f x) = x) ==> (!l. MAP g (MAP f l) = l)`(on("l"));

export const mapOneOne = lemma`
  !f:*->**. (!x y. (f x = f y) = (x = y)) ==> (!l m. (MAP f l = MAP f m) = (l = m))`(on("l m"));

const mapAgrees = lemma`!(f:*->**) g l. ALL_EL (\x. f x = g x) l ==> (MAP f l = MAP g l)`(on("l"));

export const listOfImages = lemma`
  !(f:*->**) P l. ALL_EL (\y. ?x. (y = f x) /\ P x) l ==> (?xs. (l = MAP f xs) /\ ALL_EL P xs)`(() => [
  GEN_TAC,
  GEN_TAC,
  THENL(THEN(LIST_INDUCT_TAC, UNFOLD_TAC(ALL_EL())), [
    EXISTS_TAC(term`[]:(*)list`),
    THEN(REPEAT(STRIP_TAC), RES_THEN(STRIP_ASSUME_TAC), EXISTS_TAC(term`CONS (x:*) xs`)),
  ]),
  ASM_REWRITE_TAC([MAP(), ALL_EL()]),
]);

const mapOfSmaller = lemma`
  !(size:*->num) n (g:*->**) l.
    ALL_EL (\s. size s < n) l ==> (MAP (\v. (size v < n => g v | ARB)) l = MAP g l)`(on("l"));

/** A function on what `make` builds may call itself on the parts, if they are smaller than the whole. */
export const recursionOnParts = lemma`
  !(make:***->*) parts size.
    (!a b. (make a = make b) = (a = b)) /\ (!a. ALL_EL (\s. size s < size (make a)) (parts a)) ==>
    (!f. ?fn:*->**. !a. fn (make a) = f (MAP fn (parts a)) a)`(() => {
  const source = term`@a. (make:***->*) a = t`;
  const step = term`\(g:*->**) (t:*). f (MAP g (parts ${source})) ${source} :**`;
  return [
    REPEAT(STRIP_TAC),
    CHOOSE_THEN((equation) => THEN(EXISTS_TAC(term`g:*->**`), GEN_TAC, GEN_REWRITE_TAC(LAND_CONV, [equation])))(
      ISPECL([term`size:*->num`, step], recursionOnSize()),
    ),
    BETA_TAC,
    FINISH(SELECT_REFL(), mapOfSmaller()),
  ];
});

/** Reduces `!x. p` to the premise of an induction theorem. */
export const INDUCT_BY =
  (induction: Thm): Tactic =>
  (goal) =>
    MATCH_MP_TAC(aboutProperty(induction, rand(goal.conclusion)))(goal);

/** Reduces `?! fn. equation` to `?fn. equation`, where `induction` follows the recursion. */
export const UNIQUE_BY = (induction: Thm): Tactic =>
  THENL(THEN(UNFOLD_TAC(EXISTS_UNIQUE_DEF()), BETA_TAC, CONJ_TAC), [
    ALL_TAC,
    THEN(
      REPEAT(STRIP_TAC),
      MATCH_MP_TAC(EQ_EXT()),
      INDUCT_BY(induction),
      REPEAT(STRIP_TAC),
      IMP_RES_TAC(mapAgrees()),
      FINISH(),
    ),
  ]);

/** What `@fn. equation` satisfies, where `axiom` has that equation for the body `step`. */
export const chosenSolution = (axiom: Thm, step: Term): Thm => SELECT_RULE(BETA_RULE(EXISTENCE(ISPEC(step, axiom))));
