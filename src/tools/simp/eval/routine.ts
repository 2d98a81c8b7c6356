import { isAbs, isComb } from "../../../base/terms/terms.js";
import {
  BETA_CONV,
  concl,
  frees,
  INST_TY_TERM,
  instantiate,
  leftOf,
  mkComb,
  type Pairs,
  PROVE_HYP,
  rightOf,
  sizeOf,
  type Term,
  type Thm,
} from "../../../kernel/index.js";
import { T } from "../../../rules/logic/connectives.js";
import { type Plan, planOf, type Test } from "./plan.js";
import type { Program } from "./program.js";

/** Makes a term from the values in the slots. */
export type Builder = (values: readonly Term[]) => Term;

type Noter = (instance: Term, values: readonly Term[]) => void;

/** An abstraction as code. Its slots are its argument, and then the values that it captured. */
export type Closure = readonly [code: () => Routine, captured: readonly Term[]];

/** What the routines of one evaluation share. */
export interface Setting {
  readonly program: Program;
  readonly closures: WeakMap<Term, Closure>;
}

const NONE: Pairs<never> = [];
/** Larger terms are left to the kernel's substitution, which needs no stack. */
const LARGEST_BUILT = 256;

/** A plan, ready to run. The plans that know more are made when first needed, and begin with the same steps. */
export class Routine {
  readonly steps: readonly (Builder | Test)[];
  readonly last: Builder | undefined;
  readonly #plan: Plan;
  readonly #setting: Setting;
  readonly #knowing: (slot: number, value: Term) => Routine;
  readonly #noteResult: Noter | undefined;
  readonly #branches: Routine[] = [];

  constructor(equation: Thm, variables: readonly Term[], setting: Setting, decided = new Map<number, Term>()) {
    this.#setting = setting;
    this.#plan = planOf(equation, variables, decided, setting.program);
    this.#knowing = (slot, value) => new Routine(equation, variables, setting, new Map(decided).set(slot, value));
    this.steps = this.#plan.steps.map((step) => ("call" in step ? this.#builder(step.call) : step));
    this.last = this.#plan.last && this.#builder(this.#plan.last);
    this.#noteResult = this.last ? undefined : this.#noter(rightOf(concl(this.#plan.lemma)));
  }

  /** The routine that applies an abstraction, in which the variables `captured` stand for values. */
  static applying(abs: Term, captured: readonly Term[], setting: Setting): Routine {
    return new Routine(BETA_CONV(mkComb(abs, leftOf(abs))), [leftOf(abs), ...captured], setting);
  }

  /** The routine for when a slot holds `T`, or `F`. */
  knowing(slot: number, value: Term): Routine {
    const branch = 2 * slot + (value === T ? 1 : 0);
    this.#branches[branch] ??= this.#knowing(slot, value);
    return this.#branches[branch];
  }

  /** The equation, evaluated but for the last call, from the theorems of the other calls. */
  conclude(values: readonly Term[], premises: readonly Thm[]): Thm {
    let th = INST_TY_TERM(NONE, this.#pairs(values), this.#plan.lemma);
    for (const premise of premises) th = PROVE_HYP(premise, th);
    this.#noteResult?.(rightOf(concl(th)), values);
    return th;
  }

  #pairs(values: readonly Term[]): Pairs<Term> {
    return values.map((value, i) => [this.#plan.slots[i], value]);
  }

  #builder(t: Term): Builder {
    const { slots } = this.#plan;
    const slot = slots.indexOf(t);
    if (slot >= 0) return (values) => values[slot];
    if (!frees(t).some((v) => slots.includes(v))) return () => t;
    if (isAbs(t) || sizeOf(t) > LARGEST_BUILT) {
      const note = this.#noter(t);
      return (values) => {
        const instance = instantiate(NONE, this.#pairs(values), t);
        note?.(instance, values);
        return instance;
      };
    }
    const [f, x] = [this.#builder(leftOf(t)), this.#builder(rightOf(t))];
    return (values) => mkComb(f(values), x(values));
  }

  /** What notes each abstraction in an instance of `t` with its code, so that the code is compiled once. */
  #noter(t: Term): Noter | undefined {
    if (isAbs(t)) {
      const { slots } = this.#plan;
      const captured = frees(t).filter((v) => slots.includes(v));
      const places = captured.map((v) => slots.indexOf(v));
      let routine: Routine | undefined;
      const code = (): Routine => (routine ??= Routine.applying(t, captured, this.#setting));
      return (instance, values) => this.#setting.closures.set(instance, [code, places.map((slot) => values[slot])]);
    }
    if (!isComb(t) || sizeOf(t) > LARGEST_BUILT) return undefined;
    const [f, x] = [this.#noter(leftOf(t)), this.#noter(rightOf(t))];
    if (!f && !x) return undefined;
    return (instance, values) => {
      f?.(leftOf(instance), values);
      x?.(rightOf(instance), values);
    };
  }
}
