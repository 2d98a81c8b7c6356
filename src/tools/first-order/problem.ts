// What the translation hands to the search: clauses of many-sorted first-order logic, as plain data.

/** The sort of an atom that is not an equation. No variable has it. */
export const PROPOSITION = 0;

/** A term or an atom. */
export interface Tree {
  /** A symbol's number, or `~n` for the variable `n`. A symbol has one arity and one sort. */
  readonly head: number;
  readonly sort: number;
  readonly args: readonly Tree[];
  readonly size: number;
}

/** An equation, or an atom if it has no right side. */
export interface InputLiteral {
  readonly positive: boolean;
  readonly left: Tree;
  readonly right: Tree | undefined;
}

/** The formula that some clauses came from. */
export interface Origin {
  readonly isGoal: boolean;
}

/** A disjunction of literals. */
export interface InputClause {
  readonly literals: readonly InputLiteral[];
  readonly origin: Origin;
}

/** The symbol of `head` applied to `args`. */
export function tree(head: number, sort: number, args: readonly Tree[]): Tree {
  let size = 1;
  for (const arg of args) size += arg.size;
  return { head, sort, args, size };
}

const hasVariables = ({ head, args }: Tree): boolean => head < 0 || args.some(hasVariables);

/** Whether a literal has no variable. */
export const isGround = ({ left, right }: InputLiteral): boolean =>
  !hasVariables(left) && !(right && hasVariables(right));

/** Calls `visit` on each term and atom in a clause, parents first. The translation keeps trees shallow. */
export function forEachTree({ literals }: InputClause, visit: (t: Tree) => void): void {
  const walk = (t: Tree): void => {
    visit(t);
    t.args.forEach(walk);
  };
  for (const { left, right } of literals) {
    walk(left);
    if (right) walk(right);
  }
}
