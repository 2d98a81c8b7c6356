import { genvar, isComb, isConst, isVar, lhs, rand, rator, rhs, stripComb } from "../../../base/terms/terms.js";
import {
  concl,
  isEq,
  isVarType,
  matchTypeInto,
  mkFunType,
  REFL,
  type Term,
  type Thm,
  type Type,
  typeArgs,
  typeOf,
} from "../../../kernel/index.js";
import { conjuncts, destExistsUnique, isExistsUnique, stripForall } from "../../../rules/logic/connectives.js";
import { AP_THM, INST, INST_TYPE, RIGHT_BETA } from "../../../rules/logic/equality.js";
import { SPECL } from "../../../rules/logic/quantifiers.js";
import { refusal } from "../definition.js";

/** One equation `!variables. fn(C fields) = handler inputs` of a recursion theorem. */
export interface Clause {
  readonly variables: readonly Term[];
  /** `C fields` */
  readonly pattern: Term;
  readonly fields: readonly Term[];
  /** The fields whose results the handler is given. */
  readonly recursive: readonly Term[];
  readonly handler: Term;
  /** Each is a field, or `fn` of one. */
  readonly inputs: readonly Term[];
}

/** A theorem `|- !handlers. ?! fn. clauses`, taken apart. */
export interface RecursionTheorem {
  readonly theorem: Thm;
  readonly handlers: readonly Term[];
  readonly fn: Term;
  readonly clauses: readonly Clause[];
}

export const domainOf = (f: Term): Type => typeArgs(typeOf(f))[0];
export const rangeOf = (f: Term): Type => typeArgs(typeOf(f))[1];
export const constructorOf = (pattern: Term): Term => stripComb(pattern)[0];
export const areDistinctVariables = (terms: readonly Term[]): boolean =>
  terms.every(isVar) && new Set(terms).size === terms.length;

/** The type of a curried function. */
export const curriedType = (domains: readonly Type[], range: Type): Type =>
  domains.reduceRight((result, domain) => mkFunType(domain, result), range);

/** `|- (\v1 ... vn. body) x1 ... xn = body[x1/v1, ..., xn/vn]`, given the abstraction and the arguments. */
export const applied = (abstraction: Term, args: readonly Term[]): Thm =>
  args.reduce((th, arg) => RIGHT_BETA(AP_THM(th, arg)), REFL(abstraction));

/** The same, given the application and how many of its arguments the abstraction takes. */
export function reduced(t: Term, count: number): Thm {
  const args = stripComb(t)[1];
  const taken = args.slice(args.length - count);
  return applied(taken.reduce(rator, t), taken);
}

function readClause(fn: Term, t: Term): Clause | undefined {
  const [variables, equation] = stripForall(t);
  const isCall = (u: Term): boolean => isComb(u) && rator(u) === fn;
  if (!isEq(equation) || !isCall(lhs(equation))) return undefined;
  const pattern = rand(lhs(equation));
  const [head, fields] = stripComb(pattern);
  const [handler, inputs] = stripComb(rhs(equation));
  const wellFormed =
    isConst(head) &&
    areDistinctVariables(fields) &&
    fields.length === variables.length &&
    fields.every((v) => variables.includes(v)) &&
    inputs.every((input) => fields.includes(isCall(input) ? rand(input) : input));
  if (!wellFormed) return undefined;
  return { variables, pattern, fields, handler, inputs, recursive: inputs.filter(isCall).map(rand) };
}

/** The parts of a theorem such as `defineType` proves, or `undefined` if it has another form. */
export function readRecursionTheorem(theorem: Thm): RecursionTheorem | undefined {
  const [handlers, claim] = stripForall(concl(theorem));
  if (!isExistsUnique(claim)) return undefined;
  const [fn, body] = destExistsUnique(claim);
  const clauses = conjuncts(body).map((t) => readClause(fn, t));
  if (!clauses.every((clause) => clause !== undefined) || !isVarType(rangeOf(fn))) return undefined;
  const used = clauses.map((clause) => clause.handler);
  const wellFormed =
    areDistinctVariables(used) && used.length === handlers.length && used.every((h) => handlers.includes(h));
  return wellFormed ? { theorem, handlers, fn, clauses } : undefined;
}

/** As `readRecursionTheorem`, but fails for `rule`, with HOL88's `token`. */
export function destRecursionTheorem(theorem: Thm, rule: string, token: string): RecursionTheorem {
  const parts = readRecursionTheorem(theorem);
  if (parts) return parts;
  throw refusal(rule, token)`expected a recursion theorem, as a type's definition gives, and got ${theorem}`;
}

/** The theorem for functions from `domain` to `range`, if it is about that domain. */
export function atTypes(axiom: RecursionTheorem, domain: Type, range: Type): RecursionTheorem | undefined {
  const images = new Map<Type, Type>();
  if (!matchTypeInto(images, typeOf(axiom.fn), mkFunType(domain, range))) return undefined;
  const theorem = INST_TYPE(
    [...images].filter(([type]) => isVarType(type)),
    axiom.theorem,
  );
  const [handlers, claim] = stripForall(concl(theorem));
  const [fn, body] = destExistsUnique(claim);
  return { theorem, handlers, fn, clauses: conjuncts(body).flatMap((t) => readClause(fn, t) ?? []) };
}

/** `|- ?! fn. clauses`, with a function in place of each clause's handler. */
export function withHandlers(axiom: RecursionTheorem, handlerOf: (clause: Clause, i: number) => Term): Thm {
  const chosen = new Map(axiom.clauses.map((clause, i) => [clause.handler, handlerOf(clause, i)]));
  const placeholders = axiom.handlers.map((handler) => genvar(typeOf(handler)));
  return INST(
    axiom.handlers.map((handler, i) => [placeholders[i], chosen.get(handler) ?? handler]),
    SPECL(placeholders, axiom.theorem),
  );
}
