import type { Term, Thm, Type } from "../../kernel/index.js";
import { wrongArgument } from "../control/arguments.js";
import type { Namespace } from "./names/namespace.js";
import type { Source } from "./names/vocabulary.js";
import { type PrintOptions, printToString } from "./print/printer.js";
import { type Quotation, readTerm, readType } from "./quotation.js";
import type { Span } from "./read/parse-error.js";

export type { PrintOptions };

/** Reads and prints with a fixed set of constants and types. Its functions can be taken out and used alone. */
export interface Scope {
  /** A template tag for terms. The text is raw, and `${...}` takes a term, or after `:` a type. */
  readonly term: (text: TemplateStringsArray, ...values: readonly (Term | Type)[]) => Term;
  /** Reads a term, or throws a `ParseError`. */
  readonly parseTerm: (text: string) => Term;
  /** A template tag for types. */
  readonly holType: (text: TemplateStringsArray, ...values: readonly Type[]) => Type;
  /** Reads a type, or throws a `ParseError`. */
  readonly parseType: (text: string) => Type;
  /** The text of a term, a type or a theorem. */
  readonly print: (x: Term | Type | Thm, options?: PrintOptions) => string;
  /** A new scope, which also has these theories and definitions. */
  readonly extend: (...sources: readonly Source[]) => Scope;
}

type Reader<T> = (names: Namespace, text: string, holes?: readonly Span[]) => Quotation<T>;

/** What a message shows in the place of a template's value. */
const HOLE = `$\{...}`;

const namespaces = new WeakMap<Scope, () => Namespace>();

/** The table behind a scope. It must not be changed. */
export function namespaceOf(scope: Scope): Namespace {
  const names = namespaces.get(scope);
  if (!names) throw wrongArgument("a scope", scope);
  return names();
}

export const scopeOf = (names: Namespace): Scope => lazyScope(() => names);

/** A scope whose table is made on first use. */
export function lazyScope(make: () => Namespace): Scope {
  let made: Namespace | undefined;
  const names = (): Namespace => {
    made ??= make();
    return made;
  };
  const parser =
    <T>(read: Reader<T>) =>
    (text: string): T => {
      if (typeof text !== "string") throw wrongArgument("a string to parse", text);
      return read(names(), text).build();
    };
  const tag =
    <T>(read: Reader<T>) =>
    (template: TemplateStringsArray, ...values: readonly unknown[]): T => {
      if (!template?.raw) throw new TypeError("this is a template tag: for a string, use parseTerm or parseType");
      return read(names(), ...withHoles(template.raw)).build(values);
    };
  const scope = Object.freeze<Scope>({
    term: tag(readTerm),
    parseTerm: parser(readTerm),
    holType: tag(readType),
    parseType: parser(readType),
    print: (x, options) => printToString(x, names(), options),
    extend: (...sources) =>
      scopeOf(
        names()
          .copy()
          .add(...sources),
      ),
  });
  namespaces.set(scope, names);
  return scope;
}

/** A template as a text with holes. A backquote can stand in a template only after a backslash, which the raw text keeps. */
export function withHoles(raw: readonly string[]): [text: string, holes: Span[]] {
  const [first, ...rest] = raw.map((part) => part.replaceAll("\\`", "`"));
  let text = first;
  const holes = rest.map((part) => {
    const start = text.length;
    text += HOLE + part;
    return { start, end: start + HOLE.length };
  });
  return [text, holes];
}
