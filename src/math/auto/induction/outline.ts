// What a search tells the user: the outline of its proof, or the goal on which it was stuck.
import { aconv, concl, sizeOf, type Term, type Thm } from "../../../kernel/index.js";
import { stripForall } from "../../../rules/logic/connectives.js";
import type { Node, Search } from "./search.js";
import type { Induction } from "./sequent.js";

/** A statement that was proved by induction. */
export interface Entry {
  readonly statement: Term;
  readonly induction: Induction;
}

/** The inductions that a proof rests on, each after those that it uses, and the given theorems that it uses. */
export interface Outline {
  readonly inductions: readonly Entry[];
  readonly theorems: readonly Thm[];
}

const bodyOf = (t: Term): Term => stripForall(t)[1];

/** The outline of a search that succeeded, which began with the `given` theorems. */
export function outlineOf({ root, proved }: Search, given: readonly Thm[]): Outline {
  const reached = new Set([root]);
  const used = new Set<Thm>();
  for (const { proof } of reached) {
    for (const child of proof?.children ?? []) reached.add(child);
    const uses = proof?.step.uses;
    for (const lemma of uses ? proved : []) if (lemma.proof && uses?.(lemma.proof.theorem)) reached.add(lemma);
    for (const th of uses ? given : []) if (uses?.(th)) used.add(th);
  }
  const inductions = [...proved, root].flatMap((node) => {
    const { theorem, step } = node.proof as NonNullable<Node["proof"]>;
    return reached.has(node) && step.induction
      ? [{ statement: bodyOf(concl(theorem)), induction: step.induction }]
      : [];
  });
  return { inductions, theorems: given.filter((th) => used.has(th)) };
}

const MANNERS = { structure: "induction on", recursion: "induction along", rules: "rule induction on" };

/** An outline as lines of text. The claim itself is not called a lemma. */
export function describeOutline({ inductions, theorems }: Outline, claim: Term, show: (t: Term) => string): string[] {
  const lines = inductions.map(({ statement, induction: { kind, on } }) => {
    const manner = `by ${MANNERS[kind]} ${on.map((t) => show(t)).join(" and ")}`;
    return aconv(statement, bodyOf(claim)) ? `the claim, ${manner}` : `lemma ${show(statement)}, ${manner}`;
  });
  const last = inductions.at(-1);
  const isDirect = last !== undefined && aconv(last.statement, bodyOf(claim));
  return [
    ...theorems.map((th) => `given ${show(bodyOf(concl(th)))}`),
    ...lines,
    ...(isDirect ? [] : [`the claim, with no ${lines.length + theorems.length > 0 ? "further " : ""}induction`]),
  ];
}

/** The unproved conjectures that would each finish a goal beneath `start`, with no other conjecture in between. */
function wantedBy(start: Node): Node[] {
  const found: Node[] = [];
  const pending = [start];
  for (const node of pending) {
    for (const { taken } of node.branches ?? []) {
      if (typeof taken !== "object") continue;
      const open = taken.children.find((child) => !child.proof);
      if (open && "conclusion" in open.goal) pending.push(open);
      else if (open && !open.isFalse && taken.children.length === 1) found.push(open);
    }
  }
  return found;
}

/** The simplest statement that would have let the first induction go on, or else the one that it was tried on. */
export function stuckGoalOf({ root }: Search): Term | undefined {
  const statementOf = ({ goal }: Node): Term => bodyOf("statement" in goal ? goal.statement : goal.conclusion);
  const first = wantedBy(root);
  const later = first.flatMap(wantedBy).filter((node) => !first.includes(node));
  const candidates = (later.length > 0 ? later : first).map(statementOf);
  return candidates.sort((a, b) => sizeOf(a) - sizeOf(b))[0];
}
