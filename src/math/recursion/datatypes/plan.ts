import { listMkComb, stripComb } from "../../../base/terms/terms.js";
import {
  declareConst,
  funOp,
  headOf,
  instantiate,
  instType,
  mkConst,
  mkVar,
  type Pairs,
  poll,
  postOrder,
  type Term,
  type Type,
  type TypeOp,
  typeArgs,
  typeOf,
  typeVars,
} from "../../../kernel/index.js";
import type { Family, Form } from "../../define/knowledge.js";
import type { Forms } from "../../define/structural/family.js";
import { generatedApart, initialOf, numbered } from "../../define/structural/names.js";
import { curriedType } from "../../define/structural/recursion-theorem.js";
import { datatypeOf, instanceFor } from "../../standard/datatypes.js";

// Finds the family of some new types, and checks that they can exist. Nothing is defined or proved here.

/** A part of a specification, which can make an error that points at itself. */
export interface Placed {
  readonly refuse: (reason: string, hint?: string) => Error;
  /** Writes a type for such an error. */
  readonly cite: (type: Type) => string;
}

export interface Field extends Placed {
  readonly type: Type;
}

/** A type that is to be defined. Until it is, a declared operator stands in for it, here and in the fields. */
export interface DatatypeSpecification extends Placed {
  /** The stand-in, applied to the parameters. */
  readonly type: Type;
  readonly constructors: readonly { readonly name: string; readonly fields: readonly Field[] }[];
}

/** An instance of an earlier family, whose types are the members from `first` on. */
export interface Nest {
  readonly family: Family;
  readonly instance: Pairs<Type>;
  readonly first: number;
}

/** The family, in terms of stand-ins. */
export interface Plan {
  /** How many of the types are new. They come first. */
  readonly count: number;
  readonly types: readonly Type[];
  readonly forms: Forms;
  /** Each comes after those whose types its constructors take. */
  readonly nests: readonly Nest[];
  /** For each member, a constructor whose parts are of members that come earlier in this map. */
  readonly founders: ReadonlyMap<number, Form>;
}

/** The arguments of a new constructor, with HOL88's names. */
function variablesFor(types: readonly Type[], isPart: (type: Type) => boolean): Term[] {
  const named = (some: readonly Type[], first: number, others: readonly Term[]): Term[] =>
    generatedApart(
      others,
      numbered(some.map(initialOf), first).map((name, i) => mkVar(name, some[i])),
    );
  const data = named(
    types.filter((type) => !isPart(type)),
    0,
    [],
  );
  const parts = named(types.filter(isPart), 1, data);
  return types.flatMap((type) => (isPart(type) ? parts : data).splice(0, 1));
}

function checkParameters({ type, refuse, cite }: Field, result: Type): void {
  const stray = typeVars(type).find((v) => !typeArgs(result).includes(v));
  if (!stray) return;
  const hint = "name the parameters before the type, as in `'a t = ...` or `('a, 'b) t = ...`";
  throw refuse(`${cite(stray)} is not a parameter of ${cite(result)}`, hint);
}

class Planner {
  readonly types: Type[];
  readonly forms: Form[][] = [];
  readonly nests: Nest[] = [];
  readonly #own: ReadonlyMap<TypeOp | string, Type>;

  constructor(own: readonly Type[]) {
    this.types = [...own];
    this.#own = new Map(own.map((type) => [headOf(type), type]));
  }

  #newTypeIn(type: Type): Type | undefined {
    return postOrder(type, typeArgs).find((part) => this.#own.has(headOf(part)));
  }

  ownForm(name: string, given: readonly Field[], result: Type): Form {
    for (const field of given) checkParameters(field, result);
    const types = given.map(({ type }) => type);
    const fields = variablesFor(types, (type) => this.#newTypeIn(type) !== undefined);
    const pattern = listMkComb(mkConst(declareConst(name, curriedType(types, result))), fields);
    return { pattern, fields, parts: fields.flatMap((field, i) => this.#asPart(field, given[i])) };
  }

  #asPart(field: Term, written: Field): Form["parts"] {
    return this.#newTypeIn(typeOf(field)) ? [[field, this.#memberFor(typeOf(field), written)]] : [];
  }

  /** The place in the family of a type that holds a new one. */
  #memberFor(type: Type, written: Field): number {
    poll();
    if (this.types.includes(type)) return this.types.indexOf(type);
    const datatype = datatypeOf(type);
    if (!datatype) throw this.#refusal(type, written);
    // The arguments come first, since the family of `t rose` has `t rose list` already.
    for (const argument of typeArgs(type)) if (this.#newTypeIn(argument)) this.#memberFor(argument, written);
    if (!this.types.includes(type)) this.#nest(datatype.family, instanceFor(datatype, type), written);
    return this.types.indexOf(type);
  }

  #nest(family: Family, instance: Pairs<Type>, written: Field): void {
    const first = this.types.length;
    this.types.push(...family.types.map((type) => instType(new Map(instance), type)));
    const suited = ({ pattern: general, fields: generic, parts }: Form): Form => {
      const [pattern, inner] = [instantiate(instance, [], general), new Map(parts)];
      const [, fields] = stripComb(pattern);
      const asPart = (field: Term, i: number): Form["parts"] => {
        const member = inner.get(generic[i]);
        return member === undefined ? this.#asPart(field, written) : [[field, first + member]];
      };
      return { pattern, fields, parts: fields.flatMap(asPart) };
    };
    for (const [i, forms] of family.forms.entries()) this.forms[first + i] = forms.map(suited);
    this.nests.push({ family, instance, first });
  }

  #refusal(type: Type, written: Field): Error {
    const declared = this.#own.get(headOf(type));
    const { cite } = written;
    if (declared) {
      const reason = `${cite(declared)} cannot recur at other arguments, as ${cite(type)}`;
      return written.refuse(reason, `write ${cite(declared)}`);
    }
    const isWritten = postOrder(written.type, typeArgs).includes(type);
    const place = isWritten ? `in ${cite(type)}` : `in ${cite(type)}, which ${cite(written.type)} holds`;
    const domains = postOrder(type, typeArgs).flatMap((t) => (headOf(t) === funOp ? [typeArgs(t)[0]] : []));
    const left = domains.map((domain) => this.#newTypeIn(domain)).find((found) => found !== undefined);
    if (left) {
      const reason = `${cite(left)} recurs to the left of an arrow, ${place}: no type has room for all the functions on itself`;
      return written.refuse(reason, "keep a list of pairs, or a datatype that describes the function");
    }
    const own = cite(this.#newTypeIn(type) as Type);
    if (headOf(type) === funOp) {
      const reason = `${own} recurs to the right of an arrow, ${place}: a value could then have infinitely many parts, and no size`;
      return written.refuse(reason, "keep a list of the parts");
    }
    return written.refuse(
      `${own} recurs ${place}, which is not a datatype`,
      "nest it in lists, pairs, sums or datatypes",
    );
  }
}

function foundersOf(forms: Forms): Map<number, Form> {
  const founders = new Map<number, Form>();
  for (let known = -1; known < founders.size; ) {
    poll();
    known = founders.size;
    for (const [member, ofMember] of forms.entries()) {
      const founder = founders.get(member) ?? ofMember.find(({ parts }) => parts.every(([, of]) => founders.has(of)));
      if (founder) founders.set(member, founder);
    }
  }
  return founders;
}

/** The family of some types, which must have the same parameters. */
export function planFamily(specifications: readonly DatatypeSpecification[]): Plan {
  const planner = new Planner(specifications.map(({ type }) => type));
  for (const [member, { type, constructors }] of specifications.entries()) {
    planner.forms[member] = constructors.map(({ name, fields }) => planner.ownForm(name, fields, type));
  }
  const { types, forms, nests } = planner;
  const founders = foundersOf(forms);
  const empty = specifications.find((_, member) => !founders.has(member));
  if (!empty) return { count: specifications.length, types, forms, nests, founders };
  throw empty.refuse(
    `${empty.cite(empty.type)} would be empty: each of its constructors needs a value that cannot be made first`,
    "add a constructor that does not recur",
  );
}
