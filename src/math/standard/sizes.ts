import { isBinary, leftOperand, lhs, mkBinary, rand, rhs, stripComb } from "../../base/terms/terms.js";
import {
  type Constant,
  concl,
  constantOf,
  INST_TY_TERM,
  mkAbs,
  mkComb,
  mkConst,
  mkVar,
  postOrder,
  recordProofs,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import { BETA_RULE, GSYM, PURE_REWRITE_RULE } from "../../rules/conv/index.js";
import { alpha, stripForall } from "../../rules/logic/connectives.js";
import { CONJUNCT2, MP } from "../../rules/logic/propositional.js";
import { GENL, SPEC_ALL } from "../../rules/logic/quantifiers.js";
import {
  ASM_REWRITE_TAC,
  DISCH_TAC,
  MATCH_MP_TAC,
  ONCE_REWRITE_TAC,
  REPEAT,
  RES_TAC,
  STRIP_TAC,
  THEN,
  THENL,
} from "../../rules/tactics/index.js";
import { type Datatype, functions } from "../define/knowledge.js";
import { defineByRecursion, type Occasion } from "../define/structural/by-recursion.js";
import { variableFor } from "../define/structural/family.js";
import { nameOfType } from "../define/structural/names.js";
import { domainOf } from "../define/structural/recursion-theorem.js";
import { ADD, ADD_SYM, additionScript } from "../theories/arithmetic/addition.js";
import { LESS_EQ } from "../theories/arithmetic/order.js";
import { LESS_EQ_ADD, LESS_IMP_LESS_ADD } from "../theories/arithmetic/sums.js";
import { LIST_INDUCT_TAC } from "../theories/list/construction.js";
import { functionScript, IS_EL_DEF, SOME_EL } from "../theories/list/functions.js";
import { mkSuc, numType, zero } from "../theories/num/syntax.js";
import { datatypeOf, instanceFor } from "./datatypes.js";

// Each instance of a datatype gets a size function of its own when one is first wanted. So the size of an
// `expr list` counts its expressions, and yet no size takes a function as an argument.

const sizes = new WeakMap<Type, Term>();

const add = (a: Term, b: Term): Term => mkBinary(mkConst(additionScript.constant("+")), a, b);

/** Whether a type's values can differ in size. */
const hasFields = (type: Type): boolean => datatypeOf(type)?.forms.some(({ fields }) => fields.length > 0) ?? false;

/** The size of a field that the recursion does not reach, unless that is always the same. */
function sizeOfField(field: Term): Term[] {
  const type = typeOf(field);
  if (type === numType()) return [field];
  return hasFields(type) ? [mkComb(sizeFor(type) as Term, field)] : [];
}

function sizeOfValue({ fields, results }: Occasion): Term {
  if (fields.length === 0) return zero();
  const summands = fields.flatMap((field) => results.get(field) ?? sizeOfField(field));
  return mkSuc(summands.length > 0 ? summands.reduce(add) : zero());
}

function defineSizes(type: Type): void {
  const datatype = datatypeOf(type) as Datatype;
  const defined = defineByRecursion(datatype.family.recursion(), {
    name: (domain) => `${nameOfType(domain)}_size`,
    range: numType(),
    instance: instanceFor(datatype, type),
    right: sizeOfValue,
  });
  const equations = defined.equations.map((th) => GENL(stripComb(rand(lhs(concl(th))))[1], th));
  const family = defined.functions.map((size) => constantOf(size) as Constant);
  for (const [i, size] of defined.functions.entries()) {
    const own = equations.splice(0, datatype.family.forms[i].length);
    functions.set(family[i], { equations: () => own, family });
    if (!sizes.has(domainOf(size))) sizes.set(domainOf(size), size);
  }
}

/**
 * The size function of any instance of a datatype. Its equations are known as a defined function's are:
 * `size C = 0`, and `size (C a b) = SUC (size a + size b)` over the fields that have sizes. A number is its own.
 */
export function sizeFor(type: Type): Term | undefined {
  if (!datatypeOf(type)) return undefined;
  if (type === numType()) return mkAbs(variableFor(type), variableFor(type));
  // Arguments come first, since the family of `'a rose` gives `'a rose list` its size.
  for (const part of postOrder(type, (t) => (sizes.has(t) ? [] : typeArgs(t).filter(hasFields)))) {
    if (!sizes.has(part) && part !== numType()) recordProofs(() => defineSizes(part));
  }
  return sizes.get(type);
}

/** The equations of a size function other than that of `num`. */
export const sizeEquations = (size: Term): readonly Thm[] =>
  functions.get(constantOf(size) as Constant)?.equations() ?? [];

const summandIsSmaller = functionScript.lemma`
  (!(h:*) t. whole (CONS h t) = SUC (each h + whole t)) ==> (!l. SOME_EL ($= x) l ==> each x < whole l)`(() => [
  DISCH_TAC,
  LIST_INDUCT_TAC,
  ASM_REWRITE_TAC([SOME_EL(), GSYM(CONJUNCT2(ADD()))]),
  THENL(REPEAT(STRIP_TAC), [
    ASM_REWRITE_TAC([LESS_EQ(), LESS_EQ_ADD()]),
    THEN(ONCE_REWRITE_TAC([ADD_SYM()]), MATCH_MP_TAC(LESS_IMP_LESS_ADD()), RES_TAC),
  ]),
]);

/** `|- IS_EL x l ==> size x < size l`, for a type of lists whose elements differ in size. */
export function elementIsSmaller(listType: Type): Thm | undefined {
  const [whole, x] = [sizeFor(listType) as Term, mkVar("x", typeArgs(listType)[0])];
  const [, longer] = sizeEquations(whole);
  const [[head], equation] = stripForall(concl(longer));
  const summands = rand(rhs(equation));
  if (!isBinary(summands)) return undefined;
  const each = mkAbs(head, leftOperand(summands));
  const general = INST_TY_TERM(
    [[alpha, typeOf(x)]],
    [
      [mkVar("whole", typeOf(whole)), whole],
      [mkVar("each", typeOf(each)), each],
    ],
    summandIsSmaller(),
  );
  return PURE_REWRITE_RULE([GSYM(IS_EL_DEF())], SPEC_ALL(MP(BETA_RULE(general), longer)));
}
