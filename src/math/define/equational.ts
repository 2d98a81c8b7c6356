// Forward proofs by calculation. A process proves each lemma afresh, and in cold code one call of the parser or of a
// rewriting tactic costs as much as a whole proof of this kind. So the lemmas that start-up waits for are written thus.

import { lemma } from "../../base/control/lemma.js";
import { leftOperand, lhs, operatorOf, rator, rhs, variant } from "../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  type Constant,
  type ConstDefinition,
  concl,
  DEDUCT_ANTISYM_RULE,
  definitionOf,
  EQ_MP,
  INST_TY_TERM,
  MK_COMB,
  mkComb,
  mkConst,
  mkEq,
  mkVar,
  PROVE_HYP,
  REFL,
  SYM,
  Term,
  type Thm,
  TRANS,
  type Type,
} from "../../kernel/index.js";
import { COND_CLAUSES } from "../../rules/logic/clauses.js";
import { destCond, F, isImp, stripForall, T } from "../../rules/logic/connectives.js";
import { AP_TERM, AP_THM, unfold } from "../../rules/logic/equality.js";
import { CONJUNCT1, CONJUNCT2, CONJUNCTS, CONTR, DISCH } from "../../rules/logic/propositional.js";
import { GENL, ISPECL } from "../../rules/logic/quantifiers.js";

/** An operand: a term, or an equation that changes one. */
export type Side = Term | Thm;

/** Applies an operator. Terms give a term; with an equation among them, it gives `|- op a b = op a' b'`. */
export interface Operation {
  (...operands: Term[]): Term;
  (...operands: Side[]): Thm;
}

const asEquation = (side: Side): Thm => (side instanceof Term ? REFL(side) : side);

const apply = (f: Side, x: Side): Side =>
  f instanceof Term && x instanceof Term ? mkComb(f, x) : MK_COMB(asEquation(f), asEquation(x));

/** The operation whose operator is `head`, which is asked for when first needed. */
export function operation(head: () => Term): Operation {
  let known: Term | undefined;
  return ((...operands: Side[]): Side => {
    known ??= head();
    return operands.reduce(apply, known);
  }) as Operation;
}

/** The operation of a defined constant. */
export interface DefinedOperation extends Operation {
  /** `|- c a b = body` */
  readonly unfold: (...operands: Term[]) => Thm;
}

/** The operation of a constant that is defined when first needed. */
export const defined = (constant: () => Constant): DefinedOperation =>
  Object.assign(
    operation(() => mkConst(constant())),
    { unfold: (...operands: Term[]) => unfold(definitionOf(constant()) as ConstDefinition, ...operands) },
  );

/** The `a` of `|- a = b`. */
export const leftSide = (th: Thm): Term => lhs(concl(th));

/** The `b` of `|- a = b`. */
export const rightSide = (th: Thm): Term => rhs(concl(th));

/** `|- (a = b) = (a' = b')` */
export function equal(a: Side, b: Side): Thm {
  const left = a instanceof Term ? a : leftSide(a);
  return MK_COMB(asEquation(apply(rator(rator(mkEq(left, left))), a)), asEquation(b));
}

/** `|- a = z`, from `|- a = b`, `|- b = c`, and so on. */
export const trans = (...steps: Thm[]): Thm => steps.reduce((first, second) => TRANS(first, second));

/** `th`, without the hypotheses that `premises` prove. */
export const given = (th: Thm, ...premises: Thm[]): Thm =>
  premises.reduce((rest, premise) => PROVE_HYP(premise, rest), th);

/** A lemma as a function, which puts terms for its variables in one inference. Its premises are hypotheses. */
export interface Law {
  (...values: Term[]): Thm;
  /** The lemma with its variables bound by `!`. */
  readonly closed: () => Thm;
}

/** Proves the statement `!variables. premises ==> claim` of a law. It need have no premises. */
export const byLaw =
  (law: (...values: Term[]) => Thm) =>
  (statement: Term): Thm => {
    const [variables, body] = stripForall(statement);
    const th = law(...variables);
    if (!isImp(body)) return GENL(variables, th);
    const premises = leftOperand(body);
    return GENL(variables, DISCH(premises, given(th, ...CONJUNCTS(ASSUME(premises)))));
  };

/** Makes a law, which `prove` proves of variables on first use. `types` are those of the first few, if unusual. */
export type LawMaker = (prove: (...variables: Term[]) => Thm, ...types: (() => Type)[]) => Law;

/** How the laws of a caller's own structure differ from the library's. */
export interface Setting {
  /** Proves on first use. */
  readonly once: typeof lemma;
  /** Terms whose free variables are fixed. */
  readonly reserved: readonly Term[];
}

const NO_TYPES: readonly never[] = [];

/** The law that instantiates the variables of a theorem. */
export function lawOf(proved: () => { readonly variables: readonly Term[]; readonly th: Thm }): Law {
  const instance = (...values: Term[]): Thm => {
    const { variables, th } = proved();
    const pairs = variables.map((v, i) => [v, values[i]] as const);
    return INST_TY_TERM(NO_TYPES, pairs, th);
  };
  instance.closed = (): Thm => GENL(proved().variables, proved().th);
  return instance;
}

/** Makes laws about the values of one type. */
export const lawsAbout =
  (type: () => Type, { once, reserved }: Setting = { once: lemma, reserved: [] }): LawMaker =>
  (prove, ...types) =>
    lawOf(
      once(() => {
        const names = [..."abcdghij".slice(0, prove.length)];
        const variables = names.map((name, i) => variant(reserved, mkVar(name, (types[i] ?? type)())));
        return { variables, th: prove(...variables) };
      }),
    );

/** `|- t = a` or `|- t = b`, from `|- t = (test => a | b)`, and `|- test = T` or `|- test = F`. */
export function branch(definition: Thm, test: Thm): Thm {
  const [, a, b] = destCond(rightSide(definition));
  const decided = AP_THM(AP_THM(AP_TERM(rator(operatorOf(rightSide(definition))), test), a), b);
  return trans(definition, decided, (rightSide(test) === T ? CONJUNCT1 : CONJUNCT2)(ISPECL([a, b], COND_CLAUSES())));
}

/** `|- p[t/x]`, from `|- (\x. p) t`. */
export const applying = (th: Thm): Thm => EQ_MP(BETA_CONV(concl(th)), th);

/** `|- property t`, where that is an abstraction, from what it reduces to. */
export const abstracting = (property: Term, t: Term, th: Thm): Thm => EQ_MP(SYM(BETA_CONV(mkComb(property, t))), th);

/** `|- claim = F`, from `claim |- F`. */
export const refuted = (claim: Term, absurd: Thm): Thm => DEDUCT_ANTISYM_RULE(CONTR(claim, ASSUME(F)), absurd);
