// Carries values between ML and the library, as their ML type says. signature.ts gives the library's side.
import type { Term } from "../../kernel/index.js";
import type { Goal, Subgoals } from "../../rules/tactics/goal.js";
import { arrayOf, curry, type Fn, identity, type List, listOf, type Pair, type Value } from "../runtime/values.js";
import type { TypeExpr } from "../syntax/ast.js";
import { parseTypeText } from "../syntax/type-parser.js";

export type NativeFunction = (...args: unknown[]) => unknown;

export interface Codec {
  toMl(native: unknown): Value;
  fromMl(value: Value): unknown;
}

const SAME: Codec = { toMl: identity, fromMl: identity };

function listCodec(item: Codec): Codec {
  if (item === SAME) return { toMl: (items: unknown[]) => listOf(items), fromMl: arrayOf };
  return {
    toMl: (items: unknown[]) => listOf(items.map(item.toMl)),
    fromMl: (list: List) => arrayOf(list).map(item.fromMl),
  };
}

function tupleCodec([first, ...others]: readonly Codec[]): Codec {
  if (others.length === 0) return { toMl: ([only]: unknown[]) => first.toMl(only), fromMl: (x) => [first.fromMl(x)] };
  if (first === SAME && others.length === 1 && others[0] === SAME) return SAME;
  const rest = tupleCodec(others);
  return {
    toMl: ([head, ...tail]: unknown[]) => [first.toMl(head), rest.toMl(tail)],
    fromMl: ([head, tail]: Pair) => [first.fromMl(head), ...(rest.fromMl(tail) as unknown[])],
  };
}

/** Each ML argument stands for one native parameter, or for several if it is a tuple. */
function functionCodec(groups: readonly Codec[][], result: Codec): Codec {
  const parameters = groups.flat();
  if (parameters.length === 1 && parameters[0] === SAME && result === SAME) return SAME;
  const tuples = groups.map(tupleCodec);
  return {
    toMl: (native: NativeFunction) => curry(groups.length, takingMlArguments(native, groups, result)),
    fromMl:
      (fn: Fn) =>
      (...natives: unknown[]) => {
        const args = tuples.map((tuple, i) => tuple.toMl(natives.splice(0, groups[i].length)));
        return result.fromMl(args.reduce((partial, argument) => (partial as Fn)(argument), fn));
      },
  };
}

/** The usual shapes of function are called without an array of arguments. */
function takingMlArguments(native: NativeFunction, groups: readonly Codec[][], { toMl }: Codec): NativeFunction {
  const [a, b] = groups.flat().map(({ fromMl }) => fromMl);
  switch (groups.map(({ length }) => length).join()) {
    case "1":
      return (x) => toMl(native(a(x)));
    case "1,1":
      return (x, y) => toMl(native(a(x), b(y)));
    case "2":
      return (pair) => toMl(native(a((pair as Pair)[0]), b((pair as Pair)[1])));
  }
  const tuples = groups.map(tupleCodec);
  return (...args) => toMl(native(...tuples.flatMap((tuple, i) => tuple.fromMl(args[i]))));
}

/** A value that crosses and comes back is the same object, so that wrappers do not pile up. */
function reversible({ toMl, fromMl }: Codec): Codec {
  const [natives, values] = [new WeakMap<object, object>(), new WeakMap<object, object>()];
  const crossing =
    (convert: (from: object) => unknown, known: WeakMap<object, object>, origins: WeakMap<object, object>) =>
    (from: object) => {
      if (known.has(from)) return known.get(from);
      const made = convert(from) as object;
      origins.set(made, from);
      return made;
    };
  return { toMl: crossing(toMl, values, natives), fromMl: crossing(fromMl, natives, values) };
}

const GOAL: Codec = {
  toMl: ({ assumptions, conclusion }: Goal) => [listOf(assumptions), conclusion],
  fromMl: ([list, conclusion]: Pair<List<Term>, Term>): Goal => ({ assumptions: arrayOf(list), conclusion }),
};

function subgoalsCodec(): Codec {
  const pair = codecOf(parseTypeText("goal list # proof"));
  return {
    toMl: ({ goals, justify }: Subgoals) => pair.toMl([goals, justify]),
    fromMl(value) {
      const [goals, justify] = pair.fromMl(value) as unknown[];
      return { goals, justify };
    },
  };
}

/** The abbreviations for functions. */
export const FUNCTION_TYPES: ReadonlyMap<string, string> = new Map([
  ["conv", "term -> thm"],
  ["proof", "thm list -> thm"],
  ["tactic", "goal -> subgoals"],
  ["thm_tactic", "thm -> tactic"],
  ["thm_tactical", "thm_tactic -> thm_tactic"],
]);

const named = new Map<string, Codec>([
  ["int", { toMl: (n: number) => (Number.isSafeInteger(n) ? n + 0 : BigInt(n)), fromMl: Number }],
  ["void", { toMl: () => undefined, fromMl: identity }],
  ["goal", GOAL],
]);

function newNamedCodec(name: string): Codec {
  if (name === "subgoals") return subgoalsCodec();
  const expansion = FUNCTION_TYPES.get(name);
  const codec = expansion ? codecOf(parseTypeText(expansion)) : SAME;
  return codec === SAME ? SAME : reversible(codec);
}

export function codecOf(type: TypeExpr): Codec {
  switch (type.kind) {
    case "->": {
      const groups = type.parts.slice(0, -1).map((part) => (part.kind === "#" ? part.parts : [part]).map(codecOf));
      return functionCodec(groups, codecOf(type.parts[groups.length]));
    }
    case "#":
      return tupleCodec(type.parts.map(codecOf));
    case "named": {
      if (type.name === "list") return listCodec(codecOf(type.args[0]));
      const codec = named.get(type.name) ?? newNamedCodec(type.name);
      named.set(type.name, codec);
      return codec;
    }
    default:
      return SAME;
  }
}
