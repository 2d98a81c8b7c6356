import { lemma } from "../../../base/control/lemma.js";
import { remembering } from "../../../base/support/remembering.js";
import { operatorOf, rhs } from "../../../base/terms/terms.js";
import { concl, EQ_MP, REFL, SYM, type Term, type Thm } from "../../../kernel/index.js";
import { PURE_REWRITE_CONV } from "../../../rules/conv/index.js";
import { MK_BINARY } from "../../../rules/logic/equality.js";
import { replacing } from "../../define/structural/names.js";
import { isPair } from "../../theories/pair/syntax.js";
import { FST, SND } from "../../theories/pair/theorems.js";
import type { Edge } from "./group.js";
import type { Matching } from "./matching.js";
import { structuralMeasures } from "./measures.js";
import type { Method } from "./order.js";
import { byStructure, type Comparison } from "./structure.js";

/** Compares two numbers, with a theorem that may assume the guards. */
export type Comparer = (small: Term, large: Term, guards: readonly Term[]) => Comparison | undefined;

const projections = lemma(() => PURE_REWRITE_CONV([FST(), SND()]));

/** `|- measure[args] = t`, where `t` takes no tuple apart that is written out. */
function measureOf(measure: Term, { parameters }: Matching, args: readonly Term[]): Thm {
  const value = replacing(parameters, args, measure);
  return args.some(isPair) ? projections()(value) : REFL(value);
}

function across(edge: Edge, ofCaller: Term, ofTarget: Term, comparer: Comparer): Comparison | undefined {
  const [after, before] = [
    measureOf(ofTarget, edge.target, edge.args),
    measureOf(ofCaller, edge.caller, edge.from.patterns),
  ];
  const found = comparer(rhs(concl(after)), rhs(concl(before)), edge.guards);
  const prove = (th: Thm): Thm => EQ_MP(SYM(MK_BINARY(operatorOf(concl(th)), after, before)), th);
  return found && { strict: found.strict, prove: () => prove(found.prove()) };
}

/** A method that asks each question once. */
export function methodOf(measuresFor: Method["measures"], comparer: Comparer): Method {
  const measures = remembering(measuresFor);
  const compare = remembering((edge: Edge) =>
    remembering((ofCaller: Term) => remembering((ofTarget: Term) => across(edge, ofCaller, ofTarget, comparer))),
  );
  return { measures, compare: (edge, ofCaller, ofTarget) => compare(edge)(ofCaller)(ofTarget) };
}

/** By the lengths of lists first, since they need no function of size to be defined. */
export const structuralMethods = (): Method[] =>
  [false, true].map((deep) => methodOf((member) => structuralMeasures(member, deep), byStructure));
