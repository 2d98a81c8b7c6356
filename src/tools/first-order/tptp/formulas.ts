import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { cited } from "../../../base/syntax/read/parse-error.js";
import { listMkComb } from "../../../base/terms/terms.js";
import { boolType, mkEq, mkFunType, mkVar, type Term, type Type } from "../../../kernel/index.js";
import {
  alpha,
  F,
  listMkConj,
  listMkDisj,
  listMkForall,
  mkConj,
  mkDisj,
  mkExists,
  mkForall,
  mkImp,
  mkNeg,
  T,
} from "../../../rules/logic/connectives.js";
import type { Lexer } from "./lexer.js";

/** The type of a problem's individuals. */
export const individual: Type = alpha;

const NOT_ASSOCIATIVE = new Map<string, (a: Term, b: Term) => Term>([
  ["<=>", mkEq],
  ["=>", mkImp],
  ["<=", (a, b) => mkImp(b, a)],
  ["<~>", (a, b) => mkNeg(mkEq(a, b))],
  ["~|", (a, b) => mkNeg(mkDisj(a, b))],
  ["~&", (a, b) => mkNeg(mkConj(a, b))],
]);

const isConnective = (text: string): boolean => text === "&" || text === "|" || NOT_ASSOCIATIVE.has(text);

/** A symbol is a variable. Its type tells apart the uses of one name with different numbers of arguments. */
function applied(name: string, args: readonly Term[], result: Type): Term {
  return listMkComb(
    mkVar(
      name,
      args.reduce((range) => mkFunType(individual, range), result),
    ),
    args,
  );
}

/** Reads one formula of `fof`, or one clause of `cnf`. */
class FormulaReader {
  readonly #lexer: Lexer;
  readonly #isClause: boolean;
  readonly #objects: Set<Term>;
  /** How many quantifiers round this place bind each variable. In a clause, the variables so far. */
  readonly #bound = new Map<string, number>();

  constructor(lexer: Lexer, isClause: boolean, objects: Set<Term>) {
    this.#lexer = lexer;
    this.#isClause = isClause;
    this.#objects = objects;
  }

  read(): Term {
    const t = recurse(this.#formula());
    return this.#isClause
      ? listMkForall(
          [...this.#bound.keys()].map((name) => mkVar(name, individual)),
          t,
        )
      : t;
  }

  *#formula(): Recursion<Term> {
    const lexer = this.#lexer;
    if (lexer.text === "[" && !this.#isClause) return yield* this.#sequent();
    const operands = [yield this.#unit()];
    const connective = lexer.text;
    if (!isConnective(connective)) return operands[0];
    if (connective !== "|") this.#refuseInClause();
    const join = NOT_ASSOCIATIVE.get(connective);
    while ((!join || operands.length === 1) && lexer.accept(connective)) operands.push(yield this.#unit());
    if (isConnective(lexer.text)) {
      this.#refuseInClause();
      const reason = `${cited(lexer.text)} cannot follow ${cited(connective)} without brackets`;
      throw lexer.error("SyntaxError", reason, lexer.span, "TPTP's connectives have no precedence");
    }
    return join ? join(operands[0], operands[1]) : (connective === "&" ? listMkConj : listMkDisj)(operands);
  }

  *#sequent(): Recursion<Term> {
    const lexer = this.#lexer;
    const sides: Term[][] = [[], []];
    for (const side of sides) {
      if (side === sides[1]) lexer.expect("-->");
      lexer.expect("[");
      if (lexer.text !== "]")
        do side.push(yield this.#formula());
        while (lexer.accept(","));
      lexer.expect("]");
    }
    return mkImp(listMkConj([...sides[0], T]), listMkDisj([...sides[1], F]));
  }

  *#unit(): Recursion<Term> {
    const lexer = this.#lexer;
    if (lexer.accept("~")) return mkNeg(yield this.#unit());
    if (lexer.text === "!" || lexer.text === "?") return yield* this.#quantified();
    if (!lexer.accept("(")) return yield* this.#atom();
    const t = yield this.#formula();
    lexer.expect(")");
    return t;
  }

  *#quantified(): Recursion<Term> {
    const lexer = this.#lexer;
    this.#refuseInClause();
    const bind = lexer.advance() === "!" ? mkForall : mkExists;
    const names: string[] = [];
    lexer.expect("[");
    do names.push(lexer.take("a variable, which begins with a capital", "variable"));
    while (lexer.accept(","));
    lexer.expect("]", lexer.text === ":" ? "the variables of `fof` have no types" : undefined);
    lexer.expect(":");
    for (const name of names) this.#bound.set(name, (this.#bound.get(name) ?? 0) + 1);
    const body = yield this.#unit();
    for (const name of names) this.#bound.set(name, (this.#bound.get(name) as number) - 1);
    return names.reduceRight((t, name) => bind(mkVar(name, individual), t), body);
  }

  *#atom(): Recursion<Term> {
    const lexer = this.#lexer;
    if (lexer.accept("$true")) return T;
    if (lexer.accept("$false")) return F;
    if (lexer.kind === "symbol" || lexer.kind === "end") throw lexer.expected("a formula");
    const isEquality = (): boolean => lexer.text === "=" || lexer.text === "!=";
    const name = lexer.kind === "word" ? lexer.advance() : undefined;
    const args = name === undefined ? [] : yield* this.#arguments();
    if (name !== undefined && !isEquality()) return applied(name, args, boolType);
    const left = name === undefined ? this.#leaf() : applied(name, args, individual);
    if (!isEquality()) throw lexer.expected("`=` or `!=` after this term", "a predicate's name begins in lower case");
    const isNegated = lexer.advance() === "!=";
    const equation = mkEq(left, yield this.#term());
    return isNegated ? mkNeg(equation) : equation;
  }

  *#arguments(): Generator<Recursion<Term>, Term[], Term> {
    const args: Term[] = [];
    if (!this.#lexer.accept("(")) return args;
    do args.push(yield this.#term());
    while (this.#lexer.accept(","));
    this.#lexer.expect(")");
    return args;
  }

  *#term(): Recursion<Term> {
    if (this.#lexer.kind !== "word") return this.#leaf();
    return applied(this.#lexer.advance(), yield* this.#arguments(), individual);
  }

  /** A variable, a distinct object or an integer. */
  #leaf(): Term {
    const lexer = this.#lexer;
    const { kind, text } = lexer;
    if (kind === "symbol" || kind === "end" || text === "$true" || text === "$false") throw lexer.expected("a term");
    if (kind === "defined" || (kind === "number" && /[./Ee]/.test(text))) {
      throw lexer.error("Inappropriate", `${cited(text)} has a built-in meaning, which Holt does not give it`);
    }
    if (kind === "variable" && this.#isClause) this.#bound.set(text, 1);
    if (kind === "variable" && !this.#bound.get(text)) {
      const hint = "a quantifier covers only the next unit: write `! [X] : ( ... )`";
      throw lexer.error("InputError", `no quantifier binds the variable ${cited(text)}`, lexer.span, hint);
    }
    const leaf = mkVar(
      kind === "number" ? text.replace(/^\+?(-?)0*(?=\d)/, "$1").replace(/^-0$/, "0") : text,
      individual,
    );
    if (kind !== "variable") this.#objects.add(leaf);
    lexer.advance();
    return leaf;
  }

  #refuseInClause(): void {
    if (!this.#isClause) return;
    const lexer = this.#lexer;
    throw lexer.error(
      "SyntaxError",
      `a clause cannot have ${cited(lexer.text)}`,
      lexer.span,
      "write this formula with `fof`",
    );
  }
}

/** Reads a formula, closing it if it is a clause. Its distinct objects and integers are added to `objects`. */
export const readFormula = (lexer: Lexer, isClause: boolean, objects: Set<Term>): Term =>
  new FormulaReader(lexer, isClause, objects).read();
