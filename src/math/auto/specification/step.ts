import { canonical } from "../../../base/syntax/names/characters.js";
import { readTermAt } from "../../../base/syntax/passages.js";
import { Lexer } from "../../../base/syntax/read/lexer.js";
import { cited, ParseError } from "../../../base/syntax/read/parse-error.js";
import { namespaceOf, type Scope } from "../../../base/syntax/scope.js";
import { isVar } from "../../../base/terms/terms.js";
import { boolType, frees, nameOf, partsOf, postOrder, type Term, type Thm } from "../../../kernel/index.js";
import type { Definition } from "../../define/definition.js";
import { defineSpecifiedTypes } from "../../recursion/datatypes/define.js";
import { readDatatypes } from "../../recursion/datatypes/read.js";
import { readDefinition, readHints, readNames } from "../../recursion/functions/read.js";
import { defineRelationsAt } from "../../recursion/inductive/define.js";
import { EVAL_CONV } from "../../standard/eval.js";
import { standard } from "../../standard/scope.js";
import { type Settled, settle } from "../settle.js";
import { isKeyword, type Keyword, keywordLike } from "./keywords.js";
import type { Names } from "./names.js";
import type { Statement } from "./statements.js";

/** What the statements so far have made. */
export interface State {
  readonly scope: Scope;
  /** Each claim by name, with its theorem if it was proved. */
  readonly claims: ReadonlyMap<string, { readonly line: number; readonly theorem?: Thm }>;
  /** What the searches have proved on their way, for later claims. */
  readonly lemmas: readonly Thm[];
  /** The names whose definitions failed, each with its line. They must not be taken for variables. */
  readonly failed: Readonly<Record<keyof Names, ReadonlyMap<string, number>>>;
}

/** What came of a statement. */
export type Outcome =
  | { readonly kind: "definition"; readonly definition: Definition; readonly warnings: readonly ParseError[] }
  | { readonly kind: "claim"; readonly answer: Settled }
  /** The theorem is `|- term = value`. */
  | { readonly kind: "value"; readonly theorem: Thm }
  | { readonly kind: "error"; readonly error: ParseError };

export interface Step {
  readonly outcome: Outcome;
  readonly state: State;
}

/** The state before the first statement. */
export const start = (scope: Scope = standard): State => ({
  scope,
  claims: new Map(),
  lemmas: [],
  failed: { terms: new Map(), types: new Map() },
});

const provedIn = ({ claims }: State): Thm[] => [...claims.values()].flatMap(({ theorem }) => theorem ?? []);

function theoremNamed({ claims }: State, name: string, lexer: Lexer): Thm {
  const claim = claims.get(name);
  if (claim?.theorem) return claim.theorem;
  if (!claim)
    throw lexer.error(`there is no theorem ${cited(name)} before this`, "a statement can use only those above it");
  throw lexer.error(`${cited(name)}, on line ${claim.line}, was not proved`, "prove it, or leave it out");
}

function expectEnd(lexer: Lexer): void {
  if (lexer.kind !== "end") throw lexer.expected("the end of the statement");
}

const defined = (definition: Definition, warnings: readonly ParseError[] = []): Outcome => ({
  kind: "definition",
  definition,
  warnings,
});

function readClaim(lexer: Lexer, state: State): Outcome {
  if (lexer.kind !== "word") throw lexer.expected("a name for the theorem", "write `theorem name: claim`");
  const earlier = state.claims.get(lexer.text);
  if (earlier) throw lexer.error(`the theorem on line ${earlier.line} has this name`, "choose another");
  lexer.advance();
  if (!lexer.accept(":")) throw lexer.expected("`:` after the theorem's name", "write `theorem name: claim`");
  const claim = readTermAt(lexer, { stops: ["{"], type: boolType });
  const variableNamed = (name: string): Term => {
    const v = [...frees(claim), ...postOrder(claim, partsOf).filter(isVar)].find((other) => nameOf(other) === name);
    if (v) return v;
    throw lexer.error(`the claim has no variable ${cited(name)}`);
  };
  const [induct, using]: [Term[], Thm[]] = [[], []];
  readHints(lexer, {
    induct: () => induct.push(...readNames(lexer, "a variable", variableNamed)),
    using: () => using.push(...readNames(lexer, "the name of a theorem", (name) => theoremNamed(state, name, lexer))),
  });
  const known = [...state.lemmas, ...provedIn(state)];
  return { kind: "claim", answer: settle(claim, { induct, using, known, show: state.scope.print }) };
}

/** Each begins after its keyword. */
const READERS: Readonly<Record<Keyword, (lexer: Lexer, state: State) => Outcome>> = {
  datatype(lexer) {
    const specifications = readDatatypes(lexer, lexer.names);
    expectEnd(lexer);
    return defined(defineSpecifiedTypes(specifications));
  },
  define: (lexer, state) =>
    defined(
      ...readDefinition(lexer, { lemmas: provedIn(state), theoremNamed: (name) => theoremNamed(state, name, lexer) }),
    ),
  inductive: (lexer) => defined(defineRelationsAt(lexer)),
  theorem: readClaim,
  eval(lexer) {
    const t = readTermAt(lexer);
    expectEnd(lexer);
    return { kind: "value", theorem: EVAL_CONV(t) };
  },
};

const SORTS = ["terms", "types"] as const;

function checkUses({ failed }: State, { uses, makes }: Statement, lexer: Lexer): void {
  for (const sort of SORTS) {
    const name = [...uses[sort]].find((used) => failed[sort].has(used) && !makes[sort].has(used));
    if (name === undefined) continue;
    const { span } = lexer;
    while (lexer.kind !== "end" && canonical(lexer.spelling) !== name) lexer.advance();
    const reason = `this uses ${cited(name)}, whose definition on line ${failed[sort].get(name)} failed`;
    throw lexer.error(reason, "mend that first", lexer.kind === "end" ? span : lexer.span);
  }
}

function run(state: State, statement: Statement): Outcome {
  const { keyword, source, span } = statement;
  const lexer = new Lexer(source, [], namespaceOf(state.scope), span);
  if (!keyword) {
    const choice = "`datatype`, `define`, `inductive`, `theorem` or `eval`";
    const meant = keywordLike(lexer.text);
    throw lexer.expected("a statement", `begin with ${meant ? cited(meant) : choice}`);
  }
  lexer.advance();
  checkUses(state, statement, lexer);
  if (isKeyword(lexer.text))
    throw lexer.error(`${cited(lexer.text)} is a keyword, and can name nothing`, "choose another name");
  return READERS[keyword](lexer, state);
}

/** The step for a statement whose outcome is already known. */
export function after(state: State, { name, line, makes }: Statement, outcome: Outcome): Step {
  if (name !== undefined && !state.claims.has(name)) {
    const proved = outcome.kind === "claim" && "theorem" in outcome.answer ? { theorem: outcome.answer.theorem } : {};
    const lemmas = [...state.lemmas, ...((outcome.kind === "claim" && outcome.answer.lemmas) || [])];
    return { outcome, state: { ...state, lemmas, claims: new Map(state.claims).set(name, { line, ...proved }) } };
  }
  const [terms, types] = SORTS.map((sort) => {
    const others = [...state.failed[sort]].filter(([other]) => !makes[sort].has(other));
    return new Map(
      outcome.kind === "error" ? [...others, ...[...makes[sort]].map((made) => [made, line] as const)] : others,
    );
  });
  const scope = outcome.kind === "definition" ? state.scope.extend(outcome.definition) : state.scope;
  return { outcome, state: { ...state, scope, failed: { terms, types } } };
}

/** Runs a statement. What is wrong with it is an outcome. A limit is the caller's to set and catch: see `stopped`. */
export function step(state: State, statement: Statement): Step {
  try {
    return after(state, statement, run(state, statement));
  } catch (error) {
    if (error instanceof ParseError) return after(state, statement, { kind: "error", error });
    throw error;
  }
}

/** The step for a statement that was cut short: a claim is given up, and anything else has failed. */
export function stopped(state: State, statement: Statement, reason: string): Step {
  const { source, span, name } = statement;
  if (name !== undefined) return after(state, statement, { kind: "claim", answer: { reason } });
  return after(state, statement, { kind: "error", error: new ParseError(source, { ...span, reason }) });
}
