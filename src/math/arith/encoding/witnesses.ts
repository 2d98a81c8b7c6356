import { TermMap } from "../../../base/terms/term-map.js";
import { destAbs, primed, rand } from "../../../base/terms/terms.js";
import {
  ASSUME,
  frees,
  instantiate,
  mkVar,
  nameOf,
  PROVE_HYP,
  type Term,
  type Thm,
  typeOf,
} from "../../../kernel/index.js";
import { CCONTR, SELECT_RULE } from "../../../rules/logic/classical.js";
import { isExists, mkExists, mkImp, mkNeg, mkSelect } from "../../../rules/logic/connectives.js";
import { INST } from "../../../rules/logic/equality.js";
import { DISCH, MP, UNDISCH } from "../../../rules/logic/propositional.js";
import { EXISTS, GEN } from "../../../rules/logic/quantifiers.js";
import type { Implication } from "./clauses.js";

interface Witness {
  readonly variable: Term;
  readonly quantified: Term;
  used: boolean;
}

/** A term `c` with `|- (?x. p) ==> p[c/x]`, or with `|- p[c/x] ==> !x. p`. */
function chosen(quantified: Term): [Term, Thm] {
  const [x, body] = destAbs(rand(quantified));
  if (isExists(quantified)) return [mkSelect(x, body), DISCH(quantified, SELECT_RULE(ASSUME(quantified)))];
  const denial = mkNeg(body);
  const choice = mkSelect(x, denial);
  const instance = instantiate([], [[x, choice]], body);
  const absurd = MP(SELECT_RULE(EXISTS(mkExists(x, denial), x, ASSUME(denial))), ASSUME(instance));
  return [choice, DISCH(instance, GEN(x, CCONTR(body, absurd)))];
}

/** New variables, each of which bears out a true `?` or breaks a false `!`. That it does is assumed until the end. */
export class Witnesses {
  /** The body of each quantified term, at its witness. */
  readonly instances = new TermMap<Term>();
  readonly #witnesses: Witness[] = [];
  readonly #context: () => readonly Term[];
  #taken: Set<string> | undefined;

  /** No witness has the name of a variable that is free in the context. */
  constructor(context: () => readonly Term[]) {
    this.#context = context;
  }

  add(quantified: Term): Implication {
    const [x, body] = destAbs(rand(quantified));
    const witness = { variable: mkVar(this.#fresh(nameOf(x)), typeOf(x)), quantified, used: false };
    const instance = this.instances.set(quantified, instantiate([], [[x, witness.variable]], body));
    const [premise, conclusion] = isExists(quantified) ? [quantified, instance] : [instance, quantified];
    this.#witnesses.push(witness);
    const prove = (): Thm => {
      witness.used = true;
      return UNDISCH(ASSUME(mkImp(premise, conclusion)));
    };
    return { premises: [premise], conclusion, prove };
  }

  /** Removes what was assumed, latest first, since a witness may depend on earlier ones. */
  discharge(th: Thm): Thm {
    for (const { variable, quantified, used } of this.#witnesses.toReversed()) {
      if (!used) continue;
      const [choice, justified] = chosen(quantified);
      th = PROVE_HYP(justified, INST([[variable, choice]], th));
    }
    return th;
  }

  #fresh(wanted: string): string {
    this.#taken ??= new Set(this.#context().flatMap(frees).map(nameOf));
    const taken = this.#taken;
    const name = primed(wanted, (candidate) => taken.has(candidate));
    taken.add(name);
    return name;
  }
}
