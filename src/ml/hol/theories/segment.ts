import type { Contents, StoredTheory } from "../../../exchange/store/theory.js";
import { concl, postOrder, type Term, type Thm, type Type } from "../../../kernel/index.js";
import type { FactKind } from "../../../math/define/script.js";
import { builtinFacts, builtinScripts } from "../../../math/theories/builtin.js";

/** A theorem in a theory. A built-in one is proved when first called. */
export type Stored = (() => Thm) & { readonly statement: () => Term };

export const stored = (th: Thm): Stored => Object.assign(() => th, { statement: () => concl(th) });

/** Only a theory of the user's own is written to a file. */
type Origin = "built in" | "library" | "own";

/** What one theory adds to its parents. Everything is kept in the order in which it was added. */
export class Segment {
  readonly name: string;
  readonly parents: Segment[];
  readonly origin: Origin;
  readonly types: string[] = [];
  readonly abbreviations: [name: string, type: Type][] = [];
  readonly constants: string[] = [];
  readonly facts: Readonly<Record<FactKind, Map<string, Stored>>> = {
    axiom: new Map(),
    definition: new Map(),
    theorem: new Map(),
  };
  /** The file that it was read from. */
  path: string | undefined;
  /** The theory as its file has it. */
  stored: StoredTheory | undefined;
  /** What it held when it was read, or when its file was last written or found to be unwritable. */
  settled: Contents | undefined;

  constructor(name: string, parents: Segment[], origin: Origin) {
    this.origin = origin;
    this.name = name;
    this.parents = parents;
  }

  /** HOL88 counts definitions among axioms, so the two share their names. */
  hasAxiom(name: string): boolean {
    return this.facts.axiom.has(name) || this.facts.definition.has(name);
  }

  /** The parents, their parents, and so on, each after its own ancestors. */
  ancestors(): Segment[] {
    return postOrder<Segment>(this, (segment) => segment.parents).slice(0, -1);
  }
}

/** HOL88's built-in theories, each followed by its parents. */
const BUILT_IN = [
  "PPLAMB",
  "bool PPLAMB",
  "ind bool",
  "BASIC-HOL ind",
  "fun BASIC-HOL",
  "combin BASIC-HOL",
  "one BASIC-HOL",
  "sum BASIC-HOL combin",
  "num BASIC-HOL",
  "prim_rec BASIC-HOL num",
  "arithmetic BASIC-HOL prim_rec fun",
  "list BASIC-HOL arithmetic combin",
  "tree BASIC-HOL list",
  "ltree BASIC-HOL tree combin",
  "tydefs BASIC-HOL ltree",
  "HOL BASIC-HOL one sum tydefs",
];

/** The names that the logic has before any script. */
const PRIMITIVE: Readonly<Record<string, { types: string[]; constants: string[] }>> = {
  PPLAMB: { types: ["fun"], constants: [] },
  bool: {
    types: ["bool"],
    constants: ["=", "==>", "@", "T", "!", "?", "/\\", "\\/", "F", "~", "?!", "COND"],
  },
};

/** A session's own copy of the built-in theories. Nothing is defined or proved by this. */
export function builtInSegments(): Map<string, Segment> {
  const segments = new Map<string, Segment>();
  const allScripts = builtinScripts();
  for (const [name, ...parents] of BUILT_IN.map((line) => line.split(" "))) {
    const segment = new Segment(
      name,
      parents.flatMap((parent) => segments.get(parent) ?? []),
      "built in",
    );
    const scripts = allScripts.filter(({ home }) => home === name);
    segment.types.push(...(PRIMITIVE[name]?.types ?? []), ...scripts.flatMap(({ types }) => [...types.keys()]));
    segment.constants.push(
      ...(PRIMITIVE[name]?.constants ?? []),
      ...scripts.flatMap(({ constants }) => [...constants.keys()]),
    );
    segments.set(name, segment);
  }
  for (const [name, fact] of builtinFacts()) segments.get(fact.home ?? "")?.facts[fact.kind].set(name, fact);
  return segments;
}
