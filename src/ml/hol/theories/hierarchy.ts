import { bind, bindLazy } from "../../bindings/bind.js";
import type { Binding } from "../../bindings/binding.js";
import type { Segment } from "./segment.js";
import { onTheories, type Theories, theoriesOf } from "./theories.js";

// Making theories, moving between them, and asking how they are related.

/** Newest first, as HOL88 lists everything. */
const namesOf = (segments: readonly Segment[]): string[] => segments.map(({ name }) => name).reverse();

export const ancestryOf = ({ current }: Theories): string[] => namesOf([...current.ancestors(), current]);

export function loadTheory(theories: Theories, name: string): void {
  theories.enter(theories.named(name, "load_theory"), false);
}

export const HIERARCHY: readonly Binding[] = [
  bindLazy(
    "new_theory",
    "string -> void",
    "Starts a draft of a theory, whose parent is the current one.",
    (session) => (name) => theoriesOf(session).open(name),
  ),
  bindLazy("close_theory", "void -> void", "Ends a draft. The theory can still gain theorems.", (session) => () => {
    const theories = theoriesOf(session);
    theories.enter(theories.draft("close_theory"), false);
  }),
  bindLazy(
    "load_theory",
    "string -> void",
    "Makes a built-in or an earlier theory the current one.",
    onTheories(loadTheory),
  ),
  bindLazy(
    "extend_theory",
    "string -> void",
    "Makes a theory the current one, as a draft again.",
    onTheories((theories, name: string) => theories.enter(theories.named(name, "extend_theory"), true)),
  ),
  bindLazy(
    "new_parent",
    "string -> void",
    "Makes a built-in or an earlier theory a parent of the draft.",
    (session) => (name) => theoriesOf(session).addParent(name),
  ),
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
  bind("delete_cache", "string -> void", "Does nothing, since theories are kept only in memory.", () => undefined),
];
