import { isComb, listMkComb, rand, rator, rhs } from "../../../base/terms/terms.js";
import { isFunType } from "../../../base/terms/types.js";
import { aconv, concl, nameOf, type Term, typeOf, varFreeIn } from "../../../kernel/index.js";
import { findTerm } from "../../../rules/conv/index.js";
import type { Values } from "../../../rules/logic/answer.js";
import { F, listMkConj, listMkDisj, mkConj } from "../../../rules/logic/connectives.js";
import { decideArithmetic } from "../../arith/prove.js";
import { replacing } from "../../define/structural/names.js";
import { integers, numberTypeOf } from "../../theories/integer/syntax.js";
import { zero } from "../../theories/num/syntax.js";
import { implying } from "./calls.js";
import { type Show, Undefinable } from "./clauses.js";
import type { Edge } from "./group.js";
import { namedParameters } from "./induction.js";
import { isSteps, operation } from "./measures.js";
import { simplified } from "./obligations.js";
import type { Method } from "./order.js";
import { literalOf } from "./patterns.js";

/** What arithmetic may spend on finding values. */
const WORK = 100_000;

/** Values at which a call is made, and none of the measures gets smaller. */
function valuesAt({ caller, target, from, args, guards }: Edge, measures: readonly Term[]): Values {
  if (caller !== target) return [];
  const isPlain = (measure: Term): boolean => !findTerm(isSteps, isComb(measure) ? rand(measure) : measure);
  const smaller = measures.filter(isPlain).map((measure) => {
    const [after, before] = [args, from.patterns].map((values) => replacing(caller.parameters, values, measure));
    if (!isComb(after) || !isSteps(rator(after))) return operation("<", after, before);
    return mkConj(operation("<=", zero(), rand(before)), operation("<", rand(after), rand(before)));
  });
  const claim = implying(guards, listMkDisj([...smaller, F]));
  const answer = decideArithmetic(rhs(concl(simplified(claim))), { work: WORK });
  return "values" in answer && answer.values.every(([v]) => !isFunType(typeOf(v))) ? answer.values : [];
}

function hintFor({ caller, from }: Edge, values: Values, isMeasured: boolean): string {
  const negative = values.find(([, value]) => (literalOf(value) ?? 0n) < 0n);
  const int = negative?.[0] ?? from.variables.find((v) => numberTypeOf(typeOf(v)) === integers && values.length > 0);
  if (isMeasured) return "give another measure, or name a lemma that shows it with `using`";
  const variables = namedParameters(caller, []).map(nameOf).join(" ");
  const measure = `give a measure, as in \`{ measure ${nameOf(from.head)} ${variables} = ... }\``;
  return int
    ? `\`${nameOf(int)}\` is an \`int\`: if it is never negative, write \`(${nameOf(int)}:num)\`, or ${measure}`
    : measure;
}

/** The refusal that shows a call by which no measure is known to get smaller. */
export function doubt(open: readonly Edge[], method: Method, isMeasured: boolean, show: Show): Undefinable {
  const shrinks = (edge: Edge): boolean =>
    method
      .measures(edge.caller)
      .some((a) =>
        method
          .measures(edge.target)
          .some((b) => (a === b || edge.caller !== edge.target) && method.compare(edge, a, b)?.strict),
      );
  const edge = open.find((candidate) => !shrinks(candidate)) ?? open[0];
  const { callee, args, from, guards } = edge;
  const clause = (from.clauses.find(({ right }) => varFreeIn(callee, right)) ?? from.clauses[0]).index;
  const [outer, inner] = [listMkComb(from.head, from.patterns), listMkComb(callee, args)];
  const start = `\`${nameOf(from.head)}\` may never end: \`${show(outer)}\` calls`;
  const when = guards.length > 0 ? ` when \`${show(listMkConj(guards))}\`` : "";
  if (aconv(outer, inner)) {
    return new Undefinable({
      clause,
      reason: `${start} itself with the same arguments${when}`,
      hint: "make an argument smaller",
    });
  }
  const values = valuesAt(edge, method.measures(edge.caller));
  const example =
    values.length > 0 ? `, as with ${values.map(([v, value]) => `${show(v)} = ${show(value)}`).join(", ")}` : "";
  const fault = isMeasured ? "the measure may not get smaller" : "that may not be smaller";
  const reason = `${start} \`${show(inner)}\`${when}, and ${fault}${example}`;
  return new Undefinable({ clause, reason, hint: hintFor(edge, values, isMeasured) });
}
