import { ProofFailure } from "../../kernel/index.js";
import { type Conv, isMiss, ownStep, withStep } from "../../rules/conv/conv.js";
import { MlFailure, withToken } from "../runtime/failure.js";
import type { Value } from "../runtime/values.js";
import type { TypeExpr } from "../syntax/ast.js";
import { parseTypeText } from "../syntax/type-parser.js";
import { standardScheme } from "../types/elaborate.js";
import type { Global } from "../types/scope.js";
import { keepToken } from "./bind.js";
import type { Binding, Retoken, SessionContext } from "./binding.js";
import { codecOf, FUNCTION_TYPES, type NativeFunction } from "./marshal.js";

function hasFunction(type: TypeExpr): boolean {
  if (type.kind === "variable") return false;
  if (type.kind === "named") return FUNCTION_TYPES.has(type.name) || type.args.some(hasFunction);
  return type.kind === "->" || type.parts.some(hasFunction);
}

/** The parts of a function's type, and none for any other type. */
function arrowParts(type: TypeExpr): readonly TypeExpr[] {
  const expansion = type.kind === "named" && FUNCTION_TYPES.get(type.name);
  if (expansion) return arrowParts(parseTypeText(expansion));
  return type.kind === "->" ? type.parts : [];
}

/** The parts of a function's type, of the type of the function that it returns, and so on. */
function stagesOf(type: TypeExpr): (readonly TypeExpr[])[] {
  const parts = arrowParts(type);
  return parts.length === 0 ? [] : [parts, ...stagesOf(parts[parts.length - 1])];
}

function retokenOf({ name, options: { fails } }: Binding, stages: (readonly TypeExpr[])[]): Retoken {
  if (fails !== undefined) return typeof fails === "string" ? () => fails : fails;
  if (stages.some((parts) => parts.slice(0, -1).some(hasFunction))) return keepToken;
  return (failure) => (failure instanceof MlFailure ? failure.token : name);
}

/** `native`, with new tokens on its failures and on those of the functions that its later `stages` return. */
function retokened(native: NativeFunction, stages: number, retoken: Retoken): NativeFunction {
  const convert = (failure: ProofFailure): ProofFailure => withToken(failure, retoken(failure));
  const wrapped: NativeFunction = (...args) => {
    try {
      const result = native(...args);
      return stages > 1 ? retokened(result as NativeFunction, stages - 1, retoken) : result;
    } catch (error) {
      throw error instanceof ProofFailure ? convert(error) : error;
    }
  };
  const step = ownStep(native as Conv);
  if (step) {
    withStep(wrapped as Conv, (t) => {
      const outcome = step(t);
      return isMiss(outcome) ? () => convert(outcome()) : outcome;
    });
  }
  return wrapped;
}

function marshalled(binding: Binding, native: unknown, type: TypeExpr): Value {
  const stages = stagesOf(type);
  const retoken = retokenOf(binding, stages);
  const isKept = stages.length === 0 || retoken === keepToken;
  return codecOf(type).toMl(isKept ? native : retokened(native as NativeFunction, stages.length, retoken));
}

type Cell = { value: unknown };

function cellOf(binding: Binding, type: TypeExpr, session: SessionContext): Cell {
  const made = binding.make(session);
  if (binding.form === "variable") {
    const [cell, codec] = [made as Cell, codecOf(type)];
    return {
      get value() {
        return codec.toMl(cell.value);
      },
      set value(value) {
        cell.value = codec.fromMl(value);
      },
    };
  }
  const value = binding.form === "raw" ? made : marshalled(binding, made, type);
  const { when } = binding.options;
  return { value: when ? Object.assign(value as object, { appliesTo: when }) : value };
}

/** A binding as one session has it. Its value is made when it is first read. */
export function builtIn(binding: Binding, session: SessionContext): Global {
  const type = parseTypeText(binding.type);
  let made: Cell | undefined;
  const cell = (): Cell => {
    made ??= cellOf(binding, type, session);
    return made;
  };
  return {
    name: binding.name,
    type: standardScheme(type),
    role: binding.form === "variable" ? "reference" : "value",
    get value() {
      return cell().value;
    },
    set value(value) {
      cell().value = value;
    },
  };
}
