// Finds out where a function such as `MAP`, or a user's own, applies the function that it is given.

import { attempt } from "../../../base/control/attempt.js";
import { remembering } from "../../../base/support/remembering.js";
import { destEq, genvar, isComb, lhs, listMkComb, rand, rhs, stripComb } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  type Constant,
  concl,
  constantOf,
  EQ_MP,
  mkEq,
  PROVE_HYP,
  partsOf,
  postOrder,
  recordProofs,
  SYM,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { BINOP_CONV } from "../../../rules/conv/index.js";
import { destImp, listMkConj, listMkForall, mkImp } from "../../../rules/logic/connectives.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import { DISCH } from "../../../rules/logic/propositional.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import { TAC_PROOF } from "../../../rules/tactics/index.js";
import { datatypeOf } from "../../standard/datatypes.js";
import { ASM_SIMP_TAC } from "../../standard/simp.js";
import { numberTypeOf } from "../../theories/integer/syntax.js";
import type { Congruences } from "./calls.js";
import { magnitudes, membership, operation } from "./measures.js";
import { type Premise, type Scheme, schemeOf, startInduction } from "./schemes.js";

/** What might hold of `x` whenever it is taken from `whole`: it is an element, or it is smaller. */
function guardsFor(x: Term, whole: Term): Term[] {
  const type = typeOf(whole);
  const inList = membership(x, whole);
  if (inList.length > 0) return inList;
  if (numberTypeOf(type)) return typeOf(x) === type ? [operation("<", x, whole), operation("<=", x, whole)] : [];
  if (!postOrder(type, typeArgs).slice(0, -1).includes(typeOf(x)) && !holdsInFields(type, typeOf(x))) return [];
  const [[small], [large]] = [x, whole].map((t) => magnitudes([t], true));
  return small && large ? [operation("<", small, large)] : [];
}

const holdsInFields = (type: Type, part: Type): boolean =>
  datatypeOf(type)?.forms.some(({ fields }) => fields.some((field) => typeOf(field) === part)) === true;

function argumentTypes(type: Type): Type[] {
  const types: Type[] = [];
  for (let rest = type; isFunType(rest); rest = typeArgs(rest)[1]) types.push(typeArgs(rest)[0]);
  return types;
}

/** Each case follows from what is assumed of `f`, from the hypotheses, and from the rules for the others that `f` is handed to. */
function provePremise({ hypotheses, claim }: Premise, scheme: Scheme, position: number): Thm | undefined {
  const [agrees, equation] = destImp(claim);
  const unfolding = BINOP_CONV(scheme.unfold)(equation);
  const goal = rhs(concl(unfolding));
  const [f, g] = destEq(equation).map((side) => stripComb(side)[1][position]);
  const own = stripComb(lhs(equation))[0];
  const handed = postOrder(lhs(goal), partsOf).filter((t) => isComb(t) && rand(t) === f);
  const others = handed.flatMap((t) => {
    const [head, { length }] = stripComb(t);
    const rule = head !== own && congruenceOf(head, length - 1);
    return rule ? [forFunctions(rule, length - 1, f, g)] : [];
  });
  const assumed = [agrees, ...others.map(concl), ...hypotheses];
  const th = attempt(() =>
    TAC_PROOF({ assumptions: assumed.toReversed(), conclusion: goal }, ASM_SIMP_TAC([], { steps: STEPS })),
  );
  return (
    th &&
    DISCH(
      agrees,
      EQ_MP(
        SYM(unfolding),
        others.reduce((result, rule) => PROVE_HYP(rule, result), th),
      ),
    )
  );
}

const STEPS = 2_000;

/** A rule about the functions `f` and `g`, for all other arguments. */
function forFunctions(rule: Thm, position: number, f: Term, g: Term): Thm {
  const [before, after] = destEq(rand(concl(rule))).map((side) => stripComb(side)[1]);
  const others = before.filter((_, i) => i !== position);
  return instanceOf(GENL(others, rule), [before[position], after[position]], [f, g]);
}

function derive(head: Term, position: number): Thm | undefined {
  const scheme = schemeOf(head);
  if (scheme?.calls.length !== 1) return undefined;
  const [, parameters] = stripComb(scheme.calls[0]);
  const f = parameters.at(position);
  if (!f) return undefined;
  const { length } = argumentTypes(argumentTypes((constantOf(head) as Constant).type)[position]);
  const [g, ...xs] = [typeOf(f), ...argumentTypes(typeOf(f)).slice(0, length)].map(genvar);
  const same = mkEq(scheme.calls[0], listMkComb(head, parameters.with(position, g)));
  const rule = remembering((guard: Term): Thm | undefined => {
    const agrees = listMkForall(xs, mkImp(guard, mkEq(listMkComb(f, xs), listMkComb(g, xs))));
    const { premises, conclude } = startInduction(scheme, [mkImp(agrees, same)]);
    const proofs: Thm[] = [];
    const proved = premises.every((premise) => {
      const th = provePremise(premise, scheme, position);
      return th && proofs.push(th);
    });
    return proved ? conclude(proofs)[0] : undefined;
  });
  // Each argument of `f` may have a guard of its own, as under `MAP2`.
  const guards = xs.flatMap((x) => parameters.flatMap((whole) => guardsFor(x, whole)).find(rule) ?? []);
  return guards.length === 0 ? undefined : (rule(listMkConj(guards)) ?? rule(guards[0]));
}

const rulesOf = remembering((): (Thm | undefined)[] => []);

/** Guesses the rule from the types, and proves it by the function's own induction. */
export const congruenceOf: Congruences = (head, position) => {
  const known = rulesOf(head);
  if (!(position in known)) known[position] = recordProofs(() => derive(head, position));
  return known[position];
};
