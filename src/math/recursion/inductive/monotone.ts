import { attempt } from "../../../base/control/attempt.js";
import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { genvar, isAbs, isConst, leftOperand, listMkComb, rand, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  ASSUME,
  aconv,
  BETA_CONV,
  boolType,
  concl,
  EQ_MP,
  mkAbs,
  mkComb,
  nameOf,
  SYM,
  type Term,
  type Thm,
  typeArgs,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { BINOP_CONV, RAND_CONV } from "../../../rules/conv/index.js";
import { ETA_CONV } from "../../../rules/logic/classical.js";
import {
  destForall,
  destImp,
  IMPLIES,
  isConj,
  isForall,
  listMkForall,
  mkImp,
} from "../../../rules/logic/connectives.js";
import { AP_THM, MK_BINARY } from "../../../rules/logic/equality.js";
import { PART_MATCH } from "../../../rules/logic/matching.js";
import { CONJ, DISCH, MP } from "../../../rules/logic/propositional.js";
import { GEN, SPEC, SPECL } from "../../../rules/logic/quantifiers.js";
import type { Tactic } from "../../../rules/tactics/goal.js";
import {
  ASM_REWRITE_TAC,
  BOOL_CASES_TAC,
  CHANGED_TAC,
  CONV_TAC,
  DISCH_TAC,
  DISCH_THEN,
  EXISTS_TAC,
  FIRST_ASSUM,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  PURE_REWRITE_TAC,
  REPEAT,
  RES_TAC,
  REWRITE_TAC,
  SPEC_TAC,
  STRIP_TAC,
  SUBST1_TAC,
} from "../../../rules/tactics/index.js";
import { Script } from "../../define/script.js";
import { replacing } from "../../define/structural/names.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { LIST_INDUCT_TAC } from "../../theories/list/construction.js";
import { ALL_EL, functionScript, SOME_EL } from "../../theories/list/functions.js";
import { LET_DEF } from "../../theories/logic/connectives.js";
import { PAIR, UNCURRY_DEF } from "../../theories/pair/theorems.js";

// Proves that a premise stays true when the relations in it grow, one connective at a time.

const script = new Script(undefined, [functionScript]);
const { lemma: law, term } = script;

const BY_RESOLUTION = (): Tactic[] => [REPEAT(STRIP_TAC), REPEAT(CHANGED_TAC(RES_TAC)), ASM_REWRITE_TAC()];

const BY_ELEMENTS = (definition: Thm): Tactic[] => [
  DISCH_TAC,
  SPEC_TAC(term`l:(*)list`, term`l:(*)list`),
  LIST_INDUCT_TAC,
  REWRITE_TAC([definition]),
  ...BY_RESOLUTION(),
];

/** For the name of a constant, `|- conditions ==> (c p ==> c p')`. */
const LAWS: Readonly<Record<string, () => Thm>> = {
  "/\\": law`(p ==> p') /\ (q ==> q') ==> p /\ q ==> p' /\ q'`(BY_RESOLUTION),
  "\\/": law`(p ==> p') /\ (q ==> q') ==> p \/ q ==> p' \/ q'`(BY_RESOLUTION),
  "==>": law`(p' ==> p) /\ (q ==> q') ==> (p ==> q) ==> (p' ==> q')`(BY_RESOLUTION),
  "~": law`(p' ==> p) ==> ~p ==> ~p'`(BY_RESOLUTION),
  COND: law`(p ==> p') /\ (q ==> q') ==> (c => p | q) ==> (c => p' | q')`(() => [
    BOOL_CASES_TAC(term`c:bool`),
    REWRITE_TAC(),
    STRIP_TAC,
  ]),
  "!": law`(!x:*. P x ==> Q x) ==> $! P ==> $! Q`(() => [
    EXPANDED_TAC(),
    ...BY_RESOLUTION(),
    FIRST_ASSUM(MATCH_MP_TAC),
    ASM_REWRITE_TAC(),
  ]),
  "?": law`(!x:*. P x ==> Q x) ==> $? P ==> $? Q`(() => [
    EXPANDED_TAC(),
    REPEAT(STRIP_TAC),
    EXISTS_TAC(term`x:*`),
    RES_TAC,
  ]),
  LET: law`(!x:*. P x ==> Q x) ==> LET P v ==> LET Q v`(() => [UNFOLD_TAC(LET_DEF()), DISCH_THEN(MATCH_ACCEPT_TAC)]),
  UNCURRY: law`(!(x:*) (y:**). P x y ==> Q x y) ==> UNCURRY P v ==> UNCURRY Q v`(() => [
    SUBST1_TAC(SYM(SPEC(term`v:* # **`, PAIR()))),
    PURE_REWRITE_TAC([UNCURRY_DEF()]),
    DISCH_THEN(MATCH_ACCEPT_TAC),
  ]),
  ALL_EL: law`(!x:*. P x ==> Q x) ==> ALL_EL P l ==> ALL_EL Q l`(() => BY_ELEMENTS(ALL_EL())),
  SOME_EL: law`(!x:*. P x ==> Q x) ==> SOME_EL P l ==> SOME_EL Q l`(() => BY_ELEMENTS(SOME_EL())),
};

/** Writes `P` and `Q` as abstractions in the goal's conclusion, so that its quantifiers can be stripped. */
const EXPANDED_TAC = (): Tactic =>
  CONV_TAC(RAND_CONV(BINOP_CONV(RAND_CONV((f) => SYM(ETA_CONV(mkAbs(term`x:*`, mkComb(f, term`x:*`))))))));

/** The arguments that a predicate takes, as new variables. */
export function argumentsFor(predicate: Term): Term[] {
  const variables: Term[] = [];
  for (let type = typeOf(predicate); type !== boolType; type = typeArgs(type)[1]) {
    variables.push(genvar(typeArgs(type)[0]));
  }
  return variables;
}

/** `!xs. smaller xs ==> larger xs` */
function mkInclusion(smaller: Term, larger: Term): Term {
  const xs = argumentsFor(smaller);
  return listMkForall(xs, mkImp(listMkComb(smaller, xs), listMkComb(larger, xs)));
}

/** Where a premise may not be monotone: `relation` is used negatively, or else in an argument of `operator`. */
export interface Obstacle {
  readonly relation: Term;
  readonly operator?: Term;
}

/** `|- (\x. t) a b = t[a/x] b` */
function reduceHead(t: Term): Thm {
  const [head, [first, ...rest]] = stripComb(t);
  return rest.reduce(AP_THM, BETA_CONV(mkComb(head, first)));
}

/**
 * Proves `premise ==> premise[larger/smaller]`, assuming that each of the variables `smaller` is included in its
 * partner. If that does not follow from the premise's shape, it throws what `refuse` makes.
 */
export function proveMonotone(
  premise: Term,
  smaller: readonly Term[],
  larger: readonly Term[],
  refuse: (obstacle: Obstacle) => Error,
): Thm {
  function* conditions(goal: Term): Recursion<Thm> {
    if (isConj(goal)) return CONJ(yield conditions(leftOperand(goal)), yield conditions(rand(goal)));
    if (!isForall(goal)) return yield implication(goal);
    const v = genvar(typeOf(destForall(goal)[0]));
    return GEN(v, yield conditions(rhs(concl(BETA_CONV(mkComb(rand(goal), v))))));
  }

  function* implication(goal: Term): Recursion<Thm> {
    const [from, to] = destImp(goal);
    if (aconv(from, to)) return DISCH(from, ASSUME(from));
    const [head, args] = stripComb(from);
    if (isAbs(head)) {
      const reduction = MK_BINARY(IMPLIES, reduceHead(from), reduceHead(to));
      return EQ_MP(SYM(reduction), yield implication(rhs(concl(reduction))));
    }
    if (larger.includes(head)) throw refuse({ relation: smaller[larger.indexOf(head)] });
    const relation = smaller.find((r, i) => args.some((t) => varFreeIn(r, t) || varFreeIn(larger[i], t)));
    if (!relation) return SPECL(args, ASSUME(mkInclusion(head, larger[smaller.indexOf(head)])));
    const instance =
      isConst(head) && Object.hasOwn(LAWS, nameOf(head)) && attempt(PART_MATCH(rand, LAWS[nameOf(head)]()), goal);
    if (!instance) throw refuse({ relation, operator: head });
    return MP(instance, yield conditions(leftOperand(concl(instance))));
  }

  return recurse(implication(mkImp(premise, replacing(smaller, larger, premise))));
}
