import { CONV_TAC, type Tactic } from "../../rules/tactics/index.js";
import { CONJ_NORM_CONV } from "./connectives.js";

/** Normalizes every conjunction in a goal, as `CONJ_NORM_CONV` does. */
export const CONJ_NORM_TAC: Tactic = CONV_TAC(CONJ_NORM_CONV);
