import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { destAbs, isAbs, isVar, stripComb } from "../../../base/terms/terms.js";
import {
  boolType,
  type Constant,
  constantOf,
  equality,
  isVarType,
  mkAbs,
  mkComb,
  type Term,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import {
  conditional,
  conjunction,
  disjunction,
  existential,
  falsity,
  implication,
  negation,
  truth,
  uniqueExistential,
  universal,
} from "../../../rules/logic/connectives.js";
import { negate } from "../../sat/literal.js";
import { argumentFor, logicalArity } from "../translation/laws.js";
import type { Work } from "../work.js";
import { type Bit, type Bits, NO, YES } from "./bits.js";

/**
 * A value of a finite type. A truth value is one bit. An element of a type variable has a bit for each element,
 * of which one holds. A function is its values, one after another.
 */
export type Value = readonly Bit[];

/** The constants whose values do not depend on anything but the sizes of types. `@` is not one of them. */
export const MEANINGS: ReadonlyMap<Constant | undefined, (bits: Bits, args: readonly Value[]) => Value> = new Map<
  Constant,
  (bits: Bits, args: readonly Value[]) => Value
>([
  [truth.constant, () => [YES]],
  [falsity.constant, () => [NO]],
  [negation.constant, (_, [[a]]) => [negate(a)]],
  [conjunction.constant, (bits, [[a], [b]]) => [bits.all([a, b])]],
  [disjunction.constant, (bits, [[a], [b]]) => [bits.some([a, b])]],
  [implication.constant, (bits, [[a], [b]]) => [bits.some([negate(a), b])]],
  [equality, (bits, [a, b]) => [bits.same(a, b)]],
  [universal.constant, (bits, [table]) => [bits.all(table)]],
  [existential.constant, (bits, [table]) => [bits.some(table)]],
  [uniqueExistential.constant, (bits, [table]) => [bits.exactlyOne(table)]],
  [conditional.constant, (bits, [[test], a, b]) => a.map((bit, i) => bits.choose(test, bit, b[i]))],
]);

const NODE_STEPS = 15;

/** Evaluates terms where each type variable has a finite size, and a function type has all its functions. */
export class Interpretation {
  /** The values of the free variables. */
  readonly values = new Map<Term, Value>();
  readonly #sizes: ReadonlyMap<Type, number>;
  readonly #bits: Bits;
  readonly #work: Work;
  readonly #elements = new Map<Type, Value[]>([[boolType, [[YES], [NO]]]]);

  constructor(sizes: ReadonlyMap<Type, number>, bits: Bits, work: Work) {
    this.#sizes = sizes;
    this.#bits = bits;
    this.#work = work;
  }

  /** Every value of a type. */
  elementsOf(type: Type): Value[] {
    const elements = this.#elements.get(type) ?? (isVarType(type) ? this.#individuals(type) : this.#functions(type));
    this.#elements.set(type, elements);
    return elements;
  }

  /** A value of which nothing is known yet, but that an individual is among the `first` of its type. */
  unknown(type: Type, first = Infinity): Value {
    const bits = this.#bits;
    this.#work.spend(NODE_STEPS);
    if (type === boolType) return [bits.unknown()];
    if (!isVarType(type)) return this.elementsOf(typeArgs(type)[0]).flatMap(() => this.unknown(typeArgs(type)[1]));
    const choices = this.elementsOf(type)
      .slice(0, first)
      .map(() => bits.unknown());
    bits.require(choices);
    for (const [i, bit] of choices.entries())
      for (const other of choices.slice(0, i)) bits.require([negate(other), negate(bit)]);
    return this.elementsOf(type).map((_, i) => choices[i] ?? NO);
  }

  evaluate(t: Term): Value {
    return recurse(this.#evaluate(t));
  }

  #individuals(type: Type): Value[] {
    const length = this.#sizes.get(type) as number;
    this.#work.spend(length * length);
    return Array.from({ length }, (_, i) => Array.from({ length }, (_, j) => (i === j ? YES : NO)));
  }

  #functions(type: Type): Value[] {
    const [domain, range] = typeArgs(type).map((part) => this.elementsOf(part));
    this.#work.spend(Math.min(range.length ** domain.length * (NODE_STEPS + domain.length * range[0].length), 2 ** 50));
    return domain.reduce<Value[]>(
      (tables) => tables.flatMap((table) => range.map((value) => table.concat(value))),
      [[]],
    );
  }

  *#evaluate(t: Term): Recursion<Value> {
    this.#work.spend(NODE_STEPS);
    if (isVar(t)) return this.values.get(t) as Value;
    if (isAbs(t)) return yield* this.#tabulate(t);
    const [head, args] = stripComb(t);
    const arity = logicalArity(head);
    if (args.length < arity) {
      const v = argumentFor(t);
      return yield this.#evaluate(mkAbs(v, mkComb(t, v)));
    }
    const values: Value[] = [];
    for (const arg of args) values.push(yield this.#evaluate(arg));
    const f = MEANINGS.get(constantOf(head))?.(this.#bits, values) ?? (yield this.#evaluate(head));
    return args.length === arity ? f : this.#apply(f, values.slice(arity), args.slice(arity).map(typeOf));
  }

  *#tabulate(abstraction: Term): Recursion<Value> {
    const [v, body] = destAbs(abstraction);
    const outer = this.values.get(v);
    const rows: Value[] = [];
    for (const element of this.elementsOf(typeOf(v))) {
      this.values.set(v, element);
      rows.push(yield this.#evaluate(body));
    }
    if (outer) this.values.set(v, outer);
    this.#work.spend(rows.length * rows[0].length);
    return rows.flat();
  }

  /** Looks up the rows of a table that the arguments may point to. Known arguments point to one. */
  #apply(f: Value, args: readonly Value[], types: readonly Type[]): Value {
    const bits = this.#bits;
    let rows = [{ start: 0, isChosen: YES }];
    let width = f.length;
    for (const [i, x] of args.entries()) {
      const isAt = isVarType(types[i]) ? x : this.elementsOf(types[i]).map((element) => bits.same(x, element));
      width /= isAt.length;
      rows = rows.flatMap(({ start, isChosen }) =>
        isAt.flatMap((at, k) => (at === NO ? [] : { start: start + k * width, isChosen: bits.all([isChosen, at]) })),
      );
    }
    this.#work.spend(NODE_STEPS * args.length + width);
    if (rows.length === 1 && rows[0].isChosen === YES) return f.slice(rows[0].start, rows[0].start + width);
    return Array.from({ length: width }, (_, j) =>
      bits.some(rows.map(({ start, isChosen }) => bits.all([isChosen, f[start + j]]))),
    );
  }
}
