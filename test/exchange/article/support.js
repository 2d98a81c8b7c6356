import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ArticleError } from "../../../src/exchange/article/error.js";
import { readArticle } from "../../../src/exchange/article/read.js";
import { scratch } from "../../support/holt.js";
import { shared } from "../../support/needs.js";

// Pieces of article, written apart from Holt's writer. Each is its lines, with blanks between them.

export const list = (...items) => [...items, "nil", ...items.map(() => "cons")].join(" ");
export const type = (name, ...args) => `"${name}" typeOp ${list(...args)} opType`;
export const fun = (...types) => types.reduceRight((range, domain) => type("->", domain, range));
export const bool = type("bool");
export const A = '"A" varType';
export const variable = (name, ty = bool) => `"${name}" ${ty} var`;
export const v = (name, ty = bool) => `${variable(name, ty)} varTerm`;
export const external = (name, ty = bool) => `"${name}" const ${ty} constTerm`;
export const app = (...terms) => terms.reduce((f, x) => `${f} ${x} appTerm`);
export const lam = (name, ty, body) => `${variable(name, ty)} ${body} absTerm`;
export const eq = (a, b, ty = bool) => app(external("=", fun(ty, ty, bool)), a, b);
export const identity = lam("p", bool, v("p"));
export const truthBody = eq(identity, identity, fun(bool, bool));

/** Defines a constant, and stores it under `key` and its definition under `key + 1`. */
export const define = (name, body, key) => `"${name}" ${body} defineConst ${key + 1} def pop ${key} def pop`;
/** Assumes a term, and exports it. */
export const assumed = (t) => `nil ${t} axiom nil ${t} thm`;

export const lines = (...pieces) => `${pieces.join(" ").replaceAll(" ", "\n")}\n`;
export const article = (...pieces) => lines("6 version", ...pieces);

/** The error with which the reader refuses `text`, or undefined if it accepts it. */
export function refusalOf(text) {
  try {
    readArticle(text);
    return undefined;
  } catch (error) {
    if (error instanceof ArticleError) return error;
    throw error;
  }
}

export const counts = ({ theorems, assumptions }) => `${theorems.length} theorems, ${assumptions.length} assumptions`;

/** What the separate checker prints for a file. */
export function checkFile(path, ...options) {
  const checker = join(shared, "tools/check-article");
  return spawnSync("python3", [checker, ...options, path], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  }).stdout.trim();
}

export const checkText = (text, ...options) => checkFile(join(scratch({ "a.art": text }), "a.art"), ...options);
