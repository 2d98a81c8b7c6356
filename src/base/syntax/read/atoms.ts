import { boolType, type Constant, equality, isPolymorphic, mkFunType } from "../../../kernel/index.js";
import { Environment } from "../../support/environment.js";
import { ARITHMETIC } from "../grammar/precedence.js";
import { isSymbolic, PUNCTUATION, unquote } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { hintAt, lackingHint, NOT, SYMBOL_HINTS } from "./hints.js";
import type { Lexer } from "./lexer.js";
import { cited, type ParseError, type Span } from "./parse-error.js";
import { CONSTANT, HOLE, type Node, OVERLOAD, REPEAT, type Tree, VARIABLE } from "./tree.js";

/** Reads the leaves of a term, and knows which variable or constant each name means at this point. */
export class Atoms {
  readonly #lexer: Lexer;
  readonly #tree: Tree;
  readonly #names: Namespace;
  readonly #variables = new Environment<Node>();
  /** An infix of one type needs only one node, however often it occurs. */
  readonly #infixes = new Map<string, Node>();
  readonly #wildcards: Node[] = [];

  constructor(lexer: Lexer, tree: Tree) {
    this.#lexer = lexer;
    this.#tree = tree;
    this.#names = lexer.names;
  }

  /** A variable, a constant or an antiquotation. */
  read(): Node {
    const lexer = this.#lexer;
    const escaped = lexer.accept("$");
    if (lexer.kind === "hole") return this.hole();
    if (lexer.kind === "quoted") return this.#quoted(escaped);
    if (escaped && this.#names.builtins && this.#names.equation(lexer.text)) return this.#equationAlone();
    const isConstant = this.#names.readsAsConstant(lexer.text);
    const isOperator = lexer.text === "::" ? isConstant : lexer.text === ";" && escaped && !this.#names.grammar.wary;
    if (lexer.kind === "end" || (PUNCTUATION.has(lexer.text) && !isOperator)) {
      throw lexer.expected("a term", hintAt(lexer));
    }
    if (!isConstant && !isOperator && !this.#canNameVariable(escaped)) throw this.unknown();
    const node = isConstant ? this.#meaning(lexer.text, lexer) : this.#word();
    lexer.advance();
    return node;
  }

  hole(): Node {
    const { start, end } = this.#lexer;
    this.#lexer.advance();
    return this.#tree.add(HOLE, this.#tree.holes.push("term") - 1, 0, start, end);
  }

  /** The constant that some notation stands for. */
  constant(name: string, span: Span): Node {
    const constant = this.#names.builtins?.constant(name) ?? this.#names.constant(name);
    if (constant) return this.#tree.labelled(CONSTANT, constant, span);
    const written = this.#lexer.source.slice(span.start, span.end);
    const reason = `${cited(written)} needs the constant ${cited(name)}, which this scope does not have`;
    throw this.#lexer.error(reason, lackingHint(this.#names, name) ?? SYMBOL_HINTS.get(written), span);
  }

  /** What a name means here. */
  named(name: string, span: Span): Node {
    return this.#names.readsAsConstant(name) ? this.#meaning(name, span) : this.#variable(name, span);
  }

  #meaning(name: string, span: Span): Node {
    const overload = this.#names.overload(name);
    if (overload) return this.#tree.labelled(OVERLOAD, overload, span);
    return this.#tree.labelled(CONSTANT, this.#names.constant(name) as Constant, span);
  }

  /** A prefix is a constant, unless a session has hidden it. */
  prefix(name: string, span: Span): Node {
    return this.#names.customs.hidden.has(name) ? this.#variable(name, span) : this.constant(name, span);
  }

  /** The infix that is the current token. */
  infix(): Node {
    const lexer = this.#lexer;
    const tree = this.#tree;
    const name = lexer.text;
    const known = this.#infixes.get(name);
    if (known !== undefined) return known;
    const use = this.#names.equation(name);
    if (use === "negated") return tree.labelled(CONSTANT, equality, lexer);
    const node = use ? this.#iff() : this.named(name, lexer);
    if (use || (tree.kind(node) === CONSTANT && !isPolymorphic(tree.constant(node).type)))
      this.#infixes.set(name, node);
    return node;
  }

  /** Where it is not bound, the name means this node. */
  declare(name: string, node: Node): void {
    this.#variables.declare(name, node);
  }

  /** To be called when all names have been met, so that each `_` gets a new one. */
  nameWildcards(): void {
    let count = 0;
    for (const wildcard of this.#wildcards) {
      do count++;
      while (this.#variables.hasMet(`_${count}`) || this.#names.isConstant(`_${count}`));
      this.#tree.rename(wildcard, `_${count}`);
    }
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
    if (lexer.kind === "numeral" || text === "," || ARITHMETIC.has(text)) {
      const theory = text === "," ? "pairs" : "arithmetic";
      return lexer.error(
        `${described} is not known in this scope, which has no ${theory}`,
        lackingHint(this.#names, text),
      );
    }
    return lexer.error(`${described} is not part of the notation`, hintAt(lexer));
  }

  /** An infix stands where a term should begin. */
  missingOperand(): ParseError {
    const { text } = this.#lexer;
    if (text === "-") return this.#lexer.expected("a term", `${NOT}; there are no negative numbers`);
    const isConstant = !this.#names.equation(text);
    return this.#lexer.expected("a term", isConstant ? `write \`$${text}\` for the operator alone` : undefined);
  }

  #canNameVariable(escaped: boolean): boolean {
    const { kind, text } = this.#lexer;
    return kind === "word" || (isSymbolic(text) && (escaped || !this.#names.grammar.wary));
  }

  /** The variable that is the current token. */
  #word(): Node {
    const lexer = this.#lexer;
    if (lexer.text !== this.#names.grammar.wildcard) return this.#variable(lexer.text, lexer);
    const node = this.#tree.labelled(VARIABLE, lexer.text, lexer);
    this.#wildcards.push(node);
    return node;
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

  #equationAlone(): Node {
    const lexer = this.#lexer;
    if (this.#names.equation(lexer.text) === "negated") {
      throw lexer.error(`${lexer.described} is no constant, and needs both its operands`, "write `\\a b. a <> b`");
    }
    const node = this.#iff();
    lexer.advance();
    return node;
  }

  #iff(): Node {
    const type = mkFunType(boolType, mkFunType(boolType, boolType));
    return this.#tree.annotate(this.#tree.labelled(CONSTANT, equality, this.#lexer), [type], this.#lexer.end);
  }
}
