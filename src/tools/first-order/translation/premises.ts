import { ASSUME, concl, frees, hyp, instantiate, type Term, type Thm, typeVarsIn } from "../../../kernel/index.js";
import { destForall, isForall, listMkForall, mkNeg } from "../../../rules/logic/connectives.js";
import { INST_TYPE } from "../../../rules/logic/equality.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import type { Work } from "../work.js";
import { instancesFor, type Scheme } from "./instances.js";
import type { Premise } from "./translation.js";

/** The variables and the body of a goal's outer `!`, as far as the first that is free in a hypothesis. */
export function openGoal(goal: Term, assumed: ReadonlySet<Term>): [variables: Term[], body: Term] {
  const variables: Term[] = [];
  while (isForall(goal) && !assumed.has(destForall(goal)[0])) {
    const [v, body] = destForall(goal);
    variables.push(v);
    goal = body;
  }
  return [variables, goal];
}

/** A theorem says what it does for all the variables and type variables that are in none of its hypotheses. */
function schemeOf(th: Thm): Scheme & { readonly variables: readonly Term[] } {
  const hypotheses = hyp(th);
  if (hypotheses.includes(concl(th))) return { formula: concl(th), variables: [], generic: [] };
  const fixed = new Set([...hypotheses.flatMap(frees), ...hypotheses.flatMap(typeVarsIn)]);
  const variables = frees(concl(th)).filter((v) => !fixed.has(v));
  const generic = typeVarsIn(concl(th)).filter((v) => !fixed.has(v));
  return { formula: listMkForall(variables, concl(th)), variables, generic };
}

/** That `goal` is false, and the theorems at the types that it needs. A theorem that is used is added to `used`. */
export function premisesFor(goal: Term, theorems: readonly Thm[], used: Set<Thm>, work: Work): Premise[] {
  const schemes = theorems.map(schemeOf);
  const instances = instancesFor(goal, schemes, work);
  const lemmas = theorems.flatMap((th, i) =>
    instances[i].map((types): Premise => {
      const { formula, variables } = schemes[i];
      const prove = (): Thm => {
        used.add(th);
        return types.length === 0 ? GENL(variables, th) : INST_TYPE(types, GENL(variables, th));
      };
      return { formula: instantiate(types, [], formula), value: true, isGoal: false, prove };
    }),
  );
  return [{ formula: goal, value: false, isGoal: true, prove: () => ASSUME(mkNeg(goal)) }, ...lemmas];
}
