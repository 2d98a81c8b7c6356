import { genvar, lhs, listMkAbs, operatorOf, rhs } from "../../base/terms/terms.js";
import {
  ASSUME,
  BETA_CONV,
  concl,
  DEDUCT_ANTISYM_RULE,
  MK_COMB,
  mkEq,
  PROVE_HYP,
  postOrder,
  REFL,
  SYM,
  type Term,
  type Thm,
  TRANS,
} from "../../kernel/index.js";
import { INST, RIGHT_BETA } from "../../rules/logic/equality.js";
import { concluding } from "../taut/sequents.js";
import {
  Clause,
  type Derivation,
  isEquation,
  type Literal,
  literal,
  literalsOf,
  type Premise,
  type Rewrite,
  type Side,
  type Step,
  shareAtom,
} from "./search/clause.js";
import { sidesIn } from "./search/inferences.js";
import type { Refutation } from "./search/saturation.js";
import { type Bank, type Images, isVariable, occursIn, type Term as SearchTerm } from "./search/terms.js";
import { claim, deniedBefore } from "./translation/claims.js";
import { build } from "./translation/signature.js";
import type { ProvableClause, Translation } from "./translation/translation.js";

// A clause is proved as a sequent: the denials of its literals are hypotheses, and the conclusion is `F`.
// So the order of literals and their repetition cost nothing. A sequent may have fewer of them than its clause.

/** `|- s = t`, or nothing if the two are the same. */
type Change = Thm | undefined;

function parentsOf(node: Clause | Rewrite): (Clause | Rewrite)[] {
  const present = (rewrites: readonly (Rewrite | undefined)[]): Rewrite[] =>
    rewrites.filter((each) => each !== undefined);
  if (!(node instanceof Clause)) {
    return node.steps.flatMap<Clause | Rewrite>((step) => ("rule" in step ? [step.rule.clause] : present(step.parts)));
  }
  const { derivation } = node;
  if (derivation.rule === "input") return [];
  if (derivation.rule === "rewriting") return [derivation.main.clause, ...present(derivation.rewrites)];
  return "other" in derivation ? [derivation.main.clause, derivation.other.clause] : [derivation.main.clause];
}

class Replay {
  readonly #translation: Translation;
  readonly #bank: Bank;
  readonly #proved = new Map<Clause | Rewrite, Thm>();
  readonly #terms = new Map<SearchTerm, Term>();
  /** `|- l = r` for the unit equations that rewrite. */
  readonly #rules = new Map<Side, Thm>();

  constructor(translation: Translation, bank: Bank) {
    this.#translation = translation;
    this.#bank = bank;
  }

  run(empty: Clause): Thm {
    for (const node of postOrder<Clause | Rewrite>(empty, parentsOf)) {
      this.#proved.set(node, node instanceof Clause ? this.#clause(node) : this.#rewrite(node));
    }
    return this.#proved.get(empty) as Thm;
  }

  #term(t: SearchTerm): Term {
    let term = this.#terms.get(t);
    if (!term) {
      const { types, meanings } = this.#translation.signature;
      term = isVariable(t)
        ? genvar(types[t.sort])
        : build(
            meanings[t.head],
            t.args.map((arg) => this.#term(arg)),
          );
      this.#terms.set(t, term);
    }
    return term;
  }

  #atom(of: Literal): Term {
    return isEquation(of) ? mkEq(this.#term(of.left), this.#term(of.right)) : this.#term(of.left);
  }

  #instance(th: Thm, clause: Clause, images: Images | undefined): Thm {
    const moved = images ? clause.variables.filter((v) => images[~v.head] !== v) : [];
    const pairs = moved.map((v) => [this.#term(v), this.#term(images?.[~v.head] as SearchTerm)] as const);
    return pairs.length === 0 ? th : INST(pairs, th);
  }

  #premise({ clause, images }: Premise): Thm {
    return this.#instance(this.#proved.get(clause) as Thm, clause, images);
  }

  #clause(clause: Clause): Thm {
    const { derivation } = clause;
    if (derivation.rule === "input") return this.#input(clause, derivation);
    const main = this.#premise(derivation.main);
    const literals = literalsOf(derivation.main, this.#bank);
    switch (derivation.rule) {
      case "instance":
        return this.#conform(main, literals, clause.literals);
      case "resolution":
        return this.#resolve(main, literals[derivation.index], derivation.other, clause);
      case "superposition":
        return this.#superpose(main, literals, derivation.equation, derivation.other);
      case "equality factoring": {
        const { equation, to } = derivation;
        const [greater, lesser] = sidesIn(literals, equation);
        const turned = literal(true, greater, lesser);
        const assumed = ASSUME(mkEq(this.#term(lesser), this.#term(to)));
        const changed = this.#change(
          this.#conform(main, [literals[equation.index]], [turned]),
          turned,
          undefined,
          assumed,
        );
        return this.#conform(changed, [literal(true, greater, to)], clause.literals);
      }
      case "rewriting": {
        const changes = derivation.rewrites.map((rewrite) => rewrite && this.#proved.get(rewrite));
        return literals.reduce((th, old, i) => this.#change(th, old, changes[2 * i], changes[2 * i + 1]), main);
      }
    }
  }

  #input(clause: Clause, { source, variables }: Derivation & { rule: "input" }): Thm {
    const { universals } = this.#translation.variables;
    const pairs = clause.variables.map((v) => [universals[variables[~v.head]], this.#term(v)] as const);
    const th = (source as ProvableClause).prove();
    return pairs.length === 0 ? th : INST(pairs, th);
  }

  #resolve(main: Thm, cut: Literal, other: Premise, conclusion: Clause): Thm {
    const opposite = literal(!cut.positive, cut.left, cut.right);
    const wanted = [...conclusion.literals, opposite];
    const sequent = this.#conform(this.#premise(other), literalsOf(other, this.#bank), wanted);
    return PROVE_HYP(concluding(this.#atom(cut), opposite.positive)(sequent), main);
  }

  #superpose(main: Thm, literals: readonly Literal[], side: Side, other: Premise): Thm {
    const instance = literalsOf(other, this.#bank);
    const [from] = sidesIn(instance, side);
    const equation = this.#equation(this.#premise(other), instance[side.index], from);
    const replace = (t: SearchTerm): Change => {
      if (t === from) return equation;
      return occursIn(from, t) ? this.#congruence(t, t.args.map(replace)) : undefined;
    };
    return literals.reduce((th, old) => this.#change(th, old, replace(old.left), replace(old.right)), main);
  }

  /** Concludes a positive equation of a sequent, with `from` on the left. */
  #equation(sequent: Thm, equation: Literal, from: SearchTerm): Thm {
    const th = concluding(this.#atom(equation), true)(sequent);
    return equation.left === from ? th : SYM(th);
  }

  #rewrite({ from, steps }: Rewrite): Thm {
    const equations = steps.map((step, i) => this.#step(i === 0 ? from : steps[i - 1].to, step));
    return equations.reduce((first, second) => TRANS(first, second));
  }

  #step(from: SearchTerm, step: Step): Thm {
    if ("parts" in step)
      return this.#congruence(
        from,
        step.parts.map((part) => part && this.#proved.get(part)),
      );
    const { rule, images } = step;
    const { clause } = rule;
    const general =
      this.#rules.get(rule) ?? this.#equation(this.#proved.get(clause) as Thm, clause.literals[0], rule.from);
    this.#rules.set(rule, general);
    return this.#instance(general, clause, images);
  }

  /** `|- t = u`, where `u` is `t` with its arguments changed. */
  #congruence(t: SearchTerm, changes: readonly Change[]): Thm {
    const meaning = this.#translation.signature.meanings[t.head];
    const args = changes.map((change, i) => change ?? REFL(this.#term(t.args[i])));
    if (meaning.kind === "application") return MK_COMB(args[0], args[1]);
    if (meaning.kind === "head") return args.reduce((th, arg) => MK_COMB(th, arg), REFL(meaning.head));
    const reduced = (th: Thm): Thm => TRANS(SYM(BETA_CONV(lhs(concl(th)))), RIGHT_BETA(th));
    return args.reduce((th, arg) => reduced(MK_COMB(th, arg)), REFL(listMkAbs(meaning.parameters, meaning.body)));
  }

  /** Changes the two sides of one literal of a sequent. */
  #change(sequent: Thm, old: Literal, left: Change, right: Change): Thm {
    if (!left && !right) return sequent;
    if (!isEquation(old)) return replaceAtom(sequent, old.positive, left as Thm);
    const equals = REFL(operatorOf(this.#atom(old)));
    const sides = MK_COMB(MK_COMB(equals, left ?? REFL(this.#term(old.left))), right ?? REFL(this.#term(old.right)));
    return replaceAtom(sequent, old.positive, sides);
  }

  /** Takes each literal of a sequent to one of `wanted`, by turning it round, or removes it if it is `~(t = t)`. */
  #conform(sequent: Thm, literals: readonly Literal[], wanted: readonly Literal[]): Thm {
    return literals.filter(isEquation).reduce((th, old) => {
      const alike = wanted.filter((each) => each.positive === old.positive && shareAtom(each, old));
      if (alike.some(({ left }) => left === old.left)) return th;
      if (alike.length === 0) return PROVE_HYP(REFL(this.#term(old.left)), th);
      const [forth, back] = [old, alike[0]].map((each) => SYM(ASSUME(this.#atom(each))));
      return replaceAtom(th, old.positive, DEDUCT_ANTISYM_RULE(back, forth));
    }, sequent);
  }
}

/** Puts the right side of `equation` for its left, as the atom of a literal of this sign. */
function replaceAtom(sequent: Thm, positive: boolean, equation: Thm): Thm {
  const denial = ASSUME(claim(rhs(concl(equation)), !positive));
  return PROVE_HYP(deniedBefore(equation, positive, denial), sequent);
}

/** Follows a refutation through the kernel. The theorem is `F`, from the translation's assumptions. */
export const replay = ({ empty, bank }: Refutation, translation: Translation): Thm =>
  new Replay(translation, bank).run(empty);
