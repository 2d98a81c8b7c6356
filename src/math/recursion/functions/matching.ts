// From equations of which the first that matches wins, to cases that do not overlap.

import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { genvar, isVar, listMkComb, stripComb } from "../../../base/terms/terms.js";
import { namedApart } from "../../../base/terms/variables.js";
import {
  aconv,
  instantiate,
  mkConst,
  mkEq,
  mkVar,
  nameOf,
  type Pairs,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { listMkConj, mkCond } from "../../../rules/logic/connectives.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import { initialOf, replacing } from "../../define/structural/names.js";
import { datatypeOf } from "../../standard/datatypes.js";
import { numberTypeOf } from "../../theories/integer/syntax.js";
import { notationScript } from "../../theories/logic/connectives.js";
import { formsOf, type Tree } from "./cases.js";
import { type Clause, type Remark, type Show, Undefinable } from "./clauses.js";
import { literalOf, shapeOf, variablesOf } from "./patterns.js";

/** One way in which the arguments can look. Its variables have the names that the user would give them. */
export interface Case {
  readonly head: Term;
  readonly patterns: readonly Term[];
  readonly variables: readonly Term[];
  /** The tree's names for `variables`. */
  readonly places: readonly Term[];
  /** The equations that give its value: several if they differ only in literals, and none if it is missing. */
  readonly clauses: readonly Clause[];
  readonly right: Term;
  /** Arguments of this form that no equation covers. */
  readonly missing?: readonly Term[];
}

/** The cases of a function, as a tree that begins at its `parameters`. */
export interface Matching {
  readonly head: Term;
  readonly parameters: readonly Term[];
  readonly tree: Tree<Case>;
  readonly cases: readonly Case[];
}

type Test = readonly [place: Term, pattern: Term];

/** An equation that may still match, with what it has yet to ask, and where its variables have been found. */
interface Row {
  readonly clause: Clause;
  readonly tests: readonly Test[];
  readonly bindings: Pairs<Term>;
}

/** A numeral up to this is read as `SUC (... 0)`. Beyond it, and on `int`, a numeral is tested with `=`. */
const LARGEST_UNARY = 4n;
/** Overlapping patterns can have exponentially many cases. */
const MOST_CASES = 50_000;

function withTests({ clause, bindings }: Omit<Row, "tests">, tests: readonly Test[]): Row {
  const found = tests.filter(([, pattern]) => isVar(pattern)).map(([place, v]) => [v, place] as const);
  return { clause, tests: tests.filter(([, pattern]) => !isVar(pattern)), bindings: [...bindings, ...found] };
}

const patternAt = (row: Row, place: Term): Term | undefined => row.tests.find((test) => test[0] === place)?.[1];

/** The leftmost place whose constructor the first equation needs. Literals are left to the leaves. */
function placeToSplit(rows: readonly Row[]): Term | undefined {
  const worthSplitting = (place: Term): boolean => {
    if (!datatypeOf(typeOf(place))) return false;
    const values = rows.flatMap((row) => patternAt(row, place) ?? []).map(literalOf);
    return values.includes(undefined) || values.every((value = 0n) => value <= LARGEST_UNARY);
  };
  return [...new Set(rows.flatMap((row) => row.tests.map(([place]) => place)))].find(worthSplitting);
}

/** The row as it stands once `place` is known to be the constructor `index`, applied to `fields`. */
function narrowed(row: Row, place: Term, index: number, fields: readonly Term[]): Row[] {
  const pattern = patternAt(row, place);
  const shape = pattern && shapeOf(pattern);
  if (!shape) return [row];
  if (shape.index !== index) return [];
  const inner = shape.parts.map((part, i) => [fields[i], part] as const);
  return [
    withTests(
      row,
      row.tests.flatMap((test) => (test[0] === place ? inner : [test])),
    ),
  ];
}

const subsumes = (earlier: Row, later: Row): boolean =>
  earlier.tests.every(([place, literal]) => literalOf(patternAt(later, place) ?? place) === literalOf(literal));

/** A number that no row tests `place` for. */
function untested(rows: readonly Row[], place: Term): Pairs<Term> {
  const tested = new Set(rows.flatMap((row) => patternAt(row, place) ?? []).map(literalOf));
  const numbers = numberTypeOf(typeOf(place));
  let value = 0n;
  while (tested.has(value)) value++;
  return numbers && tested.size > 0 ? [[place, numbers.literal(value)]] : [];
}

class Matcher {
  readonly cases: Case[] = [];
  /** What some equation calls the value at a place. */
  readonly #names = new Map<Term, string>();
  readonly #first: Clause;

  readonly #heads: readonly Term[];

  constructor(first: Clause, heads: readonly Term[]) {
    this.#first = first;

    this.#heads = heads;
  }

  /** `forms` is what the `path` of splits has made of the parameters. */
  *tree(all: readonly Row[], forms: readonly Term[], path: Pairs<Term>): Recursion<Tree<Case>> {
    const rows = all.slice(0, all.findIndex((row) => row.tests.length === 0) + 1 || all.length);
    for (const [v, place] of rows.flatMap((row) => row.bindings)) {
      if (!this.#names.has(place) && !isWildcard(v)) this.#names.set(place, nameOf(v));
    }
    const variable = placeToSplit(rows);
    if (!variable) return { leaf: this.#leaf(rows, forms, path) };
    const branches = [];
    for (const [i, pattern] of formsOf(variable).entries()) {
      const [, fields] = stripComb(pattern);
      const [name, heir] = [this.#names.get(variable), fields.find((field) => typeOf(field) === typeOf(variable))];
      if (name && heir) this.#names.set(heir, name);
      const inner = rows.flatMap((row) => narrowed(row, variable, i, fields));
      const split = forms.map((form) => replacing([variable], [pattern], form));
      branches.push({ pattern, tree: yield this.tree(inner, split, [...path, [variable, pattern]]) });
    }
    return { variable, branches };
  }

  #leaf(all: readonly Row[], forms: readonly Term[], path: Pairs<Term>): Case {
    const { head, index, right: anyRight } = this.#first;
    if (this.cases.length === MOST_CASES) {
      const reason = `the patterns of \`${nameOf(head)}\` make more than ${MOST_CASES} cases`;
      throw new Undefinable({ clause: index, reason, hint: "split it into functions that look at fewer arguments" });
    }
    const rows = all.filter((row, i) => !all.slice(0, i).some((earlier) => subsumes(earlier, row)));
    const resolved = (t: Term): Term => path.reduce((result, step) => instantiate([], [step], result), t);

    const places = forms.flatMap(variablesOf);
    const variables = this.#named(places, rows.at(-1)?.bindings ?? []);
    const named = (t: Term): Term => replacing(places, variables, t);
    const right = rows.reduceRight(
      (otherwise, { clause, tests, bindings }) => {
        const value = instantiate(
          [],
          bindings.map(([v, place]) => [v, named(resolved(place))]),
          clause.right,
        );
        if (tests.length === 0 || aconv(value, otherwise)) return value;
        return mkCond(listMkConj(tests.map(([place, literal]) => mkEq(named(place), literal))), value, otherwise);
      },
      mkConst(notationScript.constant("ARB"), typeOf(anyRight)),
    );
    const complete = rows.at(-1)?.tests.length === 0;
    const example = (form: Term): Term =>
      named(
        instantiate(
          [],
          places.flatMap((place) => untested(rows, place)),
          form,
        ),
      );
    const clauses = rows.map((row) => row.clause);
    const leaf = { head, patterns: forms.map(named), variables, places, clauses, right };
    this.cases.push(complete ? leaf : { ...leaf, missing: forms.map(example) });
    return this.cases[this.cases.length - 1];
  }

  /** The names that the equation itself has come first, and are never changed. */
  #named(places: readonly Term[], bindings: Pairs<Term>): Term[] {
    const own = new Map(
      bindings.filter(([v, place]) => !isWildcard(v) && places.includes(place)).map(([v, place]) => [place, v]),
    );
    const others = places.filter((place) => !own.has(place));
    const suggested = others.map((place) => mkVar(this.#names.get(place) ?? initialOf(typeOf(place)), typeOf(place)));
    const fresh = namedApart([...this.#heads, ...own.values()], suggested);
    return places.map((place) => own.get(place) ?? fresh[others.indexOf(place)]);
  }
}

const isWildcard = (v: Term): boolean => nameOf(v).startsWith("_");

/** Compiles the equations of one function. `heads` are all the functions of the definition. */
export function matchingOf(clauses: readonly Clause[], heads: readonly Term[]): Matching {
  const [first] = clauses;
  const parameters = first.patterns.map((pattern) => genvar(typeOf(pattern)));
  const rows = clauses.map((clause) =>
    withTests(
      { clause, bindings: [] },
      clause.patterns.map((pattern, i) => [parameters[i], pattern]),
    ),
  );
  const matcher = new Matcher(first, heads);
  const tree = recurse(matcher.tree(rows, parameters, []));
  return { head: first.head, parameters, tree, cases: matcher.cases };
}

/** A term about a case, in the tree's names. */
export const placed = ({ variables, places }: Case, t: Term): Term => replacing(variables, places, t);

/** A theorem about a case, in the tree's names. */
export const inPlaces = ({ variables, places }: Case, th: Thm): Thm => instanceOf(th, variables, places);

/** What may be a slip: an equation that is never reached, and arguments that no equation covers. */
export function warningsOf({ head, cases }: Matching, clauses: readonly Clause[], show: Show): Remark[] {
  const reached = new Set(cases.flatMap((found) => found.clauses));
  const call = (patterns: readonly Term[]): string => `\`${show(listMkComb(head, patterns))}\``;
  const unreached = clauses
    .filter((clause) => !reached.has(clause))
    .map(({ index, patterns }) => ({
      clause: index,
      reason: `this equation is never reached: those before it already cover ${call(patterns)}`,
      hint: "remove it, or move it up",
    }));
  const [example, ...others] = cases.flatMap(({ missing }) => (missing ? [missing] : []));
  if (!example) return unreached;
  const more = others.length === 0 ? "" : `, or ${others.length} other case${others.length === 1 ? "" : "s"}`;
  const reason = `no equation covers ${call(example)}${more}`;
  return [{ clause: clauses[0].index, reason, hint: "add one, or nothing is known of the value there" }, ...unreached];
}
