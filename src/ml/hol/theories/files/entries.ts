// A session's theory as its file has it, and the other way round.
import type { Namespace } from "../../../../base/syntax/names/namespace.js";
import { declaredFixity } from "../../../../base/syntax/names/vocabulary.js";
import type { Contents, Entry, StoredTheory } from "../../../../exchange/store/theory.js";
import { Constant, Thm, TypeOp } from "../../../../kernel/index.js";
import type { FactKind } from "../../../../math/define/script.js";
import { Segment, stored } from "../segment.js";

export function contentsOf(segment: Segment, names: Namespace): Contents {
  const constant = (name: string, value = names.constant(name) as Constant): Entry => ({
    kind: declaredFixity.get(value) ?? "constant",
    name,
    value,
  });
  const entries: Entry[] = [
    ...segment.types.map((name): Entry => ({ kind: "type", name, value: names.type(name) as TypeOp })),
    ...segment.abbreviations.map(([name, value]): Entry => ({ kind: "abbreviation", name, value })),
    ...segment.constants.map((name) => constant(name)),
    ...Object.entries(segment.facts).flatMap(([kind, facts]) =>
      Array.from(facts, ([name, fact]): Entry => ({ kind: kind as FactKind, name, value: fact() })),
    ),
  ];
  return { name: segment.name, parents: segment.parents.map(({ name }) => name), entries };
}

export function segmentOf(theory: StoredTheory, parents: Segment[]): Segment {
  const segment = new Segment(theory.name, parents, theory.library === undefined ? "own" : "library");
  segment.stored = theory;
  for (const { kind, name, value } of theory.entries) {
    if (value instanceof Thm) segment.facts[kind as FactKind].set(name, stored(value));
    else if (value instanceof Constant) segment.constants.push(name);
    else if (value instanceof TypeOp) segment.types.push(name);
    else segment.abbreviations.push([name, value]);
  }
  return segment;
}
