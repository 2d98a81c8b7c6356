import { binarySyntax, binderSyntax } from "../../base/terms/operators.js";
import { isBinary, isComb, leftOperand, listMkAbs, listMkComb, mkBinary, operatorOf } from "../../base/terms/terms.js";
import {
  boolType,
  type Constant,
  constantOf,
  declareConst,
  defineConst,
  failure,
  leftOf,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  rightOf,
  type Term,
  type Type,
  typeOf,
} from "../../kernel/index.js";

// OpenTheory's standard definitions, built without the parser, which reads these constants.

/** The variables in which the library states its lemmas. */
export const alpha: Type = mkVarType("*");
export const beta: Type = mkVarType("**");
export const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, boolType));
export const [x, y] = ["x", "y"].map((name) => mkVar(name, alpha));
export const P: Term = mkVar("P", mkFunType(alpha, boolType));
const Px = mkComb(P, x);

/** `T = ((\p. p) = (\p. p))` */
export const truth = defineConst("T", mkEq(mkAbs(p, p), mkAbs(p, p)));
/** The term `T`. */
export const T: Term = mkConst(truth.constant);

const f = mkVar("f", mkFunType(boolType, mkFunType(boolType, boolType)));

/** `$/\ = \p q. (\f. f p q) = (\f. f T T)` */
export const conjunction = defineConst(
  "/\\",
  listMkAbs([p, q], mkEq(mkAbs(f, mkBinary(f, p, q)), mkAbs(f, mkBinary(f, T, T)))),
);
export const AND: Term = mkConst(conjunction.constant);
const conj = binarySyntax(AND, "Conj", "a conjunction");
/** The term `a /\ b`. */
export const mkConj = conj.mk;
/** Whether a term is a conjunction. */
export const isConj = conj.is;
/** The two sides of a conjunction. */
export const destConj = conj.dest;
/** The conjunction of one or more terms, grouped to the right. */
export const listMkConj = conj.join;
/** The conjuncts of a term from left to right, however they are grouped. */
export const conjuncts = conj.operands;

/** `$==> = \p q. p /\ q = p` */
export const implication = defineConst("==>", listMkAbs([p, q], mkEq(mkConj(p, q), p)));
export const IMPLIES: Term = mkConst(implication.constant);
const imp = binarySyntax(IMPLIES, "Imp", "an implication");
/** The term `a ==> b`. */
export const mkImp = imp.mk;
/** Whether a term is an implication. A negation is not one. */
export const isImp = imp.is;
/** The antecedent and the consequent of an implication. */
export const destImp = imp.dest;

/** `$! = \P. P = (\x. T)` */
export const universal = defineConst("!", mkAbs(P, mkEq(P, mkAbs(x, T))));
const forall = binderSyntax(universal.constant, "Forall", "a universal quantification", "bool");
/** The term `!v. body`. */
export const mkForall = forall.mk;
/** Whether a term has the form `!v. body`. */
export const isForall = forall.is;
/** The variable and the body of `!v. body`. */
export const destForall = forall.dest;
/** The term `!v1 ... vn. body`. */
export const listMkForall = forall.bindAll;
/** The variables and the body of `!v1 ... vn. body`. */
export const stripForall = forall.strip;

/** `$? = \P. !q. (!x. P x ==> q) ==> q` */
export const existential = defineConst("?", mkAbs(P, mkForall(q, mkImp(mkForall(x, mkImp(Px, q)), q))));
const exists = binderSyntax(existential.constant, "Exists", "an existential quantification", "bool");
/** The term `?v. body`. */
export const mkExists = exists.mk;
/** Whether a term has the form `?v. body`. */
export const isExists = exists.is;
/** The variable and the body of `?v. body`. */
export const destExists = exists.dest;
/** The term `?v1 ... vn. body`. */
export const listMkExists = exists.bindAll;
/** The variables and the body of `?v1 ... vn. body`. */
export const stripExists = exists.strip;

/** `$\/ = \p q. !r. (p ==> r) ==> (q ==> r) ==> r` */
export const disjunction = defineConst(
  "\\/",
  listMkAbs([p, q], mkForall(r, mkImp(mkImp(p, r), mkImp(mkImp(q, r), r)))),
);
export const OR: Term = mkConst(disjunction.constant);
const disj = binarySyntax(OR, "Disj", "a disjunction");
/** The term `a \/ b`. */
export const mkDisj = disj.mk;
/** Whether a term is a disjunction. */
export const isDisj = disj.is;
/** The two sides of a disjunction. */
export const destDisj = disj.dest;
/** The disjunction of one or more terms, grouped to the right. */
export const listMkDisj = disj.join;
/** The disjuncts of a term from left to right, however they are grouped. */
export const disjuncts = disj.operands;

/** `F = !p. p` */
export const falsity = defineConst("F", mkForall(p, p));
/** The term `F`. */
export const F: Term = mkConst(falsity.constant);

/** `$~ = \p. p ==> F` */
export const negation = defineConst("~", mkAbs(p, mkImp(p, F)));
export const NOT: Term = mkConst(negation.constant);
/** The term `~t`. */
export const mkNeg = (t: Term): Term => mkComb(NOT, t);
/** Whether a term is a negation. */
export const isNeg = (t: Term): boolean => isComb(t) && leftOf(t) === NOT;

/** The `t` of `~t`. */
export function destNeg(t: Term, rule = "destNeg"): Term {
  if (isNeg(t)) return rightOf(t);
  throw failure(rule)`expected a negation, and got ${t}`;
}

/** `$?! = \P. $? P /\ (!x y. P x /\ P y ==> (x = y))` */
export const uniqueExistential = defineConst(
  "?!",
  mkAbs(
    P,
    mkConj(mkComb(mkConst(existential.constant), P), listMkForall([x, y], mkImp(mkConj(Px, mkComb(P, y)), mkEq(x, y)))),
  ),
);
export const {
  mk: mkExistsUnique,
  is: isExistsUnique,
  dest: destExistsUnique,
} = binderSyntax(uniqueExistential.constant, "ExistsUnique", "a unique existence", "bool");

/** Hilbert's `@`. It has no definition: the axiom of choice says what it means. */
export const select: Constant = declareConst("@", mkFunType(mkFunType(alpha, boolType), alpha));
export const { mk: mkSelect, is: isSelect, dest: destSelect } = binderSyntax(select, "Select", "a choice", "argument");

const [t, t1, t2] = [mkVar("t", boolType), mkVar("t1", alpha), mkVar("t2", alpha)];

/** `COND = \t t1 t2. @x. ((t = T) ==> (x = t1)) /\ ((t = F) ==> (x = t2))` */
export const conditional = defineConst(
  "COND",
  listMkAbs([t, t1, t2], mkSelect(x, mkConj(mkImp(mkEq(t, T), mkEq(x, t1)), mkImp(mkEq(t, F), mkEq(x, t2))))),
);

/** The term `test => a | b`. */
export function mkCond(test: Term, a: Term, b: Term): Term {
  const type = mkFunType(boolType, mkFunType(typeOf(a), mkFunType(typeOf(a), typeOf(a))));
  return listMkComb(mkConst(conditional.constant, type), [test, a, b]);
}

/** Whether a term has the form `test => a | b`. */
export const isCond = (u: Term): boolean =>
  isComb(u) && isBinary(leftOf(u)) && constantOf(operatorOf(leftOf(u))) === conditional.constant;

/** The test and the two branches of a conditional. */
export function destCond(u: Term, rule = "destCond"): [test: Term, a: Term, b: Term] {
  if (isCond(u)) return [leftOperand(leftOf(u)), leftOperand(u), rightOf(u)];
  throw failure(rule)`expected a conditional, and got ${u}`;
}
