// Makes a lemma of a goal that is stuck: it keeps only as much of the goal as the tests show to be needed.
import { isAbs, isVar, rand } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import { namedApart, vars } from "../../../base/terms/variables.js";
import {
  ASSUME,
  aconv,
  boolType,
  concl,
  frees,
  instantiate,
  type Pairs,
  partsOf,
  sizeOf,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { subst } from "../../../rules/conv/subterms.js";
import { F, isNeg, mkNeg } from "../../../rules/logic/connectives.js";
import { CONTR, MP } from "../../../rules/logic/propositional.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { variableFor } from "../../define/structural/family.js";
import { freeSubtermsOf } from "../calls.js";
import type { Context } from "./context.js";
import { isConstructed } from "./recursion.js";
import { closed, fact, factsOf, implied, type Sequent, type Step, sequentOf } from "./sequent.js";

const MOST_SUBTERMS = 16;
const MOST_OCCURRENCES = 6;

/** Some facts and a conclusion, in which new variables stand for terms of the goal. */
export interface Draft {
  readonly facts: readonly Term[];
  readonly conclusion: Term;
  readonly meanings: Pairs<Term>;
}

/** With no conclusion, the last fact is denied. */
export function claimOf({ facts, conclusion }: Draft): Term {
  const last = facts.at(-1);
  if (conclusion !== F || !last) return implied(facts, conclusion);
  return implied(facts.slice(0, -1), isNeg(last) ? rand(last) : mkNeg(last));
}

/** A variable that is new to a draft. */
export const newVariable = (draft: Draft, like: Term): Term =>
  namedApart([...vars(claimOf(draft)), ...draft.meanings.flatMap(([v, t]) => [v, ...frees(t)])], [like])[0];

/** The draft with `v` for `t`: at some of its occurrences in the conclusion, or everywhere. */
export function abstracted(draft: Draft, t: Term, v: Term, occurrences?: readonly number[]): Draft {
  return {
    facts: occurrences ? draft.facts : draft.facts.map((known) => subst([[t, v]], known)),
    conclusion: subst([[t, v, occurrences]], draft.conclusion),
    meanings: [...draft.meanings, [v, instantiate([], draft.meanings, t)]],
  };
}

/** How often `part` occurs in some terms. */
export function occurrencesOf(part: Term, terms: readonly Term[]): number {
  const pending = [...terms];
  let count = 0;
  for (const t of pending) {
    if (aconv(t, part)) count++;
    else pending.push(...partsOf(t));
  }
  return count;
}

/** The subterms that a variable could stand for, the largest first. */
export function candidatesIn({ facts, conclusion }: Draft): Term[] {
  const isValue = (t: Term): boolean => typeOf(t) !== boolType && (isAbs(t) || !isFunType(typeOf(t)));
  return freeSubtermsOf([conclusion, ...facts])
    .filter((t) => !isVar(t) && isValue(t))
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, MOST_SUBTERMS);
}

function withoutSubterms(start: Draft, holds: (draft: Draft) => boolean): Draft {
  let draft = start;
  for (const t of candidatesIn(start)) {
    // A lone constructor is more often a help to the proof than a hindrance.
    if (occurrencesOf(t, [draft.conclusion, ...draft.facts]) < (isConstructed(t) ? 2 : 1)) continue;
    const next = abstracted(draft, t, newVariable(draft, variableFor(typeOf(t))));
    if (holds(next)) draft = next;
  }
  return draft;
}

function withoutFacts(start: Draft, holds: (draft: Draft) => boolean): Draft {
  const absurd = { ...start, conclusion: F };
  let draft = start.facts.length > 0 && holds(absurd) ? absurd : start;
  for (const dropped of start.facts.toSorted((a, b) => sizeOf(b) - sizeOf(a))) {
    const next = { ...draft, facts: draft.facts.filter((known) => known !== dropped) };
    if (holds(next)) draft = next;
  }
  return draft;
}

/** Gives a new name to some occurrences of a variable, but not to its first. */
function withVariablesApart(start: Draft, holds: (draft: Draft) => boolean): Draft {
  let draft = start;
  for (const v of start.facts.length === 0 ? frees(start.conclusion) : []) {
    const count = occurrencesOf(v, [draft.conclusion]);
    if (count < 3 || count > MOST_OCCURRENCES) continue;
    const other = newVariable(draft, v);
    for (let mask = 2; mask < 1 << count; mask += 2) {
      const chosen = Array.from({ length: count }, (_, i) => i + 1).filter((place) => mask & (1 << (place - 1)));
      const next = abstracted(draft, v, other, chosen);
      if (!holds(next)) continue;
      draft = next;
      break;
    }
  }
  return draft;
}

/** The draft with no fact that the tests can do without. */
export const trimmed = (draft: Draft, context: Context): Draft =>
  withoutFacts(draft, (next) => context.holds(claimOf(next)));

/** The most general form of a draft that passes the tests. */
export function generalized(draft: Draft, context: Context): Draft {
  const holds = (next: Draft): boolean => context.holds(claimOf(next));
  const general = withoutSubterms(draft, holds);
  const short = withoutFacts(general, holds);
  return withVariablesApart(short.facts.length < general.facts.length ? withoutSubterms(short, holds) : short, holds);
}

/** Proves a goal from a draft's statement. A fact of the draft that the goal lacks is left as a goal too. */
export function byLemma(goal: Sequent, draft: Draft): Step {
  const claim = claimOf(draft);
  const meant = (t: Term): Term => instantiate([], draft.meanings, t);
  const lacking = draft.facts.filter((t) => !goal.assumptions.some(({ term }) => aconv(term, meant(t))));
  function justify([lemma, ...proofs]: readonly Thm[]): Thm {
    const facts = draft.facts.map((t) => proofs[lacking.indexOf(t)] ?? ASSUME(meant(t)));
    const last = draft.conclusion === F ? facts.pop() : undefined;
    const th = facts.reduce((rest, known) => MP(rest, known), SPECL(frees(claim).map(meant), lemma));
    if (!last) return draft.conclusion === F ? CONTR(goal.conclusion, th) : th;
    return CONTR(goal.conclusion, isNeg(concl(last)) ? MP(last, th) : MP(th, last));
  }
  const conditions = lacking.map((t) => sequentOf(meant(t), factsOf(goal).map(fact)));
  return { goals: [{ statement: closed(claim) }, ...conditions], justify, isGuess: true };
}
