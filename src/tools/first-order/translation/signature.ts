import { TermMap } from "../../../base/terms/term-map.js";
import { listMkAbs, listMkComb } from "../../../base/terms/terms.js";
import { boolType, instantiate, mkComb, mkEq, type Term, type Type } from "../../../kernel/index.js";
import { type InputLiteral, PROPOSITION, type Tree } from "../problem.js";

/** The term of higher-order logic that a first-order symbol makes of its arguments. */
export type Meaning =
  /** `head a1 ... an` */
  | { readonly kind: "head"; readonly head: Term }
  /** `a1 a2` */
  | { readonly kind: "application" }
  /** `body[a1/x1, ..., an/xn]` */
  | { readonly kind: "template"; readonly parameters: readonly Term[]; readonly body: Term };

const APPLICATION: Meaning = { kind: "application" };

/** The term that a meaning makes of some arguments. */
export function build(meaning: Meaning, args: readonly Term[]): Term {
  if (meaning.kind === "head") return listMkComb(meaning.head, args);
  if (meaning.kind === "application") return mkComb(args[0], args[1]);
  const pairs = meaning.parameters.map((parameter, i) => [parameter, args[i]] as const);
  return instantiate([], pairs, meaning.body);
}

/**
 * The sorts and symbols of a problem. A sort is a type, and a symbol has one type, so every first-order term stands
 * for a well-typed term. What is used both as a predicate and as a function to `bool` has a symbol for each use.
 */
export class Signature {
  /** By sort. `bool` is here twice if it is also the sort of terms. */
  readonly types: Type[] = [boolType];
  /** By symbol. */
  readonly meanings: Meaning[] = [];
  readonly #sorts = new Map<Type, number>();
  /** For each head, or sort of function applied, its symbols by their use. */
  readonly #symbols = new Map<Term | number, number[]>();
  #templates: TermMap<number[]> | undefined;

  sortOf(type: Type): number {
    const sort = this.#sorts.get(type) ?? this.types.push(type) - 1;
    this.#sorts.set(type, sort);
    return sort;
  }

  /** The symbol for a constant or a fixed variable with `arity` arguments. */
  head(head: Term, arity: number, sort: number): number {
    return this.#symbol(this.#usesOf(head), arity, sort, { kind: "head", head });
  }

  /** The symbol that applies a function of the sort `of`. */
  application(of: number, sort: number): number {
    return this.#symbol(this.#usesOf(of), 0, sort, APPLICATION);
  }

  /** The symbol for `body`, as a function of its free variables `parameters`. */
  template(parameters: readonly Term[], body: Term, sort: number): number {
    const key = listMkAbs(parameters, body);
    this.#templates ??= new TermMap();
    const uses = this.#templates.get(key) ?? this.#templates.set(key, []);
    return this.#symbol(uses, parameters.length, sort, { kind: "template", parameters, body });
  }

  /** The atom of a literal without variables. */
  atomOf({ left, right }: InputLiteral): Term {
    const term = ({ head, args }: Tree): Term => build(this.meanings[head], args.map(term));
    return right ? mkEq(term(left), term(right)) : term(left);
  }

  #usesOf(key: Term | number): number[] {
    const uses = this.#symbols.get(key) ?? [];
    if (uses.length === 0) this.#symbols.set(key, uses);
    return uses;
  }

  #symbol(uses: number[], arity: number, sort: number, meaning: Meaning): number {
    const use = 2 * arity + Number(sort === PROPOSITION);
    uses[use] ??= this.meanings.push(meaning) - 1;
    return uses[use];
  }
}
