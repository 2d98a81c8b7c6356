// In a higher-order pattern, a variable applied to distinct bound variables, as in `P x y`, stands for any term
// in which they may occur. Such a pattern matches in one way at most, so there is no search.
import {
  type Constant,
  constantOf,
  frees,
  leftOf,
  mkAbs,
  mkComb,
  nameOf,
  rightOf,
  type Term,
  typeOf,
  typeVarsIn,
  varFreeIn,
} from "../../kernel/index.js";
import { type Bound, type Fixed, type Match, Matcher, match } from "./match.js";
import { genvar, headOfTerm, isAbs, isComb, isVar, stripAbs, stripComb } from "./terms.js";

/** A match, and what is needed to make the pattern's instance look like the term. */
export interface PatternMatch extends Match {
  /** For each variable that the pattern binds, the name that the term has in its place. */
  readonly names: Map<Term, string>;
  /** For each variable that became an abstraction made by matching, how many arguments that takes. */
  readonly arities: ReadonlyMap<Term, number>;
}

/** Lets some terms match a pattern `head p` though they are written otherwise, as `3` does `SUC n`. */
export interface View {
  readonly head: Constant;
  /** The `u` for which such a term equals `head u`. */
  readonly argumentOf: (t: Term) => Term | undefined;
}

type Problem = readonly [pattern: Term, t: Term];

class PatternMatcher extends Matcher {
  readonly #view: View | undefined;
  readonly #names = new Map<Term, string>();
  readonly #arities = new Map<Term, number>();
  /** Parts such as `P 0`, which wait until the rest of the pattern has had its say on `P`. */
  readonly #postponed: [Term, Term, Bound][] = [];

  constructor(fixed: Fixed | undefined, view: View | undefined) {
    super(fixed);
    this.#view = view;
  }

  runAll(problems: readonly Problem[]): PatternMatch | undefined {
    if (!problems.every(([pattern, t]) => this.node(pattern, t, undefined)) || !this.finish()) return undefined;
    for (const problem of this.#postponed) if (!this.#applied(...problem) || !this.finish()) return undefined;
    const { types, terms } = this.result();
    return { types, terms, names: this.#names, arities: this.#arities };
  }

  protected override node(pattern: Term, t: Term, bound: Bound): boolean {
    if (isAbs(pattern) && isAbs(t) && !this.#names.has(leftOf(pattern))) {
      this.#names.set(leftOf(pattern), nameOf(leftOf(t)));
    }
    if (!isComb(pattern)) return super.node(pattern, t, bound);
    const head = headOfTerm(pattern);
    if (isVar(head) && !this.fixed?.variables.has(head) && !counterpart(head, bound)) {
      return this.#flexible(pattern, t, bound);
    }
    const view = this.#view;
    const argument = view && !bound && constantOf(leftOf(pattern)) === view.head ? view.argumentOf(t) : undefined;
    return super.node(pattern, argument ? mkComb(head, argument) : t, bound);
  }

  #flexible(pattern: Term, t: Term, bound: Bound): boolean {
    const [head, args] = stripComb(pattern);
    const parameters = [...new Set(args)].flatMap((arg) => counterpart(arg, bound) ?? []);
    if (parameters.length < args.length) {
      this.#postponed.push([pattern, t, bound]);
      return true;
    }
    // Against `f x`, the `P` of `P x` is `f` itself.
    while (isComb(t) && rightOf(t) === parameters.at(-1) && !varFreeIn(rightOf(t), leftOf(t))) {
      parameters.pop();
      t = leftOf(t);
    }
    if (parameters.length > 0) this.#arities.set(head, parameters.length);
    const image = parameters.reduceRight((body, v) => mkAbs(v, body), t);
    return super.node(head, image, bound);
  }

  /** Matches `P a`: through the abstraction that `P` has become, or else as a first-order pattern. */
  #applied(pattern: Term, t: Term, bound: Bound): boolean {
    const [head, args] = stripComb(pattern);
    const image = this.imageOf(head);
    if (!image || this.#arities.get(head) !== args.length) return super.node(pattern, t, bound);
    const parameters = stripAbs(image)[0].slice(0, args.length);
    const body = parameters.reduce((abs) => rightOf(abs), image);
    const values = match(body, t, { variables: new Set(frees(image)), types: typeVarsIn(image) });
    return values?.terms.every(([v, value]) => this.node(args[parameters.lastIndexOf(v)], value, bound)) ?? false;
  }
}

/** The variable that the term binds where the pattern binds `v`, or a new one if an inner binder hides that. */
function counterpart(v: Term, bound: Bound): Term | undefined {
  const inner: Term[] = [];
  for (let b = bound; b; b = b.outer) {
    if (b.pattern === v) return inner.includes(b.term) ? genvar(typeOf(b.term)) : b.term;
    inner.push(b.term);
  }
  return undefined;
}

/** Matches each higher-order pattern with its term, all by one substitution. */
export const matchTogether = (problems: readonly Problem[], fixed?: Fixed, view?: View): PatternMatch | undefined =>
  new PatternMatcher(fixed, view).runAll(problems);

/** Matches a higher-order pattern. */
export const matchHigherOrder = (pattern: Term, t: Term, fixed?: Fixed): PatternMatch | undefined =>
  matchTogether([[pattern, t]], fixed);
