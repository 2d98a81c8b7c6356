import { IntList } from "../../base/support/int-list.js";
import { poll } from "../../kernel/index.js";
import { Printout } from "./printout.js";

/** An object of the article: a line, after the objects that it takes from the stack. */
export type Node = number;

const NO_NODE = -1;

// The lines that have fixed codes. A result has no line: it stands for one of the objects that a definition pushes.
const FIXED_LINES = ["", "defineConst", "defineTypeOp"];
const RESULT = 0;
const DEFINE_CONST = 1;
const DEFINE_TYPE_OP = 2;
const resultCount = (code: number): number => (code === DEFINE_CONST ? 2 : code === DEFINE_TYPE_OP ? 5 : 0);

/**
 * The objects of an article, as a graph in which equal ones are one node. Its text makes each of them once,
 * stores those that are needed again, and removes them at their last use.
 * A proof can have tens of millions of nodes, so they are indices into typed arrays.
 */
export class Script {
  /** Each different line once, and its index. */
  readonly #texts = [...FIXED_LINES];
  readonly #codes = new Map(FIXED_LINES.map((line, code) => [line, code]));
  /** For each line, its node without arguments. */
  readonly #literals = FIXED_LINES.map(() => NO_NODE);
  /** The index of each node's line. */
  readonly #lines = new IntList();
  readonly #uses = new IntList();
  /** The arguments of node `n` are in `#args`, from `#starts[n]` up to `#starts[n + 1]`. */
  readonly #starts = new IntList();
  readonly #args = new IntList();
  /** For each node, the first one whose latest argument it is. Most nodes are found here, in memory that is at hand. */
  readonly #heirs = new IntList();
  /** The other nodes: a hash table with linear probing. A slot is a hash, and a node plus one. */
  #slots = new Int32Array(1024);
  #slotsUsed = 0;

  constructor() {
    this.#starts.push(0);
  }

  /** The node for `line` after the arguments that are in `stack` from `base` on. */
  add(line: string, stack: IntList, base: number): Node {
    const code = this.#codeOf(line);
    if (base === stack.length) return this.#literal(code);
    let latest = NO_NODE;
    for (let i = base; i < stack.length; i++) latest = Math.max(latest, stack.items[i]);
    const heir = this.#heirs.items[latest];
    if (heir !== NO_NODE) return this.#is(heir, code, stack, base) ? heir : this.#addHashed(code, stack, base);
    this.#heirs.items[latest] = this.#lines.length;
    return this.#append(code, stack, base);
  }

  /** One of the objects that a definition pushes, counted from the first. */
  result(definition: Node, index: number): Node {
    return definition + 1 + index;
  }

  /** The text that runs each of `roots` in turn, in chunks of whole lines. It can be read once. */
  *text(roots: readonly Node[]): Generator<string> {
    for (const root of roots) this.#uses.items[root]++;
    const printout = new Printout(this.#uses.items.subarray(0, this.#uses.length));
    const pending = new IntList();
    for (const root of roots.toReversed()) pending.push(root);
    while (pending.length > 0) yield this.#chunk(pending, printout);
  }

  /** Among the pending nodes a complement, `~node`, means that the node's arguments have been written. */
  #chunk(pending: IntList, printout: Printout): string {
    const starts = this.#starts.items;
    while (pending.length > 0 && !printout.isFull) {
      poll();
      const next = pending.pop();
      if (next < 0) this.#finish(~next, printout);
      else if (printout.holds(next)) printout.fetch(next);
      else {
        pending.push(this.#lines.items[next] === RESULT ? next : ~next);
        for (let i = starts[next + 1] - 1; i >= starts[next]; i--) pending.push(this.#args.items[i]);
      }
    }
    return printout.flush();
  }

  #finish(node: Node, printout: Printout): void {
    const code = this.#lines.items[node];
    const uses = this.#uses.items;
    printout.write(this.#texts[code]);
    const last = node + resultCount(code);
    for (let result = last; result > node; result--) {
      if (uses[result] > 0) printout.store(result);
      printout.write("pop");
    }
    const isLiteral = this.#starts.items[node] === this.#starts.items[node + 1];
    if (last === node && !isLiteral && --uses[node] > 0) printout.store(node);
  }

  #literal(code: number): Node {
    if (this.#literals[code] === NO_NODE) this.#literals[code] = this.#close(code);
    return this.#literals[code];
  }

  #addHashed(code: number, stack: IntList, base: number): Node {
    let hash = mix(code, 1);
    for (let i = base; i < stack.length; i++) hash = mix(hash, stack.items[i]);
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (2 * hash) & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] === hash && this.#is(slots[slot + 1] - 1, code, stack, base)) return slots[slot + 1] - 1;
    }
    const node = this.#append(code, stack, base);
    slots[slot] = hash;
    slots[slot + 1] = node + 1;
    if (4 * ++this.#slotsUsed > mask) this.#grow();
    return node;
  }

  #append(code: number, stack: IntList, base: number): Node {
    for (let i = base; i < stack.length; i++) this.#use(stack.items[i]);
    const node = this.#close(code);
    for (let i = resultCount(code); i > 0; i--) {
      this.#use(node);
      this.#close(RESULT);
    }
    return node;
  }

  #use(arg: Node): void {
    this.#args.push(arg);
    this.#uses.items[arg]++;
  }

  /** Makes a node of the arguments that were used last. */
  #close(code: number): Node {
    this.#starts.push(this.#args.length);
    this.#uses.push(0);
    this.#heirs.push(NO_NODE);
    this.#lines.push(code);
    return this.#lines.length - 1;
  }

  #is(node: Node, code: number, stack: IntList, base: number): boolean {
    const offset = this.#starts.items[node] - base;
    if (this.#lines.items[node] !== code) return false;
    for (let i = base; i < stack.length; i++) if (stack.items[i] !== this.#args.items[offset + i]) return false;
    return true;
  }

  #codeOf(line: string): number {
    let code = this.#codes.get(line);
    if (code === undefined) {
      code = this.#texts.push(line) - 1;
      this.#codes.set(line, code);
      this.#literals.push(NO_NODE);
    }
    return code;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = new Int32Array(4 * old.length);
    const mask = slots.length - 1;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let slot = (2 * old[i]) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
    this.#slots = slots;
  }
}

function mix(hash: number, value: number): number {
  const spread = Math.imul(Math.imul(hash, 31) + value, 0x9e3779b1);
  return (spread ^ (spread >>> 15)) & 0x3fffffff;
}
