// Reads a semiring or a ring off the theorems that a user gives.

import { checkOptions } from "../../../base/control/arguments.js";
import { attempt } from "../../../base/control/attempt.js";
import { derivedOnce } from "../../../base/control/derived.js";
import { genvar } from "../../../base/terms/terms.js";
import {
  boolType,
  concl,
  failure,
  hyp,
  instantiate,
  isEq,
  isVarType,
  matchTypeInto,
  mkFunType,
  type ProofFailure,
  partsOf,
  postOrder,
  recordProofs,
  rightOf,
  SYM,
  type Term,
  Thm,
  TRANS,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { stripForall } from "../../../rules/logic/connectives.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { GivenLaw } from "../../../tools/normalize/laws.js";
import { type Monoid, monoid, type Ring, ring, type Semiring, semiring } from "../../define/algebra.js";
import { type Law, type LawMaker, lawOf, lawsAbout, type Operation, operation } from "../../define/equational.js";
import { numType, suc, zero } from "../../theories/num/peano.js";
import type { Algebra } from "./algebra.js";
import { algebraFrom, type Structure } from "./completion.js";
import type { Semirings } from "./normalizer.js";

/** The laws of a commutative semiring. `+`, `*`, `0` and the rest stand for any terms. */
export interface SemiringTheorems {
  /** `|- x + (y + z) = (x + y) + z` */
  readonly addAssoc: Thm;
  /** `|- x + y = y + x` */
  readonly addComm: Thm;
  /** `|- 0 + x = x` */
  readonly addZero: Thm;
  /** `|- x * (y * z) = (x * y) * z` */
  readonly mulAssoc: Thm;
  /** `|- x * y = y * x` */
  readonly mulComm: Thm;
  /** `|- 1 * x = x` */
  readonly mulOne: Thm;
  /** `|- (x + y) * z = x * z + y * z` */
  readonly distrib: Thm;
  /** `|- 0 * x = 0`. A ring needs none. */
  readonly mulZero?: Thm;
  /** `|- -x + x = 0`, which makes it a ring. */
  readonly negation?: Thm;
  /** `|- x - y = x + -y`, in a ring. */
  readonly subtraction?: Thm;
  /** `|- x EXP 0 = 1 /\ x EXP SUC n = x * x EXP n`. Without it, results repeat their factors. */
  readonly power?: Thm;
  /** `|- &0 = 0 /\ &(SUC n) = &n + 1`. Without it, results spell their coefficients with `1`, `+` and `*`. */
  readonly numerals?: Thm;
}

type Kind = keyof SemiringTheorems;

const SHAPES: Readonly<Record<Kind, string>> = {
  addAssoc: "x + (y + z) = (x + y) + z",
  addComm: "x + y = y + x",
  addZero: "0 + x = x",
  mulAssoc: "x * (y * z) = (x * y) * z",
  mulComm: "x * y = y * x",
  mulOne: "1 * x = x",
  distrib: "(x + y) * z = x * z + y * z",
  mulZero: "0 * x = 0",
  negation: "-x + x = 0",
  subtraction: "x - y = x + -y",
  power: "x EXP 0 = 1 /\\ x EXP SUC n = x * x EXP n",
  numerals: "&0 = 0 /\\ &(SUC n) = &n + 1",
};

const RULE = "polynomialTools";

/** The theorems that were given, each as its conjuncts. */
class Theorems {
  readonly hypotheses: readonly Term[];
  /** The hypotheses and the conclusions. */
  readonly statements: readonly Term[];
  readonly #given: SemiringTheorems;
  readonly #laws = new Map<Kind, GivenLaw[]>();

  constructor(given: SemiringTheorems) {
    const kinds = Object.keys(SHAPES) as Kind[];
    checkOptions(RULE, given, kinds);
    const needed = [
      ...kinds.slice(0, kinds.indexOf("mulZero")),
      given.negation || given.subtraction ? "negation" : "mulZero",
    ];
    for (const kind of kinds) {
      const th = given[kind];
      if (th instanceof Thm)
        this.#laws.set(
          kind,
          recordProofs(() => CONJUNCTS(SPEC_ALL(th)).map((law) => new GivenLaw(law))),
        );
      else if (th !== undefined || needed.includes(kind))
        throw new TypeError(`${RULE}: ${kind} must be a theorem, |- ${SHAPES[kind]}`);
    }
    this.#given = { ...given };
    const theorems = [...this.#laws.values()].flat().map((law) => law.given);
    this.hypotheses = theorems.flatMap(hyp);
    this.statements = [...this.hypotheses, ...theorems.map(concl)];
  }

  has(kind: Kind): boolean {
    return this.#laws.has(kind);
  }

  /** The parts of a theorem that can have the type `wanted`, at that type. */
  parts(kind: Kind, wanted: Type): Term[] {
    return postOrder(concl(this.#given[kind] as Thm), partsOf).flatMap((part) => {
      const types = new Map<Type, Type>();
      return matchTypeInto(types, typeOf(part), wanted)
        ? instantiate(
            [...types].filter(([v]) => isVarType(v)),
            [],
            part,
          )
        : [];
    });
  }

  /** The types at which the theorems equate. */
  get types(): Type[] {
    const bodies = this.statements.slice(this.hypotheses.length).map((t) => stripForall(t)[1]);
    return bodies.filter(isEq).map((equation) => typeOf(rightOf(equation)));
  }

  /** `|- left = right`, if the theorem says so, either way round. */
  prove(kind: Kind, left: Term, right: Term): Thm | undefined {
    return this.#laws
      .get(kind)
      ?.map((law) => law.prove(left, right))
      .find((th) => th);
  }

  misfit(kind: Kind): ProofFailure {
    return failure(
      RULE,
    )`expected ${kind} to be |- ${SHAPES[kind]} for the operators of the other laws, and got ${this.#given[kind]}`;
  }
}

/** The theorems at one type. Each method fails unless its theorem has the shape that it should. */
class Reading {
  readonly law: LawMaker;
  readonly #theorems: Theorems;
  readonly #type: Type;

  constructor(theorems: Theorems, type: Type) {
    this.#theorems = theorems;
    this.#type = type;
    this.law = lawsAbout(() => type, { once: derivedOnce, reserved: theorems.statements });
  }

  /** The law that `prove` finds in a theorem. It is checked at once, for variables of the types given. */
  stated(kind: Kind, prove: (...variables: Term[]) => Thm | undefined, ...types: Type[]): Law {
    const variables = types.map((type) => genvar(type));
    const th = recordProofs(() => prove(...variables));
    if (!th) throw this.#theorems.misfit(kind);
    return lawOf(() => ({ variables, th }));
  }

  /** `|- a op b = result`, from a theorem that may have the operands the other way round. */
  either(kind: Kind, { op, comm }: Pick<Monoid, "op" | "comm">, a: Term, b: Term, result: Term): Thm | undefined {
    const swapped = this.#theorems.prove(kind, op(b, a), result);
    return this.#theorems.prove(kind, op(a, b), result) ?? (swapped && TRANS(comm(a, b), swapped));
  }

  /** What `read` makes of the first part of a theorem that suits it, and takes `operands` to a value. */
  withOperator<T>(kind: Kind, operands: readonly Type[], read: (op: Operation) => T): T {
    const type = operands.reduceRight((result, operand) => mkFunType(operand, result), this.#type);
    for (const part of this.#theorems.parts(kind, type)) {
      const found = attempt(() => read(operation(() => part)));
      if (found) return found;
    }
    throw this.#theorems.misfit(kind);
  }

  monoid(associative: Kind, commutative: Kind, identity: Kind): Monoid {
    const [t, theorems] = [this.#type, this.#theorems];
    const { op, comm } = this.withOperator(commutative, [t, t], (o) => ({
      op: o,
      comm: this.stated(commutative, (a, b) => theorems.prove(commutative, o(a, b), o(b, a)), t, t),
    }));
    const assoc = this.stated(
      associative,
      (a, b, c) => theorems.prove(associative, op(op(a, b), c), op(a, op(b, c))),
      t,
      t,
      t,
    );
    return this.withOperator(identity, [], (unit) => {
      const leftUnit = this.stated(identity, (a) => this.either(identity, { op, comm }, unit(), a, a), t);
      return monoid(this.law, { op, unit, assoc, comm, leftUnit });
    });
  }

  semiring(): Semiring | Ring {
    const [{ law }, t] = [this, this.#type];
    const [sum, product] = [
      this.monoid("addAssoc", "addComm", "addZero"),
      this.monoid("mulAssoc", "mulComm", "mulOne"),
    ];
    const [plus, times, zero] = [sum.op, product.op, sum.unit()];
    const distributes = (a: Term, b: Term, c: Term): Thm | undefined => {
      const onLeft = this.either("distrib", product, plus(a, b), c, plus(times(c, a), times(c, b)));
      const onRight = this.either("distrib", product, plus(a, b), c, plus(times(a, c), times(b, c)));
      return onRight ?? (onLeft && TRANS(onLeft, plus(product.comm(c, a), product.comm(c, b))));
    };
    const laws = { law, sum, product, sumTimes: this.stated("distrib", distributes, t, t, t) };
    if (!this.#theorems.has("negation")) {
      return semiring({
        ...laws,
        zeroTimes: this.stated("mulZero", (a) => this.either("mulZero", product, zero, a, zero), t),
      });
    }
    return this.withOperator("negation", [t], (neg) =>
      ring({
        ...laws,
        neg,
        leftInverse: this.stated("negation", (a) => this.either("negation", sum, neg(a), a, zero), t),
      }),
    );
  }

  structure(): Structure {
    const [t, theorems, base] = [this.#type, this.#theorems, this.semiring()];
    const { sum, product } = base;
    const optional = <T>(kind: Kind, operands: Type[], read: (op: Operation) => T): T | undefined =>
      theorems.has(kind) ? this.withOperator(kind, operands, read) : undefined;
    return {
      base,
      subtraction: optional("subtraction", [t, t], (op) => ({
        op,
        unfold: this.stated(
          "subtraction",
          (a, b) => theorems.prove("subtraction", op(a, b), sum.op(a, (base as Ring).neg(b))),
          t,
          t,
        ),
      })),
      power: optional("power", [t, numType()], (op) => ({
        op,
        toZero: this.stated("power", (a) => theorems.prove("power", op(a, zero()), product.unit()), t),
        toSuccessor: this.stated(
          "power",
          (a, n) => this.#next("power", product, op(a, suc(n)), a, op(a, n)),
          t,
          numType(),
        ),
      })),
      numerals: optional("numerals", [numType()], (of) => ({
        of,
        ofZero: this.stated("numerals", () => theorems.prove("numerals", of(zero()), sum.unit())),
        ofSuccessor: this.stated(
          "numerals",
          (n) => this.#next("numerals", sum, of(suc(n)), of(n), product.unit()),
          numType(),
        ),
      })),
    };
  }

  /** `|- next = a op b` */
  #next(kind: Kind, operator: Monoid, next: Term, a: Term, b: Term): Thm | undefined {
    const th = this.either(kind, operator, a, b, next);
    return th && SYM(th);
  }
}

/** The semirings that some theorems describe: one for each type at which they hold. Fails unless there is one. */
export function semiringsOf(given: SemiringTheorems): Semirings {
  const theorems = new Theorems(given);
  const { types } = theorems;
  const isInstance = (type: Type): boolean => types.every((general) => matchTypeInto(new Map(), general, type));
  const general = types.find(isInstance) ?? types[0] ?? boolType;
  const structure = new Reading(theorems, general).structure();
  const algebras = new WeakMap<Type, Algebra | undefined>([[general, algebraFrom(structure)]]);
  return {
    reserved: [...theorems.hypotheses, structure.base.sum.op(), structure.base.product.op()],
    at(type) {
      if (!algebras.has(type)) {
        algebras.set(
          type,
          isInstance(type) ? attempt(() => algebraFrom(new Reading(theorems, type).structure())) : undefined,
        );
      }
      return algebras.get(type);
    },
  };
}
