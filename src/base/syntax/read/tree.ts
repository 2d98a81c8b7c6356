import type { Constant, Type } from "../../../kernel/index.js";
import type { Overload } from "../names/builtins.js";
import type { Span } from "./parse-error.js";

/** The number of a node. A node's parts have smaller numbers, so a loop from 0 visits parts first. */
export type Node = number;

/** The first occurrence of a variable. Its label is the name. */
export const VARIABLE = 0;
/** A later occurrence of the variable on its left. */
export const REPEAT = 1;
/** Its label is the constant. */
export const CONSTANT = 2;
/** Its left is the number of the antiquotation. */
export const HOLE = 3;
export const APPLICATION = 4;
export const ABSTRACTION = 5;
/** The term on its left has the type that is its label. */
export const ANNOTATION = 6;
/** Its label has a meaning for each type of numbers. */
export const OVERLOAD = 7;

/** A type in postfix order, whose names are not looked up yet. A number stands for an antiquotation. */
export type TypeSyntax = readonly (Type | number | (Span & { name: string; arity: number; isInfix?: boolean }))[];

type Label = string | Constant | Overload | TypeSyntax;

/** An equation without brackets. `isFlanked` if a connective stands on each side of it. */
export interface BareEquation {
  readonly equals: Node;
  readonly sides: readonly [Node, Node];
  readonly isFlanked: boolean;
}

const [KIND, LEFT, RIGHT, START, END, WIDTH] = [0, 1, 2, 3, 4, 5];

/** A parsed term without types. It is one array of integers, since a text can have millions of nodes. */
export class Tree {
  size = 0;
  root: Node = 0;
  /** What each antiquotation must be. */
  readonly holes: ("term" | "type")[] = [];
  /** Each bound variable that hides another of its name, and that other. */
  readonly shadowed: [inner: Node, outer: Node][] = [];
  /** The nodes that are natural numbers if they can be. */
  readonly naturals: Node[] = [];
  /** The equations that stand directly under a connective, with no brackets. */
  readonly doubtful: BareEquation[] = [];
  /** The hint for a likely slip that could be read, in case the term is ill-typed. */
  slip: string | undefined;
  #cells = new Int32Array(64 * WIDTH);
  readonly #labels: Label[] = [];

  add(kind: number, left: number, right: number, start: number, end: number): Node {
    const at = this.size * WIDTH;
    if (at === this.#cells.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.#cells);
      this.#cells = larger;
    }
    this.#cells[at + KIND] = kind;
    this.#cells[at + LEFT] = left;
    this.#cells[at + RIGHT] = right;
    this.place(this.size, start, end);
    return this.size++;
  }

  labelled(kind: number, label: Label, { start, end }: Span, left = 0): Node {
    return this.add(kind, left, this.#labels.push(label) - 1, start, end);
  }

  apply(f: Node, x: Node): Node {
    return this.add(APPLICATION, f, x, Math.min(this.start(f), this.start(x)), this.end(x));
  }

  /** `op a b`, in a place that does not depend on that of `op`, which may be shared. */
  applyInfix(op: Node, a: Node, b: Node): Node {
    return this.apply(this.add(APPLICATION, op, a, this.start(a), this.end(a)), b);
  }

  annotate(node: Node, type: TypeSyntax, end: number): Node {
    return this.labelled(ANNOTATION, type, { start: this.start(node), end }, node);
  }

  place(node: Node, start: number, end: number): void {
    this.#cells[node * WIDTH + START] = start;
    this.#cells[node * WIDTH + END] = end;
  }

  kind(node: Node): number {
    return this.#cells[node * WIDTH + KIND];
  }

  left(node: Node): Node {
    return this.#cells[node * WIDTH + LEFT];
  }

  right(node: Node): Node {
    return this.#cells[node * WIDTH + RIGHT];
  }

  start(node: Node): number {
    return this.#cells[node * WIDTH + START];
  }

  end(node: Node): number {
    return this.#cells[node * WIDTH + END];
  }

  span(node: Node): Span {
    return { start: this.start(node), end: this.end(node) };
  }

  name(variable: Node): string {
    return this.#labels[this.right(variable)] as string;
  }

  rename(variable: Node, name: string): void {
    this.#labels[this.right(variable)] = name;
  }

  overload(node: Node): Overload {
    return this.#labels[this.right(node)] as Overload;
  }

  constant(node: Node): Constant {
    return this.#labels[this.right(node)] as Constant;
  }

  type(annotation: Node): TypeSyntax {
    return this.#labels[this.right(annotation)] as TypeSyntax;
  }
}
