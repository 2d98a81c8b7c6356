import { firstRepeat } from "../../../base/support/lists.js";
import { destEq, isVar, stripComb } from "../../../base/terms/terms.js";
import { frees, isEq, nameOf, ProofFailure, type Term, typeOf, typeVars, typeVarsIn } from "../../../kernel/index.js";
import { variablesOf } from "./patterns.js";

/** `head patterns = right`. The head is a variable until the function is defined. */
export interface Clause {
  /** Its place among all the equations of the definition. */
  readonly index: number;
  readonly head: Term;
  readonly patterns: readonly Term[];
  readonly right: Term;
}

/** Something to say of an equation, with what to do about it. */
export interface Remark {
  readonly clause: number;
  /** The part of it that is meant, if not the whole. */
  readonly part?: Term | undefined;
  readonly reason: string;
  readonly hint?: string;
}

/** Shows a term in the user's notation. */
export type Show = (t: Term) => string;

/** Equations that define no function. */
export class Undefinable extends ProofFailure {
  readonly remark: Remark;

  constructor(remark: Remark) {
    super(`define: ${remark.reason}${remark.hint ? `: ${remark.hint}` : ""}`, "define");
    this.remark = remark;
  }
}

/** Takes equations apart, and refuses those whose form is wrong. */
export function readClauses(equations: readonly Term[], show: Show): Clause[] {
  const clauses = equations.map((equation, index) => {
    const [left, right] = isEq(equation) ? destEq(equation) : [];
    const [head, patterns] = stripComb(left ?? equation);
    if (right && isVar(head)) return { index, head, patterns, right };
    const reason = `\`${show(equation)}\` is not an equation for a new function`;
    throw new Undefinable({ clause: index, reason, hint: "write `f x y = ...`, where `f` is a variable" });
  });
  const firsts = new Map(clauses.toReversed().map((clause) => [nameOf(clause.head), clause]));
  const heads = new Set(clauses.map(({ head }) => head));
  for (const clause of clauses) {
    const fault = faultIn(clause, firsts.get(nameOf(clause.head)) ?? clause, heads, show);
    if (fault) throw new Undefinable({ clause: clause.index, reason: fault[0], hint: fault[1], part: fault[2] });
  }
  return clauses;
}

type Fault = [reason: string, hint: string, part?: Term];

function faultIn(clause: Clause, first: Clause, heads: ReadonlySet<Term>, show: Show): Fault | undefined {
  const { head, patterns, right } = clause;
  const name = nameOf(head);
  if (head !== first.head) return [`\`${name}\` has different types in two equations`, "give it one type"];
  if (patterns.length !== first.patterns.length) {
    const counts = `${patterns.length} here, and ${first.patterns.length} in its first equation`;
    return [`the number of arguments of \`${name}\` is ${counts}`, "give every equation the same number"];
  }
  const parts = patterns.flatMap(variablesOf);
  const odd = parts.find((part) => !isVar(part) || heads.has(part));
  if (odd) return [`\`${show(odd)}\` is not a pattern`, patternHint(odd), odd];
  const repeated = firstRepeat(parts);
  if (repeated) {
    return [
      `\`${nameOf(repeated)}\` occurs twice in the patterns`,
      "use two variables, and compare them with `if`",
      repeated,
    ];
  }
  const unknown = frees(right).find((v) => !parts.includes(v) && !heads.has(v));
  if (unknown) return [`\`${nameOf(unknown)}\` is not defined`, "define it first, or make it an argument", unknown];
  const shown = typeVars(typeOf(head));
  if (typeVarsIn(right).every((type) => shown.includes(type))) return undefined;
  return [
    `a type on the right is left open, and the type of \`${name}\` does not fix it`,
    "annotate it, as in `([]:int list)`",
  ];
}

function patternHint(t: Term): string {
  const [head, args] = stripComb(t);
  if (isVar(head) && args.length > 0) return `there is no constructor \`${nameOf(head)}\``;
  if (!isVar(head) && nameOf(head) === "int_add") return "`n + 1` is one only on `num`: write `SUC n`";
  return "a pattern is made of constructors, numerals, variables and `_`";
}
