import { readFileSync } from "node:fs";
import { hasShared, holtPath, IDLE_NODE, inTurns, ms, ratio, shared, table } from "./support.js";

/** A sample file without its claims and its `eval`s, each of which is on one line. */
const definitionsIn = (name: string): string =>
  readFileSync(`${shared}/goals/${name}`, "utf8").replace(/^(theorem|eval) .*$/gm, "");

function wide(count: number): string {
  const indices = [...Array(count).keys()];
  const constructors = indices.map((i) => (i === 0 ? "C0" : `C${i} num t`));
  const equations = indices.map((i) => (i === 0 ? "f C0 = 0" : `f (C${i} n x) = n + ${i} * f x`));
  return `datatype t = ${constructors.join(" | ")} define ${equations.join(" | ")}`;
}

const MERGE_SORT = `
  define merge [] ys = ys | merge xs [] = xs
       | merge (x :: xs) (y :: ys) = if x <= y then x :: merge xs (y :: ys) else y :: merge (x :: xs) ys
  define split [] = ([], []) | split (x :: xs) = let (a, b) = split xs in (x :: b, a)
  define sort [] = [] | sort [x] = [x] | sort xs = let (a, b) = split xs in merge (sort a) (sort b)`;

/** Whole processes, so the lemmas that a definition needs are counted too. */
export function run(): void {
  const samples = hasShared ? ["programs.holt", "induction.holt"] : [];
  const jobs = {
    "one structural function": "define len [] = 0 | len (_ :: xs) = SUC (len xs)",
    gcd: "define gcd a 0 = (a:num) | gcd a b = gcd b (a MOD b)",
    "merge sort, with its own split": MERGE_SORT,
    "100 constructors, 100 equations": wide(100),
    ...Object.fromEntries(samples.map((name) => [`the definitions of ${name}`, definitionsIn(name)])),
  };
  const rows = Object.entries(jobs).map(([job, input]) => {
    const [node, seconds] = inTurns([IDLE_NODE, { command: [process.execPath, holtPath, "prove"], input }], 5);
    return { job, time: ms(seconds), "times node -e 0": ratio(seconds, node) };
  });
  table("Definitions, from a cold start", rows);
}
