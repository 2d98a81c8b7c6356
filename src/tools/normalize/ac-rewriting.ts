import { isBinary, leftOperand, operatorOf, rand } from "../../base/terms/terms.js";
import { aconv, compare, recordProofs, type Term, type Thm } from "../../kernel/index.js";
import { type Conv, FIRST_CONV, onlyIf, REW_DEPTH_CONV, REWR_CONV, THENC } from "../../rules/conv/index.js";
import { LawFamily, leftCommutativity } from "./laws.js";

/**
 * Groups every tree of an associative and commutative operator to the right and sorts it, by ordered
 * rewriting: a bubble sort, with an inference for each swap. The laws may be quantified, either way round,
 * polymorphic, and have hypotheses. `FAST_AC_CANON_CONV` is the one for large terms.
 */
export function AC_CANON_CONV(assoc: Thm, comm: Thm): Conv {
  const laws = new LawFamily("AC_CANON_CONV", assoc, comm).general;
  const associateRight = REWR_CONV(laws.assoc);
  const swapFirstTwo = REWR_CONV(recordProofs(() => leftCommutativity(laws)));
  const swapLastTwo = REWR_CONV(laws.comm);
  const step = FIRST_CONV([
    associateRight,
    onlyIf((t) => goesOn(t) && compare(leftOperand(rand(t)), leftOperand(t)) < 0, swapFirstTwo),
    onlyIf((t) => isBinary(t) && !goesOn(t) && compare(rand(t), leftOperand(t)) < 0, swapLastTwo),
  ]);
  return THENC(REW_DEPTH_CONV(associateRight), REW_DEPTH_CONV(step));
}

/** Whether a term has the form `op a (op b c)`. */
const goesOn = (t: Term): boolean => isBinary(t) && isBinary(rand(t)) && aconv(operatorOf(t), operatorOf(rand(t)));
