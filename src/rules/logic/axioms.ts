import { lemma } from "../../base/control/lemma.js";
import {
  axiom,
  boolType,
  type ConstDefinition,
  declareTypeOp,
  defineConst,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkType,
  mkVar,
  type Term,
  type Thm,
  type Type,
  type TypeOp,
  typeOf,
} from "../../kernel/index.js";
import { alpha, beta, listMkForall, mkConj, mkExists, mkForall, mkImp, mkNeg, P, select, x } from "./connectives.js";

const f = mkVar("f", mkFunType(alpha, beta));
const [x1, x2, y] = [mkVar("x1", alpha), mkVar("x2", alpha), mkVar("y", beta)];

/** `ONE_ONE = \f. !x1 x2. (f x1 = f x2) ==> (x1 = x2)` */
export const oneToOne: ConstDefinition = defineConst(
  "ONE_ONE",
  mkAbs(f, listMkForall([x1, x2], mkImp(mkEq(mkComb(f, x1), mkComb(f, x2)), mkEq(x1, x2)))),
);

/** `ONTO = \f. !y. ?x. y = f x` */
export const onto: ConstDefinition = defineConst("ONTO", mkAbs(f, mkForall(y, mkExists(x, mkEq(y, mkComb(f, x))))));

/** The individuals, of which the axiom of infinity speaks. */
export const indOp: TypeOp = declareTypeOp("ind", 0);
export const indType: Type = mkType(indOp);

const standard = new Set<Thm>();

/** Whether an axiom, as `axiomsOf` lists it, is one of the logic's own three. */
export const isStandardAxiom = (th: Thm): boolean => standard.has(th);

function standardAxiom(statement: () => Term): () => Thm {
  return lemma(() => {
    const th = axiom([], statement());
    standard.add(th);
    return th;
  });
}

/** Extensionality: `|- !t. (\x. t x) = t` */
export const ETA_AX = standardAxiom(() => {
  const t = mkVar("t", typeOf(f));
  return mkForall(t, mkEq(mkAbs(x, mkComb(t, x)), t));
});

/** Choice: `|- !P x. P x ==> P ($@ P)` */
export const SELECT_AX = standardAxiom(() =>
  listMkForall([P, x], mkImp(mkComb(P, x), mkComb(P, mkComb(mkConst(select), P)))),
);

/** Infinity: `|- ?f:ind->ind. ONE_ONE f /\ ~ONTO f` */
export const INFINITY_AX = standardAxiom(() => {
  const successor = mkVar("f", mkFunType(indType, indType));
  const is = ({ constant }: ConstDefinition): Term =>
    mkComb(mkConst(constant, mkFunType(typeOf(successor), boolType)), successor);
  return mkExists(successor, mkConj(is(oneToOne), mkNeg(is(onto))));
});
