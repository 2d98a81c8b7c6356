import { element, introduction, remark, table } from "../page/dom.js";
import { formula } from "../page/notation.js";
import type { Desk } from "../work/desk.js";
import { Latest } from "../worker/latest.js";
import type { Remote } from "../worker/remote.js";
import type { Refuted } from "../worker/tautologies.js";
import { FORMULAS } from "./examples.js";
import { ProofTree } from "./proof-tree.js";
import { row, Workbench } from "./workbench.js";

function counterexampleTable({ counterexample }: Refuted): HTMLElement {
  if (counterexample.length === 0) return remark("It is false as it stands.");
  const rows = counterexample.map(([atom, value]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, formula(atom)),
      element("td", {}, element("span", { className: `truth ${value}` }, String(value))),
    ),
  );
  return table("counterexample", ["Atom", "Value"], rows);
}

function refutation(finding: Refuted): HTMLElement {
  if (!finding.doubt) return row("False when", counterexampleTable(finding));
  const advice = remark(`Here ${finding.doubt}. \`holt prove\` reads the rest.`);
  return row("Not a tautology", element("div", {}, counterexampleTable(finding), advice));
}

export function mount(parent: HTMLElement, desk: Desk, prover: Remote<"tautologies">): void {
  const jobs = new Latest(prover);
  const tree = new ProofTree(prover);
  const bench = new Workbench({
    text: desk.work.formula ?? FORMULAS[0].text,
    examples: FORMULAS,
    onChange(text) {
      desk.change({ formula: text });
      decide();
    },
  });

  function decide(): void {
    const text = bench.ask();
    jobs.run(async (isCurrent) => {
      const finding = text && (await prover.call("decide", text));
      if (!finding || !isCurrent()) return;
      if (finding.kind === "failed") bench.showFailure(finding);
      else if (finding.kind === "refuted") {
        bench.showRefutation(refutation(finding));
        tree.dom.remove();
      } else {
        bench.showTheorem(finding);
        tree.show(finding.lastStep);
        bench.details.append(tree.dom);
      }
    });
  }

  parent.append(
    introduction(
      "Is it always true?",
      "A SAT solver searches and the kernel checks its work. You get a theorem, or a case in which the term is false.",
    ),
    bench.dom,
    bench.details,
  );
  decide();
}
