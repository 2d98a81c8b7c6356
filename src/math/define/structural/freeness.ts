import { onFirstUse } from "../../../base/control/first-use.js";
import { lemma } from "../../../base/control/lemma.js";
import { destComb, lhs, listMkAbs, listMkComb, rand, rator, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  MK_COMB,
  mkComb,
  mkEq,
  mkVar,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeOf,
} from "../../../kernel/index.js";
import { F, listMkConj, P, T, x, y } from "../../../rules/logic/connectives.js";
import { AP_TERM, INST, INST_TYPE, instanceOf } from "../../../rules/logic/equality.js";
import { CONJUNCTS, DISCH, LIST_CONJ, NOT_INTRO, TRUTH } from "../../../rules/logic/propositional.js";
import { GENL, withPredicate } from "../../../rules/logic/quantifiers.js";
import { arbitrary } from "../choice.js";
import type { Analysis, Form } from "../knowledge.js";
import { defineByRecursion, type Occasion, resultTypeOf } from "./by-recursion.js";
import { generatedApart, nameOfType } from "./names.js";
import { applied, constructorOf, curriedType } from "./recursion-theorem.js";

// Constructors are distinct and one-to-one because functions can be defined that tell their values apart.

/** A constructor applied to distinct variables. */
type Pattern = Pick<Form, "pattern" | "fields">;

/** The pattern again, with variables that are named apart from `others`. */
export function renamedApart(others: readonly Term[], { fields, pattern }: Pattern): Pattern {
  const renamed = generatedApart(others, fields);
  return { fields: renamed, pattern: listMkComb(constructorOf(pattern), renamed) };
}

/** `test a = T, test b = F |- ~(a = b)`, and the same with the two values exchanged. */
const separation = lemma(() => {
  const same = mkEq(x, y);
  const [holds, fails] = [T, F].map((value) => (v: Term) => ASSUME(mkEq(mkComb(P, v), value)));
  const refute = (a: Term, b: Term, equal: Thm): Thm =>
    NOT_INTRO(DISCH(same, EQ_MP(TRANS(SYM(holds(a)), TRANS(AP_TERM(P, equal), fails(b))), TRUTH())));
  return [refute(y, x, SYM(ASSUME(same))), refute(x, y, ASSUME(same))];
});

/** Proves `|- ~(Ci a b = Cj c d)`, given the places of two equations in a recursion theorem, and `c` and `d`. */
export type Distinction = (i: number, j: number, fields: readonly Term[]) => Thm;

/** There is a test for each bit of a constructor's place, so that n constructors need only log n of them. */
export function distinction(recursion: () => Thm, patterns: readonly Pattern[], lazily = onFirstUse): Distinction {
  const tests = Array.from({ length: 32 - Math.clz32(patterns.length - 1) }, (_, bit) =>
    lazily(() => {
      const right = ({ position }: Occasion): Term => ((position >> bit) & 1 ? T : F);
      return defineByRecursion(recursion(), {
        name: (type) => `${nameOfType(type)}_bit${bit}`,
        range: boolType,
        right,
      });
    }),
  );
  return (i, j, fields) => {
    const bit = 31 - Math.clz32(i ^ j);
    const { equations } = tests[bit]();
    const [left, right] = [equations[i], instanceOf(equations[j], patterns[j].fields, fields)];
    const [[test, a], [, b]] = [left, right].map((th) => destComb(lhs(concl(th))));
    return PROVE_HYP(left, PROVE_HYP(right, withPredicate(test, separation()[(i >> bit) & 1], [x, a], [y, b])));
  };
}

/** Defines the case function of the type whose equations in the recursion theorem start at `first`. */
export function defineAnalysis(recursion: Thm, patterns: readonly Pattern[], first = 0): Analysis {
  const range = resultTypeOf(recursion);
  const handlers = patterns.map(({ fields }, i) => mkVar(`on${i + 1}`, curriedType(fields.map(typeOf), range)));
  const { equations } = defineByRecursion(recursion, {
    name: (type) => `${nameOfType(type)}_case`,
    range,
    parameters: handlers,
    right: ({ position, fields }) =>
      handlers[position - first] ? listMkComb(handlers[position - first], fields) : arbitrary(range),
  });
  const own = equations.slice(first, first + patterns.length);
  return { constant: stripComb(lhs(concl(own[0])))[0], handlers, equations: own };
}

/** `|- (C a b = C a' b') = (a = a' /\ b = b')`, from the equation of the case function for `C`, which has fields. */
export function injectivity(equation: Thm): Thm {
  const boolean = INST_TYPE([[typeOf(rhs(concl(equation))), boolType]], equation);
  const [[handler, fields], pattern] = [stripComb(rhs(concl(boolean))), rand(lhs(concl(boolean)))];
  const other = renamedApart(fields, { fields, pattern });
  const agree = listMkConj(fields.map((v, i) => mkEq(v, other.fields[i])));
  const alike = AP_TERM(rator(lhs(concl(boolean))), ASSUME(mkEq(pattern, other.pattern)));
  const handled = TRANS(SYM(boolean), TRANS(alike, instanceOf(boolean, fields, other.fields)));
  const test = listMkAbs(fields, agree);
  const tested = TRANS(
    SYM(applied(test, fields)),
    TRANS(INST([[handler, test]], handled), applied(test, other.fields)),
  );
  const back = CONJUNCTS(ASSUME(agree)).reduce(MK_COMB, REFL(constructorOf(pattern)));
  return DEDUCT_ANTISYM_RULE(back, EQ_MP(SYM(tested), LIST_CONJ(other.fields.map(REFL))));
}

/** `|- !h t. ~([] = CONS h t)`, for each pair of patterns. */
export function allDistinct(patterns: readonly Pattern[], differ: Distinction): Thm[] {
  const row = ({ fields }: Pattern, i: number): Thm[] =>
    patterns.slice(i + 1).map((other, k) => {
      const renamed = generatedApart(fields, other.fields);
      return GENL([...fields, ...renamed], differ(i, i + 1 + k, renamed));
    });
  return patterns.flatMap(row);
}

/** `|- !h t h' t'. (CONS h t = CONS h' t') = (h = h') /\ (t = t')`, for each pattern that has fields. */
export function allInjective(patterns: readonly Pattern[], analysis: () => Analysis): Thm[] {
  const law = ({ fields }: Pattern, i: number): Thm[] =>
    fields.length > 0
      ? [GENL([...fields, ...generatedApart(fields, fields)], injectivity(analysis().equations[i]))]
      : [];
  return patterns.flatMap(law);
}
