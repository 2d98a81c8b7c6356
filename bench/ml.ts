import { readFileSync } from "node:fs";
import { hasShared, holtPath, IDLE_NODE, inTurns, ms, ratio, shared, table } from "./support.js";

/** Whole processes: rewriting by brute force beside HOL88, and the tutorial beside Node doing nothing. */
export function run(): void {
  if (!hasShared) {
    console.log("\nThe ML benchmarks need ../shared.");
    return;
  }
  const holt = [process.execPath, holtPath];
  const script = `${shared}/sessions/brute-force.ml`;
  const [bruteForce, inHol88] = inTurns([
    { command: [...holt, "run", script] },
    { command: ["hol88"], input: `${readFileSync(script, "utf8")}\nquit();;\n` },
  ]);
  table("ML: brute-force.ml", [
    {
      holt: ms(bruteForce),
      hol88: ms(inHol88),
      "Holt / HOL88": ratio(bruteForce, inHol88),
      goal: "0.33 or less",
    },
  ]);

  const transcript = readFileSync(`${shared}/sessions/proof-tool.session`, "utf8");
  const tutorial = [...transcript.matchAll(/^#(.*\n)/gm)].map(([, line]) => line).join("");
  const row = (session: string, input: string, goal: string) => {
    const [seconds, node] = inTurns([{ command: holt, input }, IDLE_NODE]);
    return { session, holt: ms(seconds), "node -e 0": ms(node), "times as long": ratio(seconds, node), goal };
  };
  table("ML: sessions", [row("empty", "", ""), row("the tutorial", tutorial, "10 or less")]);
}
