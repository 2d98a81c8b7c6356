import { wrongArgument } from "../../base/control/arguments.js";
import type { Constant, Term, Thm } from "../../kernel/index.js";
import { type Index, indexOf, mergeIndexes, type SimpRule } from "./rules/rule-index.js";

/** Proves a condition that simplifying left open, or gives nothing. It may use the `facts` of the context. */
export type Solver = (condition: Term, facts: () => readonly Thm[]) => Thm | undefined;

/** Gives the rules that are about a constant. They are tried where it heads a term, or an argument of one. */
export type RuleSource = (constant: Constant) => readonly SimpRule[] | undefined;

/** Rules by the name of their constant, so that asking about one defines no other. A namesake's never match. */
export type RuleTable = Readonly<Record<string, readonly SimpRule[]>>;

/** The source that looks in a table. */
export const byName =
  (table: RuleTable): RuleSource =>
  ({ name }) =>
    Object.hasOwn(table, name) ? table[name] : undefined;

/** How a theory writes its values. */
export interface ValueSyntax {
  /** Whether a term is a numeral, or is made by a constructor. */
  readonly isValue: (t: Term) => boolean;
  /** A constructor whose patterns also match terms that are written otherwise, as `SUC n` does `3`. */
  readonly successor?: {
    readonly head: () => Constant;
    /** Whether the arguments of a function may be read so. */
    readonly suits: (callee: Term) => boolean;
    /** `|- t = head u`, for such a term. */
    readonly unfold: (t: Term) => Thm | undefined;
  };
}

/** A source's rules, prepared when they are first asked for. */
type Library = (constant: Constant) => Index | undefined;

/** What the simplifier reads of a set of rules. */
export interface Contents {
  readonly given: Index;
  readonly libraries: readonly Library[];
  readonly solver: Solver | undefined;
  readonly values: ValueSyntax | undefined;
}

/** What the simplifier knows. A set never changes: each method gives a new one, which shares the work done so far. */
export interface RuleSet {
  /** The set with more rules, which come before the others. */
  extend(rules: readonly SimpRule[]): RuleSet;
  /** The set with rules that are fetched when their constant is first met. */
  withSource(source: RuleSource): RuleSet;
  /** The set with another solver for conditions, or with none. */
  withSolver(solver: Solver | undefined): RuleSet;
}

const contents = new WeakMap<RuleSet, () => Contents>();

/** What a set holds, after a check that it is one. */
export function contentsOf(rules: RuleSet): Contents {
  const found = contents.get(rules);
  if (found) return found();
  throw wrongArgument("a set of rules, such as standardRules", rules);
}

/** The contents with more rules. */
export const extended = (old: Contents, rules: readonly SimpRule[]): Contents => ({
  ...old,
  given: mergeIndexes(indexOf(rules, "given"), old.given),
});

function checkedFunction<F>(value: F, what: string): F {
  if (typeof value === "function") return value;
  throw wrongArgument(what, value);
}

function libraryOf(source: RuleSource, mayGrow: boolean): Library {
  const indexes = new WeakMap<Constant, Index | undefined>();
  return (constant) => {
    if (!indexes.has(constant)) {
      const entries = source(constant);
      if (entries?.length) indexes.set(constant, indexOf(entries, "library"));
      else if (!mayGrow) indexes.set(constant, undefined);
    }
    return indexes.get(constant);
  };
}

/** The library of a source that is asked about each constant only once. */
export const library = (source: RuleSource): Library => libraryOf(source, false);

/** One that is asked again where it had nothing, since a constant's equations are proved after it is made. */
export const growingLibrary = (source: RuleSource): Library => libraryOf(source, true);

/** The set whose contents `make` gives when it is first used. */
export function ruleSet(make: () => Contents): RuleSet {
  let made: Contents | undefined;
  const own = (): Contents => (made ??= make());
  const changed = (changes: Partial<Contents>): RuleSet => ruleSet(() => ({ ...own(), ...changes }));
  const rules: RuleSet = Object.freeze({
    extend: (more) => changed(extended(own(), more)),
    withSource: (source) =>
      changed({ libraries: [growingLibrary(checkedFunction(source, "a source")), ...own().libraries] }),
    withSolver: (solver) => changed({ solver: solver === undefined ? solver : checkedFunction(solver, "a solver") }),
  } satisfies RuleSet);
  contents.set(rules, own);
  return rules;
}
