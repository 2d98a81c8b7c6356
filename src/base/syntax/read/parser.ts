import { isLetKeyword } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { formsRuns, INVERSES, Level, type Precedences } from "../names/precedence.js";
import { Atoms } from "./atoms.js";
import { CONDITIONAL, englishWord, NOT, SYMBOL_HINTS } from "./hints.js";
import type { Lexer } from "./lexer.js";
import { cited, type ParseError, type Span } from "./parse-error.js";
import { type Pattern, Patterns, variablesOf } from "./patterns.js";
import { Sets } from "./sets.js";
import { type Node, Tree, type TypeSyntax } from "./tree.js";
import { parseTypeSyntax } from "./type-parser.js";

// An operator-precedence parser. Each construct that is begun and not finished is a frame on its own stack.

type Infix = { kind: "infix"; level: number; left: Node; operator: Node; name: string };

/** A construct that ends with a term, which runs on until something binds less tightly. */
type Prefix =
  { kind: "application"; level: number; left: Node } | { kind: "prefix"; level: number; finish: (last: Node) => Node };

/** A construct that waits for one of its closing tokens. `close` takes the term before that token. */
type Enclosure =
  | { kind: "bracket"; level: 0; start: number }
  | {
      kind: "enclosure";
      level: 0;
      closers: string[];
      close: (inner: Node) => Next;
      unclosed: () => ParseError;
    };

/** A finished operand, or `undefined` if one is to be read next. */
type Next = Node | undefined;

type Binding = { readonly head: Pattern; readonly value: Node };

const CLOSERS = new Set([")", "]", "}", ";", "|", "."]);

export const AMBIGUOUS = "this is ambiguous, since `=` binds less tightly than the connectives";

/** Reads all of the lexer's text as a term. */
export const parseTermSyntax = (lexer: Lexer, names: Namespace, precedences: Precedences): Tree =>
  new Parser(lexer, names, precedences).parse();

class Parser {
  readonly #tree = new Tree();
  readonly #frames: (Infix | Prefix | Enclosure)[] = [];
  readonly #lexer: Lexer;
  readonly #names: Namespace;
  readonly #precedences: Precedences;
  readonly #atoms: Atoms;
  readonly #patterns: Patterns;
  /** Whether to refuse what HOL88 would read, but is probably a slip. */
  readonly #wary: boolean;
  #openLets = 0;

  constructor(lexer: Lexer, names: Namespace, precedences: Precedences) {
    this.#lexer = lexer;
    this.#names = names;
    this.#precedences = precedences;
    this.#atoms = new Atoms(lexer, this.#tree, names);
    this.#patterns = new Patterns(lexer, this.#tree, names, this.#atoms, () => this.#type());
    this.#wary = names.dialect === "usual";
  }

  parse(): Tree {
    const lexer = this.#lexer;
    if (lexer.kind === "end") {
      throw lexer.error("the text is empty", "write a term, such as `A /\\ B`", { start: 0, end: 0 });
    }
    let operand: Next;
    while (operand === undefined || !this.#atEnd) {
      operand = operand === undefined ? this.#beforeOperand() : this.#afterOperand(operand);
    }
    this.#tree.root = this.#reduceAbove(Level.bracket, operand);
    if (this.#frames.length > 0) throw this.#unclosed();
    return this.#tree;
  }

  get #atEnd(): boolean {
    return this.#lexer.kind === "end";
  }

  get #atCloser(): boolean {
    return CLOSERS.has(this.#lexer.text) || this.#isKeyword(this.#lexer.text);
  }

  /** A comma that stands in a set, outside all brackets and binders, ends a member. */
  get #atMemberComma(): boolean {
    if (this.#lexer.text !== "," || !this.#names.customs.hasSets) return false;
    const open = this.#frames.findLast(({ kind }) => kind !== "infix" && kind !== "application");
    return open?.kind === "enclosure" && open.closers.includes(",");
  }

  get #atOperand(): boolean {
    const { text } = this.#lexer;
    return !this.#atEnd && !this.#atCloser && !this.#infixLevel(text) && text !== ":" && text !== "=>";
  }

  #isKeyword(word: string): boolean {
    return this.#openLets > 0 && isLetKeyword(word);
  }

  #infixLevel(name: string): number | undefined {
    if (this.#names.fixity(name) === "infix") return this.#precedences.infixes.get(name) ?? Level.infix;
    return name === "<=>" && !this.#names.isConstant(name) ? Level.iff : undefined;
  }

  #beforeOperand(): Next {
    const lexer = this.#lexer;
    const { text, start } = lexer;
    if (lexer.accept("(")) this.#frames.push({ kind: "bracket", level: 0, start });
    else if (text === "~") this.#awaitArgument(this.#atoms.read(), Level.negation);
    else if (text === "[") return this.#list();
    else if (text === "{" && this.#names.customs.hasSets) return this.#set();
    else if (text === "let") this.#let();
    else if (text === "\\" || this.#names.fixity(text) === "binder") this.#binder();
    else if (this.#isKeyword(text)) throw lexer.expected("a term");
    else if (this.#wary && this.#infixLevel(text)) throw this.#atoms.missingOperand();
    else return this.#atom();
    return undefined;
  }

  #afterOperand(operand: Node): Next {
    const lexer = this.#lexer;
    const endsMember = this.#atMemberComma;
    const level = !endsMember && this.#infixLevel(lexer.text);
    if (level) this.#infix(level, operand);
    else if (endsMember || this.#atCloser) return this.#close(this.#reduceAbove(Level.bracket, operand));
    else if (lexer.accept(":")) return this.#annotate(this.#reduceAbove(Level.annotation, operand));
    else if (lexer.text === "=>") this.#conditional(operand);
    else if (this.#precedences.applyRight) this.#awaitArgument(operand, Level.application);
    else this.#awaitArgument(this.#reduceAbove(Level.annotation, operand), Level.application);
    return undefined;
  }

  #awaitArgument(left: Node, level: number): undefined {
    this.#frames.push({ kind: "application", level, left });
  }

  /** Finishes the constructs that bind more tightly than `level`, of which `operand` is the last part. */
  #reduceAbove(level: number, operand: Node): Node {
    for (let top = this.#frames.at(-1); top && top.level > level; top = this.#frames.at(-1)) {
      if (formsRuns(top.level)) {
        operand = this.#reduceRun(top.level, operand);
        continue;
      }
      this.#frames.pop();
      if (top.kind === "infix") operand = this.#tree.applyInfix(top.operator, top.left, operand);
      else if (top.kind === "application") operand = this.#tree.apply(top.left, operand);
      else if (top.kind === "prefix") operand = top.finish(operand);
    }
    return operand;
  }

  #reduceRun(level: number, last: Node): Node {
    const tree = this.#tree;
    const first = this.#frames.findLastIndex((frame) => frame.level !== level) + 1;
    const run = this.#frames.splice(first) as Infix[];
    if (!run.some(({ name }) => INVERSES.has(name))) {
      return run.reduceRight((right, { operator, left }) => tree.applyInfix(operator, left, right), last);
    }
    const rightOf = (i: number): Node => run[i + 1]?.left ?? last;
    return run.reduce((left, { operator }, i) => tree.applyInfix(operator, left, rightOf(i)), run[0].left);
  }

  #infix(level: number, operand: Node): void {
    const lexer = this.#lexer;
    if (this.#wary && level === Level.equation && this.#inConnectiveInEquation()) {
      throw lexer.error(AMBIGUOUS, "put brackets round each equation: `(a = b) /\\ (c = d)`");
    }
    const left = this.#reduceAbove(level, operand);
    this.#frames.push({ kind: "infix", level, left, operator: this.#atoms.infix(), name: lexer.text });
    lexer.advance();
  }

  /** Whether the text so far ends like `a = b /\ c`. */
  #inConnectiveInEquation(): boolean {
    const at = this.#frames.findLastIndex(({ level }) => level <= Level.equation);
    if (this.#frames[at]?.level !== Level.equation) return false;
    return this.#frames.slice(at + 1).some(({ level }) => level < Level.negation);
  }

  /** A word such as `and` or `not` is a variable, unless it stands where it would in English. */
  #atom(): Node {
    const lexer = this.#lexer;
    const { text, start, end } = lexer;
    const english = this.#wary ? englishWord(text) : undefined;
    if (!english || !this.#atoms.isNew(text)) return this.#atoms.read();
    const isArgument = this.#frames.at(-1)?.level === Level.application;
    const atom = this.#atoms.read();
    if (english.isInfix ? !isArgument : !this.#atOperand) return atom;
    throw lexer.error(`${cited(text)} is not part of the notation`, english.hint, { start, end });
  }

  #type(): TypeSyntax {
    const endsType = (word: string): boolean =>
      this.#isKeyword(word) || (this.#names.fixity(word) === "infix" && !this.#names.isType(word));
    return parseTypeSyntax(this.#lexer, this.#tree, endsType);
  }

  #annotate(operand: Node): Node {
    return this.#tree.annotate(operand, this.#type(), this.#lexer.previousEnd);
  }

  #enclose(closers: string[], unclosed: () => ParseError, close: (inner: Node) => Next): undefined {
    this.#frames.push({ kind: "enclosure", level: 0, closers, close, unclosed });
  }

  #close(inner: Node): Next {
    const lexer = this.#lexer;
    const open = this.#frames.at(-1);
    if (open?.kind === "bracket" && lexer.text === ")") {
      this.#frames.pop();
      this.#tree.place(inner, open.start, lexer.end);
      lexer.advance();
      return inner;
    }
    if (open?.kind === "enclosure" && open.closers.includes(lexer.text)) {
      this.#frames.pop();
      return open.close(inner);
    }
    if (open?.kind === "enclosure" && lexer.text !== "|") throw this.#unclosed();
    if (lexer.text === ")") throw lexer.error("this bracket was never opened");
    throw lexer.error(`${lexer.described} is not expected here`, SYMBOL_HINTS.get(lexer.text));
  }

  #unclosed(): ParseError {
    const open = this.#frames.at(-1) as Enclosure;
    if (open.kind === "enclosure") return open.unclosed();
    return this.#lexer.error("this bracket is never closed", undefined, {
      start: open.start,
      end: open.start + 1,
    });
  }

  /** Passes the current token, and gives its place. */
  #pass(): Span {
    const { span } = this.#lexer;
    this.#lexer.advance();
    return span;
  }

  /** `test => a | b` */
  #conditional(operand: Node): void {
    const test = this.#reduceAbove(this.#precedences.conditional, operand);
    const arrow = this.#pass();
    const hint = `${CONDITIONAL}, or \`==>\` for "implies"`;
    const unclosed = (): ParseError => this.#lexer.error("this conditional has no second branch", hint, arrow);
    this.#enclose(["|"], unclosed, (first) => {
      this.#pass();
      const choice = this.#tree.applyInfix(this.#atoms.constant("COND", arrow), test, first);
      return this.#awaitArgument(choice, this.#precedences.tail);
    });
  }

  /** `[a; b]` is `CONS a (CONS b NIL)`. */
  #list(): Next {
    const [lexer, tree] = [this.#lexer, this.#tree];
    const open = this.#pass();
    const empty = this.#atoms.constant("NIL", open);
    const items: Node[] = [];
    const unclosed = (): ParseError => lexer.error("this list is never closed", "write `[a; b]`", open);
    const rest = (): Next => {
      if (!lexer.accept("]")) return this.#enclose([";", "]"], unclosed, item);
      const cons = (tail: Node, head: Node): Node => tree.applyInfix(this.#atoms.constant("CONS", open), head, tail);
      const list = items.reduceRight(cons, empty);
      tree.place(list, open.start, lexer.previousEnd);
      return list;
    };
    const item = (node: Node): Next => {
      items.push(node);
      lexer.accept(";");
      return rest();
    };
    return rest();
  }

  /** `{a, b}` or `{t | p}` */
  #set(): Next {
    const lexer = this.#lexer;
    const sets = new Sets(lexer, this.#tree, this.#names.customs, this.#atoms, this.#patterns);
    const open = this.#pass();
    const whole = (): Span => ({ start: open.start, end: this.#pass().end });
    const items: Node[] = [];
    const unclosed = (): ParseError => lexer.error("this set is never closed", "write `{a, b}` or `{t | p}`", open);
    const nextItem = (): Next => this.#enclose([",", "|", "}"], unclosed, item);
    const item = (node: Node): Next => {
      items.push(node);
      if (lexer.accept(",")) return nextItem();
      if (!lexer.accept("|")) return sets.enumeration(items, whole());
      return this.#enclose(["}"], unclosed, (condition) => sets.comprehension(items, condition, whole()));
    };
    return lexer.text === "}" ? sets.enumeration([], whole()) : nextItem();
  }

  /** `B x y. body` is `B (\x. B (\y. body))`, and `!x :: P. body` is `RES_FORALL P (\x. body)`. */
  #binder(): void {
    const lexer = this.#lexer;
    const name = lexer.text;
    const span = this.#pass();
    const noDot = (): ParseError => this.#binderWithoutDot(name, span);
    const patterns = this.#patterns.readAfterBinder(noDot);
    const body = (restriction?: Node): undefined => {
      if (!lexer.accept(".")) throw noDot();
      const bind = (inner: Node, pattern: Pattern): Node =>
        this.#patterns.quantify(name, span, restriction, this.#patterns.abstract(pattern, inner));
      this.#scoped(patterns, Level.binder, span.start, (last) => patterns.reduceRight(bind, last));
    };
    if (lexer.accept("::")) this.#enclose(["."], noDot, body);
    else body();
  }

  #binderWithoutDot(name: string, span: Span): ParseError {
    const { source } = this.#lexer;
    const written = source.slice(span.start, span.end);
    let hint = `write \`${written}x. body\``;
    if (written === "!") hint = `${NOT}, or \`!x. body\` for "for all"`;
    if (written === "\\" && /\\[\\/]/.test(source.slice(Math.max(0, span.start - 1), span.end + 1))) {
      hint = "write each backslash once";
    }
    return this.#lexer.error(`${cited(name)} binds variables, and needs them and then a \`.\``, hint, span);
  }

  /** The term that comes next is in the scope of these patterns, and `finish` makes the whole from it. */
  #scoped(patterns: readonly Pattern[], level: number, start: number, finish: (last: Node) => Node): void {
    const unbind = this.#atoms.bind(variablesOf(patterns));
    this.#frames.push({
      kind: "prefix",
      level,
      finish: (last) => {
        unbind();
        const whole = finish(last);
        this.#tree.place(whole, start, this.#tree.end(last));
        return whole;
      },
    });
  }

  /** `let x = a and f y = b in body` is `LET (LET (\x f. body) a) (\y. b)`. */
  #let(keyword = this.#lexer.span, earlier: Binding[] = []): undefined {
    const [lexer, patterns] = [this.#lexer, this.#patterns];
    this.#pass();
    const head = patterns.annotated(patterns.readOne());
    const parameters = patterns.begins ? patterns.readSeveral() : [];
    if (!lexer.accept("=")) throw lexer.expected("`=`", "write `let x = a in b`");
    const unbind = this.#atoms.bind(variablesOf(parameters));
    const unclosed = (): ParseError => lexer.error("this `let` has no `in`", "write `let x = a in b`", keyword);
    this.#openLets++;
    this.#enclose(["and", "in"], unclosed, (value) => {
      this.#openLets--;
      unbind();
      earlier.push({ head, value: patterns.abstractAll(parameters, value) });
      return lexer.accept("in") ? this.#letBody(keyword, earlier) : this.#let(keyword, earlier);
    });
  }

  #letBody(keyword: Span, bindings: readonly Binding[]): undefined {
    const heads = bindings.map(({ head }) => head);
    const give = (f: Node, { value }: Binding): Node =>
      this.#tree.applyInfix(this.#atoms.constant("LET", keyword), f, value);
    this.#scoped(heads, this.#precedences.tail, keyword.start, (body) =>
      bindings.reduce(give, this.#patterns.abstractAll(heads, body)),
    );
  }
}
