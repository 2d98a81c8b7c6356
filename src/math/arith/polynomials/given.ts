// Reads a semiring or a ring off the theorems that a user gives.

import { attempt } from "../../../base/control/attempt.js";
import { derivedOnce } from "../../../base/control/derived.js";
import { genvar } from "../../../base/terms/terms.js";
import {
  boolType,
  matchTypeInto,
  mkFunType,
  recordProofs,
  SYM,
  type Term,
  type Thm,
  TRANS,
  type Type,
} from "../../../kernel/index.js";
import { type Monoid, monoid, type Ring, ring, type Semiring, semiring } from "../../define/algebra.js";
import { type Law, type LawMaker, lawOf, lawsAbout, type Operation, operation } from "../../define/equational.js";
import { numType, suc, zero } from "../../theories/num/peano.js";
import type { Algebra } from "./algebra.js";
import { algebraFrom, type Structure } from "./completion.js";
import type { Semirings } from "./normalizer.js";
import { type Kind, type SemiringTheorems, Theorems } from "./theorems.js";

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
