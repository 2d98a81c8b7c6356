// Random datatypes and pattern sets, and a plain interpreter for them.
// A type is a name. A value is a number, or a constructor's name and its arguments. A pattern may be a variable too.

const BUILT_IN = {
  bool: [["T"], ["F"]],
  "(t list)": [["[]"], ["CONS", "t", "(t list)"]],
  "(bool # t)": [["$,", "bool", "t"]],
};
const NUMBERS = { num: [0, 1, 2, 9], int: [-2, 0, 1] };
const TYPES = ["t", "t", ...Object.keys(BUILT_IN), ...Object.keys(NUMBERS)];

export function program(random) {
  const pick = (items) => items[random(items.length)];
  const several = (least, most, make) => Array.from({ length: least + random(most - least + 1) }, (_, i) => make(i));
  const types = { ...BUILT_IN, t: [["Z"], ...several(1, 3, (i) => [`C${i}`, ...several(0, 2, () => pick(TYPES))])] };
  const value = (type, depth) => {
    if (NUMBERS[type]) return pick(NUMBERS[type]) + Number(random(4) === 0);
    const [name, ...fields] = depth > 0 ? pick(types[type]) : types[type][0];
    return [name, ...fields.map((field) => value(field, depth - 1))];
  };
  let count = 0;
  const pattern = (type, depth) => {
    if (depth === 0 || random(3) === 0) return { name: `v${count++}`, type };
    if (type === "num" && random(3) === 0) return ["SUC", pattern(type, depth - 1)];
    if (NUMBERS[type]) return pick(NUMBERS[type]);
    const [name, ...fields] = pick(types[type]);
    return [name, ...fields.map((field) => pattern(field, depth - 1))];
  };
  const signature = ["t", pick(TYPES)];
  const clauses = several(1, 5, () => {
    const patterns = signature.map((type) => pattern(type, 2));
    const inside = [patterns[0]].flat(Infinity).filter((part) => part !== patterns[0] && part.type === "t");
    return { patterns, calls: inside.map((part) => [part, value(signature[1], 1)]) };
  });
  return { types, signature, clauses, samples: several(8, 8, () => signature.map((type) => value(type, 3))) };
}

export const text = (x) => (Array.isArray(x) ? `(${[x[0], ...x.slice(1).map(text)].join(" ")})` : `(${x.name ?? x})`);

function matches(pattern, value, bindings) {
  if (typeof pattern === "number") return pattern === value;
  if (!Array.isArray(pattern)) return bindings.set(pattern, value);
  if (pattern[0] === "SUC") return value > 0 && matches(pattern[1], value - 1, bindings);
  return pattern[0] === value[0] && pattern.slice(1).every((part, i) => matches(part, value[i + 1], bindings));
}

/** The value, which is NaN if a case is missing. It notes the equations that it reaches. */
export function interpret(clauses, args, reached) {
  for (const [i, { patterns, calls }] of clauses.entries()) {
    const bindings = new Map();
    if (!patterns.every((pattern, k) => matches(pattern, args[k], bindings))) continue;
    reached.add(i);
    return calls.reduce((sum, [v, other]) => sum + 7 * interpret(clauses, [bindings.get(v), other], reached), i);
  }
  return Number.NaN;
}
