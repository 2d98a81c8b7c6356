// Finds the recursive calls of a term, with what is known where each is made, by proving that the term
// depends on the functions only through those calls.

import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { TermMap } from "../../../base/terms/term-map.js";
import {
  destComb,
  destEq,
  isAbs,
  isComb,
  isConst,
  lhs,
  listMkComb,
  rand,
  rator,
  rhs,
  stripAbs,
  stripComb,
} from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  ABS,
  ASSUME,
  BETA_CONV,
  concl,
  instantiate,
  leftOf,
  MK_COMB,
  mkComb,
  mkEq,
  mkVar,
  nameOf,
  type Pairs,
  partsOf,
  postOrder,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { EXT } from "../../../rules/logic/classical.js";
import {
  AND,
  conjuncts,
  destImp,
  IMPLIES,
  isCond,
  listMkForall,
  mkImp,
  mkNeg,
  OR,
  p,
  stripForall,
} from "../../../rules/logic/connectives.js";
import { AP_TERM, AP_THM, INST, instanceOf } from "../../../rules/logic/equality.js";
import { CONJUNCTS, DISCH, MP, UNDISCH } from "../../../rules/logic/propositional.js";
import { GEN, GENL, ISPECL, SPECL } from "../../../rules/logic/quantifiers.js";
import { BOOL_CASES_TAC, GEN_TAC, REWRITE_TAC, type Tactic } from "../../../rules/tactics/index.js";
import { given } from "../../define/equational.js";
import { Script } from "../../define/script.js";
import { UNFOLD_TAC } from "../../define/unfold.js";
import { LET_DEF, notationScript } from "../../theories/logic/connectives.js";
import { GEN_BETA_CONV } from "../../theories/pair/conversions.js";
import { destLet, isLet, isPabs } from "../../theories/pair/syntax.js";

/** A call of one of the functions that are being defined. */
export interface Call {
  readonly callee: Term;
  readonly args: readonly Term[];
  /** The variables that are bound round it. */
  readonly bound: readonly Term[];
  /** What holds whenever its value matters. */
  readonly guards: readonly Term[];
}

/** A function that is being defined, and another variable of its type. */
export interface Twin {
  readonly other: Term;
  readonly arity: number;
}

/**
 * For a function that takes a function as its argument `position`, a theorem that says where that is applied:
 * `|- (!xs. guard ==> f xs = g xs) ==> h ... f ... = h ... g ...`
 */
export type Congruences = (head: Term, position: number) => Thm | undefined;

/** `p1 ==> p2 ==> ... ==> goal` */
export const implying = (premises: readonly Term[], goal: Term): Term =>
  premises.reduceRight((rest, premise) => mkImp(premise, rest), goal);

/** The same, from a proof that may assume the premises. */
export const dischargeAll = (premises: readonly Term[], th: Thm): Thm =>
  premises.reduceRight((rest, premise) => DISCH(premise, rest), th);

/** `!bound. guard1 ==> guard2 ==> ... ==> p`, from a proof of `p` that may assume the guards. */
export const wherever = ({ bound, guards }: Call, th: Thm): Thm => GENL(bound, dischargeAll(guards, th));

interface Context extends Pick<Call, "bound" | "guards"> {
  readonly outer?: Context;
  readonly proved: TermMap<Thm>;
}

const within = (outer: Context, bound: readonly Term[], guards: readonly Term[]): Context => ({
  outer,
  bound: [...outer.bound, ...bound],
  guards: [...outer.guards, ...guards],
  proved: new TermMap(),
});

const { lemma } = new Script(undefined, [notationScript]);
const BY_TRUTH = (): Tactic[] => [GEN_TAC, BOOL_CASES_TAC(p), REWRITE_TAC()];

const inBranches = lemma`
  !p (a:*) b c d. (p ==> (a = c)) ==> (~p ==> (b = d)) ==> ((p => a | b) = (p => c | d))`(BY_TRUTH);

/** For each connective, when its second operand matters, and the theorem that says so. */
const CONNECTIVES = new Map<Term, readonly [guard: (first: Term) => Term, rule: () => Thm]>([
  [AND, [(first) => first, lemma`!p a b. (p ==> (a = b)) ==> ((p /\ a) = (p /\ b))`(BY_TRUTH)]],
  [OR, [mkNeg, lemma`!p a b. (~p ==> (a = b)) ==> ((p \/ a) = (p \/ b))`(BY_TRUTH)]],
  [IMPLIES, [(first) => first, lemma`!p a b. (p ==> (a = b)) ==> ((p ==> a) = (p ==> b))`(BY_TRUTH)]],
]);

const letIsApplication = lemma`!(f:*->**) x. LET f x = f x`(() => UNFOLD_TAC(LET_DEF()));

class Finder {
  readonly calls: Call[] = [];
  readonly #recurs = new Map<Term, boolean>();
  readonly #renaming: Pairs<Term>;
  readonly #twins: ReadonlyMap<Term, Twin>;
  readonly #variables: readonly Term[];
  readonly #congruences: Congruences;

  constructor(twins: ReadonlyMap<Term, Twin>, variables: readonly Term[], congruences: Congruences) {
    this.#twins = twins;
    this.#variables = variables;
    this.#congruences = congruences;
    this.#renaming = [...twins].map(([f, { other }]) => [f, other]);
  }

  #mentionsFunctions(t: Term): boolean {
    const recurs = this.#recurs;
    for (const part of postOrder(t, (node) => (recurs.has(node) ? [] : partsOf(node)))) {
      if (!recurs.has(part))
        recurs.set(part, this.#twins.has(part) || partsOf(part).some((inner) => recurs.get(inner)));
    }
    return recurs.get(t) === true;
  }

  /** `|- t = t[twins]`, assuming that each function agrees with its twin wherever it is called. */
  *agreement(t: Term, context: Context): Recursion<Thm> {
    if (!this.#mentionsFunctions(t)) return REFL(t);
    for (let known: Context | undefined = context; known; known = known.outer) {
      const th = known.proved.get(t);
      if (th) return th;
    }
    const th = yield this.#byForm(t, context);
    context.proved.set(t, th);
    return th;
  }

  *#byForm(t: Term, context: Context): Recursion<Thm> {
    const [head, args] = stripComb(t);
    const twin = this.#twins.get(head);
    if (isAbs(t) || (twin && args.length < twin.arity)) return yield this.#pointwise(t, context);
    if (twin?.arity === args.length) return yield this.#call(head, args, twin.other, context);
    if (isCond(t)) return yield this.#conditional(t, context);
    if (args.length === 2 && CONNECTIVES.has(head)) return yield this.#connective(t, context);
    const reduction = headReduction(t);
    if (reduction) return yield this.#reduced(reduction, context);
    if (isConst(head) && !isCond(rator(t))) return yield this.#application(head, args, context);
    return MK_COMB(yield this.agreement(rator(t), context), yield this.agreement(rand(t), context));
  }

  #fresh(suggestions: readonly Term[], context: Context): Term[] {
    return namedApart([...this.#twins.keys(), ...this.#variables, ...context.bound], suggestions);
  }

  *#pointwise(f: Term, context: Context): Recursion<Thm> {
    const [v] = this.#fresh([parameterOf(f, typeArgs(typeOf(f))[0])], context);
    const inner = within(context, [v], []);
    if (isAbs(f)) return ABS(v, yield this.agreement(rhs(concl(BETA_CONV(mkComb(f, v)))), inner));
    return EXT(GEN(v, yield this.agreement(mkComb(f, v), inner)));
  }

  *#call(callee: Term, args: readonly Term[], other: Term, context: Context): Recursion<Thm> {
    let inArguments = REFL(other);
    for (const arg of args) inArguments = MK_COMB(inArguments, yield this.agreement(arg, context));
    const { bound, guards } = context;
    this.calls.push({ callee, args, bound, guards });
    const agrees = mkEq(listMkComb(callee, args), listMkComb(other, args));
    const assumed = ASSUME(listMkForall(bound, implying(guards, agrees)));
    return TRANS(
      guards.reduce((th) => UNDISCH(th), SPECL(bound, assumed)),
      inArguments,
    );
  }

  *#guarded(guard: Term, t: Term, context: Context): Recursion<Thm> {
    return DISCH(guard, yield this.agreement(t, within(context, [], [guard])));
  }

  *#conditional(t: Term, context: Context): Recursion<Thm> {
    const [head, [test, a, b]] = stripComb(t);
    const inTest = yield this.agreement(test, context);
    const [ifTrue, ifFalse] = [yield this.#guarded(test, a, context), yield this.#guarded(mkNeg(test), b, context)];
    const [c, d] = [ifTrue, ifFalse].map((th) => rhs(rand(concl(th))));
    const inside = MP(MP(ISPECL([test, a, b, c, d], inBranches()), ifTrue), ifFalse);
    return TRANS(inside, AP_THM(AP_THM(AP_TERM(head, inTest), c), d));
  }

  *#connective(t: Term, context: Context): Recursion<Thm> {
    const [head, [first, second]] = stripComb(t);
    const [guard, rule] = CONNECTIVES.get(head) as [(first: Term) => Term, () => Thm];
    const inFirst = yield this.agreement(first, context);
    const inSecond = yield this.#guarded(guard(first), second, context);
    const changed = rhs(rand(concl(inSecond)));
    return TRANS(MP(SPECL([first, second, changed], rule()), inSecond), AP_THM(AP_TERM(head, inFirst), changed));
  }

  /** A bound value is evaluated whether or not it is used, so its calls count where they stand. */
  *#reduced([th, value]: Reduction, context: Context): Recursion<Thm> {
    if (!isFunType(typeOf(value))) yield this.agreement(value, context);
    return TRANS(TRANS(th, yield this.agreement(rhs(concl(th)), context)), SYM(INST(this.#renaming, th)));
  }

  /** The functions among the arguments come first, so that their guards speak of the others as they were. */
  *#application(head: Term, args: readonly Term[], context: Context): Recursion<Thm> {
    const current = [...args];
    let th = REFL(listMkComb(head, args));
    const done = new Set<number>();
    for (const [i, arg] of args.entries()) {
      const rule = isFunType(typeOf(arg)) && this.#mentionsFunctions(arg) && this.#congruences(head, i);
      const pattern = rule && lhs(rand(concl(rule)));
      if (!pattern || stripComb(pattern)[1].length !== args.length) continue;
      th = TRANS(th, yield this.#byRule(rule, current, i, context));
      current[i] = instantiate([], this.#renaming, arg);
      done.add(i);
    }
    let rest = REFL(head);
    for (const [i, arg] of current.entries())
      rest = MK_COMB(rest, done.has(i) ? REFL(arg) : yield this.agreement(arg, context));
    return TRANS(th, rest);
  }

  *#byRule(rule: Thm, args: readonly Term[], position: number, context: Context): Recursion<Thm> {
    const [before, after] = destEq(rand(concl(rule))).map((side) => stripComb(side)[1]);
    const f = args[position];
    const instance = instanceOf(rule, [...before, after[position]], [...args, instantiate([], this.#renaming, f)]);
    const [premise] = destImp(concl(instance));
    const bound = this.#fresh(parametersOf(f, stripForall(premise)[0]), context);
    const [guard, claim] = destImp(concl(SPECL(bound, ASSUME(premise))));
    const th = yield this.agreement(lhs(claim), within(context, bound, conjuncts(guard)));
    return MP(instance, GENL(bound, DISCH(guard, given(th, ...CONJUNCTS(ASSUME(guard))))));
  }
}

/** A variable for the argument of `f`, named as `f` names it. */
const parameterOf = (f: Term, type: Type): Term => mkVar(isAbs(f) ? nameOf(leftOf(f)) : "x", type);

function parametersOf(f: Term, variables: readonly Term[]): Term[] {
  const [own] = stripAbs(f);
  return variables.map((v, i) => own[i] ?? mkVar("x", typeOf(v)));
}

type Reduction = readonly [th: Thm, value: Term];

/** One step at the head of a term that begins with `let`, or with an abstraction that is applied. */
function headReduction(t: Term): Reduction | undefined {
  const later: Term[] = [];
  for (let redex = t; isComb(redex); redex = rator(redex)) {
    const [f, value] = destComb(redex);
    const th = isLet(redex)
      ? ISPECL(destLet(redex), letIsApplication())
      : (isAbs(f) || isPabs(f)) && GEN_BETA_CONV(redex);
    if (th) return [later.reduceRight((result, arg) => AP_THM(result, arg), th), value];
    later.push(value);
  }
  return undefined;
}

/**
 * The calls in `t`, and the theorem that `t` is the same with each function's twin in its place. Its hypotheses
 * say, as `wherever` does, that the two agree at each call. `variables` are the other names that are taken.
 */
export function callsIn(
  t: Term,
  twins: ReadonlyMap<Term, Twin>,
  variables: readonly Term[],
  congruences: Congruences,
): { calls: Call[]; agreement: Thm } {
  const finder = new Finder(twins, variables, congruences);
  const agreement = recurse(finder.agreement(t, { bound: [], guards: [], proved: new TermMap() }));
  return { calls: finder.calls, agreement };
}
