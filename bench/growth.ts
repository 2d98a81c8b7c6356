import type { Term } from "holt";
import * as holt from "holt";
import { bestSeconds, ms, ratio, table } from "./support.js";

const SIZES = [1000, 10_000];

const named = (prefix: string, n: number): Term[] =>
  Array.from({ length: n }, (_, i) => holt.mkVar(`${prefix}${i}`, holt.boolType));
const toRight = (mk: (a: Term, b: Term) => Term, items: readonly Term[]): Term =>
  items.reduceRight((rest, t) => mk(t, rest));
const toLeft = (mk: (a: Term, b: Term) => Term, items: readonly Term[]): Term => items.reduce((rest, t) => mk(rest, t));

const [p] = named("p", 1);
const nest = (xs: readonly Term[], last = p): Term => holt.listMkForall(xs, holt.listMkDisj([...xs, last]));
const byStripping = (t: Term) => holt.PROVE(t, holt.REPEAT(holt.STRIP_TAC), holt.ASM_REWRITE_TAC());

/** Each job builds its own term, since what is found out about a term is remembered. */
const JOBS: Record<string, (xs: readonly Term[]) => unknown> = {
  "binders: frees": (xs) => holt.frees(nest(xs)),
  "binders: INST": (xs) => holt.INST([[p, holt.listMkConj(named("y", xs.length))]], holt.REFL(nest(xs))),
  "binders: SPECL": (xs) => holt.SPECL(xs.toReversed(), holt.ASSUME(nest(xs))),
  "binders: REPEAT GEN_TAC": (xs) => holt.REPEAT(holt.GEN_TAC)({ assumptions: [], conclusion: nest(xs) }),
  "binders: REWRITE_CONV": (xs) => holt.REWRITE_CONV([])(nest(xs, holt.mkEq(p, holt.mkNeg(holt.mkNeg(xs[0]))))),
  "assumptions: from implications": (xs) => byStripping(toRight(holt.mkImp, [...xs, xs[0]])),
  "assumptions: from a conjunction": (xs) => byStripping(holt.mkImp(holt.listMkConj(xs), xs[0])),
  "chains of =: mirrored": (xs) =>
    holt.TAUT_PROVE(holt.mkEq(toRight(holt.mkEq, xs), toLeft(holt.mkEq, xs.toReversed()))),
  "chains of =: reversed": (xs) =>
    holt.TAUT_PROVE(holt.mkEq(toRight(holt.mkEq, xs), toRight(holt.mkEq, xs.toReversed()))),
};

/** What ten times the input costs. A quadratic job would show 100. */
export function run(): void {
  const rows = Object.entries(JOBS).map(([job, work]) => {
    const [small, large] = SIZES.map((n) => named("x", n)).map((xs) => bestSeconds(() => work(xs)));
    return { job, "N = 1,000": ms(small), "N = 10,000": ms(large), growth: ratio(large, small) };
  });
  table("Nested binders, assumptions in a goal, and chains of = in TAUT_PROVE", rows);
}
