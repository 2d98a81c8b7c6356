import { checkSpecification, EVAL_CONV } from "holt/auto";
import { bestSeconds, holtPath, ms, peerSeconds, processSeconds, ratio, table } from "./support.js";

const PROGRAMS = `
  define fib (n:num) = if n < 2 then n else fib (n - 1) + fib (n - 2)
  define insert (n:num) [] = [n] | insert n (x :: xs) = if n <= x then n :: x :: xs else x :: insert n xs
  define sort [] = [] | sort (x :: xs) = insert x (sort xs)`;

/** HOL4 is not packaged, so its times are on record in units of a job that HOL Light does in the same run. */
export function run(): void {
  const { scope } = checkSpecification(PROGRAMS);
  const evaluating = (text: string): number => {
    const t = scope.parseTerm(text);
    return bestSeconds(() => EVAL_CONV(t));
  };
  const falling = Array.from({ length: 300 }, (_, i) => 300 - i);
  const jobs = [
    ["fib 22", evaluating("fib 22"), 5],
    ["insertion sort on 300 naturals in falling order", evaluating(`sort [${falling.join("; ")}]`), 2.5],
    ["holt eval 'FACT 200', the whole process", processSeconds([process.execPath, holtPath, "eval", "FACT 200"]), 6],
  ] as const;
  const unit = peerSeconds(["hol-light", "conj", "100000"]);
  const rows = jobs.map(([job, seconds, hol4]) => ({
    job,
    time: ms(seconds),
    units: ratio(seconds, unit),
    "HOL4, units": hol4,
    "times as fast": ratio(unit && hol4 * unit, seconds),
  }));
  table("Evaluation", rows);
}
