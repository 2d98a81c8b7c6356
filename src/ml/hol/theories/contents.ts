import type { Namespace } from "../../../base/syntax/names/namespace.js";
import type { Fixity } from "../../../base/syntax/names/vocabulary.js";
import { mkConst, type Term, type Thm, TypeOp } from "../../../kernel/index.js";
import type { FactKind } from "../../../math/define/script.js";
import type { Tactic } from "../../../rules/tactics/index.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { failWith } from "../../runtime/failure.js";
import { topTheorem } from "../tactics/goal-package.js";
import { proveOrShow } from "../tactics/proving.js";
import { failingAs, prefixed } from "../tactics/tokens.js";
import type { Segment } from "./segment.js";
import { inSession, onTheories, type Theories, theoriesOf } from "./theories.js";

// What a theory holds: its types, constants and facts. Lists have the newest first.

const KINDS: readonly FactKind[] = ["axiom", "definition", "theorem"];

const constantTerms = (names: Namespace, constants: readonly string[]): Term[] =>
  constants.flatMap((name) => names.constant(name) ?? []).map((constant) => mkConst(constant));

const withFixity = (names: Namespace, { constants }: Segment, fixity: Fixity): string[] =>
  constants.filter((name) => names.fixity(name) === fixity);

/** Infixes first, as HOL88 has them. */
export function constantsOf(names: Namespace, segment: Segment, fixity?: Fixity): Term[] {
  const special = withFixity(names, segment, fixity ?? "infix");
  return constantTerms(names, fixity ? special : [...new Set([...special, ...segment.constants])]);
}

export const typeOpsOf = (names: Namespace, { types }: Segment): TypeOp[] =>
  types.map((name) => names.type(name)).filter((op) => op instanceof TypeOp);

export const factsIn = (segment: Segment, kind: FactKind): [name: string, th: Thm][] =>
  [...segment.facts[kind]].map(([name, fact]) => [name, fact()]);

/** Binds a list of what the theory of a given name holds. */
const listing =
  <T>(caller: string, list: (segment: Segment, names: Namespace) => readonly T[]) =>
  (session: SessionContext) =>
  (theory: string): T[] =>
    list(theoriesOf(session).named(theory, caller), session.names).toReversed();

/** From now on, the ML name is the fact. It is looked up when the name is first read. */
export function autoload(session: SessionContext, kind: FactKind, theory: string, name: string): void {
  const theories = theoriesOf(session);
  const home = theory === "-" ? theories.current.name : theory;
  session.install([
    bindLazy(name, "thm", `The ${kind} ${name} of the theory ${home}.`, () => theories.fact(kind, home, name)),
  ]);
}

/** The functions that HOL88 has for each kind of fact. */
function readersOf(kind: FactKind): Binding[] {
  const read = (session: SessionContext) => (args: string[]) =>
    theoriesOf(session).fact(kind, args[0] ?? "", args[1] ?? "");
  const load = (session: SessionContext, theory: string, name: string): void =>
    session.declareLater(name, `${kind}_lfn`, [theory, name], "after");
  const options = kind === "definition" ? { fails: kind } : undefined;
  return [
    bindLazy(
      kind,
      "string -> string -> thm",
      `A theory's ${kind} of the given name.`,
      (session) => (theory, name) => read(session)([theory, name]),
      options,
    ),
    bindLazy(
      `${kind}s`,
      "string -> (string # thm) list",
      `All of a theory's ${kind}s, with their names.`,
      listing(`${kind}s`, (segment) => factsIn(segment, kind)),
    ),
    bindLazy(`${kind}_lfn`, "string list -> thm", `As ${kind}, with its arguments in a list.`, read),
    bindLazy(
      `${kind}_msg_lfn`,
      "string list -> thm",
      `As ${kind}_lfn, and cancels autoload for the name.`,
      (session) => (args) => {
        session.autoloads.delete(args[1]);
        return read(session)(args);
      },
    ),
    bindLazy(
      `load_${kind}`,
      "string -> string -> void",
      `Declares a theory's ${kind} under its own name.`,
      inSession(load),
    ),
    bindLazy(
      `load_${kind}s`,
      "string -> void list",
      `Declares each of a theory's ${kind}s under its own name.`,
      (session) => (theory) =>
        listing(`${kind}s`, ({ facts }) => [...facts[kind].keys()])(session)(theory).map((name) =>
          load(session, theory, name),
        ),
    ),
  ];
}

function proveAndSave(session: SessionContext, name: string, t: Term, tactic: Tactic): Thm {
  const theories = theoriesOf(session);
  theories.checkUnsaved(name);
  const th = proveOrShow(session, t, tactic);
  if (th) return theories.save(name, th);
  throw failWith(`prove_thm -- could not prove ${name}`);
}

function deleteTheorem(theories: Theories, theory: string, name: string): Thm {
  const th = theories.fact("theorem", theory, name, "delete_thm");
  theories.named(theory, "delete_thm").facts.theorem.delete(name);
  return th;
}

export const CONTENTS: readonly Binding[] = [
  ...KINDS.flatMap(readersOf),
  bindLazy(
    "is_axiom",
    "string # string -> bool",
    "Whether a theory has an axiom or a definition of this name.",
    (session) => (theory, name) => theoriesOf(session).named(theory, "axioms").hasAxiom(name),
  ),
  bindLazy(
    "autoload_theory",
    "string # string # string -> void",
    "Makes a theory's axiom, definition or theorem an ML name.",
    (session) => (word, theory, name) => {
      const kind = KINDS.find((known) => known === word);
      if (!kind) throw failWith(`autoload: ${word}`, "the first string is `axiom`, `definition` or `theorem`");
      autoload(session, kind, theory, name);
    },
  ),
  bindLazy(
    "save_thm",
    "string # thm -> thm",
    "Stores a theorem in the current theory.",
    (session) => (name, th) => theoriesOf(session).save(name, th),
  ),
  bindLazy(
    "prove_thm",
    "string # term # tactic -> thm",
    "Proves a term with a tactic, and stores the theorem.",
    inSession(proveAndSave),
  ),
  bindLazy(
    "save_top_thm",
    "string -> thm",
    "Stores the theorem that the goal package has just proved.",
    (session) => (name) =>
      theoriesOf(session).save(
        name,
        failingAs(prefixed("top_thm"), () => topTheorem(session)),
      ),
    { fails: prefixed("save_top_thm") },
  ),
  bindLazy("delete_thm", "string -> string -> thm", "Takes a theorem out of a theory.", onTheories(deleteTheorem)),
  bindLazy(
    "constants",
    "string -> term list",
    "The constants of a theory.",
    listing("curried_infixes", (segment, names) => constantsOf(names, segment)),
  ),
  bindLazy(
    "infixes",
    "string -> term list",
    "The infix constants of a theory.",
    listing("curried_infixes", (segment, names) => constantsOf(names, segment, "infix")),
  ),
  bindLazy(
    "binders",
    "string -> term list",
    "The binders of a theory.",
    listing("binders", (segment, names) => constantsOf(names, segment, "binder")),
  ),
  bindLazy(
    "activate_binders",
    "string -> string list",
    "The names of a theory's binders, which are always active.",
    listing("binders", (segment, names) => withFixity(names, segment, "binder")),
  ),
  bindLazy(
    "types",
    "string -> (int # string) list",
    "The type operators of a theory, with their arities.",
    listing("types", (segment, names) => typeOpsOf(names, segment).map((op): [number, string] => [op.arity, op.name])),
  ),
  bindLazy(
    "type_abbrevs",
    "string -> (string # type) list",
    "The type abbreviations of a theory.",
    listing("type_abbrevs", (segment) => segment.abbreviations),
  ),
];
