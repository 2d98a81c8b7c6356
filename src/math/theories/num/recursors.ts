import type { Term, Thm } from "../../../kernel/index.js";
import { GSYM, REWRITE_RULE } from "../../../rules/conv/index.js";
import { SELECT_RULE } from "../../../rules/logic/classical.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  GEN_TAC,
  IMP_RES_TAC,
  IMP_RES_THEN,
  PURE_REWRITE_TAC,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  STRIP_TAC,
  SUBGOAL_THEN,
  type Tactic,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { INDUCT_TAC } from "./induction.js";
import { LESS_SUC_REFL, lessScript, PRE, SUC_LESS } from "./less.js";
import { RECURSION_TAC, RECURSIVE_FN_TAC } from "./recursion.js";

// HOL88 reaches the recursion theorem through these constants. Here their laws follow from it.

export const recursorScript = new Script("prim_rec", [lessScript]);
const { term, theorem, definition } = recursorScript;

export const SIMP_REC_REL = definition("SIMP_REC_REL")`
  !fun (x:*) f n. SIMP_REC_REL fun x f n = (fun 0 = x) /\ (!m. m < n ==> (fun(SUC m) = f(fun m)))`;

export const SIMP_REC_FUN = definition("SIMP_REC_FUN")`
  !(x:*) f n. SIMP_REC_FUN x f n = (@fun. SIMP_REC_REL fun x f n)`;

export const SIMP_REC = definition("SIMP_REC")`!(x:*) f n. SIMP_REC x f n = SIMP_REC_FUN x f(SUC n)n`;

export const PRIM_REC_FUN = definition("PRIM_REC_FUN")`
  !(x:*) f. PRIM_REC_FUN x f = SIMP_REC(\n. x)(\fun n. f(fun(PRE n))n)`;

export const PRIM_REC = definition("PRIM_REC")`!(x:*) f m. PRIM_REC x f m = PRIM_REC_FUN x f m(PRE m)`;

const iteration = (): [start: Term, step: Term] => [term`x:*`, term`\y (k:num). (f:*->*) y`];

export const SIMP_REC_EXISTS = theorem`!(x:*) f n. ?fun. SIMP_REC_REL fun x f n`(() => [
  PURE_REWRITE_TAC([SIMP_REC_REL()]),
  REPEAT(GEN_TAC),
  RECURSION_TAC(...iteration()),
]);

export const SIMP_REC_FUN_LEMMA = theorem`
  (?fun. SIMP_REC_REL fun (x:*) f n) =
    (SIMP_REC_FUN x f n 0 = x) /\
    (!m. m < n ==> (SIMP_REC_FUN x f n(SUC m) = f(SIMP_REC_FUN x f n m)))`(() =>
  REWRITE_TAC([GSYM(SIMP_REC_REL()), SIMP_REC_EXISTS(), SIMP_REC_FUN(), SELECT_RULE(SPEC_ALL(SIMP_REC_EXISTS()))]),
);

export const SIMP_REC_THM = theorem`
  !(x:*) f. (SIMP_REC x f 0 = x) /\ (!m. SIMP_REC x f(SUC m) = f(SIMP_REC x f m))`(() => {
  const [start, step] = CONJUNCTS(REWRITE_RULE([SIMP_REC_EXISTS()], SIMP_REC_FUN_LEMMA()));
  const agreement = term`!m n. m < n ==> (SIMP_REC_FUN (x:*) f n m = fn m)`;
  const atOwnBound = (th: Thm): Tactic => ASM_REWRITE_TAC([SIMP_REC(), MATCH_MP(th, SPEC_ALL(LESS_SUC_REFL()))]);
  return [
    REPEAT(GEN_TAC),
    RECURSIVE_FN_TAC(...iteration()),
    SUBGOAL_THEN(agreement, atOwnBound),
    INDUCT_TAC,
    REPEAT(STRIP_TAC),
    IMP_RES_TAC(SUC_LESS()),
    IMP_RES_THEN((th) => REWRITE_TAC([th]))(step),
    RES_TAC,
    ASM_REWRITE_TAC([start]),
  ];
});

export const PRIM_REC_EQN = theorem`
  !(x:*) f. (!n. PRIM_REC_FUN x f 0 n = x) /\
            (!m n. PRIM_REC_FUN x f(SUC m)n = f(PRIM_REC_FUN x f m(PRE n))n)`(() =>
  UNFOLD_TAC(PRIM_REC_FUN(), SIMP_REC_THM()),
);

export const PRIM_REC_THM = theorem`
  !(x:*) f. (PRIM_REC x f 0 = x) /\ (!m. PRIM_REC x f(SUC m) = f(PRIM_REC x f m)m)`(() =>
  REWRITE_TAC([PRIM_REC(), PRIM_REC_EQN(), PRE()]),
);
