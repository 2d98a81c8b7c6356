// What the tools know of a theory's datatypes, functions and relations is saved with it, as theorems and terms.
import { stripComb } from "../../base/terms/terms.js";
import { destType } from "../../base/terms/types.js";
import { Constant, isVarType, Term, Thm, Type, type TypeOp } from "../../kernel/index.js";
import { datatypes, type Family, type Form, functions, relations } from "../../math/define/knowledge.js";
import { datatypesIn } from "../../math/define/structural/family.js";
import { count, type Data, each, instance, items } from "./data.js";
import type { Sym } from "./format.js";
import type { Item } from "./theory.js";

const [theorem, theorems, constants] = [instance(Thm), each(instance(Thm)), each(instance(Constant))];

/** The operators that were defined with a family. Its later types are those that they nest in. */
function membersOf(family: Family): TypeOp[] {
  const isMember = (type: Type, i: number): boolean => {
    const datatype = isVarType(type) ? undefined : datatypes.get(destType(type)[0]);
    return datatype?.family === family && datatype.member === i;
  };
  return family.types.filter(isMember).map((type) => destType(type)[0]);
}

function describeFamily(family: Family): Data {
  const forms = family.forms.map((own) => own.map(({ pattern, parts }) => [pattern, parts]));
  return [membersOf(family), family.types, forms, family.induction(), family.recursion()];
}

/** What is known of a symbol. The first of a family of datatypes stands for all, and the others only mention it. */
export function knowledgeOf(symbol: Sym): Omit<Item, "name"> | undefined {
  if (!(symbol instanceof Constant)) {
    const datatype = datatypes.get(symbol);
    if (!datatype) return undefined;
    const { family, member } = datatype;
    return { kind: "datatype", value: member === 0 ? describeFamily(family) : [[], family.types] };
  }
  const defined = functions.get(symbol);
  if (defined) {
    const { equations, family, induction } = defined;
    return { kind: "function", value: [symbol, family, equations(), induction ? [induction()] : []] };
  }
  const relation = relations.get(symbol);
  if (!relation) return undefined;
  const { family, rules, cases, induction, parameters } = relation;
  return { kind: "relation", value: [symbol, family, rules(), cases(), induction(), parameters] };
}

const constantly =
  <T>(value: T) =>
  (): T =>
    value;

function formIn(data: Data | undefined): Form {
  const [pattern, parts] = items(data);
  const partIn = (part: Data | undefined) => [instance(Term)(items(part)[0]), count(items(part)[1])] as const;
  const term = instance(Term)(pattern);
  return { pattern: term, fields: stripComb(term)[1], parts: each(partIn)(parts) };
}

function learnFamily([members, types, forms, induction, recursion]: readonly Data[], isNew: IsNew): void {
  const ops = items(members);
  if (ops.length === 0 || !ops.every(isNew)) return;
  const family = {
    types: each(instance(Type))(types),
    forms: each(each(formIn))(forms),
    induction: constantly(theorem(induction)),
    recursion: constantly(theorem(recursion)),
  };
  for (const [i, datatype] of datatypesIn(family, ops.length).entries()) datatypes.set(ops[i] as TypeOp, datatype);
}

/** Whether a symbol was made by the file that is being read. What is known of any other is left as it is. */
type IsNew = (symbol: Data) => boolean;

/** Tells the tools what an item of `knowledgeOf` says. They prove whatever they conclude from it. */
export function learn({ kind, value }: Item, isNew: IsNew): void {
  if (kind === "datatype") {
    learnFamily(items(value), isNew);
    return;
  }
  const [symbol, members, laws, ...rest] = items(value);
  const [constant, family, rules] = [instance(Constant)(symbol), constants(members), constantly(theorems(laws))];
  if (!isNew(constant)) return;
  if (kind === "function") {
    const [induction] = theorems(rest[0]);
    functions.set(constant, { equations: rules, family, ...(induction && { induction: constantly(induction) }) });
  } else {
    const [cases, induction] = [rest[0], rest[1]].map(theorem).map(constantly);
    relations.set(constant, { rules, cases, induction, family, parameters: count(rest[2]) });
  }
}
