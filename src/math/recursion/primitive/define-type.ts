import { wrongArgument } from "../../../base/control/arguments.js";
import type { Scope } from "../../../base/syntax/scope.js";
import { rhs, stripComb } from "../../../base/terms/terms.js";
import {
  concl,
  declareTypeOp,
  EQ_MP,
  failure,
  mkType,
  mkVar,
  REFL,
  recordProofs,
  type Thm,
  type Type,
  typeOf,
  typeVars,
} from "../../../kernel/index.js";
import {
  conjuncts,
  destExists,
  listMkConj,
  listMkForall,
  mkExists,
  stripForall,
} from "../../../rules/logic/connectives.js";
import { instanceOf } from "../../../rules/logic/equality.js";
import { GENL } from "../../../rules/logic/quantifiers.js";
import { createScope } from "../../../rules/logic/scope.js";
import { type Definition, mkDefinition } from "../../define/definition.js";
import type { Datatype } from "../../define/knowledge.js";
import { generatedApart, numbered, replacing } from "../../define/structural/names.js";
import { withUniqueness } from "../../define/structural/uniqueness.js";
import { type DatatypeSpecification, type Field, type Placed, planFamily } from "../datatypes/plan.js";
import { defineFamily, namesIn } from "../datatypes/principles.js";
import { clauseFor } from "../datatypes/shapes.js";
import { readSpecification, type TypeSpecification } from "./specification.js";

/** The same in the terms of `defineDatatype`. The parameters are the type variables, in the order in which they come. */
function asDatatype({ name, constructors }: TypeSpecification): DatatypeSpecification {
  const given = constructors.flatMap(({ fields }) => fields.filter((field) => field !== undefined));
  const parameters = [...new Set(given.flatMap(typeVars))];
  const type = mkType(declareTypeOp(name, parameters.length), parameters);
  const placed: Placed = { refuse: (reason) => failure("defineType")`${reason}`, cite: String };
  const asField = (field: Type | undefined): Field => ({ type: field ?? type, ...placed });
  return { type, ...placed, constructors: constructors.map((c) => ({ name: c.name, fields: c.fields.map(asField) })) };
}

/** The recursion theorem with HOL88's names, in which a handler is `e` for a constant and otherwise `f`. */
function proveAxiom({ forms, family }: Datatype): Thm {
  const [general, statement] = destExists(concl(family.recursion()));
  const anonymous = conjuncts(statement).map((clause) => stripComb(rhs(stripForall(clause)[1]))[0]);
  const names = numbered(forms.map(({ fields }) => (fields.length === 0 ? "e" : "f")));
  const [fn, handlers] = [mkVar("fn", typeOf(general)), anonymous.map((v, i) => mkVar(names[i], typeOf(v)))];
  const clauses = forms.map((form, i) => {
    const renamed = generatedApart(handlers, form.fields);
    return listMkForall(
      renamed,
      replacing(
        form.fields,
        renamed,
        clauseFor(form, anonymous[i], fn, () => fn),
      ),
    );
  });
  const existence = EQ_MP(REFL(mkExists(fn, listMkConj(clauses))), family.recursion());
  return GENL(handlers, withUniqueness(family.induction(), instanceOf(existence, anonymous, handlers)));
}

/** Defines a type from a specification that has been read. */
export function defineSpecifiedType(specification: TypeSpecification): Definition {
  const [datatype] = defineFamily(planFamily([asDatatype(specification)]));
  return mkDefinition(
    recordProofs(() => proveAxiom(datatype)),
    namesIn([datatype]),
  );
}

/**
 * Defines a type by its constructors, as in `tree = LEAF * | NODE tree tree`. An argument is the type itself
 * or a type of `scope`; the type variables among them become its parameters. The theorem says that
 * primitive recursion defines exactly one function:
 * ```
 *  |- !f0 f1. ?! fn. (!x. fn(LEAF x) = f0 x) /\ (!t1 t2. fn(NODE t1 t2) = f1(fn t1)(fn t2)t1 t2)
 * ```
 */
export function defineType(specification: string, scope: Scope = createScope()): Definition {
  if (typeof specification !== "string") throw wrongArgument("the text of a specification", specification);
  if (!scope?.parseType) throw wrongArgument("a scope, from createScope", scope);
  return defineSpecifiedType(readSpecification(specification, scope));
}
