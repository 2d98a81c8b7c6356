import type { Source } from "../terms/source.js";

const FILLER = /\s+|%.*|\/\*[\s\S]*?\*\//y;
/** No goal begins with a pair as the argument of one of these, and has a full stop after a bracket. */
const STATEMENT = /(?:(?:fof|cnf|tff|tcf|thf|tpi)\s*\(\s*(?:\w+|'.*?')\s*,|include\s*\(\s*')/y;

/** Whether a source is a TPTP problem, by its name or by how it begins. One line among many is always a goal. */
export function isTptp({ text, path, line }: Source): boolean {
  if (line !== undefined) return false;
  if (path && /\.(p|tptp|ax)$/i.test(path)) return true;
  let start = 0;
  for (FILLER.lastIndex = 0; FILLER.test(text); ) start = FILLER.lastIndex;
  STATEMENT.lastIndex = start;
  return STATEMENT.test(text) && /\)\s*\./.test(text);
}
