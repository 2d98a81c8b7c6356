import { boolType, mkAbs, mkComb, mkConst, mkVar, poll, type Term, type Type, typeOf } from "../../../kernel/index.js";
import type { Numbers } from "../names/builtins.js";
import {
  ABSTRACTION,
  ANNOTATION,
  APPLICATION,
  CONSTANT,
  HOLE,
  type Node,
  OVERLOAD,
  REPEAT,
  type Tree,
  VARIABLE,
} from "../read/tree.js";
import { assume, Draft, freshInstance, functionDraft, type PreType, resultOf, settle, unify } from "./unification.js";

/** A parsed term, with the values of its antiquotations and annotations. */
export interface Constraints {
  readonly tree: Tree;
  readonly values: readonly (Term | Type)[];
  readonly annotations: ReadonlyMap<Node, Type>;
  /** The types of variables, by name, of which nothing else is known. */
  readonly defaults: ReadonlyMap<string, Type>;
  readonly numbers: Numbers | undefined;
  /** A variable that is taken to be a new one from each of these nodes on. */
  readonly separate?: { readonly variable: Node; readonly from: ReadonlySet<Node> };
  /** Further variables that must have the type of another, or a given type. */
  readonly ties?: readonly (readonly [variable: Node, other: Node | Type])[];
}

/** The term of each node, and the first leaf whose type was left open, if any was. */
export interface Solution {
  readonly terms: readonly Term[];
  readonly firstOpen: Node | undefined;
}

/**
 * Infers the types of the first `count` nodes, and makes their terms. `fill` chooses the open types: first those
 * of the nodes that a message will show, so that they get the shortest names.
 */
export function solve(
  constraints: Constraints,
  fill: () => Type,
  count: number,
  shown: readonly Node[] = [],
): Solution | undefined {
  const types = inferTypes(constraints, count);
  if (types.length < count) return undefined;
  for (const [variable, other] of constraints.ties ?? []) {
    if (!unify(types[variable], typeof other === "number" ? types[other] : other)) return undefined;
  }
  const { tree, values, defaults } = constraints;
  for (let node = 0; node < count && defaults.size > 0; node++) {
    const assumed = tree.kind(node) === VARIABLE && defaults.get(tree.name(node));
    if (assumed) assume(types[node], assumed);
  }
  for (const node of shown) settle(types[node], fill);
  // Each node's term takes the place of its type, which nothing needs after that.
  const terms = types as unknown[] as Term[];
  let [node, firstOpen]: [Node, Node | undefined] = [0, undefined];
  const noteAndFill = (): Type => {
    firstOpen ??= node;
    return fill();
  };
  for (; node < count; node++) {
    poll();
    const kind = tree.kind(node);
    if (kind === VARIABLE || kind === CONSTANT || kind === OVERLOAD) {
      const type = settle(types[node], noteAndFill);
      if (!type) return undefined;
      terms[node] = leaf(tree, node, type);
    } else if (kind === APPLICATION) terms[node] = mkComb(terms[tree.left(node)], terms[tree.right(node)]);
    else if (kind === ABSTRACTION) terms[node] = mkAbs(terms[tree.left(node)], terms[tree.right(node)]);
    else terms[node] = kind === HOLE ? (values[tree.left(node)] as Term) : terms[tree.left(node)];
  }
  return { terms, firstOpen };
}

function leaf(tree: Tree, node: Node, type: Type): Term {
  if (tree.kind(node) === VARIABLE) return mkVar(tree.name(node), type);
  return tree.kind(node) === CONSTANT ? mkConst(tree.constant(node), type) : tree.overload(node).at(type);
}

/** The types of the first `count` nodes. It stops short at a node whose parts do not fit. */
function inferTypes({ tree, values, annotations, numbers, separate }: Constraints, count: number): PreType[] {
  const types = new Array<PreType>(count);
  let separated: Draft | undefined;
  const typeAt = (node: Node): PreType | undefined => {
    const left = tree.left(node);
    switch (tree.kind(node)) {
      case VARIABLE:
        return new Draft();
      case REPEAT:
        return (left === separate?.variable && separated) || types[left];
      case CONSTANT:
        return freshInstance(tree.constant(node).type);
      case OVERLOAD:
        return freshInstance(tree.overload(node).type(), numbers);
      case HOLE:
        return typeOf(values[left] as Term);
      case APPLICATION:
        return resultOf(types[left], types[tree.right(node)]);
      case ANNOTATION:
        return unify(types[left], annotations.get(node) as Type) ? types[left] : undefined;
      default:
        return functionDraft(types[left], types[tree.right(node)]);
    }
  };
  for (let node = 0; node < count; node++) {
    poll();
    if (separate?.from.has(node) && node > separate.variable) separated = new Draft();
    const type = typeAt(node);
    if (!type) return types.slice(0, node);
    types[node] = type;
  }
  return types;
}

/** Whether the first `count` nodes can be typed together. */
export function isWellTyped(constraints: Constraints, count: number): boolean {
  const types = inferTypes(constraints, count);
  return types.length === count && types.every((type) => settle(type, () => boolType));
}

/**
 * The first node of an ill-typed tree that cannot be typed with those before it. A check at each step that no
 * type contains itself would take quadratic time, so that kind of fault is found afterwards, by bisection.
 */
export function firstIllTyped(constraints: Constraints): Node {
  const isSound = (count: number): boolean => isWellTyped(constraints, count);
  let [sound, unsound] = [0, inferTypes(constraints, constraints.tree.size).length];
  if (isSound(unsound)) return unsound;
  while (unsound - sound > 1) {
    const middle = (sound + unsound) >> 1;
    if (isSound(middle)) sound = middle;
    else unsound = middle;
  }
  return sound;
}
