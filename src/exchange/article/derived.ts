import { TermMap } from "../../base/terms/term-map.js";
import { destEq, rhs } from "../../base/terms/terms.js";
import {
  aconv,
  type Constant,
  concl,
  EQ_MP,
  failure,
  frees,
  hyp,
  INST_TY_TERM,
  leftOf,
  mkConst,
  PROVE_HYP,
  REFL,
  SYM,
  type Term,
  type Thm,
  type TypeDefinition,
  typeOf,
} from "../../kernel/index.js";
import { ADD_ASSUM, AP_THM, RIGHT_BETA } from "../../rules/logic/equality.js";
import type { Symbols } from "./symbols.js";

// The commands of the format that are not rules of the kernel.

/**
 * ```
 *  {v1 = t1, ..., vn = tn} |- p
 * ------------------------------  each ci is defined as ti, and p has no other free variable
 *     |- p[c1/v1, ..., cn/vn]
 * ```
 */
export function defineConstList(
  symbols: Symbols,
  names: readonly (readonly [spelling: string, v: Term])[],
  th: Thm,
): [Constant[], Thm] {
  const fail = failure("defineConstList");
  const hyps = hyp(th);
  const bodies = new Map(hyps.map((h) => destEq(h, "defineConstList")));
  const variables = new Set(names.map(([, v]) => v));
  if (variables.size < names.length) throw fail`a variable is listed twice`;
  if (hyps.length !== names.length || !names.every(([, v]) => bodies.has(v))) {
    throw fail`expected one hypothesis v = t for each listed variable and no other, and got ${th}`;
  }
  const stray = frees(concl(th)).find((v) => !variables.has(v));
  if (stray) throw fail`the variable ${stray} is free in ${concl(th)}, and is not listed`;

  const definitions = names.map(([name, v]) => symbols.defineConstant(name, bodies.get(v) as Term));
  const constants = definitions.map(({ constant }) => constant);
  const instance = INST_TY_TERM(
    [],
    names.map(([, v], i) => [v, mkConst(constants[i])] as const),
    th,
  );
  return [constants, definitions.reduce((rest, { theorem }) => PROVE_HYP(theorem, rest), instance)];
}

/**
 * ```
 *  |- (\x. s) = (\x. t)
 * ----------------------
 *   |- s[v/x] = t[v/x]
 * ```
 */
const appliedTo = (v: Term, th: Thm): Thm => SYM(RIGHT_BETA(SYM(RIGHT_BETA(AP_THM(th, v)))));

/** The laws of a new type as version 5 states them: `|- abs (rep a) = a` and `|- P r = (rep (abs r) = r)`. */
export function openLaws(symbols: Symbols, { absRep, repAbs }: TypeDefinition): [Thm, Thm] {
  const open = (name: string, law: Thm): Thm => appliedTo(symbols.variable(name, typeOf(leftOf(rhs(concl(law))))), law);
  return [open("a", absRep), SYM(open("r", repAbs))];
}

/** `th` as exactly `hyps |- conclusion`, which may rename its bound variables and add hypotheses. */
export function restate(th: Thm, hyps: readonly Term[], conclusion: Term): Thm {
  if (!aconv(concl(th), conclusion)) throw failure("thm")`it claims ${conclusion}, and has proved ${concl(th)}`;
  const needed = hyp(th);
  const isStated = memberOf(hyps);
  const hidden = needed.find((h) => !isStated(h));
  if (hidden) throw failure("thm")`it leaves out the hypothesis ${hidden}`;
  const isNeeded = memberOf(needed);
  const renamed = EQ_MP(REFL(conclusion), th);
  return hyps.filter((h) => !isNeeded(h)).reduce((rest, h) => ADD_ASSUM(h, rest), renamed);
}

function memberOf(terms: readonly Term[]): (t: Term) => boolean {
  const members = new TermMap<boolean>();
  for (const t of terms) members.set(t, true);
  return (t) => members.get(t) ?? false;
}
