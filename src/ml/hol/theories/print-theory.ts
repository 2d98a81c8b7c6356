import {
  mkType,
  mkVarType,
  nameOf,
  type Term,
  type Thm,
  type Type,
  type TypeOp,
  typeOf,
} from "../../../kernel/index.js";
import { bindLazy } from "../../bindings/bind.js";
import type { Binding, SessionContext } from "../../bindings/binding.js";
import { constantsOf, factsIn, typeOpsOf } from "./contents.js";
import type { Segment } from "./segment.js";
import { theoriesOf } from "./theories.js";

/** The operator applied to `*`, `**`, and so on. */
const generalInstance = (op: TypeOp): Type =>
  mkType(
    op,
    Array.from({ length: op.arity }, (_, i) => mkVarType("*".repeat(i + 1))),
  );

function printTheory({ out, names }: SessionContext, segment: Segment): void {
  /** Short items fill their lines; long ones have a line each unless all fit on one. */
  function section<T>(title: string, size: "short" | "long", items: readonly T[], print: (item: T) => void): void {
    if (items.length === 0) return;
    out.begin(2);
    out.text(`${title} --`);
    out.space(2);
    out.begin(0, size === "long");
    for (const item of items) {
      print(item);
      out.space(5);
    }
    out.end();
    out.end();
    out.newline();
  }
  function labelled(label: string, gap: number, print: () => void): void {
    out.begin(2);
    out.text(label);
    out.space(gap);
    print();
    out.end();
  }
  const typed = ([name, type]: readonly [string, Type]): void => labelled(name, 1, () => out.type(type));
  const constant = (c: Term): void => typed([nameOf(c), typeOf(c)]);
  const fact = ([name, th]: [string, Thm]): void => labelled(name, 2, () => out.fullThm(th));

  out.line(`The Theory ${segment.name}`);
  section("Parents", "short", segment.parents, ({ name }) => out.text(name));
  section("Types", "short", typeOpsOf(names, segment), (op) => out.type(generalInstance(op)));
  section("Type Abbreviations", "short", segment.abbreviations, typed);
  section("Constants", "short", constantsOf(names, segment), constant);
  section("Infixes", "short", constantsOf(names, segment, "infix"), constant);
  section("Binders", "short", constantsOf(names, segment, "binder"), constant);
  section("Axioms", "long", factsIn(segment, "axiom"), fact);
  section("Definitions", "long", factsIn(segment, "definition"), fact);
  section("Theorems", "long", factsIn(segment, "theorem"), fact);
  const stars = "*".repeat(20);
  out.line(`${stars} ${segment.name} ${stars}`);
  out.newline();
}

export const PRINT_THEORY: Binding = bindLazy(
  "print_theory",
  "string -> void",
  "Prints all that a theory holds.",
  (session) => (name) => printTheory(session, theoriesOf(session).named(name, "parents")),
);
