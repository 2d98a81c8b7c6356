import { lemma } from "../../../base/control/lemma.js";
import { ASSUME, concl, PROVE_HYP, type Term, type Thm } from "../../../kernel/index.js";
import { mkNeg, p } from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import { MP } from "../../../rules/logic/propositional.js";
import { type Literal, negate } from "../../../tools/sat/literal.js";
import { Circuit } from "../../../tools/taut/circuit.js";
import { ClauseForm } from "../../../tools/taut/clause-form.js";

/** A true statement that the search may use, and a way to prove `premises |- conclusion` if it does. */
export interface Implication {
  readonly premises: readonly Term[];
  readonly conclusion: Term;
  readonly prove: () => Thm;
}

/** What is proved already. */
export const known = (th: Thm): Implication => ({ premises: [], conclusion: concl(th), prove: () => th });

/** `p, ~p |- F` */
const contradiction = lemma(() => MP(ASSUME(mkNeg(p)), ASSUME(p)));

/** The denial of a goal as a problem for the SAT solver, to which true clauses are added. */
export class Clauses {
  readonly circuit: Circuit;
  readonly form: ClauseForm;

  constructor(goal: Term) {
    this.circuit = new Circuit(goal);
    this.form = new ClauseForm(this.circuit);
    // A gate's denial shows in its operands, but a theory has to be told of an atom's.
    const { assumption } = this.form;
    if (!this.circuit.wireOf(assumption).gate) this.form.add([assumption], () => this.#clash(assumption));
  }

  add({ premises, conclusion, prove }: Implication): void {
    const given = premises.map((premise) => this.circuit.add(premise));
    for (const literal of given) this.form.define(negate(literal));
    this.addConsequence(given, this.circuit.add(conclusion), prove);
  }

  /** Adds that some literals imply another. */
  addConsequence(premises: readonly Literal[], conclusion: Literal, prove: () => Thm): void {
    const clause = new Set(premises.map(negate)).add(conclusion);
    if (premises.some((literal) => clause.has(literal))) return;
    this.form.define(conclusion);
    this.form.add([...clause], () => PROVE_HYP(prove(), this.#clash(conclusion)));
  }

  /** Adds that some literals are not all true. `prove` takes them to `F`. */
  addConflict(literals: ReadonlySet<Literal>, prove: () => Thm): void {
    this.form.add([...literals].map(negate), prove);
  }

  /** Has the search give a term a truth value that it must live up to, whichever that is. */
  ask(t: Term): Literal {
    const literal = this.circuit.add(t);
    this.form.define(literal);
    this.form.define(negate(literal));
    return literal;
  }

  #clash(literal: Literal): Thm {
    return INST([[p, this.circuit.wireOf(literal).term]], contradiction());
  }
}
