import { failure } from "./failure.js";
import { postOrder } from "./graph.js";
import { poll } from "./limits.js";
import {
  COMB,
  type Constant,
  constantOf,
  kindOf,
  LAMBDA,
  leftOf,
  maskOf,
  mkAbs,
  mkComb,
  mkConst,
  mkVar,
  nameOf,
  POLYMORPHIC,
  rightOf,
  SMALL,
  sizeOf,
  type Term,
  typeOf,
  VAR,
} from "./term.js";
import { headOf, instType, isVarType, type Type } from "./type.js";
import { frees, partsOf, varFreeIn } from "./variables.js";

/** Pairs of a variable and what replaces it. The first pair for a variable counts. */
export type Pairs<T> = readonly (readonly [variable: T, replacement: T])[];

type Pending = [Substitution, Term][];
/** Small terms are rebuilt at once, and add nothing to this. */
const NOTHING_PENDING: Pending = [];

/** Replaces type variables, and then free variables, renaming any binder that would capture. */
export class Substitution {
  #types: Map<Type, Type> | undefined;
  /** Variables and their replacements, in turn. A long list gets an index. */
  readonly #terms: Term[];
  #index: Map<Term, Term> | undefined;
  /** A term that shares no bit with this is unchanged. */
  #reach = 0;
  /** The masks of all images that differ from their variables: a binder outside it captures nothing. */
  #brings = 0;
  /** Beneath a binder: the substitution outside it, and what its variable becomes. */
  #binder: { outer: Substitution; from: Term; to: Term } | undefined;
  #inner: Substitution[] | undefined;
  #done: Map<Term, Term> | undefined;
  /** Parts that have been read, and for each variable free in the image of one of their variables, which (or many). */
  #survey: { read: Set<Term>; sources: Map<Term, Term | "many"> } | undefined;

  constructor(terms: Term[]) {
    this.#terms = terms;
  }

  /** Reads each pair once, so a caller cannot change it after it is checked. */
  static of(types: Pairs<Type>, terms: Pairs<Term>): Substitution {
    const s = new Substitution(new Array(2 * terms.length));
    for (let i = 0; i < types.length; i++) s.#addType(types[i][0], types[i][1]);
    for (let i = 0; 2 * i < s.#terms.length; i++) s.#setTerm(i, terms[i][0], terms[i][1]);
    if (s.#terms.length > 16) s.#index = new Map(s.termPairs().toReversed());
    return s;
  }

  #addType(v: Type, type: Type): void {
    headOf(type); // throws unless it is a type
    if (!isVarType(v)) throw failure("INST_TYPE")`expected a type variable to replace, and got ${v}`;
    this.#types ??= new Map();
    if (!this.#types.has(v)) this.#types.set(v, type);
    this.#reach |= POLYMORPHIC;
  }

  #setTerm(i: number, v: Term, t: Term): void {
    if (kindOf(v) !== VAR) throw failure("INST")`expected a variable to replace, and got ${v}`;
    if (typeOf(v) !== typeOf(t)) {
      throw failure("INST")`cannot replace ${v}, of type ${typeOf(v)}, with ${t}, of type ${typeOf(t)}`;
    }
    this.#terms[2 * i] = v;
    this.#terms[2 * i + 1] = t;
    if (v === t) return;
    this.#reach |= maskOf(v) & ~POLYMORPHIC;
    this.#brings |= maskOf(t) & ~POLYMORPHIC;
  }

  typePairs(): Pairs<Type> {
    return this.#types ? [...this.#types].filter(([v, type]) => isVarType(v) && v !== type) : [];
  }

  termPairs(): Pairs<Term> {
    const pairs = new Array<[Term, Term]>(this.#terms.length / 2);
    for (let i = 0; i < pairs.length; i++) pairs[i] = [this.#terms[2 * i], this.#terms[2 * i + 1]];
    return pairs;
  }

  apply(t: Term): Term {
    if (sizeOf(t) <= SMALL) return this.#image(t, NOTHING_PENDING) as Term;
    const pending: Pending = [];
    this.#image(t, pending);
    while (pending.length > 0) {
      poll();
      const [s, part] = pending[pending.length - 1];
      s.#done ??= new Map();
      const result = s.#done.get(part) ?? s.#rebuild(part, pending);
      if (!result) continue;
      s.#done.set(part, result);
      pending.pop();
    }
    return this.#image(t, pending) as Term;
  }

  /** The image of `t`; or nothing, after adding a large `t` to the work that must be done first. */
  #image(t: Term, pending: Pending): Term | undefined {
    if ((maskOf(t) & this.#reach) === 0) return t;
    if (sizeOf(t) <= SMALL) return this.#rebuild(t, pending);
    const done = this.#done?.get(t);
    if (!done) pending.push([this, t]);
    return done;
  }

  #rebuild(t: Term, pending: Pending): Term | undefined {
    switch (kindOf(t)) {
      case VAR:
        return this.#variable(t);
      case COMB: {
        const f = this.#image(leftOf(t), pending);
        const x = this.#image(rightOf(t), pending);
        return f && x && (f === leftOf(t) && x === rightOf(t) ? t : mkComb(f, x));
      }
      case LAMBDA: {
        const v = this.#safeBinder(t);
        const body = this.#beneath(leftOf(t), v).#image(rightOf(t), pending);
        return body && (v === leftOf(t) && body === rightOf(t) ? t : mkAbs(v, body));
      }
      default:
        return this.#types ? mkConst(constantOf(t) as Constant, instType(this.#types, typeOf(t))) : t;
    }
  }

  #retyped(v: Term): Term {
    return this.#types && maskOf(v) & POLYMORPHIC ? mkVar(nameOf(v), instType(this.#types, typeOf(v))) : v;
  }

  #variable(v: Term): Term {
    for (let binder = this.#binder; binder; binder = binder.outer.#binder) if (binder.from === v) return binder.to;
    const retyped = this.#retyped(v);
    if (this.#index) return this.#index.get(retyped) ?? retyped;
    for (let i = 0; i < this.#terms.length; i += 2) if (this.#terms[i] === retyped) return this.#terms[i + 1];
    return retyped;
  }

  /** The variable that the image of `abs` binds: one that is free in the image of none of its free variables. */
  #safeBinder(abs: Term): Term {
    let v = this.#retyped(leftOf(abs));
    if (!this.#types && (maskOf(v) & this.#brings) === 0) return v;
    if (sizeOf(abs) > SMALL && !this.#mayCapture(v, abs)) return v;
    const images = frees(abs).map((u) => this.#variable(u));
    while (images.some((image) => varFreeIn(v, image))) v = mkVar(`${nameOf(v)}'`, typeOf(v));
    return v;
  }

  /** Whether `v` may be free in the image of a variable of `abs`, other than the bound one. A nest is read only once. */
  #mayCapture(v: Term, abs: Term): boolean {
    this.#survey ??= { read: new Set(), sources: new Map() };
    const { read, sources } = this.#survey;
    for (const u of postOrder(abs, (part) => (read.has(part) ? [] : partsOf(part)))) {
      const brought = kindOf(u) === VAR && !read.has(u) ? frees(this.#variable(u)) : [];
      for (const w of brought) sources.set(w, sources.has(w) ? "many" : u);
      read.add(u);
    }
    return sources.has(v) && sources.get(v) !== leftOf(abs);
  }

  /** This substitution with `from` going to `to`. It is made once, so that shared parts are rebuilt once. */
  #beneath(from: Term, to: Term): Substitution {
    if (this.#variable(from) === to) return this;
    this.#inner ??= [];
    const known = this.#inner.find((s) => s.#binder?.from === from && s.#binder.to === to);
    if (known) return known;
    const s = new Substitution(this.#terms);
    s.#types = this.#types;
    s.#index = this.#index;
    s.#reach = this.#reach | (maskOf(from) & ~POLYMORPHIC);
    s.#brings = this.#brings | (maskOf(to) & ~POLYMORPHIC);
    s.#binder = { outer: this, from, to };
    this.#inner.push(s);
    return s;
  }
}

/** Replaces type variables in a term, and then free variables, all at once and without capture. */
export function instantiate(types: Pairs<Type>, terms: Pairs<Term>, t: Term): Term {
  return Substitution.of(types, terms).apply(t);
}
