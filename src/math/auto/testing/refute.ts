// Looks for values that make a claim false: all the small ones, then random ones. What it finds, it shrinks.
import { frees, type Term, typeOf } from "../../../kernel/index.js";
import type { Values } from "../../../rules/logic/answer.js";
import { isSelect, mkSelect, stripForall, T } from "../../../rules/logic/connectives.js";
import { elementNamer } from "../../arith/models/counterexample.js";
import { codeReachedFrom, literalValue } from "../calls.js";
import { isFalseAt, type Prove } from "./confirm.js";
import { isWritable, termOf } from "./data.js";
import { Dice, smallerThan, smallest, tuplesOfSize } from "./generate.js";
import type { Frame } from "./machine.js";
import { Trial } from "./trial.js";

/** The calls that one try may make. */
const FUEL = 20_000;
const MOST_VARIABLES = 200;
/** A walk starts again after about so many steps. */
const WALK = 200;
const MOST_SHRINKS = 2000;
/** The search ends when the kernel has failed to confirm this many of its finds. */
const MOST_DOUBTS = 3;

/** The numbers that a claim or its functions mention, but for those that are tried anyway. */
export function notableNumbers(claim: Term): bigint[] {
  const literals = codeReachedFrom([claim]).flatMap((t) => literalValue(t) ?? []);
  return [...new Set(literals)].filter((n) => n * n > 4n);
}

/** The smallest values, in order. A variable of whose type nothing is known gets none. */
function* inOrder(variables: readonly Term[]): Generator<Frame> {
  const known = variables.filter((v) => smallest(typeOf(v), 1).length > 0);
  for (let size = 0; size <= 40; size++) {
    for (const values of tuplesOfSize(known.map(typeOf), size)) yield variables.map((v) => values[known.indexOf(v)]);
  }
}

function shrunk(trial: Trial, start: Frame): Frame {
  let tries = MOST_SHRINKS;
  function smaller(frame: Frame): Frame | undefined {
    for (const [i, value] of frame.entries()) {
      for (const other of value === undefined ? [] : smallerThan(typeOf(trial.variables[i]), value)) {
        if (tries-- <= 0) return undefined;
        if (trial.outcome(frame.with(i, other)) === false) return frame.with(i, other);
      }
    }
    return undefined;
  }
  let best = start;
  for (let next = smaller(best); next; next = smaller(best)) best = next;
  return best;
}

/** A search for a counterexample, which can be taken up again. */
export class Refuter {
  readonly #body: Term;
  readonly #prove: Prove;
  readonly #trial: Trial;
  readonly #small: Iterator<Frame>;
  readonly #dice: Dice;
  /** Where a walk among the values that meet the most premises has got to. */
  #walk: { readonly frame: Frame; readonly met: number } | undefined;
  #tries = 0;
  #doubts = 0;

  /** `prove` helps to confirm what evaluation cannot. */
  constructor(claim: Term, prove: Prove) {
    const [bound, body] = stripForall(claim);
    const variables = [...new Set([...bound, ...frees(body)])];
    const isTestable = variables.length <= MOST_VARIABLES;
    this.#body = body;
    this.#prove = prove;
    this.#trial = isTestable ? new Trial(body, variables, FUEL) : new Trial(T, [], FUEL);
    this.#small = inOrder(this.#trial.variables);
    this.#dice = new Dice(1, notableNumbers(body));
  }

  /** How many choices of values it has tried. */
  get tries(): number {
    return this.#tries;
  }

  /** Premises such as "the list is sorted and long" are seldom met by chance, but can be reached by small changes. */
  #wander(bound: number): Frame {
    const [trial, dice] = [this.#trial, this.#dice];
    const from = dice.below(WALK) > 0 ? this.#walk : undefined;
    const start = from?.frame ?? trial.variables.map((v) => smallest(typeOf(v), 1)[0]);
    const i = dice.below(start.length);
    const value = start[i] === undefined ? undefined : dice.varied(typeOf(trial.variables[i]), start[i], bound);
    const frame = value !== undefined && isWritable(value) ? start.with(i, value) : start;
    const met = trial.premisesMet(frame);
    if (!from || met >= from.met) this.#walk = { frame, met };
    return frame;
  }

  /** After the first few, small values take turns with random ones, which slowly grow. */
  #next(): Frame | undefined {
    const count = this.#tries++;
    const small = count < 40 || count % 3 === 0 ? this.#small.next() : undefined;
    if (small && !small.done) return small.value;
    const bound = 2 + this.#dice.below(Math.min(4 + (count >> 5), 24));
    return count % 3 === 1 && this.#trial.hasPremises
      ? this.#wander(1 + (bound % 4))
      : this.#trial.draw(this.#dice, bound);
  }

  #confirmed(frame: Frame | undefined): Values | undefined {
    const trial = this.#trial;
    const outcome = frame && trial.outcome(frame);
    // If even the smallest values are beyond compiled code, the kernel, which needs no stack, may still manage.
    const isWorthAsking = outcome === "costly" && this.#tries === 1 && trial.variables.length > 0;
    if (!frame || (outcome !== false && !isWorthAsking)) return undefined;
    const least = shrunk(trial, frame);
    if (isFalseAt(this.#body, trial.variables, least, this.#prove)) return valuesOf(trial.variables, least);
    this.#doubts++;
    return undefined;
  }

  /** Goes on until it has done so much work in all. Gives values for which the kernel has shown the claim false. */
  search(work: number): Values | undefined {
    const most = this.#trial.variables.length === 0 ? 1 : Infinity;
    while (this.#trial.work < work && this.#doubts < MOST_DOUBTS && this.#tries < most) {
      const values = this.#confirmed(this.#next());
      if (values) return values;
    }
    return undefined;
  }

  /** Tries the smallest values again, as if the claim's quantifiers had no others. That may take a proof to confirm. */
  guess(work: number): Values | undefined {
    const trial = this.#trial;
    const [limit, doubts] = [trial.work + work, this.#doubts];
    let values: Values | undefined;
    trial.isBold = true;
    for (const frame of inOrder(trial.variables)) {
      values = this.#confirmed(frame);
      if (values || trial.work >= limit || this.#doubts > doubts) break;
    }
    [trial.isBold, this.#doubts] = [false, doubts];
    return values;
  }
}

function valuesOf(variables: readonly Term[], frame: Frame): Values {
  const element = elementNamer(variables);
  return variables.map((v, i) => [v, frame[i] === undefined ? mkSelect(v, T) : termOf(frame[i], typeOf(v), element)]);
}

/** Values for all the `variables`, from values for some of them that make a claim false whatever the others are. */
export function completed(variables: readonly Term[], some: Values): Values {
  const all = [...new Set(variables)];
  const least = valuesOf(
    all,
    all.map((v) => smallest(typeOf(v), 1)[0]),
  );
  return least.map(([v, value]) => some.find(([other, given]) => other === v && !isSelect(given)) ?? [v, value]);
}
