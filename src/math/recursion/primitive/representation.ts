import { genvar, lhs, listMkAbs, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  boolType,
  concl,
  defineConst,
  EQ_MP,
  mkAbs,
  mkComb,
  mkConst,
  mkEq,
  mkFunType,
  mkVar,
  PROVE_HYP,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  type TypeOp,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE, PURE_ONCE_REWRITE_CONV, RAND_CONV } from "../../../rules/conv/index.js";
import { mkConj, mkForall, mkImp } from "../../../rules/logic/connectives.js";
import { AP_TERM, INST, unfold } from "../../../rules/logic/equality.js";
import {
  CONJ,
  CONJ_PAIR,
  CONJUNCT2,
  CONJUNCTS,
  DISCH,
  LIST_CONJ,
  UNDISCH,
} from "../../../rules/logic/propositional.js";
import { GEN, SPEC } from "../../../rules/logic/quantifiers.js";
import {
  type Induction,
  mkPremises,
  type Premise,
  provePremise,
  structuralInduction,
  usePremise,
} from "../../define/structural/induction-theorem.js";
import { initialOf, namedApart, numbered } from "../../define/structural/names.js";
import { applied, domainOf } from "../../define/structural/recursion-theorem.js";
import { bijectionsOf, defineSubtype } from "../../define/subtype.js";
import { mkNode, mkTreeType } from "../../theories/tree/encoding.js";
import { injected, tupleOf } from "./labels.js";
import type { ConstructorSpecification, TypeSpecification } from "./specification.js";

// Carves a new type out of the trees: the least set that is closed under the constructors.

/** A constructor applied to variables. */
export interface Form {
  readonly variables: readonly Term[];
  /** Those variables that have the new type. */
  readonly recursive: readonly Term[];
  readonly pattern: Term;
}

/** A new type, with all that is known of it in terms of trees. */
export interface Representation {
  readonly op: TypeOp;
  readonly abs: Term;
  readonly rep: Term;
  readonly forms: readonly Form[];
  /** `|- !a. abs(rep a) = a` */
  readonly absRep: Thm;
  /** For each form, `|- rep pattern = NODE label [rep part1; ...]`. */
  readonly trees: readonly Thm[];
  /** Structural induction. */
  readonly induction: Thm;
}

/** A way to make a tree from the `data` of its label and from `subtrees`, which are all variables. */
interface Shape {
  readonly data: readonly Term[];
  readonly subtrees: readonly Term[];
  readonly label: Term;
}

function shapesOf(constructors: readonly ConstructorSpecification[]): Shape[] {
  const data = constructors.map(({ fields }) => {
    const types = fields.filter((type) => type !== undefined);
    return namedApart(
      [],
      numbered(types.map(initialOf)).map((name, i) => mkVar(name, types[i])),
    );
  });
  return injected(data.map(tupleOf)).map((label, i) => ({
    data: data[i],
    subtrees: constructors[i].fields.filter((type) => !type).map(() => genvar(mkTreeType(typeOf(label)))),
    label,
  }));
}

const asPremise = ({ data, subtrees, label }: Shape): Premise => ({
  parts: subtrees,
  others: data,
  pattern: mkNode(label, subtrees),
});

/** The least set of trees that meets the premises. */
interface LeastSet {
  readonly set: Term;
  /** For each premise, `set part1, ..., set partN |- set pattern`. */
  readonly rules: readonly Thm[];
  /** `premises, set x |- P x` */
  readonly least: Thm;
}

function defineLeastSet(name: string, closure: Induction): LeastSet {
  const { P, x, premises } = closure;
  const closed = mkPremises(closure);
  const definition = defineConst(name, mkAbs(x, mkForall(P, mkImp(closed, mkComb(P, x)))));
  const [set, unfolded] = [mkConst(definition.constant), unfold(definition, x)];
  const least = UNDISCH(SPEC(P, EQ_MP(unfolded, ASSUME(mkComb(set, x)))));
  const rules = CONJUNCTS(ASSUME(closed)).map((th, i) => {
    const { parts, pattern } = premises[i];
    const holds = parts.reduce(
      (result, part) => PROVE_HYP(INST([[x, part]], least), result),
      usePremise(P, premises[i], th),
    );
    return EQ_MP(SYM(INST([[x, pattern]], unfolded)), GEN(P, DISCH(closed, holds)));
  });
  return { set, rules, least };
}

/** The arguments of a constructor, with HOL88's names. */
function variablesOf(
  { fields }: ConstructorSpecification,
  { data, subtrees }: Shape,
  type: Type,
): Omit<Form, "pattern"> {
  const names = numbered(
    subtrees.map(() => initialOf(type)),
    1,
  );
  const recursive = namedApart(
    data,
    names.map((name) => mkVar(name, type)),
  );
  const [parts, others] = [[...recursive], [...data]];
  return { recursive, variables: fields.flatMap((field) => (field ? others : parts).splice(0, 1)) };
}

/** Defines the type and its constructors. */
export function represent({ name, constructors }: TypeSpecification): Representation {
  const shapes = shapesOf(constructors);
  const treeType = mkTreeType(typeOf(shapes[0].label));
  const closure = {
    P: genvar(mkFunType(treeType, boolType)),
    x: genvar(treeType),
    premises: shapes.map(asPremise),
  };
  const leastSet = defineLeastSet(`IS_${name}`, closure);
  const subtype = defineSubtype(
    { type: name },
    leastSet.rules[shapes.findIndex(({ subtrees }) => subtrees.length === 0)],
  );
  const [abs, rep] = [mkConst(subtype.abs), mkConst(subtype.rep)];
  const [absRep, repAbs] = CONJ_PAIR(bijectionsOf(subtype));
  const isRepresentation = (a: Term): Thm => EQ_MP(SYM(SPEC(mkComb(rep, a), repAbs)), AP_TERM(rep, SPEC(a, absRep)));

  const made = shapes.map((shape, i) => {
    const { variables, recursive } = variablesOf(constructors[i], shape, domainOf(rep));
    const instance = INST(
      recursive.map((part, k) => [shape.subtrees[k], mkComb(rep, part)]),
      leastSet.rules[i],
    );
    const inSet = recursive.reduce((th, part) => PROVE_HYP(isRepresentation(part), th), instance);
    const tree = rand(concl(inSet));
    const unfolded = unfold(defineConst(constructors[i].name, listMkAbs(variables, mkComb(abs, tree))), ...variables);
    return {
      form: { variables, recursive, pattern: lhs(concl(unfolded)) },
      tree: TRANS(AP_TERM(rep, unfolded), EQ_MP(SPEC(tree, repAbs), inSet)),
    };
  });
  const known = {
    op: subtype.op,
    abs,
    rep,
    absRep,
    forms: made.map(({ form }) => form),
    trees: made.map(({ tree }) => tree),
  };
  const induction = proveInduction(known, closure, (a) =>
    PROVE_HYP(isRepresentation(a), INST([[closure.x, mkComb(rep, a)]], leastSet.least)),
  );
  return { ...known, induction };
}

/**
 * The trees that represent a value with the property `P` are closed under the constructors, so they are
 * all the representations. `least(a)` is `premises |- Q (rep a)`, for the closure's predicate `Q`.
 */
function proveInduction(
  { abs, rep, absRep, forms, trees }: Omit<Representation, "induction">,
  closure: Induction,
  least: (a: Term) => Thm,
): Thm {
  const induction = structuralInduction(forms);
  const { P, x, premises } = induction;
  const value = mkComb(abs, closure.x);
  const good = mkAbs(closure.x, mkConj(mkEq(mkComb(rep, value), closure.x), mkComb(P, value)));
  const unfolded = (tree: Term): Thm => applied(good, [tree]);
  const assumed = CONJUNCTS(ASSUME(mkPremises(induction)));

  const closed = closure.premises.map((premise, i) => {
    const known = premise.parts.map((tree) => CONJ_PAIR(EQ_MP(unfolded(tree), ASSUME(mkComb(good, tree)))));
    const ofTrees = (th: Thm): Thm =>
      INST(
        premise.parts.map((tree, k) => [premises[i].parts[k], mkComb(abs, tree)]),
        th,
      );
    const holds = known.reduce((th, [, h]) => PROVE_HYP(h, th), ofTrees(usePremise(P, premises[i], assumed[i])));
    const represents = CONV_RULE(
      RAND_CONV(RAND_CONV(PURE_ONCE_REWRITE_CONV(known.map(([eq]) => eq)))),
      ofTrees(trees[i]),
    );
    const abstracts = TRANS(SYM(SPEC(rand(concl(holds)), absRep)), AP_TERM(abs, represents));
    const both = CONJ(TRANS(SYM(AP_TERM(rep, abstracts)), represents), EQ_MP(AP_TERM(P, abstracts), holds));
    return provePremise(good, premise, EQ_MP(SYM(unfolded(premise.pattern)), both));
  });
  const isGood = PROVE_HYP(LIST_CONJ(closed), INST([[closure.P, good]], least(x)));
  const holds = EQ_MP(AP_TERM(P, SPEC(x, absRep)), CONJUNCT2(EQ_MP(unfolded(mkComb(rep, x)), isGood)));
  return GEN(P, DISCH(mkPremises(induction), GEN(x, holds)));
}
