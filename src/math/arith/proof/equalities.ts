import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { ASSUME, MK_COMB, REFL, SYM, type Thm, TRANS } from "../../../kernel/index.js";
import { DISCH, EQF_INTRO, EQT_INTRO, MP, NOT_INTRO } from "../../../rules/logic/propositional.js";
import { isNegative, type Literal } from "../../../tools/sat/literal.js";
import type { Circuit } from "../../../tools/taut/circuit.js";
import { FALSITY_NODE, type Graph, TRUTH_NODE } from "../encoding/graph.js";
import { across, type Explanation, type Link, type Path } from "../search/congruence.js";

/** A link that a literal made, under that literal. */
function assumed({ left, right, literal }: Link, { terms }: Graph, circuit: Circuit): Thm {
  const given = ASSUME(circuit.termOf(literal as Literal));
  if (right !== FALSITY_NODE) return right === TRUTH_NODE ? EQT_INTRO(given) : given;
  // The denial of `~p` is `p`.
  const t = terms[left];
  return EQF_INTRO(isNegative(literal as Literal) ? given : NOT_INTRO(DISCH(t, MP(ASSUME(t), given))));
}

/** `its literals |- a = b`, for the explanation of why `a` and `b` are equal. */
export function proveEqual({ path, parts }: Explanation, graph: Graph, circuit: Circuit): Thm {
  const proved = new Map<Link, Thm>();
  function* along({ start, links }: Path): Recursion<Thm> {
    let [node, total]: [number, Thm?] = [start];
    for (const link of links) {
      const halves = parts.get(link);
      const th =
        proved.get(link) ??
        (halves ? MK_COMB(yield along(halves[0]), yield along(halves[1])) : assumed(link, graph, circuit));
      proved.set(link, th);
      const step = link.left === node ? th : SYM(th);
      total = total ? TRANS(total, step) : step;
      node = across(link, node);
    }
    return total ?? REFL(graph.terms[start]);
  }
  return recurse(along(path));
}
