// Functions that call each other, seen as one function: from a sum of tuples of arguments, to a sum of results.

import { genvar, lhs, rand, rator } from "../../../base/terms/terms.js";
import {
  BETA_CONV,
  concl,
  mkAbs,
  mkComb,
  mkConst,
  mkFunType,
  mkType,
  type Term,
  type Thm,
  type Type,
  typeOf,
} from "../../../kernel/index.js";
import { CONV_RULE, RAND_CONV, REWR_CONV } from "../../../rules/conv/index.js";
import { AP_TERM, instanceOf } from "../../../rules/logic/equality.js";
import { applyConstant } from "../../define/structural/apply-constant.js";
import { listMkPair, mkPair } from "../../theories/pair/syntax.js";
import { OUTL, OUTR, sumScript, sumType } from "../../theories/sum.js";
import { formsOf, selected, selection, type Tree } from "./cases.js";
import type { Matching } from "./matching.js";

const sumOf = (types: readonly Type[]): Type => types.reduceRight((rest, type) => mkType(sumType().op, [type, rest]));

type Side = "L" | "R";

const projection = (t: Term, side: Side): Term => applyConstant(sumScript.constant(`OUT${side}`), t);

const projectOnce = (th: Thm, side: Side): Thm => AP_TERM(rator(projection(lhs(concl(th)), side)), th);

/** A sum of several types, nested to the right. */
export class Sum {
  readonly type: Type;
  readonly #types: readonly Type[];
  readonly #known: Term[][] = [];

  constructor(types: readonly Type[]) {
    this.type = sumOf(types);
    this.#types = types;
  }

  /** The way into the summand `i`, from the outside. */
  #sides(i: number): Side[] {
    const passed = Array<"R">(i).fill("R");
    return i === this.#types.length - 1 ? passed : [...passed, "L"];
  }

  /** The injections that put a value into the summand `i`, from the inside. */
  #injections(i: number): Term[] {
    const injection = (side: Side, depth: number): Term => {
      const part = side === "L" ? this.#types[depth] : sumOf(this.#types.slice(depth + 1));
      return mkConst(sumScript.constant(`IN${side}`), mkFunType(part, sumOf(this.#types.slice(depth))));
    };
    this.#known[i] ??= this.#sides(i).map(injection).reverse();
    return this.#known[i];
  }

  inject(i: number, value: Term): Term {
    return this.#injections(i).reduce((t, injection) => mkComb(injection, t), value);
  }

  project(i: number, value: Term): Term {
    return this.#sides(i).reduce(projection, value);
  }

  /** From `|- s = t`, proves `|- inject(i, s) = inject(i, t)`. */
  injectBoth(i: number, th: Thm): Thm {
    return this.#injections(i).reduce((result, injection) => AP_TERM(injection, result), th);
  }

  /** From `|- s = t`, proves `|- project(i, s) = project(i, t)`. */
  projectBoth(i: number, th: Thm): Thm {
    return this.#sides(i).reduce(projectOnce, th);
  }

  /** From `|- s = inject(i, v)`, proves `|- project(i, s) = v`. */
  projectOut(i: number, th: Thm): Thm {
    return this.#sides(i).reduce(
      (result, side) => CONV_RULE(RAND_CONV(REWR_CONV(side === "L" ? OUTL() : OUTR())), projectOnce(result, side)),
      th,
    );
  }
}

/** One function on a domain, made of a term about the parameters of each member. */
export interface Joined {
  readonly function: Term;
  /** `|- function (point member args) = ` the member's term, with the arguments for its parameters. */
  readonly at: (member: Matching, args: readonly Term[]) => Thm;
}

/** The arguments of all the functions of a group, as values of one type. */
export class Domain {
  /** A variable of that type, at which each tree begins. */
  readonly variable: Term;
  readonly #members: readonly Matching[];
  readonly #sum: Sum;

  constructor(members: readonly Matching[]) {
    this.#members = members;
    this.#sum = new Sum(members.map(({ parameters }) => typeOf(listMkPair(parameters))));
    const [{ parameters }] = members;
    this.variable = members.length === 1 && parameters.length === 1 ? parameters[0] : genvar(this.#sum.type);
  }

  point(member: Matching, args: readonly Term[]): Term {
    return this.#sum.inject(this.#members.indexOf(member), listMkPair(args));
  }

  joined(termFor: (member: Matching) => Term): Joined {
    const tree = this.tree((member) => ({ leaf: member }));
    const whole = mkAbs(this.variable, selection(tree, termFor));
    const values = selected(tree, BETA_CONV(mkComb(whole, this.variable)));
    return { function: whole, at: (member, args) => instanceOf(values.get(member) as Thm, member.parameters, args) };
  }

  /** The tree that finds the function and its parameters, and goes on as `rest` says. */
  tree<Leaf>(rest: (member: Matching) => Tree<Leaf>): Tree<Leaf> {
    const tuple = (variable: Term, parameters: readonly Term[], tree: Tree<Leaf>): Tree<Leaf> => {
      if (parameters.length === 1) return tree;
      const [first, ...others] = parameters;
      const tail = placeFor(others);
      return { variable, branches: [{ pattern: mkPair(first, tail), tree: tuple(tail, others, tree) }] };
    };
    const choice = (variable: Term, [member, ...others]: readonly Matching[]): Tree<Leaf> => {
      if (others.length === 0) return tuple(variable, member.parameters, rest(member));
      const [left, right] = formsOf(variable);
      const [here, there] = [
        placeFor(member.parameters),
        others.length === 1 ? placeFor(others[0].parameters) : rand(right),
      ];
      const branches = [
        { pattern: mkComb(rator(left), here), tree: choice(here, [member]) },
        { pattern: mkComb(rator(right), there), tree: choice(there, others) },
      ];
      return { variable, branches };
    };
    return choice(this.variable, this.#members);
  }
}

/** A variable for a tuple of parameters. One parameter stands for itself. */
const placeFor = (parameters: readonly Term[]): Term =>
  parameters.length === 1 ? parameters[0] : genvar(typeOf(listMkPair(parameters)));
