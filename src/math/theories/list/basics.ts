import {
  ALL_TAC,
  DISCH_TAC,
  EQ_TAC,
  GEN_TAC,
  MATCH_MP_TAC,
  REPEAT,
  REWRITE_TAC,
  THEN,
  THENL,
} from "../../../rules/tactics/index.js";
import { ADD_ASSOC } from "../arithmetic/addition.js";
import { EQ_EXT } from "../logic/equality.js";
import { ASSOC_DEF, LEFT_ID_DEF, MONOID_DEF, RIGHT_ID_DEF } from "../logic/functions.js";
import { LIST_INDUCT_TAC, list_INDUCT } from "./construction.js";
import { APPEND, functionScript } from "./functions.js";
import { proofsWith } from "./proofs.js";

// Equality of lists, and the laws of NULL, APPEND, LENGTH, MAP, FLAT and SUM.

const { theorem } = functionScript;
const { by, on, FINISH } = proofsWith(list_INDUCT);

export const NULL = theorem`NULL([]:(*)list) /\ (!(h:*) t. ~NULL(CONS h t))`(by());

export const NULL_EQ_NIL = theorem`!l:(*)list. NULL l = (l = [])`(on("l"));

export const CONS = theorem`!l:(*)list. ~NULL l ==> (CONS(HD l)(TL l) = l)`(on("l"));

export const EQ_LIST = theorem`
  !(h1:*) h2. (h1 = h2) ==> (!l1 l2. (l1 = l2) ==> (CONS h1 l1 = CONS h2 l2))`(by());

export const LIST_NOT_EQ = theorem`!l1 l2. ~(l1 = l2) ==> (!(h1:*) h2. ~(CONS h1 l1 = CONS h2 l2))`(by());

export const NOT_EQ_LIST = theorem`!(h1:*) h2. ~(h1 = h2) ==> (!l1 l2. ~(CONS h1 l1 = CONS h2 l2))`(by());

export const APPEND_NIL = theorem`(!l:(*)list. APPEND l[] = l) /\ (!l:(*)list. APPEND[]l = l)`(() => [
  REWRITE_TAC([APPEND()]),
  LIST_INDUCT_TAC,
  FINISH(),
]);

export const APPEND_ASSOC = theorem`
  !(l1:(*)list) l2 l3. APPEND l1(APPEND l2 l3) = APPEND(APPEND l1 l2)l3`(on("l1"));

export const CONS_APPEND = theorem`!(x:*) l. CONS x l = APPEND[x]l`(by());

export const ASSOC_APPEND = theorem`ASSOC (APPEND:(*)list->(*)list->(*)list)`(by(ASSOC_DEF, APPEND_ASSOC));

export const MONOID_APPEND_NIL = theorem`MONOID APPEND ([]:(*)list)`(
  by(MONOID_DEF, RIGHT_ID_DEF, LEFT_ID_DEF, ASSOC_APPEND, APPEND_NIL),
);

export const LENGTH_APPEND = theorem`!(l1:(*)list) l2. LENGTH(APPEND l1 l2) = (LENGTH l1) + (LENGTH l2)`(on("l1"));

export const LENGTH_EQ = theorem`!(x:(*)list) y. (x = y) ==> (LENGTH x = LENGTH y)`(by());

export const LENGTH_NIL = theorem`!l:(*)list. (LENGTH l = 0) = (l = [])`(on("l"));

export const LENGTH_NOT_NULL = theorem`!l:(*)list. 0 < (LENGTH l) = ~NULL l`(on("l"));

export const LENGTH_CONS = theorem`
  !l n. (LENGTH l = SUC n) = (?(h:*) l'. (LENGTH l' = n) /\ (l = CONS h l'))`(on("l"));

export const LENGTH_EQ_NIL = theorem`!P. (!l:(*)list. (LENGTH l = 0) ==> P l) = P[]`(by(LENGTH_NIL));

export const LENGTH_EQ_CONS = theorem`
  !P n. (!l. (LENGTH l = SUC n) ==> P l) = (!l. (LENGTH l = n) ==> (\l. !x:*. P(CONS x l))l)`(() => [
  REPEAT(GEN_TAC),
  THENL(THEN(EQ_TAC, DISCH_TAC), [ALL_TAC, LIST_INDUCT_TAC]),
  FINISH(),
]);

export const APPEND_LENGTH_EQ = theorem`
  !(l1:(*)list) l1'. (LENGTH l1 = LENGTH l1') ==>
    (!l2 l2'. (LENGTH l2 = LENGTH l2') ==> ((APPEND l1 l2 = APPEND l1' l2') = (l1 = l1') /\ (l2 = l2')))`(on("l1 l1'"));

export const FIRSTN_LENGTH_APPEND = theorem`!(l1:(*)list) l2. FIRSTN(LENGTH l1)(APPEND l1 l2) = l1`(on("l1"));

export const BUTFIRSTN_LENGTH_APPEND = theorem`
  !(l1:(*)list) l2. BUTFIRSTN(LENGTH l1)(APPEND l1 l2) = l2`(on("l1"));

export const MAP_APPEND = theorem`!(f:*->**) l1 l2. MAP f(APPEND l1 l2) = APPEND(MAP f l1)(MAP f l2)`(on("l1"));

export const LENGTH_MAP = theorem`!l (f:*->**). LENGTH(MAP f l) = LENGTH l`(on("l"));

export const MAP_MAP_o = theorem`!(f:**->***) (g:*->**) l. MAP f(MAP g l) = MAP(f o g)l`(on("l"));

export const MAP_o = theorem`!(f:**->***) (g:*->**). MAP(f o g) = (MAP f) o (MAP g)`(() => [
  REPEAT(GEN_TAC),
  MATCH_MP_TAC(EQ_EXT()),
  FINISH(MAP_MAP_o()),
]);

export const FLAT_APPEND = theorem`
  !(l1:((*)list)list) l2. FLAT(APPEND l1 l2) = APPEND(FLAT l1)(FLAT l2)`(on("l1", APPEND_ASSOC));

export const FLAT_FLAT = theorem`!l:(((*)list)list)list. FLAT(FLAT l) = FLAT(MAP FLAT l)`(on("l", FLAT_APPEND));

export const MAP_FLAT = theorem`!(f:*->**) l. MAP f(FLAT l) = FLAT(MAP(MAP f)l)`(on("l", MAP_APPEND));

export const LENGTH_FLAT = theorem`!l:((*)list)list. LENGTH(FLAT l) = SUM(MAP LENGTH l)`(on("l", LENGTH_APPEND));

export const SUM_APPEND = theorem`!l1 l2. SUM(APPEND l1 l2) = (SUM l1) + (SUM l2)`(on("l1", ADD_ASSOC));

export const SUM_FLAT = theorem`!l. SUM(FLAT l) = SUM(MAP SUM l)`(on("l", SUM_APPEND));

export const LENGTH_REPLICATE = theorem`!n (x:*). LENGTH(REPLICATE n x) = n`(on("n"));

export const LENGTH_SCANL = theorem`!f (e:**) (l:(*)list). LENGTH(SCANL f e l) = SUC(LENGTH l)`(on("l"));

export const LENGTH_SCANR = theorem`!f (e:**) (l:(*)list). LENGTH(SCANR f e l) = SUC(LENGTH l)`(on("l"));
