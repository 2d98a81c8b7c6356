import { failWith } from "./runtime/failure.js";
import type { Global, Scope } from "./types/scope.js";
import { STANDARD_TYPES } from "./types/standard.js";
import { type Applied, isOperator, sameType, type TypeMeaning } from "./types/type.js";

/** What an environment knows of a built-in name before a phrase mentions it. */
export interface BuiltInName {
  readonly name: string;
  readonly description: string;
}

/** What was bound when a section began. */
interface Section {
  readonly name: string | undefined;
  readonly variables: Map<string, Global>;
  readonly types: Map<string, TypeMeaning>;
}

/** Libraries ask these where their files are, and users declare them again to say so. */
const PLACES = new Set(["library_pathname", "hol_pathname"]);

/** A session's top-level names: its own declarations, and beneath them the built-in ones. */
export class Environment<B extends BuiltInName> implements Scope {
  readonly #bindings = new Map<string, B>();
  readonly #builtIns = new Map<B, Global>();
  readonly #instantiate: (binding: B) => Global;
  /** Bindings that take work to list, and so are fetched only for a name that is not found without them. */
  #reserve: (() => Iterable<B>) | undefined;
  #variables = new Map<string, Global>();
  /** The newest comes last. */
  #types = new Map(STANDARD_TYPES);
  readonly #sections: Section[] = [];
  /** The latest that any library declared under each name. */
  readonly #fromLibraries = new Map<string, Global>();

  constructor(instantiate: (binding: B) => Global, reserve: () => Iterable<B>) {
    this.#instantiate = instantiate;
    this.#reserve = reserve;
  }

  /** Adds built-in names. They hide any declarations of the same names. */
  install(bindings: Iterable<B>): void {
    for (const binding of bindings) {
      this.#bindings.set(binding.name, binding);
      this.#variables.delete(binding.name);
      this.#fromLibraries.delete(binding.name);
    }
  }

  #allBindings(): ReadonlyMap<string, B> {
    for (const binding of this.#reserve?.() ?? []) {
      if (!this.#bindings.has(binding.name)) this.#bindings.set(binding.name, binding);
    }
    this.#reserve = undefined;
    return this.#bindings;
  }

  /** The binding that a name refers to, unless the name is unbound or has been declared since. */
  binding(name: string): B | undefined {
    if (this.#variables.has(name)) return undefined;
    return this.#bindings.get(name) ?? this.#allBindings().get(name);
  }

  variable(name: string): Global | undefined {
    const binding = this.binding(name);
    if (!binding) return this.#variables.get(name);
    const builtIn = this.#builtIns.get(binding) ?? this.#instantiate(binding);
    this.#builtIns.set(binding, builtIn);
    return builtIn;
  }

  isConstructor(name: string): boolean {
    return this.#variables.get(name)?.role === "constructor";
  }

  names(): string[] {
    return [...new Set([...this.#variables.keys(), ...this.#allBindings().keys()])];
  }

  type(name: string): TypeMeaning | undefined {
    return this.#types.get(name);
  }

  get types(): ReadonlyMap<string, TypeMeaning> {
    return this.#types;
  }

  /** The newest name for a type. */
  abbreviation(type: Applied): string | undefined {
    let newest: string | undefined;
    for (const [name, meaning] of this.#types) if (!isOperator(meaning) && sameType(meaning, type)) newest = name;
    return newest;
  }

  declare(variables: readonly Global[], types: ReadonlyMap<string, TypeMeaning> = new Map()): void {
    for (const variable of variables) this.#variables.set(variable.name, variable);
    for (const [name, meaning] of types) {
      this.#types.delete(name);
      this.#types.set(name, meaning);
    }
  }

  /** Runs a library, for which a name means what it did before the user declared it again. */
  asLibrary<T>(run: () => T): T {
    const isTaken = (name: string): boolean => this.#fromLibraries.has(name) || this.#allBindings().has(name);
    const hidden = [...this.#variables].filter(([name]) => isTaken(name) && !PLACES.has(name));
    for (const [name] of hidden) {
      const meaning = this.#fromLibraries.get(name);
      if (meaning) this.#variables.set(name, meaning);
      else this.#variables.delete(name);
    }
    const [variables, bindings] = [new Map(this.#variables), new Map(this.#bindings)];
    try {
      return run();
    } finally {
      for (const [name, meaning] of this.#variables) {
        if (meaning !== variables.get(name)) this.#fromLibraries.set(name, meaning);
      }
      const isUntouched = (name: string): boolean =>
        this.#variables.get(name) === variables.get(name) && this.#bindings.get(name) === bindings.get(name);
      for (const [name, meaning] of hidden) if (isUntouched(name)) this.#variables.set(name, meaning);
    }
  }

  get sectionDepth(): number {
    return this.#sections.length;
  }

  beginSection(name: string | undefined): void {
    this.#sections.push({ name, variables: new Map(this.#variables), types: new Map(this.#types) });
  }

  /** Ends the innermost section, or the innermost of that name. Gives its name. */
  endSection(name: string | undefined): string | undefined {
    const depth = this.#sections.findLastIndex((section) => name === undefined || section.name === name);
    if (depth < 0) throw failWith(name === undefined ? "end -- not in a section" : `end -- no section ${name}`);
    const ended = this.#sections[depth];
    this.endSectionsBeyond(depth);
    return ended.name;
  }

  /** Forgets what was declared in the deeper sections, all but `it`. */
  endSectionsBeyond(depth: number): void {
    const [outermost] = this.#sections.splice(depth);
    if (!outermost) return;
    const it = this.#variables.get("it");
    this.#variables = outermost.variables;
    this.#types = outermost.types;
    if (it) this.declare([it]);
  }
}
