// The notations `{a, b}` and `{t | p}`, for the constants that a session has given them to.
import { postOrder } from "../../../kernel/index.js";
import type { Customs } from "../names/customs.js";
import type { Atoms } from "./atoms.js";
import type { Lexer } from "./lexer.js";
import type { Span } from "./parse-error.js";
import type { Pattern, Patterns } from "./patterns.js";
import { ABSTRACTION, ANNOTATION, APPLICATION, type Node, REPEAT, type Tree, VARIABLE } from "./tree.js";

/** The first occurrences of the variables that are free in a node, from left to right. */
function freeVariables(tree: Tree, root: Node): readonly Node[] {
  const partsOf = (node: Node): Node[] => {
    const kind = tree.kind(node);
    if (kind === APPLICATION || kind === ABSTRACTION) return [tree.left(node), tree.right(node)];
    return kind === ANNOTATION || kind === REPEAT ? [tree.left(node)] : [];
  };
  const found = new Map<Node, readonly Node[]>();
  for (const node of postOrder(root, partsOf)) {
    const [left = [], right = []] = partsOf(node).map((part) => found.get(part));
    if (tree.kind(node) === VARIABLE) found.set(node, [node]);
    else if (tree.kind(node) === ABSTRACTION)
      found.set(
        node,
        right.filter((v) => !left.includes(v)),
      );
    else found.set(node, [...new Set([...left, ...right])]);
  }
  return found.get(root) ?? [];
}

/** Makes the terms that sets stand for. Each method takes the place of the whole set. */
export class Sets {
  readonly #lexer: Lexer;
  readonly #tree: Tree;
  readonly #customs: Customs;
  readonly #atoms: Atoms;
  readonly #patterns: Patterns;

  constructor(lexer: Lexer, tree: Tree, customs: Customs, atoms: Atoms, patterns: Patterns) {
    this.#lexer = lexer;
    this.#tree = tree;
    this.#customs = customs;
    this.#atoms = atoms;
    this.#patterns = patterns;
  }

  /** `{a, b}` is `INSERT a (INSERT b EMPTY)`. */
  enumeration(items: readonly Node[], span: Span): Node {
    const { finiteSets } = this.#customs;
    if (!finiteSets) throw this.#lexer.error("`{a, b}` has no meaning yet", "see define_finite_set_syntax", span);
    const insert = (rest: Node, item: Node): Node => this.#apply(finiteSets.insert, item, rest, span);
    return this.#placed(items.reduceRight(insert, this.#atoms.constant(finiteSets.empty, span)), span);
  }

  /** `{t | p}` is `GSPEC (\(x1, ..., xn). (t, p))`, for the variables that are free in both `t` and `p`. */
  comprehension(components: readonly Node[], condition: Node, span: Span): Node {
    const [lexer, tree] = [this.#lexer, this.#tree];
    const { setAbstraction } = this.#customs;
    if (!setAbstraction) throw lexer.error("`{t | p}` has no meaning yet", "see define_set_abstraction_syntax", span);
    const pair = (first: Node, second: Node): Node => this.#apply(",", first, second, span);
    const member = components.reduceRight((rest, component) => pair(component, rest));
    const constrained = freeVariables(tree, condition);
    const bound = freeVariables(tree, member).filter((v) => constrained.includes(v));
    if (bound.length === 0) {
      throw lexer.error("this set binds no variable", "some variable must be on both sides of the `|`", span);
    }
    const pattern = bound
      .map((variable): Pattern => ({ node: variable, variable }))
      .reduceRight((rest, first) => ({ node: pair(first.node, rest.node), parts: [first, rest] }));
    const abstraction = this.#patterns.abstract(pattern, pair(member, condition));
    return this.#placed(tree.apply(this.#atoms.constant(setAbstraction, span), abstraction), span);
  }

  #apply(constant: string, first: Node, second: Node, span: Span): Node {
    return this.#tree.applyInfix(this.#atoms.constant(constant, span), first, second);
  }

  #placed(node: Node, { start, end }: Span): Node {
    this.#tree.place(node, start, end);
    return node;
  }
}
