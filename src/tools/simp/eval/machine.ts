import { isAbs, isConst, lhs } from "../../../base/terms/terms.js";
import {
  concl,
  frees,
  hyp,
  isVarType,
  matchTypeInto,
  REFL,
  rightOf,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { type Change, type Conv, chain, conversion, UNCHANGED } from "../../../rules/conv/conv.js";
import { F, T } from "../../../rules/logic/connectives.js";
import { INST_TYPE } from "../../../rules/logic/equality.js";
import { type Matcher, matcherOf } from "./matcher.js";
import { argumentCount, functionOf, type Operation, type Program } from "./program.js";
import { type Closure, Routine, type Setting } from "./routine.js";
import { walk } from "./walk.js";

/** An equation at the type of a call. Its right side is compiled when its left first matches. */
interface Rule {
  readonly match: Matcher;
  readonly routine: () => Routine;
}

/** A constant at one type. */
interface Entry {
  readonly operation: Operation | undefined;
  readonly rules: Map<Thm, Rule | undefined>;
}

/** A call that is being evaluated. */
interface Frame {
  readonly call: Term;
  /** From the call that was asked for to the one that it has come to. */
  readonly before: Change;
  /** From that to the form of the equation's left side. */
  readonly viewed: Change;
  readonly isGuarded: boolean;
  readonly values: Term[];
  readonly premises: Thm[];
  routine: Routine;
  next: number;
}

/** Runs calls, with a stack of its own. It is made for one evaluation, so no count depends on what ran before. */
class Machine {
  readonly setting: Setting;
  readonly #entries = new Map<Term, Entry>();
  readonly #program: Program;
  readonly #frames: Frame[] = [];

  constructor(program: Program) {
    this.#program = program;
    const operationOf = (constant: Term): Operation | undefined => this.#entryOf(constant).operation;
    this.setting = { program: { ...program, operationOf }, closures: new WeakMap() };
  }

  reduce(call: Term): Change {
    const frames = this.#frames;
    let result = this.#begin(call, call, UNCHANGED);
    while (frames.length > 0) {
      const frame = frames[frames.length - 1];
      if (result) this.#receive(frame, result);
      result = this.#advance(frame);
    }
    return result && rightOf(concl(result)) !== call ? result : UNCHANGED;
  }

  #receive({ values, premises }: Frame, result: Thm): void {
    premises.push(result);
    values.push(rightOf(concl(result)));
  }

  /** Takes one step in the innermost call. Gives the theorem of any call that has ended. */
  #advance(frame: Frame): Thm | undefined {
    const { routine, values } = frame;
    const step = routine.steps[frame.next];
    if (step === undefined) return this.#end(frame);
    if (typeof step === "function") {
      frame.next++;
      const call = step(values);
      return this.#begin(call, call, UNCHANGED);
    }
    const test = values[step.slot];
    if (test === T || test === F) frame.routine = routine.knowing(step.slot, test);
    else if (step.endless && frame.isGuarded) return this.#giveUp(frame);
    else frame.next++;
    return undefined;
  }

  #end({ call, before, viewed, routine, values, premises }: Frame): Thm | undefined {
    this.#frames.pop();
    const th = chain(chain(before, viewed), routine.conclude(values, premises)) as Thm;
    return routine.last ? this.#begin(call, routine.last(values), th) : th;
  }

  #giveUp({ call, before }: Frame): Thm {
    this.#frames.pop();
    return before === UNCHANGED ? REFL(call) : before;
  }

  /** Goes on with `call`, which `before` has taken to `t`: gives its theorem, or else starts a frame. */
  #begin(call: Term, t: Term, before: Change): Thm | undefined {
    const head = functionOf(t);
    const start = (routine: Routine, values: Term[], viewed: Change, isGuarded: boolean): undefined => {
      this.#frames.push({ call, before, viewed, isGuarded, values, premises: [], routine, next: 0 });
    };
    if (isAbs(head) && argumentCount(t) === 1) {
      const [code, captured] = this.setting.closures.get(head) ?? this.#close(head);
      return start(code(), [rightOf(t), ...captured], UNCHANGED, false);
    }
    const entry = isConst(head) ? this.#entryOf(head) : undefined;
    if (entry?.operation?.arity === argumentCount(t)) {
      const { calculate, equations, isGuarded = false } = entry.operation;
      const value = calculate?.(t);
      if (value) return chain(before, value) as Thm;
      for (const equation of equations?.(t) ?? []) {
        const rule = entry.rules.get(equation) ?? this.#compile(equation, head, entry);
        const values: Term[] = [];
        const viewed = rule?.match(t, values);
        if (rule && viewed) return start(rule.routine(), values, viewed, isGuarded);
      }
    }
    return before === UNCHANGED ? REFL(call) : before;
  }

  #entryOf(constant: Term): Entry {
    let entry = this.#entries.get(constant);
    if (!entry) {
      entry = { operation: this.#program.operationOf(constant), rules: new Map() };
      this.#entries.set(constant, entry);
    }
    return entry;
  }

  #close(abs: Term): Closure {
    const routine = Routine.applying(abs, [], this.setting);
    const closure: Closure = [() => routine, []];
    this.setting.closures.set(abs, closure);
    return closure;
  }

  #compile(general: Thm, head: Term, { rules }: Entry): Rule | undefined {
    const types = new Map<Type, Type>();
    if (!matchTypeInto(types, typeOf(functionOf(lhs(concl(general)))), typeOf(head))) return undefined;
    const changed = [...types].filter(([v, type]) => isVarType(v) && v !== type);
    const equation = changed.length > 0 ? INST_TYPE(changed, general) : general;
    const fixed = hyp(equation).flatMap(frees);
    const pattern = lhs(concl(equation));
    const variables = frees(pattern).filter((v) => !fixed.includes(v));
    let routine: Routine | undefined;
    const rule = {
      match: matcherOf(pattern, variables, this.#program),
      routine: () => (routine ??= new Routine(equation, variables, this.setting)),
    };
    rules.set(general, rule);
    return rule;
  }
}

/** The conversion that evaluates with a program. */
export const evaluating = (program: Program): Conv =>
  conversion((t) => {
    const machine = new Machine(program);
    return walk(t, machine.setting.program, { reduce: (call) => machine.reduce(call), stuck: () => true });
  });
