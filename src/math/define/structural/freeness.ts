import { onFirstUse } from "../../../base/control/first-use.js";
import { genvar, lhs, listMkAbs, listMkComb, rand, rator, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  MK_COMB,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { F, listMkConj, listMkForall, T } from "../../../rules/logic/connectives.js";
import { AP_TERM, INST, INST_TYPE, instanceOf } from "../../../rules/logic/equality.js";
import { CONJUNCTS, DISCH, LIST_CONJ, NOT_INTRO, TRUTH } from "../../../rules/logic/propositional.js";
import { GENL, SPECL } from "../../../rules/logic/quantifiers.js";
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

/** `|- !xs ys. ~(c xs = d ys)`, assuming that `test` gives `value` for all `c xs`, and the opposite for all `d ys`. */
interface Separation {
  /** `test`, `c` and `d` */
  readonly variables: readonly Term[];
  readonly theorem: Thm;
}

function proveSeparation(first: Pattern, second: Pattern, value: boolean): Separation {
  const test = genvar(mkFunType(typeOf(first.pattern), boolType));
  const [c, d] = [first, second].map(({ pattern }) => genvar(typeOf(constructorOf(pattern))));
  const [xs, ys] = [first.fields, generatedApart(first.fields, second.fields)];
  const tested = (head: Term, fields: readonly Term[], holds: boolean): Thm =>
    SPECL(fields, ASSUME(listMkForall(fields, mkEq(mkComb(test, listMkComb(head, fields)), holds ? T : F))));
  const same = mkEq(listMkComb(c, xs), listMkComb(d, ys));
  const absurd = TRANS(SYM(tested(c, xs, value)), TRANS(AP_TERM(test, ASSUME(same)), tested(d, ys, !value)));
  const differ = NOT_INTRO(DISCH(same, EQ_MP(value ? absurd : SYM(absurd), TRUTH())));
  return { variables: [test, c, d], theorem: GENL([...xs, ...ys], differ) };
}

/** Proves `|- !a b c d. ~(Ci a b = Cj c d)`, given the places of two equations in a recursion theorem. */
export type Distinction = (i: number, j: number) => Thm;

/**
 * There is a test for each bit of a constructor's place, so that n constructors need only log n of them. Pairs of
 * constructors that have the same fields share one proof.
 */
export function distinction(recursion: () => Thm, patterns: readonly Pattern[], lazily = onFirstUse): Distinction {
  const hasBit = (position: number, bit: number): boolean => ((position >> bit) & 1) === 1;
  const tests = Array.from({ length: 32 - Math.clz32(patterns.length - 1) }, (_, bit) =>
    lazily(() => {
      const name = (type: Type): string => `${nameOfType(type)}_bit${bit}`;
      const right = ({ position }: Occasion): Term => (hasBit(position, bit) ? T : F);
      const { equations } = defineByRecursion(recursion(), { name, range: boolType, right });
      return equations.map((th, i) => ({ test: rator(lhs(concl(th))), equation: GENL(patterns[i].fields, th) }));
    }),
  );
  const heads = patterns.map(({ pattern }) => constructorOf(pattern));
  const areAlike = (i: number, j: number): boolean =>
    typeOf(heads[i]) === typeOf(heads[j]) && patterns[i].fields.every((v, k) => v === patterns[j].fields[k]);
  const kinds = lazily(() => patterns.map((_, i) => patterns.findIndex((_, j) => areAlike(i, j))));
  const separations = new Map<string, () => Separation>();
  return (i, j) => {
    const bit = 31 - Math.clz32(i ^ j);
    const key = `${kinds()[i]} ${kinds()[j]} ${hasBit(i, bit)}`;
    const separation = separations.get(key) ?? lazily(() => proveSeparation(patterns[i], patterns[j], hasBit(i, bit)));
    separations.set(key, separation);
    const [{ [i]: left, [j]: right }, { theorem, variables }] = [tests[bit](), separation()];
    const instance = instanceOf(theorem, variables, [left.test, heads[i], heads[j]]);
    return PROVE_HYP(left.equation, PROVE_HYP(right.equation, instance));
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

/** `|- !h t. ~([] = CONS h t)`, for each pair among `count` constructors. */
export function allDistinct(count: number, differ: Distinction): Thm[] {
  const row = (_: unknown, i: number): Thm[] => Array.from({ length: count - i - 1 }, (_, k) => differ(i, i + 1 + k));
  return Array.from({ length: count }, row).flat();
}

/** `|- !h t h' t'. (CONS h t = CONS h' t') = (h = h') /\ (t = t')`, for each pattern that has fields. */
export function allInjective(patterns: readonly Pattern[], analysis: () => Analysis): Thm[] {
  const law = ({ fields }: Pattern, i: number): Thm[] =>
    fields.length > 0
      ? [GENL([...fields, ...generatedApart(fields, fields)], injectivity(analysis().equations[i]))]
      : [];
  return patterns.flatMap(law);
}
