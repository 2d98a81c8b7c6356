import { Level } from "../grammar/precedence.js";
import { isLetKeyword } from "../names/characters.js";
import type { Atoms } from "./atoms.js";
import type { Frames, Next } from "./frames.js";
import { CONDITIONAL, IF, NOT, SEMICOLONS } from "./hints.js";
import type { Lexer } from "./lexer.js";
import { cited, type ParseError, type Span } from "./parse-error.js";
import { type Pattern, type Patterns, variablesOf } from "./patterns.js";
import { Sets } from "./sets.js";
import type { Node, Tree } from "./tree.js";

type Binding = { readonly head: Pattern; readonly value: Node };

/** The constructs that have several parts. Each method begins at the first token, and leaves frames for the rest. */
export class Constructs {
  readonly #lexer: Lexer;
  readonly #tree: Tree;
  readonly #frames: Frames;
  readonly #atoms: Atoms;
  readonly #patterns: Patterns;
  #openLets = 0;

  constructor(lexer: Lexer, tree: Tree, frames: Frames, atoms: Atoms, patterns: Patterns) {
    this.#lexer = lexer;
    this.#tree = tree;
    this.#frames = frames;
    this.#atoms = atoms;
    this.#patterns = patterns;
  }

  /** Whether a word ends a part of a construct. */
  isCloser(word: string): boolean {
    if (word === "then" || word === "else") return this.#lexer.names.grammar.keywords.has(word);
    return this.#openLets > 0 && isLetKeyword(word);
  }

  /** `test => a | b`, from the arrow. */
  arrow(test: Node): undefined {
    const arrow = this.#lexer.pass();
    const hint = `${CONDITIONAL}, or \`==>\` for "implies"`;
    this.#branches(test, "|", arrow, () => this.#lexer.error("this conditional has no second branch", hint, arrow));
  }

  /** `if test then a else b` */
  conditional(): undefined {
    const keyword = this.#lexer.pass();
    const lacks = (word: string) => (): ParseError => this.#lexer.error(`this \`if\` has no \`${word}\``, IF, keyword);
    this.#frames.enclose(["then"], lacks("then"), (test) => {
      this.#lexer.advance();
      return this.#branches(test, "else", keyword, lacks("else"));
    });
  }

  #branches(test: Node, separator: string, span: Span, unclosed: () => ParseError): undefined {
    const tree = this.#tree;
    this.#frames.enclose([separator], unclosed, (first) => {
      this.#lexer.advance();
      const choice = tree.applyInfix(this.#atoms.constant("COND", span), test, first);
      tree.place(choice, Math.min(span.start, tree.start(test)), tree.end(first));
      return this.#frames.awaitArgument(choice, this.#frames.precedences.secondBranch);
    });
  }

  /** `[a; b]` is `CONS a (CONS b NIL)`. */
  list(): Next {
    const [lexer, tree] = [this.#lexer, this.#tree];
    const open = lexer.pass();
    const empty = this.#atoms.constant("NIL", open);
    const items: Node[] = [];
    const unclosed = (): ParseError => lexer.error("this list is never closed", "write `[a; b]`", open);
    const rest = (): Next => {
      if (!lexer.accept("]")) return this.#frames.enclose([";", "]"], unclosed, item);
      if (items.length === 1 && items[0] === this.#frames.bareTuple) this.#commasInList(tree.span(items[0]));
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

  /** `[1, 2]` is a list of one pair. Where tuples are printed without brackets, it has to be read so. */
  #commasInList(span: Span): void {
    if (!this.#lexer.names.grammar.brackets.top.includes(",")) this.#tree.slip ??= SEMICOLONS;
    else throw this.#lexer.error("commas make a tuple, and not the items of a list", SEMICOLONS, span);
  }

  /** `{a, b}` or `{t | p}` */
  set(): Next {
    const [lexer, frames] = [this.#lexer, this.#frames];
    const sets = new Sets(lexer, this.#tree, lexer.names.customs, this.#atoms, this.#patterns);
    const open = lexer.pass();
    const whole = (): Span => ({ start: open.start, end: lexer.pass().end });
    const items: Node[] = [];
    const unclosed = (): ParseError => lexer.error("this set is never closed", "write `{a, b}` or `{t | p}`", open);
    const nextItem = (): Next => frames.enclose([",", "|", "}"], unclosed, item);
    const item = (node: Node): Next => {
      items.push(node);
      if (lexer.accept(",")) return nextItem();
      if (!lexer.accept("|")) return sets.enumeration(items, whole());
      return frames.enclose(["}"], unclosed, (condition) => sets.comprehension(items, condition, whole()));
    };
    return lexer.text === "}" ? sets.enumeration([], whole()) : nextItem();
  }

  /** `B x y. body` is `B (\x. B (\y. body))`, and `!x :: P. body` is `RES_FORALL P (\x. body)`. */
  binder(): undefined {
    const lexer = this.#lexer;
    const name = lexer.text;
    const span = lexer.pass();
    const noDot = (): ParseError => this.#binderWithoutDot(name, span);
    const patterns = this.#patterns.readAfterBinder(noDot);
    const body = (restriction?: Node): undefined => {
      if (!lexer.accept(".")) throw noDot();
      const bind = (inner: Node, pattern: Pattern): Node =>
        this.#patterns.quantify(name, span, restriction, this.#patterns.abstract(pattern, inner));
      this.#scoped(patterns, Level.binder, span.start, (last) => patterns.reduceRight(bind, last));
    };
    if (lexer.names.restrictsBinders && lexer.accept("::")) this.#frames.enclose(["."], noDot, body);
    else body();
  }

  #binderWithoutDot(name: string, span: Span): ParseError {
    const { source } = this.#lexer;
    const written = source.slice(span.start, span.end);
    let hint = `write \`${written}${/\w$/.test(written) ? " " : ""}x. body\``;
    if (written === "!") hint = `${NOT}, or \`!x. body\` for "for all"`;
    if (written === "\\" && /\\[\\/]/.test(source.slice(Math.max(0, span.start - 1), span.end + 1))) {
      hint = "write each backslash once";
    }
    return this.#lexer.error(`${cited(name)} binds variables, and needs them and then a \`.\``, hint, span);
  }

  /** The term that comes next is in the scope of these patterns, and `finish` makes the whole from it. */
  #scoped(patterns: readonly Pattern[], level: number, start: number, finish: (last: Node) => Node): void {
    const unbind = this.#atoms.bind(variablesOf(patterns));
    this.#frames.open.push({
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
  let(keyword = this.#lexer.span, earlier: Binding[] = []): undefined {
    const [lexer, patterns] = [this.#lexer, this.#patterns];
    lexer.advance();
    const head = patterns.annotated(patterns.readOne());
    const parameters = patterns.begins ? patterns.readSeveral() : [];
    if (!lexer.accept("=")) throw lexer.expected("`=`", "write `let x = a in b`");
    const unbind = this.#atoms.bind(variablesOf(parameters));
    const unclosed = (): ParseError => lexer.error("this `let` has no `in`", "write `let x = a in b`", keyword);
    this.#openLets++;
    this.#frames.enclose(["and", "in"], unclosed, (value) => {
      this.#openLets--;
      unbind();
      earlier.push({ head, value: patterns.abstractAll(parameters, value) });
      return lexer.accept("in") ? this.#letBody(keyword, earlier) : this.let(keyword, earlier);
    });
  }

  #letBody(keyword: Span, bindings: readonly Binding[]): undefined {
    const heads = bindings.map(({ head }) => head);
    const give = (f: Node, { value }: Binding): Node =>
      this.#tree.applyInfix(this.#atoms.constant("LET", keyword), f, value);
    this.#scoped(heads, this.#frames.precedences.letBody, keyword.start, (body) =>
      bindings.reduce(give, this.#patterns.abstractAll(heads, body)),
    );
  }
}
