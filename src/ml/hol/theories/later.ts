import { factsOf, scriptsOf } from "../../../math/define/theory.js";
import { laterTheories } from "../../../math/theories/later.js";
import type { SessionContext } from "../../bindings/binding.js";
import { checkNewConstant, checkNewType } from "./declarations.js";
import { Segment } from "./segment.js";
import { theoriesOf } from "./theories.js";

/** Whether this is the name of a built-in theory that HOL88 lacks. */
export const isLaterTheory = (name: string): boolean => Object.hasOwn(laterTheories, name);

/** Gives a session those theories and their names, unless it has them. Each theory that it makes will build on them. */
export function addLaterTheories(session: SessionContext): void {
  const theories = theoriesOf(session);
  if (theories.groundwork) return;
  let last = theories.named("HOL", "load_library");
  const segments = Object.entries(laterTheories).map(([name, theory]) => {
    theories.checkUnused(name, "load_library");
    last = new Segment(name, [last], "built in");
    for (const { types, constants } of scriptsOf(theory)) {
      last.types.push(...types.keys());
      last.constants.push(...constants.keys());
    }
    for (const type of last.types) checkNewType(session, type, `load_library -- ${type} clashes with existing TYPE`);
    for (const c of last.constants) checkNewConstant(session, c, `load_library -- ${c} clashes with existing CONSTANT`);
    for (const [label, fact] of factsOf(theory)) last.facts[fact.kind].set(label, fact);
    return last;
  });
  session.names.add(...Object.values(laterTheories));
  for (const segment of segments) theories.add(segment);
  theories.groundwork = last;
  if (theories.isDraft) theories.addParent(last);
}
