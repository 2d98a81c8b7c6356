// What a statement depends on, and so whether an earlier result for it still stands.
import { isSymbolic } from "../../../src/base/syntax/names/characters.js";
import { Namespace } from "../../../src/base/syntax/names/namespace.js";
import { concl, postOrder, type Thm } from "../../../src/kernel/index.js";
import { subtermsOf } from "../../../src/math/auto/calls.js";
import { isCall } from "../../../src/math/auto/induction/recursion.js";
import type { Statement } from "../../../src/math/auto/specification/statements.js";
import { after, type Outcome, start } from "../../../src/math/auto/specification/step.js";
import { premisesOf } from "../proof.js";
import type { Finding } from "./findings.js";

/** One run of a statement. */
export interface Result {
  readonly id: number;
  readonly finding: Finding;
  /** That of an `eval` is not kept: its proof may be large, and nothing can use it. */
  readonly outcome: Outcome | undefined;
  /** The definitions that the statement mentions. */
  readonly definitions: readonly Result[];
  /** The theorems above it. Once its proof has been looked through, only those that it uses. */
  lemmas: readonly Thm[];
}

/** Stands for the result of a statement that has none yet. */
const WAITING = undefined;

const SORTS = ["terms", "types"] as const;

const textOf = ({ source, span }: Statement): string => source.slice(span.start, span.end);

export const theoremOf = ({ outcome }: Result): Thm | undefined =>
  outcome?.kind === "claim" && "theorem" in outcome.answer ? outcome.answer.theorem : undefined;

/** A claim's theorem, and the lemmas that its search proved on the way. */
const provedBy = (result: Result): Thm[] =>
  result.outcome?.kind === "claim" ? [result.outcome.answer.lemmas ?? [], theoremOf(result) ?? []].flat() : [];

/** The statements above some place in a text, with their results. */
export class Context {
  state = start();
  readonly #definitions = {
    terms: new Map<string, Result | undefined>(),
    types: new Map<string, Result | undefined>(),
  };
  readonly #claims = new Map<string, Result | undefined>();
  readonly #theorems = new Map<Thm, Result>();

  /** Moves past a statement. */
  add(statement: Statement, result: Result | typeof WAITING): void {
    const { name, makes } = statement;
    const outcome = result?.outcome;
    // A datatype makes more names than its text shows.
    const names = new Namespace().add(...(outcome?.kind === "definition" ? [outcome.definition] : []));
    for (const made of [...makes.terms, ...names.constantNames]) this.#definitions.terms.set(made, result);
    for (const made of [...makes.types, ...names.typeNames]) this.#definitions.types.set(made, result);
    if (name !== undefined && !this.#claims.has(name)) this.#claims.set(name, result);
    if (result) for (const th of provedBy(result)) this.#theorems.set(th, result);
    if (outcome) this.state = after(this.state, statement, outcome).state;
  }

  /** A statement's text, with the meanings of its names. It has none while one of those is waiting. */
  keyOf(statement: Statement): string | undefined {
    const text = textOf(statement);
    const { failed, claims } = this.state;
    const words = text.match(/[\p{L}\p{N}_']+/gu)?.filter((word) => this.#claims.has(word)) ?? [];
    const results = [...this.#mentionedBy(statement), ...words.map((word) => this.#claims.get(word))];
    if (results.includes(WAITING)) return undefined;
    // An error about an earlier statement gives its line.
    const blamed = words.filter((word) => word === statement.name || !claims.get(word)?.theorem);
    const lines = [
      ...SORTS.flatMap((sort) => [...statement.uses[sort]].flatMap((name) => failed[sort].get(name) ?? [])),
      ...blamed.map((word) => claims.get(word)?.line),
    ];
    return JSON.stringify([text, results.map((result) => result?.id), lines]);
  }

  /** What a statement that is run here has to go on. */
  basisOf(statement: Statement): Pick<Result, "definitions" | "lemmas"> {
    const definitions = this.#mentionedBy(statement).filter((result) => result !== WAITING);
    return { definitions, lemmas: [...this.#theorems.keys()] };
  }

  /** A search uses theorems that it does not name. A success needs those in its proof, and new ones may mend a failure. */
  upholds(result: Result, { keyword }: Statement): boolean {
    const { outcome, finding } = result;
    if (finding.kind === "undecided") return !this.#newTo(result).some(([th, lemma]) => mayHelp(th, lemma, result));
    if (keyword === "define" && outcome?.kind !== "definition") return this.#newTo(result).length === 0;
    const isIntact = (): boolean => result.lemmas.every((th) => this.#theorems.has(th));
    if (isIntact()) return true;
    const proof =
      keyword === "define" && outcome?.kind === "definition" ? outcome.definition.theorem : theoremOf(result);
    result.lemmas = proof ? usedBy(proof, result.lemmas) : [];
    return isIntact();
  }

  #newTo({ lemmas }: Result): [Thm, Result][] {
    return [...this.#theorems].filter(([th]) => !lemmas.includes(th));
  }

  #mentionedBy(statement: Statement): (Result | typeof WAITING)[] {
    const text = textOf(statement);
    return SORTS.flatMap((sort) =>
      [...this.#definitions[sort]]
        .filter(([name]) => statement.uses[sort].has(name) || (isSymbolic(name) && text.includes(name)))
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, result]) => result),
    );
  }
}

function usedBy(theorem: Thm, lemmas: readonly Thm[]): Thm[] {
  const given = new Set(lemmas);
  return postOrder(theorem, (th) => (given.has(th) ? [] : premisesOf(th))).filter((th) => given.has(th));
}

/** Whether a lemma is about a definition that a claim reaches, or else about built-in functions. */
function mayHelp(theorem: Thm, lemma: Result, claim: Result): boolean {
  if (lemma.definitions.length === 0) return subtermsOf([concl(theorem)]).some(isCall);
  return postOrder(claim, ({ definitions }) => definitions).some((reached) => lemma.definitions.includes(reached));
}
