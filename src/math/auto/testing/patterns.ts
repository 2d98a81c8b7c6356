import { isConst, isVar, stripComb } from "../../../base/terms/terms.js";
import { boolType, constantOf, nameOf, type Term, typeOf } from "../../../kernel/index.js";
import { T } from "../../../rules/logic/connectives.js";
import { constructorAt } from "../../standard/simp/definitions.js";
import { functionScript } from "../../theories/list/functions.js";
import { isSuc } from "../../theories/num/syntax.js";
import { literalValue } from "../calls.js";
import { areEqual, construct, type Data, type Value } from "./data.js";
import type { Code, Frame, Pattern, Slots } from "./machine.js";

/** Some of the library's functions take a list apart at its end. */
const isSnoc = (head: Term): boolean =>
  isConst(head) && nameOf(head) === "SNOC" && constantOf(head) === functionScript.constant("SNOC");

/** The last element of a list, and the list of the others. */
function fromTheEnd(list: Data): Value[] | undefined {
  const elements: Value[] = [];
  for (; list.index === 1; list = list.fields[1] as Data) elements.push(list.fields[0]);
  const last = elements.pop();
  return last === undefined ? last : [last, elements.reduceRight((tail, head) => construct(1, [head, tail]), list)];
}

function allFit(parts: readonly Pattern[], values: readonly Value[], frame: Frame): boolean | undefined {
  for (let i = 0; i < parts.length; i++) {
    const fits = parts[i](values[i], frame);
    if (!fits) return fits;
  }
  return true;
}

/** Compiles a pattern, and gives a slot to each variable that has none. `compile` is for its other parts. */
export function compilePattern(t: Term, slots: Slots, compile: (part: Term) => Code): Pattern {
  if (isVar(t) && slots.placeOf(t) === undefined) {
    const place = slots.bind(t);
    return (value, frame) => {
      frame[place] = value;
      return true;
    };
  }
  const [head, args] = stripComb(t);
  const made = constructorAt(t);
  const literal = made && typeOf(t) === boolType ? t === T : literalValue(t);
  if (literal !== undefined) return (value) => value === literal;
  if (!made && !isSnoc(head)) {
    const code = compile(t);
    return (value, frame) => {
      const expected = code(frame);
      return expected === undefined ? expected : areEqual(expected, value);
    };
  }
  const parts = args.map((arg) => compilePattern(arg, slots, compile));
  if (isSuc(t)) return (value, frame) => value !== 0n && parts[0]((value as bigint) - 1n, frame);
  if (made)
    return (value, frame) => (value as Data).index === made.index && allFit(parts, (value as Data).fields, frame);
  return (value, frame) => {
    const values = fromTheEnd(value as Data);
    return values !== undefined && allFit(parts, values, frame);
  };
}
