import { abs, type Fraction, gcd } from "./integers.js";
import type { Combination } from "./refutation.js";
import { allows, atLeast, type Bound, type Sum, single, summands } from "./sums.js";
import type { Work } from "./work.js";

/** A variable or a bounded form. It is basic if it has a row, which says `scale * this = sum of the row`. */
export interface Column {
  readonly index: number;
  readonly form: Sum;
  row: Map<Column, bigint> | undefined;
  /** Positive, and 1 where there is no row. */
  scale: bigint;
  /** Its value, times `scale`. So a column that is not basic has a whole value, which is within its bounds. */
  value: bigint;
  lower: Bound | undefined;
  upper: Bound | undefined;
  /** The basic columns whose rows have this one. */
  readonly users: Set<Column>;
}

type Row = Map<Column, bigint>;

/** Pivots are chosen to keep rows short. After this many in one check, Bland's rule makes sure of an end. */
const FREE_PIVOTS = 1000;

const violated = ({ lower, upper, value, scale }: Column): Bound | undefined =>
  lower && !allows(lower, value, scale) ? lower : upper && !allows(upper, value, scale) ? upper : undefined;

/** Finds rational values within bounds that come and go, by Dutertre and de Moura's form of the simplex method. */
export class Simplex {
  /** By variable, for those that a bound has mentioned. */
  readonly variables = new Map<number, Column>();
  readonly #columns = new Map<string, Column>();
  /** Each bound in force that was news, and the one that it replaced. */
  readonly #history: [column: Column, bound: Bound, replaced: Bound | undefined][] = [];
  /** Every basic column that is out of its bounds is here. */
  readonly #suspects = new Set<Column>();
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  /** Where `undo` can come back to. */
  get mark(): number {
    return this.#history.length;
  }

  /** The tightest bounds in force. */
  get bounds(): Bound[] {
    return [...this.#columns.values()].flatMap(({ lower, upper }) => [lower, upper].filter((b) => b !== undefined));
  }

  /** Adds a bound, unless it contradicts the opposite one on its form. */
  assert(bound: Bound): Combination | undefined {
    const column = this.#columnOf(bound);
    const [replaced, facing] = bound.upper ? [column.upper, column.lower] : [column.lower, column.upper];
    if (replaced && allows(bound, replaced.limit)) return undefined;
    if (facing && !allows(bound, facing.limit)) return { multiples: [facing, bound].map((each) => [1n, each]) };
    this.#history.push([column, bound, replaced]);
    column[bound.upper ? "upper" : "lower"] = bound;
    if (column.row) this.#suspects.add(column);
    else if (!allows(bound, column.value)) this.#move(column, bound.limit);
    return undefined;
  }

  /** Bounds a variable for good. No other bound may have mentioned it, and zero must be within this one. */
  restrict(bound: Bound): void {
    this.#columnOf(bound).lower = bound;
  }

  /** Takes back the bounds that came after a mark. */
  undo(mark: number): void {
    for (const [column, bound, replaced] of this.#history.splice(mark).reverse()) {
      column[bound.upper ? "upper" : "lower"] = replaced;
    }
  }

  /** Brings all values within their bounds, or says why that cannot be done. */
  check(): Combination | undefined {
    for (let pivots = 0; ; pivots++) {
      const basic = this.#firstViolated();
      if (!basic) return undefined;
      const bound = violated(basic) as Bound;
      const entering = this.#helper(basic, bound, pivots < FREE_PIVOTS);
      if (!entering) return explain(basic, bound);
      this.#pivot(basic, entering, bound.limit);
    }
  }

  /** The present value of a sum. */
  valueOf(sum: Sum): Fraction {
    let [n, d] = [0n, 1n];
    for (; sum.rest; sum = sum.rest) {
      const column = this.variables.get(sum.variable);
      if (!column) continue;
      const common = d % column.scale === 0n ? d : d * column.scale;
      n = n * (common / d) + sum.coefficient * column.value * (common / column.scale);
      d = common;
    }
    return [n + sum.coefficient * d, d];
  }

  #columnOf({ form, key }: Bound): Column {
    const known = this.#columns.get(key);
    if (known) return known;
    const isVariable = form.rest !== undefined && form.rest.rest === undefined;
    const parts = isVariable ? [] : summands(form);
    const terms = parts.map(
      ({ variable }) => this.variables.get(variable) ?? this.#columnOf(atLeast(0n, single(variable))),
    );
    const column: Column = {
      index: this.#columns.size,
      form,
      row: isVariable ? undefined : new Map(),
      scale: 1n,
      value: 0n,
      lower: undefined,
      upper: undefined,
      users: new Set(),
    };
    this.#columns.set(key, column);
    if (isVariable) this.variables.set(form.variable, column);
    for (const [i, term] of terms.entries()) {
      const coefficient = parts[i].coefficient * column.scale;
      if (term.row) this.#addBasic(column, coefficient, term);
      else {
        addEntry(column, term, coefficient);
        column.value += coefficient * term.value;
      }
    }
    return column;
  }

  #firstViolated(): Column | undefined {
    let first: Column | undefined;
    this.#work.spend(this.#suspects.size);
    for (const column of this.#suspects) {
      if (!violated(column)) this.#suspects.delete(column);
      else if (!first || column.index < first.index) first = column;
    }
    return first;
  }

  /** A column of the row that is free to move the basic one toward a bound. */
  #helper(basic: Column, bound: Bound, sparingly: boolean): Column | undefined {
    let best: Column | undefined;
    for (const [column, coefficient] of basic.row as Row) {
      if (obstacle(column, coefficient, bound)?.limit === column.value) continue;
      if (!best || ((sparingly && column.users.size - best.users.size) || column.index - best.index) < 0) best = column;
    }
    return best;
  }

  #move(column: Column, value: bigint): void {
    const change = value - column.value;
    column.value = value;
    for (const user of column.users) {
      user.value += change * ((user.row as Row).get(column) as bigint);
      this.#suspects.add(user);
    }
  }

  /** Puts `leaving` at a whole value, and makes `entering` basic in its place. */
  #pivot(leaving: Column, entering: Column, value: bigint): void {
    const row = leaving.row as Row;
    const pivot = row.get(entering) as bigint;
    const sign = pivot < 0n ? -1n : 1n;
    const before = entering.value;
    entering.row = new Map();
    entering.scale = abs(pivot);
    entering.value = entering.scale * before + sign * (leaving.scale * value - leaving.value);
    for (const [column, coefficient] of row) {
      column.users.delete(leaving);
      if (column !== entering) addEntry(entering, column, -sign * coefficient);
    }
    addEntry(entering, leaving, sign * leaving.scale);
    leaving.row = undefined;
    leaving.scale = 1n;
    leaving.value = value;
    this.#suspects.add(entering);
    for (const user of entering.users) {
      const coefficient = (user.row as Row).get(entering) as bigint;
      (user.row as Row).delete(entering);
      user.value -= coefficient * before;
      this.#addBasic(user, coefficient, entering);
      this.#suspects.add(user);
    }
    entering.users.clear();
  }

  /** Adds a multiple of a basic column to a row, by adding its own row. */
  #addBasic(target: Column, coefficient: bigint, source: Column): void {
    this.#work.spend((target.row as Row).size + (source.row as Row).size);
    const common = source.scale === 1n ? 1n : gcd(coefficient, source.scale);
    rescale(target, source.scale / common, 1n);
    const factor = coefficient / common;
    for (const [column, entry] of source.row as Row) addEntry(target, column, factor * entry);
    target.value += factor * source.value;
    let divisor = target.scale;
    if (divisor !== 1n) for (const entry of (target.row as Row).values()) divisor = gcd(entry, divisor);
    rescale(target, 1n, divisor);
  }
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

/** The bound that a column of a row would meet, in moving the basic one toward `bound`. */
const obstacle = (column: Column, coefficient: bigint, bound: Bound): Bound | undefined =>
  coefficient > 0n === bound.upper ? column.lower : column.upper;

function explain(basic: Column, bound: Bound): Combination {
  const multiples: [bigint, Bound][] = [[basic.scale, bound]];
  for (const [column, entry] of basic.row as Row) multiples.push([abs(entry), obstacle(column, entry, bound) as Bound]);
  return { multiples };
}
