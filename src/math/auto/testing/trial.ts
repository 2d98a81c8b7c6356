import { destEq, isVar } from "../../../base/terms/terms.js";
import { frees, isEq, type Term, typeOf, varFreeIn } from "../../../kernel/index.js";
import { conjuncts, destImp, isImp } from "../../../rules/logic/connectives.js";
import { compile } from "./compile.js";
import { isWritable } from "./data.js";
import type { Dice } from "./generate.js";
import { type Code, DERIVATIONS, type Frame, machine, refuel } from "./machine.js";

/** What a claim comes to for some values. It is `"costly"` if the fuel ran out, and `"open"` if it is unspecified. */
export type Outcome = boolean | "open" | "costly";

/** How often a variable is drawn again, to meet the premises that it completes. */
const REDRAWS = 6;

/** The premises of `a /\ b ==> c ==> d`, and its conclusion. */
export function premisesOf(claim: Term): [premises: Term[], conclusion: Term] {
  const premises: Term[] = [];
  for (; isImp(claim); claim = destImp(claim)[1]) for (const part of conjuncts(destImp(claim)[0])) premises.push(part);
  return [premises, claim];
}

/** The choice of one variable's value. */
interface Draw {
  readonly place: number;
  /** What a premise says that it equals. */
  readonly forced: Code | undefined;
  /** The premises in which it is the last to be chosen. */
  readonly checks: readonly Code[];
}

/** `v` and `t`, if a premise is `v = t` or `t = v`. */
function definitionIn(premise: Term): [v: Term, t: Term] | undefined {
  const [a, b] = isEq(premise) ? destEq(premise) : [];
  if (!a || !b) return undefined;
  return isVar(a) && !varFreeIn(a, b) ? [a, b] : isVar(b) && !varFreeIn(b, a) ? [b, a] : undefined;
}

function drawsFor(premises: readonly Term[], variables: readonly Term[]): Draw[] {
  const definitions = premises.map(definitionIn).filter((found) => found !== undefined);
  const order = [...new Set([...definitions.flatMap(([v, t]) => [...frees(t), v]), ...premises.flatMap(frees)])];
  const lastOf = (t: Term): number => Math.max(...frees(t).map((v) => order.indexOf(v)));
  const lasts = premises.map(lastOf);
  return [...new Set([...order, ...variables])].map((v, i) => {
    const forced = definitions.find(([defined, t]) => defined === v && lastOf(t) < i)?.[1];
    const checks = premises.filter((_, j) => lasts[j] === i).map((premise) => compile(premise, variables));
    return { place: variables.indexOf(v), forced: forced && compile(forced, variables), checks };
  });
}

/** A claim, ready to be tried on many values. */
export class Trial {
  readonly variables: readonly Term[];
  /** The calls that it has made, and a few for each try. */
  work = 0;
  /** Whether quantifiers range over small values alone. */
  isBold = false;
  readonly #code: Code;
  readonly #draws: readonly Draw[];
  readonly #fuel: number;

  /** The `variables` include all that are free in the claim. `fuel` is for one try. */
  constructor(claim: Term, variables: readonly Term[], fuel: number) {
    this.variables = variables;
    this.#code = compile(claim, variables);
    this.#draws = drawsFor(premisesOf(claim)[0], variables);
    this.#fuel = fuel;
  }

  #run(code: Code, frame: Frame): ReturnType<Code> {
    refuel(this.#fuel, DERIVATIONS, this.isBold);
    const result = code(frame.slice());
    this.work += this.#fuel - machine.fuel + 4;
    return result;
  }

  outcome(frame: Frame): Outcome {
    return (this.#run(this.#code, frame) as boolean | undefined) ?? (machine.fuel > 0 ? "open" : "costly");
  }

  /** How many premises are not false, of those that the draws check. */
  premisesMet(frame: Frame): number {
    return this.#draws.flatMap(({ checks }) => checks).filter((check) => this.#run(check, frame) !== false).length;
  }

  get hasPremises(): boolean {
    return this.#draws.some(({ checks }) => checks.length > 0);
  }

  /** Random values under which no premise is false, if it finds some soon. */
  draw(dice: Dice, bound: number): Frame | undefined {
    const frame: Frame = this.variables.map(() => undefined);
    const isMet = ({ place, forced, checks }: Draw): boolean => {
      for (let left = forced ? 1 : REDRAWS; left > 0; left--) {
        const value = forced && this.#run(forced, frame);
        frame[place] =
          value !== undefined && isWritable(value) ? value : dice.value(typeOf(this.variables[place]), bound);
        this.work += bound;
        if (checks.every((check) => this.#run(check, frame) !== false)) return true;
      }
      return false;
    };
    return this.#draws.every(isMet) ? frame : undefined;
  }
}
