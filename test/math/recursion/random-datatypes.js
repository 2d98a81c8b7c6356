import fc from "fast-check";

/** Types that the random ones may nest in. Two of `twin`'s members become one type at `(num, t) twin`. */
export const EARLIER = [
  "'a option = None | Some 'a",
  "'a rose = Rose 'a ('a rose list)",
  "'a parcel = Item 'a | Wrapped ('a box) and 'a box = Box ('a parcel)",
  "('a, 'b) twin = Lone 'b | One (('a, 'b) twin # 'a) | Two (('a, 'b) twin # num)",
];

/** A type is `[name, ...arguments]`. These are the constructors of those that are not random, given the arguments. */
const FIXED = {
  bool: () => ({ T: [], F: [] }),
  num: () => ({ 0: [], SUC: [["num"]] }),
  list: (a) => ({ NIL: [], CONS: [a, ["list", a]] }),
  prod: (a, b) => ({ "$,": [a, b] }),
  sum: (a, b) => ({ INL: [a], INR: [b] }),
  option: (a) => ({ None: [], Some: [a] }),
  rose: (a) => ({ Rose: [a, ["list", ["rose", a]]] }),
  parcel: (a) => ({ Item: [a], Wrapped: [["box", a]] }),
  box: (a) => ({ Box: [["parcel", a]] }),
  twin: (a, b) => ({ Lone: [b], One: [["prod", ["twin", a, b], a]], Two: [["prod", ["twin", a, b], ["num"]]] }),
};

export const typeText = ([name, ...args]) => (args.length > 0 ? `((${args.map(typeText).join(", ")}) ${name})` : name);

/** One to three mutual types, as `{ t0: { C00: [field, ...], ... }, ... }`. */
export const families = fc.integer({ min: 1, max: 3 }).chain((count) => {
  const names = Array.from({ length: count }, (_, i) => `t${i}`);
  const leaf = fc.constantFrom(...names, ...names, "num", "bool").map((name) => [name]);
  const around = (inner) =>
    fc.oneof(
      { arbitrary: inner, weight: 3 },
      fc.tuple(fc.constantFrom("list", "option", "rose", "parcel", "box"), inner),
      fc.tuple(fc.constantFrom("prod", "sum", "twin"), leaf, inner),
    );
  const constructors = fc.array(fc.array(around(around(leaf)), { maxLength: 3 }), { minLength: 1, maxLength: 3 });
  const named = (all, i) => [names[i], Object.fromEntries(all.map((fields, k) => [`C${i}${k}`, fields]))];
  return fc.tuple(...names.map(() => constructors)).map((types) => Object.fromEntries(types.map(named)));
});

export function familyText(family) {
  const constructorText = ([name, fields]) => [name, ...fields.map(typeText)].join(" ");
  const declaration = ([name, constructors]) =>
    `${name} = ${Object.entries(constructors).map(constructorText).join(" | ")}`;
  return Object.entries(family).map(declaration).join(" and ");
}

/** Up to two values for each constructor of a type, no deeper than `depth`, each with its text and its size. */
export function valuesOf(family, type, depth, found = new Map()) {
  const key = `${depth} ${typeText(type)}`;
  if (depth === 0 || found.has(key)) return found.get(key) ?? [];
  const constructorsOf = ([name, ...args]) => Object.entries(family[name] ?? FIXED[name](...args));
  const values = constructorsOf(type).flatMap(([name, fields]) => {
    const choices = fields.map((field) => valuesOf(family, field, depth - 1, found));
    if (choices.some((some) => some.length === 0)) return [];
    const made = (parts) => ({
      text: `(${[name, ...parts.map(({ text }) => text)].join(" ")} : ${typeText(type)})`,
      size: parts.reduce((sum, { size }) => sum + size, Math.sign(parts.length)),
    });
    return [made(choices.map((some) => some[0])), made(choices.map((some) => some.at(-1)))];
  });
  found.set(key, values.sort((a, b) => a.size - b.size).slice(0, 5));
  return found.get(key);
}
