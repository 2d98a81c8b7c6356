import { bindLazy, bindRaw } from "../bindings/bind.js";
import type { Binding, SessionContext } from "../bindings/binding.js";
import type { Output } from "../print/output.js";
import { failWith } from "../runtime/failure.js";
import type { Int } from "../runtime/values.js";
import { typePrinter } from "../top-level.js";
import { isOperator } from "../types/type.js";
import { exchange } from "./exchange.js";

function printList(out: Output, inconsistent: boolean, title: string, printers: (() => unknown)[]): void {
  if (printers.length === 0) return;
  out.begin(2);
  out.text(`${title} --`);
  out.space(2);
  out.begin(0, !inconsistent);
  for (const print of printers) {
    print();
    out.space(5);
  }
  out.end();
  out.end();
  out.newline();
}

function printDefinedTypes(session: SessionContext): void {
  const { out, environment } = session;
  for (const [name, meaning] of environment.types) {
    out.text(`  ${name} ${isOperator(meaning) ? "-- an abstract type" : "= "}`);
    if (!isOperator(meaning)) typePrinter(session).printExpanded(meaning);
    out.newline();
  }
}

function setMargin(out: Output, width: number): number {
  if (width < 1) throw failWith("set_margin", "the width must be at least 1");
  return exchange(out, "margin", width);
}

function systemError(out: Output, text: string): never {
  out.line(`ML system error ${text}`);
  throw failWith("syserror");
}

function misplacedTopPrint(): never {
  throw failWith("top_print", "top_print must be applied by a phrase of its own");
}

/** A width for the layout, which writes that many spaces. */
const columns = (width: number): number => Math.max(-1000, Math.min(width, 1000));

export const PRINTING: readonly Binding[] = [
  bindLazy(
    "print_string",
    "string -> void",
    "Prints a string as it is.",
    ({ out }) =>
      (text) =>
        out.text(text),
  ),
  bindLazy(
    "print_tok",
    "string -> void",
    "Prints a string in its quotes.",
    ({ out }) =>
      (text) =>
        out.text(`\`${text}\``),
  ),
  bindRaw(
    "print_int",
    "int -> void",
    "Prints an integer.",
    ({ out }) =>
      (n: Int) =>
        out.text(String(n)),
  ),
  bindLazy(
    "print_bool",
    "bool -> void",
    "Prints true or false.",
    ({ out }) =>
      (b) =>
        out.text(String(b)),
  ),
  bindLazy(
    "print_void",
    "void -> void",
    "Prints ().",
    ({ out }) =>
      () =>
        out.text("()"),
  ),
  bindLazy(
    "print_term",
    "term -> void",
    "Prints a term in its quotes.",
    ({ out }) =>
      (t) =>
        out.term(t),
  ),
  bindLazy(
    "print_type",
    "type -> void",
    "Prints a type in its quotes.",
    ({ out }) =>
      (type) =>
        out.type(type),
  ),
  bindLazy(
    "print_unquoted_term",
    "term -> void",
    "Prints a term without quotes.",
    ({ out }) =>
      (t) =>
        out.unquotedTerm(t),
  ),
  bindLazy(
    "print_unquoted_type",
    "type -> void",
    "Prints a type without quotes.",
    ({ out }) =>
      (type) =>
        out.unquotedType(type),
  ),
  bindLazy(
    "print_thm",
    "thm -> void",
    "Prints a theorem, with a dot for each hypothesis.",
    ({ out }) =>
      (th) =>
        out.thm(th),
  ),
  bindLazy(
    "print_all_thm",
    "thm -> void",
    "Prints a theorem with its hypotheses.",
    ({ out }) =>
      (th) =>
        out.fullThm(th),
  ),
  bindLazy(
    "print_list",
    "bool -> string -> (* -> **) -> * list -> void",
    "Prints a title and some items, last first. With true, lines are filled.",
    ({ out }) =>
      (fill, title, print, items) =>
        printList(
          out,
          fill,
          title,
          items.reverse().map((item) => () => print(item)),
        ),
  ),
  bindLazy(
    "print_defined_types",
    "void -> void",
    "Lists the names of ML types.",
    (session) => () => printDefinedTypes(session),
  ),
  bindLazy(
    "message",
    "string -> void",
    "Prints a string, and ends the line.",
    ({ out }) =>
      (text) =>
        out.line(text),
  ),
  bindLazy(
    "syserror",
    "string -> *",
    "Prints a message about a fault, and fails.",
    ({ out }) =>
      (text) =>
        systemError(out, text),
  ),
  bindLazy(
    "tty_write",
    "string -> void",
    "Writes a string at once, past the pretty-printer.",
    (session) => (text) => session.write(text),
  ),
  bindRaw(
    "top_print",
    "(* -> **) -> * -> **",
    "Makes a function the printer of answers of its argument's type.",
    () => misplacedTopPrint,
  ),

  bindLazy(
    "print_newline",
    "void -> void",
    "Closes all blocks, and ends the line.",
    ({ out }) =>
      () =>
        out.newline(),
  ),
  bindLazy(
    "print_begin",
    "int -> void",
    "Opens an indented block that breaks everywhere or nowhere.",
    ({ out }) =>
      (indent) =>
        out.begin(columns(indent)),
  ),
  bindLazy(
    "print_ibegin",
    "int -> void",
    "Opens an indented block that breaks only where it must.",
    ({ out }) =>
      (indent) =>
        out.begin(columns(indent), false),
  ),
  bindLazy(
    "print_end",
    "void -> void",
    "Closes the innermost block.",
    ({ out }) =>
      () =>
        out.end(),
  ),
  bindLazy(
    "print_break",
    "int # int -> void",
    "Prints so many spaces, or breaks the line with so much more indentation.",
    ({ out }) =>
      (width, offset) =>
        out.space(Math.max(0, columns(width)), columns(offset)),
  ),
  bindLazy(
    "set_margin",
    "int -> int",
    "Sets the width of lines, and gives the old width.",
    ({ out }) =>
      (width) =>
        setMargin(out, width),
  ),
  bindLazy(
    "show_types",
    "bool -> bool",
    "Switches the printing of types in terms, and gives the old setting.",
    ({ flags }) =>
      (on) =>
        flags.set("show_types", on),
  ),
  bindLazy(
    "set_pretty_mode",
    "bool -> void",
    "Ends the line, and switches the breaking of long lines.",
    ({ out }) =>
      (on) =>
        out.setBreaking(on),
  ),
  bindLazy(
    "set_turnstile",
    "string -> string",
    "Sets what is printed before a conclusion, and gives the old text.",
    ({ names }) =>
      (text) =>
        exchange(names.customs, "turnstile", text),
  ),
  bindLazy(
    "set_lambda",
    "string -> string",
    "Sets what is printed before an abstraction, and gives the old text.",
    ({ names }) =>
      (text) =>
        exchange(names.customs, "lambda", text),
  ),
  bindLazy(
    "max_print_depth",
    "int -> int",
    "Sets the depth at which the parts of a term print as &, and gives the old depth.",
    ({ out }) =>
      (depth) =>
        exchange(out, "maxDepth", Math.max(2, depth)),
  ),
];
