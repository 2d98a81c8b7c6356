import type { Source } from "../terms/source.js";

const FILLER = /\s+|%.*|\/\*[\s\S]*?\*\//y;
const START = /(?:fof|cnf|tff|tcf|thf|tpi)\s*\(\s*(?:\w+|'.*?')\s*,|include\s*\(\s*'/y;
/** A goal may begin like a statement, with a function and a pair, but has nothing like the end of one. */
const END = /\)\s*\.\s*(?:$|%|\/\*|(?:fof|cnf|tff|tcf|thf|tpi|include)\s*\()/;

/** Whether a source is a TPTP problem, by its name or by how it begins. One line among many is always a goal. */
export function isTptp({ text, path, line }: Source): boolean {
  if (line !== undefined) return false;
  if (path && /\.(p|tptp|ax)$/i.test(path)) return true;
  let start = 0;
  for (FILLER.lastIndex = 0; FILLER.test(text); ) start = FILLER.lastIndex;
  START.lastIndex = start;
  return START.test(text) && END.test(text);
}
