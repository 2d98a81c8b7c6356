/** Which variable each name means, at one point in a text that is being read or printed. */
export class Environment<V> {
  /** A name that is out of scope stays, as `undefined`: deleting one key again and again makes a `Map` slow. */
  readonly #meanings = new Map<string, V | undefined>();

  get(name: string): V | undefined {
    return this.#meanings.get(name);
  }

  /** Whether a name has had a meaning anywhere so far. */
  hasMet(name: string): boolean {
    return this.#meanings.has(name);
  }

  /** For a free variable, which keeps its name to the end. */
  declare(name: string, variable: V): void {
    this.#meanings.set(name, variable);
  }

  /** For the variables of a binder. The result gives their names back. */
  bind(variables: readonly V[], nameOf: (variable: V) => string, hides?: (inner: V, outer: V) => void): () => void {
    const hidden = variables.map((variable) => {
      const name = nameOf(variable);
      const outer = this.get(name);
      if (outer !== undefined) hides?.(variable, outer);
      this.#meanings.set(name, variable);
      return { name, outer };
    });
    return () => {
      for (const { name, outer } of hidden.toReversed()) this.#meanings.set(name, outer);
    };
  }
}
