import { fileNameOf } from "../../../../exchange/store/format.js";
import { type Contents, includes, restsOn, type StoredTheory } from "../../../../exchange/store/theory.js";
import { writeTheory } from "../../../../exchange/store/write.js";
import { failure, type Thm } from "../../../../kernel/index.js";
import type { SessionContext } from "../../../bindings/binding.js";
import { attemptOnHost } from "../../../host.js";
import type { Segment } from "../segment.js";
import { theoriesOf } from "../theories.js";
import { contentsOf } from "./entries.js";

const RECORD = "put new_theory first, or start holt with --record-proofs";

/** Writes a theory's file, or gives the reason why it cannot. */
function write(session: SessionContext, segment: Segment, contents: Contents): string | undefined {
  if (segment.origin === "library") return "it belongs to a library, so start a theory of your own with new_theory";
  const unsaved = segment.parents.find((parent) => !saveTheory(session, parent) && parent.origin !== "built in");
  if (unsaved) return `its parent ${unsaved.name} has no file`;
  const others = theoriesOf(session)
    .all()
    .flatMap(({ stored }) => (stored && !restsOn(stored, segment.name) ? [stored] : []));
  const unrecorded: Thm[] = [];
  const [chunks, theory] = writeTheory(contents, {
    others,
    previous: segment.stored,
    unrecorded: (th) => unrecorded.push(th),
  });
  const error = attemptOnHost(() =>
    session.host.theoryFiles?.replace(segment.path ?? fileNameOf(segment.name), chunks),
  );
  if (error) return error.message;
  segment.stored = theory;
  for (const th of unrecorded) {
    session.warn(`${failure(segment.name)`its file assumes ${th}, whose proof was not kept`.message}; ${RECORD}`);
  }
  return undefined;
}

/**
 * Writes the file of a theory that has changed, and before it those of its parents. What cannot be written is only
 * worth a warning. It gives the theory as its file has it.
 */
export function saveTheory(session: SessionContext, segment: Segment): StoredTheory | undefined {
  if (segment.origin === "built in" || !session.host.theoryFiles) return undefined;
  const [contents, { settled }] = [contentsOf(segment, session.names), segment];
  if (settled && includes(contents, settled) && includes(settled, contents)) return segment.stored;
  const obstacle = write(session, segment, contents);
  if (obstacle) session.warn(`the theory ${segment.name} was not saved: ${obstacle}`);
  segment.settled = contents;
  return segment.stored;
}

/** Writes every theory that has changed. */
export function saveTheories(session: SessionContext): void {
  for (const segment of theoriesOf(session).all()) saveTheory(session, segment);
}
