// Guesses equations that would rewrite the calls on which a goal is stuck. Each is tested before it is offered.
import { TermMap } from "../../../base/terms/term-map.js";
import { headOfTerm, isAbs, isConst, isVar, listMkComb, mkBinary, stripComb } from "../../../base/terms/terms.js";
import { freesOfAll, namedApart } from "../../../base/terms/variables.js";
import {
  aconv,
  boolType,
  frees,
  instantiate,
  mkEq,
  type Pairs,
  SYM,
  sizeOf,
  type Term,
  type Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { SUBS_CONV } from "../../../rules/conv/substitution.js";
import { subst } from "../../../rules/conv/subterms.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { variableFor } from "../../define/structural/family.js";
import { subtermsOf } from "../calls.js";
import type { Context } from "./context.js";
import { closed } from "./generalizing.js";
import { isBinaryOperator, rewrites } from "./order.js";
import { isConstructed, recursionAt } from "./recursion.js";
import { focusOf, type Option, replaced, type Sequent, type Step } from "./sequent.js";
import { resultTypeOf, symbolsForFormulas, symbolsOf } from "./signature.js";
import { Bank } from "./synthesis.js";

const MOST_VARIABLES = 5;
const MOST_CALLS = 10;
/** How many right sides are tested for one left side. */
const MOST_TESTS = 12;

/** A left side, with what its variables stand for in the goal. */
interface Pattern {
  readonly left: Term;
  readonly meanings: Pairs<Term>;
}

/** Puts variables for the parts of a call. Equal parts get one variable if they are `shared`. */
class Sketch {
  readonly meanings: [Term, Term][] = [];
  readonly #isShared: boolean;

  constructor(isShared: boolean) {
    this.#isShared = isShared;
  }

  hole(t: Term): Term {
    const known = this.#isShared ? this.meanings.find(([, meaning]) => aconv(meaning, t)) : undefined;
    const v =
      known?.[0] ??
      variableFor(
        typeOf(t),
        this.meanings.map(([other]) => other),
      );
    if (!known) this.meanings.push([v, t]);
    return v;
  }

  /** Keeps the head of `t`, and with `isDeep` the constructors beneath it. */
  outline(t: Term, isDeep: boolean): Term {
    const [head, args] = stripComb(t);
    if (!isConst(head) || frees(t).length === 0) return isConst(head) ? t : this.hole(t);
    return listMkComb(
      head,
      args.map((arg) => this.beneath(arg, isDeep)),
    );
  }

  beneath(t: Term, isDeep: boolean): Term {
    return isDeep && isConstructed(t) ? this.outline(t, true) : this.hole(t);
  }
}

/** A call with the outline of one argument, or of none, from the most general form to the least. */
function patternsOf(call: Term, place?: number): Pattern[] {
  const [head, args] = stripComb(call);
  const ways =
    place === undefined
      ? [[false, false]]
      : [
          [false, false],
          [true, false],
          [true, true],
        ];
  return ways.map(([isShared, isDeep]) => {
    const sketch = new Sketch(isShared);
    const parts = args.map((arg, i) => (i === place ? sketch.outline(arg, isDeep) : sketch.beneath(arg, isDeep)));
    return { left: listMkComb(head, parts), meanings: sketch.meanings };
  });
}

const instanceOf = (lemma: Thm, claim: Term, meanings: Pairs<Term>): Thm =>
  SPECL(
    frees(claim).map((v) => instantiate([], meanings, v)),
    lemma,
  );

/** The guesses of one search. */
export class Conjectures {
  readonly #context: Context;
  readonly #banks: { readonly variables: readonly Term[]; readonly isFormula: boolean; readonly bank: Bank }[] = [];
  readonly #rights = new TermMap<{ readonly right: Term | undefined }>();
  #symbols: readonly Term[] | undefined;

  constructor(context: Context) {
    this.#context = context;
  }

  get symbols(): readonly Term[] {
    this.#symbols ??= symbolsOf(this.#context.claim);
    return this.#symbols;
  }

  /** The terms in some variables. Formulas are among them only on request. */
  bankFor(variables: readonly Term[], isFormula: boolean): Bank {
    const isSame = (others: readonly Term[]): boolean =>
      others.length === variables.length && others.every((v) => variables.includes(v));
    const known = this.#banks.find((entry) => entry.isFormula === isFormula && isSame(entry.variables));
    if (known) return known.bank;
    const symbols = isFormula
      ? symbolsForFormulas(this.symbols, variables)
      : this.symbols.filter((f) => resultTypeOf(f) !== boolType);
    const bank = new Bank(variables, symbols, isFormula ? 24 : 8, this.#context);
    this.#banks.push({ variables, isFormula, bank });
    return bank;
  }

  #holds(claim: Term): boolean {
    return this.#context.test(claim) === "passed";
  }

  #search(left: Term): Term | undefined {
    if (frees(left).length > MOST_VARIABLES) return undefined;
    const isProgress = (right: Term): boolean =>
      rewrites(left, right) ||
      (!rewrites(right, left) &&
        headOfTerm(left) !== headOfTerm(right) &&
        sizeOf(right) <= sizeOf(left) &&
        !subtermsOf([right]).some((t) => aconv(t, left)));
    let tests = MOST_TESTS;
    for (const right of this.bankFor(frees(left), typeOf(left) === boolType).equalTo(left, 3)) {
      if (!isProgress(right)) continue;
      if (this.#holds(mkEq(left, right))) return right;
      if (--tests === 0) break;
    }
    return undefined;
  }

  /** The smallest term that seems to equal `left`, and is simpler. */
  #rightFor(left: Term): Term | undefined {
    return (this.#rights.get(left) ?? this.#rights.set(left, { right: this.#search(left) })).right;
  }

  /** Rewrites a call by an equation for the first of its patterns that has one. */
  #rewriting(goal: Sequent, call: Term, patterns: readonly Pattern[]): Step | undefined {
    for (const { left, meanings } of patterns) {
      const right = this.#rightFor(left);
      if (!right) continue;
      const claim = mkEq(left, right);
      const [next, back] = replaced(goal, call, instantiate([], meanings, right));
      return {
        goals: [{ statement: closed(claim) }, next],
        justify: ([lemma, th]) => back(instanceOf(lemma, claim, meanings), th),
      };
    }
    return undefined;
  }

  /** Reads an accumulator `t` as `t op unit`, and puts a variable for the unit. */
  #widening(goal: Sequent, call: Term, place: number): Step | undefined {
    const [head, args] = stripComb(call);
    const [t, type] = [args[place], typeOf(args[place])];
    const [v] = namedApart(frees(call), [variableFor(type)]);
    const operators = this.symbols.filter((f) => isBinaryOperator(f) && resultTypeOf(f) === type && f !== head);
    const joins = operators.flatMap((op) => [
      (a: Term, b: Term) => mkBinary(op, a, b),
      (a: Term, b: Term) => mkBinary(op, b, a),
    ]);
    for (const join of joins) {
      const unit = this.symbols.find((u) => typeOf(u) === type && this.#holds(mkEq(join(v, u), v)));
      const left = listMkComb(head, args.with(place, join(t, v)));
      const right = unit && this.#rightFor(left);
      if (!right) continue;
      const [claim, neutral, padded] = [mkEq(left, right), mkEq(join(v, unit), v), instantiate([], [[v, unit]], left)];
      if (!aconv(subst([[join(t, unit), t]], padded), call)) continue;
      const [next, back] = replaced(goal, call, instantiate([], [[v, unit]], right));
      const justify = ([isUnit, lemma, th]: readonly Thm[]): Thm => {
        const padding = SYM(SUBS_CONV([instanceOf(isUnit, neutral, [[v, t]])])(padded));
        return back(TRANS(padding, instanceOf(lemma, claim, [[v, unit]])), th);
      };
      return { goals: [{ statement: closed(neutral) }, { statement: closed(claim) }, next], justify };
    }
    return undefined;
  }

  /** Proves that an operator is associative and commutative, so that its operands can be sorted. */
  #reordering(goal: Sequent, op: Term): Step | undefined {
    const type: Type = resultTypeOf(op);
    const [a, b, c] = namedApart([], Array(3).fill(variableFor(type)));
    const join = (x: Term, y: Term): Term => mkBinary(op, x, y);
    const laws = [
      mkEq(join(a, b), join(b, a)),
      mkEq(join(join(a, b), c), join(a, join(b, c))),
      mkEq(join(a, join(b, c)), join(b, join(a, c))),
    ];
    if (!laws.every((law) => this.#holds(law))) return undefined;
    const goals = [
      ...laws.map((law) => ({ statement: closed(law) })),
      { ...goal, stage: "raw" as const, detours: Infinity },
    ];
    return { goals, justify: (theorems) => theorems[laws.length] };
  }

  #optionsFor(goal: Sequent, call: Term): Option[] {
    const [, args] = stripComb(call);
    const parameters = recursionAt(call)?.parameters ?? [];
    const rewriting = (cost: number, place?: number): Option => ({
      cost,
      make: () => this.#rewriting(goal, call, patternsOf(call, place)),
    });
    const accumulators = [...parameters.keys()].filter((i) => parameters[i].accumulates);
    const isStarted = (i: number): boolean =>
      !isVar(args[i]) || args.some((arg, j) => j !== i && frees(arg).includes(args[i]));
    const isComparison = typeOf(call) === boolType && args.length === 2 && typeOf(args[0]) === typeOf(args[1]);
    const nested = [...parameters.keys()].filter(
      (i) => !isVar(args[i]) && !isAbs(args[i]) && !(parameters[i].descends && isConstructed(args[i])),
    );
    return [
      ...(accumulators.length > 0 || isComparison ? [rewriting(accumulators.some(isStarted) ? 1 : 2)] : []),
      ...nested.map((i) => rewriting(accumulators.some((j) => j !== i && isStarted(j)) ? 1 : 2, i)),
      ...accumulators.filter(isStarted).map((i) => ({ cost: 2, make: () => this.#widening(goal, call, i) })),
    ];
  }

  /** The lemmas that might let a goal go on, about its innermost calls first. */
  options(goal: Sequent): Option[] {
    const free = freesOfAll(focusOf(goal));
    const calls = subtermsOf(focusOf(goal))
      .filter((t) => recursionAt(t)?.recurs && frees(t).every((v) => free.includes(v)))
      .sort((a, b) => sizeOf(a) - sizeOf(b))
      .slice(0, MOST_CALLS);
    const heads = calls.map(headOfTerm);
    const operators = new Set(heads.filter((f, i) => heads.indexOf(f) !== i && isBinaryOperator(f)));
    return [
      ...calls.flatMap((call) => this.#optionsFor(goal, call)),
      ...[...(goal.detours === Infinity ? [] : operators)].map((op) => ({
        cost: 2,
        make: () => this.#reordering(goal, op),
      })),
    ];
  }
}
