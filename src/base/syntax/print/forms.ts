import {
  boolType,
  COMB,
  CONST,
  type Constant,
  constantOf,
  frees,
  isEq,
  kindOf,
  leftOf,
  nameOf,
  poll,
  rightOf,
  type Term,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { isAbs, isBinary, isComb, isVar, leftOperand, operatorOf } from "../../terms/terms.js";
import type { Connective } from "../grammar/brackets.js";
import type { Prefix } from "../grammar/grammar.js";
import { isIdentifier } from "../names/characters.js";
import type { Namespace } from "../names/namespace.js";
import { ConstantSpeller, type Spelling } from "./spelling.js";

/** The notations that can be turned off, under the names of HOL88's flags. */
export type Notation = "list" | "set" | "cond" | "quant" | "restrict" | "let" | "uncurry" | "infix" | "interface";

/** A bound variable, or a pair of patterns. */
export type Bound = Term | readonly [Bound, Bound];

export type Abstraction = { readonly bound: Bound; readonly body: Term };
export type Binder = Abstraction & { shape: "binder"; name: string; restriction?: Term };
export type Binary = { shape: Connective | "infix"; name: string; left: Term; right: Term };
export type Binding = { head: Bound; parameters: Bound[]; value: Term };
export type Let = { shape: "let"; bindings: Binding[]; body: Term };
export type Application = { shape: "application"; head: Term; args: Term[] };

const CONNECTIVES: ReadonlySet<string> = new Set<Connective>(["=", "==>", "\\/", "/\\", ","]);
const isConnective = (name: string): name is Connective => CONNECTIVES.has(name);

/** How the outermost part of a term is written. */
export type Form =
  | Binder
  | Binary
  | Let
  | Application
  | { shape: "name"; digits?: string }
  | { shape: "~" | "sign"; prefix: Prefix; operand: Term }
  | { shape: "list" | "set"; items: Term[] }
  | { shape: "comprehension"; member: Term; condition: Term }
  | { shape: "conditional"; test: Term; first: Term; second: Term };

/** A longer pattern or `let` is printed as plain applications, so that recognizing one takes bounded time. */
const LONGEST = 200;

function isTupleOf([first, ...others]: readonly Term[], bound: Bound): boolean {
  if (others.length === 0) return bound === first;
  return Array.isArray(bound) && bound[0] === first && isTupleOf(others, bound[1]);
}

const NAME: Form = { shape: "name" };

interface FormOptions {
  readonly without?: ReadonlySet<Notation>;
  readonly types?: boolean;
}

/** Finds the notation for each part of some terms that are printed together. */
export class Forms {
  readonly #names: Namespace;
  readonly #without: ReadonlySet<Notation> | undefined;
  readonly #speller: ConstantSpeller;
  readonly #spellings = new Map<Constant, Spelling>();
  /** Chains of `CONS` that are known not to end in `NIL`, and the same for sets. */
  readonly #unended = new Set<Term>();

  constructor(names: Namespace, terms: readonly Term[], { without, types = false }: FormOptions) {
    this.#speller = new ConstantSpeller(names, terms, types && names.builtins !== undefined);
    this.#names = names;
    this.#without = without;
  }

  of(t: Term): Form {
    return this.#special(t) ?? (isComb(t) ? this.#application(t) : NAME);
  }

  /** How a term is spelled, if it is a constant. */
  spelling(t: Term): Spelling | undefined {
    const constant = constantOf(t);
    if (!constant) return undefined;
    let spelling = this.#spellings.get(constant);
    if (!spelling) {
      spelling = this.#speller.spell(constant, this.written(constant.name));
      this.#spellings.set(constant, spelling);
    }
    return spelling;
  }

  /** What is written for an operator or a binder. */
  written(name: string): string {
    const { customs } = this.#names;
    return name === "\\" ? customs.lambda : (this.#uses("interface") && customs.aliasOf(name)) || name;
  }

  /** HOL88 prints a variable `T` as `T`, and so does a session, if the constant is not beside it. */
  borrowsName(v: Term): boolean {
    const name = nameOf(v);
    if (this.#names.grammar.wary || !this.#names.readsAsConstant(name)) return false;
    return isIdentifier(name) && !this.#names.fixity(name) && !this.#speller.occurs(CONST, name);
  }

  isName(t: Term): boolean {
    return kindOf(t) < COMB && !this.#special(t);
  }

  binary(t: Term): Binary | undefined {
    if (!isBinary(t) || !this.#isInfix(operatorOf(t)) || !this.#uses("infix") || this.#set(t)) return undefined;
    if (this.#names.builtins && this.#list(t)) return undefined;
    const left = leftOperand(t);
    const right = rightOf(t);
    const name = this.spelling(operatorOf(t))?.symbol ?? nameOf(operatorOf(t));
    if (name === "=" && this.#names.grammar.precedences.infixes.has("<=>")) {
      const isIff = isEq(t) && typeOf(left) === boolType && this.#names.equation("<=>");
      return isIff ? { shape: "=", name: "<=>", left, right } : { shape: "infix", name, left, right };
    }
    return { shape: isConnective(name) ? name : "infix", name, left, right };
  }

  binder(t: Term): Binder | undefined {
    const lambda = isAbs(t) || this.#uses("uncurry") ? this.#abstraction(t) : undefined;
    if (lambda) return { shape: "binder", name: "\\", ...lambda };
    if (!isComb(t)) return undefined;
    const head = leftOf(t);
    const isRestricted = isComb(head);
    const name = isRestricted ? this.#restricted(leftOf(head)) : this.#quantifier(head);
    const abstraction = name === undefined ? undefined : this.#abstraction(rightOf(t));
    if (!name || !abstraction) return undefined;
    return { shape: "binder", name, ...abstraction, restriction: isRestricted ? rightOf(head) : undefined };
  }

  #uses(notation: Notation): boolean {
    return !this.#without?.has(notation);
  }

  #isInfix(t: Term): boolean {
    if (!isVar(t)) return this.spelling(t)?.fixity === "infix";
    return this.#names.fixity(nameOf(t)) === "infix" && !this.#names.isConstant(nameOf(t));
  }

  #is(role: string, t: Term): boolean {
    return constantOf(t)?.name === role && this.spelling(t)?.role === role;
  }

  #isBinary(role: string, t: Term): boolean {
    return isBinary(t) && this.#is(role, operatorOf(t));
  }

  #special(t: Term): Form | undefined {
    return (
      this.#set(t) ??
      this.binary(t) ??
      this.#numeral(t) ??
      this.#disequation(t) ??
      this.#prefixed(t) ??
      this.#comprehension(t) ??
      this.#list(t) ??
      this.#conditional(t) ??
      this.binder(t) ??
      this.#let(t)
    );
  }

  #application(t: Term): Application {
    const args: Term[] = [];
    let head = t;
    do {
      args.push(rightOf(head));
      head = leftOf(head);
    } while (isComb(head) && !this.#special(head));
    return { shape: "application", head, args: args.reverse() };
  }

  #numeral(t: Term): Form | undefined {
    const digits = this.#names.builtins?.digitsOf(t);
    return digits === undefined ? undefined : { shape: "name", digits };
  }

  #disequation(t: Term): Binary | undefined {
    if (!isComb(t) || !this.#is("~", leftOf(t)) || !this.#names.equation("<>") || !isEq(rightOf(t))) return undefined;
    const [left, right] = [leftOperand(rightOf(t)), rightOf(rightOf(t))];
    return typeOf(left) === boolType ? undefined : { shape: "infix", name: "<>", left, right };
  }

  #prefixed(t: Term): Form | undefined {
    if (!isComb(t) || !this.#uses("infix")) return undefined;
    const prefix = this.#names.grammar.prefixes.find(({ constant }) => this.#is(constant, leftOf(t)));
    return prefix && { shape: prefix.symbol === "~" ? "~" : "sign", prefix, operand: rightOf(t) };
  }

  #conditional(t: Term): Form | undefined {
    if (!isComb(t) || !this.#isBinary("COND", leftOf(t)) || !this.#uses("cond")) return undefined;
    return { shape: "conditional", test: leftOperand(leftOf(t)), first: leftOperand(t), second: rightOf(t) };
  }

  #list(t: Term): Form | undefined {
    return this.#enumeration("list", "NIL", "CONS", t);
  }

  #set(t: Term): Form | undefined {
    const { finiteSets } = this.#names.customs;
    return finiteSets && this.#enumeration("set", finiteSets.empty, finiteSets.insert, t);
  }

  #enumeration(shape: "list" | "set", empty: string, insert: string, t: Term): Form | undefined {
    if (!this.#uses(shape)) return undefined;
    const cells: Term[] = [];
    for (; this.#isBinary(insert, t) && !this.#unended.has(t); t = rightOf(t)) {
      poll();
      cells.push(t);
    }
    if (this.#is(empty, t)) return { shape, items: cells.map(leftOperand) };
    for (const cell of cells) this.#unended.add(cell);
    return undefined;
  }

  /** `{t | p}` is read as binding the variables that its sides share, so it is written only if it binds those. */
  #comprehension(t: Term): Form | undefined {
    const { setAbstraction } = this.#names.customs;
    if (!setAbstraction || !isComb(t) || !this.#is(setAbstraction, leftOf(t)) || !this.#uses("set")) return undefined;
    const abstraction = this.#abstraction(rightOf(t));
    if (!abstraction || !this.#isBinary(",", abstraction.body)) return undefined;
    const [member, condition] = [leftOperand(abstraction.body), rightOf(abstraction.body)];
    const shared = frees(member).filter((v) => varFreeIn(v, condition));
    return isTupleOf(shared, abstraction.bound) ? { shape: "comprehension", member, condition } : undefined;
  }

  #quantifier(head: Term): string | undefined {
    return this.spelling(head)?.fixity === "binder" && this.#uses("quant") ? constantOf(head)?.name : undefined;
  }

  #restricted(head: Term): string | undefined {
    if (!constantOf(head) || !this.#uses("restrict") || !this.#names.restrictsBinders) return undefined;
    for (const [binder, role] of this.#names.customs.restrictions) if (this.#is(role, head)) return binder;
    return undefined;
  }

  /** `\x. b`, or `UNCURRY (\x y. b)` as `\(x, y). b`. */
  #abstraction(t: Term, budget = { left: LONGEST }): Abstraction | undefined {
    if (isAbs(t)) return { bound: leftOf(t), body: rightOf(t) };
    if (!isComb(t) || !this.#is("UNCURRY", leftOf(t)) || budget.left-- === 0) return undefined;
    const first = this.#abstraction(rightOf(t), budget);
    const second = first && this.#abstraction(first.body, budget);
    return second && { bound: [first.bound, second.bound], body: second.body };
  }

  /** Up to `count` abstractions, and what is beneath them. */
  #parameters(t: Term, count: number): [Bound[], Term] {
    const bound: Bound[] = [];
    for (let next = this.#abstraction(t); next && bound.length < count; next = this.#abstraction(t)) {
      bound.push(next.bound);
      t = next.body;
    }
    return [bound, t];
  }

  #let(t: Term): Let | undefined {
    const values: Term[] = [];
    for (; this.#isBinary("LET", t) && values.length < LONGEST; t = leftOperand(t)) values.unshift(rightOf(t));
    if (values.length === 0 || !this.#uses("let")) return undefined;
    const [heads, body] = this.#parameters(t, values.length);
    if (heads.length < values.length) return undefined;
    const bindings = heads.map((head, i) => {
      const [parameters, value] = this.#parameters(values[i], Infinity);
      return { head, parameters, value };
    });
    return { shape: "let", bindings, body };
  }
}
