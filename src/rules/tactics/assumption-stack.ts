import { TermMap } from "../../base/terms/term-map.js";
import { frees, nameOf, poll, sizeOf, type Term } from "../../kernel/index.js";

/** An assumption, on top of `depth` older ones. `size` is that of them all. */
type Link = Readonly<{ term: Term; older: Link | undefined; depth: number; size: number }>;

const link = (older: Link | undefined, term: Term): Link => ({
  term,
  older,
  depth: older ? older.depth + 1 : 0,
  size: (older?.size ?? 0) + sizeOf(term),
});

interface Table<K> {
  get(key: K): Link | undefined;
  set(key: K, link: Link): unknown;
}

/**
 * Finds keys in stacks that have a common bottom. It follows one stack at a time, and to follow another it reads only
 * the links in which that differs. A proof moves from each goal to one nearby.
 */
class Index<K> {
  /** The stack that is followed, oldest first. */
  readonly #path: Link[] = [];
  /** The oldest link with each key, if that is still on the path. */
  readonly #table: Table<K>;
  readonly #keysOf: (t: Term) => readonly K[];

  constructor(table: Table<K>, keysOf: (t: Term) => readonly K[]) {
    this.#table = table;
    this.#keysOf = keysOf;
  }

  has(key: K, top: Link): boolean {
    const unread: Link[] = [];
    for (let at: Link | undefined = top; at && !this.#isOnPath(at); at = at.older) unread.push(at);
    for (const next of unread.reverse()) this.#read(next);
    const found = this.#table.get(key);
    return found !== undefined && found.depth <= top.depth && this.#isOnPath(found);
  }

  #isOnPath(at: Link | undefined): boolean {
    return at !== undefined && this.#path[at.depth] === at;
  }

  #read(next: Link): void {
    poll();
    this.#path.length = next.depth;
    for (const key of this.#keysOf(next.term)) if (!this.#isOnPath(this.#table.get(key))) this.#table.set(key, next);
    this.#path.push(next);
  }
}

type Indexes = Readonly<{ terms: Index<Term>; names: Index<string> }>;

const stacks = new WeakMap<readonly Term[], AssumptionStack>();

/** Some assumptions, at least one. Adding one, removing the newest and searching do not depend on how many there are. */
export class AssumptionStack {
  readonly #top: Link;
  readonly #indexes: Indexes;
  #array: readonly Term[] | undefined;

  private constructor(top: Link, indexes: Indexes) {
    this.#top = top;
    this.#indexes = indexes;
  }

  /** From an array that has the newest first. */
  static of(assumptions: readonly Term[]): AssumptionStack {
    const known = stacks.get(assumptions);
    if (known) return known;
    const stack = new AssumptionStack(assumptions.reduceRight<Link | undefined>(link, undefined) as Link, {
      terms: new Index(new TermMap<Link>(), (t) => [t]),
      names: new Index(new Map<string, Link>(), (t) => frees(t).map(nameOf)),
    });
    stack.#keep(assumptions);
    return stack;
  }

  get newest(): Term {
    return this.#top.term;
  }

  get length(): number {
    return this.#top.depth + 1;
  }

  /** The sum of the sizes of the assumptions. */
  get size(): number {
    return this.#top.size;
  }

  pushed(t: Term): AssumptionStack {
    return new AssumptionStack(link(this.#top, t), this.#indexes);
  }

  /** There must be at least two. */
  popped(): AssumptionStack {
    return new AssumptionStack(this.#top.older as Link, this.#indexes);
  }

  has(t: Term): boolean {
    return this.#indexes.terms.has(t, this.#top);
  }

  hasFreeName(name: string): boolean {
    return this.#indexes.names.has(name, this.#top);
  }

  toArray(): readonly Term[] {
    if (this.#array) return this.#array;
    const terms: Term[] = [];
    for (let at: Link | undefined = this.#top; at; at = at.older) terms.push(at.term);
    return this.#keep(terms);
  }

  #keep(array: readonly Term[]): readonly Term[] {
    this.#array = array;
    stacks.set(array, this);
    return array;
  }
}
