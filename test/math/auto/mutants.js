// Functions and true claims, both as text and as plain JavaScript, and seeded changes to those claims.
import fc from "fast-check";

export const DEFINITIONS = String.raw`
define join [] ys = ys | join (x :: xs) ys = (x:int) :: join xs ys
define back [] = [] | back (x :: xs) = join (back xs) [x]
define put n [] = [n] | put n (x :: xs) = if n <= x then n :: x :: xs else x :: put n xs
define order [] = [] | order (x :: xs) = put x (order xs)
define without n [] = [] | without n (x :: xs) = if (n:int) = x then without n xs else x :: without n xs
define push (n:int) xs = n :: xs
define total [] = 0 | total (x :: xs) = x + total xs
define long [] = 0 | long ((_:int) :: xs) = 1 + long xs
define plus a b = a + b
define minus a b = a - b
define has n [] = F | has n (x :: xs) = ((n:int) = x \/ has n xs)
define ordered (x :: y :: rest) = x <= y /\ ordered (y :: rest) | ordered _ = T`;

const sum = (xs) => xs.reduce((a, b) => a + b, 0n);
const place = (n, xs) => xs.concat([n]).findIndex((x) => n <= x);

/** By signature, in which `l` is a list, `n` an integer and `b` a truth value. The result comes last. */
const MEANINGS = {
  l: { xs: undefined, ys: undefined },
  n: { m: undefined, n: undefined },
  ll: { back: (xs) => xs.toReversed(), order: (xs) => xs.toSorted((a, b) => Number(a - b)) },
  lll: { join: (xs, ys) => [...xs, ...ys] },
  nll: {
    put: (n, xs) => xs.toSpliced(place(n, xs), 0, n),
    without: (n, xs) => xs.filter((x) => x !== n),
    push: (n, xs) => [n, ...xs],
  },
  ln: { total: sum, long: (xs) => BigInt(xs.length) },
  nnn: { plus: (a, b) => a + b, minus: (a, b) => a - b },
  nlb: { has: (n, xs) => xs.includes(n) },
  lb: { ordered: (xs) => xs.every((x, i) => i === 0 || xs[i - 1] <= x) },
  llb: { "=": (a, b) => String(a) === String(b) },
  nnb: { "==": (a, b) => a === b, "<=": (a, b) => a <= b, "<": (a, b) => a < b },
  bbb: { "==>": (a, b) => !a || b, "<=>": (a, b) => a === b, "\\/": (a, b) => a || b },
};
const signatureOf = (name) => Object.keys(MEANINGS).find((key) => name in MEANINGS[key]);

const CLAIMS = [
  ["=", ["back", ["join", "xs", "ys"]], ["join", ["back", "ys"], ["back", "xs"]]],
  ["==", ["total", ["join", "xs", "ys"]], ["plus", ["total", "xs"], ["total", "ys"]]],
  ["==", ["total", ["put", "n", "xs"]], ["plus", "n", ["total", "xs"]]],
  ["==", ["long", ["order", "xs"]], ["long", "xs"]],
  ["<=", ["long", ["without", "n", "xs"]], ["long", "xs"]],
  ["==>", ["ordered", "xs"], ["ordered", ["put", "n", "xs"]]],
  ["<=>", ["has", "n", ["join", "xs", "ys"]], ["\\/", ["has", "n", "xs"], ["has", "n", "ys"]]],
  ["==>", ["has", "m", ["without", "n", "xs"]], ["has", "m", "xs"]],
  ["=", ["without", "n", ["put", "n", "xs"]], ["without", "n", "xs"]],
];

/** Each way to change one node: another name of its signature, its arguments exchanged, or an argument in its place. */
function mutantsOf(tree) {
  const [name, ...args] = [tree].flat();
  const signature = signatureOf(name);
  const others = Object.keys(MEANINGS[signature]).filter((other) => other !== name);
  return [
    ...others.map((other) => (args.length === 0 ? other : [other, ...args])),
    ...(args.length === 2 && signature[0] === signature[1] ? [[name, args[1], args[0]]] : []),
    ...args.filter((_, i) => signature[i] === signature.at(-1)),
    ...args.flatMap((arg, i) => mutantsOf(arg).map((changed) => [name, ...args.with(i, changed)])),
  ];
}

/** Some claims with one or two changes. */
export function mutants(count, seed) {
  const changed = (tree) => fc.constantFrom(...mutantsOf(tree));
  const once = fc.constantFrom(...CLAIMS).chain(changed);
  return fc.sample(fc.oneof(once, once.chain(changed)), { numRuns: count, seed });
}

export function textOf(tree) {
  if (typeof tree === "string") return `(${tree}:${signatureOf(tree) === "l" ? "int list" : "int"})`;
  const [name, ...args] = tree;
  return `(${/^\w/.test(name) ? [name, ...args.map(textOf)].join(" ") : args.map(textOf).join(` ${name} `)})`;
}

export function valueIn(tree, values) {
  if (typeof tree === "string") return values[tree];
  const [name, ...args] = tree;
  return MEANINGS[signatureOf(name)][name](...args.map((arg) => valueIn(arg, values)));
}

/** A counterexample of `decide`, with its lists read. */
export const parsed = (counterexample) =>
  Object.fromEntries(
    Object.entries(counterexample).map(([name, value]) => [
      name,
      typeof value === "string" ? (value.match(/-?\d+/g) ?? []).map(BigInt) : value,
    ]),
  );

const small = fc.bigInt(-2n, 2n);
const list = fc.array(small, { maxLength: 5 });
export const assignments = fc.sample(fc.record({ m: small, n: small, xs: list, ys: list }), { numRuns: 300, seed: 1 });
