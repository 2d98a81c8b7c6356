export { ARITH_PROVE, ARITH_TAC } from "../math/arith/prove.js";
