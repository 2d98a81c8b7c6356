import { checkedArray, wrongArgument } from "../../../base/control/arguments.js";
import { fixedBy } from "../../../base/terms/match.js";
import { mergeNets, type Net, netOf, type Reading } from "../../../base/terms/net.js";
import { type Constant, hyp, Term, Thm } from "../../../kernel/index.js";
import { type Conv, type Step, stepOf } from "../../../rules/conv/conv.js";

import { Claim, type Law } from "./claim.js";
import { type Clause, clausesOf, isPlain } from "./clauses.js";
import { type Congruence, congruenceOf } from "./congruence.js";
import { type Origin, type Rule, rulesIn } from "./rule.js";

/**
 * What a set of rules can take: a theorem, or a function that proves one; a conversion, to be tried on the terms
 * that fit a pattern; a congruence; or the equations of functions that call each other.
 */
export type SimpRule =
  | Thm
  | Law
  | { readonly pattern: Term; readonly conv: Conv; readonly name?: string }
  | { readonly congruence: Thm | Law }
  | { readonly equations: readonly Thm[] };

/** A conversion that serves as a rule. */
export interface Procedure {
  readonly name: string;
  readonly step: Step;
}

/** Some rules, ready to be looked up. */
export interface Index {
  readonly net: Net<Rule | Procedure>;
  readonly congruences: ReadonlyMap<Constant, Congruence>;
  /** The clauses that hold as they stand. */
  readonly facts: readonly Claim[];
  /** The variables of the theorems' hypotheses. */
  readonly fixed: readonly Term[];
}

/** How a net is to index a rule's pattern. */
export const readingOf = (rule: Rule): Reading => ({
  fixed: rule.origin.fixed?.variables,
  higherOrder: rule.isHigherOrder,
});

function checkedTheorem(value: unknown): Thm | Law {
  if (value instanceof Thm || typeof value === "function") return value as Thm | Law;
  throw wrongArgument("a theorem", value);
}

/** Prepares rules, at the cost of no inference. */
export function indexOf(entries: readonly SimpRule[], kind: "given" | "library"): Index {
  const keyed: [Term, Rule | Procedure, Reading][] = [];
  const congruences = new Map<Constant, Congruence>();
  const facts: Claim[] = [];
  const variables: Term[] = [];

  function read(theorems: readonly unknown[]): [Clause[], Origin] {
    const checked = theorems.map(checkedTheorem);
    const fixed = fixedBy(checked.flatMap((th) => (th instanceof Thm ? hyp(th) : [])));
    for (const v of fixed?.variables ?? []) variables.push(v);
    return [checked.flatMap((th) => clausesOf(Claim.kept(th), () => [...(fixed?.variables ?? [])])), { kind, fixed }];
  }

  function addRules(theorems: readonly unknown[]): void {
    const [clauses, origin] = read(theorems);
    for (const rule of rulesIn(clauses, origin)) keyed.push([rule.pattern, rule, readingOf(rule)]);
    for (const clause of clauses) if (isPlain(clause)) facts.push(clause.claim);
  }

  for (const entry of checkedArray(entries, "theorems")) {
    if (typeof entry !== "object" || entry === null || entry instanceof Thm || "theorem" in entry) addRules([entry]);
    else if ("equations" in entry) addRules(checkedArray(entry.equations, "theorems"));
    else if ("congruence" in entry) {
      const congruence = congruenceOf(read([entry.congruence])[0], Claim.kept(entry.congruence).statement);
      congruences.set(congruence.head, congruence);
    } else if ("conv" in entry) {
      if (!(entry.pattern instanceof Term)) throw wrongArgument("a term", entry.pattern);
      keyed.push([
        entry.pattern,
        { name: entry.name ?? "a conversion", step: stepOf(entry.conv) },
        { higherOrder: true },
      ]);
    } else throw wrongArgument("a theorem", entry);
  }
  return { net: netOf(keyed), congruences, facts, fixed: variables };
}

/** The rules of both, with those of `newer` first. */
export const mergeIndexes = (newer: Index, older: Index): Index => ({
  net: mergeNets(newer.net, older.net),
  congruences: new Map([...older.congruences, ...newer.congruences]),
  facts: [...newer.facts, ...older.facts],
  fixed: [...newer.fixed, ...older.fixed],
});
