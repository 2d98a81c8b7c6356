import { frees, nameOf, type Term } from "../../../kernel/index.js";
import { type Namespace, standardNames } from "./namespace.js";
import { offeredNames } from "./vocabulary.js";

/**
 * A name that a scope lacks is read as a variable, and the slip shows only when something fails. This is the hint for
 * that failure. One letter is too common a name to suspect. `names` read the terms, if that is known.
 */
export function forgottenConstantHint(terms: readonly Term[], names?: Namespace): string | undefined {
  if (names && names.openTypes !== "variable") return undefined;
  const isSuspect = (name: string): boolean =>
    name.length > 1 && (names?.lacks(name) ?? true) && (offeredNames.has(name) || standardNames().isConstant(name));
  const name = terms.flatMap(frees).map(nameOf).find(isSuspect);
  if (name === undefined) return undefined;
  const remedy = offeredNames.has(name) ? "`scope.extend(definition)`" : "`createScope(theory)`";
  return `\`${name}\` is a variable here: for the constant of that name, read the text in ${remedy}`;
}
