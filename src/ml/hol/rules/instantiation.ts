// Rules that instantiate a theorem. HOL88's never change a hypothesis, where the library's would.

import { isVar } from "../../../base/terms/terms.js";
import {
  concl,
  failure,
  frees,
  hyp,
  isVarType,
  type Term,
  type Thm,
  type Type,
  typeVarsIn,
  varFreeIn,
} from "../../../kernel/index.js";
import { isForall, stripForall } from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import { MATCH_MP, PART_MATCH } from "../../../rules/logic/matching.js";
import { ISPECL } from "../../../rules/logic/quantifiers.js";
import { instantiateTypesApart } from "../../../rules/logic/retyping.js";
import { bind } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import { isImpOrNeg } from "./formulas.js";
import { type Replacements, swapped } from "./substitution.js";
import { demand, otherwise } from "./tokens.js";

function instantiateTerms(replacements: Replacements<Term>, th: Thm): Thm {
  if (replacements.length === 0) return th;
  for (const h of hyp(th)) {
    const held = replacements.find(([, v]) => isVar(v) && varFreeIn(v, h));
    if (held) throw failure("INST")`${held[1]} is free in the hypothesis ${h}`;
  }
  return INST(swapped(replacements), th);
}

function checkTypeVariables(replacements: Replacements<Type>, hypotheses: readonly Term[]): void {
  const held = hypotheses.flatMap(typeVarsIn);
  for (const [, v] of replacements) {
    demand(isVarType(v), "INST_TYPE: attempt to instantiate non-tyvar");
    demand(!held.includes(v), "INST_TYPE: type variable free in assumptions");
  }
}

function instantiateTypes(replacements: Replacements<Type>, th: Thm): Thm {
  if (replacements.length === 0) return th;
  checkTypeVariables(replacements, hyp(th));
  return instantiateTypesApart(swapped(replacements), th);
}

function specializeWithTypes(terms: readonly Term[], th: Thm): Thm {
  if (terms.length === 0) return th;
  demand(isForall(concl(th)), "ISPEC: input theorem not universally quantified");
  demand(terms.length <= stripForall(concl(th))[0].length, "ISPECL: list of terms too long for theorem");
  const result = ISPECL(terms, th);
  const [before, after] = [hyp(th), hyp(result)];
  demand(
    before.every((h, i) => h === after[i]),
    "ISPEC: type variable free in assumptions",
  );
  return result;
}

function matchingModusPonens(implication: Thm): (th: Thm) => Thm {
  demand(isImpOrNeg(stripForall(concl(implication))[1]), "MATCH_MP: not an implication");
  return (th) => MATCH_MP(implication, th);
}

const typesDiffer = otherwise("ISPEC: can't type-instantiate input theorem");

export const INSTANTIATION: readonly Binding[] = [
  bind(
    "INST",
    "(term # term) list -> thm -> thm",
    "Puts each term for its variable, which must be free in no hypothesis.",
    instantiateTerms,
  ),
  bind(
    "INST_TYPE",
    "(type # type) list -> thm -> thm",
    "Puts each type for its type variable, which must occur in no hypothesis.",
    instantiateTypes,
  ),
  bind(
    "INST_TY_TERM",
    "(term # term) list # (type # type) list -> thm -> thm",
    "INST_TYPE and then INST, with lists such as match gives.",
    (terms, types, th) => instantiateTerms(terms, instantiateTypes(types, th)),
    otherwise("INST"),
  ),
  bind(
    "inst_check",
    "(type # type) list # term list -> term list",
    "The free variables of some hypotheses. Fails if they forbid this use of INST_TYPE.",
    (replacements, hypotheses) => {
      checkTypeVariables(replacements, hypotheses);
      return hypotheses.toReversed().flatMap(frees);
    },
  ),
  bind(
    "ISPEC",
    "term -> thm -> thm",
    "As SPEC, after instantiating the theorem's types to suit the term.",
    (t, th) => specializeWithTypes([t], th),
    typesDiffer,
  ),
  bind(
    "ISPECL",
    "term list -> thm -> thm",
    "As SPECL, after instantiating the theorem's types to suit the terms.",
    specializeWithTypes,
    typesDiffer,
  ),
  bind(
    "PART_MATCH",
    "(term -> term) -> thm -> (term -> thm)",
    "The instance of a theorem in which the chosen part is the given term.",
    PART_MATCH,
  ),
  bind(
    "MATCH_MP",
    "thm -> (thm -> thm)",
    "Modus ponens, after matching the antecedent to the second theorem.",
    matchingModusPonens,
    otherwise("MATCH_MP: can't instantiate theorem"),
  ),
];
