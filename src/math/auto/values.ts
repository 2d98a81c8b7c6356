import type { Scope } from "../../base/syntax/scope.js";
import { nameOf, type Term, typeOf } from "../../kernel/index.js";
import type { Counterexample, Values } from "../../rules/logic/answer.js";
import { F, T } from "../../rules/logic/connectives.js";
import { numberTypeOf } from "../theories/integer/syntax.js";

/** A truth value, a number, or the text of any other value, such as `[1; 2]`. */
export type PlainValue = boolean | bigint | string;

/** The name of each variable. Variables of one name are told apart by their types, and then by their order. */
function namesOf(values: Values, scope: Scope): string[] {
  const names = values.map(([v]) => nameOf(v));
  const taken = new Set<string>();
  return values.map(([v], i) => {
    const isShared = names.indexOf(names[i]) !== names.lastIndexOf(names[i]);
    let name = isShared ? `${names[i]}:${scope.print(typeOf(v)).replace(/^:/, "")}` : names[i];
    while (taken.has(name)) name += "'";
    taken.add(name);
    return name;
  });
}

function byName<V>(values: Values, scope: Scope, convert: (value: Term) => V): Record<string, V> {
  return Object.fromEntries(namesOf(values, scope).map((name, i) => [name, convert(values[i][1])]));
}

const truthOf = (value: Term): boolean | undefined => (value === T ? true : value === F ? false : undefined);

/** A counterexample for programs. */
export const plainValues = (values: Values, scope: Scope): Record<string, PlainValue> =>
  byName(values, scope, (value) => truthOf(value) ?? numberTypeOf(typeOf(value))?.valueOf(value) ?? scope.print(value));

/** A counterexample for JSON, which has no large numbers. */
export const showValues = (values: Values, scope: Scope): Record<string, boolean | string> =>
  byName(values, scope, (value) => truthOf(value) ?? scope.print(value));

/** The elements of each type variable, if a counterexample depends on them. */
export const plainDomains = (
  { domains = [] }: Counterexample,
  { print }: Scope,
): { domains?: Record<string, string[]> } =>
  domains.length === 0
    ? {}
    : { domains: Object.fromEntries(domains.map(([type, elements]) => [print(type), elements.map((t) => print(t))])) };

/** A counterexample for people: `x = 3` for each variable, and `'a = {a1, a2}` for each type that matters. */
export const equationsFor = (found: Counterexample, scope: Scope): string[] => [
  ...namesOf(found.values, scope).map((name, i) => `${name} = ${scope.print(found.values[i][1])}`),
  ...Object.entries(plainDomains(found, scope).domains ?? {}).map(
    ([type, elements]) => `${type} = {${elements.join(", ")}}`,
  ),
];
