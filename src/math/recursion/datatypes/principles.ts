import { onFirstUse } from "../../../base/control/first-use.js";
import { destComb, genvar, listMkComb, operatorOf, rand, rhs } from "../../../base/terms/terms.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  ASSUME,
  BETA_CONV,
  boolType,
  type Constant,
  concl,
  constantOf,
  EQ_MP,
  headOf,
  MK_COMB,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  mkVar,
  mkVarType,
  REFL,
  recordProofs,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  type TypeOp,
  typeArgs,
} from "../../../kernel/index.js";
import { BINOP_CONV, CONV_RULE } from "../../../rules/conv/index.js";
import { listMkConj, listMkExists, listMkForall, mkConj } from "../../../rules/logic/connectives.js";
import { AP_TERM, instanceOf, MK_BINARY } from "../../../rules/logic/equality.js";
import { CONJ, CONJUNCT1, CONJUNCT2, CONJUNCTS, DISCH, LIST_CONJ, MP } from "../../../rules/logic/propositional.js";
import { GEN, GENL, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import { witnessed } from "../../define/choice.js";
import type { Defined } from "../../define/definition.js";
import { type Datatype, datatypes } from "../../define/knowledge.js";
import { defineByRecursion, resultTypeOf } from "../../define/structural/by-recursion.js";
import { datatypesIn, mkRule, proveSteps, stepsOf, variableFor } from "../../define/structural/family.js";
import { nameOfType, siblings } from "../../define/structural/names.js";
import { rangeOf } from "../../define/structural/recursion-theorem.js";
import { type Embedding, embed } from "./embedding.js";
import type { Plan } from "./plan.js";
import { type Representation, represent } from "./representation.js";
import { clauseFor, dataOf, handlerFor, partsIn, recursionOnShapes } from "./shapes.js";

// Induction and recursion for a family, from those for the trees that represent it.

/** `|- [a1; ...; an] = [b1; ...; bn]`, from the left side and `|- ai = bi` for each element. */
function elementwise(list: Term, [first, ...rest]: readonly Thm[]): Thm {
  return first ? MK_BINARY(operatorOf(list), first, elementwise(rand(list), rest)) : REFL(list);
}

/** The trees that represent a value with its property are closed under the constructors, so they are all of them. */
function proveInduction(representation: Representation, { abs, inSet, absRep, trees }: Embedding): Thm {
  const { types, forms, shapes, sets, reps, constructions } = representation;
  const fields = constructions.flatMap(({ form }) => form.fields);
  const predicateTypes = types.map((type) => mkFunType(type, boolType));
  const Ps = namedApart(fields, siblings("P", predicateTypes));
  const premises = listMkConj(stepsOf(forms, Ps).map(mkRule));
  const assumed = CONJUNCTS(ASSUME(premises));

  const tree = genvar(rangeOf(reps[0]));
  const good = Ps.map((P, i) =>
    mkAbs(tree, mkConj(mkEq(mkComb(reps[i], abs(i, tree)), tree), mkComb(P, abs(i, tree)))),
  );
  const closed = proveSteps(shapes, good, (_, hypotheses, position) => {
    const { member, form, shape } = constructions[position];
    const values = shape.parts.map(([subtree, of]) => abs(of, subtree));
    const premise = instanceOf(SPECL(form.fields, assumed[position]), partsIn(form), values);
    const holds = values.length > 0 ? MP(premise, LIST_CONJ(hypotheses.map((th) => CONJUNCT2(th)))) : premise;
    const unfolded = instanceOf(trees[position], partsIn(form), values);
    const [node, subtrees] = destComb(rhs(concl(unfolded)));
    const represents = TRANS(
      unfolded,
      AP_TERM(
        node,
        elementwise(
          subtrees,
          hypotheses.map((th) => CONJUNCT1(th)),
        ),
      ),
    );
    const inverse = absRep(member, rand(concl(holds)));
    const ofValue = CONJ(AP_TERM(reps[member], inverse), EQ_MP(AP_TERM(Ps[member], SYM(inverse)), holds));
    return EQ_MP(CONV_RULE(BINOP_CONV(BETA_CONV), AP_TERM(good[member], represents)), ofValue);
  });

  const claims = sets.within(good, closed).map((inclusion, i) => {
    const x = variableFor(types[i], Ps);
    const isGood = CONV_RULE(BETA_CONV, MP(SPEC(mkComb(reps[i], x), inclusion), inSet(i, x)));
    return GEN(x, EQ_MP(AP_TERM(Ps[i], absRep(i, x)), CONJUNCT2(isGood)));
  });
  return GENL(Ps, DISCH(premises, LIST_CONJ(claims)));
}

/** The function on each member is `\x. g (rep x)`, where `g` recurses on trees. */
function proveRecursion(representation: Representation, { abs, absRep, trees }: Embedding, onShapes: Thm): Thm {
  const { types, reps, constructions } = representation;
  const range = resultTypeOf(onShapes);
  const handlers = constructions.map(({ form }) => handlerFor(form, range));
  const { functions, equations } = defineByRecursion(onShapes, {
    name: () => `${nameOfType(types[0])}_recursion`,
    range,
    parameters: handlers,
    right({ position, results }) {
      const { shape } = constructions[position];
      const parts = shape.parts.map(([subtree, of]) => abs(of, subtree));
      return listMkComb(handlers[position], [...results.values(), ...dataOf(shape), ...parts]);
    },
  });
  const [g] = functions;
  const solutions = types.map((type, i) => mkAbs(mkVar("x", type), mkComb(g, mkComb(reps[i], mkVar("x", type)))));
  const solved = constructions.map(({ member, form, shape }, position) => {
    const subtrees = form.parts.map(([part, of]) => mkComb(reps[of], part));
    const inputs = [
      ...form.parts.map(([part, of]) => SYM(BETA_CONV(mkComb(solutions[of], part)))),
      ...dataOf(form).map(REFL),
      ...form.parts.map(([part, of]) => absRep(of, part)),
    ];
    const steps = [
      BETA_CONV(mkComb(solutions[member], form.pattern)),
      AP_TERM(g, trees[position]),
      instanceOf(equations[position], partsIn(shape), subtrees),
      inputs.reduce(MK_COMB, REFL(handlers[position])),
    ];
    return GENL(form.fields, steps.reduce(TRANS));
  });
  const fns = types.map((type) => genvar(mkFunType(type, range)));
  const clauses = constructions.map(({ member, form }, i) =>
    listMkForall(
      form.fields,
      clauseFor(form, handlers[i], fns[member], (of) => fns[of]),
    ),
  );
  return witnessed(listMkExists(fns, listMkConj(clauses)), solutions, LIST_CONJ(solved));
}

/** The first of `*`, `**`, `***` ... that is not among the parameters. */
function resultTypeFor(parameters: readonly Type[]): Type {
  let name = "*";
  while (parameters.includes(mkVarType(name))) name += "*";
  return mkVarType(name);
}

/** Defines the types of a plan, and tells the tools of them. Their theorems are proved on first use. */
export function defineFamily(plan: Plan): Datatype[] {
  const representation = recordProofs(() => represent(plan));
  const { types, forms, shapes, subtypes } = representation;
  const parameters = typeArgs(types[0]);
  const onShapes = onFirstUse(() => recursionOnShapes(shapes.flat(), resultTypeFor(parameters), parameters));
  const embedding = onFirstUse(() => embed(representation, onShapes));
  const induction = onFirstUse(() => proveInduction(representation, embedding()));
  const recursion = onFirstUse(() => proveRecursion(representation, embedding(), onShapes()));
  const defined = datatypesIn({ types, forms, induction, recursion }, subtypes.length);
  for (const [i, { op }] of subtypes.entries()) datatypes.set(op, defined[i]);
  return defined;
}

/** The operators and the constructors of some datatypes. */
export const namesIn = (defined: readonly Datatype[]): Defined => ({
  types: defined.map(({ type }) => headOf(type) as TypeOp),
  constants: defined.flatMap(({ constructors }) => constructors.map((c) => [constantOf(c) as Constant] as const)),
});
