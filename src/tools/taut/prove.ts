import { boolType, EQ_MP, failure, hyp, REFL, type Term, type Thm, typeOf } from "../../kernel/index.js";
import { stripForall } from "../../rules/logic/connectives.js";
import { EQT_INTRO } from "../../rules/logic/propositional.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import { type Effort, solve } from "../sat/solver.js";
import { Circuit } from "./circuit.js";
import { ClauseForm } from "./clause-form.js";
import { evaluate, NotATautology } from "./counterexample.js";
import { replay } from "./replay.js";

const fail = failure("TAUT_PROVE");

/** `TAUT_PROVE`, for a caller who wants to follow the search. */
export function proveTautology(t: Term, effort?: Effort): Thm {
  if (typeOf(t) !== boolType) throw fail`expected a boolean term, and got ${t}, of type ${typeOf(t)}`;
  const [variables, body] = stripForall(t);
  const circuit = new Circuit(body);
  const form = new ClauseForm(circuit);
  const answer = solve(form, effort);
  if (answer.satisfiable) {
    const { value, assignment } = evaluate(body, (atom) => answer.holds(circuit.add(atom)));
    if (!value) throw new NotATautology(t, assignment);
  } else {
    const th = replay(circuit, form, answer.refutation);
    // The circuit's term may differ from the body in the names of bound variables.
    if (hyp(th).length === 0) return GENL(variables, EQ_MP(REFL(body), th));
  }
  throw fail`the solver gave a wrong answer for ${t}, which is a fault in Holt`;
}

/**
 * Proves a tautology: `|- t`. It reads `T`, `F`, `~`, `/\`, `\/`, `==>`, and `=` and conditionals on booleans,
 * beneath any outer `!`. Every other subterm is an atom, up to alpha-equivalence.
 * A term that is not a tautology fails with `NotATautology`, which holds a counterexample.
 */
export const TAUT_PROVE = (t: Term): Thm => proveTautology(t);

/** Proves a tautology equal to `T`: `|- t = T`. It fails as `TAUT_PROVE` does. */
export const TAUT_CONV = (t: Term): Thm => EQT_INTRO(TAUT_PROVE(t));
