// What to say of a term whose types do not fit.
import { funOp, headOf, nameOf, rightOf, type Term, type Type, typeArgs, typeOf } from "../../../kernel/index.js";
import { isAbs, isConst, stripComb } from "../../terms/terms.js";
import { forgottenConstantHint } from "../names/forgotten.js";
import type { Namespace } from "../names/namespace.js";
import { describe } from "../print/printer.js";
import { cited, type Problem } from "../read/parse-error.js";
import { ABSTRACTION, APPLICATION, CONSTANT, type Node, REPEAT, type Tree, VARIABLE } from "../read/tree.js";
import { type Constraints, firstIllTyped, isWellTyped, type Solution, solve } from "./inference.js";

/** Past this many nodes, trying each variable of a definition would take too long. */
const LARGEST_DEFINITION = 2000;

/** `fill` names the types that are left open. */
export function mismatch(constraints: Constraints, names: Namespace, fill: () => Type): Problem {
  const { tree, annotations } = constraints;
  const node = firstIllTyped(constraints);
  const claimed = annotations.get(node);
  const parts = claimed ? [tree.left(node)] : [tree.left(node), tree.right(node)];
  const { terms } = solve(constraints, fill, node, parts) as Solution;
  const shown = parts.map((part) => terms[part]);
  const [left, argument] = shown;
  const hint = tree.slip ?? sharedVariableHint(constraints, node) ?? forgottenConstantHint(shown, names);
  if (claimed) {
    const reason = `type mismatch: ${typed(left, names)}, cannot have type ${describe(claimed, names)}`;
    return { ...tree.span(node), reason, hint, token: "types in quotation" };
  }
  const misfit = inNotation(shown, names) ?? `${typed(left, names)}, cannot be applied to ${typed(argument, names)}`;
  return {
    ...tree.span(tree.right(node)),
    reason: `type mismatch: ${misfit}`,
    hint: hint ?? expectation(typeOf(left), typeOf(argument), names),
    token: "mk_comb in quotation",
    terms: shown,
  };
}

const typed = (t: Term, names: Namespace): string => `\`${describe(t, names)}\`, of type ${describe(typeOf(t), names)}`;

const INFIXES = new Map(Object.entries({ CONS: "::", APPEND: "++" }));

/** The standard notation hides that an infix or a conditional is a function, so this speaks of the operands. */
function inNotation([f, argument]: readonly Term[], names: Namespace): string | undefined {
  const [head, earlier] = stripComb(f);
  if (!names.builtins || !isConst(head)) return undefined;
  const [first, second, third] = [...earlier, argument].map((t) => typed(t, names));
  if (nameOf(head) === "COND" && earlier.length < 3) {
    return third ? `one branch is ${second}, and the other is ${third}` : `the condition is ${first}`;
  }
  const spelling = INFIXES.get(nameOf(head)) ?? describe(head, names).match(/^\$(.+)/)?.[1];
  if (!spelling || third) return undefined;
  if (names.fixity(spelling) === "binder" && isAbs(argument))
    return `${cited(spelling)} cannot have the body ${typed(rightOf(argument), names)}`;
  return `${cited(spelling)} cannot have ${first}, on its left${second ? ` and ${second}, on its right` : ""}`;
}

function expectation(functionType: Type, given: Type, names: Namespace): string | undefined {
  if (headOf(functionType) !== funOp) return undefined;
  const [wanted] = typeArgs(functionType);
  const areNumbers = [wanted, given].every((type) => names.builtins?.numbers.has(headOf(type)));
  return `expected ${describe(wanted, names)}${areNumbers ? "; `&n` is the int for a num `n`" : ""}`;
}

const isNamed = (tree: Tree, node: Node, name: string): boolean =>
  tree.kind(node) === CONSTANT && tree.constant(node).name === name;

/** The operands of a node, if it applies the infix of that name. */
function operandsOf(tree: Tree, node: Node, name: string): [Node, Node] | undefined {
  const left = tree.left(node);
  const applies = tree.kind(node) === APPLICATION && tree.kind(left) === APPLICATION;
  return applies && isNamed(tree, tree.left(left), name) ? [tree.right(left), tree.right(node)] : undefined;
}

/** The parts of a term below its conjunctions and universal quantifiers, from left to right. */
function clausesOf(tree: Tree): Node[] {
  const [clauses, pending]: Node[][] = [[], [tree.root]];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const isForall = tree.kind(node) === APPLICATION && isNamed(tree, tree.left(node), "!");
    const conjuncts = operandsOf(tree, node, "/\\");
    if (conjuncts) pending.push(...conjuncts.reverse());
    else if (isForall && tree.kind(tree.right(node)) === ABSTRACTION) pending.push(tree.right(tree.right(node)));
    else clauses.push(node);
  }
  return clauses;
}

/** The variable that a clause defines, if it is an equation `f ... = t`. */
function definedBy(tree: Tree, clause: Node): Node | undefined {
  let head = operandsOf(tree, clause, "=")?.[0];
  if (head === undefined || tree.kind(head) !== APPLICATION) return undefined;
  while (tree.kind(head) === APPLICATION) head = tree.left(head);
  return tree.kind(head) === REPEAT ? tree.left(head) : head;
}

/** In a conjunction of equations, finds a variable that would fit if each clause had its own. */
function sharedVariableHint(constraints: Constraints, illTyped: Node): string | undefined {
  const { tree } = constraints;
  const clauses = tree.size > LARGEST_DEFINITION ? [] : clausesOf(tree);
  const defined = clauses.map((clause) => definedBy(tree, clause));
  if (clauses.length < 2 || defined.includes(undefined)) return undefined;
  for (let variable = 0; variable < illTyped; variable++) {
    if (tree.kind(variable) !== VARIABLE || defined.includes(variable)) continue;
    const separate = { variable, from: new Set(clauses.map((clause) => clause + 1)) };
    if (!isWellTyped({ ...constraints, separate }, illTyped + 1)) continue;
    const name = tree.name(variable);
    return `${cited(name)} has one type in all the clauses: rename it in one, or begin each with ${cited(`!${name}.`)}`;
  }
  return undefined;
}
