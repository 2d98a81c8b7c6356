import type { Fixity } from "../../../base/syntax/names/vocabulary.js";
import { concl, frees, nameOf, recordProofs, type Term, type Thm } from "../../../kernel/index.js";
import { destExists } from "../../../rules/logic/connectives.js";
import type { Definition } from "../../define/definition.js";
import { newSpecification } from "../../define/new-specification.js";
import { unsolvable } from "../../define/structural/equations.js";
import { proveRecFnExists } from "../../define/structural/recursive-function.js";
import { list_Axiom } from "../../theories/list/construction.js";
import { num_Axiom } from "../../theories/num/recursion.js";

/**
 * Defines a function by primitive recursion on the type whose recursion theorem is `axiom`. The function is
 * a variable in `equations`, which `proveRecFnExists` describes. The theorem is those equations, quantified.
 */
export function newRecursiveDefinition(axiom: Thm, equations: Term, fixity?: Fixity): Definition {
  const existence = recordProofs(() => proveRecFnExists(axiom, equations));
  const [free] = frees(concl(existence));
  if (free) throw unsolvable("TAC_PROOF -- FIRST_ASSUM")`${free} is free on a right side, and is not an argument`;
  return newSpecification([[nameOf(destExists(concl(existence))[0]), fixity]], existence);
}

/** Defines a function by equations for `0` and `SUC n`. */
export const newPrimRecDefinition = (equations: Term, fixity?: Fixity): Definition =>
  newRecursiveDefinition(num_Axiom(), equations, fixity);

/** Defines a function by equations for `[]` and `CONS h t`. */
export const newListRecDefinition = (equations: Term, fixity?: Fixity): Definition =>
  newRecursiveDefinition(list_Axiom(), equations, fixity);
