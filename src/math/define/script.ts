import { lemma } from "../../base/control/lemma.js";
import type { Namespace } from "../../base/syntax/names/namespace.js";
import {
  type Fixity,
  standardTheory,
  type Theory,
  VOCABULARY,
  type Vocabulary,
} from "../../base/syntax/names/vocabulary.js";
import { type Scope, scopeOf } from "../../base/syntax/scope.js";
import { destEq, lhs, listMkAbs, stripComb } from "../../base/terms/terms.js";
import {
  type Constant,
  concl,
  defineConst,
  EQ_MP,
  frees,
  nameOf,
  type Term,
  Thm,
  type TypeDefinition,
  type TypeOp,
} from "../../kernel/index.js";
import { listMkExists, stripForall } from "../../rules/logic/connectives.js";
import { ALPHA, unfold } from "../../rules/logic/equality.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import { createNamespace } from "../../rules/logic/scope.js";
import { PROVE, type Tactic } from "../../rules/tactics/index.js";
import { chooseAll, satisfied, witnessedBy } from "./choice.js";
import { type NewConstant, nameAndFixity } from "./definition.js";
import { defineSubtype } from "./subtype.js";

/** What HOL88 calls a fact. Whatever that is, Holt proves it. */
export type FactKind = "axiom" | "definition" | "theorem";

/** A built-in theorem: a function that proves it when first called. */
export interface Fact {
  (): Thm;
  /** Proves nothing, but defines the constants that it mentions. */
  readonly statement: () => Term;
  readonly kind: FactKind;
  /** The HOL88 theory that holds it, if one does. */
  readonly home: string | undefined;
  /** Grows in the order in which facts are written. */
  readonly serial: number;
}

/** Gives a tactic, tactics to be joined by `THEN`, or the theorem itself. */
export type Proof = (statement: Term) => Tactic | readonly Tactic[] | Thm;

type Text = [strings: TemplateStringsArray, ...pieces: string[]];

let written = 0;

/** The facts that have been proved, by their theorems. A saved theory refers to these, and does not prove them again. */
export const provedFacts = new Map<Thm, Fact>();

/** These scripts and all that they build on, each once, parents first. */
export const ancestryOf = (scripts: readonly Script[]): Script[] => [
  ...new Set(scripts.flatMap((script) => script.ancestry)),
];

function prove(statement: Term, proof: Proof): Thm {
  const how = proof(statement);
  return how instanceof Thm ? EQ_MP(ALPHA(concl(how), statement), how) : PROVE(statement, ...[how].flat());
}

/**
 * A part of a built-in theory, in HOL88's notation. It knows its own names and its parents'.
 * Writing a script does no work: each text is parsed, and each name defined, when first needed.
 */
export class Script {
  readonly home: string | undefined;
  readonly constants = new Map<string, () => Constant>();
  readonly types = new Map<string, () => TypeOp>();
  /** The scripts that this one builds on, parents first, and itself. */
  readonly ancestry: readonly Script[];
  readonly #own: Theory[] = [];
  #scope: Scope | undefined;

  constructor(home: string | undefined, parents: readonly Script[]) {
    this.home = home;
    this.ancestry = [...ancestryOf(parents), this];
  }

  get [VOCABULARY](): Vocabulary {
    return { includes: this.ancestry.flatMap((script) => script.#own) };
  }

  /** The names of a script with no home are private, and the printer is not told of them. */
  #add(names: Vocabulary): void {
    this.#own.push(this.home === undefined ? { [VOCABULARY]: names } : standardTheory(names));
  }

  addConstant(name: string, constant: () => Constant, fixity?: Fixity): void {
    this.constants.set(name, constant);
    const named = (wanted: Fixity): string[] => (fixity === wanted ? [name] : []);
    this.#add({ constants: { [name]: constant }, infixes: named("infix"), binders: named("binder") });
  }

  addType(name: string, op: () => TypeOp): void {
    this.types.set(name, op);
    this.#add({ types: { [name]: op } });
  }

  addNumerals(numeral: (digits: string) => Constant): void {
    this.#add({ numeral });
  }

  /** One of the script's own constants. */
  constant(name: string): Constant {
    const constant = this.constants.get(name);
    if (!constant) throw new RangeError(`this script does not define ${name}`);
    return constant();
  }

  #namespace(): Namespace {
    return createNamespace({ dialect: "hol88", openTypes: "error" }, this);
  }

  /** Reads a text in which the constants that it is to define are still variables. */
  #parseDefining(names: readonly NewConstant[], text: string): Term {
    const namespace = this.#namespace();
    for (const [name, fixity] of names.map(nameAndFixity)) {
      namespace.remove(name);
      if (fixity) namespace.setFixity(name, fixity);
    }
    return scopeOf(namespace).parseTerm(text);
  }

  #parser(): Scope {
    this.#scope ??= scopeOf(this.#namespace());
    return this.#scope;
  }

  #fact(kind: FactKind, claim: string | (() => Term), proof: Proof): Fact {
    const statement = lemma(typeof claim === "string" ? () => this.#parser().parseTerm(claim) : claim);
    const theorem = lemma(() => {
      const th = prove(statement(), proof);
      provedFacts.set(th, fact);
      return th;
    });
    const fact: Fact = Object.assign(theorem, { statement, kind, home: this.home, serial: written++ });
    return fact;
  }

  readonly term: Scope["term"] = (...template) => this.#parser().term(...template);

  /** A fact of the given kind, and then its proof. */
  readonly stated =
    (kind: FactKind) =>
    (...text: Text) =>
    (proof: Proof): Fact =>
      this.#fact(kind, String.raw(...text), proof);

  readonly theorem = this.stated("theorem");

  /** A theorem that no theory lists. */
  readonly lemma =
    (...text: Text) =>
    (proof: Proof): (() => Thm) =>
      lemma(() => prove(this.#parser().parseTerm(String.raw(...text)), proof));

  /** Defines a constant by an equation `!x1 ... xn. c x1 ... xn = t`. */
  readonly definition =
    (name: string, fixity?: Fixity) =>
    (...text: Text): Fact => {
      const source = String.raw(...text);
      const defined = lemma(() => {
        const [left, right] = destEq(stripForall(this.#parseDefining([[name, fixity]], source))[1]);
        return defineConst(name, listMkAbs(stripComb(left)[1], right));
      });
      this.addConstant(name, () => defined().constant, fixity);
      const fact: Fact = this.#fact("definition", source, () => {
        const [variables, equation] = stripForall(fact.statement());
        return GENL(variables, unfold(defined(), ...stripComb(lhs(equation))[1]));
      });
      return fact;
    };

  /** Defines constants by choice, so only the fact needs the proof that such values exist. */
  readonly specification =
    (...names: NewConstant[]) =>
    (...text: Text) =>
    (proof: Proof): Fact => {
      const source = String.raw(...text);
      const existence = lemma(() => {
        const property = this.#parseDefining(names, source);
        const variables = names.flatMap((c) => frees(property).filter((v) => nameOf(v) === nameAndFixity(c)[0]));
        return listMkExists(variables, property);
      });
      const defined = lemma(() => chooseAll(names, existence()));
      for (const [i, [name, fixity]] of names.map(nameAndFixity).entries()) {
        this.addConstant(name, () => defined()[i].constant, fixity);
      }
      const statement = (): Term => defined().reduce(witnessedBy, existence());
      return this.#fact("definition", statement, () => satisfied(defined(), prove(existence(), proof)));
    };

  /** From `|- P t`, defines a type of the values that satisfy `P`. Its bijections are known only if named. */
  subtype(names: { type: string; abs?: string; rep?: string }, witness: () => Thm): () => TypeDefinition {
    const defined = lemma(() => defineSubtype(names, witness()));
    this.addType(names.type, () => defined().op);
    if (names.rep) this.addConstant(names.rep, () => defined().rep);
    if (names.abs) this.addConstant(names.abs, () => defined().abs);
    return defined;
  }
}
