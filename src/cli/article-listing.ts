import { standardNames } from "../base/syntax/names/namespace.js";
import { binder, infix, type Source } from "../base/syntax/names/vocabulary.js";
import { type Scope, scopeOf } from "../base/syntax/scope.js";
import { definedAlike } from "../exchange/article/likeness.js";
import type { Article } from "../exchange/article/read.js";
import { type Constant, concl, constantOf, hyp, partsOf, postOrder, type Thm } from "../kernel/index.js";
import { createNamespace } from "../rules/logic/names.js";
import { print } from "./output.js";
import "../math/theories/builtin.js";

function constantsIn(theorems: readonly Thm[]): Constant[] {
  const terms = theorems.flatMap((th) => [...hyp(th), concl(th)]);
  return [...new Set(terms.flatMap((t) => postOrder(t, partsOf).flatMap((part) => constantOf(part) ?? [])))];
}

/**
 * An article defines `+` and its like afresh. A copy that is exact gets the notation of the library's own.
 * For any other constant with such a name, the name keeps the library's meaning, so that the printer marks it.
 */
function scopeFor(theorems: readonly Thm[]): Scope {
  const library = standardNames();
  const constants = constantsIn(theorems);
  const originals = constants.map((constant) => library.constant(constant.name) ?? constant);
  const copies = constants.filter((constant, i) => definedAlike(originals[i], constant));
  const withNotation = (constant: Constant): Source => {
    const fixity = library.fixity(constant.name);
    return fixity ? { infix, binder }[fixity](constant) : constant;
  };
  const names = createNamespace({});
  for (const constant of [...originals, ...copies]) names.add(withNotation(constant));
  return scopeOf(names);
}

/** Prints each assumption and theorem of an article. */
export function listArticle({ theorems, assumptions, unproved }: Article): void {
  const scope = scopeFor([...assumptions, ...theorems]);
  const others = new Set(unproved);
  for (const th of assumptions) print(`${others.has(th) ? "assumes" : "axiom  "} ${scope.print(th)}`);
  for (const th of theorems) print(`proves  ${scope.print(th)}`);
}
