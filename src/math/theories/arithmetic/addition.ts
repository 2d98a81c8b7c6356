import { mkEq, mkVar, SYM } from "../../../kernel/index.js";
import { GSYM } from "../../../rules/conv/index.js";
import { CONJUNCT1, CONJUNCT2, LIST_CONJ } from "../../../rules/logic/propositional.js";
import { SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { MATCH_ACCEPT_TAC, REWRITE_TAC } from "../../../rules/tactics/index.js";
import { monoid } from "../../define/algebra.js";
import { defined, equal, trans } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { existsEqual } from "../logic/equality.js";
import { ALGEBRA_TAC, funScript } from "../logic/functions.js";
import { countingDown, INDUCT_TAC } from "../num/induction.js";
import { lessScript } from "../num/less.js";
import { induct, NOT_SUC, numLaw, numType, suc, zero } from "../num/peano.js";
import { INV_SUC_EQ, recursiveOperation, successorRules, sucEqualsSuc } from "../num/recursion.js";

export const additionScript = new Script("arithmetic", [lessScript, funScript]);
const { theorem, specification } = additionScript;

export const ADD = specification(["+", "infix"])`(!n. 0 + n = n) /\ (!m n. (SUC m) + n = SUC(m + n))`(() =>
  recursiveOperation(
    (n) => n,
    (sum) => suc(sum),
  ),
);

/** The operation `+`. */
export const plus = defined(() => additionScript.constant("+"));

/** `0 + n = n` */
export const zeroPlus = numLaw((n) => SPEC(n, CONJUNCT1(ADD())));

/** `SUC m + n = SUC(m + n)` */
export const sucPlus = numLaw((m, n) => SPECL([m, n], CONJUNCT2(ADD())));

/** `m + 0 = m` */
export const plusZero = numLaw((m) =>
  induct(m, mkEq(plus(m, zero()), m), zeroPlus(zero()), (hypothesis, k) => trans(sucPlus(k, zero()), suc(hypothesis))),
);

/** `m + SUC n = SUC(m + n)` */
export const plusSuc = numLaw((m, n) =>
  induct(m, mkEq(plus(m, suc(n)), suc(plus(m, n))), trans(zeroPlus(suc(n)), suc(SYM(zeroPlus(n)))), (hypothesis, k) =>
    trans(sucPlus(k, suc(n)), suc(trans(hypothesis, SYM(sucPlus(k, n))))),
  ),
);

/** `(m + n = m + p) = (n = p)` */
export const plusCancels = numLaw((m, n, p) =>
  induct(m, mkEq(mkEq(plus(m, n), plus(m, p)), mkEq(n, p)), equal(zeroPlus(n), zeroPlus(p)), (hypothesis, k) =>
    trans(equal(sucPlus(k, n), sucPlus(k, p)), sucEqualsSuc(plus(k, n), plus(k, p)), hypothesis),
  ),
);

const comm = numLaw((m, n) =>
  induct(m, mkEq(plus(m, n), plus(n, m)), trans(zeroPlus(n), SYM(plusZero(n))), (hypothesis, k) =>
    trans(sucPlus(k, n), suc(hypothesis), SYM(plusSuc(n, k))),
  ),
);

const assoc = numLaw((m, n, p) =>
  induct(
    m,
    mkEq(plus(plus(m, n), p), plus(m, plus(n, p))),
    trans(plus(zeroPlus(n), p), SYM(zeroPlus(plus(n, p)))),
    (hypothesis, k) =>
      trans(plus(sucPlus(k, n), p), sucPlus(plus(k, n), p), suc(hypothesis), SYM(sucPlus(k, plus(n, p)))),
  ),
);

/** The laws of `+` and `0`. */
export const numSum = monoid(numLaw, { op: plus, unit: zero, assoc, comm, leftUnit: zeroPlus });

export const SUC_NOT = theorem`!n. ~(0 = SUC n)`(() => GSYM(NOT_SUC()));

export const num_CASES = theorem`!m. (m = 0) \/ (?n. m = SUC n)`(() => [
  INDUCT_TAC,
  REWRITE_TAC([...successorRules(), existsEqual()]),
]);

export const ADD_0 = theorem`!m. m + 0 = m`(plusZero.closed);

export const ADD_SUC = theorem`!m n. SUC(m + n) = m + (SUC n)`(numLaw((m, n) => SYM(plusSuc(m, n))).closed);

export const ADD_CLAUSES = theorem`
  (0 + m = m) /\ (m + 0 = m) /\ ((SUC m) + n = SUC(m + n)) /\ (m + (SUC n) = SUC(m + n))`(() => {
  const [m, n] = ["m", "n"].map((name) => mkVar(name, numType()));
  return LIST_CONJ([zeroPlus(m), plusZero(m), sucPlus(m, n), plusSuc(m, n)]);
});

export const ADD_SYM = theorem`!m n. m + n = n + m`(comm.closed);

export const ADD_ASSOC = theorem`!m n p. m + (n + p) = (m + n) + p`(numLaw((m, n, p) => SYM(assoc(m, n, p))).closed);

export const SUC_ADD_SYM = theorem`!m n. SUC(m + n) = (SUC n) + m`(() => [
  REWRITE_TAC([ADD(), INV_SUC_EQ()]),
  MATCH_ACCEPT_TAC(ADD_SYM()),
]);

const COUNT_DOWN = countingDown(() => [...successorRules(), ADD_CLAUSES()]);

export const ADD_EQ_0 = theorem`!m n. (m + n = 0) = (m = 0) /\ (n = 0)`(() => COUNT_DOWN("m"));

export const ADD_INV_0_EQ = theorem`!m n. (m + n = m) = (n = 0)`(() => COUNT_DOWN("m"));

export const ADD_INV_0 = theorem`!m n. (m + n = m) ==> (n = 0)`(() => REWRITE_TAC([ADD_INV_0_EQ()]));

export const EQ_MONO_ADD_EQ = theorem`!m n p. (m + p = n + p) = (m = n)`(() => COUNT_DOWN("p"));

export const NOT_ODD_EQ_EVEN = theorem`!n m. ~(SUC(n + n) = m + m)`(() => COUNT_DOWN("n", "m"));

export const ASSOC_ADD = theorem`ASSOC $+`(() => ALGEBRA_TAC(ADD_ASSOC()));

export const RIGHT_ID_ADD_0 = theorem`RIGHT_ID $+ 0`(() => ALGEBRA_TAC(ADD_0()));

export const LEFT_ID_ADD_0 = theorem`LEFT_ID $+ 0`(() => ALGEBRA_TAC(ADD()));

export const MONOID_ADD_0 = theorem`MONOID $+ 0`(() => ALGEBRA_TAC(ADD_ASSOC(), ADD_CLAUSES()));
