import { IntList } from "../../base/support/int-list.js";
import { poll } from "../../kernel/index.js";

/** An object of the article: a line, after the objects that it takes from the stack. */
export type Node = number;

const LINES_PER_CHUNK = 8192;
const NO_KEY = -1;
/** The line of a node that stands for one of the objects that a definition pushes. */
const RESULT = "";
const RESULT_COUNTS = new Map([
  ["defineConst", 2],
  ["defineTypeOp", 5],
]);

/**
 * The objects of an article, as a graph in which equal ones are one node. Its text makes each of them once,
 * stores those that are needed again, and removes them at their last use.
 * A proof can have tens of millions of nodes, so they are indices into typed arrays.
 */
export class Script {
  /** Each different line once, and its index. */
  readonly #texts: string[] = [RESULT];
  readonly #codes = new Map<string, number>([[RESULT, 0]]);
  /** The index of each node's line. */
  readonly #lines = new IntList();
  readonly #uses = new IntList();
  /** The arguments of node `n` are in `#args`, from `#starts[n]` up to `#starts[n + 1]`. */
  readonly #starts = new IntList();
  readonly #args = new IntList();
  /** A hash table with linear probing. A slot holds a node plus one. */
  #slots = new Int32Array(1024);
  readonly #hashes = new IntList();

  constructor() {
    this.#starts.push(0);
  }

  /** The node for `line` after `args`. */
  add(line: string, args: readonly Node[]): Node {
    const code = this.#codeOf(line);
    const hash = args.reduce(mix, mix(code, 1));
    const mask = this.#slots.length - 1;
    let slot = hash & mask;
    for (; this.#slots[slot] !== 0; slot = (slot + 1) & mask) {
      const known = this.#slots[slot] - 1;
      if (this.#hashes.items[known] === hash && this.#is(known, code, args)) return known;
    }
    const node = this.#append(code, args, hash);
    this.#slots[slot] = node + 1;
    for (let i = RESULT_COUNTS.get(line) ?? 0; i > 0; i--) this.#append(this.#codeOf(RESULT), [node], hash);
    if (2 * this.#lines.length > mask) this.#grow();
    return node;
  }

  /** One of the objects that a definition pushes, counted from the first. */
  result(definition: Node, index: number): Node {
    return definition + 1 + index;
  }

  /** The text that runs each of `roots` in turn, in chunks of whole lines. It can be read once. */
  *text(roots: readonly Node[]): Generator<string> {
    const [uses, starts, args] = [this.#uses.items, this.#starts.items, this.#args.items];
    for (const root of roots) uses[root]++;
    const printout = new Printout(uses);
    // A complement, `~node`, means that the node's arguments have been written.
    const pending = roots.toReversed();
    while (pending.length > 0) {
      poll();
      const next = pending.pop() as Node;
      if (next < 0) this.#finish(~next, printout);
      else if (printout.holds(next)) printout.fetch(next);
      else {
        pending.push(this.#lineOf(next) === RESULT ? next : ~next);
        for (let i = starts[next + 1] - 1; i >= starts[next]; i--) pending.push(args[i]);
      }
      if (printout.lines.length >= LINES_PER_CHUNK || pending.length === 0) yield printout.flush();
    }
  }

  #finish(node: Node, printout: Printout): void {
    const [line, uses] = [this.#lineOf(node), this.#uses.items];
    printout.lines.push(line);
    const last = node + (RESULT_COUNTS.get(line) ?? 0);
    for (let result = last; result > node; result--) {
      if (uses[result] > 0) printout.store(result);
      printout.lines.push("pop");
    }
    const isLiteral = this.#starts.items[node] === this.#starts.items[node + 1];
    if (last === node && !isLiteral && --uses[node] > 0) printout.store(node);
  }

  #append(code: number, args: readonly Node[], hash: number): Node {
    for (const arg of args) {
      this.#args.push(arg);
      this.#uses.items[arg]++;
    }
    this.#starts.push(this.#args.length);
    this.#uses.push(0);
    this.#hashes.push(hash);
    this.#lines.push(code);
    return this.#lines.length - 1;
  }

  #is(node: Node, code: number, args: readonly Node[]): boolean {
    const start = this.#starts.items[node];
    return this.#lines.items[node] === code && args.every((arg, i) => arg === this.#args.items[start + i]);
  }

  #lineOf(node: Node): string {
    return this.#texts[this.#lines.items[node]];
  }

  #codeOf(line: string): number {
    let code = this.#codes.get(line);
    if (code === undefined) {
      code = this.#texts.push(line) - 1;
      this.#codes.set(line, code);
    }
    return code;
  }

  #grow(): void {
    this.#slots = new Int32Array(4 * this.#slots.length);
    const mask = this.#slots.length - 1;
    for (let node = 0; node < this.#lines.length; node++) {
      if (this.#lineOf(node) === RESULT) continue;
      let slot = this.#hashes.items[node] & mask;
      while (this.#slots[slot] !== 0) slot = (slot + 1) & mask;
      this.#slots[slot] = node + 1;
    }
  }
}

function mix(hash: number, value: number): number {
  const spread = Math.imul(Math.imul(hash, 31) + value, 0x9e3779b1);
  return (spread ^ (spread >>> 15)) & 0x3fffffff;
}

/** The lines not yet handed out, and what a reader's dictionary holds at the end of them. */
class Printout {
  lines: (string | number)[] = [];
  /** How many more times each node is needed. */
  readonly #uses: Int32Array;
  readonly #keys: Int32Array;
  /** Keys are used again, which keeps them short. */
  readonly #freeKeys: number[] = [];
  #nextKey = 0;

  constructor(uses: Int32Array) {
    this.#uses = uses;
    this.#keys = new Int32Array(uses.length).fill(NO_KEY);
  }

  holds(node: Node): boolean {
    return this.#keys[node] !== NO_KEY;
  }

  store(node: Node): void {
    this.#keys[node] = this.#freeKeys.pop() ?? this.#nextKey++;
    this.lines.push(this.#keys[node], "def");
  }

  fetch(node: Node): void {
    const isLast = --this.#uses[node] === 0;
    this.lines.push(this.#keys[node], isLast ? "remove" : "ref");
    if (isLast) this.#freeKeys.push(this.#keys[node]);
  }

  flush(): string {
    const text = `${this.lines.join("\n")}\n`;
    this.lines = [];
    return text;
  }
}
