import {
  ABS,
  ASSUME,
  axiom,
  BETA_CONV,
  DEDUCT_ANTISYM_RULE,
  EQ_MP,
  INST_TY_TERM,
  MK_COMB,
  mkAbs,
  mkComb,
  mkConst,
  mkType,
  type Pairs,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
} from "../../kernel/index.js";
import { axiomStating } from "./axioms.js";
import { defineConstList, openLaws, restate } from "./derived.js";
import { Malformed } from "./error.js";
import {
  asConstant,
  asList,
  asListOf,
  asName,
  asNumber,
  asPair,
  asTerm,
  asTheorem,
  asType,
  asTypeOp,
  asValue,
  asVariable,
  Cons,
  ExternalOp,
  listOf,
  type Value,
  Variable,
} from "./objects.js";
import { Sequents } from "./sequents.js";
import { Symbols } from "./symbols.js";

/** The state of OpenTheory's stack machine. */
export class Machine {
  /** An article that does not give its version has version 5. */
  version = 5;
  readonly stack: Value[] = [];
  /** Keys are mostly small and dense, and an array is much faster than a map for those. It takes any other too. */
  readonly dictionary: (Value | undefined)[] = [];
  /** Whether the article has freed anything that it stored. */
  hasRemoved = false;
  readonly symbols: Symbols;
  readonly assumptions = new Sequents();
  readonly theorems = new Sequents();

  constructor(symbols = new Symbols()) {
    this.symbols = symbols;
  }

  /** The theorem that the command `axiom` gives. */
  assume(hyps: readonly Term[], conclusion: Term): Thm {
    const make = (): Thm => (hyps.length === 0 && axiomStating(conclusion)) || axiom(hyps, conclusion);
    return this.assumptions.intern(hyps, conclusion, make);
  }

  /** A pragma means nothing in a plain article. */
  heed(_pragma: Value): void {}
}

/** An action takes its arguments from the stack, the last one first, and pushes its results. */
type Action = (stack: Value[], machine: Machine) => void;

function stored({ dictionary }: Machine, key: number): Value {
  const value = dictionary[key];
  if (value === undefined) throw new Malformed(`nothing is stored under the key ${key}`);
  return value;
}

const fromTerm =
  (rule: (t: Term) => Thm): Action =>
  (stack) =>
    stack.push(rule(asTerm(stack.pop())));

const fromTheorems =
  (rule: (a: Thm, b: Thm) => Thm): Action =>
  (stack) => {
    const b = asTheorem(stack.pop());
    stack.push(rule(asTheorem(stack.pop()), b));
  };

/** A substitution for the kernel, where the first pair for a variable counts. In an article the last one does. */
function asPairs<T>(x: Value, asTarget: (v: Value) => T, asImage: (image: Value) => T): Pairs<T> {
  const pairs: [T, T][] = [];
  for (let list = asList(x); list; list = list.tail) pairs.push(asPair(list.head, asTarget, asImage));
  return pairs.length > 1 ? pairs.reverse() : pairs;
}

const VERSION_5: Record<string, Action> = {
  version(stack, machine) {
    const version = asNumber(stack.pop());
    if (version !== 5 && version !== 6) throw new Malformed(`Holt reads versions 5 and 6, and this is ${version}`);
    machine.version = version;
  },
  nil: (stack) => stack.push(null),
  cons(stack) {
    const tail = asList(stack.pop());
    stack.push(new Cons(asValue(stack.pop()), tail));
  },
  pop: (stack) => asValue(stack.pop()),

  def(stack, { dictionary }) {
    const key = asNumber(stack.pop());
    dictionary[key] = asValue(stack[stack.length - 1]);
  },
  ref: (stack, machine) => stack.push(stored(machine, asNumber(stack.pop()))),
  remove(stack, machine) {
    const key = asNumber(stack.pop());
    stack.push(stored(machine, key));
    machine.dictionary[key] = undefined;
    machine.hasRemoved = true;
  },

  typeOp: (stack) => stack.push(new ExternalOp(asName(stack.pop()))),
  varType: (stack, { symbols }) => stack.push(symbols.typeVariable(asName(stack.pop()))),
  opType(stack, { symbols }) {
    const args = asListOf(stack.pop(), asType);
    const op = asTypeOp(stack.pop());
    stack.push(mkType(op instanceof ExternalOp ? symbols.externalTypeOp(op.spelling, args.length) : op, args));
  },

  const: (stack, { symbols }) => stack.push(symbols.externalConstant(asName(stack.pop()))),
  constTerm(stack) {
    const type = asType(stack.pop());
    stack.push(mkConst(asConstant(stack.pop()), type));
  },
  var(stack, { symbols }) {
    const type = asType(stack.pop());
    stack.push(new Variable(symbols.variable(asName(stack.pop()), type)));
  },
  varTerm: (stack) => stack.push(asVariable(stack.pop())),
  appTerm(stack) {
    const x = asTerm(stack.pop());
    stack.push(mkComb(asTerm(stack.pop()), x));
  },
  absTerm(stack) {
    const body = asTerm(stack.pop());
    stack.push(mkAbs(asVariable(stack.pop()), body));
  },

  refl: fromTerm(REFL),
  assume: fromTerm(ASSUME),
  betaConv: fromTerm(BETA_CONV),
  appThm: fromTheorems(MK_COMB),
  eqMp: fromTheorems(EQ_MP),
  deductAntisym: fromTheorems(DEDUCT_ANTISYM_RULE),
  absThm(stack) {
    const th = asTheorem(stack.pop());
    stack.push(ABS(asVariable(stack.pop()), th));
  },
  subst(stack, { symbols }) {
    const th = asTheorem(stack.pop());
    const both = asPair(stack.pop(), asList, asList);
    const types = asPairs(both[0], (name) => symbols.typeVariable(asName(name)), asType);
    stack.push(INST_TY_TERM(types, asPairs(both[1], asVariable, asTerm), th));
  },

  defineConst(stack, { symbols }) {
    const t = asTerm(stack.pop());
    const { constant, theorem } = symbols.defineConstant(asName(stack.pop()), t);
    stack.push(constant, theorem);
  },
  defineTypeOp(stack, { symbols, version }) {
    const witness = asTheorem(stack.pop());
    const parameters = asListOf(stack.pop(), asName);
    const names = [stack.pop(), stack.pop(), stack.pop()].map(asName).reverse();
    const definition = symbols.defineType(names, parameters, witness);
    const laws = version === 5 ? openLaws(symbols, definition) : [definition.absRep, definition.repAbs];
    stack.push(definition.op, definition.abs, definition.rep, ...laws);
  },

  axiom(stack, machine) {
    const conclusion = asTerm(stack.pop());
    stack.push(machine.assume(asListOf(stack.pop(), asTerm), conclusion));
  },
  thm(stack, { theorems }) {
    const conclusion = asTerm(stack.pop());
    const hyps = asListOf(stack.pop(), asTerm);
    const th = restate(asTheorem(stack.pop()), hyps, conclusion);
    theorems.intern(hyps, conclusion, () => th);
  },
};

const NEW_IN_VERSION_6: Record<string, Action> = {
  pragma: (stack, machine) => machine.heed(asValue(stack.pop())),
  hdTl(stack) {
    const list = asList(stack.pop());
    if (!list) throw new Malformed("the list is empty");
    stack.push(list.head, list.tail);
  },
  sym: (stack) => stack.push(SYM(asTheorem(stack.pop()))),
  trans: fromTheorems(TRANS),
  proveHyp: fromTheorems(PROVE_HYP),
  defineConstList(stack, { symbols }) {
    const th = asTheorem(stack.pop());
    const names = asListOf(stack.pop(), (pair) => asPair(pair, asName, asVariable));
    const [constants, specification] = defineConstList(symbols, names, th);
    stack.push(listOf(constants), specification);
  },
};

export interface Command {
  readonly name: string;
  /** The first version that has it. */
  readonly since: number;
  readonly run: Action;
}

const commandsOf = (actions: Record<string, Action>, since: number): Command[] =>
  Object.entries(actions).map(([name, run]) => ({ name, since, run }));

export const COMMANDS: readonly Command[] = [...commandsOf(VERSION_5, 5), ...commandsOf(NEW_IN_VERSION_6, 6)];
