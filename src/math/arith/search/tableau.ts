import { postOrder } from "../../../kernel/index.js";
import { magnitude } from "../numerals/compute.js";
import { gcd } from "./integers.js";
import type { Bound, Sum } from "./sums.js";
import type { Work } from "./work.js";

/** The coefficients of some columns, none of them zero. */
export type Row = Map<Column, bigint>;

/** A variable or a bounded form. It is basic if it has a row, which says `scale * this = sum of the row`. */
export interface Column {
  readonly index: number;
  readonly form: Sum;
  row: Row | undefined;
  /** Positive, and 1 where there is no row. */
  scale: bigint;
  /** Its value, times `scale`. So a column that is not basic has a whole value, which is within its bounds. */
  value: bigint;
  lower: Bound | undefined;
  upper: Bound | undefined;
  /** A basic column with no bounds may sleep. Its row stays true, but may have basic columns, and its value is stale. */
  asleep: boolean;
  /** The basic columns that are awake, and whose rows have this one. */
  readonly users: Set<Column>;
}

function addEntry(basic: Column, column: Column, amount: bigint): void {
  const row = basic.row as Row;
  const entry = (row.get(column) ?? 0n) + amount;
  if (entry === 0n) {
    row.delete(column);
    column.users.delete(basic);
  } else {
    row.set(column, entry);
    column.users.add(basic);
  }
}

/** Multiplies both sides of a row's equation by `n / d`. */
function rescale(basic: Column, n: bigint, d: bigint): void {
  if (n === d) return;
  const row = basic.row as Row;
  for (const [column, entry] of row) row.set(column, (entry * n) / d);
  basic.scale = (basic.scale * n) / d;
  basic.value = (basic.value * n) / d;
}

/** Adds a multiple of a column to a row. A basic one, which must be awake, is replaced by its own row. */
export function addMultiple(target: Column, coefficient: bigint, source: Column, work: Work): void {
  if (!source.row) {
    addEntry(target, source, coefficient);
    target.value += coefficient * source.value;
    return;
  }
  const row = target.row as Row;
  const common = source.scale === 1n ? 1n : gcd(coefficient, source.scale);
  rescale(target, source.scale / common, 1n);
  const factor = coefficient / common;
  for (const [column, entry] of source.row) addEntry(target, column, factor * entry);
  target.value += factor * source.value;
  let divisor = target.scale;
  work.spend(source.row.size + (divisor === 1n ? 1 : row.size));
  if (divisor !== 1n) for (const entry of row.values()) divisor = gcd(entry, divisor);
  rescale(target, 1n, divisor);
}

function sleep(basic: Column): void {
  basic.asleep = true;
  for (const column of (basic.row as Row).keys()) column.users.delete(basic);
}

/** Brings a column's row and value up to date. */
export function wake(column: Column, work: Work): Column {
  if (!column.asleep) return column;
  for (const sleeper of postOrder(column, ({ row }) => [...(row as Row).keys()].filter(({ asleep }) => asleep))) {
    const { row, scale } = sleeper;
    // The old row is added to a new one of scale 1, and then divided.
    Object.assign(sleeper, { row: new Map(), scale: 1n, value: 0n, asleep: false });
    for (const [source, entry] of row as Row) addMultiple(sleeper, entry * sleeper.scale, source, work);
    sleeper.scale *= scale;
    work.spend((row as Row).size);
  }
  return column;
}

/** Puts `leaving` at a whole value, and makes `entering` basic in its place. Gives the columns whose values changed. */
export function pivot(leaving: Column, entering: Column, value: bigint, work: Work): Column[] {
  const row = leaving.row as Row;
  const entry = row.get(entering) as bigint;
  const sign = entry < 0n ? -1n : 1n;
  const before = entering.value;
  work.spend(row.size);
  entering.row = new Map();
  entering.scale = magnitude(entry);
  entering.value = entering.scale * before + sign * (leaving.scale * value - leaving.value);
  for (const [column, coefficient] of row) {
    column.users.delete(leaving);
    if (column !== entering) addEntry(entering, column, -sign * coefficient);
  }
  addEntry(entering, leaving, sign * leaving.scale);
  leaving.row = undefined;
  leaving.scale = 1n;
  leaving.value = value;
  // Otherwise a chain of inequalities would fill the tableau with rows that nothing looks at.
  for (const user of entering.users) if (!user.lower && !user.upper) sleep(user);
  const changed = [entering, ...entering.users];
  for (const user of entering.users) {
    const coefficient = (user.row as Row).get(entering) as bigint;
    (user.row as Row).delete(entering);
    user.value -= coefficient * before;
    addMultiple(user, coefficient, entering, work);
  }
  entering.users.clear();
  return changed;
}
