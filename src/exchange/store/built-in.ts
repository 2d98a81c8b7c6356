// A file refers to the built-in theories by their public names, so that it outlives changes to their proofs.
import { lemma } from "../../base/control/lemma.js";
import { Constant, definitionOf, type Thm, TypeOp } from "../../kernel/index.js";
import { provedFacts } from "../../math/define/script.js";
import { factsOf } from "../../math/define/theory.js";
import { builtinFacts, holNamespace } from "../../math/theories/builtin.js";
import { laterTheories } from "../../math/theories/later.js";
import { pathOf, type Sym, sortOf, spellPath } from "./format.js";

const names = lemma(() => holNamespace().add(...Object.values(laterTheories)));

const facts = lemma(
  () => new Map([...Object.values(laterTheories).flatMap((theory) => [...factsOf(theory)]), ...builtinFacts()]),
);

/** The built-in symbol that a spelling stands for. `abs` and `rep` are the functions that came with a type. */
export function builtInSymbol(spelling: string): Sym | undefined {
  const [, sort, name = ""] = pathOf(spelling);
  if (sort === "const") return names().constant(name);
  const op = names().type(name);
  if (!(op instanceof TypeOp)) return undefined;
  if (sort !== "abs" && sort !== "rep") return op;
  const definition = definitionOf(op);
  return definition && "op" in definition ? definition[sort] : undefined;
}

/** The spelling of a symbol, if it is a built-in one that has a public name. */
export function builtInSpelling(symbol: Sym): string | undefined {
  const definition = definitionOf(symbol);
  const spelling =
    symbol instanceof Constant && definition && "op" in definition
      ? spellPath("holt", symbol === definition.abs ? "abs" : "rep", definition.op.name)
      : spellPath("holt", sortOf(symbol), symbol.name);
  return builtInSymbol(spelling) === symbol ? spelling : undefined;
}

export const builtInFact = (name: string): Thm | undefined => facts().get(name)?.();

/** The built-in theorems that have been proved so far, by their names. No proof can rest on any other. */
export function provedBuiltIns(): [name: string, th: Thm][] {
  const proved = new Set(provedFacts.values());
  return [...facts()].filter(([, fact]) => proved.has(fact)).map(([name, fact]) => [name, fact()]);
}
