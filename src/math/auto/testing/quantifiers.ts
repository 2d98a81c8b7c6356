// A quantifier is a search for values that meet some conditions. An equation fixes the variables of a pattern, and
// the others run through the smallest values. A search that finds none decides nothing, unless it has tried all.
import { destEq, genvar, isVar, stripComb } from "../../../base/terms/terms.js";
import { frees, instantiate, isEq, sizeOf, type Term, type Type, typeOf } from "../../../kernel/index.js";
import {
  conjuncts,
  destImp,
  isExists,
  isImp,
  mkNeg,
  stripExists,
  stripForall,
} from "../../../rules/logic/connectives.js";
import { constructorAt } from "../../standard/simp/definitions.js";
import { sortOf, variantsOf } from "./data.js";
import { smallest } from "./generate.js";
import { type Code, enter, machine, Slots } from "./machine.js";
import { compilePattern } from "./patterns.js";

type Compile = (t: Term, slots: Slots) => Code;

const TRIED = 9;
const LARGEST = 1000;

/** How many values a type has, if that is plain to see. */
function countOf(type: Type): number {
  const variants = sortOf(type) === "data" || sortOf(type) === "truth" ? variantsOf(type) : [];
  return variants.length > 0 && variants.every(({ fields }) => fields.length === 0) ? variants.length : Infinity;
}

/** Code for `first /\ rest`, where `rest` may use the slots that `first` fills. */
const both =
  (first: Code, rest: Code): Code =>
  (frame) =>
    first(frame) && rest(frame);

function trying(v: Term, place: number, rest: Code): Code {
  const count = countOf(typeOf(v));
  const values = smallest(typeOf(v), count === Infinity ? TRIED : count);
  return (frame) => {
    let outcome = values.length === count || machine.isBold ? false : undefined;
    for (const value of values) {
      frame[place] = value;
      const found = enter(rest, frame, 4);
      if (found) return true;
      if (found === undefined) outcome = undefined;
    }
    return outcome;
  };
}

/** Code that is true once it has filled the slots of the `variables` so that the conditions hold. */
function solving(variables: readonly Term[], conditions: readonly Term[], slots: Slots, compile: Compile): Code {
  if (conditions.length === 0) return () => true;
  const openIn = (t: Term): Term[] => frees(t).filter((v) => variables.includes(v) && slots.placeOf(v) === undefined);
  const isPattern = (t: Term): boolean =>
    isVar(t) || openIn(t).length === 0 || (constructorAt(t) !== undefined && stripComb(t)[1].every(isPattern));
  const without = (done: Term): Code =>
    solving(
      variables,
      conditions.filter((condition) => condition !== done),
      slots,
      compile,
    );

  const ready = conditions.find((condition) => openIn(condition).length === 0);
  if (ready) return both(compile(ready, slots), without(ready));
  for (const condition of conditions.filter(isEq)) {
    const [known, pattern] = destEq(condition).sort((a, b) => openIn(a).length - openIn(b).length);
    if (openIn(known).length > 0 || !isPattern(pattern)) continue;
    const [code, fits] = [compile(known, slots), compilePattern(pattern, slots, (part) => compile(part, slots))];
    const matching: Code = (frame) => {
      const value = code(frame);
      return value === undefined ? value : fits(value, frame);
    };
    return both(matching, without(condition));
  }
  const [v] = openIn(conditions[0]);
  return trying(v, slots.bind(v), solving(variables, conditions, slots, compile));
}

/** The variables of a quantifier, named anew, and what a witness of `?` or a counterexample to `!` must satisfy. */
function searchFor(t: Term): [variables: Term[], conditions: Term[]] {
  const [bound, stated] = isExists(t) ? stripExists(t) : stripForall(t);
  const variables = bound.map((v) => genvar(typeOf(v)));
  let body = instantiate([], bound.map((v, i) => [v, variables[i]] as const).reverse(), stated);
  if (isExists(t)) return [variables, conjuncts(body)];
  const premises: Term[] = [];
  for (; isImp(body); body = destImp(body)[1]) premises.push(...conjuncts(destImp(body)[0]));
  return [variables, [...premises, mkNeg(body)]];
}

/** Compiles `?xs. p` or `!xs. p`. `report` is told where a search that succeeds leaves the first variable's value. */
export function compileQuantifier(t: Term, outer: Slots, compile: Compile, report?: (place?: number) => void): Code {
  if (sizeOf(t) > LARGEST) return () => undefined;
  const [variables, conditions] = searchFor(t);
  const slots = new Slots([], outer);
  const search = solving(variables, conditions, slots, compile);
  report?.(slots.placeOf(variables[0]));
  const isWitness = isExists(t);
  return (frame) => {
    const found = enter(search, frame, conditions.length);
    return found === undefined ? found : found === isWitness;
  };
}
