import { type Recursion, recurse } from "../../../base/support/recurse.js";
import type { Literal } from "../../../tools/sat/literal.js";
import type { Work } from "./work.js";

/** A term, known by its number. Functions take one argument at a time. */
export type Node = number;

/** That a node is one node applied to another. */
export interface Application {
  readonly node: Node;
  readonly operator: Node;
  readonly operand: Node;
}

/** That two nodes are equal: because a literal says so, or else because they are applications with equal parts. */
export interface Link {
  readonly left: Node;
  readonly right: Node;
  readonly literal: Literal | undefined;
}

/** Links that lead from one node to another, each in either direction. */
export interface Path {
  readonly start: Node;
  readonly links: readonly Link[];
}

/** Why two nodes are equal. It stays good when the closure has moved on. */
export interface Explanation {
  readonly path: Path;
  readonly literals: ReadonlySet<Literal>;
  /** For each link between applications, the paths between their operators and between their operands. */
  readonly parts: ReadonlyMap<Link, readonly [Path, Path]>;
}

/** What is known of one node. */
interface Vertex {
  root: Node;
  /** For a root: the nodes of its class, and the applications that have one of them as a part. */
  members: Node[];
  uses: Application[];
  /** Its step toward the top of its tree in the proof forest. */
  link: Link | undefined;
}

/** The other end of a link. */
export const across = (link: Link, node: Node): Node => (link.left === node ? link.right : link.left);

/** Congruence closure with explanations, after Nieuwenhuis and Oliveras. What is taken back is not undone: it starts again. */
export class Closure {
  /** By node. */
  readonly applications = new Map<Node, Application>();
  readonly #vertices: Vertex[] = [];
  readonly #signatures = new Map<number, Node>();
  readonly #asserted: Link[] = [];
  /** How many of the asserted links are merged, or -1 if the classes must be made again. */
  #merged = 0;
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  addNode(): Node {
    const node = this.#vertices.length;
    this.#vertices.push({ root: node, members: [node], uses: [], link: undefined });
    return node;
  }

  addApplication(application: Application): void {
    this.applications.set(application.node, application);
    this.#merged = -1;
  }

  /** Where `undo` can come back to. */
  get mark(): number {
    return this.#asserted.length;
  }

  assert(link: Link): void {
    this.#asserted.push(link);
  }

  undo(mark: number): void {
    if (mark < this.#merged) this.#merged = -1;
    this.#asserted.length = mark;
  }

  /** Draws the consequences of what has been asserted. */
  close(): void {
    if (this.#merged < 0) this.#restart();
    while (this.#merged < this.#asserted.length) this.#merge(this.#asserted[this.#merged++]);
  }

  /** The same for two nodes just if they were equal at the last `close`. */
  classOf(node: Node): Node {
    return this.#vertices[node].root;
  }

  explain(from: Node, to: Node): Explanation {
    const literals = new Set<Literal>();
    const parts = new Map<Link, [Path, Path]>();
    const closure = this;
    function* between(start: Node, end: Node): Recursion<Path> {
      const links = closure.#linksBetween(start, end);
      for (const link of links) {
        if (link.literal !== undefined) literals.add(link.literal);
        else if (!parts.has(link)) {
          const [a, b] = [link.left, link.right].map((node) => closure.applications.get(node) as Application);
          parts.set(link, [yield between(a.operator, b.operator), yield between(a.operand, b.operand)]);
        }
      }
      return { start, links };
    }
    return { path: recurse(between(from, to)), literals, parts };
  }

  #linksBetween(start: Node, end: Node): Link[] {
    if (start === end) return [];
    const [up, down] = [this.#linksToTop(start), this.#linksToTop(end)];
    while (up.length > 0 && up.at(-1) === down.at(-1)) for (const links of [up, down]) links.pop();
    return up.concat(down.reverse());
  }

  #linksToTop(node: Node): Link[] {
    const links: Link[] = [];
    for (let link = this.#vertices[node].link; link; link = this.#vertices[node].link) {
      links.push(link);
      node = across(link, node);
    }
    this.#work.spend(links.length);
    return links;
  }

  #restart(): void {
    this.#work.spend(this.#vertices.length);
    for (const _ of this.#vertices.splice(0)) this.addNode();
    this.#signatures.clear();
    for (const application of this.applications.values()) {
      this.#signatures.set(this.#signatureOf(application), application.node);
      this.#vertices[application.operator].uses.push(application);
      this.#vertices[application.operand].uses.push(application);
    }
    this.#merged = 0;
  }

  #signatureOf({ operator, operand }: Application): number {
    return this.classOf(operator) * 2 ** 26 + this.classOf(operand);
  }

  #merge(first: Link): void {
    const pending = [first];
    for (const link of pending) {
      const [a, b] = [this.#vertices[this.classOf(link.left)], this.#vertices[this.classOf(link.right)]];
      if (a === b) continue;
      const [small, large] = a.members.length <= b.members.length ? [a, b] : [b, a];
      this.#work.spend(small.members.length + small.uses.length);
      this.#hang(small === a ? link.left : link.right, link);
      for (const member of small.members) {
        this.#vertices[member].root = large.root;
        large.members.push(member);
      }
      for (const use of small.uses) {
        const twin = this.#signatures.get(this.#signatureOf(use));
        if (twin === undefined) this.#signatures.set(this.#signatureOf(use), use.node);
        else pending.push({ left: use.node, right: twin, literal: undefined });
        large.uses.push(use);
      }
    }
  }

  /** Makes a node the top of its tree, and hangs the tree from a link. */
  #hang(node: Node, link: Link): void {
    for (const next of [...this.#linksToTop(node), undefined]) {
      this.#vertices[node].link = link;
      if (next) [node, link] = [across(next, node), next];
    }
  }
}
