import { genvar, lhs, rand } from "../../../base/terms/terms.js";
import { concl, EQ_MP, mkAbs, mkComb, mkConst, mkEq, SYM, type Term, type Thm, TRANS } from "../../../kernel/index.js";
import { PURE_REWRITE_CONV } from "../../../rules/conv/index.js";
import { AP_TERM, INST_TYPE } from "../../../rules/logic/equality.js";
import { CONJUNCT1, CONJUNCT2 } from "../../../rules/logic/propositional.js";
import { GEN, SPEC, SPEC_VAR } from "../../../rules/logic/quantifiers.js";
import { arbitrary } from "../../define/choice.js";
import type { Form } from "../../define/knowledge.js";
import { defineByRecursion, type Occasion } from "../../define/structural/by-recursion.js";
import { byInduction, startOf } from "../../define/structural/family.js";
import { nameOfType, replacing } from "../../define/structural/names.js";
import { bijectionsOf } from "../../define/subtype.js";
import { listMkPair, mkProdType } from "../../theories/pair/syntax.js";
import { FST, SND } from "../../theories/pair/theorems.js";
import { componentsOf } from "./labels.js";
import { byRule, type Representation } from "./representation.js";
import { partsIn } from "./shapes.js";

// Each member of a family is embedded in the trees: `rep` takes it into its set, and has a left inverse.
// For a new type the kernel says so. For a type that it nests in, that type's own induction does.

/** What the theorems of a family rest on. */
export interface Embedding {
  /** The value of a member that a tree represents. */
  readonly abs: (member: number, tree: Term) => Term;
  /** `|- set (rep value)` */
  readonly inSet: Law;
  /** `|- abs (rep value) = value` */
  readonly absRep: Law;
  /** For each construction, `|- rep pattern = NODE label [rep part1; ...]`. */
  readonly trees: readonly Thm[];
}

/** A theorem about any value of any member. */
type Law = (member: number, value: Term) => Thm;

/**
 * Extends a law from the new types, where it is `|- !x. claim`, to the whole family. `step` proves it of the
 * construction at a position, from what it says of the parts.
 */
function acrossNests(
  { types, forms, nests, constructions }: Representation,
  ofNewTypes: readonly Thm[],
  claim: (member: number, value: Term) => Term,
  step: (position: number, ofParts: readonly Thm[]) => Thm,
): Law {
  const known = [...ofNewTypes];
  const law: Law = (member, value) => SPEC(value, known[member]);
  for (const { family, instance, first } of nests) {
    const values = family.types.map((_, i) => genvar(types[first + i]));
    const properties = values.map((x, i) => mkAbs(x, claim(first + i, x)));
    const inner = forms.slice(first, first + values.length).map((ofMember) =>
      ofMember.map(
        (form): Form => ({
          ...form,
          parts: form.parts.flatMap(([v, of]) => (known[of] ? [] : [[v, of - first] as const])),
        }),
      ),
    );
    const start = startOf(forms, first);
    const proved = byInduction(INST_TYPE(instance, family.induction()), inner, properties, (_, hypotheses, i) => {
      const unused = [...hypotheses];
      const { parts } = constructions[start + i].form;
      return step(
        start + i,
        parts.map(([part, of]) => (known[of] ? law(of, part) : (unused.shift() as Thm))),
      );
    });
    for (const [i, th] of proved.entries()) known[first + i] = GEN(values[i], th);
  }
  return law;
}

/** A recursion on trees reads a value of every nested type at once, since it can have only one type of result. */
function defineReading(representation: Representation, onShapes: () => Thm): [Embedding["abs"], readonly Thm[]] {
  const { types, subtypes, constructions } = representation;
  const nested = types.slice(subtypes.length);
  const valueIn = (member: number, tree: Term, reading: () => Term): Term =>
    member < subtypes.length
      ? mkComb(mkConst(subtypes[member].abs), tree)
      : componentsOf(reading(), nested.length)[member - subtypes.length];
  const right = ({ position, results }: Occasion): Term => {
    const { member, form, shape } = constructions[position];
    const parts = shape.parts.map(([tree, of]) => valueIn(of, tree, () => results.get(tree) as Term));
    const value = replacing(partsIn(form), parts, form.pattern);
    return listMkPair(nested.map((type, i) => (i + subtypes.length === member ? value : arbitrary(type))));
  };
  const name = (): string => `ABS_${nameOfType(nested[0])}`;
  const { functions, equations } =
    nested.length > 0
      ? defineByRecursion(onShapes(), {
          name,
          range: nested.reduceRight((rest, type) => mkProdType(type, rest)),
          right,
        })
      : { functions: [], equations: [] };
  return [(member, tree) => valueIn(member, tree, () => mkComb(functions[0], tree)), equations];
}

/** Proves that the family is embedded in the trees. `onShapes` is their recursion theorem. */
export function embed(representation: Representation, onShapes: () => Thm): Embedding {
  const { subtypes, sets, reps, constructions } = representation;
  const [absReps, repAbses] = [CONJUNCT1, CONJUNCT2].map((side) => subtypes.map((type) => side(bijectionsOf(type))));

  const newInSet = absReps.map((absRep, i) => {
    const [value, inverse] = SPEC_VAR(absRep);
    return GEN(value, EQ_MP(SYM(SPEC(mkComb(reps[i], value), repAbses[i])), AP_TERM(reps[i], inverse)));
  });
  const inSet = acrossNests(
    representation,
    newInSet,
    (member, value) => mkComb(sets.relations[member], mkComb(reps[member], value)),
    (position, ofParts) => {
      const { member, shape, definition } = constructions[position];
      return EQ_MP(AP_TERM(sets.relations[member], SYM(definition)), byRule(sets, position, shape, ofParts));
    },
  );

  const [abs, readings] = defineReading(representation, onShapes);
  const absRep = acrossNests(
    representation,
    absReps,
    (member, value) => mkEq(abs(member, mkComb(reps[member], value)), value),
    (position, ofParts) => {
      const { member, definition } = constructions[position];
      return PURE_REWRITE_CONV([definition, readings[position], FST(), SND(), ...ofParts])(
        abs(member, lhs(concl(definition))),
      );
    },
  );

  const trees = constructions.map(({ member, form, shape, definition }, position) => {
    if (member >= subtypes.length) return definition;
    const isRepresentation = byRule(
      sets,
      position,
      shape,
      form.parts.map(([part, of]) => inSet(of, part)),
    );
    const repAbs = EQ_MP(SPEC(rand(concl(isRepresentation)), repAbses[member]), isRepresentation);
    return TRANS(AP_TERM(reps[member], definition), repAbs);
  });
  return { abs, inSet, absRep, trees };
}
