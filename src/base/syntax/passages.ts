// Terms, types and clauses that are parts of a larger text. Each reader starts at the lexer's token, and leaves the
// lexer after what it has read. What is wrong is thrown as a `ParseError`, placed in the whole text.
import { boolType, equality, nameOf, type Term, Type } from "../../kernel/index.js";
import { elaborate, elaborateType, type Values } from "./infer/elaboration.js";
import { canonical, unquote } from "./names/characters.js";
import type { Namespace } from "./names/namespace.js";
import { checked } from "./quotation.js";
import type { Lexer } from "./read/lexer.js";
import { ParseError, type Span } from "./read/parse-error.js";
import { Parser } from "./read/parser.js";
import { ANNOTATION, APPLICATION, CONSTANT, HOLE, type Node, OVERLOAD, REPEAT, Tree, VARIABLE } from "./read/tree.js";
import { parseTypeSyntax } from "./read/type-parser.js";

export { readTypeVariable } from "./read/type-parser.js";

interface TermOptions {
  /** The tokens at which the text ends, besides `|`. */
  readonly stops?: readonly string[];
  /** The type that the term must have. */
  readonly type?: Type;
  /** Free variables whose types are known. */
  readonly variables?: readonly Term[];
}

interface ClauseOptions {
  /** The tokens at which the last clause ends. */
  readonly stops?: readonly string[];
  /** What takes the place of the lexer's holes. */
  readonly values?: readonly unknown[];
}

/** The clauses of a definition. They share the names that they define, and each has its own other variables. */
export interface Clauses {
  /** As variables, in the order of their first clauses. */
  readonly defined: readonly Term[];
  readonly clauses: readonly { readonly term: Term; readonly span: Span }[];
  /** Where a clause first has this part, or else the whole clause. */
  readonly placeOf: (clause: number, part?: Term) => Span;
}

function termsOf(tree: Tree, values: Values, { source, names }: Lexer): readonly Term[] {
  const result = elaborate(tree, values, names);
  if ("reason" in result) throw new ParseError(source, result);
  return result;
}

/** Reads a term. */
export function readTermAt(lexer: Lexer, { stops = [], type, variables = [] }: TermOptions = {}): Term {
  const tree = new Tree();
  const parser = new Parser(lexer, tree);
  for (const [i, v] of variables.entries()) parser.atoms.declare(nameOf(v), tree.add(HOLE, i, 0, 0, 0));
  const root = parser.term(["|", ...stops]);
  if (type) tree.annotate(root, [type], tree.end(root));
  parser.atoms.nameWildcards();
  return termsOf(tree, variables, lexer)[root];
}

/** Reads one argument of a constructor: a name, a type variable, or a type in brackets. Names are looked up later. */
export function readTypeArgument(lexer: Lexer): (names: Namespace) => Type {
  const syntax = parseTypeSyntax(lexer, new Tree(), () => false, "argument");
  return (names) => {
    const result = elaborateType(syntax, [], names);
    if (result instanceof Type) return result;
    throw new ParseError(lexer.source, result);
  };
}

/** Reads `f p q = t | g r = u`. A right side is all that follows the first `=`, or `<=>`. */
export function readEquations(lexer: Lexer, options: ClauseOptions = {}): Clauses {
  return readClauses(lexer, options, [], (parser, stops, defined) => {
    const { tree } = parser;
    const first = tree.size;
    const left = parser.term(["=", "<=>", ...stops]);
    // `n + 1` is a pattern only on the naturals.
    for (let node = first; node <= left; node++) if (isSum(tree, node, lexer.names)) tree.naturals.push(node);
    if (!defined.includes(headIn(tree, left))) {
      const reason = "the left side must be the name that is defined, and then its arguments";
      throw lexer.error(reason, "put brackets round each pattern, as in `f (x :: xs) = t`", tree.span(left));
    }
    const equals = lexer.text === "<=>" ? parser.atoms.infix() : tree.labelled(CONSTANT, equality, lexer);
    if (!lexer.accept("=") && !lexer.accept("<=>")) throw lexer.expected("`=`", "write `f x = t`");
    return tree.applyInfix(equals, left, parser.term(stops));
  });
}

function isSum(tree: Tree, node: Node, { builtins }: Namespace): boolean {
  if (tree.kind(node) !== APPLICATION || tree.kind(tree.left(node)) !== APPLICATION) return false;
  const operator = tree.left(tree.left(node));
  return tree.kind(operator) === OVERLOAD && tree.overload(operator) === builtins?.overloads.get("+");
}

/** The leaf that is applied in `f a b`, at its first occurrence. */
function headIn(tree: Tree, node: Node): Node {
  while ([APPLICATION, ANNOTATION, REPEAT].includes(tree.kind(node))) node = tree.left(node);
  return node;
}

/** Reads `r x x | e x y /\ r y z ==> r x z`. */
export function readRules(lexer: Lexer, options: ClauseOptions = {}): Clauses {
  return readClauses(lexer, options, [".", "==>"], (parser, stops) => {
    const rule = parser.term(stops);
    return parser.tree.annotate(rule, [boolType], parser.tree.end(rule));
  });
}

function readClauses(
  lexer: Lexer,
  { stops = [], values = [] }: ClauseOptions,
  leaders: readonly string[],
  readClause: (parser: Parser, stops: readonly string[], defined: readonly Node[]) => Node,
): Clauses {
  const { names, start } = lexer;
  const heads = definedNames(lexer, stops, leaders);
  const hiding = names.copy();
  for (const name of heads.keys()) hiding.remove(name);
  lexer.restart(start, hiding);
  const tree = new Tree();
  const shared = [...heads].map(([name, span]) => tree.labelled(VARIABLE, name, span));
  const clauses: { node: Node; span: Span }[] = [];
  do {
    const [parser, from] = [new Parser(lexer, tree), lexer.start];
    for (const node of shared) parser.atoms.declare(tree.name(node), node);
    clauses.push({ node: readClause(parser, ["|", ...stops], shared), span: { start: from, end: lexer.previousEnd } });
    parser.atoms.nameWildcards();
  } while (lexer.accept("|"));
  const terms = termsOf(tree, checked(values, tree, lexer.source, lexer.holes), lexer);
  lexer.restart(lexer.previousEnd, names);
  return {
    defined: shared.map((node) => terms[node]),
    clauses: clauses.map(({ node, span }) => ({ term: terms[node], span })),
    placeOf(clause, part) {
      const [before, { node, span }] = [clauses[clause - 1]?.node ?? shared.length - 1, clauses[clause]];
      const found = part ? terms.indexOf(part, before + 1) : -1;
      return found >= 0 && found <= node ? tree.span(found) : span;
    },
  };
}

/** A clause may use a name that a later one defines, so the names are found first. */
function definedNames(lexer: Lexer, stops: readonly string[], leaders: readonly string[]): Map<string, Span> {
  const names = new Map<string, Span>();
  do {
    const head = headOfClause(lexer, stops, leaders);
    if (!names.has(head.name)) names.set(head.name, head.span);
  } while (lexer.accept("|"));
  return names;
}

/** Passes a clause, and gives the name that begins it, or that follows the last of `leaders` outside brackets. */
function headOfClause(
  lexer: Lexer,
  stops: readonly string[],
  leaders: readonly string[],
): { name: string; span: Span } {
  const first = lexer.span;
  let head: { name: string; span: Span } | undefined;
  let [isAwaited, depth, arrows] = [true, 0, 0];
  for (; lexer.kind !== "end" && !stops.includes(lexer.text); lexer.advance()) {
    const { kind, text, spelling, span } = lexer;
    // In HOL88's notation, the `|` of `c => a | b` ends no clause.
    if (text === "=>" && lexer.names.grammar.precedences.conditional) arrows++;
    if (text === "|" && arrows-- === 0) break;
    if (text === "(" || text === "[") depth += isAwaited ? 0 : 1;
    else if (text === ")" || text === "]") depth = Math.max(0, depth - 1);
    else if (depth === 0 && leaders.includes(text)) [head, isAwaited] = [undefined, true];
    else if (isAwaited) {
      const isName = kind === "quoted" || (kind === "word" && !lexer.names.grammar.keywords.has(text));
      if (isName) head = { name: kind === "quoted" ? unquote(text) : canonical(spelling), span };
      isAwaited = false;
    }
  }
  if (head) return head;
  throw lexer.error("expected the name that this clause defines", undefined, first);
}
