import { lemma } from "../../base/control/lemma.js";
import { stripComb } from "../../base/terms/terms.js";
import {
  boolOp,
  type Constant,
  constantOf,
  funOp,
  headOf,
  type Pairs,
  SYM,
  type Term,
  type Thm,
  type Type,
  type TypeOp,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import { F, T } from "../../rules/logic/connectives.js";
import { SPEC } from "../../rules/logic/quantifiers.js";
import {
  ACCEPT_TAC,
  ASM_REWRITE_TAC,
  BOOL_CASES_TAC,
  EXISTS_TAC,
  FIRST_ASSUM,
  GEN_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  REPEAT,
  STRIP_TAC,
  SUBST1_TAC,
} from "../../rules/tactics/index.js";
import { type Datatype, datatypes, type Form } from "../define/knowledge.js";
import type { Script } from "../define/script.js";
import { existenceIn } from "../define/structural/by-recursion.js";
import { datatypesIn } from "../define/structural/family.js";
import { UNFOLD_TAC } from "../define/unfold.js";
import { list_Axiom, list_INDUCT, listScript } from "../theories/list/construction.js";
import { basicScript } from "../theories/logic/bijections.js";
import { INDUCTION, numScript } from "../theories/num/peano.js";
import { num_Axiom } from "../theories/num/recursion.js";
import { one_Axiom, oneInduction, oneScript } from "../theories/one.js";
import { PAIR, pairScript, UNCURRY_DEF } from "../theories/pair/theorems.js";
import { sum_Axiom, sumInduction, sumScript } from "../theories/sum.js";

// Which types have constructors: those that users define, and the library's own.

/** A built-in type, before anything about it is defined or proved. */
interface Builtin {
  readonly script: Script;
  /** Each constructor, applied to the variables that the theorems use. */
  readonly patterns: () => readonly Term[];
  readonly induction: () => Thm;
  readonly recursion: () => Thm;
}

const existenceOf = (axiom: () => Thm): (() => Thm) => lemma(() => existenceIn(axiom()));

const bool = (): Builtin => ({
  script: basicScript,
  patterns: () => [T, F],
  induction: basicScript.lemma`!P. P T /\ P F ==> (!b. P b)`(() => [
    REPEAT(STRIP_TAC),
    BOOL_CASES_TAC(basicScript.term`b:bool`),
    FIRST_ASSUM(ACCEPT_TAC),
  ]),
  recursion: basicScript.lemma`?fn. (fn T = e0:*) /\ (fn F = e1)`(() => [
    EXISTS_TAC(basicScript.term`\b. (b => e0 | e1:*)`),
    UNFOLD_TAC(),
  ]),
});

const num = (): Builtin => ({
  script: numScript,
  patterns: () => [numScript.term`0`, numScript.term`SUC n`],
  induction: INDUCTION,
  recursion: existenceOf(num_Axiom),
});

const list = (): Builtin => ({
  script: listScript,
  patterns: () => [listScript.term`[]:(*)list`, listScript.term`CONS (h:*) t`],
  induction: listScript.lemma`!P. P[] /\ (!(h:*) t. P t ==> P(CONS h t)) ==> (!l. P l)`(() => [
    GEN_TAC,
    STRIP_TAC,
    MATCH_MP_TAC(list_INDUCT()),
    ASM_REWRITE_TAC(),
    REPEAT(STRIP_TAC),
    FIRST_ASSUM(MATCH_MP_TAC),
    FIRST_ASSUM(ACCEPT_TAC),
  ]),
  recursion: existenceOf(list_Axiom),
});

const prod = (): Builtin => ({
  script: pairScript,
  patterns: () => [pairScript.term`x:*, y:**`],
  induction: pairScript.lemma`!P. (!(x:*) (y:**). P(x,y)) ==> (!p. P p)`(() => [
    REPEAT(STRIP_TAC),
    SUBST1_TAC(SYM(SPEC(pairScript.term`p:* # **`, PAIR()))),
    FIRST_ASSUM(MATCH_ACCEPT_TAC),
  ]),
  recursion: pairScript.lemma`?fn. !(x:*) (y:**). fn(x,y) = f x y :***`(() => [
    EXISTS_TAC(pairScript.term`UNCURRY (f:*->**->***)`),
    MATCH_ACCEPT_TAC(UNCURRY_DEF()),
  ]),
});

const sum = (): Builtin => ({
  script: sumScript,
  patterns: () => [sumScript.term`INL x :* + **`, sumScript.term`INR x :* + **`],
  induction: sumInduction,
  recursion: existenceOf(sum_Axiom),
});

const one = (): Builtin => ({
  script: oneScript,
  patterns: () => [oneScript.term`one`],
  induction: oneInduction,
  recursion: existenceOf(one_Axiom),
});

/** By name, so that asking about one type defines no other. */
const BUILTINS: ReadonlyMap<string, () => Builtin> = new Map(Object.entries({ bool, num, list, prod, sum, one }));

function builtinDatatype(op: TypeOp): Datatype | undefined {
  const builtin = BUILTINS.get(op.name)?.();
  if (!builtin || (op !== boolOp && op !== builtin.script.types.get(op.name)?.())) return undefined;
  const patterns = builtin.patterns();
  const type = typeOf(patterns[0]);
  const forms = patterns.map((pattern): Form => {
    const [, fields] = stripComb(pattern);
    return { pattern, fields, parts: fields.filter((v) => typeOf(v) === type).map((v) => [v, 0]) };
  });
  const { induction, recursion } = builtin;
  const [datatype] = datatypesIn({ types: [type], forms: [forms], induction, recursion }, 1, lemma);
  datatypes.set(op, datatype);
  return datatype;
}

/** What is known of the operator of a type, if its values are made by constructors. Asking proves nothing. */
export function datatypeOf(type: Type): Datatype | undefined {
  const op = headOf(type);
  return typeof op === "string" ? undefined : (datatypes.get(op) ?? builtinDatatype(op));
}

/** The types for the parameters of a datatype that make it `type`. */
export const instanceFor = (datatype: Datatype, type: Type): Pairs<Type> =>
  typeArgs(datatype.type).map((parameter, i) => [parameter, typeArgs(type)[i]]);

/** A constructor: its datatype, its place there, and how many arguments it takes. */
export interface Constructor {
  readonly datatype: Datatype;
  readonly index: number;
  readonly arity: number;
}

const places = new WeakMap<Datatype, ReadonlyMap<Constant | undefined, Constructor>>();

/** What a constant constructs, if it is a constructor. Of the numerals, only `0` is one. */
export function constructorOf(constant: Constant): Constructor | undefined {
  let result = constant.type;
  while (headOf(result) === funOp) result = typeArgs(result)[1];
  const datatype = datatypeOf(result);
  if (!datatype) return undefined;
  if (!places.has(datatype)) {
    const entry = (head: Term, index: number) =>
      [constantOf(head), { datatype, index, arity: datatype.forms[index].fields.length }] as const;
    places.set(datatype, new Map(datatype.constructors.map(entry)));
  }
  return places.get(datatype)?.get(constant);
}
