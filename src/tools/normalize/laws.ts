import { checkOptions } from "../../base/control/arguments.js";
import { type Fixed, match } from "../../base/terms/match.js";
import { destEq, isBinary, leftOperand, mkBinary, operatorOf, rand, variant } from "../../base/terms/terms.js";
import {
  concl,
  failure,
  hyp,
  INST_TY_TERM,
  instantiate,
  isEq,
  mkEq,
  mkFunType,
  mkVar,
  recordProofs,
  SYM,
  type Term,
  Thm,
  TRANS,
  typeArgs,
  typeOf,
} from "../../kernel/index.js";
import { AP_TERM, AP_THM, instanceOf } from "../../rules/logic/equality.js";
import { fixedIn } from "../../rules/logic/matching.js";
import { SPEC_ALL } from "../../rules/logic/quantifiers.js";

/** Further laws of an associative and commutative operator. */
export interface ACOptions {
  /** `|- op x x = x`. With it, repeated operands are dropped. */
  readonly idempotence?: Thm;
  /** `|- op e x = x` or `|- op x e = x`. With it, the operand `e` is dropped. */
  readonly identity?: Thm;
}

/** The laws of one operator at one type, each in a fixed form. */
export interface Laws {
  readonly op: Term;
  /** `x`, `y`, `z` and six more, none of them free in a hypothesis or in `op`. */
  readonly variables: readonly Term[];
  /** `|- op (op x y) z = op x (op y z)` */
  readonly assoc: Thm;
  /** `|- op x y = op y x` */
  readonly comm: Thm;
  /** `|- op x x = x` */
  readonly idempotence?: Thm;
  /** `|- op e x = x` */
  readonly identity?: Thm;
}

const SHAPES = {
  assoc: "an associative law, |- op x (op y z) = op (op x y) z",
  comm: "a commutative law, |- op x y = op y x",
  idempotence: "an idempotence law, |- op x x = x",
  identity: "an identity law, |- op e x = x",
};
type Kind = keyof typeof SHAPES;

/** A law as it was given: quantified or not, and either way round. */
export class GivenLaw {
  readonly given: Thm;
  readonly #th: Thm;
  readonly #fixed: Fixed | undefined;
  /** If it is an equation with a side `op a b`: that side, and the other. */
  readonly #sides: readonly Term[] | undefined;

  constructor(given: Thm) {
    this.given = given;
    this.#th = recordProofs(() => SPEC_ALL(given));
    this.#fixed = fixedIn(this.#th);
    const sides = isEq(concl(this.#th)) ? destEq(concl(this.#th)) : [];
    this.#sides = [sides, sides.toReversed()].find(([first]) => first && isBinary(first));
  }

  get op(): Term | undefined {
    return this.#sides && operatorOf(this.#sides[0]);
  }

  /** `|- left = right`, if that is an instance of this law, read either way. */
  prove(left: Term, right: Term): Thm | undefined {
    const backwards = this.#instance(mkEq(right, left));
    return this.#instance(mkEq(left, right)) ?? (backwards && SYM(backwards));
  }

  #instance(equation: Term): Thm | undefined {
    const found = match(concl(this.#th), equation, this.#fixed);
    return found && INST_TY_TERM(found.types, found.terms, this.#th);
  }

  /** The `e` of an identity law, where its operator is `op`. */
  unit(op: Term): Term | undefined {
    if (!this.#sides) return undefined;
    const [applied, x] = this.#sides;
    const found = match(operatorOf(applied), op, this.#fixed);
    const e = leftOperand(applied) === x ? rand(applied) : leftOperand(applied);
    return found && instantiate(found.types, found.terms, e);
  }
}

/** The laws of an operator that may be polymorphic or have parameters, and so have many instances. */
export class LawFamily {
  readonly hypotheses: readonly Term[];
  /** The laws at the most general operator of which they all hold. */
  readonly general: Laws;
  readonly #laws = new Map<Kind, GivenLaw>();

  /** Fails, in the name of `rule`, unless the theorems are such laws. */
  constructor(rule: string, assoc: Thm, comm: Thm, options: ACOptions = {}) {
    checkOptions(rule, options, ["idempotence", "identity"]);
    for (const [kind, th] of Object.entries({ ...options, assoc, comm })) {
      if (th instanceof Thm) this.#laws.set(kind as Kind, new GivenLaw(th));
      else if (th !== undefined || !(kind in options)) throw new TypeError(`${rule}: ${kind} must be a theorem`);
    }
    this.hypotheses = [...this.#laws.values()].flatMap((law) => hyp(law.given));
    this.general = recordProofs(() => this.#check(rule));
  }

  #check(rule: string): Laws {
    const kinds = (Object.keys(SHAPES) as Kind[]).filter((kind) => this.#laws.has(kind));
    const candidates = kinds.flatMap((kind) => {
      const op = this.#laws.get(kind)?.op;
      return (op && this.#instantiate(op)) ?? [];
    });
    const complete = candidates.find((laws) => kinds.every((kind) => laws[kind]));
    if (complete) return complete as Laws;
    const associative = candidates.find((laws) => laws.assoc);
    const wrong = kinds.find((kind) => !associative?.[kind]) as Kind;
    const given = this.#laws.get(wrong)?.given;
    if (!associative) throw failure(rule)`expected ${SHAPES[wrong]}, and got ${given}`;
    throw failure(rule)`expected ${SHAPES[wrong]}, for the operator ${associative.op}, and got ${given}`;
  }

  /** Whether `op` could be an instance: a quick test, which makes no inference. */
  mayInclude(op: Term): boolean {
    return match(this.#laws.get("assoc")?.op as Term, op) !== undefined;
  }

  /** The laws at `op`, if it is associative and commutative by them. */
  at(op: Term): Laws | undefined {
    const laws = this.#instantiate(op);
    return laws?.assoc && laws.comm ? (laws as Laws) : undefined;
  }

  #instantiate(op: Term): Partial<Laws> | undefined {
    const [type] = typeArgs(typeOf(op));
    if (typeOf(op) !== mkFunType(type, mkFunType(type, type))) return undefined;
    const variables = [..."xyzuvabcd"].map((name) => variant([op, ...this.hypotheses], mkVar(name, type)));
    const [x, y, z] = variables;
    const o = (a: Term, b: Term): Term => mkBinary(op, a, b);
    const prove = (kind: Kind, left: Term, right: Term): Thm | undefined => this.#laws.get(kind)?.prove(left, right);
    const leftIdentity = (e: Term): Thm | undefined => {
      const [swap, onRight] = [prove("comm", o(e, x), o(x, e)), prove("identity", o(x, e), x)];
      return prove("identity", o(e, x), x) ?? (swap && onRight && TRANS(swap, onRight));
    };
    const unit = this.#laws.get("identity")?.unit(op);
    return {
      op,
      variables,
      assoc: prove("assoc", o(o(x, y), z), o(x, o(y, z))),
      comm: prove("comm", o(x, y), o(y, x)),
      idempotence: prove("idempotence", o(x, x), x),
      identity: unit && leftIdentity(unit),
    };
  }
}

/** `|- op x (op y z) = op y (op x z)` */
export function leftCommutativity({ op, variables: [x, y, z], assoc, comm }: Laws): Thm {
  const swapped = AP_THM(AP_TERM(op, comm), z);
  return TRANS(TRANS(SYM(assoc), swapped), instanceOf(assoc, [x, y], [y, x]));
}
