import { SYM } from "../../../kernel/index.js";
import { ABS_CONV, LAND_CONV, RAND_CONV, SYM_CONV } from "../../../rules/conv/index.js";
import { SPEC } from "../../../rules/logic/quantifiers.js";
import { CONV_TAC, GEN_TAC, PURE_ONCE_REWRITE_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import type { RuleTable } from "../../../tools/simp/rule-set.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { I_o_ID, I_THM, K_THM, o_THM, S_THM } from "../../theories/combin.js";
import { LET_DEF } from "../../theories/logic/connectives.js";
import { SELECT_REFL } from "../../theories/logic/equality.js";
import { CURRY_DEF, FST, PAIR, pairScript, SND, UNCURRY_DEF } from "../../theories/pair/theorems.js";
import { ISL, ISR, OUTL, OUTR } from "../../theories/sum.js";

const { term, theorem } = new Script(undefined, [pairScript]);

/** `|- LET f x = f x` */
export const letApplies = theorem`!(f:*->**) x. LET f x = f x`(() => UNFOLD_TAC(LET_DEF()));

const uncurried = theorem`!(f:*->**->***) p. UNCURRY f p = f (FST p) (SND p)`(() => [
  GEN_TAC,
  GEN_TAC,
  CONV_TAC(LAND_CONV(RAND_CONV(() => SYM(SPEC(term`p:* # **`, PAIR()))))),
  PURE_ONCE_REWRITE_TAC([UNCURRY_DEF()]),
  REWRITE_TAC(),
]);

const chosen = theorem`!x:*. (@y. x = y) = x`(() => [
  GEN_TAC,
  CONV_TAC(LAND_CONV(RAND_CONV(ABS_CONV(SYM_CONV)))),
  REWRITE_TAC([SELECT_REFL()]),
]);

/** The laws of `let`, choice, the combinators, pairs and sums, by the constant that they are about. */
export const FUNCTION_LAWS: RuleTable = {
  LET: [letApplies],
  "@": [SELECT_REFL, chosen],
  I: [I_THM, I_o_ID],
  K: [K_THM],
  S: [S_THM],
  o: [o_THM],
  FST: [FST, PAIR],
  SND: [SND],
  CURRY: [CURRY_DEF],
  UNCURRY: [UNCURRY_DEF, uncurried],
  ISL: [ISL],
  ISR: [ISR],
  OUTL: [OUTL],
  OUTR: [OUTR],
};
