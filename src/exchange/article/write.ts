import { IntList } from "../../base/support/int-list.js";
import { poll, Thm } from "../../kernel/index.js";
import { UNFINISHED } from "./names.js";
import { type Entity, name, type Part, Recipes, type Step, statementOf } from "./recipes.js";
import { type Node, Script } from "./script.js";

const isStep = (part: Part): part is Step => Array.isArray(part);

/** A step whose arguments are being compiled. Their nodes gather on a stack, from `base` on. */
type Frame = Readonly<{ step: Step; makes: Entity | undefined; base: number }>;

/** The nodes of `roots` in `script`. It keeps its own stack: a generator for each step is much slower. */
function compile(roots: readonly Step[], recipes: Recipes, script: Script): Node[] {
  const known = new Map<Entity, Node>();
  const nodes = new IntList();
  const frames: Frame[] = [];

  /** Stacks the node of a part, and gives true, if it has one already. Otherwise it begins a frame for it. */
  function take(part: Part): boolean {
    const node = isStep(part) ? undefined : known.get(part);
    if (node !== undefined) nodes.push(node);
    else if (isStep(part)) frames.push({ step: part, makes: undefined, base: nodes.length });
    else frames.push({ step: recipes.of(part), makes: part, base: nodes.length });
    return node !== undefined;
  }

  function finish({ step, makes, base }: Frame): void {
    const line = step[0];
    const node = typeof line === "number" ? script.result(nodes.items[base], line) : script.add(line, nodes, base);
    if (makes) known.set(makes, node);
    nodes.length = base;
    nodes.push(node);
  }

  for (const root of roots) {
    for (take(root); frames.length > 0; poll()) {
      const { step, base } = frames[frames.length - 1];
      let next = 1 + nodes.length - base;
      while (next < step.length && take(step[next] as Part)) next++;
      if (next === step.length) finish(frames.pop() as Frame);
    }
  }
  return [...nodes.items.subarray(0, nodes.length)];
}

/** The step that exports a theorem. */
export const claim = (th: Thm): Step => ["thm", th, ...statementOf(th)];

/** An article that runs `body`. The steps of `preface` come before those, but are asked for once they are compiled. */
export function compose(body: readonly Step[], recipes: Recipes, preface = (): Step[] => []): Iterable<string> {
  const script = new Script();
  const rest = compile([...body, ["pop"]], recipes, script);
  const opening = compile([["version", ["6"]], name(UNFINISHED), ...preface()], recipes, script);
  return script.text([...new Set([...opening, ...rest])]);
}

/**
 * The text of `writeArticle` in chunks of whole lines, for a proof that is too large for one string. The chunks can
 * be read once. A theorem that cannot be written is refused by the call itself, before any chunk.
 */
export function articleChunks(theorems: readonly Thm[]): Iterable<string> {
  if (!Array.isArray(theorems) || !theorems.every((th) => th instanceof Thm)) {
    throw new TypeError("an article is written from an array of theorems");
  }
  return compose(theorems.map(claim), new Recipes());
}

/**
 * An OpenTheory article, of version 6, that proves `theorems`. It defines every constant and type that has a
 * definition, and assumes only the axioms that the proofs use. The theorems must be made inside `recordProofs`.
 */
export const writeArticle = (theorems: readonly Thm[]): string => [...articleChunks(theorems)].join("");
