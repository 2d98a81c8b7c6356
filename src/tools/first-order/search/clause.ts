import type { InputClause } from "../problem.js";
import { addVariables, type Bank, type Images, type Term, TRUTH } from "./terms.js";

/** An equation or its negation. The right side of any other atom is `TRUTH`. */
export interface Literal {
  readonly positive: boolean;
  readonly left: Term;
  readonly right: Term;
}

/** The literal `left = right`, or its negation. */
export const literal = (positive: boolean, left: Term, right: Term): Literal => ({ positive, left, right });
/** Whether a literal is an equation, and not a predicate. */
export const isEquation = ({ right }: Literal): boolean => right !== TRUTH;
/** The number of symbols and variables in a literal. */
export const sizeOf = ({ left, right }: Literal): number => left.size + right.size;

/** The search recurses over terms, so it keeps no heavier literal. Weight bounds size, and rewriting never adds to it. */
const MAX_WEIGHT = 1000;
/** Whether the search may keep a literal. */
export const isOfBoundedSize = ({ left, right }: Literal): boolean => left.weight + right.weight <= MAX_WEIGHT;

/** Whether two literals have the same atom, read either way round. */
export const shareAtom = (a: Literal, b: Literal): boolean =>
  (a.left === b.left && a.right === b.right) || (a.left === b.right && a.right === b.left);

/** A literal of a clause, read from the side `from` to the side `to`. */
export interface Side {
  readonly clause: Clause;
  readonly index: number;
  readonly from: Term;
  readonly to: Term;
  /** Whether `from` is the greater side in every instance. */
  readonly oriented: boolean;
}

/** How a term was brought to its normal form. */
export interface Rewrite {
  readonly from: Term;
  readonly to: Term;
  readonly steps: readonly Step[];
}

/** One step of rewriting: by a unit equation at the top of a term, or inside its arguments. */
export type Step =
  | { readonly to: Term; readonly rule: Side; readonly images: Images }
  | { readonly to: Term; readonly parts: readonly (Rewrite | undefined)[] };

/** An instance of a clause, which is the clause itself if it has no `images`. */
export interface Premise {
  readonly clause: Clause;
  readonly images: Images | undefined;
}

/** All that the replay needs to follow an inference without a choice. Each changes its `main` premise. */
export type Derivation =
  | { readonly rule: "input"; readonly source: InputClause; readonly variables: readonly number[] }
  /** Literals that are repeated or plainly false may be left out. */
  | { readonly rule: "instance"; readonly main: Premise }
  | { readonly rule: "resolution"; readonly main: Premise; readonly index: number; readonly other: Premise }
  | { readonly rule: "superposition"; readonly main: Premise; readonly equation: Side; readonly other: Premise }
  | { readonly rule: "equality factoring"; readonly main: Premise; readonly equation: Side; readonly to: Term }
  /** `rewrites` has the left and the right side of each literal in turn. */
  | { readonly rule: "rewriting"; readonly main: Premise; readonly rewrites: readonly (Rewrite | undefined)[] };

/** A disjunction of literals, and how it was derived. */
export class Clause {
  readonly literals: readonly Literal[];
  readonly derivation: Derivation;
  /** Whether it descends from the goal. */
  readonly fromGoal: boolean;
  /** The number of generating inferences on the longest path to it. */
  readonly depth: number;
  state: "waiting" | "taken" | "retired" = "waiting";
  #variables: Term[] | undefined = undefined;

  constructor(literals: readonly Literal[], derivation: Derivation, fromGoal: boolean, depth: number) {
    this.literals = literals;
    this.derivation = derivation;
    this.fromGoal = fromGoal;
    this.depth = depth;
  }

  get variables(): readonly Term[] {
    this.#variables ??= this.literals.reduce<Term[]>(
      (found, { left, right }) => addVariables(right, addVariables(left, found)),
      [],
    );
    return this.#variables;
  }

  /** A simpler clause to take this one's place. */
  simplified(literals: readonly Literal[], derivation: Derivation): Clause {
    return new Clause(literals, derivation, this.fromGoal, this.depth);
  }

  /** This clause without one literal, which an instance of `other` contradicts. */
  cut(index: number, other: Premise): Clause {
    const derivation: Derivation = { rule: "resolution", main: itself(this), index, other };
    return new Clause(
      this.literals.toSpliced(index, 1),
      derivation,
      this.fromGoal || other.clause.fromGoal,
      this.depth,
    );
  }
}

/** A clause as its own instance. */
export const itself = (clause: Clause): Premise => ({ clause, images: undefined });

/** The literals of a premise, in a new array. */
export function literalsOf({ clause, images }: Premise, bank: Bank): Literal[] {
  const literals = clause.literals.slice();
  for (let i = 0; images && i < literals.length; i++) {
    const { positive, left, right } = literals[i];
    if ((left.variables | right.variables) === 0) continue;
    literals[i] = literal(positive, bank.substitute(left, images), bank.substitute(right, images));
  }
  return literals;
}

/** Removes from a list, in place, the entries whose clauses have been retired. */
export function dropRetired<T extends { readonly clause: Clause }>(entries: T[]): T[] {
  let live = 0;
  for (let i = 0; i < entries.length; i++) if (entries[i].clause.state !== "retired") entries[live++] = entries[i];
  if (live < entries.length) entries.length = live;
  return entries;
}
