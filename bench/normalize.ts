import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Conv, Term, Type } from "holt";
import * as holt from "holt";
import { arithmetic } from "holt/theories";
import { drawnNames, randomSource } from "./inputs/conjunctions.js";
import { bestSeconds, costOf, ms, peerSeconds, ratio, table, unitSeconds } from "./support.js";

const SIZES = [1000, 10_000, 100_000];
const SHAPES = ["random", "left"] as const;
type Shape = (typeof SHAPES)[number];

/** The peers' workload: a tree of `n` variables, about half of them repeats. */
function workload(mk: (a: Term, b: Term) => Term, type: Type, shape: Shape, n: number): Term {
  const random = randomSource();
  const leaf = (): Term => holt.mkVar(`x${random(n / 2)}`, type);
  const tree = (size: number): Term => {
    if (size === 1) return leaf();
    const k = 1 + random(size - 1);
    return mk(tree(k), tree(size - k));
  };
  return shape === "random" ? tree(n) : Array.from({ length: n }, leaf).reduce((a, b) => mk(a, b));
}

function timed(conv: Conv, t: Term): { seconds: number; inferences: number } {
  return { inferences: holt.measure(() => conv(t)).inferences, seconds: bestSeconds(() => conv(t)) };
}

/** HOL Light is quadratic on terms nested to the left, so it is stopped after this many seconds. */
const PATIENCE = 20;

function connectives(): void {
  const jobs = [
    ["conj", holt.mkConj, holt.CONJ_NORM_CONV],
    ["disj", holt.mkDisj, holt.DISJ_NORM_CONV],
  ] as const;
  const installed = peerSeconds(["hol-light", "conj", "10"]) !== undefined;
  const rows = jobs.flatMap(([job, mk, conv]) =>
    SHAPES.flatMap((shape) =>
      SIZES.map((n) => {
        const { seconds, inferences } = timed(conv, workload(mk, holt.boolType, shape, n));
        const peer = peerSeconds(["hol-light", job, String(n), shape], PATIENCE);
        const stopped = installed && peer === undefined;
        return {
          job,
          shape,
          N: n,
          inferences,
          Holt: ms(seconds),
          "HOL Light": stopped ? `over ${PATIENCE} s` : ms(peer),
          "Holt / HOL Light": stopped ? `under ${ratio(seconds, PATIENCE)}` : ratio(seconds, peer),
          "at most": shape === "random" ? 0.33 : "",
        };
      }),
    ),
  );
  table("Conjunction and disjunction", rows);
}

function sums(): void {
  const plus = holt.createScope(arithmetic).parseTerm("$+");
  const num = holt.typeOf(holt.createScope(arithmetic).parseTerm("0"));
  const conv = holt.FAST_AC_CANON_CONV(arithmetic.ADD_ASSOC, arithmetic.ADD_SYM);
  const rows = SHAPES.flatMap((shape) =>
    SIZES.map((n) => {
      const { seconds, inferences } = timed(
        conv,
        workload((a, b) => holt.listMkComb(plus, [a, b]), num, shape, n),
      );
      return {
        shape,
        N: n,
        "inferences / N log2 N": (inferences / n / Math.log2(n)).toFixed(2),
        Holt: ms(seconds),
        "Holt / HOL Light's random conj": ratio(seconds, peerSeconds(["hol-light", "conj", String(n)])),
      };
    }),
  );
  table("FAST_AC_CANON_CONV on sums", rows);
}

function tutorial(): void {
  const ex1 = "(A /\\ (B /\\ C /\\ A) /\\ (C /\\ A /\\ D) /\\ D)";
  const big = holt.parseTerm(`${ex1} /\\ (${ex1} /\\ (${ex1} /\\ ${ex1} /\\ ${ex1}) /\\ ${ex1})`);
  const { inferences } = holt.measure(() => holt.CONJ_NORM_CONV(big));
  table("The tutorial's big example", [{ inferences, "at most": 80 }]);
}

function million(): void {
  const names = drawnNames(1_000_000);
  const texts = { right: names.join(" /\\ "), left: `${"(".repeat(names.length)}${names.join(") /\\ ")})` };
  const folder = mkdtempSync(join(tmpdir(), "holt-"));
  const rows = Object.entries(texts).map(([nested, text]) => {
    const file = join(folder, nested);
    writeFileSync(file, text);
    const { seconds, megabytes } = costOf(["norm", "--file", file]);
    const unit = unitSeconds();
    return {
      nested,
      Holt: ms(seconds),
      unit: ms(unit),
      "Holt / unit": ratio(seconds, unit),
      "peak memory": `${megabytes} MB`,
      "at most": nested === "right" ? "7 units, 600 MB" : "",
    };
  });
  rmSync(folder, { recursive: true });
  table("holt norm --file on a million conjuncts, drawn from half as many", rows);
}

export function run(): void {
  connectives();
  sums();
  tutorial();
  million();
}
