import { formsRuns, Level, type Precedences } from "../grammar/precedence.js";
import { SYMBOL_HINTS } from "./hints.js";
import type { Lexer } from "./lexer.js";
import type { ParseError } from "./parse-error.js";
import type { BareEquation, Node, Tree } from "./tree.js";

/** A finished operand, or `undefined` if one is to be read next. */
export type Next = Node | undefined;

/** `negation` is applied to the whole, as for `<>`. */
type Infix = { kind: "infix"; level: number; left: Node; operator: Node; name: string; negation?: Node };

/** A construct that ends with a term, which runs on until something binds less tightly. */
type Prefix =
  { kind: "application"; level: number; left: Node } | { kind: "prefix"; level: number; finish: (last: Node) => Node };

/** A construct that waits for one of its closing tokens. `close` takes the term before that token. */
type Enclosure =
  | { kind: "bracket"; level: 0; start: number }
  | { kind: "enclosure"; level: 0; closers: string[]; close: (inner: Node) => Next; unclosed: () => ParseError };

export type Frame = Infix | Prefix | Enclosure;

const isConnective = (level: number): boolean => level >= Level.iff && level <= Level.negation;

/** The parser's stack: the constructs that are begun and not finished. */
export class Frames {
  readonly open: Frame[] = [];
  readonly precedences: Precedences;
  readonly #lexer: Lexer;
  readonly #tree: Tree;
  /** The equations that have no brackets, where `=` binds more tightly than the connectives. */
  readonly #bareEquations = new Map<Node, BareEquation>();
  /** The last tuple that was made, unless it has brackets. */
  bareTuple: Node | undefined;

  constructor(lexer: Lexer, tree: Tree, precedences: Precedences) {
    this.#lexer = lexer;
    this.#tree = tree;
    this.precedences = precedences;
  }

  get top(): Frame | undefined {
    return this.open.at(-1);
  }

  awaitArgument(left: Node, level: number): undefined {
    this.open.push({ kind: "application", level, left });
  }

  enclose(closers: string[], unclosed: () => ParseError, close: (inner: Node) => Next): undefined {
    this.open.push({ kind: "enclosure", level: 0, closers, close, unclosed });
  }

  /** Finishes the constructs that bind more tightly than `level`, of which `operand` is the last part. */
  reduceAbove(level: number, operand: Node): Node {
    for (let top = this.top; top && top.level > level; top = this.top) {
      if (formsRuns(top.level)) {
        operand = this.#reduceRun(top.level, operand);
        continue;
      }
      this.open.pop();
      if (this.#bareEquations.size > 0 && isConnective(top.level)) this.#doubt(top, operand);
      if (top.kind === "infix") operand = this.#reduceInfix(top, operand);
      else if (top.kind === "application") operand = this.#tree.apply(top.left, operand);
      else if (top.kind === "prefix") operand = top.finish(operand);
    }
    return operand;
  }

  /** Gives the term before the current token to the construct that this token closes. */
  close(operand: Node): Next {
    const lexer = this.#lexer;
    const inner = this.reduceAbove(Level.bracket, operand);
    const open = this.top;
    if (open?.kind === "bracket" && lexer.text === ")") {
      this.open.pop();
      this.#tree.place(inner, open.start, lexer.end);
      this.#bareEquations.delete(inner);
      this.bareTuple = undefined;
      lexer.advance();
      return inner;
    }
    if (open?.kind === "enclosure" && open.closers.includes(lexer.text)) {
      this.open.pop();
      return open.close(inner);
    }
    if (open?.kind === "enclosure" && lexer.text !== "|") throw open.unclosed();
    if (lexer.text === ")") throw lexer.error("this bracket was never opened");
    throw lexer.error(`${lexer.described} is not expected here`, SYMBOL_HINTS.get(lexer.text));
  }

  /** The whole term, of which `operand` is the last part. */
  finish(operand: Node): Node {
    const whole = this.reduceAbove(Level.bracket, operand);
    const open = this.top as Enclosure | undefined;
    if (!open) return whole;
    if (open.kind === "enclosure") throw open.unclosed();
    throw this.#lexer.error("this bracket is never closed", undefined, { start: open.start, end: open.start + 1 });
  }

  #reduceInfix({ operator, left, name, level, negation }: Infix, right: Node): Node {
    const whole = this.#tree.applyInfix(operator, left, right);
    if (level === Level.relation && name === "=") {
      const neighbours = [this.top?.level, this.precedences.infixes.get(this.#lexer.text)];
      const isFlanked = neighbours.every((other = Level.bracket) => isConnective(other));
      this.#bareEquations.set(whole, { equals: operator, sides: [left, right], isFlanked });
    }
    if (name === ",") this.bareTuple = whole;
    return negation === undefined ? whole : this.#tree.apply(negation, whole);
  }

  #reduceRun(level: number, last: Node): Node {
    const tree = this.#tree;
    const first = this.open.findLastIndex((frame) => frame.level !== level) + 1;
    const run = this.open.splice(first) as Infix[];
    if (!run.some(({ name }) => this.precedences.groupsLeft.has(name))) {
      return run.reduceRight((right, { operator, left }) => tree.applyInfix(operator, left, right), last);
    }
    const rightOf = (i: number): Node => run[i + 1]?.left ?? last;
    return run.reduce((left, { operator }, i) => tree.applyInfix(operator, left, rightOf(i)), run[0].left);
  }

  /** Notes the bare equations directly under a connective. Only inference can tell whether they are ambiguous. */
  #doubt(connective: Frame, right: Node): void {
    for (const operand of connective.kind === "infix" ? [connective.left, right] : [right]) {
      const equation = this.#bareEquations.get(operand);
      if (equation) this.#tree.doubtful.push(equation);
    }
  }
}
