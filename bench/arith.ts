import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { frees, isVar, nameOf, stripComb, stripForall, type Term, typeOf } from "holt";
import { standard } from "holt/auto";
import { FAMILIES } from "./inputs/arithmetic.js";
import { hasShared, holtPath, IDLE_NODE, inTurns, ms, processSeconds, ratio, shared, table } from "./support.js";

/** Each prover is stopped after this many seconds on one goal. */
const PATIENCE = 20;

const PROVE = [process.execPath, holtPath, "prove"];

/** The name and the goal of each line of a file. */
const goalsIn = (file: string): string[][] =>
  readFileSync(`${shared}/goals/${file}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));

/** HOL Light's time for the proofs alone. */
function holLightSeconds(prover: string, file: string): number | undefined {
  const run = spawnSync(`${shared}/peers/goals`, [prover, "5", `${shared}/goals/${file}`], { encoding: "utf8" });
  return Number(/in ([\d.]+) s\n$/.exec(run.stdout ?? "")?.[1]) || undefined;
}

function smallGoals(): void {
  const goals = ["naturals.tsv", "integers.tsv"].flatMap(goalsIn).map(([, goal]) => goal);
  const holt = processSeconds([...PROVE, "--lines"], { input: goals.join("\n"), runs: 5 });
  const [naturals, integers] = [holLightSeconds("arith", "naturals.tsv"), holLightSeconds("int", "integers.tsv")];
  const peer = naturals && integers && naturals + integers;
  table(`${goals.length} small goals, all proved`, [
    {
      "Holt, the whole process": ms(holt),
      "HOL Light, the proofs alone": ms(peer),
      "Holt / HOL Light": ratio(holt, peer),
    },
  ]);
}

const SMT_NAMES: Readonly<Record<string, string>> = {
  "/\\": "and",
  "\\/": "or",
  "~": "not",
  "==>": "=>",
  T: "true",
  F: "false",
  int_of_num: "+",
  int_neg: "-",
  int_add: "+",
  int_sub: "-",
  int_mul: "*",
  int_div: "div",
  int_mod: "mod",
  int_abs: "abs",
  int_lt: "<",
  int_le: "<=",
  int_gt: ">",
  int_ge: ">=",
};

function toSmt(t: Term): string {
  const [head, operands] = stripComb(t);
  const name = (!isVar(head) && SMT_NAMES[nameOf(head)]) || nameOf(head);
  if (name === "int_exp") return `(* ${`${toSmt(operands[0])} `.repeat(Number(toSmt(operands[1])))})`;
  return operands.length === 0 ? name : `(${name} ${operands.map(toSmt).join(" ")})`;
}

/** Z3's whole process, for a goal about integers and functions of one. It makes no proof. */
function z3Seconds(goal: string): number | undefined {
  const [, body] = stripForall(standard.parseTerm(goal));
  const declare = (v: Term): string =>
    `(declare-fun ${nameOf(v)} (${String(typeOf(v)).includes("->") ? "Int" : ""}) Int)`;
  const input = `(define-fun int_max ((a Int) (b Int)) Int (ite (<= a b) b a))
    (define-fun int_min ((a Int) (b Int)) Int (ite (<= a b) a b))
    ${frees(body).map(declare).join(" ")} (assert (not ${toSmt(body)})) (check-sat)`;
  const start = performance.now();
  const run = spawnSync("z3", ["-in", `-T:${PATIENCE}`], { input, encoding: "utf8" });
  return run.stdout === "unsat\n" ? (performance.now() - start) / 1000 : undefined;
}

/** A row for one goal in a process of its own, so the proof's time includes the lemmas and cold code. */
function contest(name: string, goal: string): Record<string, string | number> {
  const start = performance.now();
  const options = ["--json", "--timeout", String(PATIENCE)];
  const run = spawnSync(PROVE[0], [...PROVE.slice(1), ...options], { input: goal, encoding: "utf8" });
  const whole = run.status === 0 ? (performance.now() - start) / 1000 : undefined;
  const proof = whole === undefined ? undefined : JSON.parse(run.stdout);
  const z3 = z3Seconds(goal);
  return {
    goal: name,
    "Holt, the proof": ms(proof && proof.ms / 1000),
    inferences: proof?.inferences ?? "-",
    "Holt, the process": ms(whole),
    "Z3, the process": ms(z3),
    "Holt / Z3": ratio(whole, z3),
  };
}

function startUp(): void {
  const goals = ["x < x + 1", "(n:num) < n + 1"];
  const [idle, ...times] = inTurns([IDLE_NODE, ...goals.map((goal) => ({ command: [...PROVE, goal] }))]);
  table(
    "One small goal, the whole process",
    goals.map((goal, i) => ({ goal, Holt: ms(times[i]), "node -e 0": ms(idle), ratio: ratio(times[i], idle) })),
  );
}

export function run(): void {
  startUp();
  if (hasShared) {
    smallGoals();
    table(
      "Hard goals",
      goalsIn("hard.tsv").map(([name, goal]) => contest(name, goal)),
    );
  }
  table(
    `Their families at larger sizes (a dash is no answer in ${PATIENCE} s)`,
    Object.entries(FAMILIES).flatMap(([name, [claim, sizes]]) => sizes.map((n) => contest(`${name} ${n}`, claim(n)))),
  );
}
