import { magnitude } from "../numerals/compute.js";
import type { Fraction } from "./integers.js";
import type { Combination } from "./refutation.js";
import { allows, atLeast, type Bound, type Sum, single } from "./sums.js";
import { addMultiple, type Column, pivot, type Row, wake } from "./tableau.js";
import type { Work } from "./work.js";

/** Pivots are chosen to keep rows short. After this many more than rows in a check, Bland's rule makes sure of an end. */
const FREE_PIVOTS = 1000;

const lengthOf = (basic: Column): number => (basic.row as Row).size;

const violated = ({ lower, upper, value, scale }: Column): Bound | undefined =>
  lower && !allows(lower, value, scale) ? lower : upper && !allows(upper, value, scale) ? upper : undefined;

/** Finds rational values within bounds that come and go, by Dutertre and de Moura's form of the simplex method. */
export class Simplex {
  readonly #variables = new Map<number, Column>();
  readonly #forms = new Map<string, Column>();
  /** For each bound in force that was news: where it went, and what it replaced. */
  readonly #history: { column: Column; upper: boolean; replaced: Bound | undefined }[] = [];
  /** Every basic column that is out of its bounds is here. */
  readonly #suspects = new Set<Column>();
  readonly #work: Work;
  readonly #isNatural: (variable: number) => boolean;

  /** A natural variable is never negative, whatever bounds are taken back. */
  constructor(work: Work, isNatural: (variable: number) => boolean = () => false) {
    this.#work = work;
    this.#isNatural = isNatural;
  }

  /** Where `undo` can come back to. */
  get mark(): number {
    return this.#history.length;
  }

  /** The columns of the variables that a bound has mentioned. */
  get variables(): Column[] {
    return [...this.#variables.values()].map((column) => wake(column, this.#work));
  }

  /** The tightest bounds in force. */
  get bounds(): Bound[] {
    return [...this.#variables.values(), ...this.#forms.values()].flatMap(({ lower, upper }) =>
      [lower, upper].filter((b) => b !== undefined),
    );
  }

  /** Adds a bound, unless it contradicts the opposite one on its form. */
  assert(bound: Bound): Combination | undefined {
    const column = wake(this.#columnOf(bound), this.#work);
    const { upper } = bound;
    const replaced = upper ? column.upper : column.lower;
    const facing = upper ? column.lower : column.upper;
    if (replaced && allows(bound, replaced.limit)) return undefined;
    if (facing && !allows(bound, facing.limit))
      return { multiples: [facing, bound].map((each) => ({ factor: 1n, bound: each })) };
    this.#history.push({ column, upper, replaced });
    setBound(column, upper, bound);
    if (column.row) this.#suspects.add(column);
    else if (!allows(bound, column.value)) this.#move(column, bound.limit);
    return undefined;
  }

  /** Takes back the bounds that came after a mark. */
  undo(mark: number): void {
    for (const { column, upper, replaced } of this.#history.splice(mark).reverse()) {
      setBound(column, upper, replaced);
    }
  }

  /** Brings all values within their bounds, or says why that cannot be done. */
  check(): Combination | undefined {
    for (let pivots = 0; ; pivots++) {
      const sparingly = pivots < FREE_PIVOTS + this.#forms.size;
      const basic = this.#offender(sparingly);
      if (!basic) return undefined;
      const bound = violated(basic) as Bound;
      const entering = this.#helper(basic, bound, sparingly);
      if (!entering) return explain(basic, bound);
      for (const column of pivot(basic, entering, bound.limit, this.#work)) this.#suspects.add(column);
    }
  }

  /** The present value of a sum. */
  valueOf(sum: Sum): Fraction {
    let n = 0n;
    let d = 1n;
    for (; sum.rest; sum = sum.rest) {
      const column = this.#variables.get(sum.variable);
      if (!column) continue;
      wake(column, this.#work);
      const common = d % column.scale === 0n ? d : d * column.scale;
      n = n * (common / d) + sum.coefficient * column.value * (common / column.scale);
      d = common;
    }
    return [n + sum.coefficient * d, d];
  }

  #columnOf({ form, key }: Bound): Column {
    if (form.rest && !form.rest.rest) return this.#variable(form.variable);
    const known = this.#forms.get(key);
    if (known) return known;
    const column = this.#newColumn(form, new Map());
    this.#forms.set(key, column);
    for (let part = form; part.rest; part = part.rest) {
      addMultiple(column, part.coefficient * column.scale, wake(this.#variable(part.variable), this.#work), this.#work);
    }
    return column;
  }

  #variable(variable: number): Column {
    let column = this.#variables.get(variable);
    if (!column) {
      column = this.#newColumn(single(variable), undefined);
      column.lower = this.#isNatural(variable) ? atLeast(0n, column.form) : undefined;
      this.#variables.set(variable, column);
    }
    return column;
  }

  #newColumn(form: Sum, row: Row | undefined): Column {
    const index = this.#variables.size + this.#forms.size;
    return {
      index,
      form,
      row,
      scale: 1n,
      value: 0n,
      lower: undefined,
      upper: undefined,
      asleep: false,
      users: new Set(),
    };
  }

  /** A basic column that is out of its bounds. */
  #offender(sparingly: boolean): Column | undefined {
    let best: Column | undefined;
    for (const column of this.#suspects) {
      this.#work.spend(1);
      if (!violated(column)) this.#suspects.delete(column);
      else if (sparingly && lengthOf(column) <= 2) return column;
      else if (!best || ((sparingly && lengthOf(column) - lengthOf(best)) || column.index - best.index) < 0)
        best = column;
    }
    return best;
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
}

function setBound(column: Column, upper: boolean, bound: Bound | undefined): void {
  if (upper) column.upper = bound;
  else column.lower = bound;
}

/** The bound that a column of a row would meet, in moving the basic one toward `bound`. */
const obstacle = (column: Column, coefficient: bigint, bound: Bound): Bound | undefined =>
  coefficient > 0n === bound.upper ? column.lower : column.upper;

function explain(basic: Column, bound: Bound): Combination {
  const multiples = [{ factor: basic.scale, bound }];
  for (const [column, entry] of basic.row as Row)
    multiples.push({ factor: magnitude(entry), bound: obstacle(column, entry, bound) as Bound });
  return { multiples };
}
