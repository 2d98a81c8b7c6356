// How findings look.
import { button, type Child, element, remark } from "../page/dom.js";
import { counted } from "../page/figures.js";
import { highlighted, prose } from "../page/notation.js";
import type { Finding, Note } from "../worker/specification/findings.js";
import type { Entry } from "./entries.js";

const code = (text: string): HTMLElement => element("code", {}, highlighted(text));
const word = (text: string): HTMLElement => element("strong", {}, text);

const block = (kind: string, ...content: readonly Child[]): HTMLElement =>
  element("div", { className: `finding ${kind}` }, content);

const noted = (kind: string, title: string, { message, hint }: Note): HTMLElement =>
  block(kind, element("p", {}, word(title), " ", prose(message)), hint ? remark(prose(hint)) : "");

/** A line of an outline, such as `lemma p ==> q, by induction on xs`, with its terms set as code. */
function stepOf(line: string): HTMLElement {
  const parts = /^(?:(lemma |given )(.*?)|(the claim))(?:(, by (?:rule )?induction \w+ )(.*))?$/s.exec(line) ?? [
    "",
    line,
  ];
  const content = parts.slice(1).map((part = "", i) => (part && (i === 1 || i === 4) ? code(part) : part));
  return element("li", {}, content);
}

function proof({ outline, inferences }: Finding & { kind: "proved" }, save: () => void): HTMLElement {
  const cost = element("span", {}, `in ${counted(inferences, "inference")}`);
  const download = button("Download article", save);
  download.title = "An OpenTheory article, which holt check and other provers can verify";
  return element(
    "details",
    { className: "finding proved" },
    element("summary", {}, word("Proved"), " ", cost),
    element("ol", { className: "outline" }, outline.map(stepOf)),
    download,
  );
}

function refutation(values: readonly string[]): HTMLElement {
  const title = word(values.length > 0 ? "False when" : "False");
  return block("refuted", title, ...values.flatMap((value) => [" ", code(value)]));
}

/** The indented lines of a reason are goals. */
function reasons(reason: string): HTMLElement {
  const [first, ...rest] = reason.split("\n");
  const lines = rest.map((line) => (line.startsWith(" ") ? code(line.trim()) : remark(prose(line))));
  return block("undecided", element("p", {}, word("Gave up"), " ", prose(first)), ...lines);
}

/** A sound definition shows nothing. `save` downloads a proof. */
export function render(finding: Finding, save: () => void): HTMLElement[] {
  switch (finding.kind) {
    case "defined":
      return finding.warnings.map((warning) => noted("warned", "Warning", warning));
    case "proved":
      return [proof(finding, save)];
    case "refuted":
      return [refutation(finding.values)];
    case "undecided":
      return [reasons(finding.reason)];
    case "value":
      return [block("value", word("Value"), " ", code(finding.value))];
    case "failed":
      return [noted("failed", "Error", finding.error)];
  }
}

/** The count of each verdict so far. */
export function summaryOf(all: readonly Entry[]): string {
  const findings = all.flatMap(({ finding, isWaiting }) => (finding && !isWaiting ? finding : []));
  const count = (kind: Finding["kind"]): number => findings.filter((finding) => finding.kind === kind).length;
  const warnings = findings.flatMap((finding) => (finding.kind === "defined" ? finding.warnings : []));
  return [
    `${count("proved")} proved`,
    `${count("refuted")} false`,
    `${count("undecided")} given up`,
    counted(count("failed"), "error"),
    counted(warnings.length, "warning"),
    `${all.length - findings.length} to check`,
  ]
    .filter((part) => !part.startsWith("0"))
    .join(", ");
}
