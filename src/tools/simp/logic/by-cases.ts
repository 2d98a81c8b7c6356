import { lemma } from "../../../base/control/lemma.js";
import { lawByCases } from "../../../rules/conv/laws.js";
import { term } from "../../../rules/logic/scope.js";
import type { Law } from "../rules/claim.js";

/** A template tag for a law that is plain once its propositional variables are `T` or `F`. */
export const byCases = (text: TemplateStringsArray): Law =>
  Object.assign(lawByCases(text), { statement: lemma(() => term(text)) });
