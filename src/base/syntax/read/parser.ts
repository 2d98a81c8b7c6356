import type { Prefix } from "../grammar/grammar.js";
import { Level, type Precedences } from "../grammar/precedence.js";
import type { Namespace } from "../names/namespace.js";
import { Atoms } from "./atoms.js";
import { Constructs } from "./constructs.js";
import { Frames, type Next } from "./frames.js";
import { englishWord, SYMBOL_HINTS } from "./hints.js";
import type { Lexer } from "./lexer.js";
import { cited } from "./parse-error.js";
import { Patterns } from "./patterns.js";
import { type Node, Tree, type TypeSyntax } from "./tree.js";
import { parseTypeSyntax } from "./type-parser.js";

const CLOSERS = new Set([")", "]", "}", ";", "|", "."]);

export const AMBIGUOUS = "this is ambiguous, since `=` binds less tightly than the connectives";

/** Reads all of the lexer's text as a term. */
export function parseTermSyntax(lexer: Lexer, precedences?: Precedences): Tree {
  if (lexer.kind === "end") {
    throw lexer.error("the text is empty", "write a term, such as `A /\\ B`", { start: 0, end: 0 });
  }
  const parser = new Parser(lexer, new Tree(), precedences);
  parser.tree.root = parser.term();
  parser.atoms.nameWildcards();
  return parser.tree;
}

/** An operator-precedence parser, with a stack of its own. The terms that it reads share their free variables. */
export class Parser {
  readonly tree: Tree;
  readonly atoms: Atoms;
  readonly #lexer: Lexer;
  readonly #names: Namespace;
  readonly #frames: Frames;
  readonly #constructs: Constructs;
  #stops: readonly string[] = [];

  constructor(lexer: Lexer, tree: Tree, precedences = lexer.names.grammar.precedences) {
    this.tree = tree;
    this.atoms = new Atoms(lexer, tree);
    this.#lexer = lexer;
    this.#names = lexer.names;
    this.#frames = new Frames(lexer, tree, precedences);
    const patterns = new Patterns(lexer, tree, this.atoms, () => this.#type());
    this.#constructs = new Constructs(lexer, tree, this.#frames, this.atoms, patterns);
  }

  /** Reads a term, up to the end or to one of `stops`. One that has a use in terms stops it only outside brackets. */
  term(stops: readonly string[] = []): Node {
    this.#stops = stops;
    let operand: Next;
    while (operand === undefined || !this.#atEnd) {
      operand = operand === undefined ? this.#beforeOperand() : this.#afterOperand(operand);
    }
    return this.#frames.finish(operand);
  }

  get #atEnd(): boolean {
    const { kind, text } = this.#lexer;
    if (kind === "end" || !this.#stops.includes(text)) return kind === "end";
    const mayBelong = text === "|" ? this.#frames.precedences.conditional : this.#infixLevel(text) || this.#atCloser;
    return !mayBelong || !this.#frames.open.some(({ level }) => level === Level.bracket);
  }

  get #atCloser(): boolean {
    return CLOSERS.has(this.#lexer.text) || this.#constructs.isCloser(this.#lexer.text);
  }

  /** A comma that stands in a set, or a semicolon in a list, ends a member if it is outside all brackets and binders. */
  get #atSeparator(): boolean {
    const { text } = this.#lexer;
    if (text === "," ? !this.#names.customs.hasSets : text !== ";" || !this.#names.fixity(text)) return false;
    const open = this.#frames.open.findLast(({ kind }) => kind !== "infix" && kind !== "application");
    return open?.kind === "enclosure" && open.closers.includes(text);
  }

  get #atOperand(): boolean {
    const { text } = this.#lexer;
    return !this.#atEnd && !this.#atCloser && !this.#infixLevel(text) && text !== ":" && text !== "=>";
  }

  #infixLevel(name: string): number | undefined {
    const { infixes } = this.#frames.precedences;
    if (this.#names.fixity(name) === "infix") return infixes.get(name) ?? Level.infix;
    return this.#names.equation(name) && (infixes.get(name) ?? Level.iff);
  }

  #beforeOperand(): Next {
    const lexer = this.#lexer;
    const constructs = this.#constructs;
    const { grammar } = this.#names;
    const { kind, text, start } = lexer;
    const prefix = kind === "symbol" && grammar.prefixes.find(({ symbol }) => symbol === text);
    if (lexer.accept("(")) this.#frames.open.push({ kind: "bracket", level: 0, start });
    else if (prefix) this.#prefix(prefix);
    else if (text === "[") return constructs.list();
    else if (text === "{" && this.#names.customs.hasSets) return constructs.set();
    else if (text === "let") constructs.let();
    else if (text === "if" && grammar.keywords.has(text)) constructs.conditional();
    else if (text === "\\" || this.#names.fixity(text) === "binder") constructs.binder();
    else if (constructs.isCloser(text) || this.#stops.includes(text)) throw lexer.expected("a term");
    else if (grammar.wary && this.#infixLevel(text)) throw this.atoms.missingOperand();
    else return this.#atom();
    return undefined;
  }

  #afterOperand(operand: Node): Next {
    const lexer = this.#lexer;
    const frames = this.#frames;
    const { conditional, applyRight } = frames.precedences;
    const endsMember = this.#atSeparator;
    const level = !endsMember && this.#infixLevel(lexer.text);
    if (level) this.#infix(level, operand);
    else if (endsMember || this.#atCloser) return frames.close(operand);
    else if (lexer.accept(":")) return this.#annotate(frames.reduceAbove(Level.annotation, operand));
    else if (lexer.text === "=>" && conditional) this.#constructs.arrow(frames.reduceAbove(conditional, operand));
    else frames.awaitArgument(applyRight ? operand : frames.reduceAbove(Level.annotation, operand), Level.application);
    return undefined;
  }

  /** `f &n` has an argument, but `p & q` and `p&q` are slips for a conjunction. */
  #prefix({ symbol, constant, level }: Prefix): void {
    const lexer = this.#lexer;
    const hint = this.#frames.top?.level === Level.application && SYMBOL_HINTS.get(symbol);
    const touchesLeft = lexer.previousEnd === lexer.start;
    const span = lexer.pass();
    if (hint && (touchesLeft || lexer.start > span.end)) {
      throw lexer.error(`${cited(symbol)} is not an infix`, hint, span);
    }
    this.#frames.awaitArgument(this.atoms.prefix(constant, span), level);
  }

  #infix(level: number, operand: Node): void {
    const lexer = this.#lexer;
    const frames = this.#frames;
    if (this.#names.grammar.wary && level === Level.equation && this.#inConnectiveInEquation()) {
      throw lexer.error(AMBIGUOUS, "put brackets round each equation: `(a = b) /\\ (c = d)`");
    }
    const left = frames.reduceAbove(level, operand);
    if (level === Level.relation && frames.top?.level === level && this.#infixLevel("=") === level) {
      throw lexer.error("comparisons do not chain", "write `a < b /\\ b < c`, or `<=>` between booleans");
    }
    const negation = this.#names.equation(lexer.text) === "negated" ? this.atoms.constant("~", lexer) : undefined;
    frames.open.push({ kind: "infix", level, left, operator: this.atoms.infix(), name: lexer.text, negation });
    lexer.advance();
  }

  /** Whether the text so far ends like `a = b /\ c`. */
  #inConnectiveInEquation(): boolean {
    const { open } = this.#frames;
    const at = open.findLastIndex(({ level }) => level <= Level.equation);
    if (open[at]?.level !== Level.equation) return false;
    return open.slice(at + 1).some(({ level }) => level < Level.negation);
  }

  /** A word such as `and` or `not` is a variable, unless it stands where it would in English. */
  #atom(): Node {
    const lexer = this.#lexer;
    const { text, start, end } = lexer;
    const english = this.#names.grammar.wary ? englishWord(text) : undefined;
    if (!english || !this.atoms.isNew(text)) return this.atoms.read();
    const isArgument = this.#frames.top?.level === Level.application;
    const atom = this.atoms.read();
    if (english.isInfix ? !isArgument : !this.#atOperand) return atom;
    throw lexer.error(`${cited(text)} is not part of the notation`, english.hint, { start, end });
  }

  #type(): TypeSyntax {
    const endsType = (word: string): boolean =>
      this.#constructs.isCloser(word) ||
      this.#stops.includes(word) ||
      (this.#names.fixity(word) === "infix" && !this.#names.isType(word));
    return parseTypeSyntax(this.#lexer, this.tree, endsType);
  }

  #annotate(operand: Node): Node {
    return this.tree.annotate(operand, this.#type(), this.#lexer.previousEnd);
  }
}
