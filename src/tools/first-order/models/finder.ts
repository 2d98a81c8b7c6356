import { isConst, isVar, primed } from "../../../base/terms/terms.js";
import {
  aconv,
  boolType,
  constantOf,
  frees,
  isVarType,
  mkAbs,
  mkEq,
  mkVar,
  nameOf,
  partsOf,
  postOrder,
  type Term,
  type Type,
  typeArgs,
  typeOf,
  typeVarsIn,
} from "../../../kernel/index.js";
import type { Values } from "../../../rules/logic/answer.js";
import { F, mkCond, mkImp, mkNeg, T } from "../../../rules/logic/connectives.js";
import { negate } from "../../sat/literal.js";
import { isFunctionType } from "../translation/laws.js";
import { openGoal } from "../translation/premises.js";
import type { Work } from "../work.js";
import { Bits, NO, YES } from "./bits.js";
import { Interpretation, MEANINGS, type Value } from "./interpretation.js";

/** A finite model in which a goal is false. */
export interface CounterModel {
  readonly values: Values;
  /** Each type variable, with the variables that stand for all its elements. */
  readonly domains: readonly (readonly [type: Type, elements: readonly Term[]])[];
}

/** Values are built by recursion on types. */
const MAX_TYPE_SIZE = 64;
const MAX_ELEMENTS = 12;

function isSmall(type: Type): boolean {
  const parts = postOrder(type, typeArgs);
  return (
    parts.length <= MAX_TYPE_SIZE && parts.every((part) => isVarType(part) || isFunctionType(part) || part === boolType)
  );
}

/** Whether every constant and type in a term keeps its true meaning in a finite model. */
function hasFiniteModels(parts: readonly Term[]): boolean {
  const types = new Set(parts.map(typeOf));
  return parts.every((t) => !isConst(t) || MEANINGS.has(constantOf(t))) && [...types].every(isSmall);
}

/** The lists of sizes come by their greatest size, and those with the same one from all equal downward. */
function nextSizes(sizes: readonly number[]): number[] | undefined {
  const most = Math.max(0, ...sizes);
  const next = [...sizes];
  for (let i = next.findIndex((size) => size > 1); i >= 0; i = next.findIndex((size) => size > 1)) {
    next.fill(most, 0, i)[i]--;
    if (next.includes(most)) return next;
  }
  return most === 0 || most === MAX_ELEMENTS ? undefined : next.fill(most + 1);
}

/** Searches for a small model of some hypotheses in which a goal is false. It goes on from where it was stopped. */
export class ModelFinder {
  /** The hypotheses imply the goal. Its free variables are all that need a value. */
  readonly #claim: Term;
  readonly #variables: readonly Term[];
  readonly #types: readonly Type[];
  readonly #names: ReadonlySet<string>;
  /** The sizes of the types in the next model to try. There are none if all have been tried, or none can serve. */
  #sizes: number[] | undefined;

  constructor(goal: Term, hypotheses: readonly Term[]) {
    const assumed = new Set(hypotheses.flatMap(frees));
    const [outer, body] = openGoal(goal, assumed);
    this.#claim = hypotheses.reduceRight((t, hypothesis) => mkImp(hypothesis, t), body);
    this.#variables = [...new Set([...outer, ...frees(body), ...assumed])];
    const whole = hypotheses.reduce((t, hypothesis) => mkImp(hypothesis, t), goal);
    const parts = postOrder(whole, partsOf);
    this.#types = typeVarsIn(whole);
    this.#names = new Set(parts.filter(isVar).map(nameOf));
    this.#sizes = hasFiniteModels(parts) ? this.#types.map(() => 1) : undefined;
  }

  get isExhausted(): boolean {
    return this.#sizes === undefined;
  }

  search(work: Work): CounterModel | undefined {
    for (; this.#sizes; this.#sizes = nextSizes(this.#sizes)) {
      const sizes = this.#sizes;
      const model = this.#withSizes(new Map(this.#types.map((type, i) => [type, sizes[i]])), work);
      if (model) return model;
    }
    return undefined;
  }

  #withSizes(sizes: ReadonlyMap<Type, number>, work: Work): CounterModel | undefined {
    const bits = new Bits(work);
    const unknown = new Interpretation(sizes, bits, work);
    const counts = new Map<Type, number>();
    for (const v of this.#variables) {
      // Elements can be renamed, so the nth variable of a type need only range over the first n.
      const count = (counts.get(typeOf(v)) ?? 0) + 1;
      counts.set(typeOf(v), count);
      unknown.values.set(v, unknown.unknown(typeOf(v), count));
    }
    const holds = bits.satisfy(negate(unknown.evaluate(this.#claim)[0]));
    if (!holds) return undefined;
    const domains = new Map(this.#types.map((type, i) => [type, this.#elements(type, i, sizes.get(type) as number)]));
    const values = this.#variables.map((v) => {
      const value = (unknown.values.get(v) as Value).map((bit) => (holds(bit) ? YES : NO));
      return [v, termFor(value, typeOf(v), { domains, interpretation: unknown }, 0)] as const;
    });
    const model = { values, domains: [...domains] };
    return this.#refutes(model, new Interpretation(sizes, bits, work)) ? model : undefined;
  }

  #elements(type: Type, position: number, length: number): Term[] {
    const letter = position < 20 ? String.fromCharCode(97 + position) : `t${position}_`;
    return Array.from({ length }, (_, i) =>
      mkVar(
        primed(letter + (i + 1), (name) => this.#names.has(name)),
        type,
      ),
    );
  }

  /** Checks the very terms that the caller will get. No bit is unknown here, so this is plain evaluation. */
  #refutes({ values, domains }: CounterModel, plain: Interpretation): boolean {
    for (const [type, elements] of domains) {
      for (const [i, element] of elements.entries()) plain.values.set(element, plain.elementsOf(type)[i]);
    }
    for (const [v, value] of values.map(([v, t]) => [v, plain.evaluate(t)] as const)) plain.values.set(v, value);
    return plain.evaluate(this.#claim)[0] === NO;
  }
}

interface Naming {
  readonly domains: ReadonlyMap<Type, readonly Term[]>;
  readonly interpretation: Interpretation;
}

/** A known value as a term. A function is a table, in which the last row serves for all that are like it. */
function termFor(value: Value, type: Type, naming: Naming, depth: number): Term {
  if (type === boolType) return value[0] === YES ? T : F;
  if (isVarType(type)) return (naming.domains.get(type) as Term[])[value.indexOf(YES)];
  const [domain, range] = typeArgs(type);
  const v = mkVar("xyzuvw"[depth] ?? `x${depth}`, domain);
  const elements = naming.interpretation.elementsOf(domain);
  const width = value.length / elements.length;
  const rows = elements.map((_, i) => termFor(value.slice(i * width, (i + 1) * width), range, naming, depth + 1));
  const otherwise = rows[rows.length - 1];
  const test = (i: number): Term =>
    domain === boolType ? v : mkEq(v, termFor(elements[i], domain, naming, depth + 1));
  const row = (rest: Term, t: Term, i: number): Term => {
    if (aconv(t, otherwise)) return rest;
    if (t === F && rest === T) return mkNeg(test(i));
    return t === T && rest === F ? test(i) : mkCond(test(i), t, rest);
  };
  return mkAbs(v, rows.reduceRight(row, otherwise));
}
