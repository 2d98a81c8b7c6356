import type { TermMap } from "../../../base/terms/term-map.js";
import { destEq, isAbs, isComb, isVar, rhs } from "../../../base/terms/terms.js";
import {
  boolType,
  concl,
  isEq,
  leftOf,
  nameOf,
  poll,
  postOrder,
  rightOf,
  type Term,
  typeOf,
} from "../../../kernel/index.js";
import { destCond, isCond, isExists, isForall } from "../../../rules/logic/connectives.js";
import { type Gate, gateOf, operandsOf } from "../../../tools/taut/gates.js";
import { numberTypeOf } from "../../theories/integer/syntax.js";
import { type Operation, operationOf, resultOf } from "../encoding/operations.js";
import { reduceHead } from "../encoding/reduction.js";
import { keyOf, type Table, type Value } from "./values.js";

/** In place of a value that depends on something whose meaning is not known here. */
export class Unknown {
  /** That thing, in words. */
  readonly cause: () => string;

  constructor(cause: () => string) {
    this.cause = cause;
  }
}

/** What a term evaluates to. */
export type Result = Value | Unknown;

/** By variable. */
export type Assignment = ReadonlyMap<Term, Result>;

/** How to get a term's value from those of some other terms. */
interface Step {
  readonly inputs: readonly Term[];
  readonly compute: (inputs: Result[], assignment: Assignment) => Result;
}

const isUnknown = (result: Result): result is Unknown => result instanceof Unknown;

const fixed = (result: Result): Step => ({ inputs: [], compute: () => result });

/** A step that needs all its inputs. */
const strict = (inputs: readonly Term[], compute: (values: Value[]) => Result): Step => ({
  inputs,
  compute: (results) => results.find(isUnknown) ?? compute(results as Value[]),
});

/** A connective has a value if the operands that are unknown make no difference. */
function connect(gate: Gate, operands: Result[]): Result {
  const open = operands.findIndex(isUnknown);
  if (open < 0) return gate.evaluate(operands as boolean[]);
  const [yes, no] = [true, false].map((value) => connect(gate, operands.with(open, value)));
  return yes === no && !isUnknown(yes) ? yes : operands[open];
}

function calculating(operation: Operation): Step {
  const { op, operands } = operation;
  const unknown = new Unknown(() => (op === "DIV" || op === "MOD" ? "division by 0" : `so large a value of ${op}`));
  return strict(operands, (values) => resultOf(operation, values as bigint[]) ?? unknown);
}

/** One instance can show that `?` is true, or that `!` is false. */
function quantifying(t: Term, instance: Term | undefined): Step {
  const unknown = new Unknown(() => "quantifiers that do not become an outer !");
  if (!instance) return fixed(unknown);
  return { inputs: [instance], compute: ([value]) => (value === isExists(t) || isUnknown(value) ? value : unknown) };
}

function call([f, argument]: Result[]): Result {
  if (isUnknown(f)) return f;
  const { entries, otherwise } = f as Table;
  if (entries.size === 0) return otherwise;
  return isUnknown(argument) ? argument : (entries.get(keyOf(argument))?.[1] ?? otherwise);
}

function stepOf(t: Term, instances: TermMap<Term>): Step {
  if (isVar(t)) return { inputs: [], compute: (_, assignment) => assignment.get(t) as Result };
  const gate = typeOf(t) === boolType && gateOf(t);
  if (gate) return { inputs: operandsOf(t), compute: (operands) => connect(gate, operands) };
  const literal = numberTypeOf(typeOf(t))?.valueOf(t);
  if (literal !== undefined) return fixed(literal);
  if (!isComb(t)) return fixed(new Unknown(() => (isAbs(t) ? "abstractions" : `the constant \`${nameOf(t)}\``)));
  if (isEq(t)) return strict(destEq(t), ([a, b]) => keyOf(a) === keyOf(b));
  if (isCond(t)) return { inputs: destCond(t), compute: ([test, a, b]) => (isUnknown(test) ? test : test ? a : b) };
  if (isForall(t) || isExists(t)) return quantifying(t, instances.get(t));
  const operation = operationOf(t);
  if (operation) return calculating(operation);
  const reduction = reduceHead(t);
  if (reduction) return { inputs: [rhs(concl(reduction))], compute: ([value]) => value };
  return { inputs: [leftOf(t), rightOf(t)], compute: call };
}

/** A term, ready to be evaluated many times. It reads the term itself, so it is a check on all the search. */
export class Evaluation {
  /** All the terms that it looks at, each after its inputs. */
  readonly terms: readonly Term[];
  readonly #steps: readonly { readonly places: readonly number[]; readonly compute: Step["compute"] }[];
  /** The values of those terms, from the last run. */
  readonly results: Result[] = [];

  /** `instances` has the bodies of some quantified terms, each at a variable. */
  constructor(t: Term, instances: TermMap<Term>) {
    const steps = new Map<Term, Step>();
    this.terms = postOrder(t, (part) => (steps.set(part, stepOf(part, instances)).get(part) as Step).inputs);
    const placeOf = new Map(this.terms.map((part, i) => [part, i]));
    this.#steps = this.terms.map((part) => {
      const { inputs, compute } = steps.get(part) as Step;
      return { places: inputs.map((input) => placeOf.get(input) as number), compute };
    });
  }

  run(assignment: Assignment): Result {
    const { results } = this;
    for (const [i, { places, compute }] of this.#steps.entries()) {
      poll();
      results[i] = compute(
        places.map((place) => results[place]),
        assignment,
      );
    }
    return results[results.length - 1];
  }
}
