// What a reader has typed and chosen, and the one format in which storage and links both hold it.

export const VIEWS = ["prove", "normalize", "tautologies", "session"] as const;
export type View = (typeof VIEWS)[number];

export const OPERATORS = ["/\\", "\\/", "+", "*"] as const;
export type Operator = (typeof OPERATORS)[number];

/** A part that is left out has not been touched, and its view shows an example. */
export interface Work {
  readonly view: View;
  readonly specification?: string;
  readonly term?: string;
  readonly operators?: readonly Operator[];
  readonly formula?: string;
  readonly script?: string;
}

export const NEW_WORK: Work = { view: "prove" };

/** Work of every version up to this one must open for good. Version 2 added the Prove view and its text. */
const VERSION = 2;

/** Why a text is not work that this playground can open. */
export type Refusal = "newer" | "unreadable";

const versionOf = ({ view, specification }: Work): number => (view === "prove" || specification !== undefined ? 2 : 1);

/** Work has the earliest version that can hold it, so that earlier playgrounds open all that they can show. */
export const encodeWork = (work: Work): string => JSON.stringify({ version: versionOf(work), ...work });

const isAmong = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const isText = (value: unknown): boolean => typeof value === "string";

const CHECKS = new Map<string, (value: unknown) => boolean>([
  ["view", isAmong(VIEWS)],
  ["specification", isText],
  ["term", isText],
  ["operators", (value) => Array.isArray(value) && value.every(isAmong(OPERATORS))],
  ["formula", isText],
  ["script", isText],
]);

export function decodeWork(text: string): Work | Refusal {
  try {
    const { version, ...parts } = JSON.parse(text);
    if (version !== 1 && version !== VERSION) return version > VERSION ? "newer" : "unreadable";
    // Work that names no view opens on the first view of its version.
    const work: Work = { view: version === 1 ? "normalize" : "prove", ...parts };
    const isSound = Object.entries(work).every(([name, value]) => CHECKS.get(name)?.(value));
    return isSound && versionOf(work) <= version ? work : "unreadable";
  } catch {
    return "unreadable";
  }
}
