import { type Literal, variableOf } from "./literal.js";
import { lengthened } from "./room.js";

const DECAY = 0.95;
const RESCALE_AT = 1e100;
const ABSENT = -1;

/**
 * Chooses decisions: the variable most active in recent conflicts, with the value that it last had.
 * Variables with no activity wait their turn, which is kept as a negative score.
 */
export class DecisionOrder {
  #scores: Float64Array;
  /** By variable: the literal to try next, and the one that was tried first. */
  #phases: Int32Array;
  #firstPhases: Int32Array;
  /** A binary heap of variables by score, and where each one is in it. */
  #heap: Int32Array;
  #places: Int32Array;
  #size = 0;
  #reward = 1;
  #lastTurn = 0;

  constructor(variables: number) {
    this.#scores = new Float64Array(variables);
    this.#phases = new Int32Array(variables);
    this.#firstPhases = new Int32Array(variables);
    this.#heap = new Int32Array(variables);
    this.#places = new Int32Array(variables).fill(ABSENT);
  }

  grow(variables: number): void {
    this.#places = lengthened(this.#places, variables).fill(ABSENT, this.#heap.length);
    this.#scores = lengthened(this.#scores, variables);
    this.#phases = lengthened(this.#phases, variables);
    this.#firstPhases = lengthened(this.#firstPhases, variables);
    this.#heap = lengthened(this.#heap, variables);
  }

  /** Puts a variable at the back of the queue, with a first guess at its value, unless it has had a turn already. */
  offer(guess: Literal): void {
    const variable = variableOf(guess);
    if (this.#places[variable] !== ABSENT || this.#scores[variable] !== 0) return;
    this.#firstPhases[variable] = guess;
    this.postpone(variable);
    this.release(guess);
  }

  /** Removes the best variable, which may have a value already, and gives the literal to try. */
  take(): Literal | undefined {
    if (this.#size === 0) return undefined;
    const best = this.#heap[0];
    this.#sink(this.#heap[--this.#size], 0);
    this.#places[best] = ABSENT;
    return this.#phases[best];
  }

  /** Offers again a literal that was true and is now unset. */
  release(literal: Literal): void {
    const variable = variableOf(literal);
    this.#phases[variable] = literal;
    if (this.#places[variable] === ABSENT) this.#raise(variable, this.#size++);
  }

  /** Offers a variable again, with the value that was first guessed for it. */
  reset(variable: number): void {
    this.release(this.#firstPhases[variable]);
  }

  /** Rewards a variable for its part in a conflict. */
  bump(variable: number): void {
    this.#scores[variable] = Math.max(this.#scores[variable], 0) + this.#reward;
    if (this.#places[variable] !== ABSENT) this.#raise(variable, this.#places[variable]);
  }

  /** Sends a variable that has been taken to the back of the queue. */
  postpone(variable: number): void {
    this.#scores[variable] = --this.#lastTurn;
  }

  /** Makes past conflicts count for less than those to come. */
  decay(): void {
    this.#reward /= DECAY;
    if (this.#reward < RESCALE_AT) return;
    this.#reward /= RESCALE_AT;
    const scores = this.#scores;
    for (let v = 0; v < scores.length; v++) if (scores[v] > 0) scores[v] /= RESCALE_AT;
  }

  #put(variable: number, place: number): void {
    this.#heap[place] = variable;
    this.#places[variable] = place;
  }

  #raise(variable: number, place: number): void {
    const score = this.#scores[variable];
    while (place > 0) {
      const parent = (place - 1) >> 1;
      if (this.#scores[this.#heap[parent]] >= score) break;
      this.#put(this.#heap[parent], place);
      place = parent;
    }
    this.#put(variable, place);
  }

  #sink(variable: number, place: number): void {
    const heap = this.#heap;
    const scores = this.#scores;
    for (let child = 2 * place + 1; child < this.#size; child = 2 * place + 1) {
      if (child + 1 < this.#size && scores[heap[child + 1]] > scores[heap[child]]) child++;
      if (scores[heap[child]] <= scores[variable]) break;
      this.#put(heap[child], place);
      place = child;
    }
    this.#put(variable, place);
  }
}
