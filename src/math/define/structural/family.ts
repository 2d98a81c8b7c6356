import { onFirstUse } from "../../../base/control/first-use.js";
import { destAbs, genvar, leftOperand, rand, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  EQ_MP,
  mkAbs,
  mkComb,
  mkEq,
  mkVar,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  type Type,
} from "../../../kernel/index.js";
import { CONV_RULE } from "../../../rules/conv/index.js";
import { listMkConj, listMkDisj, listMkExists, listMkForall, mkImp, T } from "../../../rules/logic/connectives.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import {
  CONJUNCTS,
  DISCH,
  DISJ1,
  DISJ2,
  EQF_INTRO,
  EQT_INTRO,
  LIST_CONJ,
  MP,
  TRUTH,
} from "../../../rules/logic/propositional.js";
import { GEN, GENL, SPEC, SPEC_ALL, SPECL } from "../../../rules/logic/quantifiers.js";
import { witnessed } from "../choice.js";
import type { Datatype, Family } from "../knowledge.js";
import { allDistinct, defineAnalysis, distinction, injectivity, renamedApart } from "./freeness.js";
import { generatedApart, initialOf } from "./names.js";
import { constructorOf } from "./recursion-theorem.js";

// Induction over a family of types, and what follows from its two theorems for each member.

/** `!variables. premise ==> conclusion` */
export interface Rule {
  readonly variables: readonly Term[];
  readonly premise?: Term | undefined;
  readonly conclusion: Term;
}

/** The statement of a rule. */
export const mkRule = ({ variables, premise, conclusion }: Rule): Term =>
  listMkForall(variables, premise ? mkImp(premise, conclusion) : conclusion);

/** For each type of a family, its constructors. */
export type Forms = Family["forms"];

/** The position of a member's first constructor among all the family's. */
export const startOf = (forms: Forms, member: number): number => forms.slice(0, member).flat().length;

/** The premises of induction: a constructor's value has its property if its parts have theirs. */
export const stepsOf = (forms: Forms, properties: readonly Term[]): Rule[] =>
  forms.flatMap((ofMember, member) =>
    ofMember.map(({ pattern, fields, parts }) => ({
      variables: fields,
      premise: parts.length > 0 ? listMkConj(parts.map(([part, of]) => mkComb(properties[of], part))) : undefined,
      conclusion: mkComb(properties[member], pattern),
    })),
  );

/** Proves the claim about one constructor, at a position among all the family's, from those about its parts. */
export type Step = (claim: Term, hypotheses: readonly Thm[], position: number) => Thm;

/** The conjunction of the premises of induction. The properties are abstractions, which `step` sees reduced. */
export function proveSteps(forms: Forms, properties: readonly Term[], step: Step): Thm {
  const proved = stepsOf(forms, properties).map(({ variables, premise, conclusion }, position) => {
    const hypotheses = premise ? CONJUNCTS(ASSUME(premise)).map((th) => CONV_RULE(BETA_CONV, th)) : [];
    const reduction = BETA_CONV(conclusion);
    const holds = EQ_MP(SYM(reduction), step(rhs(concl(reduction)), hypotheses, position));
    return GENL(variables, premise ? DISCH(premise, holds) : holds);
  });
  return LIST_CONJ(proved);
}

/** Proves `|- p` for each property `\x. p`, by an induction theorem that is about the types of `forms`. */
export function byInduction(induction: Thm, forms: Forms, properties: readonly Term[], step: Step): Thm[] {
  const claims = MP(SPECL(properties, induction), proveSteps(forms, properties, step));
  return CONJUNCTS(claims).map((th, i) => CONV_RULE(BETA_CONV, SPEC(destAbs(properties[i])[0], th)));
}

/** A variable for a value of the type, named after it. */
export const variableFor = (type: Type, others: readonly Term[] = []): Term =>
  generatedApart(others, [mkVar(initialOf(type), type)])[0];

/** `pi |- p1 \/ ... \/ pn` for each of the terms, in a number of steps that is linear in `n`. */
function intoDisjunction(terms: readonly Term[]): Thm[] {
  let rest = ASSUME(listMkDisj(terms));
  let remaining = concl(rest);
  return terms.map((t, i) => {
    if (i === terms.length - 1) return rest;
    remaining = rand(remaining);
    const own = PROVE_HYP(DISJ1(ASSUME(t), remaining), rest);
    rest = PROVE_HYP(DISJ2(t, ASSUME(remaining)), rest);
    return own;
  });
}

/** The induction is on `y` in `x = y ==> cases`, so that no step has to copy the cases. */
function proveCases({ types, forms, induction }: Family, member: number, first: number): Thm {
  const [x, y] = [genvar(types[member]), genvar(types[member])];
  const named = variableFor(types[member]);
  const cases = forms[member].map((form) => {
    const { fields, pattern } = renamedApart([named], form);
    return listMkExists(fields, mkEq(x, pattern));
  });
  const suffices = intoDisjunction(cases);
  const property = mkAbs(y, mkImp(mkEq(x, y), concl(suffices[0])));
  const properties = types.map((type, i) => (i === member ? property : mkAbs(variableFor(type), T)));
  const step: Step = (claim, _, position) => {
    const [i, form] = [position - first, forms[member][position - first]];
    if (!form) return TRUTH();
    const same = leftOperand(claim);
    return DISCH(same, PROVE_HYP(witnessed(cases[i], form.fields, ASSUME(same)), suffices[i]));
  };
  const proved = byInduction(induction(), forms, properties, step)[member];
  return GEN(named, MP(instanceOf(proved, [x, y], [named, named]), REFL(named)));
}

/** A `Datatype` for each of the first `count` types of a family. `lazily` keeps a theorem for its first use. */
export function datatypesIn(family: Family, count: number, lazily = onFirstUse): Datatype[] {
  const differ = distinction(family.recursion, family.forms.flat(), lazily);
  return family.forms.slice(0, count).map((forms, member) => {
    const first = startOf(family.forms, member);
    const analysis = lazily(() => defineAnalysis(family.recursion(), forms, first));
    const equalities = new Map<number, () => Thm>();
    const prove = (i: number, j: number): Thm => {
      if (i !== j) return EQF_INTRO(SPEC_ALL(differ(first + i, first + j)));
      return forms[i].fields.length > 0 ? injectivity(analysis().equations[i]) : EQT_INTRO(REFL(forms[i].pattern));
    };
    return {
      type: family.types[member],
      constructors: forms.map(({ pattern }) => constructorOf(pattern)),
      forms,
      family,
      member,
      induction: family.induction,
      cases: lazily(() => proveCases(family, member, first)),
      distinct: lazily(() => allDistinct(forms.length, (i, j) => differ(first + i, first + j))),
      analysis,
      equality(i, j) {
        const key = i * forms.length + j;
        const equality = equalities.get(key) ?? lazily(() => prove(i, j));
        equalities.set(key, equality);
        return equality();
      },
    };
  });
}
