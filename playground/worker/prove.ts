import { namespaceOf } from "../../src/base/syntax/scope.js";
import { typeOf } from "../../src/kernel/index.js";
import { standard } from "../../src/math/standard/scope.js";
import { articleOf } from "./proof.js";
import { Checker, type Report } from "./specification/checker.js";
import { typeText } from "./specification/findings.js";

const checker = new Checker();
let changes = checker.changes();

/** Reports on a new text at once. The page interrupts the work on it by setting `outdated[0]`, if that is shared. */
export function read(text: string, outdated: Int32Array): Report[] {
  changes = checker.changes(() => Atomics.load(outdated, 0) !== 0);
  return checker.read(text);
}

/** Works until a finding changes, or nothing is left to do. */
export const next = (): Report | undefined => changes.next().value;

export async function article(name: string): Promise<Blob | undefined> {
  const theorem = checker.theorem(name);
  return theorem && articleOf(theorem);
}

/** The names of the constants and types that every text begins with. */
export function builtIns(): string[] {
  const { constantNames, typeNames } = namespaceOf(standard);
  return [...constantNames, ...typeNames].filter((name) => /^[A-Za-z]/.test(name));
}

export function typeOfBuiltIn(name: string): string | undefined {
  return namespaceOf(standard).isConstant(name)
    ? typeText(typeOf(standard.parseTerm(`$${name}`)), standard)
    : undefined;
}
