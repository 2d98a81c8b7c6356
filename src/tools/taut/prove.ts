import { boolType, concl, EQ_MP, failure, hyp, REFL, type Term, type Thm, typeOf } from "../../kernel/index.js";
import { mkImp, stripForall } from "../../rules/logic/connectives.js";
import { EQT_INTRO, MP } from "../../rules/logic/propositional.js";
import { GENL } from "../../rules/logic/quantifiers.js";
import type { Effort } from "../sat/solver.js";
import { Circuit } from "./circuit.js";
import { evaluate, NotATautology } from "./counterexample.js";
import { sortedChains } from "./parity.js";
import { search } from "./search.js";

const fail = failure("TAUT_PROVE");

/** `TAUT_PROVE`, for a caller who wants to follow the search. */
export function proveTautology(t: Term, effort?: Effort): Thm {
  if (typeOf(t) !== boolType) throw fail`expected a boolean term, and got ${t}, of type ${typeOf(t)}`;
  const [variables, body] = stripForall(t);
  const circuit = new Circuit(body);
  const facts = sortedChains(circuit);
  const helped = facts.reduceRight((rest, fact) => mkImp(concl(fact), rest), body);
  const found = search(helped === body ? circuit : new Circuit(helped), effort);
  if (typeof found === "function") {
    const { value, assignment } = evaluate(body, found);
    if (!value) throw new NotATautology(t, assignment);
  } else {
    const th = facts.reduce((rest, fact) => MP(rest, fact), found);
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
