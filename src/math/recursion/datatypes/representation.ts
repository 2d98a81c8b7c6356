import { lhs, listMkAbs, rand } from "../../../base/terms/terms.js";
import {
  boolType,
  concl,
  defineConst,
  defineTypeOp,
  headOf,
  mkComb,
  mkConst,
  mkFunType,
  mkType,
  mkVar,
  nameOf,
  PROVE_HYP,
  type Term,
  type Thm,
  type Type,
  type TypeDefinition,
  type TypeOp,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { instanceOf, unfold } from "../../../rules/logic/equality.js";
import { LIST_CONJ } from "../../../rules/logic/propositional.js";
import type { Form } from "../../define/knowledge.js";
import { defineByRecursion } from "../../define/structural/by-recursion.js";
import { type Forms, startOf, stepsOf } from "../../define/structural/family.js";
import { generatedApart, nameOfType, replacing } from "../../define/structural/names.js";
import { constructorOf, rangeOf } from "../../define/structural/recursion-theorem.js";
import { defineLeast, type Least } from "../inductive/least.js";
import type { Nest, Plan } from "./plan.js";
import { partsIn, shapesOf } from "./shapes.js";

// Carves new types out of the trees: each is a least set that is closed under the constructors. An earlier type
// that they nest in keeps its own values, and gets a function to the trees by its own recursion theorem.

/** A constructor of a member of the family, with the tree that represents it. */
export interface Construction {
  readonly member: number;
  readonly form: Form;
  readonly shape: Form;
  /** `|- rep pattern = NODE label [rep part1; ...]`, but for a new type `|- pattern = abs (NODE ...)`. */
  readonly definition: Thm;
}

/** New types and their constructors, in terms of trees. */
export interface Representation {
  readonly types: readonly Type[];
  readonly forms: Forms;
  readonly shapes: Forms;
  readonly nests: readonly Nest[];
  /** Those of the new types, which are the first members. */
  readonly subtypes: readonly TypeDefinition[];
  /** For each member, the trees that represent its values. */
  readonly sets: Least;
  /** For each member, the function from its values to trees. */
  readonly reps: readonly Term[];
  /** All of the family's, in order. */
  readonly constructions: readonly Construction[];
}

function defineSets({ types }: Plan, shapes: Forms): Least {
  const set = mkFunType(typeOf(shapes[0][0].pattern), boolType);
  const predicates = generatedApart(
    [],
    types.map((type) => mkVar(`IS_${nameOfType(type)}`, set)),
  );
  return defineLeast({ predicates, parameters: [], rules: stepsOf(shapes, predicates) });
}

/** `A |- set tree`, given `A |- set subtree` for each subtree of the shape at a position. */
export function byRule(sets: Least, position: number, shape: Form, parts: readonly Thm[]): Thm {
  const subtrees = parts.map((th) => rand(concl(th)));
  const instance = instanceOf(sets.rule(position), partsIn(shape), subtrees);
  return parts.length > 0 ? PROVE_HYP(LIST_CONJ(parts), instance) : instance;
}

function defineSubtypes({ count, types, forms, founders }: Plan, shapes: Forms, sets: Least): TypeDefinition[] {
  const witnesses: Thm[] = [];
  for (const [member, form] of founders) {
    const index = forms[member].indexOf(form);
    const parts = form.parts.map(([, of]) => witnesses[of]);
    witnesses[member] = byRule(sets, startOf(forms, member) + index, shapes[member][index], parts);
  }
  return types.slice(0, count).map((type, member) => {
    const { name } = headOf(type) as TypeOp;
    return defineTypeOp({ type: name, abs: `ABS_${name}`, rep: `REP_${name}` }, typeArgs(type), witnesses[member]);
  });
}

/** Defines the types and the constructors. */
export function represent(plan: Plan): Representation {
  const shapes = shapesOf(plan.forms, typeArgs(plan.types[0]));
  const sets = defineSets(plan, shapes);
  const subtypes = defineSubtypes(plan, shapes, sets);
  const real = new Map(subtypes.map(({ op, parameters }, member) => [plan.types[member], mkType(op, parameters)]));
  const retype = (type: Type): Type => {
    const head = headOf(type);
    return real.get(type) ?? (typeof head === "string" ? type : mkType(head, typeArgs(type).map(retype)));
  };
  const retyped = (v: Term): Term => mkVar(nameOf(v), retype(typeOf(v)));

  const reps = subtypes.map(({ rep }) => mkConst(rep));
  const [planned, allShapes] = [plan.forms.flat(), shapes.flat()];
  const treeAt = (position: number, results?: ReadonlyMap<Term, Term>): Term => {
    const subtrees = planned[position].parts.map(
      ([part, of]) => results?.get(retyped(part)) ?? mkComb(reps[of], retyped(part)),
    );
    return replacing(partsIn(allShapes[position]), subtrees, allShapes[position].pattern);
  };

  const definitions: Thm[] = [];
  const nests = plan.nests.map((nest) => ({
    ...nest,
    instance: nest.instance.map(([v, type]) => [v, retype(type)] as const),
  }));
  for (const { family, instance, first } of nests) {
    const start = startOf(plan.forms, first);
    const { functions, equations } = defineByRecursion(family.recursion(), {
      name: (type) => `REP_${nameOfType(type)}`,
      range: rangeOf(reps[0]),
      instance,
      right: ({ position, results }) => treeAt(start + position, results),
    });
    for (const [i, rep] of functions.entries()) reps[first + i] = rep;
    for (const [i, equation] of equations.entries()) definitions[start + i] = equation;
  }

  const members = plan.forms.flatMap((ofMember, member) => ofMember.map(() => member));
  const constructions = planned.map(({ pattern: written, fields: given, parts }, position): Construction => {
    const [member, fields] = [members[position], given.map(retyped)];
    const defineConstructor = (): Thm => {
      const value = listMkAbs(fields, mkComb(mkConst(subtypes[member].abs), treeAt(position)));
      return unfold(defineConst(nameOf(constructorOf(written)), value), ...fields);
    };
    const definition = definitions[position] ?? defineConstructor();
    const pattern = member < plan.count ? lhs(concl(definition)) : rand(lhs(concl(definition)));
    const form: Form = { pattern, fields, parts: parts.map(([part, of]) => [retyped(part), of]) };
    return { member, form, shape: allShapes[position], definition };
  });
  const forms = plan.forms.map((_, i) => constructions.filter(({ member }) => member === i).map(({ form }) => form));
  return { types: plan.types.map(retype), forms, shapes, nests, subtypes, sets, reps, constructions };
}
