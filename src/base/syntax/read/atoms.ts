import { boolType, equality, isPolymorphic, mkFunType } from "../../../kernel/index.js";
import { Environment } from "../../support/environment.js";
import { isSymbolic, PUNCTUATION, unquote } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { PRECEDENCES } from "../names/precedence.js";
import { NOT, SYMBOL_HINTS } from "./hints.js";
import type { Lexer } from "./lexer.js";
import { cited, type ParseError, type Span } from "./parse-error.js";
import { CONSTANT, HOLE, type Node, REPEAT, type Tree, VARIABLE } from "./tree.js";

/** Reads the leaves of a term, and knows which variable or constant each name means at this point. */
export class Atoms {
  readonly #lexer: Lexer;
  readonly #tree: Tree;
  readonly #names: Namespace;
  readonly #variables = new Environment<Node>();
  /** An infix of one type needs only one node, however often it occurs. */
  readonly #infixes = new Map<string, Node>();

  constructor(lexer: Lexer, tree: Tree, names: Namespace) {
    this.#lexer = lexer;
    this.#tree = tree;
    this.#names = names;
  }

  /** A variable, a constant or an antiquotation. */
  read(): Node {
    const lexer = this.#lexer;
    const escaped = lexer.accept("$");
    if (lexer.kind === "hole") return this.hole();
    if (lexer.kind === "quoted") return this.#quoted(escaped);
    if (lexer.kind === "end" || PUNCTUATION.has(lexer.text)) throw lexer.expected("a term");
    const isConstant = this.#names.readsAsConstant(lexer.text);
    if (!isConstant && !this.#canNameVariable(escaped)) throw this.unknown();
    const node = isConstant ? this.constant(lexer.text, lexer) : this.#variable(lexer.text, lexer);
    lexer.advance();
    return node;
  }

  hole(): Node {
    const { start, end } = this.#lexer;
    this.#lexer.advance();
    return this.#tree.add(HOLE, this.#tree.holes.push("term") - 1, 0, start, end);
  }

  /** A constant that the text names, or that its notation stands for. */
  constant(name: string, span: Span): Node {
    const constant = this.#names.constant(name);
    if (constant) return this.#tree.labelled(CONSTANT, constant, span);
    const written = this.#lexer.source.slice(span.start, span.end);
    const reason = `${cited(written)} needs the constant ${cited(name)}, which this scope does not have`;
    throw this.#lexer.error(reason, SYMBOL_HINTS.get(written), span);
  }

  /** A binder is a constant, unless a session has given that notation to a variable. */
  binder(name: string, span: Span): Node {
    return this.#names.readsAsConstant(name) ? this.constant(name, span) : this.#variable(name, span);
  }

  /** The infix that is the current token. */
  infix(): Node {
    const lexer = this.#lexer;
    const name = lexer.text;
    const known = this.#infixes.get(name);
    if (known !== undefined) return known;
    if (name !== "<=>" && !this.#names.readsAsConstant(name)) return this.#variable(name, lexer);
    const constant = this.#names.constant(name);
    const node = constant ? this.#tree.labelled(CONSTANT, constant, lexer) : this.#iff();
    if (!constant || !isPolymorphic(constant.type)) this.#infixes.set(name, node);
    return node;
  }

  /** The names of these variables mean them, until the result is called. */
  bind(variables: readonly Node[]): () => void {
    const noteHidden = (inner: Node, outer: Node): unknown => this.#tree.shadowed.push([inner, outer]);
    return this.#variables.bind(variables, (variable) => this.#tree.name(variable), noteHidden);
  }

  /** Whether a word is neither a constant nor a variable that was met before. */
  isNew(word: string): boolean {
    return this.#variables.get(word) === undefined && !this.#names.readsAsConstant(word);
  }

  /** The current token means nothing in this scope. */
  unknown(): ParseError {
    const lexer = this.#lexer;
    const { text, described } = lexer;
    if (lexer.kind === "numeral" || PRECEDENCES.usual.infixes.has(text)) {
      const theory = text === "," ? "pairs" : "arithmetic";
      return lexer.error(`${described} is not known in this scope, which has no ${theory}`);
    }
    return lexer.error(`${described} is not part of the notation`, SYMBOL_HINTS.get(text));
  }

  /** An infix stands where a term should begin. */
  missingOperand(): ParseError {
    const { text } = this.#lexer;
    const hint = text === "-" ? `${NOT}; there are no negative numbers` : `write \`$${text}\` for the operator alone`;
    return this.#lexer.expected("a term", hint);
  }

  #canNameVariable(escaped: boolean): boolean {
    const { kind, text } = this.#lexer;
    return kind === "word" || (isSymbolic(text) && (escaped || this.#names.dialect === "hol88"));
  }

  #variable(name: string, span: Span): Node {
    const first = this.#variables.get(name);
    if (first !== undefined) return this.#tree.add(REPEAT, first, 0, span.start, span.end);
    const variable = this.#tree.labelled(VARIABLE, name, span);
    this.#variables.declare(name, variable);
    return variable;
  }

  /** With a type after it, a quoted name is that very variable, whatever else has the name. */
  #quoted(isConstant: boolean): Node {
    const lexer = this.#lexer;
    const [name, span] = [unquote(lexer.text), lexer.span];
    lexer.advance();
    if (isConstant) return this.constant(name, span);
    const standsApart = lexer.text === ":" && this.#variables.get(name) !== undefined;
    return standsApart ? this.#tree.labelled(VARIABLE, name, span) : this.#variable(name, span);
  }

  #iff(): Node {
    const type = mkFunType(boolType, mkFunType(boolType, boolType));
    return this.#tree.annotate(this.#tree.labelled(CONSTANT, equality, this.#lexer), [type], this.#lexer.end);
  }
}
