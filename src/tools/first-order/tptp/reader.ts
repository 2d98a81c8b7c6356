import { type Recursion, recurse } from "../../../base/support/recurse.js";
import { cited, type Span } from "../../../base/syntax/read/parse-error.js";
import type { Term } from "../../../kernel/index.js";
import type { TptpFile } from "./error.js";
import { readFormula } from "./formulas.js";
import { Lexer, unquoted } from "./lexer.js";

/** What a formula is for. */
export type Role = "axiom" | "conjecture" | "negated conjecture";

/** A formula of a problem, closed, with its symbols as free variables. */
export interface Statement {
  readonly name: string;
  readonly role: Role;
  readonly formula: Term;
  /** Its distinct objects and integers. */
  readonly objects: ReadonlySet<Term>;
}

/** Finds the file that `from` includes by this name, or says why it cannot be read. */
export type Includer = (name: string, from: TptpFile) => TptpFile | { readonly reason: string };

const ASSERTED = ["axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "plain"];
const ROLES = new Map<string, Role>([
  ...ASSERTED.map((role) => [role, "axiom"] as const),
  ["conjecture", "conjecture"],
  ["question", "conjecture"],
  ["negated_conjecture", "negated conjecture"],
]);

const OTHER_LANGUAGES = new Map([
  ["tff", "typed first-order logic"],
  ["tcf", "typed clauses"],
  ["thf", "typed higher-order logic"],
  ["tpi", "commands to a prover"],
]);

const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
]);

const readName = (lexer: Lexer): string =>
  lexer.take("a name, which begins in lower case or is in single quotes", "word", "number");

/** Moves to the next of `stops` that is outside all brackets. */
function skipTo(lexer: Lexer, ...stops: string[]): void {
  const open: string[] = [];
  for (; open.length > 0 || !stops.includes(lexer.text); lexer.advance()) {
    const closer = CLOSERS.get(lexer.text);
    if (closer) open.push(closer);
    else if (lexer.text === open.at(-1)) open.pop();
    else if (lexer.kind === "end" || [")", "]", "."].includes(lexer.text))
      throw lexer.expected(cited(open.at(-1) ?? stops[0]));
  }
}

/** Reads the end of a statement, past any annotations. */
function finish(lexer: Lexer): void {
  if (lexer.accept(",")) skipTo(lexer, ")");
  lexer.expect(")");
  lexer.expect(".", "every statement ends with a full stop");
}

function readStatement(lexer: Lexer, isClause: boolean): Statement {
  lexer.expect("(");
  const name = readName(lexer);
  lexer.expect(",");
  const role = ROLES.get(lexer.text);
  if (!role && lexer.kind === "word") {
    const hint = "write `axiom`, `conjecture` or `negated_conjecture`";
    throw lexer.error("InputError", `a problem has no use for the role ${cited(lexer.text)}`, lexer.span, hint);
  }
  if (!role) throw lexer.expected("a role, such as `axiom`");
  lexer.advance();
  if (lexer.accept("-")) skipTo(lexer, ",");
  lexer.expect(",");
  const objects = new Set<Term>();
  const formula = readFormula(lexer, isClause, objects);
  finish(lexer);
  return { name, role, formula, objects };
}

/** The names that an `include` selects, with their places; nothing if it takes all. */
function readSelection(lexer: Lexer): Map<string, Span> | undefined {
  if (!lexer.accept(",") || lexer.accept("*")) return undefined;
  const selection = new Map<string, Span>();
  lexer.expect("[");
  if (lexer.accept("]")) return selection;
  do {
    const { span } = lexer;
    selection.set(readName(lexer), span);
  } while (lexer.accept(","));
  lexer.expect("]");
  return selection;
}

class Reader {
  readonly #include: Includer;
  /** The statements of each file by its path, or nothing while it is still being read. */
  readonly #files = new Map<string, ReadonlySet<Statement> | undefined>();

  constructor(include: Includer) {
    this.#include = include;
  }

  *read(file: TptpFile): Recursion<ReadonlySet<Statement>> {
    this.#files.set(file.path, undefined);
    const statements = new Set<Statement>();
    const lexer = new Lexer(file);
    while (lexer.kind !== "end") {
      const language = OTHER_LANGUAGES.get(lexer.text);
      if (language) {
        throw lexer.error(
          "Inappropriate",
          `${cited(lexer.text)} is for ${language}, and Holt reads only \`fof\` and \`cnf\``,
        );
      }
      if (lexer.accept("include")) for (const each of yield* this.#included(lexer, file)) statements.add(each);
      else if (lexer.text === "fof" || lexer.text === "cnf")
        statements.add(readStatement(lexer, lexer.advance() === "cnf"));
      else throw lexer.expected("`fof`, `cnf` or `include`");
    }
    this.#files.set(file.path, statements);
    return statements;
  }

  *#included(lexer: Lexer, from: TptpFile): Recursion<ReadonlySet<Statement>> {
    lexer.expect("(");
    const { span } = lexer;
    const name = unquoted(lexer.take("a file's name in single quotes", "word"));
    const selection = readSelection(lexer);
    finish(lexer);
    const file = this.#include(name, from);
    if ("reason" in file) throw lexer.error("InputError", file.reason, span);
    const known = this.#files.get(file.path);
    if (!known && this.#files.has(file.path))
      throw lexer.error("InputError", "this file is already being read: the includes loop", span);
    const all = known ?? (yield this.read(file));
    if (!selection) return all;
    const selected = [...all].filter((statement) => selection.has(statement.name));
    for (const statement of selected) selection.delete(statement.name);
    for (const [missing, place] of selection)
      throw lexer.error("InputError", `the file has no formula named ${cited(missing)}`, place);
    return new Set(selected);
  }
}

/** The formulas of a TPTP problem in `fof` and `cnf`, with those that it includes. It throws a `TptpError`. */
export const readStatements = (file: TptpFile, include: Includer): Statement[] => [
  ...recurse(new Reader(include).read(file)),
];
