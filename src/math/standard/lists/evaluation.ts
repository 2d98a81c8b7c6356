// HOL88's conversions for lists that are written out in full. They leave the elements as they are, so the
// simplifier meets each one inside the combinator `I`, which it is told not to enter.
import { lemma } from "../../../base/control/lemma.js";
import { headOfTerm, listMkComb, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  concl,
  constantOf,
  failure,
  isEq,
  ProofFailure,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import {
  ALL_CONV,
  type Conv,
  conversion,
  ONCE_DEPTH_CONV,
  REWR_CONV,
  THENC,
  UNCHANGED,
} from "../../../rules/conv/index.js";
import { AND_CLAUSES, COND_CLAUSES, OR_CLAUSES } from "../../../rules/logic/clauses.js";
import { F, T, x } from "../../../rules/logic/connectives.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { byName, library, type RuleSet, type RuleTable, ruleSet } from "../../../tools/simp/rule-set.js";
import type { Law } from "../../../tools/simp/rules/claim.js";
import { indexOf } from "../../../tools/simp/rules/rule-index.js";
import { simplifyWith } from "../../../tools/simp/simplify.js";
import { calculate } from "../../arith/numerals/index.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { destNumeral } from "../../theories/arithmetic/numerals.js";
import { combinScript, I_THM } from "../../theories/combin.js";
import { IS_EL } from "../../theories/list/elements.js";
import { REVERSE_FOLDL } from "../../theories/list/folds.js";
import * as functions from "../../theories/list/functions.js";
import { ELL_EL } from "../../theories/list/indexing.js";
import { BUTLASTN_FIRSTN, LASTN_BUTFIRSTN } from "../../theories/list/segments.js";
import { destList, mkList } from "../../theories/list/syntax.js";
import { valueSyntax } from "../simp/values.js";

/** An argument is a list in full, a list of such lists, a numeral, or any term. */
type Argument = "list" | "lists" | "numeral" | "any";

interface Signature {
  readonly law: Law;
  readonly takes: readonly Argument[];
  /** How many elements the list must have beyond what the numerals count. */
  readonly spare?: number;
  /** How many arguments the first argument is given, or that it is a test of one. */
  readonly calls?: 1 | 2 | "test";
}

const FUNCTIONS = {
  LENGTH: { law: functions.LENGTH, takes: ["list"] },
  APPEND: { law: functions.APPEND, takes: ["list", "any"] },
  SNOC: { law: functions.SNOC, takes: ["any", "list"] },
  FLAT: { law: functions.FLAT, takes: ["lists"] },
  REVERSE: { law: REVERSE_FOLDL, takes: ["list"] },
  MAP: { law: functions.MAP, takes: ["any", "list"], calls: 1 },
  MAP2: { law: functions.MAP2, takes: ["any", "list", "list"], calls: 2 },
  FOLDR: { law: functions.FOLDR, takes: ["any", "any", "list"], calls: 2 },
  FOLDL: { law: functions.FOLDL, takes: ["any", "any", "list"], calls: 2 },
  SCANR: { law: functions.SCANR, takes: ["any", "any", "list"], calls: 2 },
  SCANL: { law: functions.SCANL, takes: ["any", "any", "list"], calls: 2 },
  FILTER: { law: functions.FILTER, takes: ["any", "list"], calls: "test" },
  ALL_EL: { law: functions.ALL_EL, takes: ["any", "list"], calls: "test" },
  SOME_EL: { law: functions.SOME_EL, takes: ["any", "list"], calls: "test" },
  IS_EL: { law: IS_EL, takes: ["any", "list"], calls: "test" },
  FIRSTN: { law: functions.FIRSTN, takes: ["numeral", "list"] },
  BUTFIRSTN: { law: functions.BUTFIRSTN, takes: ["numeral", "list"] },
  LASTN: { law: LASTN_BUTFIRSTN, takes: ["numeral", "list"] },
  BUTLASTN: { law: BUTLASTN_FIRSTN, takes: ["numeral", "list"] },
  EL: { law: functions.EL, takes: ["numeral", "list"], spare: 1 },
  ELL: { law: ELL_EL, takes: ["numeral", "list"], spare: 1 },
  LAST: { law: functions.LAST_DEF, takes: ["list"], spare: 1 },
  BUTLAST: { law: functions.BUTLAST_DEF, takes: ["list"], spare: 1 },
  SEG: { law: functions.SEG, takes: ["numeral", "numeral", "list"] },
} as const satisfies Record<string, Signature>;

/** The name of a function that `listConv` evaluates. */
export type ListFunction = keyof typeof FUNCTIONS;

/** The two clauses of a connective in which its left side is `T` or `F`. */
const byLeftSide = (clauses: Law): Law[] => [0, 2].map((i) => lemma(() => CONJUNCTS(SPEC_ALL(clauses()))[i]));

const hidden = (t: Term): Term => applyConstant(combinScript.constant("I"), t);

const rules: RuleSet = ruleSet(() => {
  // Lengths and positions need only calculation. The standard rules would bring all of arithmetic with them.
  const counting = [{ pattern: x, conv: conversion((t) => calculate(t) ?? UNCHANGED) }];
  const laws: RuleTable = {
    ...Object.fromEntries(["SUC", "PRE", "+", "-", "<", "<="].map((name) => [name, counting])),
    ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, { law }]) => [name, [law]])),
    HD: [functions.HD],
    TL: [functions.TL],
    COND: [COND_CLAUSES],
    "/\\": byLeftSide(AND_CLAUSES),
    "\\/": byLeftSide(OR_CLAUSES),
  };
  const given = indexOf([{ congruence: lemma(() => REFL(hidden(x))) }], "given");
  return { given, libraries: [library(byName(laws))], solver: undefined, values: valueSyntax };
});

const revealing = lemma(() => ONCE_DEPTH_CONV(REWR_CONV(I_THM())));

/** A list is too short to have the part that is asked for. */
export class TooShort extends ProofFailure {
  constructor(rule: string, t: Term) {
    super(() => failure(rule)`the list is too short in ${t}`.message, rule);
  }
}

function hide(kind: Argument, t: Term, rule: string): Term {
  if (kind === "any" || kind === "numeral") return kind === "any" ? hidden(t) : t;
  const elements = destList(t, rule).map((element) => hide(kind === "list" ? "any" : "list", element, rule));
  return mkList(elements, typeArgs(typeOf(t))[0]);
}

/** The call `t` with its elements hidden, after a check that it has a value. */
function hideCall(name: ListFunction, t: Term): Term {
  const { takes, spare = 0 }: Signature = FUNCTIONS[name];
  const [[head, args], rule] = [stripComb(t), `${name}_CONV`];
  if (args.length !== takes.length || constantOf(head) !== functions.functionScript.constant(name)) {
    throw failure(rule)`expected ${name} with ${takes.length} arguments, and got ${t}`;
  }
  const lengths = args.flatMap((arg, i) => (takes[i] === "list" ? destList(arg, rule).length : []));
  const counted = args.reduce((sum, arg, i) => (takes[i] === "numeral" ? sum + destNumeral(arg, rule) : sum), 0n);
  if (lengths.some((length) => length < Math.max(...lengths) || length - spare < counted)) throw new TooShort(rule, t);
  return listMkComb(
    head,
    args.map((arg, i) => hide(takes[i], arg, rule)),
  );
}

/** Applies `conv` to each call of the hidden function, and hides the result unless it decides a test. */
function onCalls(calls: Signature["calls"], conv: Conv): Conv {
  const count = calls === "test" ? 1 : calls;
  return conversion((t) => {
    const [head, args] = stripComb(t);
    const isCall = constantOf(head) === combinScript.constant("I") && args.length - 1 === count;
    if (!isCall && !isEq(t)) return UNCHANGED;
    const th = THENC(revealing(), conv)(t);
    const result = rhs(concl(th));
    return calls === "test" && (result === T || result === F) ? th : TRANS(th, SYM(revealing()(hidden(result))));
  });
}

/** Evaluates a call of a function on lists. `conv` is for each call that it makes of its first argument. */
export const listConv =
  (name: ListFunction, conv: Conv = ALL_CONV): Conv =>
  (t) => {
    const { calls }: Signature = FUNCTIONS[name];
    const call = hideCall(name, t);
    const evaluate = simplifyWith(rules, calls ? [{ pattern: x, conv: onCalls(calls, conv) }] : []);
    const th: Thm = TRANS(SYM(revealing()(call)), THENC(evaluate, revealing())(call));
    if (name === "FILTER") destList(rhs(concl(th)), "FILTER_CONV");
    return th;
  };

/** Evaluates a function by the theorem `|- f ... l = FOLDR g e l`, or the like for `FOLDL`. */
export function list_FOLD_CONV(definition: Thm, conv: Conv): Conv {
  const fold: Conv = (t) => listConv(constantOf(headOfTerm(t))?.name === "FOLDL" ? "FOLDL" : "FOLDR", conv)(t);
  return THENC(REWR_CONV(definition), fold);
}
