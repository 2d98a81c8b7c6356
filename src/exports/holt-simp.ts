export { HO_REWRITE_CONV } from "../rules/conv/higher-order.js";
export { HO_MATCH_MP_TAC, HO_REWRITE_TAC } from "../rules/tactics/higher-order.js";
