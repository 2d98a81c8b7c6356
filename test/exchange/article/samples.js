import {
  ABS,
  ASSUME,
  axiom,
  BETA_CONV,
  boolType,
  defineConst,
  defineTypeOp,
  EQ_MP,
  INST_TY_TERM,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  REFL,
  recordProofs,
  SYM,
} from "../../../src/kernel/index.js";
import { alpha, beta, p, q, T, x, y } from "../../../src/rules/logic/connectives.js";
import { CONJ, DISCH, TRUTH } from "../../../src/rules/logic/propositional.js";

/** The type of all functions from `*` to `**`, with its parameters in the other order. */
export function defineFunctions() {
  const f = mkVar("f", mkFunType(alpha, beta));
  const witness = EQ_MP(SYM(BETA_CONV(mkComb(mkAbs(f, T), f))), TRUTH());
  return defineTypeOp({ type: "from", abs: "wrap", rep: "unwrap" }, [beta, alpha], witness);
}

/** Small recorded theorems that between them use every rule of the kernel. */
export const samples = () =>
  recordProofs(() => {
    const { absRep, repAbs } = defineFunctions();
    const captured = INST_TY_TERM([], [[x, y]], REFL(mkAbs(y, x)));
    return {
      connectives: [DISCH(p, CONJ(ASSUME(p), ASSUME(q)))],
      definitions: [absRep, repAbs, defineConst("K", mkAbs(x, mkAbs(y, x))).theorem],
      binders: [captured, ABS(y, SYM(axiom([p], mkEq(x, y)))), INST_TY_TERM([[alpha, boolType]], [], captured)],
    };
  });
