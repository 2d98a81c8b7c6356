// Searches a tree of goals, in rounds. Each round allows dearer steps along a path, and keeps all earlier work.
import { TermMap } from "../../../base/terms/term-map.js";
import { poll, sizeOf, type Term, type Thm } from "../../../kernel/index.js";
import { isConj, listMkConj } from "../../../rules/logic/connectives.js";
import { CONJUNCT1 } from "../../../rules/logic/propositional.js";
import { subtermsOf } from "../calls.js";
import type { Context } from "./context.js";
import { Guesses } from "./guesses.js";
import { inductionOptions } from "./schemes.js";
import { type Conjecture, factsOf, implied, type Option, type Sequent, type Step, termsOf } from "./sequent.js";
import { forcedStep, optionsFor } from "./strategy.js";

/** The search runs on JavaScript's stack. */
const DEEPEST = 400;
/** So do the steps that look into a term, and a goal with a larger one is left alone. */
export const LARGEST = 3000;
/** A conjecture of this size has some four functions in it. */
const SHORT = 26;
const MOST_ALLOWED = 20;
/** The work that an induction may take with no allowance to spare. Each unit more doubles it. */
const PATIENCE = 400;

/** An option, and what it led to once it was tried. */
interface Branch extends Option {
  spent?: number;
  taken?: { readonly step: Step; readonly children: readonly Node[] } | "closed";
}

/** A goal in the tree. That of a conjecture is shared by all who make it. */
export class Node {
  readonly goal: Sequent | Conjecture;
  branches: Branch[] | undefined;
  proof: { readonly theorem: Thm; readonly step: Step; readonly children: readonly Node[] } | undefined;
  isFalse = false;
  isActive = false;
  /** Whether simplifying has done all that it can. */
  isStuck = false;
  /** The greatest allowance with which it has been tried, and how many clauses of lemmas there were then. */
  tried = -1;
  clauses = 0;

  constructor(goal: Sequent | Conjecture) {
    this.goal = goal;
  }
}

/** A search for one proof, which can be taken up again. */
export class Search {
  readonly root: Node;
  /** The conjectures that were proved, each after those that it rests on. */
  readonly proved: Node[] = [];
  readonly #context: Context;
  readonly #guesses: Guesses;
  readonly #shared = new TermMap<Node>();
  #allowance = 0;
  #limit = 0;
  /** The nodes that are being worked on, from the root. */
  readonly #path: Node[] = [];

  /** The `options` are the first steps for a claim. */
  constructor(claim: Term, options: readonly Option[], context: Context) {
    this.#context = context;
    this.#guesses = new Guesses(context);
    this.root = new Node({ statement: claim });
    this.root.branches = [...options];
  }

  /** Goes on until the work done reaches `limit`, and says whether there is a proof. */
  run(limit: number): boolean {
    this.#limit = limit;
    while (this.#allowance <= MOST_ALLOWED && !this.root.isFalse && !this.#solve(this.root, this.#allowance)) {
      if (this.#isSpent) break;
      this.#allowance++;
    }
    return this.root.proof !== undefined;
  }

  get #isSpent(): boolean {
    return this.#context.work >= this.#limit;
  }

  #nodeFor(goal: Sequent | Conjecture): Node {
    if (!("statement" in goal)) return new Node(goal);
    return this.#shared.get(goal.statement) ?? this.#shared.set(goal.statement, new Node(goal));
  }

  #branchesOf(node: Node, goal: Sequent | Conjecture): Branch[] {
    if ("statement" in goal) return inductionOptions(goal.statement);
    if (termsOf(goal).some((t) => sizeOf(t) > LARGEST)) return [];
    const step = forcedStep(goal, this.#context);
    node.isStuck = !step;
    this.#context.work += step ? 0.5 : 5;
    return step ? [{ cost: 0, make: () => step }] : optionsFor(goal, this.#guesses);
  }

  /** A goal that was stuck starts afresh when a new lemma bears on it. */
  #refresh(node: Node): void {
    const { goal, clauses } = node;
    const { lemmas } = this.#context;
    node.clauses = lemmas.uses.length;
    if (clauses === node.clauses) return;
    node.tried = -1;
    if ("statement" in goal || !node.isStuck || !lemmas.hasNewsFor(subtermsOf(termsOf(goal)), clauses)) return;
    node.isStuck = false;
    node.branches = [{ cost: 0, make: () => ({ goals: [{ ...goal, stage: "raw" }], justify: ([th]) => th }) }];
  }

  #solve(node: Node, allowance: number): boolean {
    poll();
    if (node.proof) return true;
    if (node.isActive) this.#join(node);
    if (node.isFalse || node.isActive || this.#path.length >= DEEPEST || this.#isSpent) return false;
    this.#refresh(node);
    if (allowance <= node.tried) return false;
    node.branches ??= this.#branchesOf(node, node.goal);
    node.isActive = true;
    this.#path.push(node);
    let isDone = true;
    for (const branch of node.branches) {
      if (branch.cost > allowance || node.proof || node.isFalse || this.#isSpent) continue;
      if (branch.cost > 0 && this.#isRefuted(node)) break;
      const isRationed = node !== this.root && "statement" in node.goal;
      const isCutShort = this.#rationed(branch, isRationed ? PATIENCE * 2 ** (allowance - branch.cost) : Infinity, () =>
        this.#follow(node, branch, allowance),
      );
      isDone &&= !isCutShort;
    }
    this.#path.pop();
    node.isActive = false;
    if (isDone && !this.#isSpent) node.tried = allowance;
    return node.proof !== undefined;
  }

  /** Conjectures that wait for each other in a circle may be proved by one induction. */
  #join(node: Node): void {
    const circle = this.#path
      .slice(this.#path.indexOf(node))
      .flatMap(({ goal }) => ("statement" in goal ? [goal.statement] : []));
    const statement = listMkConj(circle);
    if (circle.length < 2 || circle.some(isConj) || this.#shared.get(statement)) return;
    const children = [this.#nodeFor({ statement })];
    const step: Step = { goals: [{ statement }], justify: ([th]) => CONJUNCT1(th) };
    node.branches?.push({ cost: 0, make: () => step, taken: { step, children } });
  }

  /** Works on a branch until it has had `ration` in all, and says whether that stopped it. */
  #rationed(branch: Branch, ration: number, work: () => void): boolean {
    const [limit, before, spent] = [this.#limit, this.#context.work, branch.spent ?? 0];
    this.#limit = Math.min(limit, before + ration - spent);
    work();
    const isCutShort = this.#isSpent;
    this.#limit = limit;
    branch.spent = spent + this.#context.work - before;
    return isCutShort;
  }

  #isRefuted(node: Node): boolean {
    const { goal } = node;
    node.isFalse = "conclusion" in goal && this.#context.test(implied(factsOf(goal), goal.conclusion)) === "failed";
    return node.isFalse;
  }

  #follow(node: Node, branch: Branch, allowance: number): void {
    if (!branch.taken) {
      const step = branch.make();
      branch.taken = step ? { step, children: step.goals.map((goal) => this.#nodeFor(goal)) } : "closed";
    }
    if (branch.taken === "closed") return;
    const { step, children } = branch.taken;
    const left = allowance - branch.cost;
    // A short lemma is worth some trouble wherever it is wanted. Once a step's lemmas are proved, going on costs less.
    const allowanceOf = ({ goal }: Node): number =>
      "statement" in goal
        ? Math.max(left, Number(sizeOf(goal.statement) <= SHORT))
        : left + Number("statement" in children[0].goal);
    const failed = children.find((child) => !this.#solve(child, allowanceOf(child)));
    if (failed?.isFalse) {
      branch.taken = "closed";
      node.isFalse = !step.isGuess && "conclusion" in failed.goal;
    }
    if (failed) return;
    const theorem = step.justify(children.map(({ proof }) => (proof as NonNullable<Node["proof"]>).theorem));
    node.proof = { theorem, step, children };
    if (node === this.root || !("statement" in node.goal)) return;
    this.proved.push(node);
    this.#context.lemmas.add(theorem);
  }
}
