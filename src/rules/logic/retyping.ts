import { freesOfAll, namedApart } from "../../base/terms/variables.js";
import { concl, hyp, instantiate, type Pairs, type Term, type Thm, type Type } from "../../kernel/index.js";
import { INST, INST_TYPE } from "./equality.js";

/** `INST_TYPE`, after priming each free variable that its new type would make the same as another. */
export function instantiateTypesApart(types: Pairs<Type>, th: Thm): Thm {
  const variables = freesOfAll([...hyp(th), concl(th)]);
  const retyped = (v: Term): Term => instantiate(types, [], v);
  const taken = new Set(variables.filter((v) => retyped(v) === v));
  const renamed: [Term, Term][] = [];
  for (const v of variables.filter((v) => !taken.has(v))) {
    const fresh = taken.has(retyped(v)) ? namedApart([...variables, ...taken], [v])[0] : v;
    if (fresh !== v) renamed.push([v, fresh]);
    taken.add(retyped(fresh));
  }
  return INST_TYPE(types, renamed.length === 0 ? th : INST(renamed, th));
}
