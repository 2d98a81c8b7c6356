import { Problem } from "../problem.js";
import { fromBigInt } from "../runtime/integers.js";
import {
  type Arm,
  apply,
  type Clause,
  type Declaration,
  type Definition,
  type Expr,
  literal,
  name,
  type Phrase,
} from "./ast.js";
import {
  APPLICATION,
  BINARY,
  CLOSING,
  DECLARERS,
  LEVEL,
  POWER,
  startsNothing,
  TRAPS,
  USER_INFIX,
  WHERES,
} from "./grammar.js";
import type { Antiquotation, Token } from "./lexer.js";
import type { Lexicon } from "./lexicon.js";
import { type IsConstructor, NEGATE, separateDefinitions, toClause, toDefinition, toPattern } from "./patterns.js";
import { asPattern, readQuotation, type TermNotation } from "./quotation.js";
import type { Span } from "./source.js";
import { Tokens } from "./tokens.js";
import { parseAlternatives, parseType, parseTypeEquations } from "./type-parser.js";

/** What the meaning of a phrase's text depends on. */
export interface Notation extends TermNotation {
  readonly lexicon: Lexicon;
  readonly isConstructor: IsConstructor;
  /** Whether the function of this name reads a quotation as a pattern. */
  readonly takesPattern: (name: string) => boolean;
}

/** Reads one phrase, by precedence climbing. */
class Parser {
  readonly #tokens: Tokens;
  readonly #notation: Notation;
  /** The tokens that would close a construct which is being read. */
  readonly #awaited = { ";": false, "=": false, ".": false };

  constructor(tokens: readonly Token[], notation: Notation) {
    this.#tokens = new Tokens(tokens);
    this.#notation = notation;
  }

  phrase(): Phrase {
    const phrase = this.#phraseBody();
    this.#tokens.expect(";;", "to end the phrase");
    return phrase;
  }

  #phraseBody(): Phrase {
    const tokens = this.#tokens;
    const { current: first, spelling } = tokens;
    if (spelling === "begin_section" || spelling === "end_section") return this.#section(spelling);
    const declarer = DECLARERS.get(spelling);
    const declaration = declarer && this.#declaration(declarer, tokens.next());
    if (declaration && tokens.spelling !== "in") return { kind: "declaration", declaration, span: declaration.span };
    const expression = this.#expression(LEVEL.phrase, declaration && this.#letIn(declaration));
    return { kind: "expression", expression, span: tokens.since(first) };
  }

  #section(kind: "begin_section" | "end_section"): Phrase {
    const tokens = this.#tokens;
    const first = tokens.next();
    let title = "";
    while (["word", "number", "string"].includes(tokens.current.kind) || tokens.spelling === ".") {
      title += tokens.next().text;
    }
    return { kind, name: title || undefined, span: tokens.since(first) };
  }

  #expression(level: number, start?: Expr): Expr {
    const first = start?.span ?? this.#tokens.current;
    let left = start ?? this.#operand();
    for (;;) {
      const power = this.#power(this.#tokens.spelling);
      if ((power ?? APPLICATION) <= level) return left;
      left =
        power === undefined
          ? apply(left, this.#argumentOf(left), this.#tokens.since(first))
          : this.#operation(left, first);
    }
  }

  #argumentOf(fn: Expr): Expr {
    const argument = this.#expression(LEVEL.argument);
    const isPattern = argument.kind === "quotation" && fn.kind === "name" && this.#notation.takesPattern(fn.name);
    return isPattern ? { ...argument, quotation: asPattern(argument.quotation) } : argument;
  }

  #power(spelling: string): number | undefined {
    if ((spelling === ";" || spelling === "=" || spelling === ".") && this.#awaited[spelling]) {
      return CLOSING[spelling];
    }
    if (this.#notation.lexicon.infixes.has(spelling)) return USER_INFIX;
    return BINARY.get(spelling)?.[0] ?? POWER.get(spelling);
  }

  /** An expression that `closer` may end. */
  #before(closer: keyof typeof CLOSING, level: number): Expr {
    const outer = this.#awaited[closer];
    this.#awaited[closer] = true;
    const expr = this.#expression(level);
    this.#awaited[closer] = outer;
    return expr;
  }

  #operand(): Expr {
    const tokens = this.#tokens;
    const { current: token, spelling } = tokens;
    const declarer = DECLARERS.get(spelling);
    if (declarer) return this.#letIn(this.#declaration(declarer, tokens.next()));
    if (startsNothing(spelling)) throw tokens.unexpected("an expression");
    tokens.next();
    if (token.kind === "number") return literal(fromBigInt(BigInt(token.text)), token);
    if (token.kind === "string") return literal(token.text, token);
    if (token.kind === "quotation") return this.#quotation(token);
    return this.#construct(token);
  }

  /** What starts with a word or a symbol, which has just been taken. */
  #construct(token: Token): Expr {
    const tokens = this.#tokens;
    switch (token.text) {
      case "true":
      case "false":
        return literal(token.text === "true", token);
      case "_":
        return { kind: "wildcard", span: token };
      case "$":
        if (tokens.spelling === "" || tokens.spelling === ";;") throw tokens.unexpected("an operator after `$`");
        return name(tokens.next().text, tokens.since(token));
      case "(":
        return this.#bracketed(token);
      case "[":
        return this.#list(token);
      case "-":
        return apply(name(NEGATE, token), this.#expression(LEVEL.negated), tokens.since(token));
      case "not":
      case "do":
        return apply(name(token.text, token), this.#expression(LEVEL[token.text]), tokens.since(token));
      case "fail":
        return { kind: "failwith", token: literal("fail", token), span: token };
      case "failwith":
        return { kind: "failwith", token: this.#expression(LEVEL.failwith), span: tokens.since(token) };
      case "\\":
        return { kind: "lambda", clauses: [this.#clause()], span: tokens.since(token) };
      case "fun":
      case "|":
        return this.#clauses(token);
      case "case":
        return this.#case(token);
      case "if":
        return this.#conditional(token);
      case "while":
        return this.#while(token);
      case "else":
        return this.#expression(LEVEL.branch);
    }
    // As in HOL88, that includes a keyword such as `in`, where it cannot be an operator.
    return name(token.text, token);
  }

  /** The operator that is the current token, with `left` before it. */
  #operation(left: Expr, first: Span): Expr {
    const tokens = this.#tokens;
    const { current: operator, spelling } = tokens;
    if (TRAPS.has(spelling)) return { kind: "trap", body: left, arms: this.#handlers(), span: tokens.since(first) };
    if (BINARY.has(spelling) || this.#notation.lexicon.infixes.has(spelling)) return this.#infix(left, first);
    tokens.next();
    const where = WHERES.get(spelling);
    if (where) {
      return {
        kind: "let",
        declaration: this.#declaration(where, operator),
        body: left,
        span: tokens.since(first),
      };
    }
    switch (spelling) {
      case ",":
        return { kind: "pair", left, right: this.#expression(LEVEL.pair), span: tokens.since(first) };
      case "&":
      case "or":
        return { kind: spelling, left, right: this.#expression(LEVEL[spelling]), span: tokens.since(first) };
      case ":":
        return { kind: "typed", inner: left, type: parseType(tokens), span: tokens.since(first) };
      case ";": {
        const items = [left, ...tokens.separated(";", () => this.#expression(LEVEL.statement))];
        return { kind: "sequence", items, span: tokens.since(first) };
      }
      case ":=": {
        const target = toPattern(left, this.#notation.isConstructor);
        return { kind: "assign", target, value: this.#expression(LEVEL.assigned), span: tokens.since(first) };
      }
      case "=>":
        return { kind: "if", arms: this.#alternatives(left), span: tokens.since(first) };
    }
    const note = POWER.get(spelling) === POWER.get("if") ? "put brackets round what it begins" : undefined;
    throw new Problem("parse", `\`${spelling}\` is in the wrong place`, operator, note);
  }

  #infix(left: Expr, first: Span): Expr {
    const operator = this.#tokens.next();
    const fn = name(operator.text, operator);
    const fixity = this.#notation.lexicon.infixes.get(operator.text);
    const isLooseCons = operator.text === "." && this.#awaited["."];
    const level = isLooseCons ? CLOSING["."] - 1 : fixity ? undefined : BINARY.get(operator.text)?.[1];
    const right = this.#expression(level ?? LEVEL.userInfix);
    const span = this.#tokens.since(first);
    if (fixity === "curried") return apply(apply(fn, left, span), right, span);
    return apply(fn, { kind: "pair", left, right, span }, span);
  }

  #bracketed(opener: Token): Expr {
    if (this.#tokens.accept(")")) return literal(undefined, this.#tokens.since(opener));
    const inner = this.#expression(LEVEL.brackets);
    if (this.#tokens.accept(")")) return inner;
    throw new Problem("parse", "this bracket is never closed", opener, this.#tokens.unexpected("`)`").message);
  }

  #list(opener: Token): Expr {
    const tokens = this.#tokens;
    const items: Expr[] = [];
    while (!tokens.accept("]")) {
      items.push(this.#before(";", LEVEL.listItem));
      if (tokens.spelling !== "]") tokens.expect(";", "or `]` after an item of a list");
    }
    return { kind: "list", items, span: tokens.since(opener) };
  }

  #clause(): Clause {
    const parameters = this.#before(".", LEVEL.parameters);
    this.#tokens.expect(".", "after the pattern");
    return toClause(parameters, this.#expression(LEVEL.lambdaBody), this.#notation.isConstructor);
  }

  #clauses(first: Span): Expr {
    const clauses = this.#tokens.separated("|", () => this.#clause());
    return { kind: "lambda", clauses, span: this.#tokens.since(first) };
  }

  #case(first: Token): Expr {
    const subject = this.#expression(LEVEL.condition);
    this.#tokens.expect("of", "after the subject of `case`");
    return apply(this.#clauses(first), subject, this.#tokens.since(first));
  }

  #while(first: Token): Expr {
    const condition = this.#expression(LEVEL.condition);
    this.#tokens.expect("do", "after the condition of `while`");
    return {
      kind: "while",
      condition,
      body: this.#expression(LEVEL.statement),
      span: this.#tokens.since(first),
    };
  }

  /** `a then b if c loop d else e` */
  #conditional(first: Token): Expr {
    const tokens = this.#tokens;
    const arms = tokens.separated("if", (): Arm => {
      const guard = this.#expression(LEVEL.condition);
      const repeats = tokens.accept("loop");
      if (!repeats) tokens.expect("then", "or `loop` after the condition");
      return { guard, repeats, body: this.#expression(LEVEL.branch) };
    });
    const repeats = tokens.accept("loop");
    if (repeats || tokens.accept("else")) arms.push({ repeats, body: this.#expression(LEVEL.branch) });
    return { kind: "if", arms, span: tokens.since(first) };
  }

  /** What follows the first arrow of `a => b | c => d | e`. */
  #alternatives(condition: Expr): Arm[] {
    const arms: Arm[] = [];
    let next = condition;
    do {
      arms.push({ guard: next, body: this.#expression(LEVEL.condition), repeats: false });
      this.#tokens.expect("|", "and a second branch for this conditional");
      next = this.#expression(LEVEL.alternative);
    } while (this.#tokens.accept("=>"));
    return [...arms, { body: next, repeats: false }];
  }

  /** Any number of `?? tokens e`, and then perhaps `? e` or `?\x e`. With `!` for `?`, each one repeats. */
  #handlers(): Arm[] {
    const tokens = this.#tokens;
    const arms: Arm[] = [];
    while (TRAPS.has(tokens.spelling)) {
      const [mark, variety] = tokens.next().text;
      const repeats = mark === "!";
      if (variety === undefined) return [...arms, { repeats, body: this.#expression(LEVEL.handler) }];
      if (variety === "\\") {
        if (tokens.current.kind !== "word" && tokens.spelling !== "_") throw tokens.unexpected("a name for the token");
        const token = name(tokens.spelling, tokens.next());
        return [...arms, { token, repeats, body: this.#expression(LEVEL.guardedHandler) }];
      }
      const guard = this.#expression(LEVEL.argument);
      arms.push({ guard, repeats, body: this.#expression(LEVEL.guardedHandler) });
    }
    return arms;
  }

  #letIn(declaration: Declaration): Expr {
    if (declaration.kind === "type" || declaration.kind === "rectype") {
      throw new Problem("parse", "a concrete type can be declared only at top level", declaration.span);
    }
    this.#tokens.expect("in", "after a local declaration");
    const body = this.#expression(LEVEL.letBody);
    return { kind: "let", declaration, body, span: this.#tokens.since(declaration.span) };
  }

  #declaration(kind: Declaration["kind"], first: Token): Declaration {
    const tokens = this.#tokens;
    switch (kind) {
      case "lettype":
        return { kind, equations: parseTypeEquations(tokens, parseType), span: tokens.since(first) };
      case "type":
      case "rectype":
        return { kind, equations: parseTypeEquations(tokens, parseAlternatives), span: tokens.since(first) };
      case "abstype":
      case "absrectype": {
        const equations = parseTypeEquations(tokens, parseType);
        tokens.expect("with", "and the operations of the abstract type");
        return { kind, equations, definitions: this.#definitions(), span: tokens.since(first) };
      }
      case "letrec":
        return {
          kind,
          definitions: this.#definitions().flatMap(separateDefinitions),
          span: tokens.since(first),
        };
      default:
        return { kind, definitions: this.#definitions(), span: tokens.since(first) };
    }
  }

  #definitions(): Definition[] {
    return this.#tokens.separated("and", () => {
      const left = this.#before("=", LEVEL.definiendum);
      this.#tokens.expect("=", "in this declaration");
      return toDefinition(left, this.#expression(LEVEL.definiens), this.#notation.isConstructor);
    });
  }

  #quotation(token: Token): Expr {
    const antiquotations = (token.antiquotations ?? []).map((each) => this.#antiquotation(each));
    return {
      kind: "quotation",
      quotation: readQuotation(token, this.#notation),
      antiquotations,
      span: token,
    };
  }

  #antiquotation(antiquotation: Antiquotation): Expr {
    const { tokens } = antiquotation;
    if (tokens.length === 0) {
      throw new Problem("parse", "expected a name, or an expression in brackets, after `^`", antiquotation);
    }
    const end: Token = { ...tokens[tokens.length - 1], kind: "symbol", text: ";;" };
    return new Parser([...tokens, end], this.#notation).#operand();
  }
}

export const parsePhrase = (tokens: readonly Token[], notation: Notation): Phrase =>
  new Parser(tokens, notation).phrase();
