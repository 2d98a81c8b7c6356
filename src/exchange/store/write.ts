import { postOrder } from "../../kernel/index.js";
import { claim, compose } from "../article/write.js";
import { type Data, isSymbol, lawsOf, piecesOf, pragma, symbolsIn, theoremsIn } from "./data.js";
import { digestOf } from "./digest.js";
import { FORMAT_VERSION, PRAGMA } from "./format.js";
import { knowledgeOf } from "./knowledge.js";
import { type Import, type Setting, TheoryRecipes } from "./recipes.js";
import { type Contents, exportsOf, type Item, includes, type StoredTheory, withImports } from "./theory.js";

/** The entries, and then what the tools know of each symbol of the theory's own that any item mentions. */
function itemsOf({ entries }: Contents, recipes: TheoryRecipes): Item[] {
  const items: Item[] = [...entries];
  const withKnowledge = (data: Data): readonly Data[] => {
    if (!isSymbol(data) || !recipes.makes(data)) return piecesOf(data);
    const [name, known] = [recipes.spell(data), knowledgeOf(data)];
    if (known) items.push({ ...known, name });
    return [...piecesOf(data), known?.value ?? []];
  };
  postOrder<Data>(
    entries.map(({ value }) => value),
    withKnowledge,
  );
  return items;
}

/** A theory's digest covers the definitions of its symbols, whether or not they are among its theorems. */
function versionOf({ parents }: Contents, items: readonly Item[], recipes: TheoryRecipes): string {
  const described = items.map(({ kind, name, value }) => [kind, name, value]);
  const laws = symbolsIn(described)
    .filter((symbol) => recipes.makes(symbol))
    .map(lawsOf);
  return digestOf([parents, described, laws]);
}

/** The text of a theory's file, in chunks that can be read once, and the theory as others will find it there. */
export function writeTheory(contents: Contents, setting: Setting): [Iterable<string>, StoredTheory] {
  const parents = setting.others.filter((theory) => contents.parents.includes(theory.name));
  const ancestors = new Set(parents.flatMap(withImports).map((theory) => theory.name));
  const others = setting.others.toSorted((a, b) => Number(ancestors.has(b.name)) - Number(ancestors.has(a.name)));
  const previous = setting.previous && includes(contents, setting.previous) ? setting.previous : undefined;
  const recipes = new TheoryRecipes(contents, { ...setting, others, previous });
  const items = itemsOf(contents, recipes);
  const versions = [...new Set([versionOf(contents, items, recipes), ...(previous?.versions ?? [])])];

  const needed = (): Import[] =>
    recipes.imports.filter(
      ({ theory, symbols, facts }) => symbols.length + facts.length > 0 || parents.includes(theory as StoredTheory),
    );
  const chunks = compose(
    items.flatMap(({ kind, name, value }) => [
      ...theoremsIn(value).map(claim),
      pragma(PRAGMA.entry, kind, name, value),
    ]),
    recipes,
    () => [
      pragma(PRAGMA.theory, FORMAT_VERSION, contents.name, contents.parents, versions, recipes.assumptions),
      ...[...needed(), recipes.builtIn].map(({ step }) => step),
    ],
  );
  const imports = needed().flatMap(({ theory }) => theory ?? []);
  const made = Array.from(recipes.own, ([symbol, spelling]) => [spelling, symbol] as const);
  return [chunks, { ...contents, versions, imports, ...exportsOf(items, made) }];
}
