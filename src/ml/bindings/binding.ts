// A binding is made from a session, and a session takes in bindings, so the two are declared together.
// The tables depend on this file, and `Session`, which starts with those tables, implements it.
import type { Namespace } from "../../base/syntax/names/namespace.js";
import type { ProofFailure } from "../../kernel/index.js";
import type { BuiltInName, Environment } from "../environment.js";
import type { Flags } from "../flags.js";
import type { Host } from "../host.js";
import type { Loader } from "../loader.js";
import type { Output } from "../print/output.js";
import type { ValuePrinter } from "../print/values.js";
import type { Recording } from "../recording.js";
import type { Trail } from "../runtime/failure.js";
import type { Fixity, Lexicon } from "../syntax/lexicon.js";

/** Chooses the token that ML sees for a failure. */
export type Retoken = (failure: ProofFailure) => string;

export interface BindingOptions {
  /**
   * The token of the failures that come out of the function, or out of a function that it returns.
   * By default it is the name, unless some argument is a function, whose failures should pass.
   */
  readonly fails?: string | Retoken;
  /** The function fails exactly when this is false of its one argument. Compiled code tests it, to save a throw. */
  readonly when?: (argument: never) => boolean;
  readonly infix?: Fixity;
  /** A quotation that is written as the argument may leave types open, which become type variables. */
  readonly takesPattern?: boolean;
}

/** A built-in name, with its ML type and the way to make its value. */
export interface Binding extends BuiltInName {
  readonly type: string;
  readonly make: (session: SessionContext) => unknown;
  /** What `make` gives: a value to marshal, an ML value, or a cell that holds a value to marshal. */
  readonly form: "native" | "raw" | "variable";
  readonly options: BindingOptions;
}

/** A library that needs no files. */
export interface BuiltInLibrary {
  readonly bindings: readonly Binding[];
  /** What else loading it does, before its names are bound. */
  readonly prepare?: (session: SessionContext) => void;
}

/** Built-in libraries, by the names that `load_library` takes. */
export type Libraries = Readonly<Record<string, () => BuiltInLibrary>>;

/** An ML function, by its name, with the strings to apply it to. */
export type Action = readonly [fn: string, args: readonly string[]];

/** What a running phrase, and so a built-in function, may use of its session. */
export interface SessionContext {
  readonly host: Host;
  /** The constants and types of quotations. */
  readonly names: Namespace;
  readonly lexicon: Lexicon;
  readonly flags: Flags;
  readonly out: Output;
  readonly values: ValuePrinter;
  readonly environment: Environment<Binding>;
  readonly loader: Loader;
  readonly recording: Recording;
  /** What to run before any phrase that mentions a name. */
  readonly autoloads: Map<string, Action>;
  readonly trail: Trail;
  /** How many inferences this session has made. */
  readonly inferences: number;
  prompt: string;
  /** Adds built-in names. */
  install(bindings: readonly Binding[]): void;
  /** Prints at once, ahead of whatever the pretty-printer holds. */
  write(text: string): void;
  warn(text: string): void;
  /** A new session, which has nothing of this one's. */
  spawn(host: Host): SessionContext;
  /** A file that is loaded quietly prints a dot for each of its phrases. */
  showProgress(): void;
  /** Once the running phrase has ended, ``let name = fn [`arg`; ...]`` is run, before or after others that wait. */
  declareLater(name: string, fn: string, args: readonly string[], when: "before" | "after"): void;
  /** Once the running phrase has ended, the phrases of `text` are run as if they had been typed. */
  runLater(text: string): void;
}
