import type { Term } from "../../kernel/index.js";

/** One thing that the simplifier did, or chose not to do. */
export type SimpStep = {
  /** How many conditions and trial unfoldings were under way. */
  readonly depth: number;
  /** The rule's statement, or the name of a conversion. */
  readonly rule: Term | string;
  readonly term: Term;
} & (
  | { readonly kind: "rewrote"; readonly result: Term }
  /** A condition simplified to `remainder`, which was not proved. */
  | { readonly kind: "unproved"; readonly condition: Term; readonly remainder: Term }
  /** Nothing that is known settles the variables which only this condition has. */
  | { readonly kind: "unmatched"; readonly condition: Term }
  /** A recursive equation's test could not be decided. */
  | { readonly kind: "undecided" }
  /** The rule loops, so the work starts again without it. */
  | { readonly kind: "dropped" }
);

function reasonFor(step: SimpStep & { kind: Exclude<SimpStep["kind"], "rewrote"> }, show: (t: Term) => string): string {
  switch (step.kind) {
    case "unproved": {
      const remainder = step.remainder === step.condition ? "" : `, which became ${show(step.remainder)}`;
      return `could not prove ${show(step.condition)}${remainder}`;
    }
    case "unmatched":
      return `nothing known matches ${show(step.condition)}`;
    case "undecided":
      return "the test that ends its recursion is not decided";
    case "dropped":
      return "it loops, so the work starts again without it";
  }
}

/** A step as a line of text, indented by its depth. */
export function describeStep(step: SimpStep, show: (t: Term) => string = String): string {
  const rule = typeof step.rule === "string" ? step.rule : show(step.rule);
  const outcome =
    step.kind === "rewrote" ? `~>  ${show(step.result)}  by  ${rule}` : `not by  ${rule}:  ${reasonFor(step, show)}`;
  return `${"  ".repeat(step.depth)}${show(step.term)}  ${outcome}`;
}
