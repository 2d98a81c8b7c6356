import { mkComb, mkConst, mkFunType, mkType, type Term, typeOf } from "../../../kernel/index.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { pairScript } from "../../theories/pair/theorems.js";
import { sumScript, sumType } from "../../theories/sum.js";
import { treeScript } from "../../theories/tree/encoding.js";

// The label of a tree says which constructor made it, and holds those arguments that are not trees.
// Labels are a balanced sum of tuples, so that reaching one of n constructors takes log n steps.

const halves = <T>(items: readonly T[]): [T[], T[]] => [
  items.slice(0, items.length >> 1),
  items.slice(items.length >> 1),
];

/** The terms that pick each of one or more values out of their tuple. */
export function componentsOf(tuple: Term, count: number): Term[] {
  const components: Term[] = [];
  for (; components.length < count - 1; tuple = applyConstant(pairScript.constant("SND"), tuple)) {
    components.push(applyConstant(pairScript.constant("FST"), tuple));
  }
  return [...components, tuple];
}

/** Each value, in its own place in the sum of all their types. */
export function injected(values: readonly Term[]): Term[] {
  if (values.length === 1) return [...values];
  const [left, right] = halves(values).map(injected);
  const type = mkType(sumType().op, [typeOf(left[0]), typeOf(right[0])]);
  const into = (name: string) => (t: Term) => mkComb(mkConst(sumScript.constant(name), mkFunType(typeOf(t), type)), t);
  return [...left.map(into("INL")), ...right.map(into("INR"))];
}

/** The function on that sum which applies the function for each place. */
export function dispatching(functions: readonly Term[]): Term {
  if (functions.length === 1) return functions[0];
  return applyConstant(treeScript.constant("EITHER"), ...halves(functions).map(dispatching));
}
