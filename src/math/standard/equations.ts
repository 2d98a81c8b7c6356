// The equations by which the library's functions compute. None is proved until its function is met.
import type { Thm } from "../../kernel/index.js";
import { AND_CLAUSES, COND_CLAUSES, IMP_CLAUSES, NOT_CLAUSES, OR_CLAUSES } from "../../rules/logic/clauses.js";
import { ASM_REWRITE_TAC, BETA_TAC, GEN_TAC, REWRITE_TAC } from "../../rules/tactics/index.js";
import { type Fact, Script } from "../define/script.js";
import { FACT } from "../theories/arithmetic/powers.js";
import { I_THM, K_THM, o_THM, S_THM } from "../theories/combin.js";
import { IS_EL } from "../theories/list/elements.js";
import * as lists from "../theories/list/functions.js";
import { BUTLAST, LAST } from "../theories/list/snoc.js";
import { INDUCT_TAC } from "../theories/num/induction.js";
import { PRIM_REC_THM, recursorScript } from "../theories/num/recursors.js";
import { CURRY_DEF, FST, SND, UNCURRY_DEF } from "../theories/pair/theorems.js";
import { ISL, ISR, OUTL, OUTR } from "../theories/sum.js";
import { letApplies } from "./simp/functions.js";

const local = new Script(undefined, [lists.functionScript, recursorScript]);

/** With `SNOC` alone, `GENLIST` would take quadratic time. */
export const genlistBackwards = local.lemma`
  !(f:num->*) n. GENLIST f n = REVERSE(PRIM_REC [] (\l i. CONS (f i) l) n)`(() => [
  GEN_TAC,
  INDUCT_TAC,
  REWRITE_TAC([lists.GENLIST(), PRIM_REC_THM()]),
  BETA_TAC,
  ASM_REWRITE_TAC([lists.REVERSE()]),
]);

const LAWS: Readonly<Record<string, () => Thm>> = {
  "~": NOT_CLAUSES,
  "/\\": AND_CLAUSES,
  "\\/": OR_CLAUSES,
  "==>": IMP_CLAUSES,
  COND: COND_CLAUSES,
  LET: letApplies,
  I: I_THM,
  K: K_THM,
  S: S_THM,
  o: o_THM,
  FST,
  SND,
  CURRY: CURRY_DEF,
  UNCURRY: UNCURRY_DEF,
  ISL,
  ISR,
  OUTL,
  OUTR,
  FACT,
  PRIM_REC: PRIM_REC_THM,
  MAP2: lists.map2Equations,
  IS_EL,
  LAST,
  BUTLAST,
};

const listLaws: Readonly<Record<string, unknown>> = lists;

/** The law of the built-in function of this name, if there is one. A user's constant may have the name too. */
export function lawNamed(name: string): (() => Thm) | undefined {
  if (Object.hasOwn(LAWS, name)) return LAWS[name];
  const fact = lists.functionScript.constants.has(name) && (listLaws[name] ?? listLaws[`${name}_DEF`]);
  return (fact as Fact) || undefined;
}
