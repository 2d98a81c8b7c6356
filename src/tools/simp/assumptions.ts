import type { Recursion } from "../../base/support/recurse.js";
import { match } from "../../base/terms/match.js";
import { listMkAbs, listMkComb, stripAbs, stripComb } from "../../base/terms/terms.js";
import {
  boolType,
  concl,
  EQ_MP,
  hyp,
  INST_TY_TERM,
  instantiate,
  mkComb,
  type Pairs,
  PROVE_HYP,
  REFL,
  rightOf,
  SYM,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../kernel/index.js";
import { joinApplication } from "../../rules/conv/congruence.js";
import { type Change, chain, resultOf, UNCHANGED } from "../../rules/conv/conv.js";
import { Rewriting } from "../../rules/conv/rewriting.js";
import { SUBS } from "../../rules/conv/substitution.js";
import { freeIn } from "../../rules/conv/subterms.js";
import { F, isConj, isNeg, T } from "../../rules/logic/connectives.js";
import { DISCH } from "../../rules/logic/propositional.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import { reduceHead } from "./beta.js";
import { Memory } from "./context.js";
import type { Normalize } from "./rewriter.js";
import { Claim } from "./rules/claim.js";
import { isPlain } from "./rules/clauses.js";
import type { Congruence, Premise } from "./rules/congruence.js";
import type { State } from "./state.js";

/** A new equation is put into this many of the latest facts. */
const RECENT = 32;
/** In a long chain that nests to the left, only the outer links are assumed, or it would cost its length squared. */
const [DEEP, LARGE] = [4, 256];

/** The work on one premise of a congruence. */
interface Part {
  readonly place: number;
  readonly variables: readonly Term[];
  readonly assumption: Claim | undefined;
  /** The argument, applied to the variables, and what that becomes. */
  readonly applied: Term;
  readonly change: Change;
}

/** Simplifies the parts of a term in the context that the other parts give them. */
export class Assumptions {
  readonly #state: State;
  readonly #normalize: Normalize;
  /** How many of the terms round the current one are going to be assumed. */
  #feeding = 0;
  /** How many of those are the premise or the test of what follows, and not just its neighbour in a conjunction. */
  governing = 0;

  constructor(state: State, normalize: Normalize) {
    this.#state = state;
    this.#normalize = normalize;
  }

  /** Simplifies a theorem, and adds it to the context. Gives `|- F` if that is what comes of it. */
  *learn(th: Thm, isNew = true): Recursion<Change> {
    this.governing++;
    const change = yield this.#normalize(new Rewriting(concl(th)));
    this.governing--;
    const fact = change === UNCHANGED ? th : EQ_MP(change, th);
    return concl(fact) === F ? fact : yield this.#add(Claim.of(fact), hyp(fact), isNew);
  }

  /** A new equation hides the older facts that mention its left side, so they are learnt again. */
  *#add(claim: Claim, hypotheses: readonly Term[], isNew: boolean): Recursion<Change> {
    const state = this.#state;
    const { context } = state;
    const [mark, known] = [context.mark, context.facts.length];
    const rules = context.add(claim, hypotheses);
    if (context.mark === mark) return UNCHANGED;
    state.memory = new Memory(state.memory.mode);
    const equations = rules.filter((rule) => isNew && isPlain(rule.clause) && typeOf(rule.pattern) !== boolType);
    const older = equations.length === 0 ? [] : context.facts.slice(Math.max(0, known - RECENT));
    for (const fact of older) {
      const rule = equations.find(({ clause, pattern }) => clause.claim !== fact && freeIn(pattern, fact.statement));
      const absurd = rule ? yield this.learn(SUBS([rule.equation.proof()], fact.proof()), false) : UNCHANGED;
      if (absurd !== UNCHANGED) return absurd;
    }
    return UNCHANGED;
  }

  /** Simplifies the arguments of a term as a congruence says. */
  *byCongruence(at: Rewriting, congruence: Congruence): Recursion<Change> {
    const [head, args] = stripComb(at.term);
    const { types, terms } = match(congruence.pattern, at.term) ?? { types: undefined, terms: [] };
    if (!types) return UNCHANGED;
    const images = [...terms];
    const parts: Part[] = [];
    for (const premise of congruence.premises) {
      const arg = args[premise.place];
      const part = yield* this.#part(at, arg, premise, types, images);
      const result = part.change === UNCHANGED ? arg : listMkAbs(part.variables, resultOf(part.change, arg));
      images.push([instantiate(types, [], congruence.results[premise.place]), result]);
      parts.push(part);
    }
    const changed = parts.filter((part) => part.change !== UNCHANGED);
    if (changed.some((part) => part.assumption?.isProved || part.variables.length > 0)) {
      return parts.reduce(
        (th, part) => PROVE_HYP(premiseOf(part), th),
        INST_TY_TERM(types, images, congruence.claim.proof()),
      );
    }
    let [change, applied]: [Change, Term] = [UNCHANGED, head];
    for (const [i, arg] of changed.length === 0 ? [] : args.entries()) {
      applied = mkComb(applied, arg);
      change = joinApplication(applied, change, changed.find((part) => part.place === i)?.change ?? UNCHANGED);
    }
    return change;
  }

  *#part(
    at: Rewriting,
    arg: Term,
    premise: Premise,
    types: Pairs<Type>,
    images: Pairs<Term>,
  ): Generator<Recursion<Change>, Part, Change> {
    const state = this.#state;
    const { memory, context } = state;
    const renaming = this.#freshVariables(premise, arg, types, images);
    const variables = renaming.map(([, v]) => v);
    const supposed = premise.assumption && instantiate(types, [...renaming, ...images], premise.assumption);
    const assumption = supposed && Claim.assumed(supposed);
    const applied = listMkComb(arg, variables);
    const part = { place: premise.place, variables, assumption, applied, change: UNCHANGED } as const;
    // A branch that is never taken is not worth the work, and might recur for ever.
    if (supposed && (supposed === F || (isNeg(supposed) && rightOf(supposed) === T))) return part;
    const { mark } = context;
    const isCostly = supposed !== undefined && this.#feeding >= DEEP && sizeOf(supposed) > LARGE;
    if (assumption && !isCostly && !memory.mode.isBlind) yield this.#add(assumption, [], true);
    const opening = variables.length === 0 ? UNCHANGED : reduceHead(applied);
    const body = resultOf(opening, applied);
    const [feeding, governing] = [this.#feeding, this.governing];
    this.#feeding += Number(premise.feeds);
    this.governing += Number(premise.feeds && !isConj(at.term));
    const change = yield this.#normalize(new Rewriting(body, at));
    [this.#feeding, this.governing] = [feeding, governing];
    context.retreat(mark);
    state.memory = memory;
    // What is normal with more facts is normal with fewer.
    memory.set(resultOf(change, body), UNCHANGED);
    return change === UNCHANGED ? part : { ...part, change: chain(opening, change) };
  }

  /** A new variable for each that a premise binds, named after the argument's own if it has one. */
  #freshVariables({ variables }: Premise, arg: Term, types: Pairs<Type>, images: Pairs<Term>): [Term, Term][] {
    if (variables.length === 0) return [];
    const [own] = stripAbs(arg);
    const avoid = images.map(([, image]) => image);
    return variables.map((v, i) => {
      const retyped = instantiate(types, [], v);
      const fresh = this.#state.context.fresh(own[i] ?? retyped, avoid);
      avoid.push(fresh);
      return [retyped, fresh];
    });
  }
}

/** `|- !xs. assumption ==> (a xs = a' xs)` */
function premiseOf({ variables, assumption, applied, change }: Part): Thm {
  let equation = change === UNCHANGED ? REFL(applied) : change;
  if (change !== UNCHANGED && variables.length > 0) {
    const redex = listMkComb(listMkAbs(variables, resultOf(change, applied)), variables);
    equation = TRANS(change, SYM(reduceHead(redex, variables.length) as Thm));
  }
  return GENL(variables, assumption ? DISCH(assumption.statement, equation) : equation);
}
