import { list_INDUCT } from "./construction.js";
import { functionScript, UNZIP_FST_DEF, UNZIP_SND_DEF } from "./functions.js";
import { proofsWith } from "./proofs.js";

// Two lists side by side.

const { theorem } = functionScript;
const { on } = proofsWith(list_INDUCT);

export const LENGTH_MAP2 = theorem`
  !l1 l2. (LENGTH l1 = LENGTH l2) ==>
    (!f:*->**->***. (LENGTH(MAP2 f l1 l2) = LENGTH l1) /\ (LENGTH(MAP2 f l1 l2) = LENGTH l2))`(on("l1 l2"));

export const LENGTH_ZIP = theorem`
  !(l1:(*)list) (l2:(**)list). (LENGTH l1 = LENGTH l2) ==> (LENGTH(ZIP(l1,l2)) = LENGTH l1) /\
    (LENGTH(ZIP(l1,l2)) = LENGTH l2)`(on("l1 l2"));

export const MAP2_ZIP = theorem`
  !l1 l2. (LENGTH l1 = LENGTH l2) ==> (!f:*->**->***. MAP2 f l1 l2 = MAP(UNCURRY f)(ZIP(l1,l2)))`(on("l1 l2"));

export const UNZIP_ZIP = theorem`
  !(l1:(*)list) (l2:(**)list). (LENGTH l1 = LENGTH l2) ==> (UNZIP(ZIP(l1,l2)) = l1,l2)`(on("l1 l2"));

export const ZIP_UNZIP = theorem`!(l:(* # **)list). ZIP(UNZIP l) = l`(on("l"));

export const ZIP_SNOC = theorem`
  !l1 l2. (LENGTH l1 = LENGTH l2) ==>
    (!(x1:*) (x2:**). ZIP(SNOC x1 l1,SNOC x2 l2) = SNOC(x1,x2)(ZIP(l1,l2)))`(on("l1 l2"));

export const UNZIP_SNOC = theorem`
  !(x:* # **) l. UNZIP(SNOC x l) = SNOC(FST x)(FST(UNZIP l)),SNOC(SND x)(SND(UNZIP l))`(on("l"));

export const LENGTH_UNZIP_FST = theorem`!(l:(* # **)list). LENGTH(UNZIP_FST l) = LENGTH l`(on("l", UNZIP_FST_DEF));

export const LENGTH_UNZIP_SND = theorem`!(l:(* # **)list). LENGTH(UNZIP_SND l) = LENGTH l`(on("l", UNZIP_SND_DEF));
