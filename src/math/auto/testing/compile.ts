// Turns terms, and the equations of the functions that they call, into JavaScript closures.
import { genvar, isAbs, isBinary, isComb, isVar, listMkComb, stripComb } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import {
  type Constant,
  constantOf,
  leftOf,
  mkAbs,
  mkComb,
  mkEq,
  nameOf,
  rightOf,
  sizeOf,
  type Term,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { F, isExists, isForall, mkForall, T } from "../../../rules/logic/connectives.js";
import { operationOf, resultOf } from "../../arith/encoding/operations.js";
import { constructorOf } from "../../standard/datatypes.js";
import { integers, naturals } from "../../theories/integer/syntax.js";
import { equationsAt, isLogical, isRelation, literalValue } from "../calls.js";
import { areEqual, type Closure, construct, type Result, type Value } from "./data.js";
import { smallest } from "./generate.js";
import { type Code, enter, type Frame, machine, Slots } from "./machine.js";
import { compilePattern } from "./patterns.js";
import { compileQuantifier } from "./quantifiers.js";

/** What lies deeper in a term has no value. */
const DEEPEST = 150;
/** Nor has a larger term, which can only be one whose parts are shared. */
const LARGEST = 100_000;
/** Numbers can double in length at each call. */
const HUGE = 1n << 512n;

const unknown: Code = () => undefined;
function exhausted(): Result {
  machine.fuel = 0;
  return undefined;
}
const constant =
  (value: Value): Code =>
  () =>
    value;

/** The values of some arguments, if they all have one. */
function valuesOf(args: readonly Code[], frame: Frame): Value[] | undefined {
  const values: Value[] = [];
  for (const arg of args) {
    const value = arg(frame);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

const strict =
  (args: readonly Code[], compute: (values: Value[]) => Result): Code =>
  (frame) => {
    const values = valuesOf(args, frame);
    return values && compute(values);
  };

/** A connective that has the value `decided` if its left is `left` or its right is `decided`, whatever the other is. */
const connective =
  (left: boolean, decided: boolean) =>
  ([a, b]: readonly Code[]): Code =>
  (frame) => {
    const first = a(frame);
    if (first === left) return decided;
    const second = b(frame);
    return first === undefined && second !== decided ? undefined : second;
  };

const conditional =
  ([test, a, b]: readonly Code[]): Code =>
  (frame) => {
    const truth = test(frame);
    return truth === undefined ? undefined : truth ? a(frame) : b(frame);
  };

const LOGIC: Readonly<Record<string, readonly [arity: number, build: (args: readonly Code[]) => Code]>> = {
  "~": [1, (args) => strict(args, ([truth]) => !truth)],
  "/\\": [2, connective(false, false)],
  "\\/": [2, connective(true, true)],
  "==>": [2, connective(false, true)],
  "=": [2, (args) => strict(args, ([a, b]) => areEqual(a, b))],
  COND: [3, conditional],
};

type Procedure = (args: Value[]) => Result;

const procedures = new WeakMap<Term, Procedure>();

/** Tries the equations of a function in turn. */
function compileEquations(head: Term): Procedure {
  const clauses = equationsAt(head).map(({ patterns, right }) => {
    const compiler = new Compiler();
    const slots = new Slots();
    const fits = patterns.map((pattern) => compilePattern(pattern, slots, () => unknown));
    return { fits, body: compiler.term(right, slots), depth: compiler.deepest + 2 };
  });
  const run: Procedure = (args) => {
    const frame: Frame = [];
    for (const { fits, body, depth } of clauses) {
      let i = 0;
      while (i < fits.length && fits[i](args[i], frame)) i++;
      if (i === fits.length) return enter(body, frame, depth);
    }
    return undefined;
  };
  return isRelation(head) ? deriving(run) : run;
}

const deriving =
  (run: Procedure): Procedure =>
  (args) => {
    if (machine.derivations === 0) return undefined;
    machine.derivations--;
    const result = run(args);
    machine.derivations++;
    return result;
  };

/** A function is compiled when it is first called. */
function calling(head: Term, args: readonly Code[]): Code {
  let procedure = procedures.get(head);
  return (frame) => {
    const values = valuesOf(args, frame);
    if (!procedure) {
      procedure = procedures.get(head) ?? compileEquations(head);
      procedures.set(head, procedure);
    }
    return values && procedure(values);
  };
}

function calculating(call: Term, args: readonly Code[]): Code {
  const operation = operationOf(call);
  if (!operation) return unknown;
  return strict(args, (operands) => {
    const result = resultOf(operation, operands as bigint[]);
    return typeof result !== "bigint" || (result < HUGE && result > -HUGE) ? result : exhausted();
  });
}

const isOperator = (head: Term): boolean => (naturals.operatorOf(head) ?? integers.operatorOf(head)) !== undefined;

/** How many arguments a constant needs before it can run, if it ever can. */
function arityOf(head: Term): number | undefined {
  if (isLogical(head)) return Object.hasOwn(LOGIC, nameOf(head)) ? LOGIC[nameOf(head)][0] : undefined;
  if (isOperator(head)) return isFunType(typeArgs(typeOf(head))[1]) ? 2 : 1;
  const found = constantOf(head);
  return found && (constructorOf(found)?.arity ?? equationsAt(head)[0]?.patterns.length);
}

/** A constant with just as many arguments as it needs. */
function saturated(call: Term, head: Term, args: readonly Code[]): Code {
  if (isLogical(head)) return LOGIC[nameOf(head)][1](args);
  if (isOperator(head)) return calculating(call, args);
  const made = constructorOf(constantOf(head) as Constant);
  if (!made) return calling(head, args);
  return args.length === 0
    ? constant(construct(made.index, []))
    : strict(args, (fields) => construct(made.index, fields));
}

const argumentFor = (f: Term): Term => genvar(typeArgs(typeOf(f))[0]);

class Compiler {
  #depth = 0;
  /** How deep the code that it has made can nest. */
  deepest = 0;

  term(t: Term, slots: Slots): Code {
    if (this.#depth >= DEEPEST || sizeOf(t) > LARGEST) return exhausted;
    this.deepest = Math.max(this.deepest, ++this.#depth);
    const code = this.#node(t, slots);
    this.#depth--;
    return code;
  }

  #node(t: Term, slots: Slots): Code {
    if (isVar(t)) {
      const place = slots.placeOf(t);
      return place === undefined ? unknown : (frame) => frame[place];
    }
    if (isAbs(t)) return this.#abstraction(t, slots);
    const literal = t === T ? true : t === F ? false : literalValue(t);
    if (literal !== undefined) return constant(literal);
    if (isForall(t) || isExists(t)) return compileQuantifier(t, slots, (part, inner) => this.term(part, inner));
    const [head, args] = stripComb(t);
    const arity = arityOf(head);
    if (arity === undefined || arity < args.length) return isComb(t) ? this.#application(t, slots) : unknown;
    if (arity > args.length) {
      const v = argumentFor(t);
      return this.term(mkAbs(v, listMkComb(head, [...args, v])), slots);
    }
    if (isBinary(t) && isLogical(head) && nameOf(head) === "=" && isFunType(typeOf(args[0]))) {
      const v = argumentFor(args[0]);
      return this.term(mkForall(v, mkEq(mkComb(args[0], v), mkComb(args[1], v))), slots);
    }
    return saturated(
      t,
      head,
      args.map((arg) => this.term(arg, slots)),
    );
  }

  #application(t: Term, slots: Slots): Code {
    return strict([this.term(leftOf(t), slots), this.term(rightOf(t), slots)], ([f, x]) => (f as Closure).call(x));
  }

  #abstraction(t: Term, outer: Slots): Code {
    const slots = new Slots([], outer);
    const place = slots.bind(leftOf(t));
    const body = this.term(rightOf(t), slots);
    const depth = this.deepest + 2;
    return (frame) => ({
      call(argument) {
        const inner = frame.slice();
        inner[place] = argument;
        return enter(body, inner, depth);
      },
    });
  }
}

/** Code that takes the values of the `variables`, in that order. It is run after `refuel`. */
export const compile = (t: Term, variables: readonly Term[]): Code => new Compiler().term(t, new Slots(variables));

/** The value of the first variable of a closed `?` that is true, or of a closed `!` that is false. */
export function witnessOf(t: Term): Result {
  const compiler = new Compiler();
  let place: number | undefined;
  const report = (found?: number): void => {
    place = found;
  };
  const frame: Frame = [];
  const truth = compileQuantifier(t, new Slots(), (part, slots) => compiler.term(part, slots), report)(frame);
  if (truth !== isExists(t)) return undefined;
  return place === undefined ? smallest(typeOf(leftOf(rightOf(t))), 1)[0] : frame[place];
}
