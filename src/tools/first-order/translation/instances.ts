import { isAbs, isComb, isConst } from "../../../base/terms/terms.js";
import {
  type Constant,
  constantOf,
  instantiate,
  isVarType,
  leftOf,
  matchTypeInto,
  type Pairs,
  partsOf,
  postOrder,
  rightOf,
  type Term,
  type Type,
  typeOf,
  typeVars,
} from "../../../kernel/index.js";
import type { Work } from "../work.js";
import { logicalArity } from "./laws.js";

/** A formula, and those of its type variables that may be replaced. */
export interface Scheme {
  readonly formula: Term;
  readonly generic: readonly Type[];
}

/** The instances of one round bring constants at new types, which the next round matches. */
const ROUNDS = 3;
/** The most instances of one formula. */
const MAX_INSTANCES = 24;

/** Types for some of a scheme's type variables, in their order. */
type Choice = readonly (Type | undefined)[];

const subtermsOf = (t: Term): Term[] => postOrder(t, partsOf);
const isProperConstant = (t: Term): boolean => isConst(t) && logicalArity(t) === 0;

/** The types at which things occur. */
class Occurrences {
  readonly ofConstant = new Map<Constant | undefined, Set<Type>>();
  /** The types of bound variables, and of arguments other than those of quantifiers. */
  readonly ofValues = new Set<Type>();

  add(formula: Term): void {
    this.addConstants(formula);
    for (const t of subtermsOf(formula)) {
      if (isAbs(t)) this.ofValues.add(typeOf(leftOf(t)));
      else if (isComb(t) && !(isAbs(rightOf(t)) && logicalArity(leftOf(t)) === 1))
        this.ofValues.add(typeOf(rightOf(t)));
    }
  }

  addConstants(formula: Term): void {
    for (const t of subtermsOf(formula).filter(isProperConstant)) {
      this.ofConstant.set(constantOf(t), (this.ofConstant.get(constantOf(t)) ?? new Set<Type>()).add(typeOf(t)));
    }
  }
}

/** The ways to extend `choice` so that `pattern` becomes one of `types`. */
function extensions(choice: Choice, generic: readonly Type[], pattern: Type, types: Iterable<Type>): Choice[] {
  const fixed = typeVars(pattern).flatMap((v): [Type, Type][] => {
    const image = generic.includes(v) ? choice[generic.indexOf(v)] : v;
    return image ? [[v, image]] : [];
  });
  return [...types].flatMap((type) => {
    const images = new Map(fixed);
    return matchTypeInto(images, pattern, type) ? [generic.map((v, i) => choice[i] ?? images.get(v))] : [];
  });
}

const isSame = (a: Choice, b: Choice): boolean => a.every((type, i) => type === b[i]);
const distinct = (choices: readonly Choice[]): Choice[] =>
  choices.filter((choice, i) => choices.findIndex((other) => isSame(choice, other)) === i).slice(0, MAX_INSTANCES);

/** Each occurrence of a constant starts a choice. The other constants extend it, and then the bound variables. */
function choicesFor({ formula, generic }: Scheme, occurrences: Occurrences, work: Work): Choice[] {
  const parts = subtermsOf(formula);
  const isGeneric = ([type]: readonly [Type, unknown]): boolean => typeVars(type).some((v) => generic.includes(v));
  const constants = parts
    .filter(isProperConstant)
    .map((t) => [typeOf(t), occurrences.ofConstant.get(constantOf(t)) ?? new Set<Type>()] as const)
    .filter(isGeneric);
  const variables = [...new Set(parts.filter(isAbs).map((t) => typeOf(leftOf(t))))]
    .map((type) => [type, occurrences.ofValues] as const)
    .filter(isGeneric)
    .sort(([a], [b]) => Number(isVarType(a)) - Number(isVarType(b)));
  const open: Choice = generic.map(() => undefined);
  let choices =
    constants.length === 0 ? [open] : constants.flatMap(([type, types]) => extensions(open, generic, type, types));
  for (const [pattern, types] of [...constants, ...variables]) {
    work.spend(10 * (parts.length + choices.length * types.size));
    choices = distinct(choices).flatMap((choice) => {
      const extended = extensions(choice, generic, pattern, types);
      return extended.length > 0 ? extended : [choice];
    });
  }
  return distinct(choices);
}

/** For each scheme, the substitutions of types that may make it bear on `goal`. One that has none is kept as it is. */
export function instancesFor(goal: Term, schemes: readonly Scheme[], work: Work): Pairs<Type>[][] {
  if (schemes.every(({ generic }) => generic.length === 0)) return schemes.map(() => [[]]);
  const occurrences = new Occurrences();
  occurrences.add(goal);
  for (const { formula, generic } of schemes) if (generic.length === 0) occurrences.add(formula);
  const pairsOf = ({ generic }: Scheme, choice: Choice): Pairs<Type> => generic.map((v, i) => [v, choice[i] ?? v]);
  const found = schemes.map((): Choice[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    const added = schemes.flatMap((scheme, i) => {
      if (scheme.generic.length === 0) return [];
      const known = found[i].length;
      found[i] = distinct([...found[i], ...choicesFor(scheme, occurrences, work)]);
      return found[i].slice(known).map((choice) => instantiate(pairsOf(scheme, choice), [], scheme.formula));
    });
    for (const instance of added) occurrences.addConstants(instance);
    if (added.length === 0) break;
  }
  return schemes.map((scheme, i) => (found[i].length > 0 ? found[i].map((choice) => pairsOf(scheme, choice)) : [[]]));
}
