import { boolType, isVarType, type Term, typeOf } from "../../../kernel/index.js";
import type { Problem } from "../read/parse-error.js";
import { ANNOTATION, APPLICATION, type BareEquation, type Node, REPEAT, type Tree, VARIABLE } from "../read/tree.js";

const variableAt = (tree: Tree, node: Node): Node => (tree.kind(node) === REPEAT ? tree.left(node) : node);

/** How often each variable is applied, is an argument, or is given a type. */
function uses(tree: Tree): Int32Array {
  const counts = new Int32Array(tree.size);
  for (let node = 0; node < tree.size; node++) {
    const kind = tree.kind(node);
    if (kind === APPLICATION || kind === ANNOTATION) counts[variableAt(tree, tree.left(node))]++;
    if (kind === APPLICATION) counts[variableAt(tree, tree.right(node))]++;
  }
  return counts;
}

/**
 * The first `=` that a user of HOL88 would mean to bind less tightly than the connective above it: one between
 * booleans. In `p /\ q = q /\ p` nothing gives `q` a type, but nobody means `q = q` of a variable with no other use.
 */
export function ambiguity(tree: Tree, terms: readonly Term[]): Problem | undefined {
  let counts: Int32Array | undefined;
  const isAmbiguous = ({ sides, isFlanked }: BareEquation): boolean => {
    const type = typeOf(terms[sides[0]]);
    if (type === boolType) return true;
    const [left, right] = sides.map((side) => variableAt(tree, side));
    if (!isFlanked || !isVarType(type) || left !== right || tree.kind(left) !== VARIABLE) return false;
    counts ??= uses(tree);
    return counts[left] === sides.length;
  };
  const found = tree.doubtful.filter(isAmbiguous).map(({ equals }) => equals);
  if (found.length === 0) return undefined;
  return {
    ...tree.span(found.reduce((a, b) => Math.min(a, b))),
    reason: "this `=` between booleans is ambiguous beside a connective",
    hint: 'write `<=>` for "if and only if", or put brackets round the equation',
  };
}
