import { isComb, rhs } from "../../../base/terms/terms.js";
import { aconv, concl, leftOf, rightOf, type Term, typeOf } from "../../../kernel/index.js";
import { joinApplication } from "../../../rules/conv/congruence.js";
import { type Change, chain, UNCHANGED } from "../../../rules/conv/conv.js";
import { functionOf, type Program } from "./program.js";

/** Fills slots from a value that fits a pattern, and gives the change that writes the value in the pattern's form. */
export type Matcher = (value: Term, slots: Term[]) => Change | undefined;

/** Compiles a pattern, in which each of `variables` stands for its slot. */
export function matcherOf(pattern: Term, variables: readonly Term[], program: Program): Matcher {
  const filled = new Set<number>();

  function ofVariable(slot: number): Matcher {
    if (filled.has(slot)) return (value, slots) => (aconv(value, slots[slot]) ? UNCHANGED : undefined);
    filled.add(slot);
    const type = typeOf(variables[slot]);
    return (value, slots) => {
      slots[slot] = value;
      return typeOf(value) === type ? UNCHANGED : undefined;
    };
  }

  function ofApplication(part: Term): Matcher {
    const [left, right] = [of(leftOf(part)), of(rightOf(part))];
    return (value, slots) => {
      const f = isComb(value) ? left(leftOf(value), slots) : undefined;
      const x = f && right(rightOf(value), slots);
      return f && x && joinApplication(value, f, x);
    };
  }

  function of(part: Term): Matcher {
    if (variables.includes(part)) return ofVariable(variables.indexOf(part));
    if (!isComb(part)) return (value) => (aconv(value, part) ? UNCHANGED : undefined);
    const direct = ofApplication(part);
    const view = program.viewAs(functionOf(part));
    if (!view || part === pattern) return direct;
    return (value, slots) => {
      const viewed = view(value);
      if (!viewed) return direct(value, slots);
      const rest = direct(rhs(concl(viewed)), slots);
      return rest && chain(viewed, rest);
    };
  }

  return of(pattern);
}
