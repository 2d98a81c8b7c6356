import { lhs, listMkAbs, rand } from "../../../base/terms/terms.js";
import { destType } from "../../../base/terms/types.js";
import {
  boolType,
  concl,
  defineConst,
  defineTypeOp,
  headOf,
  isVarType,
  mkComb,
  mkConst,
  mkFunType,
  mkType,
  mkVar,
  nameOf,
  PROVE_HYP,
  postOrder,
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
import { defineByRecursion, type Occasion } from "../../define/structural/by-recursion.js";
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

/** Puts the new types in the place of their stand-ins. */
function realizing({ types }: Plan, subtypes: readonly TypeDefinition[]): (type: Type) => Type {
  const real = new Map(subtypes.map(({ op, parameters }, member) => [types[member], mkType(op, parameters)]));
  const known = (type: Type): Type => real.get(type) ?? type;
  return (type) => {
    for (const part of postOrder(type, (t) => (real.has(t) ? [] : typeArgs(t)))) {
      if (!real.has(part) && !isVarType(part)) real.set(part, mkType(destType(part)[0], typeArgs(part).map(known)));
    }
    return known(type);
  };
}

/** The tree of a shape, whose subtrees represent the parts. For some of those, the tree is among the `results`. */
function treeFor(shape: Form, parts: Form["parts"], reps: readonly Term[], results?: Occasion["results"]): Term {
  const subtrees = parts.map(([part, member]) => results?.get(part) ?? mkComb(reps[member], part));
  return replacing(partsIn(shape), subtrees, shape.pattern);
}

/** A construction, before its constructor is known. */
interface Outline extends Omit<Form, "pattern"> {
  readonly name: string;
  readonly member: number;
  readonly shape: Form;
}

/** The `rep` of every member, and the equations of those of nested types, each at its constructor's position. */
function defineReps(
  ofNewTypes: readonly Term[],
  nests: readonly Nest[],
  outlines: readonly Outline[],
): { reps: Term[]; equations: Thm[] } {
  const [reps, equations]: [Term[], Thm[]] = [[...ofNewTypes], []];
  for (const { family, instance, first } of nests) {
    const start = outlines.findIndex(({ member }) => member === first);
    const defined = defineByRecursion(family.recursion(), {
      name: (type) => `REP_${nameOfType(type)}`,
      range: rangeOf(reps[0]),
      instance,
      right: ({ position, results }) =>
        treeFor(outlines[start + position].shape, outlines[start + position].parts, reps, results),
    });
    for (const [i, rep] of defined.functions.entries()) reps[first + i] = rep;
    for (const [i, equation] of defined.equations.entries()) equations[start + i] = equation;
  }
  return { reps, equations };
}

/** Defines the types and the constructors. */
export function represent(plan: Plan): Representation {
  const shapes = shapesOf(plan.forms, typeArgs(plan.types[0]));
  const sets = defineSets(plan, shapes);
  const subtypes = defineSubtypes(plan, shapes, sets);
  const realize = realizing(plan, subtypes);
  const retyped = (v: Term): Term => mkVar(nameOf(v), realize(typeOf(v)));
  const nests = plan.nests.map((nest) => ({
    ...nest,
    instance: nest.instance.map(([v, type]) => [v, realize(type)] as const),
  }));
  const outlines = plan.forms.flatMap((ofMember, member) =>
    ofMember.map(
      ({ pattern, fields, parts }, i): Outline => ({
        name: nameOf(constructorOf(pattern)),
        member,
        shape: shapes[member][i],
        fields: fields.map(retyped),
        parts: parts.map(([part, of]) => [retyped(part), of]),
      }),
    ),
  );
  const { reps, equations } = defineReps(
    subtypes.map(({ rep }) => mkConst(rep)),
    nests,
    outlines,
  );

  const constructions = outlines.map(({ name, member, shape, fields, parts }, position): Construction => {
    const made = (pattern: Term, definition: Thm): Construction => ({
      member,
      shape,
      definition,
      form: { pattern, fields, parts },
    });
    if (member >= plan.count) return made(rand(lhs(concl(equations[position]))), equations[position]);
    const value = mkComb(mkConst(subtypes[member].abs), treeFor(shape, parts, reps));
    const definition = unfold(defineConst(name, listMkAbs(fields, value)), ...fields);
    return made(lhs(concl(definition)), definition);
  });
  const forms = plan.forms.map((_, i) => constructions.filter(({ member }) => member === i).map(({ form }) => form));
  return { types: plan.types.map(realize), forms, shapes, nests, subtypes, sets, reps, constructions };
}
