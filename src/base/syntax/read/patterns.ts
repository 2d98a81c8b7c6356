import { isSymbolic, unquote } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import type { Atoms } from "./atoms.js";
import type { Lexer } from "./lexer.js";
import type { ParseError, Span } from "./parse-error.js";
import { ABSTRACTION, type Node, type Tree, type TypeSyntax, VARIABLE } from "./tree.js";

/** What a binder binds: a variable, or a pair of patterns. Its node is the same read as a term. */
export interface Pattern {
  readonly node: Node;
  readonly variable?: Node;
  readonly parts?: readonly [Pattern, Pattern];
}

/** Reads the patterns of binders and of `let`, and makes abstractions over them. */
export class Patterns {
  readonly #lexer: Lexer;
  readonly #tree: Tree;
  readonly #names: Namespace;
  readonly #atoms: Atoms;
  readonly #readType: () => TypeSyntax;

  constructor(lexer: Lexer, tree: Tree, atoms: Atoms, readType: () => TypeSyntax) {
    this.#lexer = lexer;
    this.#tree = tree;
    this.#names = lexer.names;
    this.#atoms = atoms;
    this.#readType = readType;
  }

  /** Whether the current token can begin a pattern. */
  get begins(): boolean {
    const { kind, text } = this.#lexer;
    if (kind === "symbol") return text === "(" || text === "$";
    return kind === "quoted" || kind === "hole" || (kind === "word" && !this.#names.fixity(text));
  }

  /** `x (y, z)`, or `x y:ty`, in which both have the type, or `(x y:ty) z`, or `x, y`, which is one pattern. */
  readSeveral(): Pattern[] {
    const patterns = this.#run(this.#read(true), true);
    if (patterns.length > 1 || this.#lexer.text !== ",") return patterns;
    while (this.#lexer.accept(",")) patterns.push(this.annotated(this.readOne()));
    return [this.#tuple(patterns)];
  }

  /** As `readSeveral`, but `!A` and `!(A /\ B)` are more likely negations than quantifiers with a bad pattern. */
  readAfterBinder(noDot: () => ParseError): Pattern[] {
    if (!this.#lexer.source.includes(".", this.#lexer.start)) throw noDot();
    return this.readSeveral();
  }

  /** A variable, or a tuple in brackets. */
  readOne(): Pattern {
    return this.#read(false)[0];
  }

  /** These patterns, and those that follow them. A type is that of all the patterns before it. */
  #run(patterns: Pattern[], mayGroup: boolean): Pattern[] {
    for (;;) {
      while (this.#lexer.accept(":")) {
        const type = this.#readType();
        patterns = patterns.map((pattern) => this.#annotate(pattern, type));
      }
      if (!this.begins) return patterns;
      patterns.push(...this.#read(mayGroup));
    }
  }

  /** One pattern, or if `mayGroup`, perhaps several that stand side by side in brackets. */
  #read(mayGroup: boolean): Pattern[] {
    const lexer = this.#lexer;
    const open: Pattern[][] = [];
    for (;;) {
      while (lexer.accept("(")) open.push([]);
      let pattern = this.#variable();
      for (;;) {
        const components = open.at(-1);
        if (!components) return [pattern];
        components.push(this.annotated(pattern));
        if (lexer.accept(",")) break;
        const isGroup = mayGroup && open.length === 1 && components.length === 1 && this.begins;
        const group = isGroup && this.#run(components, false);
        if (!lexer.accept(")")) throw lexer.expected(`${group ? "" : "`,` or "}\`)\` after a bound variable`);
        if (group) return group;
        pattern = this.#tuple(components);
        open.pop();
      }
    }
  }

  /** The pattern with any types that follow it. */
  annotated(pattern: Pattern): Pattern {
    while (this.#lexer.accept(":")) pattern = this.#annotate(pattern, this.#readType());
    return pattern;
  }

  /** `\pattern. body`, in which `\(x, y). b` is `UNCURRY (\x y. b)`. */
  abstract(pattern: Pattern, body: Node): Node {
    const tree = this.#tree;
    for (const { node, parts } of prefixOrder([pattern]).reverse()) {
      body = parts
        ? tree.apply(this.#atoms.constant("UNCURRY", tree.span(node)), body)
        : tree.add(ABSTRACTION, node, body, tree.start(node), tree.end(body));
    }
    return body;
  }

  abstractAll(patterns: readonly Pattern[], body: Node): Node {
    return patterns.reduceRight((inner, pattern) => this.abstract(pattern, inner), body);
  }

  /** Applies a binder, or its restricted form, to an abstraction. */
  quantify(binder: string, span: Span, restriction: Node | undefined, abstraction: Node): Node {
    if (restriction === undefined) {
      return binder === "\\" ? abstraction : this.#tree.apply(this.#atoms.named(binder, span), abstraction);
    }
    const name = this.#names.customs.restrictions.get(binder);
    if (!name) throw this.#lexer.error("this binder has no form with `::`", undefined, span);
    return this.#tree.applyInfix(this.#atoms.constant(name, span), restriction, abstraction);
  }

  #variable(): Pattern {
    const lexer = this.#lexer;
    if (lexer.kind === "hole") return { node: this.#atoms.hole() };
    const escaped = lexer.accept("$");
    if (this.#names.readsAsConstant(lexer.text) && (escaped || lexer.kind !== "symbol")) {
      throw lexer.error(`${lexer.described} is a constant, and cannot be bound`, "choose another name");
    }
    const isName = lexer.kind === "word" || lexer.kind === "quoted" || (escaped && isSymbolic(lexer.text));
    if (!isName) throw lexer.expected("a variable to bind");
    const node = this.#tree.labelled(VARIABLE, lexer.kind === "quoted" ? unquote(lexer.text) : lexer.text, lexer);
    lexer.advance();
    return { node, variable: node };
  }

  #annotate(pattern: Pattern, type: TypeSyntax): Pattern {
    return { ...pattern, node: this.#tree.annotate(pattern.node, type, this.#lexer.previousEnd) };
  }

  #tuple(components: readonly Pattern[]): Pattern {
    const tree = this.#tree;
    return components.reduceRight((second, first) => {
      const comma = this.#atoms.constant(",", { start: tree.start(first.node), end: tree.end(second.node) });
      return { node: tree.applyInfix(comma, first.node, second.node), parts: [first, second] };
    });
  }
}

function prefixOrder(patterns: readonly Pattern[]): Pattern[] {
  const order: Pattern[] = [];
  const pending = patterns.toReversed();
  for (let next = pending.pop(); next; next = pending.pop()) {
    order.push(next);
    if (next.parts) pending.push(next.parts[1], next.parts[0]);
  }
  return order;
}

/** The named variables of some patterns, from left to right. */
export const variablesOf = (patterns: readonly Pattern[]): Node[] =>
  prefixOrder(patterns).flatMap(({ variable }) => variable ?? []);
