// Families of true claims about integers, in the standard notation, that grow with a size.

const upTo = (n: number): number[] => Array.from({ length: n }, (_, i) => i);
const all = (claims: readonly string[]): string => claims.map((claim) => `(${claim})`).join(" /\\ ");
const sum = (n: number, term: (i: number) => string): string => upTo(n).map(term).join(" + ");
const iterated = (n: number, start: string): string => `${"f (".repeat(n)}${start}${")".repeat(n)}`;

/** Odd-even transposition sort leaves its wires in order. */
function sortingNetwork(n: number): string {
  const wires = upTo(n).map((i) => `x${i}`);
  const gates = upTo(n).flatMap((round) =>
    upTo(n - 1)
      .filter((i) => i % 2 === round % 2)
      .map((i) => {
        const [a, b] = wires.splice(i, 2, `u${round}_${i}`, `v${round}_${i}`);
        return `${wires[i]} = MIN ${a} ${b} /\\ ${wires[i + 1]} = MAX ${a} ${b}`;
      }),
  );
  return `${all(gates)} ==> ${all(upTo(n - 1).map((i) => `${wires[i]} <= ${wires[i + 1]}`))}`;
}

/** Jobs of length 3 do not fit one after another into less than their total time. */
function schedule(n: number): string {
  const inTime = upTo(n).map((i) => `0 <= x${i} /\\ x${i} + 3 < ${3 * n}`);
  const apart = upTo(n).flatMap((i) => upTo(i).map((j) => `x${i} + 3 <= x${j} \\/ x${j} + 3 <= x${i}`));
  return `~(${all([...inTime, ...apart])})`;
}

function diamonds(n: number): string {
  const via = (name: string, i: number): string => `x${i} < ${name}${i} /\\ ${name}${i} < x${i + 1}`;
  return `${all(upTo(n).map((i) => `${via("y", i)} \\/ ${via("z", i)}`))} ==> x0 < x${n}`;
}

/** Pugh's region, sheared along each further variable, so that it is no longer bounded. */
function thinRegion(n: number): string {
  const [x, y] = [`(x + ${sum(n, (i) => `${i + 2} * z${i}`)})`, `(y - (${sum(n, (i) => `${2 * i + 3} * z${i}`)}))`];
  const [first, second] = [`11 * ${x} + 13 * ${y}`, `7 * ${x} - 9 * ${y}`];
  return `~(${all([`27 <= ${first}`, `${first} <= 45`, `-10 <= ${second}`, `${second} <= 4`])})`;
}

function noIntegerBetween(n: number): string {
  const form = sum(n, (i) => `${5 * (i + 1)} * x${i}`);
  return `~(1 <= ${form} + r /\\ ${form} + r <= 4 /\\ r = 5 * s)`;
}

/** Each is a function of the size, with the sizes to try. */
export const FAMILIES: Record<string, readonly [claim: (n: number) => string, sizes: readonly number[]]> = {
  "sorting-network": [sortingNetwork, [6, 7]],
  chain: [(n) => `${all(upTo(n).map((i) => `x${i} < x${i + 1}`))} ==> x0 + ${n} <= x${n}`, [1000, 3000]],
  diamonds: [diamonds, [11, 13]],
  schedule: [schedule, [6, 7]],
  triangle: [(n) => `ABS (${sum(n, (i) => `x${i}`)}) <= ${sum(n, (i) => `ABS x${i}`)}`, [12, 100]],
  congruence: [(n) => `${iterated(n, "x:int")} = x /\\ ${iterated(n + 1, "x")} = x ==> f x = x`, [300, 3000]],
  "shared-equality": [
    (n) =>
      `${all(upTo(n).map((i) => `x${i} <= x${(i + 1) % n}`))} ==> ${sum(n, (i) => `f (x${i} + 30)`)} = ${n} * f (30 + x0)`,
    [10, 50],
  ],
  "no-integer-between": [noIntegerBetween, [10, 100]],
  "thin-region": [thinRegion, [3, 20]],
  parity: [
    (n) => `${all(upTo(n).map((i) => `x${i + 1} = x${i} + 10 * y${i}`))} /\\ x0 = 4 * w ==> x${n} <> 2 * z + 1`,
    [10, 100],
  ],
  midpoint: [
    (n) =>
      `${all(upTo(n).map((i) => `x${i + 1} = x${i} + (b - x${i}) DIV 2`))} /\\ x0 < b ==> x0 <= x${n} /\\ x${n} < b`,
    [10, 50],
  ],
  calendar: [
    (n) =>
      `y MOD ${400n ** BigInt(n)} = 0 ==> ${all(upTo(n).map((i) => `(y + ${100n ** BigInt(i + 1)}) MOD ${20n ** BigInt(i + 1)} = 0`))}`,
    [3, 10],
  ],
};
