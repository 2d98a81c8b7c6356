import type { Fixity } from "../../../base/syntax/names/vocabulary.js";
import { scopeOf } from "../../../base/syntax/scope.js";
import type { Term, Thm } from "../../../kernel/index.js";
import type { Definition } from "../../../math/define/definition.js";
import { newSpecification } from "../../../math/define/new-specification.js";
import { proveCasesThm } from "../../../math/define/structural/cases.js";
import { proveConstructorsDistinct, proveConstructorsOneOne } from "../../../math/define/structural/constructors.js";
import { proveRecFnExists } from "../../../math/define/structural/recursive-function.js";
import { defineSpecifiedType } from "../../../math/recursion/primitive/define-type.js";
import { proveInductionThm } from "../../../math/recursion/primitive/induction.js";
import { newDefinition } from "../../../math/recursion/primitive/new-definition.js";
import {
  newListRecDefinition,
  newPrimRecDefinition,
  newRecursiveDefinition,
} from "../../../math/recursion/primitive/recursive-definition.js";
import { readSpecification } from "../../../math/recursion/primitive/specification.js";
import {
  defineTypeBijections,
  newTypeDefinition,
  proveAbsOneOne,
  proveAbsOnto,
  proveRepOneOne,
  proveRepOnto,
} from "../../../math/theories/logic/new-type.js";
import { bind, bindLazy, keepToken } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { checkNewAxiom, checkNewConstant, checkNewType } from "./declarations.js";
import { type Segment, stored } from "./segment.js";
import { inSession, theoriesOf } from "./theories.js";

// The library's definition principles change nothing, so a session adopts their result only if all is well.

const NOT_DRAFT = "not in draft mode";

/** Gives the session the names of a definition, unless it has one of them already. */
function adopt(
  session: SessionContext,
  draft: Segment,
  definition: Definition,
  clash?: (name: string) => string,
): void {
  for (const { name } of definition.constants) checkNewConstant(session, name, clash?.(name));
  for (const { name } of definition.types) checkNewType(session, name);
  session.names.add(definition);
  for (const { name } of definition.constants) draft.constants.push(name);
  for (const { name } of definition.types) draft.types.push(name);
}

/** Makes a definition, and stores it under `name`. `clash` gives the token for a name that is taken. */
export function storeDefinition(
  session: SessionContext,
  name: string,
  make: () => Definition,
  clash?: (name: string) => string,
): Thm {
  const draft = theoriesOf(session).draft(NOT_DRAFT);
  checkNewAxiom(draft, name);
  const definition = make();
  adopt(session, draft, definition, clash);
  draft.facts.definition.set(name, stored(definition.theorem));
  return definition.theorem;
}

const alreadyConstant = (name: string): string => `${name} is already a constant`;

function fixityNamed(flag: string): Fixity | undefined {
  if (flag === "infix" || flag === "binder") return flag;
  if (flag === "constant") return undefined;
  throw failWith(`${flag} must be \`constant\`, \`infix\` or \`binder\``);
}

function specify(
  session: SessionContext,
  name: string,
  constants: readonly (readonly [string, string])[],
  th: Thm,
): Thm {
  const make = (): Definition =>
    newSpecification(
      constants.map(([flag, constant]) => [constant, fixityNamed(flag)]),
      th,
    );
  return storeDefinition(session, name, make, (constant) => `attempt to specify an existing constant: ${constant}`);
}

/** As in HOL88, the result is stored as a theorem. */
function defineRecursiveType(session: SessionContext, name: string, text: string): Thm {
  const theories = theoriesOf(session);
  const draft = theories.draft(NOT_DRAFT);
  const specification = readSpecification(text, scopeOf(session.names));
  checkNewType(session, specification.name, `"${specification.name} " is already a type`);
  if (draft.facts.theorem.has(name)) throw failWith(`"${name}" already a theorem in current thy`);
  const definition = defineSpecifiedType(specification);
  adopt(session, draft, definition, (constant) => alreadyConstant(`"${constant}"`));
  return theories.save(name, definition.theorem);
}

/** The library's tokens are HOL88's. */
const KEPT = { fails: keepToken };

const byEquations = (
  name: string,
  description: string,
  principle: (t: Term, fixity?: Fixity) => Definition,
  fixity?: Fixity,
): Binding =>
  bindLazy(
    name,
    "string # term -> thm",
    description,
    (session) => (label, t) => storeDefinition(session, label, () => principle(t, fixity)),
    KEPT,
  );

const derived = (name: string, description: string, rule: (th: Thm) => Thm): Binding =>
  bind(name, "thm -> thm", description, rule, KEPT);

export const DEFINITIONS: readonly Binding[] = [
  byEquations(
    "new_definition",
    "Defines a constant by an equation, and stores that under the given name.",
    newDefinition,
  ),
  byEquations("new_infix_definition", "As new_definition, for an infix.", newDefinition, "infix"),
  byEquations("new_binder_definition", "As new_definition, for a binder.", newDefinition, "binder"),
  byEquations("new_prim_rec_definition", "Defines a function by equations for 0 and SUC n.", newPrimRecDefinition),
  byEquations(
    "new_infix_prim_rec_definition",
    "As new_prim_rec_definition, for an infix.",
    newPrimRecDefinition,
    "infix",
  ),
  byEquations("new_list_rec_definition", "Defines a function by equations for [] and CONS h t.", newListRecDefinition),
  byEquations(
    "new_infix_list_rec_definition",
    "As new_list_rec_definition, for an infix.",
    newListRecDefinition,
    "infix",
  ),
  bindLazy(
    "new_gen_definition",
    "string -> string # term -> thm",
    "As new_definition, for a `constant`, an `infix` or a `binder`.",
    (session) => (flag, name, t) => storeDefinition(session, name, () => newDefinition(t, fixityNamed(flag))),
    KEPT,
  ),
  bindLazy(
    "new_specification",
    "string -> (string # string) list -> thm -> thm",
    "Defines constants as values that a theorem says exist.",
    inSession(specify),
    KEPT,
  ),
  bindLazy(
    "new_type_definition",
    "string # term # thm -> thm",
    "Defines a type of the values that satisfy a predicate.",
    (session) => (name, predicate, th) =>
      storeDefinition(session, `${name}_TY_DEF`, () => newTypeDefinition(name, predicate, th)),
    KEPT,
  ),
  bindLazy(
    "define_new_type_bijections",
    "string -> string -> string -> thm -> thm",
    "Defines the functions into and out of a defined type.",
    (session) => (name, abs, rep, th) =>
      storeDefinition(session, name, () => defineTypeBijections(abs, rep, th), alreadyConstant),
    KEPT,
  ),
  derived("prove_abs_fn_one_one", "The function into a defined type is one-to-one on its predicate.", proveAbsOneOne),
  derived("prove_abs_fn_onto", "The function into a defined type is onto.", proveAbsOnto),
  derived("prove_rep_fn_one_one", "The function out of a defined type is one-to-one.", proveRepOneOne),
  derived("prove_rep_fn_onto", "The function out of a defined type is onto its predicate.", proveRepOnto),
  bindLazy(
    "define_type",
    "string -> string -> thm",
    "Defines a type by its constructors, and gives its recursion theorem.",
    inSession(defineRecursiveType),
    KEPT,
  ),
  bindLazy(
    "new_recursive_definition",
    "bool -> thm -> string -> conv",
    "Defines a function, infix if true, by a type's recursion theorem.",
    (session) => (isInfix, recursion, name) => (t) =>
      storeDefinition(session, name, () => newRecursiveDefinition(recursion, t, isInfix ? "infix" : undefined)),
    KEPT,
  ),
  bind(
    "prove_rec_fn_exists",
    "thm -> conv",
    "Primitive recursive equations have a solution.",
    (recursion) => (t) => proveRecFnExists(recursion, t),
    KEPT,
  ),
  derived("prove_induction_thm", "Structural induction, from a recursion theorem.", proveInductionThm),
  derived("prove_cases_thm", "Every value is made by a constructor, from an induction theorem.", proveCasesThm),
  derived("prove_constructors_distinct", "Different constructors make different values.", proveConstructorsDistinct),
  derived("prove_constructors_one_one", "Each constructor is one-to-one.", proveConstructorsOneOne),
];
