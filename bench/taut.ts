import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import type { Term } from "holt";
import * as holt from "holt";
import { type Clauses, pigeonhole, random3Sat, toDimacs } from "./inputs/clauses.js";
import { bestSeconds, hasShared, ms, peerSeconds, ratio, shared, table, unitSeconds } from "./support.js";

/** The peers split on cases, and never finish most of the files. Each is stopped after this many seconds. */
const PATIENCE = 3;

/** HOL88's clock ticks in tenths of a second. */
const inTicks = (seconds: number | undefined): string => (seconds === 0 ? "under 100 ms" : ms(seconds));

const prove = (t: Term) => holt.measure(() => holt.TAUT_PROVE(t));

/** This comes first, so that its one pass pays for the lemmas and for the compiler's warm-up. */
function collection(): void {
  const folder = `${shared}/tautologies`;
  const files = readdirSync(folder).filter((file) => file.endsWith(".taut"));
  const terms = files.map((file) => holt.parseTerm(readFileSync(`${folder}/${file}`, "utf8")));
  const proofs = terms.map(prove);
  const cold = proofs.reduce((sum, proof) => sum + proof.ms / 1000, 0);
  const warm = bestSeconds(() => terms.map(holt.TAUT_PROVE));
  const unit = unitSeconds();
  table(
    `Tautologies, first pass (a peer has ${PATIENCE} s for each)`,
    files.map((file, i) => ({
      file: file.replace(".taut", ""),
      Holt: ms(proofs[i].ms / 1000),
      inferences: proofs[i].inferences,
      HOL88: inTicks(peerSeconds(["hol88", "taut", `${folder}/${file}`], PATIENCE)),
      "HOL Light's TAUT": ms(peerSeconds(["hol-light", "taut", `${folder}/${file}`], PATIENCE)),
    })),
  );
  table(
    `All ${files.length} tautologies in one process`,
    Object.entries({ first: cold, "best, once warm": warm }).map(([pass, seconds]) => ({
      pass,
      Holt: ms(seconds),
      unit: ms(unit),
      "Holt / unit": ratio(seconds, unit),
      "at most": pass === "first" ? 0.4 : "",
    })),
  );
}

function small(): void {
  const t = holt.term`(p /\ q) /\ r = p /\ q /\ r`;
  const times = 100;
  const seconds = bestSeconds(() => Array.from({ length: times }, () => holt.TAUT_PROVE(t))) / times;
  table("A small tautology, once warm", [{ term: String(t), Holt: ms(seconds), inferences: prove(t).inferences }]);
}

function denialOf(clauses: Clauses): Term {
  const literal = (n: number): string => (n > 0 ? `v${n}` : `~v${-n}`);
  return holt.parseTerm(`~(${clauses.map((clause) => `(${clause.map(literal).join(" \\/ ")})`).join(" /\\ ")})`);
}

/** The best of five runs, by MiniSat's own clock. */
function minisatSeconds(clauses: Clauses): number | undefined {
  const times = Array.from({ length: 5 }, () => {
    const { stdout } = spawnSync("minisat", { input: toDimacs(clauses), encoding: "utf8" });
    return Number(/CPU time +: (\S+) s/.exec(stdout ?? "")?.[1]);
  });
  return times.some(Number.isNaN) ? undefined : Math.min(...times);
}

/** The first three seeds that give clauses with no model. */
function randomContradictions(variables: number): [string, Clauses][] {
  const found: [string, Clauses][] = [];
  for (let seed = 1; found.length < 3; seed++) {
    const clauses = random3Sat(variables, seed);
    if (holt.attempt(holt.TAUT_PROVE, denialOf(clauses)))
      found.push([`3-SAT, ${variables} variables, seed ${seed}`, clauses]);
  }
  return found;
}

function contradictions(): void {
  const problems: [string, Clauses][] = [["8 pigeons, 7 holes", pigeonhole(8, 7)], ...randomContradictions(150)];
  table(
    "Contradictory clauses, beside MiniSat, which proves nothing",
    problems.map(([problem, clauses]) => {
      const t = denialOf(clauses);
      const [seconds, peer] = [bestSeconds(() => holt.TAUT_PROVE(t)), minisatSeconds(clauses)];
      return {
        problem,
        Holt: ms(seconds),
        inferences: prove(t).inferences,
        MiniSat: ms(peer),
        "Holt / MiniSat": ratio(seconds, peer),
      };
    }),
  );
}

export function run(): void {
  if (hasShared) collection();
  small();
  contradictions();
}
