import { GSYM } from "../../../rules/conv/index.js";
import { ETA_AX } from "../../../rules/logic/axioms.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { UNDISCH_ALL } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  AP_TERM_TAC,
  AP_THM_TAC,
  ASM_REWRITE_TAC,
  DISCH_THEN,
  FIRST_ASSUM,
  GEN_TAC,
  IMP_RES_TAC,
  MATCH_ACCEPT_TAC,
  ONCE_REWRITE_TAC,
  POP_ASSUM,
  PURE_REWRITE_TAC,
  REPEAT,
  REWRITE_TAC,
  STRIP_TAC,
} from "../../../rules/tactics/index.js";
import type { Proof } from "../../define/script.js";
import {
  ASSOC_DEF,
  COMM_DEF,
  FCOMM_ASSOC,
  FCOMM_DEF,
  LEFT_ID_DEF,
  MONOID_DEF,
  RIGHT_ID_DEF,
} from "../logic/functions.js";
import { APPEND_NIL } from "./basics.js";
import { list_INDUCT } from "./construction.js";
import { FILTER_REVERSE } from "./elements.js";
import { FOLDL_FOLDR_REVERSE, FOLDL_SNOC, FOLDR_SNOC } from "./folds.js";
import { functionScript } from "./functions.js";
import { type Hint, proofsWith, SPLIT_TAC } from "./proofs.js";
import { APPEND_SNOC, FLAT_SNOC, MAP_REVERSE, MAP_SNOC, SNOC_INDUCT } from "./snoc.js";

// Folds by operators that are associative, commutative, or have an identity.

const { theorem, lemma } = functionScript;
const { by, on, FINISH } = proofsWith(list_INDUCT);

/** Unfolds the properties of the operators, and then goes by induction on the list `name`. */
const algebraic =
  (name: string, induction: Hint, ...hints: Hint[]): Proof =>
  () => [
    PURE_REWRITE_TAC([MONOID_DEF(), ASSOC_DEF(), FCOMM_DEF(), LEFT_ID_DEF(), RIGHT_ID_DEF()]),
    SPLIT_TAC(name, induction()),
    FINISH(...hints.map((hint) => hint())),
  ];

export const FCOMM_FOLDR_APPEND = theorem`
  !g f. FCOMM g f ==> (!e:*. LEFT_ID g e ==>
    (!(l1:(**)list) l2. FOLDR f e(APPEND l1 l2) = g(FOLDR f e l1)(FOLDR f e l2)))`(algebraic("l1", list_INDUCT));

export const FCOMM_FOLDL_APPEND = theorem`
  !f g. FCOMM f g ==> (!e:*. RIGHT_ID g e ==>
    (!(l1:(**)list) l2. FOLDL f e(APPEND l1 l2) = g(FOLDL f e l1)(FOLDL f e l2)))`(
  algebraic("l2", SNOC_INDUCT, FOLDL_SNOC, APPEND_SNOC, APPEND_NIL),
);

export const FCOMM_FOLDR_FLAT = theorem`
  !g (f:**->*->*). FCOMM g f ==> (!e. LEFT_ID g e ==> (!l. FOLDR f e(FLAT l) = FOLDR g e(MAP(FOLDR f e)l)))`(
  on("l", FCOMM_FOLDR_APPEND),
);

export const FCOMM_FOLDL_FLAT = theorem`
  !(f:*->**->*) g. FCOMM f g ==> (!e. RIGHT_ID g e ==> (!l. FOLDL f e(FLAT l) = FOLDL g e(MAP(FOLDL f e)l)))`(() => [
  SPLIT_TAC("l", SNOC_INDUCT()),
  FINISH(FCOMM_FOLDL_APPEND(), FLAT_SNOC(), MAP_SNOC(), FOLDL_SNOC()),
]);

export const ASSOC_FOLDR_FLAT = theorem`
  !f. ASSOC f ==> (!e:*. LEFT_ID f e ==> (!l. FOLDR f e(FLAT l) = FOLDR f e(MAP(FOLDR f e)l)))`(() => [
  REWRITE_TAC([GSYM(FCOMM_ASSOC())]),
  GEN_TAC,
  MATCH_ACCEPT_TAC(FCOMM_FOLDR_FLAT()),
]);

export const ASSOC_FOLDL_FLAT = theorem`
  !f. ASSOC f ==> (!e:*. RIGHT_ID f e ==> (!l. FOLDL f e(FLAT l) = FOLDL f e(MAP(FOLDL f e)l)))`(() => [
  REWRITE_TAC([GSYM(FCOMM_ASSOC())]),
  GEN_TAC,
  MATCH_ACCEPT_TAC(FCOMM_FOLDL_FLAT()),
]);

const foldingLeft = lemma`!f (e:*). MONOID f e ==> (!l x. FOLDL f x l = f x (FOLDR f e l))`(
  algebraic("l", list_INDUCT),
);

export const FOLDR_FOLDL = theorem`!f (e:*). MONOID f e ==> (!l. FOLDR f e l = FOLDL f e l)`(() => [
  REPEAT(STRIP_TAC),
  IMP_RES_TAC(foldingLeft()),
  IMP_RES_TAC(MONOID_DEF()),
  IMP_RES_TAC(LEFT_ID_DEF()),
  ASM_REWRITE_TAC(),
]);

export const COMM_MONOID_FOLDL = theorem`
  !f. COMM f ==> (!e'. MONOID f e' ==> (!(e:*) l. FOLDL f e l = f e(FOLDL f e' l)))`(() => [
  REPEAT(STRIP_TAC),
  FIRST_ASSUM((th) => REWRITE_TAC([GSYM(MATCH_MP(FOLDR_FOLDL(), th))])),
  FIRST_ASSUM((th) => MATCH_ACCEPT_TAC(MATCH_MP(foldingLeft(), th))),
]);

const commuting = lemma`!f:*->*->*. COMM f ==> ASSOC f ==> (!a b c. f a(f b c) = f b(f a c))`(() => [
  REWRITE_TAC([COMM_DEF(), ASSOC_DEF()]),
  REPEAT(STRIP_TAC),
  POP_ASSUM((th) => REWRITE_TAC([th])),
  AP_THM_TAC,
  AP_TERM_TAC,
  POP_ASSUM(MATCH_ACCEPT_TAC),
]);

const movingOut = lemma`
  !f:*->**->**. (!a b c. f a(f b c) = f b(f a c)) ==> (!x e l. FOLDR f (f x e) l = f x (FOLDR f e l))`(on("l"));

const anyOrder = lemma`
  !f:*->**->**. (!a b c. f a(f b c) = f b(f a c)) ==> (!e l. FOLDR f e (REVERSE l) = FOLDR f e l)`(
  on("l", FOLDR_SNOC, movingOut),
);

export const FOLDR_FILTER_REVERSE = theorem`
  !f. (!(a:*) b (c:*). f a(f b c) = f b(f a c)) ==>
    (!e P l. FOLDR f e(FILTER P(REVERSE l)) = FOLDR f e(FILTER P l))`(by(FILTER_REVERSE, anyOrder));

export const FOLDR_MAP_REVERSE = theorem`
  !f. (!a b (c:*). f a(f b c) = f b(f a c)) ==>
    (!e (g:**->*) l. FOLDR f e(MAP g(REVERSE l)) = FOLDR f e(MAP g l))`(by(MAP_REVERSE, anyOrder));

export const COMM_ASSOC_FOLDR_REVERSE = theorem`
  !f. COMM f ==> ASSOC f ==> (!(e:*) l. FOLDR f e(REVERSE l) = FOLDR f e l)`(by(anyOrder, commuting));

const flipped = lemma`!f:*->*->*. COMM f ==> ((\x y. f y x) = f)`(() => [
  REWRITE_TAC([COMM_DEF()]),
  GEN_TAC,
  DISCH_THEN((th) => ONCE_REWRITE_TAC([th])),
  REWRITE_TAC([ETA_AX()]),
]);

export const COMM_ASSOC_FOLDL_REVERSE = theorem`
  !f. COMM f ==> ASSOC f ==> (!(e:*) l. FOLDL f e(REVERSE l) = FOLDL f e l)`(
  by(FOLDL_FOLDR_REVERSE, flipped, COMM_ASSOC_FOLDR_REVERSE),
);

export const COMM_MONOID_FOLDR = theorem`
  !f. COMM f ==> (!e'. MONOID f e' ==> (!(e:*) l. FOLDR f e l = f e(FOLDR f e' l)))`(() => [
  REWRITE_TAC([MONOID_DEF(), RIGHT_ID_DEF()]),
  REPEAT(STRIP_TAC),
  ASM_REWRITE_TAC([GSYM(MATCH_MP(movingOut(), UNDISCH_ALL(SPEC_ALL(commuting()))))]),
]);
