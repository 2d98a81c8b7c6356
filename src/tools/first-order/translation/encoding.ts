import { TermMap } from "../../../base/terms/term-map.js";
import { genvar, isAbs, isComb, isVar, leftOperand, lhs, rand, stripComb } from "../../../base/terms/terms.js";
import {
  BETA_CONV,
  boolType,
  concl,
  constantOf,
  leftOf,
  mkAbs,
  mkComb,
  postOrder,
  REFL,
  rightOf,
  sizeOf,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
  varFreeIn,
} from "../../../kernel/index.js";
import { conditional, F, select, T } from "../../../rules/logic/connectives.js";
import { type InputLiteral, PROPOSITION, type Tree, tree } from "../problem.js";
import type { Work } from "../work.js";
import { argumentFor, branches, choice, etaExpansion, isFunctionType, logicalArity, truthValue } from "./laws.js";
import { Signature } from "./signature.js";
import type { Variables } from "./variables.js";

/** A term of more nodes is not recursed over, and one of more symbols gets a name. So all trees are shallow. */
const LARGE = 128;

/** A theorem that says what a symbol means. Its `atoms` stand for the trees given, whatever they look like. */
export interface Law {
  readonly theorem: Thm;
  readonly atoms?: ReadonlyMap<Term, Atom>;
}

/** The sides of an equation, or an atom alone. */
export type Atom = Omit<InputLiteral, "positive">;

/** Turns terms into trees. What is not first-order becomes a symbol, and gets a law. */
export class Encoder {
  readonly signature = new Signature();
  /** The laws of the symbols so far. */
  readonly laws: Law[] = [];
  /** The types of the functions that occur as values, and not only as the heads of applications. */
  readonly valueTypes = new Set<Type>();
  readonly #variables: Variables;
  readonly #work: Work;
  /** The trees of the terms that are large or boolean. */
  #known: TermMap<Tree> | undefined;
  #choices: TermMap<Law> | undefined;

  constructor(variables: Variables, work: Work) {
    this.#variables = variables;
    this.#work = work;
  }

  /** The atom for a formula that the clause form does not take apart. */
  predicate(t: Term): Atom {
    return { left: this.#application(t, PROPOSITION), right: undefined };
  }

  equation(left: Term, right: Term): Atom {
    return { left: this.term(left), right: this.term(right) };
  }

  /** A symbol of its own for `t`, applied to the universal variables in it. */
  name(t: Term, sort: number, parameters = this.#variables.universalsIn(t)): Tree {
    const args = parameters.map((v) => this.term(v));
    return tree(this.signature.template(parameters, t, sort), sort, args);
  }

  term(t: Term): Tree {
    const type = typeOf(t);
    const sort = this.signature.sortOf(type);
    if (isFunctionType(type)) this.valueTypes.add(type);
    const number = this.#variables.numberOf(t);
    if (number !== undefined) return tree(~number, sort, []);
    if (sizeOf(t) > LARGE) return this.#large(t);
    return type === boolType ? this.#once(t, () => this.#whole(t)) : this.#application(t, sort);
  }

  #once(t: Term, encode: () => Tree): Tree {
    this.#known ??= new TermMap();
    return this.#known.get(t) ?? this.#known.set(t, encode());
  }

  /** Encodes the large arguments first, so that the recursion finds them done. */
  #large(t: Term): Tree {
    const isToDo = (part: Term): boolean => sizeOf(part) > LARGE && !this.#known?.get(part);
    const parts = postOrder(t, (part) => (isToDo(part) ? stripComb(part)[1].filter(isToDo) : []));
    return parts.map((part) => this.#once(part, () => this.#whole(part)))[parts.length - 1];
  }

  /** The tree of a term that is boolean or large, with the laws that this calls for. */
  #whole(t: Term): Tree {
    let encoded = this.#application(t, this.signature.sortOf(typeOf(t)));
    if (encoded.size > LARGE) {
      const name = this.name(t, encoded.sort, this.#universalsIn(encoded));
      this.#addLaw(REFL(t), (law) => [[law, { left: name, right: encoded }]]);
      encoded = name;
    }
    if (typeOf(t) !== boolType || t === T || t === F) return encoded;
    this.#addLaw(truthValue(t), (law) => [
      [rand(leftOperand(law)), { left: encoded, right: this.term(T) }],
      [rand(rand(law)), { left: encoded, right: this.term(F) }],
    ]);
    return encoded;
  }

  #universalsIn(encoded: Tree): Term[] {
    const variables = postOrder(encoded, ({ args }) => args).filter(({ head }) => head < 0);
    return [...new Set(variables.map(({ head }) => this.#variables.universals[~head]))];
  }

  #addLaw(theorem: Thm, atoms: (law: Term) => [Term, Atom][]): void {
    this.laws.push({ theorem, atoms: new Map(atoms(concl(theorem))) });
  }

  #application(t: Term, sort: number): Tree {
    const [head, args] = stripComb(t);
    this.#work.spend(5 + args.length);
    if (isAbs(head)) return this.#applied(this.#abstraction(head), args, sort);
    if (this.#variables.numberOf(head) !== undefined) return this.#applied(this.term(head), args, sort);
    if (args.length < logicalArity(head)) return this.#defined(t, etaExpansion);
    if (constantOf(head) === conditional.constant && typeOf(args[1]) !== boolType) {
      const whole = args.slice(3).reduce((f) => leftOf(f), t);
      return this.#applied(this.#defined(whole, branches), args.slice(3), sort);
    }
    const encoded = args.map((arg) => this.term(arg));
    if (constantOf(head) === select) this.#addChoice(args[0]);
    return tree(this.signature.head(head, args.length, sort), sort, encoded);
  }

  #applied(f: Tree, args: readonly Term[], sort: number): Tree {
    return this.apply(
      f,
      args.map((arg) => this.term(arg)),
      sort,
    );
  }

  /** A function that is a value, applied to each argument in turn. The result has the sort given. */
  apply(f: Tree, args: readonly Tree[], sort: number): Tree {
    const { signature } = this;
    return args.reduce((g, arg, i) => {
      const result = i === args.length - 1 ? sort : signature.sortOf(typeArgs(signature.types[g.sort])[1]);
      return tree(signature.application(g.sort, result), result, [g, arg]);
    }, f);
  }

  /** A name for `t`. Where its law mentions `t` again, that is the name too. */
  #defined(t: Term, law: (t: Term) => Thm): Tree {
    const known = this.signature.meanings.length;
    const name = this.name(t, this.signature.sortOf(typeOf(t)));
    if (isFunctionType(typeOf(t))) this.valueTypes.add(typeOf(t));
    if (name.head >= known) this.laws.push({ theorem: law(t) });
    return name;
  }

  #addChoice(predicate: Term): void {
    this.#choices ??= new TermMap();
    if (this.#choices.get(predicate)) return;
    const theorem = choice(predicate, this.#variables.universal(argumentFor(predicate)));
    this.laws.push(this.#choices.set(predicate, { theorem }));
  }

  /** An abstraction is a symbol applied to its largest parts without bound variables, so that like ones unify. */
  #abstraction(t: Term): Tree {
    const [template, parameters, parts] = this.#skeleton(t);
    const sort = this.signature.sortOf(typeOf(t));
    const known = this.signature.meanings.length;
    const name = this.name(template, sort, parameters);
    this.valueTypes.add(typeOf(t));
    if (name.head >= known) this.#addReduction(template, name);
    return tree(
      name.head,
      sort,
      parts.map((part) => this.term(part)),
    );
  }

  #addReduction(abstraction: Term, encoded: Tree): void {
    const v = this.#variables.universal(argumentFor(abstraction));
    const theorem = BETA_CONV(mkComb(abstraction, v));
    const redex = lhs(concl(theorem));
    if (typeOf(redex) !== boolType) this.laws.push({ theorem });
    else this.#addLaw(theorem, () => [[redex, { left: this.#applied(encoded, [v], PROPOSITION), right: undefined }]]);
  }

  #skeleton(abstraction: Term): [template: Term, parameters: Term[], parts: Term[]] {
    if (sizeOf(abstraction) > LARGE) {
      const universals = this.#variables.universalsIn(abstraction);
      return [abstraction, universals, universals];
    }
    const [parameters, parts]: Term[][] = [[], []];
    const hollow = (t: Term, bound: readonly Term[], isApplied: boolean): Term => {
      if (!bound.some((v) => varFreeIn(v, t)) && (!isApplied || isVar(stripComb(t)[0]))) {
        parts.push(t);
        return parameters[parameters.push(this.#variables.universal(genvar(typeOf(t)))) - 1];
      }
      if (isComb(t)) return mkComb(hollow(leftOf(t), bound, true), hollow(rightOf(t), bound, false));
      return isAbs(t) ? mkAbs(leftOf(t), hollow(rightOf(t), [...bound, leftOf(t)], false)) : t;
    };
    return [hollow(abstraction, [], true), parameters, parts];
  }
}
