import access from "../../examples/access.holt?raw";
import compiler from "../../examples/compiler.holt?raw";
import midpoint from "../../examples/midpoint.holt?raw";
import puzzle from "../../examples/puzzle.holt?raw";
import sorting from "../../examples/sorting.holt?raw";

/** The first is what a new visitor sees. */
export const EXAMPLES = [
  { title: "A refactored rule", text: access },
  { title: "A midpoint that overflows", text: midpoint },
  { title: "Sorting", text: sorting },
  { title: "A small compiler", text: compiler },
  { title: "A puzzle in logic", text: puzzle },
] as const;
