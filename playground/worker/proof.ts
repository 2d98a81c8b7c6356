// The proof of the latest theorem stays in the worker, and the page asks for it a step at a time.

import type { Scope } from "../../src/base/syntax/scope.js";
import { type Proof, proofOf, Thm } from "../../src/kernel/index.js";

export interface Step {
  readonly id: number;
  readonly rule: string;
  readonly sequent: string;
  readonly hasPremises: boolean;
}

const RULE_NAMES: Record<Proof[0], string> = {
  axiom: "axiom",
  refl: "REFL",
  assume: "ASSUME",
  betaConv: "BETA_CONV",
  sym: "SYM",
  trans: "TRANS",
  appThm: "MK_COMB",
  eqMp: "EQ_MP",
  deductAntisym: "DEDUCT_ANTISYM",
  proveHyp: "PROVE_HYP",
  absThm: "ABS",
  subst: "INST",
  defineConst: "definition",
  defineTypeOp: "type definition",
};

const SHOWN = 1000;

/** The steps that the page has been given. No id is used twice, so an outdated one finds nothing. */
const steps = new Map<number, readonly [Thm, Scope]>();
let nextId = 0;

/** The theorems that the last step of a recorded proof took. */
export const premisesOf = (th: Thm): Thm[] => proofOf(th)?.filter((part) => part instanceof Thm) ?? [];

function describe(th: Thm, scope: Scope): Step {
  const id = nextId++;
  steps.set(id, [th, scope]);
  const [rule] = proofOf(th) as Proof;
  const sequent = scope.print(th, { limit: SHOWN });
  return { id, rule: RULE_NAMES[rule], sequent, hasPremises: premisesOf(th).length > 0 };
}

/** Forgets the earlier proof, and gives the last step of this one, which must have been recorded. */
export function keepProof(th: Thm, scope: Scope): Step {
  steps.clear();
  return describe(th, scope);
}

export function premises(id: number): Step[] {
  const step = steps.get(id);
  return step ? premisesOf(step[0]).map((premise) => describe(premise, step[1])) : [];
}

export async function articleOf(th: Thm): Promise<Blob> {
  const { articleChunks } = await import("../../src/exchange/article/write.js");
  return new Blob([...articleChunks([th])]);
}

export async function article(id: number): Promise<Blob | undefined> {
  const step = steps.get(id);
  return step && articleOf(step[0]);
}
