import { TermMap } from "../../base/terms/term-map.js";
import { isVar } from "../../base/terms/terms.js";
import { type Binders, frees, leftOf, maskOf, rightOf, SMALL, sizeOf, type Term } from "../../kernel/index.js";

/** The binders round a place in a term, innermost first. `mask` has the bits of all their variables. */
type Path = Readonly<{ v: Term; depth: number; shadowed: number | undefined; mask: number; outer: Path }> | undefined;

type Memo<V> = Readonly<{ t: Term; path: Path; value: V; earlier: Memo<V> | undefined }>;

/**
 * The binders that a traversal is beneath, and the results that it has found. A normal form depends on
 * the order in which its variables are bound, so a result is used again only where that order is the same.
 */
export class Context<V> {
  readonly #depths = new Map<Term, number>();
  readonly #memos = new TermMap<Memo<V>>();
  #path: Path;

  get binders(): Binders | undefined {
    return this.#path && this.#depths;
  }

  enter(v: Term): void {
    const outer = this.#path;
    const depth = (outer?.depth ?? 0) + 1;
    this.#path = { v, depth, shadowed: this.#depths.get(v), mask: maskOf(v) | (outer?.mask ?? 0), outer };
    this.#depths.set(v, depth);
  }

  leave(): void {
    const { v, shadowed, outer } = this.#path as NonNullable<Path>;
    if (shadowed === undefined) this.#depths.delete(v);
    else this.#depths.set(v, shadowed);
    this.#path = outer;
  }

  remember(t: Term, value: V): V {
    const earlier = sizeOf(t) > SMALL ? this.#memos.get(t) : undefined;
    return this.#memos.set(t, { t, path: this.#path, value, earlier }).value;
  }

  recall(t: Term): V | undefined {
    for (let memo = this.#memos.get(t); memo; memo = memo.earlier) {
      if (bindAlike(t, memo.path, this.#path) && (sizeOf(t) > SMALL || namedAlike(t, memo.t))) return memo.value;
    }
    return undefined;
  }
}

/** For alpha-equivalent terms. A small one is worth a second proof, so that its binders keep their own names. */
const namedAlike = (a: Term, b: Term): boolean =>
  a === b || (!isVar(a) && namedAlike(leftOf(a), leftOf(b)) && namedAlike(rightOf(a), rightOf(b)));

function bindAlike(t: Term, a: Path, b: Path): boolean {
  if (a === b || (maskOf(t) & ((a?.mask ?? 0) | (b?.mask ?? 0))) === 0) return true;
  // Walking the binders can cost more than a small term's proof.
  if (sizeOf(t) <= SMALL) return false;
  const variables = frees(t);
  const [first, second] = [a, b].map((path) => boundAmong(new Set(variables), path));
  return first.length === second.length && first.every((v, i) => v === second[i]);
}

/** Those of `variables` that are bound, innermost first. */
function boundAmong(variables: Set<Term>, path: Path): Term[] {
  const bound: Term[] = [];
  for (; path && variables.size > 0; path = path.outer) if (variables.delete(path.v)) bound.push(path.v);
  return bound;
}
