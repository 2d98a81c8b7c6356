import { ASSUME, boolType, concl, mkComb, mkFunType, mkVar, nameOf, type Term } from "../../../kernel/index.js";
import { F, listMkConj, mkImp } from "../../../rules/logic/connectives.js";
import { DISCH_ALL } from "../../../rules/logic/propositional.js";
import { type FirstOrderAnswer, type FirstOrderOptions, proveFirstOrder } from "../prove.js";
import { claim } from "../translation/claims.js";
import { TptpError, type TptpFile } from "./error.js";
import { individual } from "./formulas.js";
import { type Includer, type Role, readStatements, type Statement } from "./reader.js";

/** A TPTP problem in higher-order logic. Its symbols are variables, and its individuals have a type variable. */
export interface TptpProblem {
  readonly axioms: readonly Term[];
  /** What should follow from the axioms. Without a conjecture it ends in `F`. */
  readonly goal: Term;
  readonly statements: readonly Statement[];
}

/** What a search has shown of a problem, in the words of the SZS ontology. */
export type SzsStatus = "Theorem" | "CounterSatisfiable" | "Unsatisfiable" | "Satisfiable" | "GaveUp";

/** No name of a problem begins like this. */
const DIGIT = "$digit";

/** That objects differ, in fewer axioms than there are pairs: predicates give the binary digits of their positions. */
function distinctness(objects: readonly Term[]): Term[] {
  const digits = objects.length < 2 ? 0 : 32 - Math.clz32(objects.length - 1);
  const predicates = Array.from({ length: digits }, (_, k) => mkVar(DIGIT + k, mkFunType(individual, boolType)));
  return objects.flatMap((object, i) => predicates.map((digit, k) => claim(mkComb(digit, object), (i >> k) % 2 === 1)));
}

/** Reads a problem. Several conjectures must all be proved. It throws a `TptpError`. */
export function readTptp(file: TptpFile, include: Includer): TptpProblem {
  const statements = readStatements(file, include);
  if (statements.length === 0)
    throw new TptpError(file, "InputError", "this problem has no formulas", { start: 0, end: 0 });
  const having = (role: Role): Term[] => statements.filter((each) => each.role === role).map(({ formula }) => formula);
  const [conjectures, denials] = [having("conjecture"), having("negated conjecture")];
  const conclusion = conjectures.length > 0 ? listMkConj(conjectures) : F;
  return {
    axioms: having("axiom").concat(distinctness([...new Set(statements.flatMap(({ objects }) => [...objects]))])),
    goal: denials.length > 0 ? mkImp(listMkConj(denials), conclusion) : conclusion,
    statements,
  };
}

/** An answer to a problem. `axioms` are the names of those that a proof used. */
export type TptpAnswer = FirstOrderAnswer & { readonly status: SzsStatus; readonly axioms: readonly string[] };

function statusOf(answer: FirstOrderAnswer, hasConjecture: boolean): SzsStatus {
  if ("theorem" in answer) return hasConjecture ? "Theorem" : "Unsatisfiable";
  // Only a complete strategy saturates, and in first-order logic that shows a model.
  if ("reason" in answer && !answer.saturated) return "GaveUp";
  return hasConjecture ? "CounterSatisfiable" : "Satisfiable";
}

/** Searches for a proof or a model. A theorem has no hypotheses: the axioms that it used imply the goal. */
export function solveTptp({ axioms, goal, statements }: TptpProblem, options?: FirstOrderOptions): TptpAnswer {
  const answer = proveFirstOrder(
    goal,
    axioms.map((axiom) => ASSUME(axiom)),
    options,
  );
  const status = statusOf(
    answer,
    statements.some(({ role }) => role === "conjecture"),
  );
  if ("values" in answer) {
    return { ...answer, values: answer.values.filter(([v]) => !nameOf(v).startsWith(DIGIT)), status, axioms: [] };
  }
  if ("reason" in answer) return { ...answer, status, axioms: [] };
  const used = new Set(answer.used.map(concl));
  const names = statements.filter(({ role, formula }) => role === "axiom" && used.has(formula)).map(({ name }) => name);
  return { ...answer, theorem: DISCH_ALL(answer.theorem), status, axioms: names };
}
