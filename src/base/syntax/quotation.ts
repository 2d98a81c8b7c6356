import { aconv, Term, Type } from "../../kernel/index.js";
import { kindOfValue } from "../control/arguments.js";
import type { Precedences } from "./grammar/precedence.js";
import { elaborateTerm, elaborateType, type Leftovers, type Values } from "./infer/elaboration.js";
import type { Namespace } from "./names/namespace.js";
import { printToString } from "./print/printer.js";
import { Lexer } from "./read/lexer.js";
import { ParseError, type Span } from "./read/parse-error.js";
import { AMBIGUOUS, parseTermSyntax } from "./read/parser.js";
import { Tree } from "./read/tree.js";
import { parseTypeSyntax } from "./read/type-parser.js";

/** A text that has been parsed, and lacks only the values of its antiquotations. */
export interface Quotation<T> {
  /** What each value must be. */
  readonly holes: readonly ("term" | "type")[];
  /** Throws a `ParseError` if the types do not fit. */
  build(values?: readonly unknown[], leftovers?: Leftovers): T;
}

/** A cure longer than this would not be read. */
const LONGEST_CURE = 1000;

/** Parses a term. `holes` are the places in the text that values will take. */
export function readTerm(names: Namespace, text: string, holes: readonly Span[] = []): Quotation<Term> {
  const tree = parseOrExplain(names, text, holes);
  return {
    holes: tree.holes,
    build(given = [], leftovers) {
      const values = checked(given, tree, text, holes);
      const result = elaborateTerm(tree, values, names, leftovers);
      if (result instanceof Term) return result;
      throw new ParseError(text, {
        ...result,
        hint: (result.token && cure(names, text, holes, values)) || result.hint,
      });
    },
  };
}

/** Parses a type. */
export function readType(names: Namespace, text: string, holes: readonly Span[] = []): Quotation<Type> {
  const [lexer, tree] = [new Lexer(text, holes, names), new Tree()];
  lexer.accept(":");
  const syntax = parseTypeSyntax(lexer, tree, () => false);
  if (lexer.kind !== "end") throw lexer.expected("the end of the type");
  return {
    holes: tree.holes,
    build(given = []) {
      const result = elaborateType(syntax, checked(given, tree, text, holes), names);
      if (result instanceof Type) return result;
      throw new ParseError(text, result);
    },
  };
}

function parseOrExplain(names: Namespace, text: string, holes: readonly Span[]): Tree {
  try {
    return parseTermSyntax(new Lexer(text, holes, names));
  } catch (error) {
    if (!(error instanceof ParseError) || error.reason !== AMBIGUOUS || holes.length > 0) throw error;
    const { reason, start, end } = error;
    throw new ParseError(text, { reason, start, end, hint: cure(names, text, holes, []) ?? error.hint });
  }
}

/** The text with the brackets that would make it well-typed, if some other precedences do. */
function cure(names: Namespace, text: string, holes: readonly Span[], values: Values): string | undefined {
  if (text.length > LONGEST_CURE) return undefined;
  for (const precedences of names.grammar.otherReadings()) {
    const meant = tryReading(names, precedences, text, holes, values);
    if (!meant) continue;
    const plain = printToString(meant, names, { limit: 2 * LONGEST_CURE });
    const reread = tryReading(names, names.grammar.precedences, plain, [], []);
    const types = !reread || !aconv(reread, meant);
    return `add brackets: \`${printToString(meant, names, { types, limit: 2 * LONGEST_CURE })}\``;
  }
  return undefined;
}

function tryReading(
  names: Namespace,
  precedences: Precedences,
  text: string,
  holes: readonly Span[],
  values: Values,
): Term | undefined {
  try {
    const result = elaborateTerm(parseTermSyntax(new Lexer(text, holes, names), precedences), values, names);
    return result instanceof Term ? result : undefined;
  } catch (error) {
    if (error instanceof ParseError) return undefined;
    throw error;
  }
}

/** The values of the holes, if each is a term or a type as its place needs. */
export function checked(values: readonly unknown[], tree: Tree, text: string, holes: readonly Span[]): Values {
  return tree.holes.map((wanted, i) => {
    const value = values[i];
    if (wanted === "term" ? value instanceof Term : value instanceof Type) return value as Term | Type;
    throw new ParseError(text, {
      ...holes[i],
      reason: `expected a ${wanted} here, and got ${kindOfValue(value)}`,
      hint: typeof value === "string" ? `read text with \`parse${wanted === "term" ? "Term" : "Type"}\`` : undefined,
      token: "antiquotation in quotation",
    });
  });
}
