import { realpathSync } from "node:fs";
import { dirname, parse, resolve } from "node:path";
import type { Measured } from "../../base/control/limits.js";
import { cited } from "../../base/syntax/read/parse-error.js";
import { showValues } from "../../math/auto/values.js";
import { standard } from "../../math/standard/scope.js";
import { TptpError, type TptpFile } from "../../tools/first-order/tptp/error.js";
import { readTptp, solveTptp, type TptpAnswer } from "../../tools/first-order/tptp/problem.js";
import type { Includer } from "../../tools/first-order/tptp/reader.js";
import { CommandError } from "../errors.js";
import { readText, STDIN } from "../input.js";
import { print } from "../output.js";
import { EXIT } from "../status.js";
import { costOf, describeCost, type Finding, type Task } from "../terms/job.js";
import { isFile, type TermOptions } from "../terms/options.js";
import type { Source } from "../terms/source.js";
import { searched } from "./answer.js";

/** Looks beside the file that includes, then beside the problem, and then under `$TPTP`. */
function includer(problem: string): Includer {
  const library = process.env.TPTP;
  return (name, from) => {
    const folders = [dirname(from.path), dirname(problem), ...(library ? [library] : [])];
    const path = folders.map((folder) => resolve(folder, name)).find(isFile);
    if (!path)
      return {
        reason: `there is no file ${cited(name)} beside this one${library ? " or under $TPTP" : ", and $TPTP is not set"}`,
      };
    try {
      return { path: realpathSync(path), text: readText(path) };
    } catch (error) {
      if (error instanceof CommandError) return { reason: error.message };
      throw error;
    }
  };
}

const statusLine = (status: string, name: string): string => `% SZS status ${status} for ${name}`;

function findingOf(measured: Measured<TptpAnswer | { reason: string }>, name: string): Finding {
  const { value: answer } = measured;
  const status = "status" in answer ? answer.status : /time/.test(answer.reason) ? "Timeout" : "ResourceOut";
  const finding = (fields: object, notes: readonly string[]): Finding => ({
    text: () => [statusLine(status, name), ...notes.map((note) => `% ${note}`)].join("\n"),
    json: () => ({ ...fields, status, ...costOf(measured) }),
    stats: () => describeCost(measured),
  });
  if ("theorem" in answer) {
    const { theorem, axioms } = answer;
    const notes = axioms.length > 0 ? [`axioms used: ${axioms.join(", ")}`] : [];
    return { ...finding({ valid: true, axioms }, notes), theorems: [theorem] };
  }
  if ("values" in answer) {
    const counterexample = showValues(answer.values, standard);
    const elements = answer.domains.flatMap(([, domain]) => domain.map((element) => standard.print(element)));
    const notes = Object.entries(counterexample).map(([symbol, value]) => `${symbol} = ${value}`);
    if (elements.length > 0) notes.unshift(`a model of the elements ${elements.join(", ")}`);
    return { ...finding({ valid: false, counterexample }, notes), status: EXIT.unproved };
  }
  if ("saturated" in answer && answer.saturated) {
    return { ...finding({ valid: false }, ["a complete search saturated, so a model exists"]), status: EXIT.unproved };
  }
  return { ...finding({ valid: null, reason: answer.reason }, [answer.reason]), status: EXIT.limit };
}

/** A fault in an included file has to name that file, and not the problem. */
function placed(error: TptpError, problem: TptpFile): Error {
  if (error.path === problem.path) return error;
  const details = [error.reason, `${error.path}:${error.line}:${error.column}`, ...error.excerpt().split("\n")];
  return new CommandError(details.join("\n  "));
}

/** Solves a TPTP problem. Given a time limit, it searches until then. */
export function solvingTptp({ text, path = STDIN }: Source, { json, timeout }: TermOptions): Task {
  const name = path === STDIN ? "input" : parse(path).name.replace(/\p{C}/gu, "?");
  const file = { text, path: path !== STDIN && isFile(path) ? realpathSync(path) : resolve(STDIN) };
  return (stage) => {
    const solve = (): TptpAnswer => {
      const problem = readTptp(file, includer(path));
      stage(() => "searching");
      return solveTptp(problem, timeout === undefined || timeout === Infinity ? {} : { work: Infinity });
    };
    try {
      return findingOf(searched(solve), name);
    } catch (error) {
      if (!(error instanceof TptpError)) throw error;
      if (!json) print(statusLine(error.status, name));
      throw placed(error, file);
    }
  };
}
