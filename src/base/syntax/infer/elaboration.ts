import {
  boolType,
  frees,
  headOf,
  mkType,
  mkVarType,
  nameOf,
  Term,
  Type,
  typeOf,
  typeVars,
  typeVarsIn,
} from "../../../kernel/index.js";
import { isVar } from "../../terms/terms.js";
import { nthTypeVariable } from "../names/characters.js";
import type { Conventions, Namespace } from "../names/namespace.js";
import { describe } from "../print/printer.js";
import { lackingHint } from "../read/hints.js";
import { cited, type Problem } from "../read/parse-error.js";
import { ABSTRACTION, ANNOTATION, HOLE, type Node, type Tree, type TypeSyntax, VARIABLE } from "../read/tree.js";
import { ambiguity } from "./ambiguity.js";
import { type Constraints, type Solution, solve } from "./inference.js";
import { mismatch } from "./mismatch.js";

// From syntax to the kernel's types and terms. What goes wrong is returned, for the caller to place in its text.

/** What was given for the antiquotations. */
export type Values = readonly (Term | Type)[];

export function elaborateType(syntax: TypeSyntax, values: Values, names: Namespace): Type | Problem {
  const stack: Type[] = [];
  for (const item of syntax) {
    if (typeof item === "number") stack.push(values[item] as Type);
    else if (item instanceof Type) stack.push(item);
    else {
      const meaning = item.isInfix ? names.infixType(item.name) : names.type(item.name);
      const fault = (what: string): Problem => ({
        ...item,
        reason: `the type ${cited(item.name)} ${what}`,
        token: "mk_type in quotation",
      });
      if (!meaning) return { ...fault("is not known in this scope"), hint: lackingHint(names, item.name) };
      const arity = meaning instanceof Type ? 0 : meaning.arity;
      if (arity !== item.arity) return fault(`takes ${arity} argument${arity === 1 ? "" : "s"}, not ${item.arity}`);
      stack.push(meaning instanceof Type ? meaning : mkType(meaning, stack.splice(stack.length - arity)));
    }
  }
  return stack[0];
}

/** What becomes of the types that inference does not decide, if not what the scope says. */
export interface Leftovers extends Pick<Conventions, "openTypes"> {
  /** The type of a number. */
  readonly undecided?: () => Type;
}

export function elaborateTerm(tree: Tree, values: Values, names: Namespace, leftovers?: Leftovers): Term | Problem {
  const result = elaborate(tree, values, names, leftovers);
  return "reason" in result ? result : result[tree.root];
}

/** The term of every node. */
export function elaborate(
  tree: Tree,
  values: Values,
  names: Namespace,
  { openTypes = names.openTypes, undecided }: Leftovers = {},
): readonly Term[] | Problem {
  const annotations = new Map<Node, Type>();
  for (let node = 0; node < tree.size; node++) {
    if (tree.kind(node) === ABSTRACTION && !bindsVariable(tree, node, values)) {
      const reason = "only a variable can be bound, and this is not one";
      return { ...tree.span(tree.left(node)), reason, token: "mk_abs in quotation" };
    }
    if (tree.kind(node) !== ANNOTATION) continue;
    const type = elaborateType(tree.type(node), values, names);
    if (!(type instanceof Type)) return type;
    annotations.set(node, type);
  }
  const numbers = names.builtins && { ...names.builtins.numbers, ...(undecided && { undecided }) };
  const constraints = { tree, values, annotations, numbers, defaults: names.customs.stickyTypes };
  const fill = (): (() => Type) => (openTypes === "bool" ? () => boolType : typeVariableSupply(constraints));
  const solution = bestSolution(constraints, names, fill);
  if (!solution) return mismatch(constraints, names, typeVariableSupply(constraints));
  const { terms, firstOpen } = solution;
  const ambiguous = ambiguity(tree, terms);
  if (ambiguous) return ambiguous;
  if (firstOpen === undefined || openTypes !== "error") return terms;
  return {
    ...tree.span(firstOpen),
    reason: `the type of ${describe(terms[firstOpen], names)} is not determined`,
    hint: "give a type, as in `(x:bool)`",
    token: "types indeterminate in quotation",
    terms: [terms[firstOpen]],
  };
}

function bindsVariable(tree: Tree, abstraction: Node, values: Values): boolean {
  let bound = tree.left(abstraction);
  while (tree.kind(bound) === ANNOTATION) bound = tree.left(bound);
  return tree.kind(bound) !== HOLE || isVar(values[tree.left(bound)] as Term);
}

/** If types may be undecided, variables of one name are taken to have one type, where that is possible. */
function bestSolution(constraints: Constraints, names: Namespace, fill: () => () => Type): Solution | undefined {
  const { tree, numbers } = constraints;
  const plain = solve(constraints, fill(), tree.size);
  if (!plain || (plain.firstOpen === undefined && !names.builtins)) return plain;
  const naturals = numbers ? tree.naturals.map((node) => [node, numbers.natural()] as const) : [];
  const ties = [...(names.grammar.wary ? tiesToValues(constraints) : tree.shadowed), ...naturals];
  return (ties.length > 0 && solve({ ...constraints, ties }, fill(), tree.size)) || plain;
}

/** So that in `!x. ${t}` the `x` is the one in `t`. */
function tiesToValues({ tree, values }: Constraints): [Node, Type][] {
  const free = values.flatMap((value) => (value instanceof Term ? frees(value) : []));
  const types = new Map(free.map((v) => [nameOf(v), typeOf(v)]));
  const ties: [Node, Type][] = [];
  for (let node = 0; node < tree.size && types.size > 0; node++) {
    const type = tree.kind(node) === VARIABLE && types.get(tree.name(node));
    if (type) ties.push([node, type]);
  }
  return ties;
}

/** Gives `*`, `**`, `***`, `*4` and so on, but none that the quotation already has. */
function typeVariableSupply({ values, annotations }: Constraints): () => Type {
  const variablesIn = (given: Term | Type): Type[] => (given instanceof Term ? typeVarsIn(given) : typeVars(given));
  let taken: Set<unknown> | undefined;
  let count = 0;
  return () => {
    taken ??= new Set([...new Set([...values, ...annotations.values()])].flatMap(variablesIn).map(headOf));
    for (;;) {
      const name = nthTypeVariable(++count);
      if (!taken.has(name)) return mkVarType(name);
    }
  };
}
