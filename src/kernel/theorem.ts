import { postOrder } from "./graph.js";
import { checkKey, KEY, notA } from "./guard.js";
import { countInference } from "./limits.js";
import { compare } from "./order.js";
import type { TermSet } from "./sets.js";
import type { Pairs } from "./substitution.js";
import type { Constant, Term } from "./term.js";
import type { Type, TypeOp } from "./type.js";

/** The last step of a proof: a rule and its arguments. */
export type Proof =
  | readonly [rule: "axiom"]
  | readonly [rule: "refl" | "assume" | "betaConv", t: Term]
  | readonly [rule: "sym", th: Thm]
  | readonly [rule: "trans" | "appThm" | "eqMp" | "deductAntisym" | "proveHyp", first: Thm, second: Thm]
  | readonly [rule: "absThm", v: Term, th: Thm]
  | readonly [rule: "subst", types: Pairs<Type>, terms: Pairs<Term>, th: Thm]
  | readonly [rule: "defineConst", constant: Constant]
  | readonly [rule: "defineTypeOp", op: TypeOp, law: "absRep" | "repAbs"];

/** The conclusion of a theorem. */
export let concl: (th: Thm) => Term;
/** The last step of a theorem's proof, if it was recorded. */
export let proofOf: (th: Thm) => Proof | undefined;
export let hypSet: (th: Thm) => TermSet;
export let axiomSet: (th: Thm) => Axioms;

/** A theorem: hypotheses, and a conclusion that follows from them. Only the kernel's rules make one. */
export class Thm {
  readonly #hyps: TermSet;
  readonly #concl: Term;
  readonly #axioms: Axioms;
  readonly #proof: Proof | undefined;

  constructor(key: typeof KEY, hyps: TermSet, conclusion: Term, axioms: Axioms | "itself", proof?: Proof) {
    checkKey(key, "a theorem");
    countInference();
    this.#hyps = hyps;
    this.#concl = conclusion;
    this.#axioms = axioms === "itself" ? [this] : axioms;
    this.#proof = proof;
  }

  static {
    concl = (th) => {
      try {
        return th.#concl;
      } catch {
        throw notA("a theorem", th);
      }
    };
    proofOf = (th) => th.#proof;
    hypSet = (th) => {
      try {
        return th.#hyps;
      } catch {
        throw notA("a theorem", th);
      }
    };
    axiomSet = (th) => th.#axioms;
  }
}

export const derive = (hyps: TermSet, conclusion: Term, axioms: Axioms, proof: Proof | false): Thm =>
  new Thm(KEY, hyps, conclusion, axioms, proof || undefined);

/** A few axioms are a list. More are a union that is worked out when asked for, so that no rule slows down. */
export type Axioms = readonly Thm[] | { readonly parts: readonly [Axioms, Axioms] };

export const NO_AXIOMS: Axioms = [];
const FEW = 16;

/** The axioms of two theorems together. */
export function axiomsOfBoth(first: Thm, second: Thm): Axioms {
  const a = axiomSet(first);
  const b = axiomSet(second);
  if (a === b || b === NO_AXIOMS) return a;
  if (a === NO_AXIOMS) return b;
  if ("parts" in a || "parts" in b || a.length + b.length > FEW) return { parts: [a, b] };
  const extra = b.filter((axiom) => !a.includes(axiom));
  return extra.length === 0 ? a : a.length + extra.length === b.length ? b : a.concat(extra);
}

/** The hypotheses of a theorem, in canonical order. */
export const hyp = (th: Thm): Term[] => hypSet(th).toSorted((a, b) => compare(a, b));

/** The axioms that a theorem depends on, each as the theorem that asserted it. */
export function axiomsOf(th: Thm): Thm[] {
  const sets = postOrder(axiomSet(th), (set) => ("parts" in set ? set.parts : []));
  return [...new Set(sets.flatMap((set) => ("parts" in set ? [] : set)))];
}

export let recording = false;

/** Runs `fn`, and keeps the proof of every theorem that it makes, for export or display. */
export function recordProofs<T>(fn: () => T): T {
  const outer = recording;
  recording = true;
  try {
    return fn();
  } finally {
    recording = outer;
  }
}
