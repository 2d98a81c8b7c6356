import {
  aconv,
  COMB,
  CONST,
  constantOf,
  frees,
  instType,
  isPolymorphic,
  isVarType,
  kindOf,
  LAMBDA,
  leftOf,
  matchTypeInto,
  mkVar,
  nameOf,
  type Pairs,
  poll,
  rightOf,
  SMALL,
  sizeOf,
  type Term,
  type Type,
  typeOf,
  typeVarsIn,
  varFreeIn,
} from "../../kernel/index.js";
import { isVacuous } from "./vacuity.js";

/** What takes a pattern to a term, in the form that `INST_TY_TERM` and `instantiate` take. */
export interface Match {
  readonly types: Pairs<Type>;
  readonly terms: Pairs<Term>;
}

/** Variables and type variables of a pattern that match only themselves, as those of a hypothesis must. */
export interface Fixed {
  readonly variables: ReadonlySet<Term>;
  readonly types: readonly Type[];
}

/** What matching must leave alone if these terms are to stay as they are. */
export function fixedBy(terms: readonly Term[]): Fixed | undefined {
  if (terms.length === 0) return undefined;
  let types: Type[] | undefined;
  return {
    variables: new Set(terms.flatMap(frees)),
    get types() {
      types ??= terms.flatMap(typeVarsIn);
      return types;
    },
  };
}

/** The binders round a part of the pattern and round the same part of the term, innermost first. */
export type Bound = Readonly<{ pattern: Term; term: Term; abstraction: Term; outer: Bound }> | undefined;

/** One first-order match. */
export class Matcher {
  protected readonly fixed: Fixed | undefined;
  readonly #terms: [Term, Term][] = [];
  #types: Map<Type, Type> | undefined;
  /** Large parts wait here, and each pair of them is matched once. */
  #deferred: [Term, Term, Bound][] | undefined;
  #met: Map<Term, [Term, Bound]> | undefined;

  constructor(fixed: Fixed | undefined) {
    this.fixed = fixed;
  }

  run(pattern: Term, t: Term): Match | undefined {
    return this.node(pattern, t, undefined) && this.finish() ? this.result() : undefined;
  }

  /** Matches the parts that were left to wait. */
  protected finish(): boolean {
    for (let next = this.#deferred?.pop(); next; next = this.#deferred?.pop()) {
      poll();
      if (!this.node(...next)) return false;
    }
    return true;
  }

  protected imageOf(v: Term): Term | undefined {
    for (const [earlier, image] of this.#terms) if (earlier === v) return image;
    return undefined;
  }

  protected result(): Match {
    const images = this.#types;
    if (!images) return { types: [], terms: this.#terms };
    return {
      types: [...images].filter(([v, type]) => isVarType(v) && v !== type),
      terms: this.#terms.map(([v, image]) => [mkVar(nameOf(v), instType(images, typeOf(v))), image]),
    };
  }

  #part(pattern: Term, t: Term, bound: Bound): boolean {
    if (sizeOf(pattern) <= SMALL) return this.node(pattern, t, bound);
    this.#met ??= new Map();
    this.#deferred ??= [];
    const earlier = this.#met.get(pattern);
    // The same part of the pattern under the same binders has only one instance.
    if (earlier && earlier[1] === bound && !bound) return aconv(earlier[0], t);
    if (earlier && earlier[1] === bound && earlier[0] === t) return true;
    this.#met.set(pattern, [t, bound]);
    this.#deferred.push([pattern, t, bound]);
    return true;
  }

  protected node(pattern: Term, t: Term, bound: Bound): boolean {
    switch (kindOf(pattern)) {
      case COMB:
        return (
          kindOf(t) === COMB &&
          this.#part(leftOf(pattern), leftOf(t), bound) &&
          this.#part(rightOf(pattern), rightOf(t), bound)
        );
      case LAMBDA:
        return (
          kindOf(t) === LAMBDA &&
          this.#type(typeOf(leftOf(pattern)), typeOf(leftOf(t))) &&
          this.#part(rightOf(pattern), rightOf(t), {
            pattern: leftOf(pattern),
            term: leftOf(t),
            abstraction: t,
            outer: bound,
          })
        );
      case CONST:
        return constantOf(pattern) === constantOf(t) && this.#type(typeOf(pattern), typeOf(t));
      default:
        return this.#variable(pattern, t, bound);
    }
  }

  #variable(v: Term, t: Term, bound: Bound): boolean {
    for (let b = bound; b; b = b.outer) {
      if (b.pattern === v || b.term === t) return b.pattern === v && b.term === t;
    }
    for (let b = bound; b; b = b.outer) {
      if (t === rightOf(b.abstraction) ? !isVacuous(b.abstraction) : varFreeIn(b.term, t)) return false;
    }
    if (this.fixed?.variables.has(v)) return v === t;
    const image = this.imageOf(v);
    if (image) return aconv(image, t);
    this.#terms.push([v, t]);
    return this.#type(typeOf(v), typeOf(t));
  }

  #type(pattern: Type, type: Type): boolean {
    if (!isPolymorphic(pattern)) return pattern === type;
    this.#types ??= new Map(this.fixed?.types.map((v) => [v, v]));
    return this.#types.get(pattern) === type || matchTypeInto(this.#types, pattern, type);
  }
}

/** First-order matching up to the names of bound variables. Variables are listed as they are met. */
export function match(pattern: Term, t: Term, fixed?: Fixed): Match | undefined {
  return new Matcher(fixed).run(pattern, t);
}
