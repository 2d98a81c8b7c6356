import { checkOptions } from "../../../base/control/arguments.js";
import {
  concl,
  failure,
  hyp,
  instantiate,
  isEq,
  isVarType,
  matchTypeInto,
  type ProofFailure,
  partsOf,
  postOrder,
  recordProofs,
  rightOf,
  type Term,
  Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { stripForall } from "../../../rules/logic/connectives.js";
import { CONJUNCTS } from "../../../rules/logic/propositional.js";
import { SPEC_ALL } from "../../../rules/logic/quantifiers.js";
import { GivenLaw } from "../../../tools/normalize/laws.js";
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

/** The name of a law. */
export type Kind = keyof SemiringTheorems;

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
export class Theorems {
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
