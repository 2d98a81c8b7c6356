import {
  ASSUME,
  boolType,
  mkComb,
  mkFunType,
  mkVar,
  PROVE_HYP,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { listMkConj, listMkForall, mkImp, T } from "../../../rules/logic/connectives.js";
import { CONJUNCTS, DISCH, LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { generatedApart, initialOf } from "./names.js";
import type { Clause } from "./recursion-theorem.js";

/** One premise `!parts. P part1 /\ ... /\ P partN ==> (!others. P pattern)` of an induction theorem. */
export interface Premise {
  /** None for a constructor that is not recursive, whose premise is `!others. P pattern`. */
  readonly parts: readonly Term[];
  readonly others: readonly Term[];
  readonly pattern: Term;
}

/** The parts of `!P. premises ==> (!x. P x)`. */
export interface Induction {
  readonly P: Term;
  readonly x: Term;
  readonly premises: readonly Premise[];
}

function mkPremise(P: Term, { parts, others, pattern }: Premise): Term {
  const claim = listMkForall(others, mkComb(P, pattern));
  if (parts.length === 0) return claim;
  return listMkForall(parts, mkImp(listMkConj(parts.map((part) => mkComb(P, part))), claim));
}

/** The statement of structural induction, for values that have one of these forms. */
export function structuralInduction(forms: readonly Pick<Clause, "pattern" | "variables" | "recursive">[]): Induction {
  const type = typeOf(forms[0].pattern);
  const premises = forms.map(({ pattern, variables, recursive }) => ({
    parts: recursive,
    others: variables.filter((v) => !recursive.includes(v)),
    pattern,
  }));
  const [x] = generatedApart([], [mkVar(initialOf(type), type)]);
  return { P: mkVar("P", mkFunType(type, boolType)), x, premises };
}

/** The conjunction of the premises. */
export const mkPremises = ({ P, premises }: Induction): Term => listMkConj(premises.map((p) => mkPremise(P, p)));

/** `A, P part1, ..., P partN |- P pattern`, from a premise with the hypotheses `A`. */
export function usePremise(P: Term, { parts, others }: Premise, th: Thm): Thm {
  if (parts.length === 0) return SPECL(others, th);
  return SPECL(others, MP(SPECL(parts, th), LIST_CONJ(parts.map((part) => ASSUME(mkComb(P, part))))));
}

/** `A |- P part1 /\ ... /\ P partN ==> p`, from `A, P part1, ..., P partN |- p`. For no parts it has `T`. */
export function fromParts(P: Term, { parts }: Premise, th: Thm): Thm {
  const hypotheses = parts.length > 0 ? listMkConj(parts.map((part) => mkComb(P, part))) : T;
  const joined = CONJUNCTS(ASSUME(hypotheses)).reduce((result, h) => PROVE_HYP(h, result), th);
  return DISCH(hypotheses, joined);
}
