import { checkOptions, kindOfValue, wrongArgument } from "../../base/control/arguments.js";
import { Lexer } from "../../base/syntax/read/lexer.js";
import { namespaceOf, type Scope, withHoles } from "../../base/syntax/scope.js";
import { standard } from "../standard/scope.js";

/** The scope in which a definition is read, alone or as an option. By default it is `standard`. */
export type InScope = Scope | { readonly scope?: Scope };

function scopeIn(given: InScope, caller: string): Scope {
  if (kindOfValue(given) === "an object" && "parseTerm" in given) return given;
  checkOptions(caller, given, ["scope"]);
  return (given as Exclude<InScope, Scope>).scope ?? standard;
}

/**
 * Starts on the arguments of a principle, which are a text and perhaps a scope, or those of a template tag.
 * The lexer has passed the `keyword`, if the text begins with it.
 */
export function startReading(
  caller: string,
  keyword: string,
  source: string | TemplateStringsArray,
  rest: readonly unknown[],
): { lexer: Lexer; values: readonly unknown[] } {
  if (typeof source !== "string" && !source?.raw) throw wrongArgument(`the text for ${caller}`, source);
  const [given = {}] = rest as InScope[];
  const [text, holes] = typeof source === "string" ? [source, []] : withHoles(source.raw);
  const lexer = new Lexer(text, holes, namespaceOf(typeof source === "string" ? scopeIn(given, caller) : standard));
  lexer.accept(keyword);
  return { lexer, values: typeof source === "string" ? [] : rest };
}
