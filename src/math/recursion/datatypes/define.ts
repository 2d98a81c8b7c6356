import { onFirstUse } from "../../../base/control/first-use.js";
import { destType } from "../../../base/terms/types.js";
import {
  type Constant,
  constantOf,
  headOf,
  isVarType,
  postOrder,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { LIST_CONJ } from "../../../rules/logic/propositional.js";
import { type Definition, mkLazyDefinition } from "../../define/definition.js";
import type { Family } from "../../define/knowledge.js";
import { allInjective } from "../../define/structural/freeness.js";
import { nameOfType } from "../../define/structural/names.js";
import { sizeEquations, sizeFor } from "../../standard/sizes.js";
import { sumScript, sumType } from "../../theories/sum.js";
import { type InScope, startReading } from "../source.js";
import { type DatatypeSpecification, planFamily } from "./plan.js";
import { defineFamily, namesIn } from "./principles.js";
import { readDatatypes } from "./read.js";

/** What `defineDatatype` makes. Each theorem is proved when it is first read. `theorem` is `induction`. */
export interface DatatypeDefinition extends Definition {
  /** Structural induction, with a property for each new type, and for each type that they nest in. */
  readonly induction: Thm;
  /** `|- !x. x = C1 \/ (?a b. x = C2 a b)`, joined by `/\` for mutual types. */
  readonly cases: Thm;
  /** `|- !a b. C1 <> C2 a b`, for each two constructors of a type. */
  readonly distinct: readonly Thm[];
  /** `|- !a b a' b'. C2 a b = C2 a' b' <=> a = a' /\ b = b'`, for each constructor that has arguments. */
  readonly injective: readonly Thm[];
  /** The equations of `t_size` for each type `t`, and of the sizes of the types that they nest in. */
  readonly size: readonly Thm[];
}

type Naming = [name: string, constant: () => Constant];

/** The constructors of sums, if a field holds one: without them, the standard scope could write no such value. */
function sumsIn({ forms }: Family): Naming[] {
  const isSum = (type: Type): boolean =>
    !isVarType(type) && destType(type)[0].name === "sum" && headOf(type) === sumType().op;
  const hasSum = forms.flat().some(({ fields }) => fields.some((v) => postOrder(typeOf(v), typeArgs).some(isSum)));
  return hasSum ? ["INL", "INR"].map((name) => [name, () => sumScript.constant(name)]) : [];
}

/** Defines types from specifications that have been read. */
export function defineSpecifiedTypes(specifications: readonly DatatypeSpecification[]): DatatypeDefinition {
  const defined = defineFamily(planFamily(specifications));
  const [{ family }] = defined;
  const sizeAt = (type: Type): Term => sizeFor(type) as Term;
  const sizes = family.types
    .toReversed()
    .map((type): Naming => [`${nameOfType(type)}_size`, () => constantOf(sizeAt(type)) as Constant]);
  const cases = onFirstUse(() => LIST_CONJ(defined.map((datatype) => datatype.cases())));
  const distinct = onFirstUse(() => defined.flatMap((datatype) => datatype.distinct()));
  const injective = onFirstUse(() => defined.flatMap(({ forms, analysis }) => allInjective(forms, analysis)));
  const size = onFirstUse(() => [...new Set(family.types)].flatMap((type) => sizeEquations(sizeAt(type))));
  const theorems = { theorem: family.induction, induction: family.induction, cases, distinct, injective, size };
  return mkLazyDefinition(theorems, {
    ...namesIn(defined),
    others: { constants: Object.fromEntries([...sumsIn(family), ...sizes]) },
  });
}

/**
 * Defines types by their constructors, as in `'a tree = Leaf | Node ('a tree) 'a ('a tree)`. Types that mention
 * each other are joined by `and`, and may recur inside lists, pairs, sums and earlier datatypes. The text may begin
 * with `datatype`. A text that cannot be read, or a type that cannot exist, is a `ParseError`.
 */
export function defineDatatype(text: string, scope?: InScope): DatatypeDefinition;
export function defineDatatype(text: TemplateStringsArray): DatatypeDefinition;
export function defineDatatype(source: string | TemplateStringsArray, ...rest: unknown[]): DatatypeDefinition {
  const { lexer } = startReading("defineDatatype", "datatype", source, rest);
  const [hole] = lexer.holes;
  if (hole)
    throw lexer.error("a datatype takes its types by name", "give a scope: `defineDatatype(text, scope)`", hole);
  return defineSpecifiedTypes(readDatatypes(lexer, lexer.names));
}
