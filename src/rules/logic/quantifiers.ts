import { checkedArray } from "../../base/control/arguments.js";
import { lemma } from "../../base/control/lemma.js";
import { destEq, genvar, isVar, rand, rhs, variant } from "../../base/terms/terms.js";
import {
  ABS,
  ASSUME,
  aconv,
  BETA_CONV,
  type ConstDefinition,
  concl,
  EQ_MP,
  failure,
  frees,
  hyp,
  INST_TY_TERM,
  instantiate,
  isVarType,
  matchTypeInto,
  mkAbs,
  mkComb,
  mkConst,
  mkVar,
  nameOf,
  PROVE_HYP,
  type ProofFailure,
  SYM,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
  varFreeIn,
} from "../../kernel/index.js";
import { CONJUNCT1, EQT_ELIM, EQT_INTRO } from "./conjunction.js";
import {
  alpha,
  destExists,
  destExistsUnique,
  destForall,
  existential,
  IMPLIES,
  isForall,
  mkForall,
  mkImp,
  P,
  q,
  uniqueExistential,
  universal,
  x,
} from "./connectives.js";
import { AP_TERM, AP_THM, INST_TYPE, instanceOf, RIGHT_BETA, restated, unfold } from "./equality.js";
import { DISCH, MP, UNDISCH } from "./implication.js";

/** The lemma `th` with `predicate` for `P`, and with `other` for the variable `v`. */
export function withPredicate(predicate: Term, th: Thm, ...others: [v: Term, other: Term][]): Thm {
  const [type] = typeArgs(typeOf(predicate));
  const retyped = others.map(([v, other]): [Term, Term] => [mkVar(nameOf(v), typeOf(other)), other]);
  return INST_TY_TERM([[alpha, type]], [[mkVar("P", typeOf(predicate)), predicate], ...retyped], th);
}

const misfit = (t: Term, v: Term, rule: string): ProofFailure =>
  failure(rule)`cannot put ${t}, of type ${typeOf(t)}, for ${v}, of type ${typeOf(v)}`;

/** The definition of a quantifier applied to `P`, assuming `P` so quantified. */
const quantified = (quantifier: ConstDefinition): Thm =>
  EQ_MP(unfold(quantifier, P), ASSUME(mkComb(mkConst(quantifier.constant), P)));

/** `$! P |- P x` */
const specialization = lemma(() => EQT_ELIM(RIGHT_BETA(AP_THM(quantified(universal), x))));

/**
 * ```
 *  A |- !x. p
 * -------------
 *  A |- p[t/x]
 * ```
 */
export function SPEC(t: Term, th: Thm): Thm {
  const [v] = destForall(concl(th), "SPEC");
  if (typeOf(v) !== typeOf(t)) throw misfit(t, v, "SPEC");
  const applied = PROVE_HYP(th, withPredicate(rand(concl(th)), specialization(), [x, t]));
  return EQ_MP(BETA_CONV(concl(applied)), applied);
}

/** Each `SPEC` copies what is beneath its binder, so more terms than this are put in all at once. */
const FEW = 32;

/** `SPEC` with each term in turn. */
export function SPECL(terms: readonly Term[], th: Thm): Thm {
  const [count, specialized] = checkedArray(terms, "terms").length > FEW ? specializeTogether(terms, th) : [0, th];
  return terms.slice(count).reduce((result, t) => SPEC(t, result), specialized);
}

/** Puts in as many of `terms` as fit the outer variables, and says how many. The binders first get new names. */
function specializeTogether(terms: readonly Term[], th: Thm): [count: number, th: Thm] {
  const renaming: [Term, Term][] = [];
  let body = concl(th);
  for (const t of terms) {
    if (!isForall(body) || typeOf(destForall(body)[0]) !== typeOf(t)) break;
    renaming.push([destForall(body)[0], genvar(typeOf(t))]);
    body = destForall(body)[1];
  }
  const fresh = renaming.map(([, v]) => v);
  const renamed = fresh.reduceRight((t, v) => mkForall(v, t), instantiate([], renaming.toReversed(), body));
  const open = fresh.reduce((result, v) => SPEC(v, result), restated(renamed, th));
  return [fresh.length, instanceOf(open, fresh, terms.slice(0, fresh.length))];
}

/** Specializes `|- !x. p` to its own variable, primed if that is free in a hypothesis. */
export function SPEC_VAR(th: Thm): [v: Term, th: Thm] {
  const v = variant([concl(th), ...hyp(th)], destForall(concl(th), "SPEC_VAR")[0]);
  return [v, SPEC(v, th)];
}

/** Removes every outer `!`, and gives the variables that stand for them. */
export function specializeAll(th: Thm): [variables: Term[], th: Thm] {
  const variables: Term[] = [];
  const assumed = new Set(isForall(concl(th)) ? hyp(th).flatMap(frees) : []);
  while (isForall(concl(th))) {
    const [bound] = destForall(concl(th));
    const [v, specialized] = assumed.has(bound) ? SPEC_VAR(th) : [bound, SPEC(bound, th)];
    variables.push(v);
    th = specialized;
  }
  return [variables, th];
}

/** Removes every outer `!`, priming a variable that is free in a hypothesis. */
export function SPEC_ALL(th: Thm): Thm {
  return specializeAll(th)[1];
}

/** As `SPECL`, but first instantiates the theorem's type variables to suit the terms. */
export function ISPECL(terms: readonly Term[], th: Thm): Thm {
  const images = new Map<Type, Type>();
  let rest = concl(th);
  for (const t of checkedArray(terms, "terms")) {
    const [v, body] = destForall(rest, "ISPECL");
    if (!matchTypeInto(images, typeOf(v), typeOf(t))) throw misfit(t, v, "ISPECL");
    rest = body;
  }
  return SPECL(
    terms,
    INST_TYPE(
      [...images].filter(([v]) => isVarType(v)),
      th,
    ),
  );
}

/** As `SPEC`, but first instantiates the theorem's type variables to suit the term. */
export function ISPEC(t: Term, th: Thm): Thm {
  return ISPECL([t], th);
}

/** `|- (P = (\x. T)) = $! P` */
const foldUniversal = lemma(() => SYM(unfold(universal, P)));

/** Fails unless `v` is a variable that is free in none of `terms`. */
function checkFresh(v: Term, terms: readonly Term[], rule: string): void {
  if (!isVar(v)) throw failure(rule)`expected a variable, and got ${v}`;
  const blocker = terms.find((t) => varFreeIn(v, t));
  if (blocker) throw failure(rule)`${v} must not be free in ${blocker}`;
}

/**
 * ```
 *    A |- p
 * ------------  x is not free in A
 *  A |- !x. p
 * ```
 */
export function GEN(v: Term, th: Thm): Thm {
  checkFresh(v, hyp(th), "GEN");
  return EQ_MP(withPredicate(mkAbs(v, concl(th)), foldUniversal()), ABS(v, EQT_INTRO(th)));
}

/** `GEN` with each variable, the first one outermost. */
export function GENL(variables: readonly Term[], th: Thm): Thm {
  return checkedArray(variables, "variables").reduceRight((result, v) => GEN(v, result), th);
}

/** Quantifies every variable that is free in the conclusion and in no hypothesis. */
export function GEN_ALL(th: Thm): Thm {
  const assumed = new Set(hyp(th).flatMap(frees));
  return GENL(
    frees(concl(th)).filter((v) => !assumed.has(v)),
    th,
  );
}

/**
 * ```
 *      A |- !x. s = t
 * ------------------------
 *  A |- (\x. s) = (\x. t)
 * ```
 */
export function MK_ABS(th: Thm): Thm {
  destEq(destForall(concl(th), "MK_ABS")[1], "MK_ABS");
  return ABS(...SPEC_VAR(th));
}

/** `P x |- $? P` */
const witnessing = lemma(() => {
  const Px = mkComb(P, x);
  const always = mkForall(x, mkImp(Px, q));
  return EQ_MP(SYM(unfold(existential, P)), GEN(q, DISCH(always, UNDISCH(SPEC(x, ASSUME(always))))));
});

/**
 * ```
 *  A |- p[t/x]
 * -------------  EXISTS(?x. p, t, th)
 *  A |- ?x. p
 * ```
 */
export function EXISTS(goal: Term, witness: Term, th: Thm): Thm {
  const [v] = destExists(goal, "EXISTS");
  if (typeOf(v) !== typeOf(witness)) throw misfit(witness, v, "EXISTS");
  const beta = BETA_CONV(mkComb(rand(goal), witness));
  if (!aconv(rhs(concl(beta)), concl(th))) {
    throw failure("EXISTS")`expected a proof of ${rhs(concl(beta))}, and got ${th}`;
  }
  return PROVE_HYP(EQ_MP(SYM(beta), th), withPredicate(rand(goal), witnessing(), [x, witness]));
}

/** `$? P |- (!x. P x ==> q) ==> q` */
const elimination = lemma(() => SPEC(q, quantified(existential)));

/**
 * ```
 *  A |- ?x. p    B |- q
 * --------------------------  v is not free in ?x. p, in q, or in B - {p[v/x]}
 *  A u (B - {p[v/x]}) |- q
 * ```
 */
export function CHOOSE(v: Term, existence: Thm, th: Thm): Thm {
  const [bound] = destExists(concl(existence), "CHOOSE");
  if (typeOf(v) !== typeOf(bound)) throw misfit(v, bound, "CHOOSE");
  const predicate = rand(concl(existence));
  const beta = BETA_CONV(mkComb(predicate, v));
  const discharged = DISCH(rhs(concl(beta)), th);
  checkFresh(v, [concl(existence), concl(th), ...hyp(discharged)], "CHOOSE");
  const always = GEN(v, EQ_MP(AP_THM(AP_TERM(IMPLIES, SYM(beta)), concl(th)), discharged));
  return MP(PROVE_HYP(existence, withPredicate(predicate, elimination(), [q, concl(th)])), always);
}

/** `$?! P |- $? P` */
const uniquenessDropped = lemma(() => CONJUNCT1(quantified(uniqueExistential)));

/**
 * ```
 *  A |- ?!x. p
 * -------------
 *  A |- ?x. p
 * ```
 */
export function EXISTENCE(th: Thm): Thm {
  destExistsUnique(concl(th), "EXISTENCE");
  return PROVE_HYP(th, withPredicate(rand(concl(th)), uniquenessDropped()));
}
