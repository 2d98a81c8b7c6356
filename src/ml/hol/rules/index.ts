import type { Binding } from "../../bindings/binding.js";
import { ARTICLES } from "./articles.js";
import { CONVERSIONS } from "./conversions.js";
import { EQUALITY } from "./equality.js";
import { EXISTENCE } from "./existence.js";
import { FORMULAS } from "./formulas.js";
import { INSTANTIATION } from "./instantiation.js";
import { PROPOSITIONAL } from "./propositional.js";
import { QUANTIFIER_MOVES } from "./quantifier-moves.js";
import { QUANTIFIERS } from "./quantifiers.js";
import { REORDERING } from "./reordering.js";
import { SPLITTING } from "./splitting.js";
import { SUBSTITUTION } from "./substitution.js";
import { TERMS } from "./terms.js";
import { THEOREMS } from "./theorems.js";
import { TYPES } from "./types.js";
import { VARIABLES } from "./variables.js";

/** HOL88's syntax functions, its forward rules, and its conversions for the logical constants. */
export const RULE_BINDINGS: readonly Binding[] = [
  TYPES,
  TERMS,
  FORMULAS,
  VARIABLES,
  SUBSTITUTION,
  THEOREMS,
  EQUALITY,
  INSTANTIATION,
  PROPOSITIONAL,
  QUANTIFIERS,
  SPLITTING,
  CONVERSIONS,
  QUANTIFIER_MOVES,
  EXISTENCE,
  REORDERING,
  ARTICLES,
].flat();
