import { type Fixed, match } from "../../../base/terms/match.js";
import { isAbs, isVar, leftOperand } from "../../../base/terms/terms.js";
import { aconv, frees, isEq, mkEq, rightOf, SYM, sizeOf, type Term } from "../../../kernel/index.js";
import { RAND_CONV } from "../../../rules/conv/congruence.js";
import { CONV_RULE, SYM_CONV } from "../../../rules/conv/rules.js";
import { findTerm } from "../../../rules/conv/subterms.js";
import { F, isNeg, listMkConj, mkImp, mkNeg, T } from "../../../rules/logic/connectives.js";
import { EQF_INTRO, EQT_INTRO } from "../../../rules/logic/propositional.js";
import type { Claim } from "./claim.js";
import { type Clause, isPlain } from "./clauses.js";
import { callsIn, type Guard, guardOf } from "./guard.js";

/** Where some rules come from. */
export interface Origin {
  /** The context has what the term itself supplies. Nobody chose that as a rule, so it is trusted least. */
  readonly kind: "context" | "given" | "library";
  readonly fixed: Fixed | undefined;
  /** Whether a term is a numeral, or is made by a constructor. The context rewrites towards those. */
  readonly isValue?: (t: Term) => boolean;
}

/** A condition that settles variables which the left side lacks. */
export interface Binder {
  readonly condition: Term;
  /** If it is an equation with one side already settled: that side, and the other. */
  readonly sides: readonly [settled: Term, open: Term] | undefined;
}

interface Analysis {
  /** The two sides differ only in the order of their variables. */
  readonly permutes: boolean;
  readonly guard: Guard | undefined;
  readonly binders: readonly Binder[];
}

/** An equation that rewrites instances of its left side, if their conditions can be proved. */
export class Rule {
  readonly pattern: Term;
  readonly result: Term;
  readonly equation: Claim;
  readonly clause: Clause;
  readonly origin: Origin;
  readonly #family: readonly Term[];
  #analysis: Analysis | undefined;

  constructor(equation: Claim, clause: Clause, origin: Origin, family: readonly Term[]) {
    this.pattern = leftOperand(equation.statement);
    this.result = rightOf(equation.statement);
    this.equation = equation;
    this.clause = clause;
    this.origin = origin;
    this.#family = family;
  }

  /** The rule as a reader would write it. */
  get statement(): Term {
    const { conditions, claim } = this.clause;
    const said = this.result === T || this.result === F ? claim.statement : this.equation.statement;
    return conditions.length === 0 ? said : mkImp(listMkConj(conditions), said);
  }

  /** The pattern is its own only instance. */
  get isGround(): boolean {
    return this.origin.kind === "context" && this.clause.variables.length === 0;
  }

  /** Only a pattern with a binder can be of higher order. */
  get isHigherOrder(): boolean {
    return !this.isGround && findTerm(isAbs, this.pattern) !== undefined;
  }

  /** What is worked out only once the rule is offered a term. */
  get analysis(): Analysis {
    const { pattern, result, origin } = this;
    this.#analysis ??= this.isGround
      ? { permutes: false, guard: undefined, binders: [] }
      : {
          permutes: permutes(pattern, result, origin.fixed),
          guard: guardOf(pattern, result, this.#family, origin.fixed),
          binders: bindersOf(this.clause.conditions, [...frees(pattern), ...(origin.fixed?.variables ?? [])]),
        };
    return this.#analysis;
  }
}

const permutes = (left: Term, right: Term, fixed: Fixed | undefined): boolean =>
  sizeOf(left) === sizeOf(right) && match(left, right, fixed) !== undefined && match(right, left, fixed) !== undefined;

/** The conditions to match, until every variable is settled. Equations go first, and then the most telling. */
function bindersOf(conditions: readonly Term[], known: readonly Term[]): Binder[] {
  const settled = new Set(known);
  const isOpen = (t: Term): boolean => frees(t).some((v) => !settled.has(v));
  const binderOf = (condition: Term): Binder => {
    const sides = isEq(condition) ? [leftOperand(condition), rightOf(condition)] : [];
    const place = sides.findIndex((side) => !isOpen(side));
    return { condition, sides: place < 0 ? undefined : [sides[place], sides[1 - place]] };
  };
  const links = ({ condition, sides }: Binder): number =>
    sides ? Infinity : frees(condition).filter((v) => settled.has(v)).length;
  const binders: Binder[] = [];
  for (let open = conditions.filter(isOpen); open.length > 0; open = open.filter(isOpen)) {
    const best = open.map(binderOf).reduce((a, b) => (links(b) > links(a) ? b : a));
    binders.push(best);
    for (const v of frees(best.condition)) settled.add(v);
  }
  return binders;
}

/** Whether `left` is bound to come back when it is rewritten to `right`. */
function loops(left: Term, right: Term, clause: Clause, { kind, fixed }: Origin): boolean {
  if (findTerm((t) => aconv(t, left), right)) return true;
  if (kind !== "context" || isPlain(clause) || clause.conditions.length > 0 || permutes(left, right, fixed))
    return false;
  return callsIn(right, (t) => match(left, t, fixed) !== undefined).some(([, tests]) => tests === 0);
}

/** Whether an equation can serve from left to right. */
function canRewrite(left: Term, right: Term, clause: Clause, origin: Origin): boolean {
  if (origin.kind === "library") return true;
  if (left === T || left === F || loops(left, right, clause, origin)) return false;
  if (origin.kind === "context" && clause.variables.length === 0) return true;
  const isFixed = (v: Term): boolean => origin.fixed?.variables.has(v) ?? false;
  const settled = [left, ...clause.conditions].flatMap(frees);
  return (!isVar(left) || isFixed(left)) && frees(right).every((v) => isFixed(v) || settled.includes(v));
}

const flipped = (equation: Term): Term => mkEq(rightOf(equation), leftOperand(equation));
const turned = (claim: Claim): Claim => claim.gives(flipped(claim.statement), SYM);
const asTrue = (claim: Claim): Claim => claim.gives(mkEq(claim.statement, T), EQT_INTRO);
const asFalse = (claim: Claim): Claim => claim.gives(mkEq(rightOf(claim.statement), F), EQF_INTRO);

/** The equations by which a clause rewrites. One that can serve in neither direction only makes itself `T`. */
function equationsIn(clause: Clause, origin: Origin): Claim[] {
  const { claim } = clause;
  const t = claim.statement;
  if (isNeg(t)) {
    if (!isEq(rightOf(t))) return [asFalse(claim)];
    const mirrored = claim.gives(mkNeg(flipped(rightOf(t))), (th) => CONV_RULE(RAND_CONV(SYM_CONV), th));
    return [asFalse(claim), asFalse(mirrored)];
  }
  if (!isEq(t)) return [asTrue(claim)];
  const [left, right] = [leftOperand(t), rightOf(t)];
  if (aconv(left, right)) return [];
  const ways = origin.isValue?.(left) && !origin.isValue(right) ? [turned(claim), claim] : [claim, turned(claim)];
  const way = ways.find(({ statement }) => canRewrite(leftOperand(statement), rightOf(statement), clause, origin));
  return way ? [way] : ways.map(asTrue);
}

/** The rules in clauses that were stated together, and so may call each other. */
export function rulesIn(clauses: readonly Clause[], origin: Origin): Rule[] {
  const family: Term[] = [];
  const rules = clauses
    .flatMap((clause) => equationsIn(clause, origin).map((equation) => new Rule(equation, clause, origin, family)))
    .filter(
      ({ pattern }) => pattern !== T && pattern !== F && (!isVar(pattern) || origin.fixed?.variables.has(pattern)),
    );
  for (const rule of rules) if (!rule.isGround) family.push(rule.pattern);
  return rules;
}
