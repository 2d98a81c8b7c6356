import { theory } from "../../define/theory.js";
import * as axioms from "./axioms.js";
import * as bijections from "./bijections.js";
import * as connectives from "./connectives.js";
import * as equality from "./equality.js";
import * as functions from "./functions.js";
import * as propositions from "./propositions.js";

/** The laws of the connectives, quantifiers, equality, choice and conditionals; `let`; monoids. */
export const logic = theory([functions.funScript], {
  ...axioms,
  ...connectives,
  ...equality,
  ...propositions,
  ...bijections,
  ...functions,
});
