export { type DecideOptions, decide, type Verdict } from "../math/auto/decide.js";
export { EVAL_CONV, GEN_EVAL_CONV } from "../math/standard/eval.js";
export { GaveUp, Refuted } from "../rules/logic/answer.js";
