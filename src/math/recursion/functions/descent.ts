// The order that the search found, as a well-founded relation along which every call goes down.

import { listMkComb, operatorOf, rand } from "../../../base/terms/terms.js";
import { concl, EQ_MP, SYM, type Thm, typeOf } from "../../../kernel/index.js";
import { alpha } from "../../../rules/logic/connectives.js";
import { INST_TYPE, MK_BINARY } from "../../../rules/logic/equality.js";
import { MP } from "../../../rules/logic/propositional.js";
import { ISPECL } from "../../../rules/logic/quantifiers.js";
import { given } from "../../define/equational.js";
import { lexIsWellFounded, lexStep, neverIsWellFounded } from "../../theories/arithmetic/well-founded.js";
import { Domain } from "./encoding.js";
import type { Edge, Group } from "./group.js";
import { measureAt, type Order } from "./order.js";

export interface Descent {
  readonly domain: Domain;
  /** `|- WF R` */
  readonly wellFounded: Thm;
  /** `guards |- R call patterns` */
  readonly goesDown: (edge: Edge) => Thm;
}

export function descentOf({ members }: Group, { levels, comparisons }: Order): Descent {
  const domain = new Domain(members);
  const ranks = levels.map((level) => domain.joined((member) => measureAt(level, member)));
  // The proof for the levels from each on.
  const tails = [INST_TYPE([[alpha, typeOf(domain.variable)]], neverIsWellFounded())];
  for (const rank of ranks.toReversed()) {
    tails.unshift(MP(ISPECL([rank.function, rand(concl(tails[0]))], lexIsWellFounded()), tails[0]));
  }
  const prove = (edge: Edge): Thm => {
    const { caller, target, from, args } = edge;
    const points = [domain.point(target, args), domain.point(caller, from.patterns)];
    const steps = (comparisons.get(edge) ?? []).map(({ strict, prove }, i) => {
      const [th, rank] = [prove(), ranks[i]];
      const same = MK_BINARY(operatorOf(concl(th)), rank.at(target, args), rank.at(caller, from.patterns));
      return given(lexStep(listMkComb(rand(concl(tails[i])), points), strict), EQ_MP(SYM(same), th));
    });
    return steps.reduceRight((later, step) => given(step, later));
  };
  const proofs = new Map([...comparisons.keys()].map((edge) => [edge, prove(edge)]));
  return { domain, wellFounded: tails[0], goesDown: (edge) => proofs.get(edge) as Thm };
}
