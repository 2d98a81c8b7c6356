import { onFirstUse } from "../../../base/control/first-use.js";
import { readRules } from "../../../base/syntax/passages.js";
import type { Lexer } from "../../../base/syntax/read/lexer.js";
import { cited } from "../../../base/syntax/read/parse-error.js";
import { stripComb } from "../../../base/terms/terms.js";
import {
  boolType,
  type Constant,
  constantOf,
  failure,
  nameOf,
  recordProofs,
  Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { conjuncts, isConj, stripForall } from "../../../rules/logic/connectives.js";
import { LIST_CONJ } from "../../../rules/logic/propositional.js";
import { type Definition, mkLazyDefinition } from "../../define/definition.js";
import { relations } from "../../define/knowledge.js";
import { type InScope, startReading } from "../source.js";
import { defineLeast } from "./least.js";
import type { Obstacle } from "./monotone.js";
import { type Blame, readRuleSet } from "./rules.js";
import { proveCases, proveRules, proveStrongInduction } from "./theorems.js";

/** What `defineInductive` makes. Each theorem is proved when it is first read. `theorem` joins the rules. */
export interface InductiveDefinition extends Definition {
  /** In the order in which they were given, with their variables quantified. */
  readonly rules: readonly Thm[];
  /** `|- !x y. r x y <=> ... \/ ...`, with a disjunct for each rule, joined by `/\` for mutual relations. */
  readonly cases: Thm;
  /** Strong rule induction: each step may assume both the relation and the property of its premises. */
  readonly induction: Thm;
}

const plainly: Blame = (position, reason, hint) =>
  failure("defineInductive")`in rule ${String(position + 1)}, ${reason}${hint ? `: ${hint}` : ""}`;

/** Why a rule is refused, and what can be done. */
function explain({ relation, operator }: Obstacle): [reason: string, hint: string] {
  const name = cited(nameOf(relation));
  if (!operator) {
    const reason = `this rule is not monotone: its premise has ${name} under \`~\`, or to the left of \`==>\``;
    return [reason, `a premise may require ${name} to hold, but never to fail`];
  }
  const place = nameOf(operator) === "COND" ? "the test of an `if`" : `an argument of ${cited(nameOf(operator))}`;
  const reason = `this rule may not be monotone: its premise has ${name} in ${place}`;
  return [
    reason,
    "use it only under `/\\`, `\\/`, `!`, `?`, `ALL_EL` and `SOME_EL`, after `==>`, or in a branch of `if`",
  ];
}

/** Defines the least relations that obey some rules. They are the variables at the heads of the conclusions. */
export function defineRelations(statements: readonly Term[], blame: Blame = plainly): InductiveDefinition {
  const set = readRuleSet(statements, blame);
  const least = recordProofs(() => defineLeast(set, (position, obstacle) => blame(position, ...explain(obstacle))));
  for (const position of set.rules.keys()) least.check(position);

  const rules = onFirstUse(() => proveRules(set, least));
  const cases = onFirstUse(() => proveCases(set, least));
  const induction = onFirstUse(() => proveStrongInduction(set, least));
  const family = least.relations.map((relation) => constantOf(stripComb(relation)[0]) as Constant);
  for (const [i, constant] of family.entries()) {
    const own = (): Thm[] => rules().filter((_, k) => stripComb(set.rules[k].conclusion)[0] === set.predicates[i]);
    relations.set(constant, {
      rules: own,
      cases: () => cases()[i],
      induction,
      family,
      parameters: set.parameters.length,
    });
  }
  const theorems = {
    theorem: onFirstUse(() => LIST_CONJ(rules())),
    rules,
    cases: onFirstUse(() => LIST_CONJ(cases())),
    induction,
  };
  return mkLazyDefinition(theorems, { constants: family.map((constant) => [constant]) });
}

/** Reads rules at the lexer, up to its end, and defines their relations. `values` fill its holes. */
export function defineRelationsAt(lexer: Lexer, values: readonly unknown[] = []): InductiveDefinition {
  const { clauses } = readRules(lexer, { values });
  return defineRelations(
    clauses.map(({ term }) => term),
    (position, reason, hint) => lexer.error(reason, hint, clauses[position].span),
  );
}

/** The rules of a conjunction, which may be quantified as a whole. */
function rulesIn(t: Term): Term[] {
  if (typeOf(t) !== boolType) throw failure("defineInductive")`expected rules, and ${t} has the type ${typeOf(t)}`;
  const [, body] = stripForall(t);
  return isConj(body) ? conjuncts(body) : [t];
}

/**
 * Defines the least relations that obey some rules, as in `path e x x | e x y /\ path e y z ==> path e x z`. The
 * text may begin with `inductive`, and what is wrong with it is a `ParseError`. A term is a conjunction of rules, in
 * which the relations are variables. A rule that is not monotone is refused.
 */
export function defineInductive(rules: string | Term, scope?: InScope): InductiveDefinition;
export function defineInductive(text: TemplateStringsArray, ...values: readonly (Term | Type)[]): InductiveDefinition;
export function defineInductive(source: string | Term | TemplateStringsArray, ...rest: unknown[]): InductiveDefinition {
  if (source instanceof Term) return defineRelations(rulesIn(source));
  const { lexer, values } = startReading("defineInductive", "inductive", source, rest);
  return defineRelationsAt(lexer, values);
}
