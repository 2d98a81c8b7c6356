// Builds small terms from the functions of a claim, and keeps one for each list of values that they take on samples.
import { genvar, listMkComb } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import { boolType, mkEq, poll, type Term, type Type, typeArgs, typeOf } from "../../../kernel/index.js";
import { F, mkNeg, T } from "../../../rules/logic/connectives.js";
import { compile } from "../testing/compile.js";
import { areEqual, hashOfValue, mixed, type Result } from "../testing/data.js";
import { Dice } from "../testing/generate.js";
import { type Code, type Frame, machine, refuel } from "../testing/machine.js";
import { CALLS_IN_A_UNIT, type Context } from "./context.js";

const FUEL = 400;
/** How many terms of one size are kept, and how many are tried against one target. */
const MOST_KEPT = 700;
const MOST_TRIED = 12_000;

interface Operation {
  readonly head: Term;
  readonly inputs: readonly Type[];
  readonly output: Type;
  /** It takes the inputs, and then the variables. */
  readonly code: Code;
}

interface Built {
  readonly head: Term;
  readonly args: readonly Built[];
  readonly values: readonly Result[];
}

const termOf = ({ head, args }: Built): Term => listMkComb(head, args.map(termOf));

function operationOf(head: Term, variables: readonly Term[]): Operation {
  const inputs: Type[] = [];
  let output = typeOf(head);
  for (; isFunType(output); output = typeArgs(output)[1]) inputs.push(typeArgs(output)[0]);
  const args = inputs.map(genvar);
  return { head, inputs, output, code: compile(listMkComb(head, args), [...args, ...variables]) };
}

/** Values for some variables, of which the first are the largest, and so the likeliest to tell terms apart. */
export function randomSamples(variables: readonly Term[], count: number): Frame[] {
  const dice = new Dice(11);
  return Array.from({ length: count }, (_, i) => variables.map((v) => dice.value(typeOf(v), 4 - (i % 3))));
}

const hashOfAll = (values: readonly Result[]): number =>
  values.reduce<number>((hash, value) => mixed(hash, value === undefined ? -1 : hashOfValue(value)), 0);

/** The terms in some variables, by how many functions they apply. */
export class Bank {
  readonly #variables: readonly Term[];
  readonly #context: Context;
  readonly #samples: readonly Frame[];
  readonly #operations: readonly Operation[];
  readonly #levels: Map<Type, Built[]>[] = [new Map()];
  readonly #seen = new Map<Type, Set<number>>();

  /** The `symbols` are constants and literals. */
  constructor(variables: readonly Term[], symbols: readonly Term[], samples: readonly Frame[], context: Context) {
    const isFunction = (t: Term): boolean => isFunType(typeOf(t));
    this.#variables = variables;
    this.#context = context;
    this.#samples = samples;
    this.#operations = [...variables, ...symbols].filter(isFunction).map((head) => operationOf(head, variables));
    for (const head of [...variables, ...symbols.filter((t) => !isFunction(t))]) {
      this.#keep(0, typeOf(head), { head, args: [], values: this.#valuesOf(head) });
    }
  }

  #run(code: Code, frame: Frame): Result {
    refuel(FUEL);
    const result = code(frame);
    this.#context.work += (FUEL - machine.fuel + 3) / CALLS_IN_A_UNIT;
    return result;
  }

  #valuesOf(t: Term): Result[] {
    const code = compile(t, this.#variables);
    return this.#samples.map((sample) => this.#run(code, [...sample]));
  }

  #apply({ code }: Operation, args: readonly Built[], sample: number): Result {
    const frame = args.map(({ values }) => values[sample]);
    for (const value of this.#samples[sample]) frame.push(value);
    return this.#run(code, frame);
  }

  #keep(level: number, type: Type, built: Built): void {
    const hash = hashOfAll(built.values);
    const seen = this.#seen.get(type) ?? new Set();
    if (!Number.isNaN(hash) && seen.has(hash)) return;
    this.#seen.set(type, seen.add(hash));
    const kept = this.#levels[level].get(type) ?? [];
    this.#levels[level].set(type, kept);
    kept.push(built);
  }

  #level(level: number): ReadonlyMap<Type, readonly Built[]> {
    if (level < this.#levels.length) return this.#levels[level];
    this.#level(level - 1);
    this.#levels.push(new Map());
    for (const operation of this.#operations) {
      let room = MOST_KEPT / this.#operations.length + 20;
      for (const args of this.#arguments(operation.inputs, level - 1)) {
        if (room-- <= 0) break;
        const values = this.#samples.map((_, i) => this.#apply(operation, args, i));
        this.#keep(level, operation.output, { head: operation.head, args, values });
      }
    }
    return this.#levels[level];
  }

  /** The lists of arguments that apply `size` functions in all. */
  *#arguments(types: readonly Type[], size: number): Generator<Built[]> {
    poll();
    if (types.length === 1) for (const built of this.#level(size).get(types[0]) ?? []) yield [built];
    for (let own = 0; own <= size && types.length > 1; own++) {
      const firsts = this.#level(own).get(types[0]) ?? [];
      if (firsts.length === 0) continue;
      for (const rest of this.#arguments(types.slice(1), size - own))
        for (const first of firsts) yield [first, ...rest];
    }
  }

  /** The terms that agree with `target` on every sample, the smallest first. */
  *equalTo(target: Term, largest: number): Generator<Term> {
    const wanted = this.#valuesOf(target);
    const known = [...wanted.keys()].filter((i) => wanted[i] !== undefined);
    if (known.length < wanted.length / 2) return;
    const agrees = (valueAt: (sample: number) => Result): boolean =>
      known.every((i) => {
        const value = valueAt(i);
        return value !== undefined && areEqual(value, wanted[i] as NonNullable<Result>);
      });
    for (const built of this.#level(0).get(typeOf(target)) ?? []) if (agrees((i) => built.values[i])) yield built.head;
    const operations = this.#operations.filter(({ output }) => output === typeOf(target));
    for (let size = 1; size <= largest; size++) {
      for (const operation of operations) {
        let room = MOST_TRIED / operations.length;
        for (const args of this.#arguments(operation.inputs, size - 1)) {
          if (room-- <= 0) break;
          if (agrees((i) => this.#apply(operation, args, i))) yield listMkComb(operation.head, args.map(termOf));
        }
      }
    }
  }

  /** The terms of a type that apply up to `largest` functions, the smallest first. */
  termsOf(type: Type, largest: number): Term[] {
    return Array.from({ length: largest + 1 }, (_, size) => this.#level(size).get(type) ?? [])
      .flat()
      .map(termOf);
  }

  /** Formulas about small terms that hold in the first `count` samples, and not in all the others. */
  truthsOnFirst(count: number): Term[] {
    const firsts = new Map<Type, Map<number, Term>>();
    const all = [0, 1, 2].flatMap((size) => [...this.#level(size).values()].flat());
    return all.flatMap((built) => {
      const [t, hash] = [termOf(built), hashOfAll(built.values.slice(0, count))];
      const alike = firsts.get(typeOf(t)) ?? new Map<number, Term>();
      const first = Number.isNaN(hash) ? undefined : alike.get(hash);
      firsts.set(typeOf(t), alike.set(hash, first ?? t));
      return !first
        ? []
        : first === T
          ? [t]
          : first === F
            ? [mkNeg(t)]
            : typeOf(t) === boolType
              ? []
              : [mkEq(t, first)];
    });
  }
}
