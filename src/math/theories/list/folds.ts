import { ETA_AX } from "../../../rules/logic/axioms.js";
import { NULL_EQ_NIL } from "./basics.js";
import { list_INDUCT } from "./construction.js";
import { ALL_EL_SNOC, FILTER_SNOC, SOME_EL_SNOC } from "./elements.js";
import { AND_EL_DEF, functionScript, IS_EL_DEF, OR_EL_DEF } from "./functions.js";
import { proofsWith } from "./proofs.js";
import { SNOC_INDUCT, snocEvaluation } from "./snoc.js";

// The laws of FOLDR and FOLDL, and the other functions as folds.

const { theorem } = functionScript;
const { by, on } = proofsWith(list_INDUCT);

export const FOLDR_SINGLE = theorem`!f (e:**) (x:*). FOLDR f e[x] = f x e`(by());

export const FOLDL_SINGLE = theorem`!f (e:*) (x:**). FOLDL f e[x] = f e x`(by());

export const FOLDR_SNOC = theorem`!f (e:**) (x:*) l. FOLDR f e(SNOC x l) = FOLDR f(f x e)l`(on("l"));

export const FOLDL_SNOC = theorem`!f (e:**) (x:*) l. FOLDL f e(SNOC x l) = f(FOLDL f e l)x`(on("l"));

const fromEnd = proofsWith(SNOC_INDUCT, snocEvaluation, {
  FOLDL: [FOLDL_SNOC],
  FOLDR: [FOLDR_SNOC],
}).on;

export const FOLDR_APPEND = theorem`
  !f (e:**) (l1:(*)list) l2. FOLDR f e(APPEND l1 l2) = FOLDR f(FOLDR f e l2)l1`(on("l1"));

export const FOLDL_APPEND = theorem`
  !f (e:*) (l1:(**)list) l2. FOLDL f e(APPEND l1 l2) = FOLDL f(FOLDL f e l1)l2`(on("l1"));

export const FOLDR_CONS_NIL = theorem`!l:(*)list. FOLDR CONS[]l = l`(on("l"));

export const FOLDL_SNOC_NIL = theorem`!l. FOLDL(\xs (x:*). SNOC x xs)[]l = l`(fromEnd("l"));

export const FOLDR_MAP = theorem`!f (e:*) (g:**->*) l. FOLDR f e(MAP g l) = FOLDR(\x y. f(g x)y)e l`(on("l"));

export const FOLDL_MAP = theorem`!f (e:*) (g:**->*) l. FOLDL f e(MAP g l) = FOLDL(\x y. f x(g y))e l`(on("l"));

export const FOLDR_FILTER = theorem`
  !f (e:*) P l. FOLDR f e(FILTER P l) = FOLDR(\(x:*) y. (P x => f x y | y))e l`(on("l"));

export const FOLDL_FILTER = theorem`
  !f (e:*) P l. FOLDL f e(FILTER P l) = FOLDL(\x (y:*). (P y => f x y | x))e l`(on("l"));

export const FOLDR_REVERSE = theorem`!f (e:**) l. FOLDR f e(REVERSE l) = FOLDL(\x (y:*). f y x)e l`(
  on("l", FOLDR_SNOC),
);

export const FOLDL_REVERSE = theorem`!f (e:*) l. FOLDL f e(REVERSE l) = FOLDR(\(x:**) y. f y x)e l`(
  on("l", FOLDL_SNOC),
);

export const FOLDR_FOLDL_REVERSE = theorem`
  !f (e:**) l. FOLDR f e l = FOLDL(\x (y:*). f y x)e(REVERSE l)`(by(FOLDL_REVERSE, ETA_AX));

export const FOLDL_FOLDR_REVERSE = theorem`
  !f (e:*) l. FOLDL f e l = FOLDR(\(x:**) y. f y x)e(REVERSE l)`(by(FOLDR_REVERSE, ETA_AX));

export const APPEND_FOLDR = theorem`!(l1:(*)list) l2. APPEND l1 l2 = FOLDR CONS l2 l1`(on("l1"));

export const APPEND_FOLDL = theorem`!l1 l2. APPEND l1 l2 = FOLDL(\l' (x:*). SNOC x l')l1 l2`(fromEnd("l2"));

export const SNOC_FOLDR = theorem`!(x:*) l. SNOC x l = FOLDR CONS[x]l`(on("l"));

export const NULL_FOLDR = theorem`!l. NULL l = FOLDR(\(x:*) l'. F)T l`(on("l"));

export const NULL_FOLDL = theorem`!l. NULL l = FOLDL(\x (l':*). F)T l`(fromEnd("l", NULL_EQ_NIL));

export const LENGTH_FOLDR = theorem`!l. LENGTH l = FOLDR(\(x:*) l'. SUC l')0 l`(on("l"));

export const LENGTH_FOLDL = theorem`!l. LENGTH l = FOLDL(\l' (x:*). SUC l')0 l`(fromEnd("l"));

export const MAP_FOLDR = theorem`!(f:*->**) l. MAP f l = FOLDR(\x l'. CONS(f x)l')[]l`(on("l"));

export const MAP_FOLDL = theorem`!(f:*->**) l. MAP f l = FOLDL(\l' x. SNOC(f x)l')[]l`(fromEnd("l"));

export const FLAT_FOLDR = theorem`!l:((*)list)list. FLAT l = FOLDR APPEND[]l`(on("l"));

export const FLAT_FOLDL = theorem`!l:((*)list)list. FLAT l = FOLDL APPEND[]l`(fromEnd("l"));

export const SUM_FOLDR = theorem`!l. SUM l = FOLDR $+ 0 l`(on("l"));

export const SUM_FOLDL = theorem`!l. SUM l = FOLDL $+ 0 l`(fromEnd("l"));

export const REVERSE_FOLDR = theorem`!l:(*)list. REVERSE l = FOLDR SNOC[]l`(on("l"));

export const REVERSE_FOLDL = theorem`!l. REVERSE l = FOLDL(\l' (x:*). CONS x l')[]l`(fromEnd("l"));

export const FILTER_FOLDR = theorem`!P l. FILTER P l = FOLDR(\(x:*) l'. (P x => CONS x l' | l'))[]l`(on("l"));

export const FILTER_FOLDL = theorem`!P l. FILTER P l = FOLDL(\l' (x:*). (P x => SNOC x l' | l'))[]l`(
  fromEnd("l", FILTER_SNOC),
);

export const ALL_EL_FOLDR = theorem`!P l. ALL_EL P l = FOLDR(\(x:*) l'. P x /\ l')T l`(on("l"));

export const ALL_EL_FOLDL = theorem`!P l. ALL_EL P l = FOLDL(\l' (x:*). l' /\ P x)T l`(fromEnd("l", ALL_EL_SNOC));

export const ALL_EL_FOLDR_MAP = theorem`!(P:*->bool) l. ALL_EL P l = FOLDR $/\ T(MAP P l)`(on("l"));

export const ALL_EL_FOLDL_MAP = theorem`!(P:*->bool) l. ALL_EL P l = FOLDL $/\ T(MAP P l)`(fromEnd("l", ALL_EL_SNOC));

export const SOME_EL_FOLDR = theorem`!P l. SOME_EL P l = FOLDR(\(x:*) l'. P x \/ l')F l`(on("l"));

export const SOME_EL_FOLDL = theorem`!P l. SOME_EL P l = FOLDL(\l' (x:*). l' \/ P x)F l`(fromEnd("l", SOME_EL_SNOC));

export const SOME_EL_FOLDR_MAP = theorem`!(P:*->bool) l. SOME_EL P l = FOLDR $\/ F(MAP P l)`(on("l"));

export const SOME_EL_FOLDL_MAP = theorem`!(P:*->bool) l. SOME_EL P l = FOLDL $\/ F(MAP P l)`(
  fromEnd("l", SOME_EL_SNOC),
);

export const IS_EL_FOLDR = theorem`!(y:*) l. IS_EL y l = FOLDR(\x l'. (y = x) \/ l')F l`(by(IS_EL_DEF, SOME_EL_FOLDR));

export const IS_EL_FOLDL = theorem`!(y:*) l. IS_EL y l = FOLDL(\l' x. l' \/ (y = x))F l`(by(IS_EL_DEF, SOME_EL_FOLDL));

export const IS_EL_FOLDR_MAP = theorem`!(x:*) l. IS_EL x l = FOLDR $\/ F(MAP($= x)l)`(by(IS_EL_DEF, SOME_EL_FOLDR_MAP));

export const IS_EL_FOLDL_MAP = theorem`!(x:*) l. IS_EL x l = FOLDL $\/ F(MAP($= x)l)`(by(IS_EL_DEF, SOME_EL_FOLDL_MAP));

export const AND_EL_FOLDR = theorem`!l. AND_EL l = FOLDR $/\ T l`(by(AND_EL_DEF, ALL_EL_FOLDR, ETA_AX));

export const AND_EL_FOLDL = theorem`!l. AND_EL l = FOLDL $/\ T l`(by(AND_EL_DEF, ALL_EL_FOLDL, ETA_AX));

export const OR_EL_FOLDR = theorem`!l. OR_EL l = FOLDR $\/ F l`(by(OR_EL_DEF, SOME_EL_FOLDR, ETA_AX));

export const OR_EL_FOLDL = theorem`!l. OR_EL l = FOLDL $\/ F l`(by(OR_EL_DEF, SOME_EL_FOLDL, ETA_AX));
