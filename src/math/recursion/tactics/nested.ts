import { genvar, rhs } from "../../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  boolType,
  concl,
  headOf,
  hyp,
  mkAbs,
  mkComb,
  mkEq,
  mkFunType,
  SYM,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE, PURE_ONCE_REWRITE_RULE, REWR_CONV } from "../../../rules/conv/index.js";
import { listMkConj, listMkForall, mkForall, mkImp, T } from "../../../rules/logic/connectives.js";
import { MATCH_MP } from "../../../rules/logic/matching.js";
import { CONJUNCTS, DISCH, LIST_CONJ, MP, TRUTH } from "../../../rules/logic/propositional.js";
import { GEN, GENL, SPECL } from "../../../rules/logic/quantifiers.js";
import type { Tactic, ThmTactic } from "../../../rules/tactics/goal.js";
import {
  ACCEPT_TAC,
  CONTR_TAC,
  DISCH_THEN,
  DISJ_CASES_THEN2,
  GEN_TAC,
  REPEAT,
  SUBST_TAC,
  SUBST1_TAC,
  TAC_PROOF,
  THEN,
} from "../../../rules/tactics/index.js";
import type { Datatype, Family, Form } from "../../define/knowledge.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { byInduction, mkRule, type Rule, variableFor } from "../../define/structural/family.js";
import { renamedApart } from "../../define/structural/freeness.js";
import { EACH_TAC } from "../../define/structural/induct-then.js";
import { datatypeOf } from "../../standard/datatypes.js";
import { listType } from "../../theories/list/construction.js";
import { IS_EL } from "../../theories/list/elements.js";
import { functionScript } from "../../theories/list/functions.js";

// Induction on some of a family's types. Each other type gets the property that those it holds have theirs:
// for a list, `!x. IS_EL x l ==> P x`, and otherwise `!a b. v = C a b ==> P b`.

/** A member's property, and how it follows from those of a constructor's parts. */
interface Lifted {
  readonly property: Term;
  /** For the constructor at an index, given the property of each part. */
  readonly tactic: (index: number, ofParts: readonly Thm[]) => Tactic;
}

/** What a member's property says of a value, if it says anything. */
type Say = (member: number, value: Term) => Term | undefined;

function liftToList(list: Term, [, cons]: readonly Form[], say: Say, avoid: readonly Term[]): Lifted | undefined {
  const [[head, member]] = cons.parts;
  const x = variableFor(typeOf(head), [list, ...avoid]);
  const holds = say(member, x);
  if (!holds) return undefined;
  const property = mkAbs(list, mkForall(x, mkImp(applyConstant(functionScript.constant("IS_EL"), x, list), holds)));
  const tactic: Lifted["tactic"] = (index, [ofHead, ofTail]) => {
    const isHead: ThmTactic = (th) => THEN(SUBST1_TAC(th), ACCEPT_TAC(ofHead));
    const use = index === 0 ? CONTR_TAC : DISJ_CASES_THEN2(isHead, (th) => ACCEPT_TAC(MATCH_MP(ofTail, th)));
    return THEN(
      GEN_TAC,
      DISCH_THEN((th) => use(PURE_ONCE_REWRITE_RULE([IS_EL()], th))),
    );
  };
  return { property, tactic };
}

function renamedForm(avoid: readonly Term[], form: Form): Form {
  const { pattern, fields } = renamedApart(avoid, form);
  return { pattern, fields, parts: form.parts.map(([part, member]) => [fields[form.fields.indexOf(part)], member]) };
}

function liftByCases(value: Term, given: readonly Form[], say: Say, avoid: readonly Term[]): Lifted | undefined {
  const forms = given.map((form) => renamedForm([value, ...avoid], form));
  const said = forms.map(({ parts }) => parts.map(([part, member]) => say(member, part)));
  const telling = [...forms.keys()].filter((i) => said[i].some(Boolean));
  if (telling.length === 0) return undefined;
  const clauses = telling.map((i) =>
    listMkForall(
      forms[i].fields,
      mkImp(mkEq(value, forms[i].pattern), listMkConj(said[i].filter((t) => t !== undefined))),
    ),
  );
  const { equality } = datatypeOf(typeOf(value)) as Datatype;
  const tactic: Lifted["tactic"] = (index, ofParts) => {
    const same: ThmTactic = (th) =>
      THEN(SUBST_TAC(CONJUNCTS(th).map(SYM)), ACCEPT_TAC(LIST_CONJ(ofParts.filter((_, k) => said[index][k]))));
    const compare = (i: number): Tactic =>
      THEN(
        REPEAT(GEN_TAC),
        DISCH_THEN((th) => (i === index ? same : CONTR_TAC)(CONV_RULE(REWR_CONV(equality(index, i)), th))),
      );
    return EACH_TAC(telling.map(compare));
  };
  return { property: mkAbs(value, listMkConj(clauses)), tactic };
}

/** Finds the other members' properties as they are asked for, given the property variables of some. */
function lifting(
  { types, forms }: Family,
  given: ReadonlyMap<number, Term>,
  avoid: readonly Term[],
): { say: Say; lifted: ReadonlyMap<number, Lifted | undefined> } {
  const lifted = new Map<number, Lifted | undefined>();
  const say: Say = (member, value) => {
    const P = given.get(member);
    if (P) return mkComb(P, value);
    if (!lifted.has(member)) {
      const fields = forms[member].flatMap((form) => form.fields);
      const lift = headOf(types[member]) === listType().op ? liftToList : liftByCases;
      // A member says nothing while it is being lifted, so a circle of types is cut where it closes.
      lifted.set(member, undefined);
      lifted.set(member, lift(variableFor(types[member], fields), forms[member], say, avoid));
    }
    const property = lifted.get(member)?.property;
    return property && rhs(concl(BETA_CONV(mkComb(property, value))));
  };
  return { say, lifted };
}

/**
 * The induction theorem of a family, with properties for the `wanted` members alone, in that order.
 * Its hypotheses bind no name that is in `avoid`.
 */
export function inductionOn(family: Family, wanted: readonly number[], avoid: readonly Term[]): Thm {
  const { types, forms, induction } = family;
  const Ps = wanted.map((member) => genvar(mkFunType(types[member], boolType)));
  const { say, lifted } = lifting(family, new Map(wanted.map((member, i) => [member, Ps[i]])), avoid);
  const properties = types.map((type, member) => mkAbs(variableFor(type), say(member, variableFor(type)) ?? T));

  const hypothesesOf = ({ parts }: Form): Term[] => parts.flatMap(([part, member]) => say(member, part) ?? []);
  const stepFor = (member: number, form: Form): Rule => ({
    variables: form.fields,
    premise: hypothesesOf(form).length > 0 ? listMkConj(hypothesesOf(form)) : undefined,
    conclusion: say(member, form.pattern) as Term,
  });
  const premises = listMkConj(wanted.flatMap((member) => forms[member].map((form) => mkRule(stepFor(member, form)))));
  const assumed = CONJUNCTS(ASSUME(premises));
  const given = new Map(wanted.flatMap((member) => forms[member]).map((form, i) => [form, assumed[i]]));

  const places = forms.flatMap((ofMember, member) => ofMember.map((form, index) => ({ member, form, index })));
  const claims = byInduction(induction(), forms, properties, (conclusion, ofParts, position) => {
    const { member, form, index } = places[position];
    const step = given.get(form);
    if (!step) {
      const tactic = lifted.get(member)?.tactic(index, ofParts) ?? ACCEPT_TAC(TRUTH());
      return TAC_PROOF({ assumptions: ofParts.flatMap(hyp), conclusion }, tactic);
    }
    const useful = ofParts.filter((th) => concl(th) !== T);
    return useful.length > 0 ? MP(SPECL(form.fields, step), LIST_CONJ(useful)) : SPECL(form.fields, step);
  });
  const all = wanted.map((member) => GEN(variableFor(types[member]), claims[member]));
  return GENL(Ps, DISCH(premises, LIST_CONJ(all)));
}
