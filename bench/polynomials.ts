import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { concl, measure, rhs } from "holt";
import { POLY_CONV, POLY_PROVE, standard } from "holt/auto";
import { bestSeconds, hasShared, ms, ratio, shared, table } from "./support.js";

const TYPES = ["num", "int"] as const;

const power = (type: string): string => `((a:${type}) + b + c + d) EXP 10`;

/** HOL Light writes an integer's power and its literals in its own way. */
const inHolLight = (text: string, type: string): string =>
  type === "num" ? text : text.replaceAll("EXP", "pow").replace(/(?<!pow |\d)\d+/g, "&$&");

/** The seconds in which HOL Light proves an equation, without its start-up and parsing. */
function holLightSeconds(equation: string, type: string): number | undefined {
  if (!hasShared) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "holt-bench-"));
  try {
    const file = join(folder, "goal.tsv");
    writeFileSync(file, `power\t${equation}\t${inHolLight(equation, type)}\n`);
    const run = spawnSync(`${shared}/peers/goals`, [type === "num" ? "arith" : "int", "60", file], {
      encoding: "utf8",
    });
    const seconds = run.stdout?.match(/^power\tproved\t(.*)/)?.[1];
    return seconds === undefined ? undefined : Number(seconds);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** HOL Light can be timed only on an equation, so both prove the power equal to its 286 terms. */
export function run(): void {
  const rows = TYPES.map((type) => {
    const t = standard.parseTerm(power(type));
    const first = measure(() => POLY_CONV(t));
    const equation = concl(first.value);
    const peer = holLightSeconds(`${power(type)} = ${standard.print(rhs(equation), { width: Infinity })}`, type);
    const proving = bestSeconds(() => POLY_PROVE(equation));
    return {
      type,
      inferences: first.inferences,
      "POLY_CONV, first call": ms(first.ms / 1000),
      POLY_CONV: ms(bestSeconds(() => POLY_CONV(t))),
      POLY_PROVE: ms(proving),
      "HOL Light": ms(peer),
      "Holt / HOL Light": ratio(proving, peer),
    };
  });
  table("Expanding (a + b + c + d) EXP 10", rows);
}
