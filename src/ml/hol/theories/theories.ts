import type { Thm } from "../../../kernel/index.js";
import type { FactKind } from "../../../math/define/script.js";
import { perSession } from "../../bindings/bind.js";
import type { SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { suggestion } from "../../spelling.js";
import { builtInSegments, Segment, type Stored, stored } from "./segment.js";

/** A session's theories. All of them can be read at any time. */
export class Theories {
  readonly #segments = builtInSegments();
  current: Segment = this.#segments.get("HOL") as Segment;
  /** Only a draft can gain anything other than theorems. */
  isDraft = false;
  /** A theory that a built-in library has brought, and that each new theory is to build on. */
  groundwork: Segment | undefined;

  all(): Segment[] {
    return [...this.#segments.values()];
  }

  has(name: string): boolean {
    return this.#segments.has(name);
  }

  /** The theory of this name, or the current one for `-`. `caller` starts the token of a failure. */
  named(name: string, caller: string): Segment {
    const segment = name === "-" ? this.current : this.#segments.get(name);
    if (segment) return segment;
    const cause = this.nearest(name) ?? "a saved theory is loaded by new_parent or load_theory";
    throw failWith(`${caller} -- ${name} is not an ancestor`, cause);
  }

  /** A hint at the theory that a misspelled name may mean. */
  nearest(name: string): string | undefined {
    return suggestion(name, [...this.#segments.keys()]);
  }

  /** The current theory, if it is a draft. */
  draft(token: string): Segment {
    if (this.isDraft) return this.current;
    throw failWith(token, "start a theory with new_theory `name`, or reopen one with extend_theory");
  }

  checkUnused(name: string, caller: string): void {
    if (name === "-" || this.has(name)) throw failWith(`${caller} -- ${name} clashes with existing THEORY`);
  }

  open(name: string): void {
    this.checkUnused(name, "new_theory");
    const segment = new Segment(name, [this.current], "own");
    this.add(segment);
    this.enter(segment, true);
    if (this.groundwork && !segment.ancestors().includes(this.groundwork)) this.addParent(this.groundwork);
  }

  add(segment: Segment): void {
    this.#segments.set(segment.name, segment);
  }

  enter(segment: Segment, asDraft: boolean): void {
    this.current = segment;
    this.isDraft = asDraft;
  }

  /** The draft that is to gain a parent. */
  child(): Segment {
    return this.draft("new_parent -- Legal only in drafts");
  }

  addParent(parent: Segment): void {
    const child = this.child();
    if (parent === child || parent.ancestors().includes(child)) {
      throw failWith("new_parent", `${child.name} would be its own ancestor`);
    }
    if (!child.parents.includes(parent)) child.parents.push(parent);
  }

  /** `kind` is also the name of the ML function that asks. */
  fact(kind: FactKind, theory: string, name: string, caller: string = kind): Thm {
    const segment = this.named(theory, caller);
    const found = segment.facts[kind].get(name);
    if (found) return found();
    throw failWith(
      `${caller} -- ${name} not found on theory ${segment.name}`,
      this.#whereIs(name, segment.facts[kind]),
    );
  }

  #whereIs(name: string, near: ReadonlyMap<string, Stored>): string | undefined {
    for (const { name: theory, facts } of this.all()) {
      const [kind] = Object.entries(facts).find(([, table]) => table.has(name)) ?? [];
      if (kind) return `it is read by ${kind} \`${theory}\` \`${name}\``;
    }
    return suggestion(name, [...near.keys()]);
  }

  /** Fails unless the current theory can take a theorem of this name. */
  checkUnsaved(name: string): void {
    if (this.current.facts.theorem.has(name)) throw failWith(`save_thm -- ${name} clashes with existing FACT`);
  }

  save(name: string, th: Thm): Thm {
    this.checkUnsaved(name);
    this.current.facts.theorem.set(name, stored(th));
    return th;
  }
}

export const theoriesOf = perSession(() => new Theories());

/** Binds a function that works on the session's theories. */
export const onTheories =
  <A extends unknown[], R>(fn: (theories: Theories, ...args: A) => R) =>
  (session: SessionContext) =>
  (...args: A): R =>
    fn(theoriesOf(session), ...args);

/** Binds a function that needs the session. */
export const inSession =
  <A extends unknown[], R>(fn: (session: SessionContext, ...args: A) => R) =>
  (session: SessionContext) =>
  (...args: A): R =>
    fn(session, ...args);
