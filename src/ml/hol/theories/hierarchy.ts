import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { findTheory, reachTheory } from "./files/loading.js";
import { saveTheory } from "./files/saving.js";
import type { Segment } from "./segment.js";
import { inSession, type Theories, theoriesOf } from "./theories.js";

// Making theories, moving between them, and asking how they are related.

/** Newest first, as HOL88 lists everything. */
const namesOf = (segments: readonly Segment[]): string[] => segments.map(({ name }) => name).reverse();

export const ancestryOf = ({ current }: Theories): string[] => namesOf([...current.ancestors(), current]);

function newTheory(session: SessionContext, name: string): void {
  theoriesOf(session).open(name);
  session.recording.isExpected = true;
}

function closeTheory(session: SessionContext): void {
  const theories = theoriesOf(session);
  theories.enter(theories.draft("close_theory"), false);
  saveTheory(session, theories.current);
}

function enterTheory(session: SessionContext, name: string, caller: "load_theory" | "extend_theory"): void {
  const segment = reachTheory(session, name, caller);
  theoriesOf(session).enter(segment, caller === "extend_theory");
  if (segment.origin === "own") session.recording.isExpected = true;
}

export const loadTheory = (session: SessionContext, name: string): void => enterTheory(session, name, "load_theory");

export function newParent(session: SessionContext, name: string): void {
  const theories = theoriesOf(session);
  theories.child();
  theories.addParent(reachTheory(session, name, "new_parent"));
}

export const HIERARCHY: readonly Binding[] = [
  bindLazy(
    "new_theory",
    "string -> void",
    "Starts a draft of a theory, whose parent is the current one.",
    inSession(newTheory),
  ),
  bindLazy(
    "close_theory",
    "void -> void",
    "Ends a draft, and writes its file. The theory can still gain theorems.",
    (session) => () => closeTheory(session),
  ),
  bindLazy(
    "load_theory",
    "string -> void",
    "Makes a theory the current one. It may be built in, in the session, or in a file.",
    inSession(loadTheory),
  ),
  bindLazy(
    "extend_theory",
    "string -> void",
    "Makes a theory the current one, as a draft again.",
    (session) => (name) => enterTheory(session, name, "extend_theory"),
  ),
  bindLazy(
    "new_parent",
    "string -> void",
    "Makes a theory a parent of the draft. It may be built in, in the session, or in a file.",
    inSession(newParent),
  ),
  bindLazy("find_theory", "string -> string", "Finds a theory's file on the search path.", inSession(findTheory)),
  bindLazy(
    "current_theory",
    "void -> string",
    "The name of the current theory.",
    (session) => () => theoriesOf(session).current.name,
  ),
  bindLazy(
    "draft_mode",
    "void -> bool",
    "Whether the current theory is a draft.",
    (session) => () => theoriesOf(session).isDraft,
  ),
  bindLazy(
    "parents",
    "string -> string list",
    "The parents of a theory. `-` is the current theory.",
    (session) => (name) => namesOf(theoriesOf(session).named(name, "parents").parents),
  ),
  bindLazy(
    "ancestors",
    "string -> string list",
    "The parents of a theory, their parents, and so on.",
    (session) => (name) => namesOf(theoriesOf(session).named(name, "parents").ancestors()),
  ),
  bindLazy(
    "ancestry",
    "void -> string list",
    "The current theory and its ancestors.",
    (session) => () => ancestryOf(theoriesOf(session)),
  ),
  bindLazy(
    "cached_theories",
    "void -> (string # bool) list",
    "All the session's theories, each with false: none ever leaves memory.",
    (session) => () => namesOf(theoriesOf(session).all()).map((name) => [name, false]),
  ),
  bind("delete_cache", "string -> void", "Does nothing, since a loaded theory stays in memory.", () => undefined),
];
