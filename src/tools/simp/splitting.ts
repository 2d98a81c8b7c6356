import { genvar, isAbs, isComb } from "../../base/terms/terms.js";
import {
  boolType,
  leftOf,
  mkAbs,
  mkFunType,
  mkVar,
  poll,
  rightOf,
  type Term,
  type Thm,
  varFreeIn,
} from "../../kernel/index.js";
import { instanceBy } from "../../rules/conv/higher-order.js";
import { subst } from "../../rules/conv/subterms.js";
import { destCond, F, isCond, p, T } from "../../rules/logic/connectives.js";
import { byCases } from "./logic/by-cases.js";

const cases = byCases`P p = (p ==> P T) /\ (~p ==> P F)`;

/** The test of the first conditional in `t`, but for those that have a bound variable, and those in `searched`. */
export function firstTest(t: Term, searched: ReadonlySet<Term>): Term | undefined {
  const seen = new Set<Term>();
  const pending: [Term, readonly Term[]][] = [[t, []]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    poll();
    const [part, bound] = next;
    if (searched.has(part) || seen.has(part)) continue;
    seen.add(part);
    const test = isCond(part) ? destCond(part)[0] : T;
    if (test !== T && test !== F && !bound.some((v) => varFreeIn(v, test))) return test;
    if (isComb(part)) pending.push([rightOf(part), bound], [leftOf(part), bound]);
    else if (isAbs(part)) pending.push([rightOf(part), [...bound, leftOf(part)]]);
  }
  return undefined;
}

/** `|- t[c] = (c ==> t[T]) /\ (~c ==> t[F])`, for an innermost test `c`. A formula that has none joins `whole`. */
export function splitOnTest(t: Term, whole: Set<Term>): Thm | undefined {
  let test: Term | undefined;
  for (let inner = firstTest(t, whole); inner; inner = firstTest(inner, whole)) test = inner;
  if (!test) {
    whole.add(t);
    return undefined;
  }
  const [hole, P] = [genvar(boolType), mkVar("P", mkFunType(boolType, boolType))];
  const terms = [
    [P, mkAbs(hole, subst([[test, hole]], t))],
    [p, test],
  ] as const;
  return instanceBy({ types: [], terms, names: new Map(), arities: new Map([[P, 1]]) }, cases());
}
