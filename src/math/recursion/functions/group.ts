// Functions that call each other, with all their calls.

import { genvar } from "../../../base/terms/terms.js";
import { type Term, type Thm, typeOf } from "../../../kernel/index.js";
import { type Call, type Congruences, callsIn } from "./calls.js";
import type { Case, Matching } from "./matching.js";

/** A call, with the case that makes it. */
export interface Edge extends Call {
  readonly from: Case;
  readonly caller: Matching;
  readonly target: Matching;
}

/** The calls of a case, and the theorem that its right side depends on the functions only through them. */
export interface Body {
  readonly edges: readonly Edge[];
  readonly agreement: Thm;
}

export interface Group {
  readonly members: readonly Matching[];
  /** For each member, another variable of its type. */
  readonly twins: readonly Term[];
  /** Every case of every member, in order. */
  readonly bodies: ReadonlyMap<Case, Body>;
}

export function groupOf(members: readonly Matching[], congruences: Congruences): Group {
  const twins = members.map(({ head }) => genvar(typeOf(head)));
  const table = new Map(
    members.map((member, i) => [member.head, { other: twins[i], arity: member.parameters.length }]),
  );
  const named = new Map(members.map((member) => [member.head, member]));
  const bodies = new Map<Case, Body>();
  for (const caller of members) {
    for (const from of caller.cases) {
      const { calls, agreement } = callsIn(from.right, table, from.variables, congruences);
      const edges = calls.map((call) => ({ ...call, from, caller, target: named.get(call.callee) as Matching }));
      bodies.set(from, { edges, agreement });
    }
  }
  return { members, twins, bodies };
}

export const edgesOf = ({ bodies }: Group): Edge[] => [...bodies.values()].flatMap(({ edges }) => edges);
