import { genvar } from "../../../base/terms/terms.js";
import { ASSUME, concl, EQ_MP, frees, PROVE_HYP, type Term, type Thm } from "../../../kernel/index.js";
import { EQ_IMP_RULE } from "../../../rules/logic/propositional.js";
import { gateOf, operandsOf } from "../../taut/gates.js";
import type { InputClause, InputLiteral, Origin } from "../problem.js";
import type { Work } from "../work.js";
import { type Assumption, Assumptions } from "./assumptions.js";
import { claim, claimsAlike, contradiction, ruleAt } from "./claims.js";
import { Clausifier, type Draft, granting } from "./clausification.js";
import { curry } from "./currying.js";
import { Encoder, type Law } from "./encoding.js";
import { extensionality } from "./laws.js";
import type { Signature } from "./signature.js";
import { Variables } from "./variables.js";

/** The claim that a formula has a value, and its proof. The free variables are fixed. */
export interface Premise {
  readonly formula: Term;
  readonly value: boolean;
  readonly isGoal: boolean;
  readonly prove: () => Thm;
}

/** A clause that can be proved as a sequent: the denials of its literals, and some assumptions, give `F`. */
export interface ProvableClause extends InputClause {
  readonly prove: () => Thm;
}

/** The clauses of some premises, and of the laws of their symbols. */
export class Translation {
  readonly assumptions = new Assumptions();
  readonly variables: Variables;
  readonly #encoder: Encoder;
  readonly #clausifier: Clausifier;
  readonly #work: Work;
  readonly #clauses: ProvableClause[] = [];
  /** The formulas that have been claimed to be false, and to be true. */
  readonly #met = [new Set<Term>(), new Set<Term>()];
  #lawsDone = 0;
  #namingsDone = 0;

  constructor(premises: readonly Premise[], work: Work) {
    this.variables = new Variables(premises.flatMap(({ formula }) => frees(formula)));
    this.#encoder = new Encoder(this.variables, work);
    this.#clausifier = new Clausifier(this.variables, this.#encoder, this.assumptions, work);
    this.#work = work;
    // A premise may have any variables in its hypotheses, so it must be discharged after every definition.
    const facts = premises.map(({ prove }) => this.assumptions.fact(prove));
    for (const [i, premise] of premises.entries()) this.#split(premise, facts[i]);
  }

  get signature(): Signature {
    return this.#encoder.signature;
  }

  clauses(): readonly ProvableClause[] {
    if (this.#encoder.valueTypes.size === 0) return this.#clauses;
    return this.#clauses.map(({ literals, origin, prove }) => ({
      literals: literals.map((literal) => curry(literal, this.#encoder)),
      origin,
      prove,
    }));
  }

  /** Adds that functions which agree everywhere are equal, and says whether any function is a value. */
  addExtensionality(): boolean {
    const { valueTypes, laws } = this.#encoder;
    for (const type of valueTypes) {
      const [f, g] = [type, type].map(() => this.variables.universal(genvar(type)));
      laws.push({ theorem: EQ_IMP_RULE(extensionality(f, g))[1] });
      this.#catchUp({ isGoal: false });
    }
    return valueTypes.size > 0;
  }

  /** Takes a premise apart as far as it is a conjunction. Each part is assumed alone, and proved once. */
  #split({ formula, value, isGoal }: Premise, fact: Assumption): void {
    const pending: [Term, boolean, Assumption][] = [[formula, value, fact]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [t, holds, whole] = next;
      const met = this.#met[Number(holds)];
      if (met.size === met.add(t).size) continue;
      const use = (th: Thm): Thm => {
        whole.used = true;
        return th;
      };
      const addPart = (part: Term, partHolds: boolean, prove: () => Thm): number =>
        pending.push([part, partHolds, this.assumptions.fact(() => use(prove()))]);
      this.#work.spend(20);
      this.variables.begin();
      const gate = gateOf(t);
      const rules = holds ? gate?.whenTrue : gate?.whenFalse;
      const step = gate ? undefined : this.#clausifier.unfold(t, holds);
      if (step) addPart(step.to, holds, () => EQ_MP(claimsAlike(step.equation(), holds), ASSUME(claim(t, holds))));
      else if (rules?.every(({ outcomes }) => outcomes.length === 1)) {
        const operands = operandsOf(t);
        for (const rule of rules.toReversed()) {
          const [[i, outcome]] = rule.outcomes;
          addPart(operands[i], outcome, () => ruleAt(rule, 0, operands));
        }
      } else {
        const origin = { isGoal };
        const drafts = isGoal ? this.#clausifier.casesOf(t, holds) : this.#clausifier.clausesOf(t, holds);
        this.#add(t, drafts, [], origin, use);
        this.#catchUp(origin);
      }
    }
  }

  /** Adds the clauses of the names and laws that have turned up, which may bring more. */
  #catchUp(origin: Origin): void {
    const { laws } = this.#encoder;
    const { namings } = this.#clausifier;
    while (this.#namingsDone < namings.length || this.#lawsDone < laws.length) {
      if (this.#namingsDone < namings.length) {
        const { formula, value, name, drafts } = namings[this.#namingsDone++];
        const unless = [{ positive: !value, left: name.left, right: undefined }];
        this.#add(formula, drafts ?? this.#openClauses(formula, value), unless, origin, (th) => th);
      } else {
        const { theorem, atoms } = laws[this.#lawsDone++];
        const drafts = this.#openClauses(concl(theorem), true, atoms);
        this.#add(concl(theorem), drafts, [], origin, (th) => PROVE_HYP(theorem, th));
      }
    }
  }

  /** The clauses of a formula in which universal variables may be free. */
  #openClauses(t: Term, value: boolean, atoms?: Law["atoms"]): readonly Draft[] {
    this.variables.resume(t);
    return this.#clausifier.clausesOf(t, value, atoms);
  }

  /** `justify` accounts for the claim about `t`, which the clause is at first proved from. */
  #add(t: Term, drafts: readonly Draft[], extra: InputLiteral[], origin: Origin, justify: (th: Thm) => Thm): void {
    for (const draft of drafts) {
      const prove = (): Thm => granting(draft, justify(contradiction(t)));
      this.#clauses.push({ literals: extra.concat(draft.literals), origin, prove });
    }
  }
}
