import { concl, type Term, type Thm } from "../../../kernel/index.js";
import { destExists } from "../../../rules/logic/connectives.js";
import {
  ASM_REWRITE_TAC,
  BETA_TAC,
  EXISTS_TAC,
  GEN_TAC,
  REWRITE_TAC,
  STRIP_ASSUME_TAC,
  type Tactic,
  THEN,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { proveRecFnExists, REC_EXISTS_TAC } from "../../define/structural/recursive-function.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { num_Axiom } from "../num/recursion.js";
import { UNCURRY_DEF } from "../pair/theorems.js";
import { BY_LIST_RECURSION, LIST_INDUCT_TAC, list_Axiom, listScript } from "./construction.js";

// HOL88's functions on lists. Each is defined when first mentioned; its equations are proved when first used.

export const functionScript = new Script("list", [listScript]);
const { term, theorem, lemma, definition, specification, stated } = functionScript;

const BY_NUM_RECURSION = (): Tactic => REC_EXISTS_TAC(num_Axiom());

/** Proves that equations have the solution `witness`, by rewriting with `laws`. */
const SOLVED_BY = (witness: Term, ...laws: Thm[]): Tactic =>
  THEN(EXISTS_TAC(witness), BETA_TAC, ASM_REWRITE_TAC([NULL_DEF(), HD(), TL(), ...laws]));

/** The same, where the solution is the function of other, primitive recursive, `equations`. */
function SOLVED_AS(axiom: Thm, equations: Term): Tactic {
  const existence = proveRecFnExists(axiom, equations);
  return THEN(STRIP_ASSUME_TAC(existence), SOLVED_BY(destExists(concl(existence))[0]));
}

export const NULL_DEF = specification("NULL")`(NULL[] = T) /\ (!(h:*) t. NULL(CONS h t) = F)`(BY_LIST_RECURSION);

export const HD = specification("HD")`!(h:*) t. HD(CONS h t) = h`(BY_LIST_RECURSION);

export const TL = specification("TL")`!(h:*) t. TL(CONS h t) = t`(BY_LIST_RECURSION);

export const SNOC = specification("SNOC")`
  (!x:*. SNOC x[] = [x]) /\ (!x x' l. SNOC x(CONS x' l) = CONS x'(SNOC x l))`(BY_LIST_RECURSION);

export const FOLDR = specification("FOLDR")`
  (!(f:*->**->**) e. FOLDR f e[] = e) /\ (!f e x l. FOLDR f e(CONS x l) = f x(FOLDR f e l))`(BY_LIST_RECURSION);

export const FOLDL = specification("FOLDL")`
  (!(f:**->*->**) e. FOLDL f e[] = e) /\ (!f e x l. FOLDL f e(CONS x l) = FOLDL f(f e x)l)`(BY_LIST_RECURSION);

export const FILTER = specification("FILTER")`
  (!P. FILTER P[] = []) /\
  (!P (x:*) l. FILTER P(CONS x l) = (P x => CONS x(FILTER P l) | FILTER P l))`(BY_LIST_RECURSION);

export const SCANL = specification("SCANL")`
  (!(f:**->*->**) e. SCANL f e[] = [e]) /\
  (!f e x l. SCANL f e(CONS x l) = CONS e(SCANL f(f e x)l))`(BY_LIST_RECURSION);

export const SCANR = specification("SCANR")`
  (!(f:*->**->**) e. SCANR f e[] = [e]) /\
  (!f e x l. SCANR f e(CONS x l) = CONS(f x(HD(SCANR f e l)))(SCANR f e l))`(BY_LIST_RECURSION);

export const REVERSE = specification("REVERSE")`
  (REVERSE[] = []) /\ (!(x:*) l. REVERSE(CONS x l) = SNOC x(REVERSE l))`(BY_LIST_RECURSION);

export const REVERSE_SNOC = theorem`!(x:*) l. REVERSE(SNOC x l) = CONS x(REVERSE l)`(() => [
  GEN_TAC,
  LIST_INDUCT_TAC,
  ASM_REWRITE_TAC([REVERSE(), SNOC()]),
]);

export const APPEND = specification("APPEND")`
  (!l:(*)list. APPEND[]l = l) /\ (!l1 l2 h. APPEND(CONS h l1)l2 = CONS h(APPEND l1 l2))`(BY_LIST_RECURSION);

export const FLAT = specification("FLAT")`
  (FLAT[] = []) /\ (!(h:(*)list) t. FLAT(CONS h t) = APPEND h(FLAT t))`(BY_LIST_RECURSION);

export const LENGTH = specification("LENGTH")`
  (LENGTH[] = 0) /\ (!(h:*) t. LENGTH(CONS h t) = SUC(LENGTH t))`(BY_LIST_RECURSION);

export const MAP = specification("MAP")`
  (!f:*->**. MAP f[] = []) /\ (!f h t. MAP f(CONS h t) = CONS(f h)(MAP f t))`(BY_LIST_RECURSION);

// It stops with the shorter list. Were it open there, as HOL88's equations leave it, it might apply `f` anywhere.
const map2 = definition("MAP2")`
  !(f:*->**->***) l1. MAP2 f l1 = FOLDR (\x rest l. (NULL l => [] | CONS (f x (HD l)) (rest (TL l)))) (\l. []) l1`;

/** The equations of `MAP2`, for lists of any lengths. */
export const map2Equations = lemma`
  (!(f:*->**->***) l. MAP2 f[]l = []) /\ (!(f:*->**->***) h t. MAP2 f(CONS h t)[] = []) /\
  (!(f:*->**->***) h1 t1 h2 t2. MAP2 f(CONS h1 t1)(CONS h2 t2) = CONS(f h1 h2)(MAP2 f t1 t2))`(() => [
  UNFOLD_TAC(map2(), FOLDR()),
  REWRITE_TAC([NULL_DEF(), HD(), TL()]),
]);

export const MAP2 = stated("definition")`
  (!f:*->**->***. MAP2 f[][] = []) /\
  (!(f:*->**->***) h1 t1 h2 t2. MAP2 f(CONS h1 t1)(CONS h2 t2) = CONS(f h1 h2)(MAP2 f t1 t2))`(() =>
  REWRITE_TAC([map2Equations()]),
);

export const ALL_EL = specification("ALL_EL")`
  (!P. ALL_EL P[] = T) /\ (!P (x:*) l. ALL_EL P(CONS x l) = P x /\ ALL_EL P l)`(BY_LIST_RECURSION);

export const SOME_EL = specification("SOME_EL")`
  (!P. SOME_EL P[] = F) /\ (!P (x:*) l. SOME_EL P(CONS x l) = P x \/ SOME_EL P l)`(BY_LIST_RECURSION);

export const IS_EL_DEF = definition("IS_EL")`!(x:*) l. IS_EL x l = SOME_EL($= x)l`;

export const AND_EL_DEF = definition("AND_EL")`AND_EL = ALL_EL I`;

export const OR_EL_DEF = definition("OR_EL")`OR_EL = SOME_EL I`;

export const FIRSTN = specification("FIRSTN")`
  (!l. FIRSTN 0 l = []) /\ (!n (x:*) l. FIRSTN(SUC n)(CONS x l) = CONS x(FIRSTN n l))`(() =>
  SOLVED_AS(num_Axiom(), term`(g 0 l = []) /\ (g (SUC n) l = CONS (HD l :*) (g n (TL l)))`),
);

export const BUTFIRSTN = specification("BUTFIRSTN")`
  (!l. BUTFIRSTN 0 l = l) /\ (!n (x:*) l. BUTFIRSTN(SUC n)(CONS x l) = BUTFIRSTN n l)`(() =>
  SOLVED_AS(num_Axiom(), term`(g 0 l = l:(*)list) /\ (g (SUC n) l = g n (TL l))`),
);

export const SEG = specification("SEG")`
  (!k l. SEG 0 k l = []) /\
  (!m (x:*) l. SEG(SUC m)0(CONS x l) = CONS x(SEG m 0 l)) /\
  (!m k x l. SEG(SUC m)(SUC k)(CONS x l) = SEG(SUC m)k l)`(() =>
  SOLVED_BY(term`\m k (l:(*)list). FIRSTN m (BUTFIRSTN k l)`, FIRSTN(), BUTFIRSTN()),
);

export const LAST_DEF = definition("LAST")`!l:(*)list. LAST l = HD(SEG 1(PRE(LENGTH l))l)`;

export const BUTLAST_DEF = definition("BUTLAST")`!l:(*)list. BUTLAST l = SEG(PRE(LENGTH l))0 l`;

export const LASTN = specification("LASTN")`
  (!l. LASTN 0 l = []) /\ (!n (x:*) l. LASTN(SUC n)(SNOC x l) = SNOC x(LASTN n l))`(() =>
  SOLVED_BY(term`\n (l:(*)list). REVERSE (FIRSTN n (REVERSE l))`, FIRSTN(), REVERSE(), REVERSE_SNOC()),
);

export const REVERSE_REVERSE = theorem`!l:(*)list. REVERSE(REVERSE l) = l`(() => [
  LIST_INDUCT_TAC,
  ASM_REWRITE_TAC([REVERSE(), REVERSE_SNOC()]),
]);

export const BUTLASTN = specification("BUTLASTN")`
  (!l. BUTLASTN 0 l = l) /\ (!n (x:*) l. BUTLASTN(SUC n)(SNOC x l) = BUTLASTN n l)`(() =>
  SOLVED_BY(term`\n (l:(*)list). REVERSE (BUTFIRSTN n (REVERSE l))`, BUTFIRSTN(), REVERSE_REVERSE(), REVERSE_SNOC()),
);

export const EL = specification("EL")`(!l:(*)list. EL 0 l = HD l) /\ (!l n. EL(SUC n)l = EL n(TL l))`(BY_NUM_RECURSION);

export const ELL = specification("ELL")`
  (!l:(*)list. ELL 0 l = LAST l) /\ (!n l. ELL(SUC n)l = ELL n(BUTLAST l))`(BY_NUM_RECURSION);

export const IS_PREFIX = specification("IS_PREFIX")`
  (!l. IS_PREFIX l[] = T) /\
  (!(x:*) l. IS_PREFIX[](CONS x l) = F) /\
  (!x1 l1 x2 l2. IS_PREFIX(CONS x1 l1)(CONS x2 l2) = (x1 = x2) /\ IS_PREFIX l1 l2)`(() =>
  SOLVED_AS(list_Axiom(), term`(g l [] = T) /\ (g l (CONS (h:*) t) = ~NULL l /\ (HD l = h) /\ g (TL l) t)`),
);

export const IS_SUFFIX = specification("IS_SUFFIX")`
  (!l. IS_SUFFIX l[] = T) /\
  (!(x:*) l. IS_SUFFIX[](SNOC x l) = F) /\
  (!x1 l1 x2 l2. IS_SUFFIX(SNOC x1 l1)(SNOC x2 l2) = (x1 = x2) /\ IS_SUFFIX l1 l2)`(() =>
  SOLVED_BY(term`\l1 l2:(*)list. IS_PREFIX (REVERSE l1) (REVERSE l2)`, IS_PREFIX(), REVERSE(), REVERSE_SNOC()),
);

export const IS_SUBLIST = specification("IS_SUBLIST")`
  (!l. IS_SUBLIST l[] = T) /\
  (!(x:*) l. IS_SUBLIST[](CONS x l) = F) /\
  (!x1 l1 x2 l2.
    IS_SUBLIST(CONS x1 l1)(CONS x2 l2) = (x1 = x2) /\ IS_PREFIX l1 l2 \/ IS_SUBLIST l1(CONS x2 l2))`(() => [
  STRIP_ASSUME_TAC(
    proveRecFnExists(
      list_Axiom(),
      term`(g [] x l = F) /\ (g (CONS (h:*) t) x l = (h = x) /\ IS_PREFIX t l \/ g t x l)`,
    ),
  ),
  SOLVED_BY(term`\l1 l2:(*)list. NULL l2 \/ g (l1:(*)list) (HD l2) (TL l2)`),
]);

export const SPLITP = specification("SPLITP")`
  (!P. SPLITP P[] = [],[]) /\
  (!P (x:*) l.
    SPLITP P(CONS x l) = (P x => ([],CONS x l) | (CONS x(FST(SPLITP P l)),SND(SPLITP P l))))`(BY_LIST_RECURSION);

export const PREFIX_DEF = definition("PREFIX")`!P (l:(*)list). PREFIX P l = FST(SPLITP($~ o P)l)`;

export const SUFFIX_DEF = definition("SUFFIX")`!P (l:(*)list). SUFFIX P l = FOLDL(\l' x. (P x => SNOC x l' | []))[]l`;

export const ZIP = specification("ZIP")`
  (ZIP([],[]) = []) /\
  (!(x1:*) l1 (x2:**) l2. ZIP(CONS x1 l1,CONS x2 l2) = CONS(x1,x2)(ZIP(l1,l2)))`(() =>
  SOLVED_BY(term`UNCURRY (MAP2 ($, :* -> ** -> * # **))`, UNCURRY_DEF(), MAP2()),
);

export const UNZIP = specification("UNZIP")`
  (UNZIP[] = [],[]) /\
  (!(x:* # **) l. UNZIP(CONS x l) = CONS(FST x)(FST(UNZIP l)),CONS(SND x)(SND(UNZIP l)))`(BY_LIST_RECURSION);

export const UNZIP_FST_DEF = definition("UNZIP_FST")`!l:(* # **)list. UNZIP_FST l = FST(UNZIP l)`;

export const UNZIP_SND_DEF = definition("UNZIP_SND")`!l:(* # **)list. UNZIP_SND l = SND(UNZIP l)`;

export const SUM = specification("SUM")`(SUM[] = 0) /\ (!h t. SUM(CONS h t) = h + (SUM t))`(BY_LIST_RECURSION);

export const GENLIST = specification("GENLIST")`
  (!f:num->*. GENLIST f 0 = []) /\ (!f n. GENLIST f(SUC n) = SNOC(f n)(GENLIST f n))`(BY_NUM_RECURSION);

export const REPLICATE = specification("REPLICATE")`
  (!x:*. REPLICATE 0 x = []) /\ (!n x. REPLICATE(SUC n)x = CONS x(REPLICATE n x))`(BY_NUM_RECURSION);
