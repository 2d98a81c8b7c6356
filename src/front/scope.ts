import { VOCABULARY, type Vocabulary } from "../base/syntax/names/vocabulary.js";
import { type Scope, scopeOf } from "../base/syntax/scope.js";
import { arithmeticScript } from "../math/theories/arithmetic/index.js";
import { numeral } from "../math/theories/arithmetic/numerals.js";
import { num } from "../math/theories/num/peano.js";
import { createNamespace } from "../rules/logic/scope.js";
import { CONSTANTS, INFIXES } from "./names.js";

/** The scope of `holt norm` and `holt taut`. */
export function commandScope(): Scope {
  const constants = arithmeticScript.ancestry.flatMap((script) => [...script.constants]);
  const names: Vocabulary = {
    constants: Object.fromEntries(constants.filter(([name]) => CONSTANTS.includes(name))),
    types: { num: () => num().op },
    infixes: INFIXES,
    numeral,
  };
  return scopeOf(createNamespace({ openTypes: "bool" }, { [VOCABULARY]: names }));
}
